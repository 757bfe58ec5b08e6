package assign_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func TestThePapersCellsGiveTable2AndFigure5(t *testing.T) {
	s := samples.Paper().Shop
	p := problem.New(s, layout.Rules{MaxSize: 4}, problem.ForPaper)
	cells := [][]int{{0, 2, 5}, {1, 2, 3}, {2, 3, 4, 6}}
	choices, classes := assign.ByPaper(p, cells)
	table2 := []assign.PartClass{{Exceptional: true, SeveralCells: true, SeveralPlans: true}, {SeveralCells: true, SeveralPlans: true}, {}}
	if !slices.Equal(classes[:3], table2) {
		t.Errorf("parts 1 to 3 are %+v", classes[:3])
	}
	solution, _ := assign.ReassignMachines(p, p.Solution(cells, choices))
	l := p.Layout(solution)
	for cell, want := range []string{"1b 6b 8c 13a", "3a 4a 9b 10a 12c 14a 15b", "2a 5c 7b 11d"} {
		var family []string
		for _, part := range l.Families()[cell] {
			family = append(family, s.Parts[part].Name+s.Parts[part].Plans[l.Parts[part].Plan].Name)
		}
		if got := strings.Join(family, " "); got != want {
			t.Errorf("family %d is %s, want %s", cell+1, got, want)
		}
	}
	if got := layout.Evaluate(
		s,
		l,
	).Score; got != (layout.Score{Operations: 52, Exceptions: 8, Voids: 5}) ||
		!reflect.DeepEqual(solution.Cells, cells) {
		t.Errorf("score %+v with the cells %v", got, solution.Cells)
	}
}

func TestTieBreaking(t *testing.T) {
	// Machine 1 has a copy in each cell. Only the last part's choice is checked.
	for name, test := range map[string]struct {
		cells  [][]int
		routes []string
		want   layout.Placement
	}{
		"type II SNEP: most operations": {[][]int{{0, 1, 2}, {0, 3}}, []string{"4", "2 | 2 3"}, layout.Placement{Cell: 0, Plan: 1}},
		"type II WEP: most operations":  {[][]int{{0, 1, 2}, {3, 4, 5}}, []string{"6", "1 2 4 | 1 2 3 5"}, layout.Placement{Cell: 0, Plan: 1}},
		"2: fewest voids":               {[][]int{{0, 1, 2}, {0, 3}}, []string{"4", "1"}, layout.Placement{Cell: 1}},
		"4: fewest ones so far":         {[][]int{{0, 1}, {0, 2}}, []string{"1 2", "3", "1"}, layout.Placement{Cell: 1}},
		"5: fewest parts so far":        {[][]int{{0, 1}, {0, 2}}, []string{"2", "2", "1 3", "1"}, layout.Placement{Cell: 1}},
		"6: most operations":            {[][]int{{0, 1}, {2, 3, 4}}, []string{"1 2 | 3 4 5"}, layout.Placement{Cell: 1, Plan: 1}},
		"smallest-numbered cell":        {[][]int{{0, 1}, {0, 2}}, []string{"2", "3", "1"}, layout.Placement{Cell: 0}},
	} {
		p := problem.New(shopgen.FromRoutes(test.routes...), layout.Rules{}, problem.ForPaper)
		choices, _ := assign.ByPaper(p, test.cells)
		if got := p.Layout(p.Solution(test.cells, choices)).Parts[len(test.routes)-1]; got != test.want {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestEachMachineType(t *testing.T) {
	// Machine 1 stands in the first cell. Each part belongs to the cell of its last machine.
	cells := [][]int{{0, 1}, {2}, {3}}
	for name, test := range map[string]struct {
		routes  []string
		maxSize int
		want    assign.Finding
	}{
		"absolute RM is taken out":      {[]string{"2", "3", "4"}, 3, assign.Finding{Class: assign.AbsoluteRM, Cell: layout.NoCell, Moved: true}},
		"type I RM goes to its users":   {[]string{"2", "3", "1 4"}, 3, assign.Finding{Class: assign.RM1, Cell: 2, Moved: true}},
		"type II RM: fewest ones":       {[]string{"2", "1 3", "3", "1 4"}, 3, assign.Finding{Class: assign.RM2, Cell: 2, Moved: true}},
		"type I EM goes to most users":  {[]string{"1 2", "1 3", "1 3", "4"}, 3, assign.Finding{Class: assign.EM1, Cell: 1, Moved: true}},
		"type II EM: fewest ones":       {[]string{"1 2", "2", "1 3", "4"}, 3, assign.Finding{Class: assign.EM2, Cell: 1, Moved: true}},
		"a full cell is not overfilled": {[]string{"2", "3", "1 4"}, 1, assign.Finding{Class: assign.RM1, Cell: 0}},
		"efficacy is not lowered":       {[]string{"1 2", "1 3", "1 3", "3", "3", "3", "3", "4"}, 3, assign.Finding{Class: assign.EM1, Cell: 0}},
	} {
		p := problem.New(shopgen.FromRoutes(test.routes...), layout.Rules{MaxSize: test.maxSize}, problem.ForPaper)
		var choices []problem.Choice
		for index, plan := range p.Plans {
			choices = append(choices, problem.Choice{Plan: int32(index), Cell: plan.Route[len(plan.Route)-1] - 1})
		}
		before := p.Solution(cells, choices)
		after, findings := assign.ReassignMachines(p, before)
		if !slices.Equal(findings, []assign.Finding{test.want}) || before.Beats(after) {
			t.Errorf("%s: findings %+v, cells %v", name, findings, after.Cells)
		}
	}
}

func TestTheLastMachineOfACellStays(t *testing.T) {
	p := problem.New(shopgen.FromRoutes("1 2", "2"), layout.Rules{MaxSize: 2}, problem.ForPaper)
	after, findings := assign.ReassignMachines(p, p.Solution([][]int{{0}, {1}}, []problem.Choice{{Plan: 0, Cell: 1}, {Plan: 1, Cell: 1}}))
	if len(after.Cells[0]) != 1 || findings[0].Class != assign.RM1 {
		t.Errorf("cells %v, findings %+v", after.Cells, findings)
	}
}
