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
func (idleHost) Drew(document.Edit)                    {}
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

// BenchmarkDrag is one frame in 1,600 by 900 pixels: from the pointer's move, through snapping, travel, faults and aisles,
// to the finished image. The first two drag a cell among 300 machines with 5,000 parts. The others have 100 machines,
// 1,000 parts and 20 walls and columns. They drag a cell, a machine where no cell is built and each needs an aisle, and a wall.
func BenchmarkDrag(b *testing.B) {
	const cell = 7
	large, walled := plantedFloor(300, 5000), withWalls(plantedFloor(100, 1000))
	picture := NewBackdrop(image.NewGray(image.Rect(0, 0, 4000, 2250)))
	b.Run("plain", func(b *testing.B) { benchmarkDrag(b, large, flooring.OfCell(large.Floor, cell), nil) })
	b.Run("picture", func(b *testing.B) { benchmarkDrag(b, large, flooring.OfCell(large.Floor, cell), picture) })
	b.Run("walls/cell", func(b *testing.B) { benchmarkDrag(b, walled, flooring.OfCell(walled.Floor, cell), nil) })
	lone := walled
	lone.Floor = walled.Floor.Clone()
	for index := range lone.Floor.Cells {
		lone.Floor.Cells[index].Deferred = true
	}
	b.Run("walls/machine", func(b *testing.B) { benchmarkDrag(b, lone, flooring.OfMachines(0), nil) })
	b.Run("walls/wall", func(b *testing.B) { benchmarkDrag(b, walled, flooring.Target{Kind: flooring.Block}, nil) })
}

// plantedFloor has cells of ten machines, five to a row, each in a bay of 24 by 11 m.
func plantedFloor(machines, parts int) document.State {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: machines, Parts: parts, Plans: parts, Cells: machines / 10, Strays: 1, Seed: 1})
	plan := floor.New(s, l, floor.Metres)
	plan.Hall = floor.Hall{Width: 120, Depth: 66, Picture: floor.Picture{Rect: floor.Rect{Width: 120, Depth: 66}}}
	for cell := range plan.Cells {
		for at, machine := range plan.Members(cell) {
			plan.Machines[machine].X, plan.Machines[machine].Y = float64(24*(cell%5)+4*(at%5)), float64(11*(cell/5)+3*(at/5))
		}
	}
	return document.State{Shop: s, Layout: l, Floor: plan}
}

// withWalls adds two doors, and a wall or a column beside each cell and below it. No two are in line, which is the slow case.
func withWalls(state document.State) document.State {
	hall := &state.Floor.Hall
	hall.Depth = 30
	hall.Doors = []floor.Door{{Name: "In", Point: floor.Point{Y: 26}, In: true}, {Name: "Out", Point: floor.Point{X: 120, Y: 26}, Out: true}}
	for cell, area := range state.Floor.Areas() {
		offset := 0.03 * float64(cell)
		hall.Blocks = append(hall.Blocks,
			floor.Block{Name: "Wall", Rect: floor.Rect{X: area.Right() + 0.5 + offset, Y: area.Y + offset, Width: 0.25, Depth: 6}, Solid: true},
			floor.Block{Name: "Column", Rect: floor.Rect{X: area.X + 7 + offset, Y: area.Bottom() + 0.5 + offset, Width: 0.5, Depth: 0.5}, Solid: true})
	}
	return state
}

func benchmarkDrag(b *testing.B, state document.State, target flooring.Target, backdrop *Backdrop) {
	const width, height = 1600, 900
	test.NewTempApp(b)
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		b.Fatal(err)
	}
	stage := New(kit.Paints{Fonts: fonts, Scheme: func() sketch.Scheme { return sketch.Light }}, idleHost{})
	stage.Show(flooring.NewBoard(state), flooring.Planned)
	stage.SetBackdrop(backdrop)
	stage.Select(target, nil)
	stage.Content().Resize(fyne.NewSize(width, height))
	pane := stage.panes[1]
	start := pane.Locate(target.Bounds(state.Floor).Centre())
	if !target.IsFixture() {
		start = pane.Locate(state.Floor.Machines[target.Machines[0]].Centre())
	}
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
