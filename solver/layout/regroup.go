package layout

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// Regrouping carries layouts and rules from a shop to what Shop.WithKinds has made of it.
type Regrouping struct{ From, To *shop.Shop }

// typeOf finds the new type of a copy. One that was added to a kind goes with the kind's first machine.
func (r Regrouping) typeOf(machine int, c shop.Copy) int {
	if c.Member == shop.NoMember {
		c = r.From.Machines[machine].Copy(0)
	}
	index, _ := r.To.FindMember(c.Name)
	return index
}

// Layout leaves each real machine where it stands. But where two in one cell have become one kind,
// the second leaves, unless capacity may call for it.
func (r Regrouping) Layout(l Layout) Layout {
	regrouped := l.Clone()
	for index := range regrouped.Cells {
		regrouped.Cells[index].Machines, regrouped.Cells[index].Members = nil, nil
	}
	for _, station := range Stations(r.From, l) {
		if station.Cell == NoCell {
			continue
		}
		cell, machine := &regrouped.Cells[station.Cell], r.typeOf(station.Machine, station.Copy)
		mayDouble := l.WithinCapacity && r.To.Machines[machine].Capacity > 0
		if mayDouble || !slices.Contains(cell.Machines, machine) {
			cell.Machines, cell.Members = append(cell.Machines, machine), append(cell.Members, station.Name)
		}
	}
	for index := range regrouped.Cells {
		slices.Sort(regrouped.Cells[index].Machines)
		if len(r.To.Kinds()) == 0 {
			regrouped.Cells[index].Members = nil
		}
	}
	return Named(r.To, regrouped)
}

// Rules follows the real machines of a layout of the earlier shop. A rule that comes to name only one type is dropped.
func (r Regrouping) Rules(rules Rules, l Layout) Rules {
	stations := Stations(r.From, l)
	standingIn := func(machine, cell int) int {
		at := slices.IndexFunc(stations, func(s Station) bool { return s.Machine == machine && s.Cell == cell })
		if at < 0 {
			return r.typeOf(machine, r.From.Machines[machine].Copy(0))
		}
		return r.typeOf(machine, stations[at].Copy)
	}
	regrouped := rules
	regrouped.Pins, regrouped.Together, regrouped.Apart, regrouped.Named = nil, nil, nil, nil
	for _, pin := range rules.Pins {
		regrouped.Pins = append(regrouped.Pins, Pin{Machine: standingIn(pin.Machine, pin.Cell), Cell: pin.Cell})
	}
	for _, group := range rules.Together {
		cell := slices.IndexFunc(l.Cells, func(cell Cell) bool { return lists.Overlap(group, cell.Machines) == len(group) })
		types := lists.Map(group, func(machine int) int { return standingIn(machine, cell) })
		regrouped.Together = appendGroup(regrouped.Together, types)
	}
	for _, group := range rules.Apart {
		regrouped.Apart = r.appendApart(regrouped.Apart, group)
	}
	for _, rule := range rules.Named {
		regrouped = r.withNamed(regrouped, rule, stations)
	}
	return regrouped.Tidied()
}

// appendApart keeps every machine of a kind apart from the group's others, but not from each other.
func (r Regrouping) appendApart(groups [][]int, group []int) [][]int {
	types := make([][]int, len(group))
	for at, machine := range group {
		kind := r.From.Machines[machine]
		typeOfCopy := func(index int) int { return r.typeOf(machine, kind.Copy(index)) }
		types[at] = lists.Distinct(lists.Map(lists.Indices(kind.Copies), typeOfCopy))
	}
	if all := slices.Concat(types...); len(all) == len(group) {
		return appendGroup(groups, all)
	}
	for at, ones := range types {
		for _, one := range ones {
			for _, other := range slices.Concat(types[at+1:]...) {
				groups = appendGroup(groups, []int{one, other})
			}
		}
	}
	return groups
}

func appendGroup(groups [][]int, types []int) [][]int {
	types = lists.Distinct(types)
	if len(types) < 2 || slices.ContainsFunc(groups, func(other []int) bool { return slices.Equal(other, types) }) {
		return groups
	}
	return append(groups, types)
}
