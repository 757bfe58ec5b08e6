package floorview

import (
	"image"
	"math"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

type idleHost struct{}

func (idleHost) Picked(flooring.Side, flooring.Target) {}
func (idleHost) Opened()                               {}
func (idleHost) ShowMenu(fyne.Position)                {}
func (idleHost) Made(document.Edit, error)             {}

func TestZoomingKeepsThePointUnderThePointer(t *testing.T) {
	c, size, pointer := camera{extent: floor.Rect{Width: 40, Depth: 25}, zoom: 1}, fyne.NewSize(800, 560), floor.Point{X: 600, Y: 200}
	before := c.view(size).Floor(pointer)
	c.zoomAt(3, pointer, size)
	if after := c.view(size).Floor(pointer); after.Distance(before) > 1e-9 {
		t.Errorf("%v became %v", before, after)
	}
	c.zoomBy(0.01)
	if c.zoom != 1 || math.Abs(c.offset.X)+math.Abs(c.offset.Y) > 0 {
		t.Errorf("zooming out ends at %+v", c)
	}
}

// BenchmarkDrag is one frame at 300 machines and 5,000 parts, in 1,600 by 900 pixels: from the pointer's move,
// through snapping, travel and faults, to the finished image.
func BenchmarkDrag(b *testing.B) {
	b.Run("plain", func(b *testing.B) { benchmarkDrag(b, nil) })
	b.Run("picture", func(b *testing.B) { benchmarkDrag(b, NewBackdrop(image.NewGray(image.Rect(0, 0, 4000, 2250)))) })
}

func benchmarkDrag(b *testing.B, backdrop *Backdrop) {
	const width, height = 1600, 900
	test.NewTempApp(b)
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 5000, Cells: 30, Strays: 1, Seed: 1})
	plan := floor.New(s, l, floor.Metres)
	plan.Hall = floor.Hall{Width: 120, Depth: 66, Picture: floor.Picture{Rect: floor.Rect{Width: 120, Depth: 66}}}
	for cell := range plan.Cells {
		for at, machine := range plan.Members(cell) {
			plan.Machines[machine].X, plan.Machines[machine].Y = float64(24*(cell%5)+4*(at%5)), float64(11*(cell/5)+3*(at/5))
		}
	}
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		b.Fatal(err)
	}
	stage := New(kit.Paints{Fonts: fonts, Scheme: func() sketch.Scheme { return sketch.Light }}, idleHost{})
	stage.Show(flooring.NewBoard(document.State{Shop: s, Layout: l, Floor: plan}), flooring.Planned)
	stage.SetBackdrop(backdrop)
	stage.Select(flooring.OfCell(plan, 7), l.Families()[7])
	stage.Content().Resize(fyne.NewSize(width, height))
	pane := stage.panes[1]
	start := pane.Locate(plan.Machines[plan.Members(7)[0]].Centre())
	pane.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: start}})
	pane.render(width, height)
	for frame := 0; b.Loop(); frame++ {
		pane.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: start.AddXY(float32(frame%200), 30)}})
		pane.render(width, height)
	}
	if pane.gesture.drag == nil {
		b.Fatal("nothing was dragged")
	}
}
