package heatmap

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/document"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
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
	m.SetScene(NewScene(document.NewView(state), NoHeat))
	m.Resize(fyne.NewSize(width, height))
	return m, editor
}

func TestZoomedOutEveryBlockAndExceptionShows(t *testing.T) {
	m, _ := newMap(t, largeState(), 800, 500)
	picture, f := m.render(800, 500).(*image.RGBA), m.frame()
	if f.shownRows < 4999.9 || f.shownColumns < 299.9 {
		t.Fatalf("only %v rows and %v columns are in view", f.shownRows, f.shownColumns)
	}
	near := func(x, y float64, want color.RGBA) bool {
		return slices.ContainsFunc([]image.Point{{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0, -1}, {1, -1}}, func(p image.Point) bool { return picture.RGBAAt(int(x)+p.X, int(y)+p.Y) == want })
	}
	exceptions := 0
	for row, line := range m.scene.Grid.Rows {
		for _, mark := range line.Marks {
			if mark.Kind != study.Exceptional {
				continue
			}
			if exceptions++; !near(f.columnEdge(mark.Column)+0.5, f.rowEdge(row)+0.5, sketch.Light.Exception) {
				t.Fatalf("the exception in row %d, column %d has vanished", row, mark.Column)
			}
		}
	}
	for cell, block := range m.scene.Grid.Blocks {
		if !near(f.columnEdge(block.FirstColumn+5), f.rowEdge(block.FirstRow+80), sketch.Light.Cell(cell)) || exceptions == 0 {
			t.Errorf("block %d does not show", cell)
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
	if targets := m.drag.targets; len(targets) != 2 || targets[1].label[:len("–")] != "–" {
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

	want := []string{fmt.Sprint([]int{grid.Rows[0].Part, grid.Rows[2].Part}, " [] 2"), fmt.Sprint("[] ", grid.Columns[:1], " 1"), "cell 2 0"}
	if !slices.Equal(editor.asked, want) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
}

func TestRevealZoomsInAndScrollsToThePart(t *testing.T) {
	m, _ := newMap(t, largeState(), 800, 500)
	wanted := document.Selection{Parts: []int{m.scene.Grid.Rows[4000].Part}}
	m.Select(wanted)
	m.Reveal()
	if at := m.placeAt(m.Locate(wanted)); at.row != 4000 || !m.frame().partLabels {
		t.Errorf("row %d is under its label", at.row)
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

// BenchmarkFrame paints 300 machines by 5,000 parts into a window of 1920 by 1080. Its peer only copies a frame's pixels.
func BenchmarkFrame(b *testing.B) {
	for _, scale := range []int{1, 2} {
		m, _ := newMap(b, largeState(), 1920, 1080)
		width, height := 1920*scale, 1080*scale
		for _, size := range []float64{0, 4, 12, 24} {
			b.Run(fmt.Sprintf("scale=%d/slot=%v", scale, size), func(b *testing.B) {
				m.viewport = viewport{size: size}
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
