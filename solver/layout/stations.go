package layout

import (
	"slices"

	"cellwright/solver/shop"
)

// Station is one machine on the floor, and where it stands.
type Station struct {
	shop.Copy
	// Machine is its type, and Index its number among the type's copies.
	Machine, Index int
	// Cell is NoCell for a copy in the remainder, a spare one and a shared service.
	Cell int
	// Spare is set for a copy in no cell that no work needs. A capacity that was only guessed cannot show that
	// of a machine that has work today.
	Spare bool
}

// Stations lists every copy: first those of the cells, in the order of Cell.Machines, and then the others by type.
//
// A cell gets the real machines that its Members name. Its other copies are those that its family uses most today,
// and in a layout that is WithinCapacity those that leave the least overload, and then the least overuse.
func Stations(s *shop.Shop, l Layout) []Station {
	placed, works := PlacedCopies(s, l), make([]work, len(s.Machines))
	someLeftOver := false
	for machine, kind := range s.Machines {
		someLeftOver = someLeftOver || placed[machine] < kind.Copies && !kind.Shared
	}
	// Where every copy has its cell and none has a name, the parts need not be looked at.
	var used []bool
	if someLeftOver || len(s.Kinds()) > 0 {
		works, used = workOf(s, l), usedOutside(s, l)
	}
	pools, busy := newPools(s, l, works), busyOnAGuess(s)
	var stations []Station
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			stations = append(stations, pools[machine].take(index))
		}
	}
	for machine, kind := range s.Machines {
		p := &pools[machine]
		lacking := 0.0
		if kind.Capacity > 0 {
			lacking = works[machine].total()/(1+hoursTolerance)/l.usableShare() - p.placedCapacity
		}
		for first := true; p.hasOutside(); first = false {
			station := p.take(NoCell)
			isNeeded := kind.Shared || lacking > 0 || first && used[machine] || busy[shop.Ref{Machine: machine, Member: station.Member}]
			station.Spare = !isNeeded
			lacking -= station.Capacity
			stations = append(stations, station)
		}
	}
	return stations
}

// busyOnAGuess holds the machines that the parts' first plans visit, and whose capacity was guessed.
func busyOnAGuess(s *shop.Shop) map[shop.Ref]bool {
	if !slices.ContainsFunc(s.Machines, func(m shop.Machine) bool { return m.CapacityGuessed && m.Copies > 1 }) {
		return nil
	}
	busy := map[shop.Ref]bool{}
	for _, part := range s.Parts {
		for _, plan := range part.Plans[:min(len(part.Plans), 1)] {
			for step, machine := range plan.Steps {
				ref := shop.Ref{Machine: machine, Member: shop.NoMember}
				if len(s.Machines[machine].Members) > 0 {
					ref.Member = plan.MemberAt(step)
				}
				if kind := &s.Machines[machine]; kind.CapacityGuessed && kind.Copies > 1 {
					busy[ref] = true
				}
			}
		}
	}
	return busy
}

// usedOutside marks the types that have work on a copy in no cell, whatever their capacity.
func usedOutside(s *shop.Shop, l Layout) []bool {
	used, placed := visitedBy(s, l, func(part int) bool { return l.makes(s, part) }), PlacedCopies(s, l)
	someLeftOver := false
	for machine, kind := range s.Machines {
		someLeftOver = someLeftOver || placed[machine] > 0 && placed[machine] < kind.Copies
		used[machine] = used[machine] && placed[machine] == 0
	}
	if l.Remainder && someLeftOver {
		for journey := range Journeys(s, l) {
			for _, visit := range journey.Visits {
				used[visit.Machine] = used[visit.Machine] || visit.Cell == NoCell
			}
		}
	}
	return used
}

// Named returns the layout with the Members of each cell filled in, so that later edits leave the real machines in place.
func Named(s *shop.Shop, l Layout) Layout {
	if len(s.Kinds()) == 0 {
		return l
	}
	named := l.Clone()
	for cell := range named.Cells {
		named.Cells[cell].Members = nil
	}
	stations := Stations(s, l)
	// A copy that was added to a kind needs its name only where a real machine could take its place.
	hasMemberOutside := make([]bool, len(s.Machines))
	for _, station := range stations {
		if station.Cell == NoCell && station.Member != shop.NoMember {
			hasMemberOutside[station.Machine] = true
		}
	}
	for _, station := range stations {
		if station.Cell != NoCell && (station.Member != shop.NoMember || hasMemberOutside[station.Machine]) {
			named.Cells[station.Cell].Members = append(named.Cells[station.Cell].Members, station.Name)
		}
	}
	return named
}

// Unplaced counts the copies of a machine type that stand in no cell.
type Unplaced struct {
	Machine int
	// Needed copies must be kept, since the placed ones cannot carry the type's work.
	Needed int
	// Spare copies are needed by no work.
	Spare int
	// Remainder takes the place of Needed in a layout with a remainder.
	Remainder int
}

// UnplacedMachines lists the types with copies that stand in no cell. Shared services are not listed.
func UnplacedMachines(s *shop.Shop, l Layout) []Unplaced {
	var unplaced []Unplaced
	for _, station := range Stations(s, l) {
		if station.Cell != NoCell || s.Machines[station.Machine].Shared {
			continue
		}
		if len(unplaced) == 0 || unplaced[len(unplaced)-1].Machine != station.Machine {
			unplaced = append(unplaced, Unplaced{Machine: station.Machine})
		}
		switch counts := &unplaced[len(unplaced)-1]; {
		case station.Spare:
			counts.Spare++
		case l.Remainder:
			counts.Remainder++
		default:
			counts.Needed++
		}
	}
	return unplaced
}

// PlacedCopies counts, for each machine type, the copies that stand in cells.
func PlacedCopies(s *shop.Shop, l Layout) []int {
	placed := make([]int, len(s.Machines))
	for _, cell := range l.Cells {
		for _, machine := range cell.Machines {
			placed[machine]++
		}
	}
	return placed
}

// visitedBy marks the machine types that some parts visit on their chosen plans.
func visitedBy(s *shop.Shop, l Layout, counts func(part int) bool) []bool {
	visited := make([]bool, len(s.Machines))
	for part, at := range l.Parts {
		if counts(part) {
			for _, machine := range s.Parts[part].Plans[at.Plan].Steps {
				visited[machine] = true
			}
		}
	}
	return visited
}
