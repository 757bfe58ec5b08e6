package layout

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// hoursTolerance keeps rounding in a sum of hours from reading as an overload.
const hoursTolerance = 1e-9

// Load is the work on a machine type in one cell, in the remainder, or on a shared service.
type Load struct {
	Machine int
	// Cell is NoCell for a shared service, and for copies that stand in no cell.
	Cell  int
	Hours float64
	// Capacity is the hours that the copies at this place can work; 0 if unknown.
	Capacity float64
}

// Overloaded reports whether the work exceeds a known capacity.
func (l Load) Overloaded() bool {
	return l.Capacity > 0 && l.Hours > l.Capacity*(1+hoursTolerance)
}

// Utilisation is the share of the capacity that the work takes; 0 where the capacity is unknown.
func (l Load) Utilisation() float64 {
	if l.Capacity == 0 {
		return 0
	}
	return l.Hours / l.Capacity
}

// Excess sums the hours by which loads exceed their capacities.
func Excess(loads ...Load) float64 {
	return lists.Sum(lists.Filter(loads, Load.Overloaded), func(load Load) float64 { return load.Hours - load.Capacity })
}

// Overuse sums the hours of loads that lie above the most use, but within the capacity.
func (r Rules) Overuse(loads ...Load) float64 {
	return lists.Sum(loads, func(load Load) float64 {
		load.Hours = min(load.Hours, load.Capacity)
		load.Capacity *= cmp.Or(r.MostUse, 1)
		if !load.Overloaded() {
			return 0
		}
		return load.Hours - load.Capacity
	})
}

// Under returns the layout with its work spread as the rules have it.
func (l Layout) Under(rules Rules) Layout {
	l.WithinCapacity, l.MostUse = rules.WithinCapacity, rules.MostUse
	return l
}

// usableShare is the share of its hours that a copy is given before another is called on.
func (l Layout) usableShare() float64 {
	if !l.WithinCapacity {
		return 1
	}
	return cmp.Or(l.MostUse, 1)
}

// Loads sums volume times operation time, by machine type and then by cell.
//
// The work follows Paths. But in a layout that is WithinCapacity, a family's work on a type that its cell has
// is done there, and all other work goes to the copies with hours left: first to those in no cell that are not spare.
// No copy gets such work above the MostUse while another is below it.
func Loads(s *shop.Shop, l Layout) []Load {
	byMachine := emptyLoads(s, l)
	if l.WithinCapacity {
		for machine, work := range workOf(s, l) {
			work.spread(byMachine[machine], l.usableShare())
		}
		return slices.Concat(byMachine...)
	}
	for part, path := range Paths(s, l) {
		for _, visit := range path {
			loads := byMachine[visit.Machine]
			place := slices.IndexFunc(loads, func(load Load) bool { return load.Cell == visit.Cell })
			loads[place].Hours += s.StepHours(part, l.Parts[part].Plan, visit.Step)
		}
	}
	return slices.Concat(byMachine...)
}

// emptyLoads lists the places at which each type works, with the cells in order and NoCell last.
func emptyLoads(s *shop.Shop, l Layout) [][]Load {
	byMachine, placed := make([][]Load, len(s.Machines)), PlacedCopies(s, l)
	for _, station := range Stations(s, l) {
		nowhere := placed[station.Machine] == 0 || s.Machines[station.Machine].Shared
		worksOutside := !station.Spare && (l.Remainder || l.WithinCapacity)
		if station.Cell == NoCell && !nowhere && !worksOutside {
			continue
		}
		if nowhere {
			station.Cell = NoCell
		}
		loads := byMachine[station.Machine]
		if len(loads) == 0 || loads[len(loads)-1].Cell != station.Cell {
			loads = append(loads, Load{Machine: station.Machine, Cell: station.Cell})
		}
		loads[len(loads)-1].Capacity += station.Capacity
		byMachine[station.Machine] = loads
	}
	return byMachine
}

// Overload is the Excess of the loads when work is spread as in a layout that is WithinCapacity. For a type
// with H hours of work and a capacity of K in all, and with h hours of own work and a capacity of k in each of its cells:
//
//	max(Σ max(0, h − k), H − K)
func Overload(s *shop.Shop, l Layout) float64 {
	l.WithinCapacity = true
	return Excess(Loads(s, l)...)
}

// work is the hours on one machine type.
type work struct {
	// own lists the hours of the families whose cells hold the type, in the order of the cells.
	own   []Load
	other float64
}

func workOf(s *shop.Shop, l Layout) []work {
	works := make([]work, len(s.Machines))
	for machine, cells := range l.Homes(len(s.Machines)) {
		for _, cell := range cells {
			if !s.Machines[machine].Shared {
				works[machine].own = append(works[machine].own, Load{Machine: machine, Cell: cell})
			}
		}
	}
	for part, at := range l.Parts {
		if !l.makes(s, part) {
			continue
		}
		for step, machine := range s.Parts[part].Plans[at.Plan].Steps {
			w, hours := &works[machine], s.StepHours(part, at.Plan, step)
			if place := slices.IndexFunc(w.own, func(load Load) bool { return load.Cell == at.Cell }); place >= 0 {
				w.own[place].Hours += hours
			} else {
				w.other += hours
			}
		}
	}
	return works
}

func (w work) total() float64 {
	total := w.other
	for _, load := range w.own {
		total += load.Hours
	}
	return total
}

// spread puts the work on the type's places. What no copy has hours for is shared evenly.
func (w work) spread(loads []Load, usableShare float64) {
	for place, own := range w.own {
		loads[place].Hours = own.Hours
	}
	left := w.other
	for _, share := range []float64{usableShare, 1} {
		for place, load := range slices.Backward(loads) {
			taken := min(left, max(0, share*load.Capacity-load.Hours))
			if load.Capacity == 0 && load.Cell == NoCell {
				taken = left
			}
			loads[place].Hours += taken
			left -= taken
		}
	}
	for place := range loads {
		loads[place].Hours += left / float64(len(loads))
	}
}
