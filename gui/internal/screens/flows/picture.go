package flows

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// picture is the flow diagram, whose arrows can be clicked.
type picture struct {
	kit.Widget
	network *diagram.Network
	// chart is the network as it was last painted.
	chart *diagram.Chart
	// chosen is nil where no lane is, and choose is given nil for a click beside the arrows.
	chosen  *study.Lane
	choose  func(*study.Lane)
	onArrow bool
}

func newPicture(paints kit.Paints, choose func(*study.Lane)) *picture {
	p := &picture{choose: choose}
	raster := paints.NewRaster(p, func(c sketch.Canvas) {
		if p.network != nil {
			p.chart = p.network.LayOut(c)
			p.chart.Paint(c, p.chosen)
		}
	})
	p.Extend(p, kit.AtLeast(0, 140, raster))
	return p
}

func (p *picture) laneAt(position fyne.Position) *study.Lane {
	if p.chart == nil || p.chart.Network != p.network {
		return nil
	}
	if flow, found := p.chart.FlowAt(float64(position.X), float64(position.Y)); found {
		return &flow.Lane
	}
	return nil
}

// Tapped is part of fyne.Tappable.
func (p *picture) Tapped(event *fyne.PointEvent) { p.choose(p.laneAt(event.Position)) }

// Cursor shows whether a click chooses anything.
func (p *picture) Cursor() desktop.Cursor {
	if p.onArrow {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// MouseIn is part of desktop.Hoverable.
func (p *picture) MouseIn(event *desktop.MouseEvent) { p.MouseMoved(event) }

// MouseMoved is part of desktop.Hoverable.
func (p *picture) MouseMoved(event *desktop.MouseEvent) { p.onArrow = p.laneAt(event.Position) != nil }

// MouseOut is part of desktop.Hoverable.
func (p *picture) MouseOut() { p.onArrow = false }
