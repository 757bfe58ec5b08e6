package matrix

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The machine types of smallShop.
const (
	lathe = iota
	drill
	saw
	punch
	oven
)

// smallShop has two cells and a remainder. Two lathes stand in the first cell, and a third in the second.
func smallShop() document.State {
	lathes := []shop.Machine{{Name: "Lathe 4", Copies: 1}, {Name: "Lathe 9", Copies: 1}, {Name: "Lathe 2", Copies: 1}}
	s := &shop.Shop{Ordered: true, Machines: []shop.Machine{{Name: "Lathe", Copies: 3, Members: lathes}}}
	for _, name := range []string{"Drill", "Saw", "Punch", "Oven"} {
		s.Machines = append(s.Machines, shop.Machine{Name: name, Copies: 1})
	}
	l := layout.Layout{Remainder: true, Cells: []layout.Cell{
		{Name: "Cell 1", Machines: []int{lathe, lathe, drill}, Members: []string{"Lathe 4", "Lathe 9"}},
		{Name: "Cell 2", Machines: []int{lathe, saw, punch}},
	}}
	add := func(cell int, steps ...int) {
		plan := shop.Plan{Name: "1", Steps: steps, Times: slices.Repeat([]float64{1}, len(steps))}
		s.Parts = append(s.Parts, shop.Part{Name: fmt.Sprint("P", len(s.Parts)), Plans: []shop.Plan{plan}})
		l.Parts = append(l.Parts, layout.Placement{Cell: cell})
	}
	add(0, lathe, drill, punch)
	add(0, lathe, drill)
	add(0, drill, lathe)
	add(0, lathe, drill)
	add(1, saw, punch)
	add(layout.NoCell, saw, oven)
	state := document.State{Shop: s, Layout: l}
	state.Settings.Rules.Remainder = true
	return state
}

func partsOf(s *Scene) string {
	var parts [][]int
	for _, r := range s.rows {
		parts = append(parts, r.parts)
	}
	return fmt.Sprint(parts)
}

func titles(a axis) string {
	var all []string
	for _, b := range a.bands {
		all = append(all, fmt.Sprint(b.title, " ", b.end-b.first))
	}
	return strings.Join(all, ", ")
}

func TestRowsAndBands(t *testing.T) {
	const everything = "Cell 1 2, Cell 2 3, Remainder 1"
	view := document.NewView(smallShop())
	for _, c := range []struct {
		options       Options
		parts, across string
	}{
		{Options{}, "[[0] [1] [2] [3] [4] [5]]", everything},
		{Options{Folded: true}, "[[1 3] [2] [0] [4] [5]]", everything},
		{Options{OnlyExceptional: true}, "[[0] [5]]", everything},
		{Options{Alone: true}, "[[0] [1] [2] [3]]", "Cell 1 2, Cell 2 1, Remainder 1"},
		{Options{Alone: true, Cell: layout.NoCell}, "[[5]]", "Remainder 1, Cell 2 1"},
		{Options{Alone: true, Cell: 2}, "[[0] [1] [2] [3] [4] [5]]", everything},
	} {
		if s := NewScene(view, c.options); partsOf(s) != c.parts || titles(s.across) != c.across {
			t.Errorf("%+v: rows %s under %s", c.options, partsOf(s), titles(s.across))
		}
	}
}

func TestAFoldedRowSumsItsPartsAndLeavesLockedOnesApart(t *testing.T) {
	state := smallShop()
	view := document.NewView(state)
	hours := view.Grid.Rows[1].Marks[0].Hours
	s := NewScene(view, Options{Folded: true})
	if r := &s.rows[0]; s.noteOn(r) != "×2" || r.volume != 2 || r.Marks[0].Hours != 2*hours || hours == 0 {
		t.Errorf("row %+v", r)
	}
	if view.Grid.Rows[1].Marks[0].Hours != hours {
		t.Error("folding changed the view")
	}
	state.Settings.Rules.PartPins = []layout.PartPin{{Part: 3}}
	if s = NewScene(document.NewView(state), Options{Folded: true}); len(s.rows) != 6 {
		t.Errorf("rows %s", partsOf(s))
	}
}

func TestARareVisitIsFainterAndSaysSo(t *testing.T) {
	state := smallShop()
	part := &state.Shop.Parts[0]
	part.Demand, part.HasDemand = 100, true
	part.Plans[0].Orders = []shop.Order{{Count: 1, Pieces: 96, Steps: []int{0}}, {Count: 1, Pieces: 4, Steps: []int{0, 1, 2}}}
	for _, heat := range []Heat{NoHeat, DemandHeat} {
		s := NewScene(document.NewView(state), Options{Heat: heat})
		r := &s.rows[0]
		usual, rare, leaving := r.Marks[0], r.Marks[1], r.Marks[2]
		if s.strength(r, usual, inCell) != 1 || s.strength(r, rare, inCell) >= faintestOperation ||
			s.strength(r, leaving, exception) >= faintestException || !s.hasRare {
			t.Errorf("marks %+v", r.Marks)
		}
		_, lines := s.describe(place{row: s.rowOf(0), column: s.across.slots[rare.Column]})
		if said := strings.Join(lines, "; "); !strings.Contains(said, "· 4 pieces") || !strings.Contains(said, "A rare visit") {
			t.Error(said)
		}
	}
}

func TestColumnsNameTheRealMachines(t *testing.T) {
	v, _ := newViewer(t, smallShop(), 800, 500)
	if want := []string{"Lathe 4, 9", "Drill", "Lathe 2", "Saw", "Punch", "Oven"}; !slices.Equal(v.names.machines, want) {
		t.Errorf("labels %q", v.names.machines)
	}
	title, lines := v.scene.describe(place{row: -1, column: 0})
	if title != "Lathe" || !slices.Equal(lines, []string{"Cell 1 · 2 machines", "Lathe 4", "Lathe 9"}) {
		t.Errorf("%q: %q", title, lines)
	}
}

func TestPartsAndMachinesDragInAndOutOfTheRemainder(t *testing.T) {
	v, editor := newViewer(t, smallShop(), 800, 500)
	part := func(index int) sketch.Point { return v.Locate(document.Selection{Parts: []int{index}}) }
	machine := func(index, cell int) sketch.Point {
		return v.Locate(document.Selection{Machines: []study.GridColumn{{Machine: index, Cell: cell}}})
	}
	var prices []string
	for _, way := range [][2]sketch.Point{
		{part(4), part(5)}, {part(5), part(4)},
		{machine(punch, 1), machine(oven, layout.NoCell)}, {machine(oven, layout.NoCell), machine(drill, 0)},
	} {
		v.Press(way[0], Replace)
		v.Drag(way[1], 0, 0)
		prices = append(prices, v.drag.targets[v.drag.over].effect.Short())
		painted(v, 1)
		v.DragEnd()
	}
	if want := []string{"[4] [] -1", "[5] [] 1", "[] [{3 1}] -1", "[] [{4 -1}] 0"}; !slices.Equal(editor.asked, want) {
		t.Errorf("asked %q, want %q", editor.asked, want)
	}
	// Efficacy is 10/14, and would be 8/13, 11/16, 9/14 and 10/18.
	if want := []string{"–9.9", "–2.7", "–7.1", "–15.9"}; !slices.Equal(prices, want) {
		t.Errorf("prices %q, want %q", prices, want)
	}
}

func TestALayoutWithNoCellIsAllRemainder(t *testing.T) {
	state := smallShop()
	state.Layout = state.Layout.Reordered(nil)
	v, _ := newViewer(t, state, 800, 500)
	painted(v, 1)
	if titles(v.scene.down) != "Remainder 6" || v.scene.toneOf(&v.scene.rows[0], v.scene.rows[0].Marks[0]) != inRemainder {
		t.Errorf("rows under %s", titles(v.scene.down))
	}
	if Picture(v.scene, v.fonts).Rect.Empty() {
		t.Error("there is no picture")
	}
}

func TestADoubleClickOpensACell(t *testing.T) {
	v, _ := newViewer(t, smallShop(), 800, 500)
	var opened []int
	v.OnOpened = func(cell int) { opened = append(opened, cell) }
	name := sketch.Point{X: v.Locate(document.Selection{Machines: v.scene.Grid.Columns[3:4]}).X, Y: margin + 5}
	for range 2 {
		v.Press(name, Replace)
		v.Click(name)
		v.pressed.time = v.pressed.time.Add(time.Hour) // however slow the computer, the next press is soon enough
	}
	if !slices.Equal(opened, []int{1}) {
		t.Errorf("opened %v", opened)
	}
}

func TestZoomedOutAFoldedRowIsAsTallAsItHasParts(t *testing.T) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 40, Parts: 400, Plans: 400, Cells: 4, Strays: 1, Seed: 1})
	for copies := range 300 {
		s.Parts = append(s.Parts, shop.Part{Name: fmt.Sprint("Copy ", copies), Plans: s.Parts[0].Plans})
		l.Parts = append(l.Parts, l.Parts[0])
	}
	view := document.NewView(document.State{Shop: s, Layout: l})
	v, _ := newViewer(t, view.State, 800, 500)
	v.SetScene(NewScene(view, Options{Folded: worthFolding(view)}))
	if rows := v.frame().rows; rows != 700 {
		t.Errorf("the overview has %v slots", rows)
	}
	v.Select(document.Selection{Parts: []int{0}})
	v.Step(1, 0, false)
	if slices.Contains(v.selection.Parts, 0) {
		t.Error("the arrow key stays in the row")
	}
	v.Select(document.Selection{Parts: []int{650}})
	v.Reveal()
	v.Press(v.Locate(v.selection), Replace)
	if f := v.frame(); !f.partsNamed || f.rows > 400 || len(v.selection.Parts) < 301 {
		t.Errorf("%v rows, and a click selects %d parts", f.rows, len(v.selection.Parts))
	}
}
