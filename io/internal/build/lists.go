package build

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

func listedMachines(tables []*mapping.Mapping) []string {
	var names []string
	for _, list := range tables {
		if !onlyMeasures(list) {
			names = slices.AppendSeq(names, textsIn(list, list.With(mapping.Machine)))
		}
	}
	return names
}

// onlyMeasures tells a list that has nothing but footprints, places, costs to move, loads or lots.
// It may well cover the whole plant, so it adds no machine, and its other parts need no warning.
func onlyMeasures(list *mapping.Mapping) bool {
	facts := []mapping.Role{mapping.Copies, mapping.Capacity, mapping.Department, mapping.Kind, mapping.Demand}
	measures := []mapping.Role{mapping.Width, mapping.X, mapping.MoveCost, mapping.Load, mapping.Lot}
	return !slices.ContainsFunc(facts, list.Uses) && slices.ContainsFunc(measures, list.Uses)
}

// readList reads the facts in a list of machines, or the demand in a list of parts.
func readList(list *cells, s *draft.Shop) {
	if machines := list.table.First(mapping.Machine); machines != nil {
		readMachineList(list, machines, s)
	} else {
		readPartList(list, list.table.First(mapping.Part), s)
	}
}

// entries lists the rows that have a sound name in the key column.
func entries(list *cells, key *profile.Column) []table.Row {
	return lists.Filter(list.table.Body(), func(row table.Row) bool {
		name := key.In(row)
		isEntry := !name.Blank() && !list.table.RepeatsHeader(row) && !regions.IsTotal(name.Text)
		return isEntry && list.usable(row, name, notation.AnyName)
	})
}

func readMachineList(list *cells, key *profile.Column, s *draft.Shop) {
	facts, copies := newMachineFacts(list), list.table.First(mapping.Copies)
	for _, row := range entries(list, key) {
		name := key.In(row).Text
		if _, visited := s.FindMachine(name); !visited {
			if copies.In(row).Text == "0" {
				continue
			}
			list.log.Name("Machines that are listed, but that no route visits: %s. Check their spelling.", name)
			if onlyMeasures(list.table) || len(s.Machines) >= draft.MaxMachines {
				continue
			}
		}
		machine := s.Machine(name)
		s.Machines[machine].Listed = true
		facts.read(row, &s.Machines[machine])
	}
}

// listsOrders tells a list with a row for each order or delivery from one that repeats a part's demand.
func listsOrders(m *mapping.Mapping, part *profile.Column) bool {
	quantity := m.First(mapping.Demand)
	isDated := m.Find(func(c *profile.Column) bool { return c.Content() == profile.Dates }) != nil
	return quantity != nil && !quantity.Is(vocabulary.Demand) && quantity.VariesWithin(part) && (isDated || m.Has(vocabulary.Order))
}

func readPartList(list *cells, key *profile.Column, s *draft.Shop) {
	demands, order := newDemands(list), list.table.Find(func(c *profile.Column) bool { return c.Says(vocabulary.Order) && !c.Empty() })
	if listsOrders(list.table, key) {
		demands.ofOrders = true
		list.log.Add(list.table.Say("The table lists orders, so each part's demand is the sum of its %s.", demands.column.Label()))
	}
	for _, row := range entries(list, key) {
		name := key.In(row)
		if part, found := s.FindPart(name.Text); found {
			demands.read(row, &s.Parts[part], cmp.Or(order.In(row).Text, strconv.Itoa(row.Number)))
		} else if !onlyMeasures(list.table) {
			list.log.Example("Parts with a demand but no routing were left out: %s.",
				fmt.Sprintf("%s (%s)", phrase.Quote(name.Text), list.address(row, name)))
		}
	}
}
