package floorview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// Pane is one side's drawing: one image, and a bubble that follows the pointer.
type Pane struct {
	kit.Widget
	stage *Stage
	side  flooring.Side
	scene floorplan.Scene

	gesture gesture
	// hovered is what the pointer is over.
	hovered flooring.Target

	painter painter
	raster  *canvas.Raster
	bubble  *kit.Bubble
}

func newPane(stage *Stage, paints kit.Paints, side flooring.Side) *Pane {
	p := &Pane{stage: stage, side: side, painter: painter{paints: paints}, bubble: kit.NewBubble()}
	p.raster = canvas.NewRaster(p.render)
	p.raster.ScaleMode = canvas.ImageScalePixels
	p.Extend(p, kit.Overlaid(p.raster, p.bubble.Container))
	return p
}

// load takes the stage's board. A drag on the one before is over.
func (p *Pane) load() {
	board := p.stage.board
	p.gesture.drag, p.hovered, p.painter.cellNames = nil, flooring.Target{}, nil
	switch {
	case !p.Visible():
		p.scene = floorplan.Scene{}
		return
	case p.side == flooring.Today:
		p.scene = board.TodayScene()
	default:
		p.scene = board.Scene()
	}
	p.scene.Faults = board.FaultsOf(p.side, p.scene.Plan)
}

func (p *Pane) view() floorplan.View { return p.stage.camera.view(p.Size()) }

func pointOf(position fyne.Position) floor.Point {
	return floor.Point{X: float64(position.X), Y: float64(position.Y)}
}

// Locate is where a point of the floor is drawn.
func (p *Pane) Locate(point floor.Point) fyne.Position {
	at := p.view().Pixel(point)
	return fyne.NewPos(float32(at.X), float32(at.Y))
}

// reach is how near the pointer must come to snap or to hit, as a length on the floor.
func (p *Pane) reach() float64 {
	const units = 6
	return units / p.view().Scale
}

// targetAt takes a cell's name before whatever lies under that.
func (p *Pane) targetAt(position fyne.Position) flooring.Target {
	at := pointOf(position)
	for cell, name := range p.painter.cellNames {
		if name.Width > 0 && name.Holds(floor.Rect{X: at.X, Y: at.Y}) {
			return flooring.OfCell(p.scene.Plan, cell)
		}
	}
	return flooring.At(p.scene.Plan, p.view().Floor(at), p.reach())
}

// handleAt is which of the selected block's handles is at a position, or -1.
func (p *Pane) handleAt(position fyne.Position) int {
	if p.stage.selected.Kind != flooring.Block {
		return -1
	}
	block, at := p.stage.selected.Bounds(p.scene.Plan), p.view().Floor(pointOf(position))
	reach := min(1.5*p.reach(), (block.Width+block.Depth)/4) // a small column must still be movable
	handles := flooring.Handles(block, p.scene.Plan.Unit)
	return slices.IndexFunc(handles[:], func(handle floor.Point) bool { return at.Distance(handle) <= reach })
}
