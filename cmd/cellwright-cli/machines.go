package main

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/solver/shop"
)

// machineFlags change the shop's machines: their kinds, their copies, and which are shared services.
type machineFlags struct {
	choice                  string
	kinds, copies, excluded []string
}

func (f *machineFlags) register(flags *pflag.FlagSet) {
	flags.StringArrayVar(&f.kinds, "kind", nil, phrase.Say("`KIND=A,B`: the machines are copies of one type; repeatable"))
	flags.StringVar(&f.choice, "kinds", "", phrase.Say("`auto` takes the kinds that names and routes suggest; none splits those of the file"))
	flags.StringArrayVar(&f.copies, "copies", nil, phrase.Say("copies of machine types, as `MACHINE=N,...`"))
	flags.StringArrayVar(&f.excluded, "exclude", nil,
		phrase.Say("the `MACHINE` is a shared service, outside the cells and the figures; repeatable"))
}

func (f *machineFlags) check() error {
	if f.choice != "" && f.choice != "auto" && f.choice != "none" {
		return wrongCall{phrase.Errorf("--kinds takes auto or none, not %q. To name a kind, use --kind KIND=A,B.", f.choice)}
	}
	for _, kind := range f.kinds {
		name, list, _ := strings.Cut(kind, "=")
		if strings.TrimSpace(name) == "" || strings.TrimSpace(list) == "" {
			return wrongCall{phrase.Errorf("--kind takes KIND=A,B, such as \"Lathe=Lathe 4,Lathe 9\", not %q.", kind)}
		}
	}
	return nil
}

// apply tells of each suggested kind that it takes.
func (f *machineFlags) apply(plan *document.State, c console) error {
	s, suggestions, err := f.withKinds(plan.Shop)
	if err == nil {
		s, err = f.withServices(s)
	}
	if err == nil {
		s, err = f.withCopies(s)
	}
	if err != nil || reflect.DeepEqual(s.Machines, plan.Shop.Machines) {
		return err
	}
	for _, suggestion := range suggestions {
		if at, kept := s.FindMachine(suggestion.Name); kept && len(s.Machines[at].Members) == len(suggestion.Machines) {
			c.say(phrase.Say("Kind %q: %s. %s", suggestion.Name, phrase.List(suggestion.Machines), suggestion.Reason))
		}
	}
	*plan, err = document.TakeShop("", s).On(*plan)
	return err
}

func (f *machineFlags) withKinds(s *shop.Shop) (*shop.Shop, []kinds.Suggestion, error) {
	if f.choice == "" && len(f.kinds) == 0 {
		return s, nil, nil
	}
	wanted := s.Kinds()
	if f.choice == "none" {
		wanted = nil
	}
	n := namer{shop: s}
	for _, given := range f.kinds {
		name, list, _ := strings.Cut(given, "=")
		wanted = kinds.Merge(wanted, shop.Kind{Name: strings.TrimSpace(name), Machines: n.realMachines("kind", list)})
	}
	if n.err != nil {
		return nil, nil, n.err
	}
	s, err := s.WithKinds(wanted)
	if err != nil || f.choice != "auto" {
		return s, nil, err
	}
	suggestions := kinds.Suggest(s)
	s, err = s.WithKinds(kinds.Merge(wanted, kinds.Of(suggestions)...))
	return s, suggestions, err
}

// withServices takes a real machine out of its kind where the others stay in the cells.
func (f *machineFlags) withServices(s *shop.Shop) (*shop.Shop, error) {
	n := namer{shop: s}
	var shared []string
	for _, list := range f.excluded {
		shared = append(shared, n.realMachines("exclude", list)...)
	}
	if n.err != nil || len(shared) == 0 {
		return s, n.err
	}
	single, _ := s.WithKinds(nil) // only kinds can be wrong
	single = single.WithMachines(slices.Clone(single.Machines))
	for at, machine := range single.Machines {
		single.Machines[at].Shared = machine.Shared || slices.Contains(shared, machine.Name)
	}
	var kept []shop.Kind
	for _, kind := range s.Kinds() {
		others := slices.DeleteFunc(slices.Clone(kind.Machines), func(name string) bool { return slices.Contains(shared, name) })
		if len(others) == 0 || len(others) == len(kind.Machines) {
			kept = append(kept, kind)
		} else if len(others) > 1 {
			kept = append(kept, shop.Kind{Name: kind.Name, Machines: others})
		}
	}
	return single.WithKinds(kept)
}

func (f *machineFlags) withCopies(s *shop.Shop) (*shop.Shop, error) {
	s = s.WithMachines(slices.Clone(s.Machines))
	n := namer{shop: s}
	for _, list := range f.copies {
		for _, pair := range splitPairs(list) {
			name, copies := n.nameAndNumber("copies", pair)
			at := n.machine("copies", name)
			if n.err != nil {
				return s, n.err
			}
			machine := &s.Machines[at]
			if member := n.member(name); member != shop.NoMember {
				machine.Members = slices.Clone(machine.Members)
				machine.Copies += copies - machine.Members[member].Copies
				machine.Members[member].Copies = copies
				continue
			}
			machine.Copies = copies
			if copies < lists.Sum(machine.Members, func(member shop.Machine) int { return member.Copies }) {
				return s, errors.New(phrase.Plural(copies,
					"--copies: the kind %q has more than # real machine. Take some out of it with --kind.",
					"--copies: the kind %q has more than # real machines. Take some out of it with --kind.", machine.Name))
			}
		}
	}
	return s, nil
}
