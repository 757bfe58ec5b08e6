package layout_test

import (
	"slices"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
)

func TestAFamilyMustLinkItsCell(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "2 5 3", "3 4", "4")
	for _, c := range []struct {
		machines, family []int
		share            float64
		want             []string
	}{
		{machines: []int{0, 1, 2, 3}, family: []int{0, 1, 2, 3}},
		{machines: []int{0, 1, 3}, family: []int{0, 2, 3}, want: []string{"No part of Cell 1 links M4 to its other machines."}},
		{machines: []int{0, 1, 2}, family: []int{0, 2}, want: []string{"No part of Cell 1 links M3 to its other machines."}},
		{machines: []int{3}, family: []int{2}, want: []string{"Cell 1 has no machine type but M4; a linked cell has at least two."}},
		{machines: []int{2, 3}, family: []int{2, 3}, share: 0.3, want: []string{"Cell 1 has 25.0% of the parts; the least allowed is 30.0%."}},
	} {
		l := layout.Layout{Cells: []layout.Cell{{Name: "Cell 1", Machines: c.machines}}, Remainder: true}
		l.Parts = slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts))
		for _, part := range c.family {
			l.Parts[part].Cell = 0
		}
		faults := layout.Faults(s, l, layout.Rules{Remainder: true, Linked: true, MinShare: c.share})
		if got := lists.Map(faults, func(f layout.Fault) string { return f.Message }); !slices.Equal(got, c.want) {
			t.Errorf("%v with %v: %q", c.machines, c.family, got)
		}
	}
}
