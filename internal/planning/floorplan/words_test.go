package floorplan_test

import (
	"strings"
	"testing"

	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

func TestTheSummarySaysWhatIsSavedAndWhatItTakes(t *testing.T) {
	if got := line().Text(); got != "The parts travel 8 m, 67% less than today's 24 m. 1 of 3 machines must move." {
		t.Error(got)
	}
}

func TestALeadTimeIsSaidToNeedEveryCell(t *testing.T) {
	p := line().Plan
	if note := floorplan.UnbuiltNote(p); note != "" {
		t.Error(note)
	}
	p.Cells[0].Deferred = true
	if note := floorplan.UnbuiltNote(p); !strings.HasSuffix(note, "does not yet build A.") {
		t.Error(note)
	}
}

func TestFindings(t *testing.T) {
	type summary = floorplan.Summary
	departments := func(travel float64) func(*summary) {
		return func(s *summary) { s.Departments, s.HasDepartments = &floor.Departments{Travel: travel, Moves: 2}, true }
	}
	noDepartments := func(travel float64) func(*summary) {
		return func(s *summary) { s.Departments = &floor.Departments{Travel: travel, Moves: 2} }
	}
	for _, test := range []struct {
		change func(*summary)
		ending string
	}{
		{func(s *summary) { s.Today.Costs.Given, s.Cost = true, 1200 }, "1 of 3 machines must move, at a cost of 1,200."},
		{departments(7), "would save 71%, by moving 2 machines. So the saving is not owed to the cells."},
		{noDepartments(7), "the machines, without cells, would save 71%, by moving 2 machines. So the saving is not owed to the cells."},
		{noDepartments(24), "the machines, without cells, would save nothing worth a move. So the saving is owed to the cells and their routes."},
		{func(s *summary) { noDepartments(7)(s); s.Plan.Cells = nil }, "1 of 3 machines must move."},
		{departments(8.2), "So the saving is not owed to the cells."},
		{departments(12), "would save 50%, by moving 2 machines. So the cells and their routes save only the last 4 m."},
		{departments(24), "would save nothing worth a move. So the saving is owed to the cells and their routes."},
		{func(s *summary) { departments(7)(s); s.Plan.Cells[0].Deferred = true }, "2 machines. A is not built yet: its machines do not stand together."},
		{func(s *summary) { s.Travel, s.ToMove = 24, nil }, "24 m, as they do today. No machine must move. The plan is to change nothing."},
		{func(s *summary) { s.Travel = 23.8 }, "For travel alone, change nothing: the plan gains too little."},
		{func(s *summary) { s.Travel = 30 }, "25% more than today's 24 m. 1 of 3 machines must move. For travel alone, change nothing: today's floor is better."},
		{func(s *summary) { s.Travel, s.Today.Hall.Width = 30, 20 }, "but today's places do not all fit in this hall."},
		{func(s *summary) { s.TravelUnmoved, s.ToMove = 8, nil }, "No machine must move. The saving comes only from sending parts to other machines."},
		{func(s *summary) { s.TravelUnmoved = 18 }, "would save 25% with no move at all."},
		{func(s *summary) { s.TravelUnmoved = 8.1 }, "move nothing: sending parts to other machines saves nearly as much. " +
			"Merely sending parts to the plan's machines would save 66% with no move at all."},
		{func(s *summary) { s.Access.Unreachable = []floor.Target{{Name: "A"}, {Name: "Goods in"}} }, "No aisle of 3 m reaches A and Goods in."},
	} {
		s := line()
		test.change(&s)
		if got := s.Text(); !strings.HasSuffix(got, test.ending) {
			t.Errorf("%q does not end in %q", got, test.ending)
		}
	}
}
