package drafts

import (
	"strings"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// threeToMove has four machines in a row, of which the plan leaves only the last where it is.
func threeToMove() document.State {
	s := shopgen.FromRoutes("1 2 3 4")
	p := floor.New(s, floor.WithoutCells(s, layout.Layout{}), floor.Metres)
	p.Hall = floor.Hall{Width: 40, Depth: 20}
	for index := range s.Machines {
		x := float64(5 * index)
		s.Machines[index].Places = []shop.Place{{X: x}}
		p.Machines[index].X = x
	}
	return document.State{Shop: s, Floor: p.Shifted([]int{0, 1, 2}, floor.Point{Y: 5})}
}

func TestPastedCostsAreSummedForTheMachinesThatMove(t *testing.T) {
	state := threeToMove()
	d := NewCosts(flooring.NewBoard(state))
	note := d.Paste("Machine\tCost\r\nm1\t$1,000\r\nM2\t2.000,00 €\r\nM4\t9000\r\nM9\t5\r\n")
	if note != "Pasted the costs of 3 machines. These rows were skipped, since they name no known machine or give no amount: M9." {
		t.Error(note)
	}
	if total := d.Total(); total != "The plan's 3 moves cost 5,000. A blank or 0 counts as 2,000, the middle one of the costs given." {
		t.Error(total)
	}
	edit, _ := d.Edit()
	if next, err := edit.On(state); err != nil || flooring.NewBoard(next).Cost != 5000 || state.Shop.Machines[0].MoveCost != 0 {
		t.Errorf("the error is %v, the cost is wrong, or the earlier state was changed", err)
	}
	d.Typed[2] = "-5"
	if _, err := d.Edit(); err == nil || !strings.HasPrefix(d.Total(), "The cost of M3") {
		t.Errorf("the error is %v, and the total %q", err, d.Total())
	}
}

func TestALimitOnMovesIsAWholeNumberOrBlank(t *testing.T) {
	if most, err := ReadMostMoves(" "); most != nil || err != nil {
		t.Errorf("a blank gives %v and %v", most, err)
	}
	if most, err := ReadMostMoves("0"); err != nil || most == nil || *most != 0 {
		t.Errorf("0 gives %v and %v", most, err)
	}
	for _, typed := range []string{"2.5", "-1", "few"} {
		if _, err := ReadMostMoves(typed); err == nil {
			t.Errorf("%q was taken", typed)
		}
	}
}
