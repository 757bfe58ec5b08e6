package heatmap

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
	"cellwright/solver"
)

func largeState() document.State {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10000, Cells: 30, Strays: 1, Seed: 1})
	return document.State{Shop: s, Layout: l}
}

// recorder notes what the widget asks of its editor.
type recorder struct{ asked []string }

func (r *recorder) Selected(document.Selection) {}
func (r *recorder) ShowMenu(fyne.Position)      { r.asked = append(r.asked, "menu") }
func (r *recorder) Typed(key fyne.KeyName)      { r.asked = append(r.asked, string(key)) }
func (r *recorder) PlaceCell(cell, place int) {
	r.asked = append(r.asked, fmt.Sprint("cell ", cell, place))
}

func (r *recorder) Move(selection document.Selection, cell int) {
	r.asked = append(r.asked, fmt.Sprint(selection.Parts, selection.Machines, cell))
}

func newMap(t testing.TB, state document.State, width, height float32) (*Map, *recorder) {
	test.NewTempApp(t)
	fonts, err := sketch.NewFonts(theme.DefaultTextFont().Content(), theme.DefaultTextBoldFont().Content())
	if err != nil {
		t.Fatal(err)
	}
	editor := &recorder{}
	m := New(fonts, func() sketch.Scheme { return sketch.Light }, editor)
	m.SetScene(NewScene(document.NewView(state), Options{}))
	m.Resize(fyne.NewSize(width, height))
	return m, editor
}

func TestZoomedOutBlocksStandOutAndExceptionsStayFaint(t *testing.T) {
	m, _ := newMap(t, largeState(), 800, 500)
	picture, f := m.render(800, 500).(*image.RGBA), m.frame()
	if f.scrollsDown() || f.scrollsAcross() {
		t.Fatalf("only %v rows and %v columns are in view", f.shownRows, f.shownColumns)
	}
	// Blue is lowest in the colour of exceptions, so its loss tells how strongly a pixel is inked.
	inked := func(x, y int) float64 { return 1 - float64(picture.RGBAAt(x, y).B)/255 }
	ink, pixels, inside := 0.0, 0, f.matrix.pixels(1).Inset(2)
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		for x := inside.Min.X; x < inside.Max.X; x++ {
			if !slices.ContainsFunc(m.scene.blocks, func(b block) bool { return image.Pt(x, y).In(f.block(b).pixels(1).Inset(-2)) }) {
				ink, pixels = ink+inked(x, y), pixels+1
			}
		}
	}
	if share := ink / float64(pixels); share > 0.015 {
		t.Errorf("exceptions in a third of a percent of the slots ink %.1f%% of the picture", 100*share)
	}
	for slot, r := range m.scene.rows {
		for _, mark := range r.Marks {
			at := box{left: f.columnEdge(mark.Column), top: f.rowEdge(slot)}.pixels(1).Min
			if at.In(inside) && picture.RGBAAt(at.X, at.Y) == sketch.Light.Paper {
				t.Fatalf("the mark in row %d, column %d has vanished", slot, mark.Column)
			}
		}
	}
	for _, b := range m.scene.blocks {
		area := f.block(b).pixels(1)
		middle := area.Min.Add(area.Size().Div(2))
		if green := picture.RGBAAt(middle.X, middle.Y).G; green > sketch.Light.Tint(sketch.Light.Cell(b.cell), 0.4).G {
			t.Errorf("block %d is faint", b.cell)
		}
	}
}

func pressAt(m *Map, at fyne.Position, modifier fyne.KeyModifier) {
	m.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary, Modifier: modifier})
}

func dragTo(m *Map, to fyne.Position) {
	m.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
}

func TestSelectingAndDragging(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 9, Parts: 12, Plans: 12, Cells: 3, Seed: 1})
	m, editor := newMap(t, document.State{Shop: s, Layout: l}, 800, 600)
	grid := m.scene.Grid
	row := func(index int) fyne.Position {
		return m.Locate(document.Selection{Parts: []int{grid.Rows[index].Part}})
	}
	column := func(index int) fyne.Position {
		return m.Locate(document.Selection{Machines: grid.Columns[index : index+1]})
	}

	pressAt(m, row(0), 0)
	pressAt(m, row(2), fyne.KeyModifierShift)
	pressAt(m, row(1), fyne.KeyModifierShortcutDefault)
	pressAt(m, row(0), 0)
	dragTo(m, row(9))
	if targets := m.drag.targets; len(targets) != 2 || targets[1].effect.Gain() >= 0 {
		t.Errorf("targets %+v", targets)
	}
	m.DragEnd()

	pressAt(m, column(0), 0)
	dragTo(m, column(4))
	m.DragEnd()

	pressAt(m, column(0), 0)
	dragTo(m, column(8))
	m.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	dragTo(m, column(7))
	m.DragEnd()

	pressAt(m, fyne.NewPos(column(8).X, margin+5), 0)
	dragTo(m, column(0))
	m.DragEnd()

	parts := []int{grid.Rows[0].Part, grid.Rows[2].Part}
	want := []string{fmt.Sprint(parts, " [] 2"), fmt.Sprint("[] ", grid.Columns[:1], " 1"), "cell 2 0"}
	if !slices.Equal(editor.asked, want) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
}

func TestRevealZoomsInAndScrollsToThePart(t *testing.T) {
	m, _ := newMap(t, largeState(), 800, 500)
	wanted := document.Selection{Parts: []int{m.scene.Grid.Rows[4000].Part}}
	m.Select(wanted)
	m.Reveal()
	if at := m.placeAt(m.Locate(wanted)); at.row != 4000 || !m.frame().partsNamed {
		t.Errorf("row %d is under its label", at.row)
	}
}

func TestTheLocatorShowsAndMovesTheView(t *testing.T) {
	m, _ := newMap(t, largeState(), 800, 500)
	if !m.frame().locator().empty() {
		t.Error("there is a locator although all is in view")
	}
	m.ShowNames()
	whole := m.frame().locator()
	pressAt(m, fyne.NewPos(float32(whole.left+0.5*whole.width()), float32(whole.top+0.75*whole.height())), 0)
	f := m.frame()
	if column, row := f.left+f.shownColumns/2, f.top+f.shownRows/2; math.Abs(column-150) > 1 || math.Abs(row-3750) > 1 {
		t.Errorf("the view is centred on column %v, row %v", column, row)
	}
}

func TestAModestShopStartsWithWholeNames(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 31, Parts: 43, Plans: 43, Cells: 4, Seed: 1})
	for index := range s.Machines {
		s.Machines[index].Name = fmt.Sprintf("Machine %d - Turning & Milling", index)
	}
	for _, size := range []fyne.Size{{Width: 690, Height: 350}, {Width: 1310, Height: 550}} {
		m, _ := newMap(t, document.State{Shop: s, Layout: l}, size.Width, size.Height)
		f, needed := m.frame(), m.names.machine*wrappedSize/labelSize
		if f.heading == wrapped {
			needed = m.names.wrapped
		}
		if !f.partsNamed || f.slotSize() < 11.5 || f.machineRoom < needed {
			t.Errorf("in %v, slots of %v, and room of %v for names of %v", size, f.slotSize(), f.machineRoom, needed)
		}
	}
}

func TestAnySizeAndZoomPaints(t *testing.T) {
	m, _ := newMap(t, largeState(), 0, 0)
	for _, size := range []int{1, 30, 90, 400} {
		m.Resize(fyne.NewSize(float32(size), float32(size)))
		for m.Fit(); m.viewport.size < largestZoom; m.Zoom(8) {
			if got := m.render(2*size, 2*size).Bounds().Dx(); got != 2*size {
				t.Errorf("asked for %d pixels, got %d", 2*size, got)
			}
		}
	}
}

// BenchmarkDrag is the costliest move of the pointer: onto a target that is not counted yet, with moves as the goal.
func BenchmarkDrag(b *testing.B) {
	state := largeState()
	state.Shop.Ordered, state.Settings.Objective = true, solver.Moves
	m, _ := newMap(b, state, 1920, 1080)
	column := func(index int) fyne.Position {
		return m.Locate(document.Selection{Machines: m.scene.Grid.Columns[index : index+1]})
	}
	pressAt(m, column(0), 0)
	for b.Loop() {
		m.drag = nil
		dragTo(m, column(100))
		m.render(1920, 1080)
	}
}

// BenchmarkFrame paints 300 machines by 5,000 parts into a window of 1920 by 1080. Its peer only copies a frame's pixels.
func BenchmarkFrame(b *testing.B) {
	for _, scale := range []int{1, 2} {
		m, _ := newMap(b, largeState(), 1920, 1080)
		width, height := 1920*scale, 1080*scale
		for _, size := range []float64{0, 4, 12, 24} {
			b.Run(fmt.Sprintf("scale=%d/slot=%v", scale, size), func(b *testing.B) {
				m.viewport = viewport{size: size, chosen: true}
				for b.Loop() {
					m.viewport.top++
					m.render(width, height)
				}
			})
		}
		b.Run(fmt.Sprintf("scale=%d/copy", scale), func(b *testing.B) {
			other := make([]byte, 4*width*height)
			for b.Loop() {
				copy(other, m.buffer.Pix)
			}
		})
	}
}

func TestAnEmptyRemainderOfALargeShopTakesADrop(t *testing.T) {
	state := largeState()
	state.Layout.Remainder = true
	m, editor := newMap(t, state, 800, 500)
	part := document.Selection{Parts: []int{m.scene.Grid.Rows[100].Part}}
	pressAt(m, m.Locate(part), 0)
	dragTo(m, fyne.NewPos(400, 499))
	m.DragEnd()
	if want := fmt.Sprint(part.Parts, " [] -1"); !slices.Equal(editor.asked, []string{want}) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
}

// BenchmarkScene is the matrix's share of an edit.
func BenchmarkScene(b *testing.B) {
	m, _ := newMap(b, largeState(), 1920, 1080)
	for _, folded := range []bool{false, true} {
		b.Run(fmt.Sprint("folded=", folded), func(b *testing.B) {
			for b.Loop() {
				m.SetScene(NewScene(m.scene.View, Options{Folded: folded}))
			}
		})
	}
}
