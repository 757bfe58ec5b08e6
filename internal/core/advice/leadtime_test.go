package advice

import (
	"math"
	"testing"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// oneLathe has lots of one hour, with exponential times, for a share of its 1,000 hours.
func oneLathe(use float64) *Ledger {
	s := &shop.Shop{
		Machines: []shop.Machine{{Name: "Lathe", Copies: 1, Capacity: 1000}},
		Parts: []shop.Part{{
			Name: "Axle", Demand: 1000 * use, HasDemand: true, Lot: 1, Plans: []shop.Plan{{Steps: []int{0}, Times: []float64{60}}},
		}},
	}
	l := layout.Layout{Cells: []layout.Cell{{Name: "Cell 1", Machines: []int{0}}}, Parts: []layout.Placement{{}}}
	return NewLedger(s, l, solver.Settings{Rules: layout.Rules{WithinCapacity: true}, LeadTime: leadtime.Settings{Variation: new(1.0)}})
}

func TestASecondMachineGivesErlangsLeadTime(t *testing.T) {
	for _, use := range []float64{0.5, 1.2} {
		wantBefore, wantAfter := 1/max(0, 1-use), 1/(1-use*use/4)
		g := oneLathe(use)
		got, err := g.SimulatePurchases(t.Context(), g.RankPurchases(t.Context(), func(float64) {}))
		before, after := got.Before, got.After
		if err != nil || len(after) != 1 || math.Abs(1/before-1/wantBefore) > 0.02 || math.Abs(after[0]/wantAfter-1) > 0.03 {
			t.Errorf("at a use of %v: from %v to %v, want from %v to %v (%v)", use, before, after, wantBefore, wantAfter, err)
		}
	}
}

func TestEachNumberOfCellsWithALayoutGetsItsLeadTime(t *testing.T) {
	g := oneLathe(0.5)
	times := SimulateCellCounts(t.Context(), []CellCount{{Cells: 1, Best: g}, {Cells: 2}}, g.Settings)
	if len(times.Of) != 1 || math.Abs(times.Of[g]-2) > 0.06 || math.Abs(times.Today-2) > 0.06 {
		t.Errorf("%+v, want 2 hours", times)
	}
}
