package kinds_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/shop"
)

func describeServices(s *shop.Shop) string {
	var lines []string
	for _, suggestion := range kinds.SuggestServices(s) {
		lines = append(lines, suggestion.Name+": "+suggestion.Reason)
	}
	return strings.Join(lines, " ")
}

// withStep has ten parts on ten machines. The first few also visit machine 11, where the format says.
func withStep(format string, parts int) *shop.Shop {
	routes := make([]string, 10)
	for at := range routes {
		routes[at] = fmt.Sprint(at+1, (at+1)%10+1)
		if at < parts {
			routes[at] = fmt.Sprintf(format, routes[at])
		}
	}
	return shopgen.FromRoutes(routes...)
}

func TestSuggestedServices(t *testing.T) {
	copies, named := withStep("11 %s", 7), withStep("%s 11", 6)
	copies.Machines[10].Copies, named.Machines[2].Name, named.Machines[3].Name = 3, "Verpackung", "Lagersitz drehen"
	small := shopgen.FromRoutes("1 2 5", "1 2 5", "3 4 5", "1 4 5", "3 6")
	small.Machines[4].Name = "半成品入库"
	for _, test := range []struct {
		name string
		shop *shop.Shop
		want string
	}{
		{"sample", samples.MachineShop().Shop, "Inspection: 100% of the parts visit it."},
		{"nearly all visit it", withStep("11 %s", 7), "M11: 70% of the parts visit it."},
		{"only most visit it", withStep("11 %s", 6), ""},
		{"most end with it", withStep("%s 11", 6), "M11: 60% of the parts end with it."},
		{"each cell can have a copy", copies, ""},
		{"a name", named, "Verpackung: Its name suggests packing or shipping, which is seldom part of a cell. " +
			"M11: 60% of the parts end with it."},
		{"a small shop", small, "半成品入库: 80% of the parts visit it."},
		{"a flow line", shopgen.FromRoutes(slices.Repeat([]string{"1 2 3 4 5 6 7 8"}, 12)...), ""},
		{"no parts", &shop.Shop{}, ""},
	} {
		if got := describeServices(test.shop); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}
