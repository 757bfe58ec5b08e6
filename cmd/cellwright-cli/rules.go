package main

import (
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// ruleFlags add shop rules.
type ruleFlags struct {
	pins, together, apart, fixed, forbidden []string
}

func (f *ruleFlags) register(flags *pflag.FlagSet) {
	flags.StringArrayVar(&f.pins, "pin", nil, phrase.Say("`MACHINE=N`: the machine stands in cell N, or with =remainder in none; repeatable"))
	flags.StringArrayVar(&f.together, "together", nil, phrase.Say("the machines `A,B` share a cell; repeatable"))
	flags.StringArrayVar(&f.apart, "apart", nil, phrase.Say("the machines `A,B` do not share a cell; repeatable"))
	flags.StringArrayVar(&f.fixed, "fix-plan", nil, phrase.Say("`PART=PLAN`: the part takes this plan; repeatable"))
	flags.StringArrayVar(&f.forbidden, "forbid-plan", nil, phrase.Say("`PART=PLAN`: the part does not take this plan; repeatable"))
}

func (f *ruleFlags) apply(s *shop.Shop, rules *layout.Rules) error {
	n := &namer{shop: s}
	for _, pair := range f.pins {
		name, cell := strings.TrimSuffix(pair, "=remainder"), layout.NoCell
		if name == pair {
			name, cell = n.nameAndNumber("pin", pair)
			cell--
		}
		n.machine("pin", name)
		*rules = rules.With(s, layout.MachineRule{Relation: layout.Pinned, Names: []string{name}, Cell: cell})
	}
	for _, list := range f.together {
		*rules = rules.With(s, layout.MachineRule{Relation: layout.Together, Names: n.group("together", list)})
	}
	for _, list := range f.apart {
		*rules = rules.With(s, layout.MachineRule{Relation: layout.Apart, Names: n.group("apart", list)})
	}
	for _, pair := range f.fixed {
		rules.FixedPlans = append(rules.FixedPlans, n.plan("fix-plan", pair))
	}
	for _, pair := range f.forbidden {
		rules.ForbiddenPlans = append(rules.ForbiddenPlans, n.plan("forbid-plan", pair))
	}
	return n.err
}
