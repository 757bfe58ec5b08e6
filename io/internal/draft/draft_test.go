package draft

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/io/internal/notes"
)

func TestOperationsAreSortedAndTheirChoicesExpanded(t *testing.T) {
	s := New(&notes.Log{})
	s.Parts = []Part{{Name: "A", Plans: []Plan{{Name: "p"}}}}
	plan := &s.Parts[0].Plans[0]
	for _, row := range [][2]string{{"20", "Mill"}, {"9", "Saw"}, {"20", "Jet"}, {"9", "saw"}} {
		s.Add(plan, Operation{Step: row[0], Machines: []int{s.Machine(row[1])}})
	}
	s.SortSteps(Choices)
	built, err := s.Finish()
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, plan := range built.Parts[0].Plans {
		got = append(got, fmt.Sprint(plan.Name, plan.Steps))
	}
	if !slices.Equal(got, []string{"p.1[1 0]", "p.2[1 2]"}) || len(built.Machines) != 3 {
		t.Errorf("%v on %v", got, built.Machines)
	}
}

func TestReportsAreFoldedInTheirUsualOrder(t *testing.T) {
	s := New(&notes.Log{})
	report := func(order, machine string, day, time float64) Operation {
		return Operation{Order: order, Machines: []int{s.Machine(machine)}, Day: day, Time: time, HasTime: true}
	}
	reports := []Operation{report("1", "Mill", 2, 30), report("1", "Saw", 1, 10), report("2", "Saw", 3, 30), report("2", "Mill", 4, 50)}
	s.Parts = []Part{{Name: "A", Demand: 10, HasDemand: true, Plans: []Plan{{Operations: reports}}}}
	s.FoldReports(Reporting{TimesAreTotals: true, TimesAddUp: true})
	built, err := s.Finish()
	if err != nil {
		t.Fatal(err)
	}
	if plan := built.Parts[0].Plans[0]; !slices.Equal(plan.Steps, []int{1, 0}) || !slices.Equal(plan.Times, []float64{4, 8}) {
		t.Errorf("%+v", plan)
	}
}

func TestPlansThatShareABlockKeepTheirOwnOperations(t *testing.T) {
	s, random := New(&notes.Log{}), rand.New(rand.NewPCG(1, 1))
	plans, want := make([]Plan, 300), make([][]float64, 300)
	for run := range 600 {
		at := random.IntN(len(plans))
		for step := range random.IntN(40) {
			time := float64(100*run + step)
			s.Add(&plans[at], Operation{Time: time})
			want[at] = append(want[at], time)
		}
	}
	for at, plan := range plans {
		if !slices.EqualFunc(plan.Operations, want[at], func(op Operation, time float64) bool { return op.Time == time }) {
			t.Fatalf("plan %d has %v, want the times %v", at, plan.Operations, want[at])
		}
	}
}
