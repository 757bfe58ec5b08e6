package stored

import (
	"slices"
	"testing"

	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Format 1 digests the size limits alike whoever chose them, so its fingerprint holds in all of these cases.
func TestWhichProofsOfFormat1Stay(t *testing.T) {
	routes := []string{"1 2 | 9", "3 4", "5 6", "7 8", "2 3"}
	chosen, err := solver.Limits(shopgen.FromRoutes(routes...), solver.Settings{Objective: solver.Moves})
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		objective           solver.Objective
		rules               layout.Rules
		least, most         int
		sharesVendor, stays bool
	}{
		"the usual least size":          {least: 2, stays: true},
		"limits that are still set":     {rules: layout.Rules{MinSize: 3, MaxSize: 3}, least: 3, most: 3, stays: true},
		"a lifted least size":           {least: 3},
		"a lifted most":                 {least: 2, most: 3},
		"a lifted most that never held": {least: 2, most: 9, stays: true},
		"the solver's most for moves":   {objective: solver.Moves, least: 2, most: chosen.MaxSize, stays: true},
		"a lifted most for moves":       {objective: solver.Moves, least: 2, most: chosen.MaxSize - 1},
		"a plan on a shared service":    {least: 2, sharesVendor: true},
		"such a plan that is forbidden": {
			least: 2, sharesVendor: true, rules: layout.Rules{ForbiddenPlans: []layout.PlanRef{{Plan: 1}}}, stays: true,
		},
	} {
		d := Document{
			Shop: shopgen.FromRoutes(routes...), Settings: solver.Settings{Objective: c.objective, Rules: c.rules},
			Solved: &Solved{MinSize: c.least, MaxSize: c.most, UpperBound: 0.5},
		}
		d.Shop.Machines[8].Shared = c.sharesVendor
		d.checkProof(1, d.fingerprint1())
		if stays := d.Solved.UpperBound < 1; stays != c.stays {
			t.Errorf("%s: %+v", name, *d.Solved)
		}
	}
}

// The digests are those that the releases give.
func TestSavedDigestsStayAsTheyAre(t *testing.T) {
	if first, second := digested.fingerprint1(), digested.fingerprint(); first != "5bd972181bc72b5e" || second != "1ff7cbd2a2fdf213" {
		t.Error(first, second)
	}
}

func TestANewSettingIsDigestedAwayFromItsDefault(t *testing.T) {
	seeded := digested
	seeded.Settings.Seed = 7
	before, all := digested.fingerprint(), setting.All
	defer func() { setting.All = all }()
	seed := all[slices.IndexFunc(all, func(s setting.Setting) bool { return s.Flag == "seed" })]
	setting.All = append(slices.Clone(all), setting.Setting{Key: "New", Field: seed.Field})
	if digested.fingerprint() != before || seeded.fingerprint() == before {
		t.Errorf("%s becomes %s at the default, and %s away from it", before, digested.fingerprint(), seeded.fingerprint())
	}
}

var digested = Document{
	Shop: shopgen.FromRoutes("1 2 | 3", "3 4", "1 4 | 2"),
	Settings: solver.Settings{Objective: solver.Moves, Rules: layout.Rules{
		Cells: 2, MinSize: 1, MaxSize: 3, MaxCells: 4, Remainder: true, MinFit: 0.5, MinShare: 0.00001, WithinCapacity: true,
		Scoring:  layout.Scoring{Weight: layout.ByDemand, VoidDiscount: 0.75},
		Pins:     []layout.Pin{{Machine: 1, Cell: 0}, {Machine: 2, Cell: 1}},
		PartPins: []layout.PartPin{{Part: 2, Placement: layout.Placement{Cell: layout.NoCell, Plan: 1}}},
		Together: [][]int{{0, 1}}, Apart: [][]int{{1, 2}},
		FixedPlans: []layout.PlanRef{{Part: 1}}, ForbiddenPlans: []layout.PlanRef{{Plan: 1}},
	}},
	Solved: &Solved{
		Score: layout.Score{Operations: 6, Exceptions: 1, Voids: 2}, Moves: 12345678, MinSize: 1, MaxSize: 3, UpperBound: 2.0 / 3,
		MovesProven: true, Merit: layout.Merit{Score: 0.7, DoneInCell: 0.8, FinishedInCell: 0.6, Overload: 1e-7},
		ScoreBound: 0.9, MovesBound: 5,
	},
}
