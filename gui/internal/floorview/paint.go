package floorview

import (
	"image"
	"math"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// painter keeps what one frame can take over from the last.
type painter struct {
	paints         kit.Paints
	buffer, ground *image.RGBA
	groundOf       groundKey
	// cellNames is where the latest frame has each cell's name, in the window's units.
	cellNames []floor.Rect
}

// groundKey is all that the ground depends on.
type groundKey struct {
	bounds        image.Rectangle
	view          floorplan.View
	hall, picture floor.Rect
	backdrop      image.Image
	whole         bool
	scheme        sketch.Scheme
}

// begin gives a canvas with the scene's ground on it. Scaling a picture would be too slow for each frame of a drag.
func (p *painter) begin(bounds image.Rectangle, scale float64, view floorplan.View, scene floorplan.Scene) sketch.Canvas {
	if p.buffer == nil || p.buffer.Rect != bounds {
		p.buffer, p.ground = image.NewRGBA(bounds), image.NewRGBA(bounds)
	}
	c, hall := sketch.Canvas{RGBA: p.ground, Fonts: p.paints.Fonts, Scheme: p.paints.Scheme(), Scale: scale}, scene.Plan.Hall
	key := groundKey{bounds, view, hall.Floor(), hall.Picture.Rect, scene.Backdrop, scene.WholePicture, c.Scheme}
	if key != p.groundOf {
		p.groundOf = key
		c.Fill(bounds, c.Paper)
		floorplan.PaintGround(c, view, scene)
	}
	copy(p.buffer.Pix, p.ground.Pix)
	c.RGBA = p.buffer
	return c
}

// render paints at the pixel size that the screen asks for.
func (p *Pane) render(width, height int) image.Image {
	scale, view, scene := float64(width)/float64(max(p.Size().Width, 1)), p.view(), p.scene
	view = floorplan.View{Scale: scale * view.Scale, Origin: floor.Point{X: scale * view.Origin.X, Y: scale * view.Origin.Y}}
	if drag := p.gesture.drag; drag != nil {
		scene.Plan, scene.Faults, scene.Access = drag.Plan, drag.Faults, drag.Access
		if p.side == flooring.Planned && p.stage.board.Today.Complete {
			scene.Moving = p.stage.board.Today.ToMove(drag.Plan)
		}
		scene.Paths = nil // they would hide the faults, and pale the neighbours
	}
	scene.Backdrop, scene.WholePicture = p.stage.backdrop.at(view.Scale*scene.Plan.Hall.Picture.Width), p.stage.onPicture()
	c := p.painter.begin(image.Rect(0, 0, width, height), scale, view, scene)
	if !scene.Plan.Exists() {
		return c.RGBA
	}
	if !scene.WholePicture {
		p.painter.cellNames = floorplan.Paint(c, view, scene)
		for cell, name := range p.painter.cellNames {
			p.painter.cellNames[cell] = name.Scaled(1 / scale)
		}
		p.paintFixture(c, view, scene.Plan)
		drawn := rectangleOf(view.Pixels(p.stage.camera.extent)).Inset(-c.Px(margin)).Intersect(c.Rect)
		p.paintHeading(c, drawn)
		p.paintFoot(c, drawn, view, scene)
	}
	p.paintGesture(c, view)
	return c.RGBA
}

// paintFixture outlines the selected block, with its handles, or the selected door.
func (p *Pane) paintFixture(c sketch.Canvas, view floorplan.View, plan floor.Plan) {
	selected := p.stage.selected
	if !selected.IsFixture() {
		return
	}
	area := rectangleOf(view.Pixels(selected.Bounds(plan)))
	if selected.Kind == flooring.Door {
		c.Outline(area.Inset(-c.Px(7)), c.Px(2), c.Accent)
		return
	}
	c.Outline(area.Inset(-c.Px(2)), c.Px(2), c.Accent)
	for _, handle := range flooring.Handles(selected.Bounds(plan), plan.Unit) {
		at := rectangleOf(view.Pixels(floor.Rect{X: handle.X, Y: handle.Y}))
		c.Fill(at.Inset(-c.Px(5)), c.Accent)
		c.Fill(at.Inset(-c.Px(3)), c.Paper)
	}
}

func (p *Pane) paintGesture(c sketch.Canvas, view floorplan.View) {
	line := func(width float64, from, to floor.Point) {
		c.Line(width*c.Scale, c.Accent, sketch.Point(view.Pixel(from)), sketch.Point(view.Pixel(to)))
	}
	switch g := p.gesture; {
	case g.drag != nil:
		for _, guide := range g.drag.Guides {
			line(1, guide.From, guide.To)
		}
	case g.draws && p.stage.tool.IsLine:
		line(2.5, g.from, g.to)
		c.Disc(sketch.Point(view.Pixel(g.from)), 4*c.Scale, c.Accent)
		c.Disc(sketch.Point(view.Pixel(g.to)), 4*c.Scale, c.Accent)
	case g.draws:
		area := rectangleOf(view.Pixels(flooring.Between(g.from, g.to)))
		c.Blend(area, c.Accent, 0.15)
		c.Outline(area, c.Px(2), c.Accent)
	}
}

// paintHeading writes over what is drawn, or along the top of the pane where that fills it.
func (p *Pane) paintHeading(c sketch.Canvas, drawn image.Rectangle) {
	title, words := heading(p.stage.board, p.side)
	top := max(0, drawn.Min.Y-c.Px(headingRoom))
	strip := image.Rect(0, top, c.Rect.Dx(), top+c.Px(headingRoom))
	c.Fill(strip, c.Paper)
	strip.Min.X = drawn.Min.X + c.Px(margin-3)
	strip.Min.X = c.Write(sketch.Text{Words: title.String(), Size: 14, Bold: true}, strip, sketch.Left, c.Ink).Max.X + c.Px(10)
	c.Write(c.Fitted(sketch.Text{Words: words, Size: 12}, strip.Dx()), strip, sketch.Left, c.Muted)
}

func heading(board *flooring.Board, side flooring.Side) (title phrase.Text, words string) {
	travel, saved := board.Distance(board.Travel), phrase.WholePercent(math.Abs(board.Saved()))
	switch {
	case side == flooring.Today && !board.Today.Complete:
		return "Today", phrase.Plural(len(board.Today.Unknown), "# machine to drag into the hall", "# machines to drag into the hall")
	case side == flooring.Today:
		return "Today", phrase.Say("%s of travel", board.Distance(board.TravelToday))
	case len(board.Faults) > 0:
		return "Planned", phrase.Plural(len(board.Faults), "%s of travel, but # problem", "%s of travel, but # problems", travel)
	case board.TravelToday == 0:
		return "Planned", phrase.Say("%s of travel", travel)
	case board.Saved() < 0:
		return "Planned", phrase.Say("%s of travel, %s more than today", travel, saved)
	}
	return "Planned", phrase.Say("%s of travel, %s less than today", travel, saved)
}

// paintFoot puts the scale and the legend under what is drawn. Beside today's floor, the plan leaves the scale to that.
func (p *Pane) paintFoot(c sketch.Canvas, drawn image.Rectangle, view floorplan.View, scene floorplan.Scene) {
	bottom := min(drawn.Max.Y+c.Px(scaleRoom), c.Rect.Dy())
	strip := image.Rect(0, bottom-c.Px(scaleRoom+4), c.Rect.Dx(), bottom)
	c.Fill(strip, c.Paper)
	strip.Min.X = drawn.Min.X + c.Px(margin-3)
	if p == p.stage.firstPane() {
		strip.Min.X = paintScale(c, strip, view, scene.Plan) + c.Px(16)
	}
	floorplan.PaintLegend(c, strip, scene)
}

// paintScale draws a scale bar and the hall's size from the left of a strip, and returns where they end.
func paintScale(c sketch.Canvas, strip image.Rectangle, view floorplan.View, plan floor.Plan) (right int) {
	const longest = 130
	length := math.Pow10(int(math.Floor(math.Log10(longest * c.Scale / view.Scale))))
	if 5*length*view.Scale <= longest*c.Scale {
		length *= 5
	}
	middle := (strip.Min.Y + strip.Max.Y) / 2
	bar := image.Rect(strip.Min.X, middle-c.Px(1), strip.Min.X+int(length*view.Scale), middle+c.Px(2))
	c.Fill(bar, c.Muted)
	strip.Min.X = bar.Max.X + c.Px(6)
	caption := plan.Unit.Length(length) + "     " + phrase.Say("Hall %s", plan.Unit.Size(plan.Hall.Width, plan.Hall.Depth))
	return c.Write(sketch.Text{Words: caption, Size: 11}, strip, sketch.Left, c.Muted).Max.X
}
