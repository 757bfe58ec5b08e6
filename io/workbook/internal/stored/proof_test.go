package stored

import (
	"testing"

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
