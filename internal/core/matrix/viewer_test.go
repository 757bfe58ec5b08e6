package matrix

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
	"cellwright/solver"
)

func largeState() document.State {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10000, Cells: 30, Strays: 1, Seed: 1})
	return document.State{Shop: s, Layout: l}
}

// recorder notes what the viewer asks of its editor.
type recorder struct{ asked []string }

func (r *recorder) Selected(document.Selection) {}
func (r *recorder) PlaceCell(cell, place int) {
	r.asked = append(r.asked, fmt.Sprint("cell ", cell, place))
}

func (r *recorder) Move(selection document.Selection, cell int) {
	r.asked = append(r.asked, fmt.Sprint(selection.Parts, selection.Machines, cell))
}

func newViewer(t testing.TB, state document.State, width, height float64) (*Viewer, *recorder) {
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		t.Fatal(err)
	}
	editor := &recorder{}
	v := NewViewer(fonts, editor)
	v.SetScene(NewScene(document.NewView(state), Options{}))
	v.SetSize(width, height)
	return v, editor
}

func TestZoomedOutBlocksStandOutAndExceptionsStayFaint(t *testing.T) {
	v, _ := newViewer(t, largeState(), 800, 500)
	picture, f := painted(v, 1), v.frame()
	if f.scrollsDown() || f.scrollsAcross() {
		t.Fatalf("only %v rows and %v columns are in view", f.shownRows, f.shownColumns)
	}
	// Blue is lowest in the colour of exceptions, so its loss tells how strongly a pixel is inked.
	inked := func(x, y int) float64 { return 1 - float64(picture.RGBAAt(x, y).B)/255 }
	ink, pixels, inside := 0.0, 0, f.matrix.pixels(1).Inset(2)
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		for x := inside.Min.X; x < inside.Max.X; x++ {
			if !slices.ContainsFunc(v.scene.blocks, func(b block) bool { return image.Pt(x, y).In(f.block(b).pixels(1).Inset(-2)) }) {
				ink, pixels = ink+inked(x, y), pixels+1
			}
		}
	}
	if share := ink / float64(pixels); share > 0.015 {
		t.Errorf("exceptions in a third of a percent of the slots ink %.1f%% of the picture", 100*share)
	}
	for slot, r := range v.scene.rows {
		for _, mark := range r.Marks {
			at := box{left: f.columnEdge(mark.Column), top: f.rowEdge(slot)}.pixels(1).Min
			if at.In(inside) && picture.RGBAAt(at.X, at.Y) == sketch.Light.Paper {
				t.Fatalf("the mark in row %d, column %d has vanished", slot, mark.Column)
			}
		}
	}
	for _, b := range v.scene.blocks {
		area := f.block(b).pixels(1)
		middle := area.Min.Add(area.Size().Div(2))
		if green := picture.RGBAAt(middle.X, middle.Y).G; green > sketch.Light.Tint(sketch.Light.Cell(b.cell), 0.4).G {
			t.Errorf("block %d is faint", b.cell)
		}
	}
}

func canvasOf(v *Viewer, scale float64) sketch.Canvas {
	pixels := image.NewRGBA(image.Rect(0, 0, int(scale*v.width), int(scale*v.height)))
	return sketch.Canvas{RGBA: pixels, Fonts: v.fonts, Scheme: sketch.Light, Scale: scale}
}

func painted(v *Viewer, scale float64) *image.RGBA {
	c := canvasOf(v, scale)
	v.Paint(c)
	return c.RGBA
}

func TestSelectingAndDragging(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 9, Parts: 12, Plans: 12, Cells: 3, Seed: 1})
	v, editor := newViewer(t, document.State{Shop: s, Layout: l}, 800, 600)
	grid := v.scene.Grid
	row := func(index int) sketch.Point {
		return v.Locate(document.Selection{Parts: []int{grid.Rows[index].Part}})
	}
	column := func(index int) sketch.Point {
		return v.Locate(document.Selection{Machines: grid.Columns[index : index+1]})
	}

	v.Press(row(0), Replace)
	v.Press(row(2), Extend)
	v.Press(row(1), Toggle)
	v.Press(row(0), Replace)
	v.Drag(row(9), 0, 0)
	if targets := v.drag.targets; len(targets) != 2 || targets[1].effect.Gain() >= 0 {
		t.Errorf("targets %+v", targets)
	}
	v.DragEnd()

	v.Press(column(0), Replace)
	v.Drag(column(4), 0, 0)
	v.DragEnd()

	v.Press(column(0), Replace)
	v.Drag(column(8), 0, 0)
	v.Escape()
	v.Drag(column(7), 0, 0)
	v.DragEnd()

	v.Press(sketch.Point{X: column(8).X, Y: margin + 5}, Replace)
	v.Drag(column(0), 0, 0)
	v.DragEnd()

	parts := []int{grid.Rows[0].Part, grid.Rows[2].Part}
	want := []string{fmt.Sprint(parts, " [] 2"), fmt.Sprint("[] ", grid.Columns[:1], " 1"), "cell 2 0"}
	if !slices.Equal(editor.asked, want) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
}

func TestRevealZoomsInAndScrollsToThePart(t *testing.T) {
	v, _ := newViewer(t, largeState(), 800, 500)
	wanted := document.Selection{Parts: []int{v.scene.Grid.Rows[4000].Part}}
	v.Select(wanted)
	v.Reveal()
	if at := v.placeAt(v.Locate(wanted)); at.row != 4000 || !v.frame().partsNamed {
		t.Errorf("row %d is under its label", at.row)
	}
}

func TestTheLocatorShowsAndMovesTheView(t *testing.T) {
	v, _ := newViewer(t, largeState(), 800, 500)
	if !v.frame().locator().empty() {
		t.Error("there is a locator although all is in view")
	}
	v.ShowNames()
	whole := v.frame().locator()
	v.Press(sketch.Point{X: whole.left + 0.5*whole.width(), Y: whole.top + 0.75*whole.height()}, Replace)
	f := v.frame()
	if column, row := f.left+f.shownColumns/2, f.top+f.shownRows/2; math.Abs(column-150) > 1 || math.Abs(row-3750) > 1 {
		t.Errorf("the view is centred on column %v, row %v", column, row)
	}
}

func TestAModestShopStartsWithWholeNames(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 31, Parts: 43, Plans: 43, Cells: 4, Seed: 1})
	for index := range s.Machines {
		s.Machines[index].Name = fmt.Sprintf("Machine %d - Turning & Milling", index)
	}
	for _, size := range []sketch.Point{{X: 690, Y: 350}, {X: 1310, Y: 550}} {
		v, _ := newViewer(t, document.State{Shop: s, Layout: l}, size.X, size.Y)
		f, needed := v.frame(), v.names.machine*wrappedSize/labelSize
		if f.heading == wrapped {
			needed = v.names.wrapped
		}
		if !f.partsNamed || f.slotSize() < 11.5 || f.machineRoom < needed {
			t.Errorf("in %v, slots of %v, and room of %v for names of %v", size, f.slotSize(), f.machineRoom, needed)
		}
	}
}

func TestAnySizeAndZoomPaints(t *testing.T) {
	v, _ := newViewer(t, largeState(), 0, 0)
	for _, size := range []float64{1, 30, 90, 400} {
		v.SetSize(size, size)
		for v.Fit(); v.viewport.size < largestZoom; v.Zoom(8) {
			if !painted(v, 2).Opaque() {
				t.Errorf("at a size of %v, some pixels are not painted", size)
			}
		}
	}
}

// BenchmarkDrag is the costliest move of the pointer: onto a target that is not counted yet, with moves as the goal.
func BenchmarkDrag(b *testing.B) {
	state := largeState()
	state.Shop.Ordered, state.Settings.Objective = true, solver.Moves
	v, _ := newViewer(b, state, 1920, 1080)
	column := func(index int) sketch.Point {
		return v.Locate(document.Selection{Machines: v.scene.Grid.Columns[index : index+1]})
	}
	v.Press(column(0), Replace)
	c := canvasOf(v, 1)
	for b.Loop() {
		v.drag = nil
		v.Drag(column(100), 0, 0)
		v.Paint(c)
	}
}

// BenchmarkFrame paints 300 machines by 5,000 parts into a window of 1920 by 1080. Its peer only copies a frame's pixels.
func BenchmarkFrame(b *testing.B) {
	for _, scale := range []int{1, 2} {
		v, _ := newViewer(b, largeState(), 1920, 1080)
		c := canvasOf(v, float64(scale))
		for _, size := range []float64{0, 4, 12, 24} {
			b.Run(fmt.Sprintf("scale=%d/slot=%v", scale, size), func(b *testing.B) {
				v.viewport = viewport{size: size, chosen: true}
				for b.Loop() {
					v.viewport.top++
					v.Paint(c)
				}
			})
		}
		b.Run(fmt.Sprintf("scale=%d/copy", scale), func(b *testing.B) {
			other := make([]byte, len(c.Pix))
			for b.Loop() {
				copy(other, c.Pix)
			}
		})
	}
}

func TestAnEmptyRemainderOfALargeShopTakesADrop(t *testing.T) {
	state := largeState()
	state.Layout.Remainder = true
	v, editor := newViewer(t, state, 800, 500)
	part := document.Selection{Parts: []int{v.scene.Grid.Rows[100].Part}}
	v.Press(v.Locate(part), Replace)
	v.Drag(sketch.Point{X: 400, Y: 499}, 0, 0)
	v.DragEnd()
	if want := fmt.Sprint(part.Parts, " [] -1"); !slices.Equal(editor.asked, []string{want}) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
}

// BenchmarkScene is the matrix's share of an edit.
func BenchmarkScene(b *testing.B) {
	v, _ := newViewer(b, largeState(), 1920, 1080)
	for _, folded := range []bool{false, true} {
		b.Run(fmt.Sprint("folded=", folded), func(b *testing.B) {
			for b.Loop() {
				v.SetScene(NewScene(v.scene.View, Options{Folded: folded}))
			}
		})
	}
}
