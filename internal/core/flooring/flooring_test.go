package flooring_test

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const saw, lathe, mill, drill = 0, 1, 2, 3

// twoCells has machines of 3 by 2 in a hall of 40 by 20, and 10 trips from the saw to the lathe and on to the mill.
func twoCells() document.State {
	s := &shop.Shop{Ordered: true, Parts: []shop.Part{
		{Name: "Axle", Demand: 10, HasDemand: true, Plans: []shop.Plan{{Steps: []int{saw, lathe, mill}}}},
		{Name: "Plate", Demand: 0, HasDemand: true, Plans: []shop.Plan{{Steps: []int{mill, drill}}}},
	}}
	for _, name := range []string{"Saw", "Lathe", "Mill", "Drill"} {
		s.Machines = append(s.Machines, shop.Machine{Name: name, Copies: 1, Width: 3, Depth: 2})
	}
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "Round", Machines: []int{saw, lathe}}, {Name: "Flat", Machines: []int{mill, drill}}},
		Parts: []layout.Placement{{Cell: 0}, {Cell: 1}},
	}
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 40, Depth: 20, Doors: []floor.Door{{Name: "Side door", Point: floor.Point{X: 40, Y: 5}}}}
	for index, x := range []float64{1.1, 6, 20, 24} {
		p.Machines[index].X, p.Machines[index].Y = x, 1.1
	}
	return document.State{Shop: s, Layout: l, Floor: p}
}

func edited(t *testing.T, state document.State, edits ...document.Edit) document.State {
	t.Helper()
	for _, edit := range edits {
		before := state.Floor.Clone()
		next, err := edit.On(state)
		if err != nil || !reflect.DeepEqual(before, state.Floor) {
			t.Fatalf("%s: the error is %v, or the earlier state was changed", edit.Label, err)
		}
		state = next
	}
	return state
}

func TestADragSnaps(t *testing.T) {
	for name, c := range map[string]struct{ by, want floor.Point }{
		"a gap from its neighbour, and in line": {floor.Point{X: -0.8, Y: 0.1}, floor.Point{X: 5.1, Y: 1.1}},
		"under its neighbour":                   {floor.Point{X: -4.8, Y: 3.1}, floor.Point{X: 1.1, Y: 4.1}},
		"to the grid":                           {floor.Point{X: 5.6, Y: 9.1}, floor.Point{X: 11.5, Y: 10.25}},
		"into the corner":                       {floor.Point{X: 31.2, Y: 16.7}, floor.Point{X: 37, Y: 18}},
	} {
		drag, _ := flooring.NewBoard(twoCells()).Drag(flooring.Planned, flooring.OfMachines(lathe))
		drag.To(c.by, 0.3)
		if got := drag.Plan.Machines[lathe]; got.X != c.want.X || got.Y != c.want.Y {
			t.Errorf("%s: it is at %v, %v", name, got.X, got.Y)
		}
	}
}

func TestADragTellsTheChangeInTravelAndWhatItBreaks(t *testing.T) {
	board := flooring.NewBoard(twoCells())
	drag, _ := board.Drag(flooring.Planned, flooring.OfCell(board.Plan, 1))
	drag.To(floor.Point{X: -13}, 0.1)
	want := "130 m less travel (68.8%)|Flat at x 7 m, y 1.1 m|Lathe and Mill overlap."
	if got := strings.Join(drag.Words(), "|"); got != want {
		t.Errorf("got %s", got)
	}
}

func TestADraggedBlockTellsOfItsOwnFaultOnAMachineThatHasAnother(t *testing.T) {
	state := twoCells()
	state.Floor.Hall.Blocks = []floor.Block{
		{Name: "Pit", Rect: floor.Rect{X: 6, Y: 2, Width: 1, Depth: 1}},
		{Name: "Column", Rect: floor.Rect{X: 8, Y: 10, Width: 1, Depth: 1}},
	}
	drag, _ := flooring.NewBoard(state).Drag(flooring.Planned, flooring.Target{Kind: flooring.Block, Index: 1})
	drag.To(floor.Point{Y: -8}, 0.1)
	if words := drag.Words(); words[len(words)-1] != "Lathe stands on Column." {
		t.Errorf("got %q", words)
	}
}

func TestALockedMachineStaysBehindItsCell(t *testing.T) {
	state := twoCells()
	state = edited(t, state, flooring.NewBoard(state).ToggleLock(flooring.OfMachines(mill)))
	board := flooring.NewBoard(state)
	nudge, _ := board.Nudge(flooring.Planned, flooring.OfCell(board.Plan, 1), floor.Point{X: 2})
	if machines := edited(t, state, nudge).Floor.Machines; machines[mill].X != 20 || machines[drill].X != 26 {
		t.Errorf("%+v", machines)
	}
	if _, err := board.Turn(flooring.Planned, flooring.OfCell(board.Plan, 1)); err == nil {
		t.Error("a cell was turned with a locked machine in it")
	}
}

func TestFeetKeepTheFloorAsItIs(t *testing.T) {
	state := twoCells()
	board := flooring.NewBoard(state)
	state = edited(t, state, board.SetMachine(flooring.Today, saw, floor.Rect{X: 3.048, Width: 3, Depth: 2}),
		flooring.Take("Close up", state.Floor.Shifted([]int{lathe}, floor.Point{X: -0.9})), document.KeepScenario("Kept"))
	inFeet := edited(t, state, flooring.SetUnit(floor.Feet, true))
	for _, is := range []*flooring.Board{flooring.NewBoard(inFeet), flooring.ScenarioBoard(inFeet, inFeet.Scenarios[0])} {
		faults, sawToday := is.Plan.Faults(), is.Today.Machines[saw]
		if math.Abs(0.3048*is.Travel-board.Travel) > 1e-6 || len(faults) > 0 || sawToday.X != 10 {
			t.Errorf("%v ft for %v m, with faults %v and the saw at %+v", is.Travel, board.Travel, faults, sawToday)
		}
	}
	if state.ScenarioFloors["Kept"].Unit != floor.Metres {
		t.Error("the earlier state was changed")
	}
	if renamed := edited(t, state, flooring.SetUnit(floor.Feet, false)).Floor; renamed.Hall.Width != 40 || renamed.Gap != 3 {
		t.Errorf("%+v", renamed)
	}
}

func TestShapesAndDoorsFollowTheirCellsAndWalls(t *testing.T) {
	state := twoCells()
	state = edited(t, state, flooring.NewBoard(state).SetShape(0, floor.U),
		document.RenameCell(0, "Turning"), document.PlaceCell(0, 1), flooring.SetHall(50, 20, 1, 3))
	if want := []floor.Cell{{Name: "Flat"}, {Name: "Turning", Shape: floor.U}}; !reflect.DeepEqual(state.Floor.Cells, want) {
		t.Errorf("%+v", state.Floor.Cells)
	}
	if door := state.Floor.Hall.Doors[0]; door.X != 50 || door.Y != 5 {
		t.Errorf("%+v", door)
	}
}
