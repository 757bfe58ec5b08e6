package main

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// ruleFlags add shop rules. A rule binds machine types, so a real machine stands for its kind until the cells are formed.
type ruleFlags struct {
	pins, together, apart, fixed, forbidden []string
	// wishes has the real machines that the rules name.
	wishes []wish
}

// wish asks for one real machine of a kind in some cell.
type wish struct {
	name    string
	machine int
	suits   func(index int, cell layout.Cell) bool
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
		rules.Pins = append(rules.Pins, layout.Pin{Machine: n.machine("pin", name), Cell: cell})
		f.wishFor(n, name, func(index int, _ layout.Cell) bool { return index == cell })
	}
	for _, list := range f.together {
		group := n.group("together", list)
		rules.Together = append(rules.Together, group)
		for _, name := range n.split(list) {
			f.wishFor(n, name, func(_ int, cell layout.Cell) bool { return lists.Overlap(group, cell.Machines) == len(group) })
		}
	}
	for _, list := range f.apart {
		rules.Apart = append(rules.Apart, n.group("apart", list))
	}
	for _, pair := range f.fixed {
		rules.FixedPlans = append(rules.FixedPlans, n.plan("fix-plan", pair))
	}
	for _, pair := range f.forbidden {
		rules.ForbiddenPlans = append(rules.ForbiddenPlans, n.plan("forbid-plan", pair))
	}
	return n.err
}

func (f *ruleFlags) wishFor(n *namer, name string, suits func(int, layout.Cell) bool) {
	if member := n.member(name); member != shop.NoMember {
		machine, _ := n.shop.FindMember(name)
		f.wishes = append(f.wishes, wish{n.shop.Machines[machine].Members[member].Name, machine, suits})
	}
}

// seat puts the real machines that the rules name where they belong, by exchanging them with others of their kind.
func (f *ruleFlags) seat(s *shop.Shop, l layout.Layout) (seated layout.Layout, warnings []string) {
	if len(f.wishes) == 0 {
		return l, nil
	}
	stations := layout.Stations(s, l)
	settled := make([]bool, len(stations))
	for _, w := range f.wishes {
		suits := func(station layout.Station) bool {
			if station.Cell == layout.NoCell {
				return station.Machine == w.machine && w.suits(layout.NoCell, layout.Cell{})
			}
			return station.Machine == w.machine && w.suits(station.Cell, l.Cells[station.Cell])
		}
		from := slices.IndexFunc(stations, func(station layout.Station) bool { return station.Name == w.name })
		to := from
		for at := 0; at < len(stations) && !suits(stations[to]); at++ {
			if !settled[at] && !settled[from] {
				to = at
			}
		}
		if !suits(stations[to]) {
			warnings = append(warnings, phrase.Say("%s does not stand where its rule asks, since another %s has that place.",
				w.name, s.Machines[w.machine].Name))
			continue
		}
		stations[from].Copy, stations[to].Copy, settled[to] = stations[to].Copy, stations[from].Copy, true
	}
	seated = l.Clone()
	for cell := range seated.Cells {
		seated.Cells[cell].Members = nil
	}
	for _, station := range stations {
		if station.Cell != layout.NoCell && station.Member != shop.NoMember {
			seated.Cells[station.Cell].Members = append(seated.Cells[station.Cell].Members, station.Name)
		}
	}
	return seated, warnings
}
