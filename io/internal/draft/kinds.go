package draft

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/solver/shop"
)

// SetKind puts a machine under a kind. It reports false, and changes nothing, if the machine has another.
func (m *Machine) SetKind(name string) bool {
	if m.kind == "" {
		m.kind = tidy(name)
	}
	return m.kind == name || shop.NameKey(m.kind) == shop.NameKey(tidy(name))
}

// kinds lists those of several machines. A machine that is alone of its kind keeps its own name, unless it isOneOfASeries.
func (s *Shop) kinds() []shop.Kind {
	var kinds []shop.Kind
	places := map[string]int{}
	for _, machine := range s.Machines {
		if machine.kind == "" {
			continue
		}
		key := shop.NameKey(machine.kind)
		if _, seen := places[key]; !seen {
			places[key], kinds = len(kinds), append(kinds, shop.Kind{Name: machine.kind})
		}
		kinds[places[key]].Machines = append(kinds[places[key]].Machines, machine.Name)
	}
	return slices.DeleteFunc(kinds, func(kind shop.Kind) bool { return len(kind.Machines) < 2 && !s.isOneOfASeries(kind) })
}

// isOneOfASeries reports whether a kind's only machine has its name with a number, as Lathe 2 does. Its twins may just
// have had no work in this table. The type keeps the kind's name, so that it is called the same in another period's.
func (s *Shop) isOneOfASeries(kind shop.Kind) bool {
	key := shop.NameKey(kind.Name)
	number, hasName := strings.CutPrefix(shop.NameKey(kind.Machines[0]), key)
	if _, err := strconv.Atoi(strings.TrimSpace(number)); !hasName || err != nil {
		return false
	}
	return !slices.ContainsFunc(s.Machines, func(machine Machine) bool { return shop.NameKey(machine.Name) == key })
}
