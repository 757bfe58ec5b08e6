package draft

import (
	"slices"

	"cellwright/solver/shop"
)

// SetKind puts a machine under a kind. It reports false, and changes nothing, if the machine has another.
func (m *Machine) SetKind(name string) bool {
	if m.kind == "" {
		m.kind = tidy(name)
	}
	return m.kind == name || shop.NameKey(m.kind) == shop.NameKey(tidy(name))
}

// kinds lists those of several machines. A machine that is alone of its kind keeps its own name.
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
	return slices.DeleteFunc(kinds, func(kind shop.Kind) bool { return len(kind.Machines) < 2 })
}
