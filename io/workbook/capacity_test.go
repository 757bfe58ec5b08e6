package workbook

import (
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// twoMills has a family with 9 hours on the kind Mill, whose machines M1 and M2 can work 10 and 20, and one with 12 hours.
func twoMills(t *testing.T, rules layout.Rules) Document {
	s := shopgen.FromRoutes("1 3", "2 4")
	s.Machines[0].Capacity, s.Machines[1].Capacity = 10, 20
	s.Parts[0].Plans[0].Times, s.Parts[1].Plans[0].Times = []float64{540, 1}, []float64{720, 1}
	s, err := s.WithKinds([]shop.Kind{{Name: "Mill", Machines: []string{"M1", "M2"}}})
	must(t, err)
	rules.WithinCapacity, rules.Cells = true, 2
	return solve(t, Document{Shop: s, Settings: solver.Settings{Rules: rules}})
}

func TestTheMostUseIsSavedWithItsProof(t *testing.T) {
	d := twoMills(t, layout.Rules{MostUse: 0.5})
	d.Scenarios = []layout.Scenario{{Name: "Kept", Layout: d.Layout}}
	data := encode(t, d, nil)
	expectDocument(t, data, d)
	if got := decode(t, data).Standing(); !got.Best || !strings.Contains(got.Limits, "at most 6 hours above 50% use") {
		t.Errorf("%+v", got)
	}
	d.Solved.Merit.Overuse = 5
	if got := d.Standing(); got.Best || got.Verdict != "Machines fuller than need be" {
		t.Errorf("%+v", got)
	}
}

func TestRulesOnRealMachinesAreSavedWithTheirProof(t *testing.T) {
	d := twoMills(t, layout.Rules{Named: []layout.MachineRule{
		{Relation: layout.Pinned, Names: []string{"M2"}, Cell: 1},
		{Relation: layout.Together, Names: []string{"M1", "M4"}},
		{Relation: layout.Apart, Names: []string{"M2", "M4"}},
	}})
	data := encode(t, d, nil)
	expectDocument(t, data, d)
	if !decode(t, data).Standing().Best {
		t.Error("the proof is lost")
	}
	row, _ := recordOf(t, data, "Apart")
	if other := decode(t, edited(t, data, typed(settingsSheet, cellName(3, row), "M1"))); other.Solved.ScoreProven {
		t.Error("the proof outlasts a change of the rule")
	}
	d.Settings.Rules.Named[0].Cell, d.Solved = 0, nil // a lock that the layout does not keep has no tick
	expectDocument(t, encode(t, d, nil), d)
}
