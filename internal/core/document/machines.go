package document

import (
	"reflect"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// RealMachines lists the shop's machines as they are without kinds.
func RealMachines(s *shop.Shop) []shop.Machine {
	split, _ := s.WithKinds(nil) // only kinds can be wrong
	return slices.Clone(split.Machines)
}

// SetMachines sets the copies, capacities and sharing of the RealMachines, and groups them into exactly these kinds.
// Each real machine stays where it stands.
func SetMachines(label string, machines []shop.Machine, grouped []shop.Kind) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		split, _ := s.Shop.WithKinds(nil)
		if len(machines) != len(split.Machines) {
			return errLayoutChanged
		}
		next, err := split.WithMachines(machines).WithKinds(grouped)
		if err != nil || reflect.DeepEqual(next.Machines, s.Shop.Machines) {
			return err
		}
		return regroup(s, next)
	}}
}

// TakeShop puts in a shop that has the same parts and real machines, in other kinds or with other services.
func TakeShop(label string, next *shop.Shop) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error { return regroup(s, next) }}
}

// MergeKind makes some machine types one kind.
func MergeKind(state State, name string, types []int) Edit {
	kind := shop.Kind{Name: name}
	for _, machine := range types {
		kind.Machines = append(kind.Machines, RealNames(state.Shop.Machines[machine])...)
	}
	return SetMachines(phrase.Say("Make the kind %s", name), RealMachines(state.Shop), kinds.Merge(state.Shop.Kinds(), kind))
}

// SplitKind makes each machine of a kind a type of its own.
func SplitKind(state State, machine int) Edit {
	name := state.Shop.Machines[machine].Name
	others := slices.DeleteFunc(state.Shop.Kinds(), func(kind shop.Kind) bool { return kind.Name == name })
	return SetMachines(phrase.Say("Split the kind %s", name), RealMachines(state.Shop), others)
}

// RealNames names the machines of a kind, or else the type itself.
func RealNames(machine shop.Machine) []string {
	if len(machine.Members) == 0 {
		return []string{machine.Name}
	}
	return lists.Map(machine.Members, machineName)
}

// regroup carries the layout, the scenarios and the rules over to the next shop.
func regroup(s *State, next *shop.Shop) error {
	if reflect.DeepEqual(next.Kinds(), s.Shop.Kinds()) && len(next.Machines) == len(s.Shop.Machines) {
		return changeMachines(s, next, s.Shop)
	}
	earlier, carry := s.Shop, layout.Regrouping{From: s.Shop, To: next}
	s.Settings.Rules = carry.Rules(s.Settings.Rules, s.Layout)
	s.Layout = carry.Layout(s.Layout)
	for at := range s.Scenarios {
		s.Scenarios[at].Layout = carry.Layout(s.Scenarios[at].Layout)
	}
	s.Solved = nil // its figures counted other types
	return changeMachines(s, next, earlier)
}

// changeMachines puts in a shop whose machines the layout and the rules are numbered by. Rules that name a shared service go.
func changeMachines(s *State, next, earlier *shop.Shop) error {
	s.Shop = next
	inCell := func(at layout.Placement) bool { return at.Cell != layout.NoCell }
	if !slices.ContainsFunc(study.Ungrouped(next).Parts, inCell) {
		return phrase.Errorf("That would leave no machine for the cells. Share fewer machines.")
	}
	s.Settings.Rules = renumbering(func(machine int) int {
		if next.Machines[machine].Shared {
			return gone
		}
		return machine
	}).rules(s.Settings.Rules)
	followData(s, earlier)
	var newcomers []int
	for index, machine := range next.Machines {
		was, found := earlier.FindMachine(machine.Name)
		if !machine.Shared && (!found || earlier.Machines[was].Shared) {
			newcomers = append(newcomers, index)
		}
	}
	placeNeeded(s, newcomers)
	return nil
}

// typesEdit changes machine types in place, and keeps the kinds.
func typesEdit(label phrase.Text, change func(machines []shop.Machine)) Edit {
	return Edit{Label: label.String(), setsRules: true, change: func(s *State) error {
		machines := slices.Clone(s.Shop.Machines)
		change(machines)
		if reflect.DeepEqual(machines, s.Shop.Machines) {
			return nil
		}
		return changeMachines(s, s.Shop.WithMachines(machines), s.Shop)
	}}
}

// SetShared makes machine types shared services, or brings them back into the cells.
func SetShared(types []int, shared bool) Edit {
	return typesEdit("Change the shared services", func(machines []shop.Machine) {
		for _, index := range types {
			machine := &machines[index]
			machine.Shared, machine.Members = shared, slices.Clone(machine.Members)
			for at := range machine.Members {
				machine.Members[at].Shared = shared
			}
		}
	})
}

// SetCapacity sets the hours of each copy of a machine type; 0 for unknown.
func SetCapacity(machine int, hours float64) Edit {
	return typesEdit("Change a capacity", func(machines []shop.Machine) {
		machines[machine] = machines[machine].WithCapacity(hours)
	})
}

// SetTimeUnit says what the operation times were meant in.
func SetTimeUnit(unit shop.TimeUnit) Edit {
	return Edit{Label: phrase.Say("Change the time unit"), change: func(s *State) error {
		if s.Shop.TimeUnit != unit {
			s.Shop = s.Shop.WithMachines(s.Shop.Machines)
			s.Shop.TimeUnit = unit
		}
		return nil
	}}
}
