package floorview

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/solver/floor"
)

// gesture is what the pointer has done since its button went down. A begun one moves something, draws or pans,
// or does nothing at all if it was refused or abandoned.
type gesture struct {
	pressed, position fyne.Position
	extends, begun    bool
	drag              *flooring.Drag
	draws, pans       bool
	// from and to are the ends of what is drawn.
	from, to floor.Point
	// tapped is the time of the click before, to tell a double click without delaying single ones.
	tapped time.Time
}

// MouseDown is part of desktop.Mouseable.
func (p *Pane) MouseDown(event *desktop.MouseEvent) {
	extends := event.Modifier&(fyne.KeyModifierShift|fyne.KeyModifierShortcutDefault) != 0
	p.gesture = gesture{pressed: event.Position, extends: extends, tapped: p.gesture.tapped}
}

// MouseUp is part of desktop.Mouseable.
func (p *Pane) MouseUp(*desktop.MouseEvent) {}

// Tapped is part of fyne.Tappable.
func (p *Pane) Tapped(event *fyne.PointEvent) {
	const doubleClick = 400 * time.Millisecond
	s, target := p.stage, p.targetAt(event.Position)
	isSecond := time.Since(p.gesture.tapped) < doubleClick && target.Equal(s.selected)
	p.gesture.tapped = time.Now()
	switch {
	case s.tool != nil:
		s.tool.Done(p.drawnAt(event.Position), p.drawnAt(event.Position))
	case p.gesture.extends:
		s.host.Picked(p.side, s.selected.Toggled(target))
	case isSecond && target.Kind != flooring.Nothing:
		s.host.Opened()
	default:
		s.host.Picked(p.side, target)
	}
}

// TappedSecondary is part of fyne.SecondaryTappable.
func (p *Pane) TappedSecondary(event *fyne.PointEvent) {
	if p.stage.tool == nil {
		p.stage.host.Picked(p.side, p.grabbedAt(event.Position))
		p.stage.host.ShowMenu(event.AbsolutePosition)
	}
}

// grabbedAt is the whole selection for one of its machines. A cell is one body only where the plan builds it.
func (p *Pane) grabbedAt(position fyne.Position) flooring.Target {
	target, selected := p.targetAt(position), p.stage.selected
	isScattered := selected.Kind == flooring.Cell && (p.side == flooring.Today || p.scene.Plan.Cells[selected.Index].Deferred)
	if target.Kind == flooring.Machines && !isScattered && slices.Contains(selected.Machines, target.Machines[0]) {
		return selected
	}
	return target
}

func (p *Pane) drawnAt(position fyne.Position) floor.Point {
	point := p.view().Floor(pointOf(position))
	if p.stage.onPicture() {
		return point
	}
	return flooring.OnGrid(point, p.scene.Plan.Unit)
}

// Dragged is part of fyne.Draggable.
func (p *Pane) Dragged(event *fyne.DragEvent) {
	if !p.gesture.begun {
		p.begin()
	}
	p.gesture.position = event.Position
	if p.gesture.pans {
		scale := p.view().Scale
		p.stage.camera.pan(floor.Point{X: -float64(event.Dragged.DX) / scale, Y: -float64(event.Dragged.DY) / scale})
		p.stage.repaint()
		return
	}
	p.follow()
}

func (p *Pane) begin() {
	s, g := p.stage, &p.gesture
	g.begun = true
	target, handle := p.grabbedAt(g.pressed), p.handleAt(g.pressed)
	switch {
	case s.tool != nil && s.tool.Stencil != nil:
		g.drag = s.board.Draw(p.side, *s.tool.Stencil, p.view().Floor(pointOf(g.pressed)), p.reach())
	case s.tool != nil:
		g.draws, g.from = true, p.drawnAt(g.pressed)
	case handle >= 0:
		g.drag = s.board.Resize(p.side, s.selected, handle)
	case target.Kind == flooring.Nothing:
		g.pans = true
	default:
		s.host.Picked(p.side, target)
		var refusal error
		if g.drag, refusal = s.board.Drag(p.side, target); refusal != nil {
			s.host.Made(document.Edit{}, refusal)
		}
	}
}

// follow brings what is moved or drawn to the pointer.
func (p *Pane) follow() {
	g := &p.gesture
	switch {
	case g.drag != nil:
		by, scale := pointOf(g.position.Subtract(g.pressed)), p.view().Scale
		g.drag.To(floor.Point{X: by.X / scale, Y: by.Y / scale}, p.reach())
		words := g.drag.Words()
		p.bubble.ShowAt(p.beside(g.drag.Bounds()), p.Size(), words[0], words[1:]...)
	case g.draws:
		g.to = p.drawnAt(g.position)
		if drawn := flooring.Between(g.from, g.to); !p.stage.tool.IsLine {
			p.bubble.ShowAt(g.position, p.Size(), p.scene.Plan.Unit.Size(drawn.Width, drawn.Depth))
		}
	}
	p.raster.Refresh()
}

// beside is a place for the bubble that leaves what is dragged in sight, or else the pointer.
func (p *Pane) beside(dragged floor.Rect) fyne.Position {
	const bubbleWidth, bubbleOffset = 260, 16
	area, y := p.view().Pixels(dragged), max(0, p.gesture.position.Y)
	switch {
	case area.Right()+bubbleWidth < float64(p.Size().Width):
		return fyne.NewPos(float32(area.Right()), y)
	case area.X > bubbleWidth:
		return fyne.NewPos(float32(area.X)-bubbleWidth-bubbleOffset, y)
	}
	return p.gesture.position
}

// DragEnd is part of fyne.Draggable.
func (p *Pane) DragEnd() {
	g := p.gesture
	p.gesture = gesture{}
	p.stage.repaint()
	switch {
	case g.drag != nil && p.stage.tool != nil:
		p.stage.host.Drew(g.drag.Edit())
	case g.drag != nil:
		p.stage.host.Made(g.drag.Edit(), nil)
	case g.draws:
		p.stage.tool.Done(g.from, g.to)
	}
}

// Scrolled zooms about the pointer, as in CAD.
func (p *Pane) Scrolled(event *fyne.ScrollEvent) {
	const notch = 25
	if !p.gesture.begun {
		factor := math.Pow(1.2, max(-1, min(float64(event.Scrolled.DY)/notch, 1)))
		p.stage.camera.zoomAt(factor, pointOf(event.Position), p.Size())
		p.stage.repaint()
	}
}

// MouseIn is part of desktop.Hoverable.
func (p *Pane) MouseIn(event *desktop.MouseEvent) { p.MouseMoved(event) }

// MouseMoved names the machine under the pointer, whose label may be too small to read.
func (p *Pane) MouseMoved(event *desktop.MouseEvent) {
	if p.gesture.begun {
		return
	}
	p.hovered = p.targetAt(event.Position)
	if p.hovered.Kind != flooring.Machines || p.stage.tool != nil {
		p.bubble.Hide()
		return
	}
	machine := p.hovered.Machines[0]
	p.bubble.ShowAt(event.Position, p.Size(), p.stage.board.Name(p.hovered), p.stage.board.Describe(p.side, machine)...)
}

// MouseOut is part of desktop.Hoverable.
func (p *Pane) MouseOut() {
	if !p.gesture.begun {
		p.bubble.Hide()
	}
}

// Cursor is part of desktop.Cursorable.
func (p *Pane) Cursor() desktop.Cursor {
	switch {
	case p.stage.tool != nil:
		return desktop.CrosshairCursor
	case p.hovered.Kind != flooring.Nothing:
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
