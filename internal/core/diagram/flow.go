// Package diagram paints the flow between cells, and the chart of the number of cells.
package diagram

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// Network is what the flow diagram shows of a view: its places in a line, in the order of their traffic.
// Flows to the right arch over the line and flows to the left under it, so that no arrow or figure lies on a place.
type Network struct {
	view   *document.View
	places []int
	// flows are those that are drawn, the heaviest first.
	flows   []study.Flow
	caption string
}

// NewNetwork leaves out the flows that would make a tangle. The from-to table has them all.
func NewNetwork(v *document.View) *Network {
	const fewArrows, mostArrows, leastShare = 12, 36, 0.01
	all := study.Flows(v.Layout, v.Traffic)
	total := lists.Sum(all, func(f study.Flow) float64 { return f.Moves })
	shown, count := 0.0, 0
	for ; count < min(len(all), mostArrows) && (count < fewArrows || all[count].Moves >= leastShare*total); count++ {
		shown += all[count].Moves
	}
	n := &Network{view: v, flows: all[:count], caption: study.MovesMeaning(v.Shop)}
	n.places = inLine(study.Places(v.Layout), n.flows)
	switch {
	case len(all) == 0:
		n.caption = phrase.Say("No part moves between cells")
	case count < len(all):
		n.caption = phrase.Say("Only the heaviest flows are drawn: %s of %s. They carry %s of the moves.",
			phrase.Number(count), phrase.Number(len(all)), phrase.WholePercent(shown/total))
	}
	return n
}

// Chart is a network, laid out for a canvas.
type Chart struct {
	*Network
	// boxes are in the order of the places, and arrows in that of the flows.
	boxes  []image.Rectangle
	arrows []arrow
	scale  float64
}

const captionHeight = 22

// LayOut fits the network to a canvas.
func (n *Network) LayOut(c sketch.Canvas) *Chart {
	const widestStep, boxShare, boxHeight, margin = 240, 0.74, 42, 12
	chart := &Chart{Network: n, scale: c.Scale}
	area := c.Rect.Inset(c.Px(margin))
	area.Max.Y = max(area.Min.Y, c.Rect.Max.Y-c.Px(captionHeight+margin))
	step := min(widestStep*c.Scale, float64(area.Dx())/float64(len(n.places)))
	left := float64(area.Min.X) + (float64(area.Dx())-step*float64(len(n.places)))/2

	// Each side of the line gets room by its longest arrow.
	over, under := n.longestReaches()
	free := max(0, float64(area.Dy()-c.Px(boxHeight)))
	rise := min(free/max(1, archShape(over)+archShape(under)), 70*c.Scale)
	top := area.Min.Y + int((free+rise*(archShape(over)-archShape(under)))/2)
	for at := range n.places {
		middle := left + (float64(at)+0.5)*step
		chart.boxes = append(chart.boxes, image.Rect(int(middle-boxShare*step/2), top, int(middle+boxShare*step/2), top+c.Px(boxHeight)))
	}
	chart.placeArrows(rise, min(14*c.Scale, step/7, rise/3))
	return chart
}

// archShape is the height of an arrow that passes some places, where that of one between neighbours is 1.
func archShape(reach int) float64 { return math.Pow(float64(reach), 0.7) }

func (n *Network) position(place int) int { return slices.Index(n.places, place) }

// reach is above 0 for a flow to the right.
func (n *Network) reach(f study.Flow) int { return n.position(f.To) - n.position(f.From) }

func (n *Network) longestReaches() (over, under int) {
	for _, f := range n.flows {
		over, under = max(over, n.reach(f)), max(under, -n.reach(f))
	}
	return over, under
}

func (chart *Chart) placeArrows(rise, widest float64) {
	for _, f := range chart.flows {
		reach, box := chart.reach(f), chart.boxes[0]
		a := arrow{base: float64(box.Min.Y), rise: -rise * archShape(max(reach, -reach))}
		if reach < 0 {
			a.base, a.rise = float64(box.Max.Y), -a.rise
		}
		a.width = max(1.2*chart.scale, widest*math.Pow(f.Moves/chart.flows[0].Moves, 0.75))
		a.head = math.Copysign(min(5*chart.scale+0.8*a.width, rise/2), a.rise)
		a.from, a.to = chart.port(f, f.From), chart.port(f, f.To)
		chart.arrows = append(chart.arrows, a)
	}
}

// port is where a flow meets one of its places. Short flows lie nearest to where they lead, so that no two of a place cross.
func (chart *Chart) port(f study.Flow, place int) float64 {
	own := chart.position(place)
	rank := func(other study.Flow) float64 {
		return 1 / float64(chart.position(other.From)+chart.position(other.To)-2*own)
	}
	neighbours := slices.DeleteFunc(slices.Clone(chart.flows), func(other study.Flow) bool {
		sameSide := chart.reach(other) > 0 == (chart.reach(f) > 0)
		return !sameSide || other.From != place && other.To != place
	})
	slices.SortFunc(neighbours, func(a, b study.Flow) int { return cmp.Compare(rank(a), rank(b)) })
	box := chart.boxes[own]
	return float64(box.Min.X) + float64(box.Dx())*(float64(slices.Index(neighbours, f))+0.5)/float64(len(neighbours))
}

// FlowAt is the flow whose arrow is nearest to a point, in the window's units, if any is near.
func (chart *Chart) FlowAt(x, y float64) (flow study.Flow, found bool) {
	const near = 9
	point, nearest := sketch.Point{X: x * chart.scale, Y: y * chart.scale}, near*chart.scale
	for index, a := range chart.arrows {
		if distance := a.distance(point); distance < nearest {
			flow, found, nearest = chart.flows[index], true, distance
		}
	}
	return flow, found
}

// Paint paints the chart. Where a lane is chosen, the others step back.
func (chart *Chart) Paint(c sketch.Canvas, chosen *study.Lane) {
	c.Fill(c.Rect, c.Paper)
	c.Write(c.Fitted(sketch.Text{Words: chart.caption, Size: 12}, c.Rect.Dx()), c.Rect.Inset(c.Px(3)), sketch.Bottom, c.Muted)
	front := slices.IndexFunc(chart.flows, func(f study.Flow) bool { return chosen != nil && f.Lane == *chosen })
	for index, f := range slices.Backward(chart.flows) {
		strength := 0.5 + 0.35*f.Moves/chart.flows[0].Moves
		if front >= 0 {
			strength = 0.25
		}
		chart.arrows[index].paint(c, c.Tint(c.Cell(f.From), strength))
	}
	if front >= 0 {
		chart.arrows[front].paint(c, c.Cell(chart.flows[front].From))
	}
	for at, place := range chart.places {
		chart.paintPlace(c, place, chart.boxes[at])
	}
	chart.paintFigures(c, front)
}

func (chart *Chart) paintPlace(c sketch.Canvas, place int, box image.Rectangle) {
	fill, room := c.Cell(place), max(1, box.Dx()-c.Px(4))
	if place == layout.NoCell {
		fill = c.Muted
	}
	c.Stamp(sketch.Rounded(box.Dx(), box.Dy(), min(6*c.Scale, float64(box.Dx())/2)), box.Min, fill)
	name := sketch.Text{Words: study.CellName(chart.view.Layout, place), Size: 13, Bold: true}
	size := sketch.Text{Words: chart.view.FamilySize(place), Size: 11}
	if c.Width(name) > room {
		name.Words, name.Size, name.Room = cmp.Or(study.CellNumber(chart.view.Layout, place), name.Words), 11, box.Dx()
	}
	if c.Width(size) <= room {
		c.Write(size, box.Add(image.Pt(0, c.Px(9))), sketch.Centre, c.Paper)
		box = box.Sub(image.Pt(0, c.Px(7)))
	}
	c.Write(name, box, sketch.Centre, c.Paper)
}

// paintFigures puts each figure on the first free spot near its arrow's top, for the chosen flow and then the heaviest.
func (chart *Chart) paintFigures(c sketch.Canvas, front int) {
	const mostFigures = 16
	taken := slices.Clone(chart.boxes)
	label := func(index int, ink, fill color.RGBA) {
		text := sketch.Text{Words: phrase.Amount(chart.flows[index].Moves), Size: 11, Bold: true}
		for _, along := range []float64{0.5, 0.42, 0.58, 0.34, 0.66} {
			at := pixel(chart.arrows[index].at(along))
			if area := c.PillArea(text, at); !slices.ContainsFunc(taken, area.Overlaps) {
				c.Pill(text, at, ink, fill)
				taken = append(taken, area)
				return
			}
		}
	}
	if front >= 0 {
		label(front, c.Paper, c.Ink)
	}
	for index, f := range chart.flows[:min(len(chart.flows), mostFigures)] {
		if index != front {
			label(index, c.Ink, c.Tint(c.Cell(f.From), 0.18))
		}
	}
}

func pixel(p sketch.Point) image.Point { return image.Pt(int(math.Round(p.X)), int(math.Round(p.Y))) }

// FlowPicture paints the flow for export.
func FlowPicture(v *document.View, fonts *sketch.Fonts) *image.RGBA {
	const width, height = 900, 480
	c := sketch.ForExport(width, height, fonts)
	NewNetwork(v).LayOut(c).Paint(c, nil)
	return c.RGBA
}
