package study_test

import (
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func TestAPartIsToldByItsOrders(t *testing.T) {
	s := shopgen.FromRoutes("1 2 2 3")
	s.Parts[0].Demand, s.Parts[0].HasDemand = 100, true
	s.Parts[0].Plans[0].Orders = []shop.Order{
		{Count: 1, Pieces: 1, Steps: []int{0, 3}},
		{Count: 2, Pieces: 30, Steps: []int{0, 1}},
		{Count: 1, Pieces: 19, Steps: []int{0, 1, 2}},
		{Count: 1, Pieces: 20, Steps: []int{0}},
	}
	ways := study.TakenWays(s.Parts[0].Plans[0])
	if len(ways) != 3 || ways[0].Text(s) != "M1 > M2" || study.OrdersText(ways[0]) != "3 orders, 79 pieces" ||
		study.OrdersText(ways[2]) != "1 order, 1 piece" {
		t.Errorf("ways %v", ways)
	}
	l := layout.Layout{Cells: []layout.Cell{{Machines: []int{0, 1}}, {Machines: []int{2}}}, Parts: []layout.Placement{{}}}
	if got := study.Travellers(s, l, study.Lane{To: 1}); len(got) != 1 || got[0] != (study.Traveller{Moves: 1, Reaches: 2}) {
		t.Errorf("travellers %v", got)
	}
	rules := layout.Rules{Linked: true, Scoring: layout.Scoring{Weight: layout.ByDemand}}
	if got := study.NoCellText(s, l, rules); got != "20.0% of the pieces stay on one type of machine, and need no cell." {
		t.Error(got)
	}
	if got := study.SharesText(s, rules) + " " + study.FinishedNote(s, rules); got !=
		"Shares count each part by its demand. Work that stays on one type of machine is not counted." {
		t.Error(got)
	}
}
