package kinds_test

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/kinds"
	"cellwright/solver/shop"
)

// doing is named, for machines written as "name:operation", each with twenty rows of its operation.
func doing(machines ...string) *shop.Shop {
	names, operations := make([]string, len(machines)), make([]string, len(machines))
	for at, machine := range machines {
		names[at], operations[at], _ = strings.Cut(machine, ":")
	}
	s := named(strings.Join(names, ","))
	for at, operation := range operations {
		if operation != "" {
			s.Machines[at].Operations = []shop.Operation{{Name: operation, Rows: 20}}
		}
	}
	return s
}

func TestOperationsOutweighNames(t *testing.T) {
	for _, test := range []struct {
		machines []string
		want     string
	}{
		{[]string{"Grinder 1:Grind", "Grinder 2:Grind", "Grinder 3:Turn", "Lathe 1:Turn", "Lathe 2:Turn"},
			"Grind=Grinder 1,Grinder 2; Turn=Grinder 3,Lathe 1,Lathe 2"},
		{[]string{"Machine 1 - Saw:Sawing - Machine 1", "Machine 2 - Drill:Sawing - Machine 2"}, "Sawing=Machine 1 - Saw,Machine 2 - Drill"},
		{[]string{"Alba:Print on Alba", "Borea:Print on Borea"}, "Print=Alba,Borea"},
		{[]string{"Grinder 1:Round grinding", "Grinder 2:Flat grinding", "Grinder 3"}, ""},
		{[]string{"Lathe 1:Turn", "Lathe 2"}, "Lathe=Lathe 1,Lathe 2"},
		{[]string{"Lathe 1:Turn", "Lathe 2:Production"}, "Lathe=Lathe 1,Lathe 2"},
		{[]string{"Lathe 1:A", "Lathe 2:0020"}, "Lathe=Lathe 1,Lathe 2"},
		{[]string{"Lathe:Machining", "Mill:Machining"}, ""},
		{[]string{"Lathe:Pack for shipping", "Mill:Pack for shipping"}, ""},
		{[]string{"Lathe:Werken", "Mill:Werken", "Saw:Werken", "Drill:Werken", "Hone:Werken"}, ""},
		{[]string{"Press 63 t:Stamp", "Press 400 t:Stamp"}, ""},
	} {
		if got := describe(doing(test.machines...)); got != test.want {
			t.Errorf("%q: got %q, want %q", test.machines, got, test.want)
		}
	}
}

func TestAFalseTwinIsNamedInTheReasons(t *testing.T) {
	got := kinds.Suggest(doing("Grinder 1:Grind", "Grinder 2:Grind", "Lathe 1:Turn", "Lathe 2:Turn", "Grinder 3:Turn"))
	if len(got) != 2 || !strings.HasSuffix(got[0].Reason, "Grinder 3 has a similar name, but the table does not show it doing that work.") ||
		!strings.HasSuffix(got[1].Reason, `mostly "Turn". That goes for Grinder 3 too, whatever its name.`) {
		t.Errorf("%q", got)
	}
}

func TestOrdersShowWhetherMachinesOfOneOperationAreAlike(t *testing.T) {
	part := func(steps []int, orders ...[]int) shop.Part {
		plan := shop.Plan{Steps: steps}
		for _, order := range orders {
			plan.Orders = append(plan.Orders, shop.Order{Count: 2, Steps: order})
		}
		return shop.Part{Plans: []shop.Plan{plan}}
	}
	both, first, second := []int{0, 1}, []int{0}, []int{1}
	for name, test := range map[string]struct {
		parts []shop.Part
		want  string
	}{
		"either takes an order":  {[]shop.Part{part(both, first, second)}, "Print=Alba,Borea"},
		"each keeps its parts":   {[]shop.Part{part(first, first), part(second, first)}, ""},
		"one follows the other":  {[]shop.Part{part(both, both)}, ""},
		"so it does in routings": {[]shop.Part{part(both)}, ""},
	} {
		s := doing("Alba:Print", "Borea:Print")
		s.Parts = slices.Repeat(test.parts, 12)
		if got := describe(s); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestStepsThatAreNoMachine(t *testing.T) {
	const supplier, office = "that a supplier does", "office work"
	for machine, reason := range map[string]string{
		"Subcontract Plating": supplier, "Fremdbearbeitung": supplier, "外协": supplier, "Acme:Outside processing": supplier,
		"CNC Programming": office, "Programmierung": office,
		"External grinder": "", "Outside diameter grinder": "", "Programmable press": "",
	} {
		if got := describeServices(doing(machine)); !strings.Contains(got, reason) || (got == "") != (reason == "") {
			t.Errorf("%s: got %q, want %q", machine, got, reason)
		}
	}
}

func TestAStepThatNeverHasHoursIsNoMachine(t *testing.T) {
	s := withStep("%s 11", 3)
	s.Machines[0].Name = "Final inspection"
	for _, part := range s.Parts {
		part.Plans[0].Times = []float64{1, 1, 0}[:len(part.Plans[0].Steps)]
	}
	got := describeServices(s)
	if !strings.HasPrefix(got, "Final inspection: Its name suggests") || !strings.Contains(got, "M11: It has no hours") || strings.Count(got, ":") != 2 {
		t.Error(got)
	}
}
