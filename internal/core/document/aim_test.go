package document

import (
	"testing"

	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/shop"
)

func TestTheShortestLeadTimeKeepsAPoolWholeAndProvesNothing(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 2")
	s.TimeUnit, s.Machines[0].Copies = shop.Hours, 2
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.HasDemand, part.Lot, part.Plans[0].Times = 1000, true, 10, []float64{0.7, 0.2}
	}
	period := SetSetting(setting.Period, "1000")
	for _, edits := range [][]Edit{{period, SetAim(LeadTime)}, {SetAim(LeadTime), period}} {
		state := State{Shop: s}
		apply := func(edit Edit) {
			t.Helper()
			if err := edit.change(&state); err != nil {
				t.Fatal(err)
			}
		}
		apply(edits[0])
		apply(edits[1])
		result, err := Solve(t.Context(), state, solver.Options{Settings: state.Settings, Quick: true})
		if err != nil {
			t.Fatal(err)
		}
		apply(TakeResult("Solve", state, result))
		v := NewView(state)
		if AimOf(v.Settings) != LeadTime || len(v.Layout.Cells) != 1 || len(v.Layout.Cells[0].Machines) != 3 {
			t.Errorf("%+v under %+v", v.Layout, v.Settings)
		}
		if v.Merit.Score != 1 || v.Standing.Best || v.Standing.ScoreProven {
			t.Errorf("a score of %v stands as %+v", v.Merit.Score, v.Standing)
		}
	}
}
