package flooring_test

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/solver/floor"
)

var wall = flooring.Stencil{Block: floor.Block{Name: "Wall", Rect: floor.Rect{Width: 6, Depth: 0.25}, Solid: true}, IsWall: true}

var firstBlock = flooring.Target{Kind: flooring.Block}

func drawn(state document.State, stencil flooring.Stencil, from, to floor.Point) *flooring.Drag {
	const reach = 0.4
	drag := flooring.NewBoard(state).Draw(flooring.Planned, stencil, from, reach)
	drag.To(floor.Point{X: to.X - from.X, Y: to.Y - from.Y}, reach)
	return drag
}

func TestAWallIsStraightAndMeetsWhatItEndsAt(t *testing.T) {
	state := twoCells()
	state.Floor.Hall.Blocks = []floor.Block{{Name: "Office", Rect: floor.Rect{X: 30.1, Y: 12, Width: 5, Depth: 4}, Solid: true}}
	for name, c := range map[string]struct {
		from, to floor.Point
		want     floor.Rect
	}{
		"from the hall's edge, askew": {floor.Point{X: 12, Y: 0.3}, floor.Point{X: 13.4, Y: 8}, floor.Rect{X: 12, Width: 0.25, Depth: 8}},
		"up, and out of the hall":     {floor.Point{X: 12, Y: 8}, floor.Point{X: 12, Y: -5}, floor.Rect{X: 12, Width: 0.25, Depth: 8}},
		"along the far edge":          {floor.Point{X: 2, Y: 20}, floor.Point{X: 8, Y: 20}, floor.Rect{X: 2, Y: 19.75, Width: 6, Depth: 0.25}},
		"to an office off the grid":   {floor.Point{X: 20, Y: 13}, floor.Point{X: 29.8, Y: 13}, floor.Rect{X: 20, Y: 13, Width: 10.1, Depth: 0.25}},
	} {
		got := edited(t, state, drawn(state, wall, c.from, c.to).Edit()).Floor.Hall.Blocks[1]
		if got.Rect != c.want || !got.Solid {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestAWallAddsTravelOnlyWhileItIsSolid(t *testing.T) {
	state := twoCells()
	drag := drawn(state, wall, floor.Point{X: 14}, floor.Point{X: 14, Y: 8})
	// Ten trips go from 2.1 down to 8, and back.
	if got := strings.Join(drag.Words(), "|"); got != "118 m more travel (62.4%)|Wall · 0.25 × 8 m" {
		t.Errorf("got %s", got)
	}
	walled := edited(t, state, drag.Edit())
	crossed := edited(t, walled, flooring.NewBoard(walled).ToggleSolid(firstBlock))
	if was, is := flooring.NewBoard(state).Travel, flooring.NewBoard(crossed).Travel; was != is {
		t.Errorf("%v became %v", was, is)
	}
}

func TestEitherEndLengthensAWallAndKeepsItsThickness(t *testing.T) {
	state := twoCells()
	state.Floor.Hall.Blocks = []floor.Block{{Rect: floor.Rect{X: 14, Y: 6, Width: 0.3, Depth: 8}, Solid: true}}
	for handle, want := range []floor.Rect{{X: 14, Y: 8, Width: 0.3, Depth: 6}, {X: 14, Y: 6, Width: 0.3, Depth: 10}} {
		drag := flooring.NewBoard(state).Resize(flooring.Planned, firstBlock, handle)
		drag.To(floor.Point{X: 1.5, Y: 2}, 0.1)
		if got := edited(t, state, drag.Edit()).Floor.Hall.Blocks[0].Rect; got != want {
			t.Errorf("handle %d gives %+v", handle, got)
		}
	}
}

func TestWhatADragCutsOffIsNamedAndCanBeSelected(t *testing.T) {
	state := twoCells()
	// The opening that it leaves is narrower than the truck.
	drag := drawn(state, wall, floor.Point{X: 14}, floor.Point{X: 14, Y: 18})
	if words := drag.Words(); !slices.Contains(words, "No aisle reaches Round.") || len(drag.Access.Unreachable) != 1 {
		t.Errorf("%q, with %v", words, drag.Access.Unreachable)
	}
	board := flooring.NewBoard(edited(t, state, drag.Edit()))
	if problems := board.Problems(flooring.Planned); len(problems) != 1 || !problems[0].Target.Equal(flooring.OfCell(board.Plan, 0)) {
		t.Errorf("%+v", problems)
	}
}
