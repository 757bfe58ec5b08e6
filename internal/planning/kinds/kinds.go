// Package kinds finds machines that seem to be copies of one type, such as "Lathe 4" and "Lathe 9", and shared services.
// A false merge sends parts to a machine that cannot make them, so where the evidence is thin it suggests nothing.
//
// Names give the first groups. Codes such as M1, sizes such as "Press 100", and stages that parts pass in turn give none.
// The operations that the table names then correct those groups. Two machines agree in the sum, over the operations, of the
// lesser of their shares. With 3 rows each, they are parted if they agree in under a quarter. With 5 rows each, they are
// joined if they agree in three quarters, unless their sizes differ or each keeps to its own parts.
//
// Last come the routes. Machines that no plan needs together are one kind if they are alternatives in four fifths of their
// choices, or take the same place in four or more routes that are otherwise equal and are three quarters of theirs.
package kinds

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// Suggestion is a kind, with the evidence for it in the planner's words.
type Suggestion struct {
	shop.Kind
	Reason string
}

// group is a suggestion by the index of each machine.
type group struct {
	name     string
	machines []int
	reason   string
}

// Suggest lists kinds among the machines that belong to none yet: first those that the names and the operations show,
// and then those that the routes show. A shared service is never of one kind with a machine of the cells.
func Suggest(s *shop.Shop) []Suggestion {
	works := lists.Map(s.Machines, workOf)
	groups := byWork(s, works, byName(s))
	groups = append(groups, byRoutes(s, works, groups)...)
	var suggestions []Suggestion
	for at, g := range groups {
		if !isFreeName(s, g, groups[:at]) {
			continue
		}
		suggestions = append(suggestions, Suggestion{Kind: shop.Kind{Name: g.name, Machines: study.MachineNames(s, g.machines)}, Reason: g.reason})
	}
	return suggestions
}

// isFreeName reports whether a group's name is that of no other machine, and of no earlier group.
func isFreeName(s *shop.Shop, g group, earlier []group) bool {
	if other, taken := s.FindMember(g.name); taken && !slices.Contains(g.machines, other) {
		return false
	}
	return !slices.ContainsFunc(earlier, func(other group) bool { return sameName(other.name, g.name) })
}

func nameByMachines(s *shop.Shop, machines []int) string {
	return strings.Join(study.MachineNames(s, machines), " / ")
}

// Of takes the kinds out of some suggestions.
func Of(suggestions []Suggestion) []shop.Kind {
	return lists.Map(suggestions, func(suggestion Suggestion) shop.Kind { return suggestion.Kind })
}

// Merge adds kinds to the present ones. A machine that is named again leaves its earlier kind,
// and kinds of one name become one.
func Merge(present []shop.Kind, more ...shop.Kind) []shop.Kind {
	merged := slices.Clone(present)
	for _, kind := range more {
		isNamed := func(machine string) bool {
			return slices.ContainsFunc(kind.Machines, func(other string) bool { return sameName(machine, other) })
		}
		for at := range merged {
			merged[at].Machines = slices.DeleteFunc(slices.Clone(merged[at].Machines), isNamed)
		}
		if at := slices.IndexFunc(merged, func(earlier shop.Kind) bool { return sameName(earlier.Name, kind.Name) }); at >= 0 {
			merged[at].Machines = append(merged[at].Machines, kind.Machines...)
		} else {
			merged = append(merged, kind)
		}
	}
	return slices.DeleteFunc(merged, func(kind shop.Kind) bool { return len(kind.Machines) == 0 })
}

func sameName(a, b string) bool {
	return shop.NameKey(a) == shop.NameKey(b)
}
