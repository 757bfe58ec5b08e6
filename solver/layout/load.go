package layout

import (
	"math"
	"slices"

	"cellwright/solver/shop"
)

// hoursTolerance keeps rounding in a sum of hours from reading as an overload.
const hoursTolerance = 1e-9

// Load is the work on a machine type in one cell, or on a shared service.
type Load struct {
	Machine int
	// Cell is NoCell for a shared service, and for a machine that stands in no cell.
	Cell  int
	Hours float64
	// Capacity is the hours that the copies at this place can work; 0 if unknown.
	Capacity float64
}

// Overloaded reports whether the work exceeds a known capacity.
func (l Load) Overloaded() bool {
	return l.Capacity > 0 && l.Hours > l.Capacity*(1+hoursTolerance)
}

// Loads sums volume times operation time along Paths, by machine type and then by cell.
func Loads(s *shop.Shop, l Layout) []Load {
	byMachine := make([][]Load, len(s.Machines))
	for machine, cells := range l.Homes(len(s.Machines)) {
		kind := s.Machines[machine]
		if kind.Shared || len(cells) == 0 {
			byMachine[machine] = []Load{{Machine: machine, Cell: NoCell, Capacity: kind.Capacity * float64(kind.Copies)}}
			continue
		}
		for _, cell := range cells {
			capacity := kind.Capacity * float64(copiesIn(l.Cells[cell], machine))
			byMachine[machine] = append(byMachine[machine], Load{Machine: machine, Cell: cell, Capacity: capacity})
		}
	}
	for part, path := range Paths(s, l) {
		for _, visit := range path {
			times := s.Parts[part].Plans[l.Parts[part].Plan].Times
			if len(times) == 0 {
				break
			}
			loads := byMachine[visit.Machine]
			place := slices.IndexFunc(loads, func(load Load) bool { return load.Cell == visit.Cell })
			loads[place].Hours += s.TimeUnit.InHours(times[visit.Step]) * s.Parts[part].Volume()
		}
	}
	return slices.Concat(byMachine...)
}

// Unplaced counts the copies of a machine type that stand in no cell.
type Unplaced struct {
	Machine int
	// Needed copies must be kept, since the placed ones cannot carry the type's work.
	Needed int
	// Spare copies are the rest.
	Spare int
}

// UnplacedMachines lists the types with copies that stand in no cell. Shared services are not listed.
func UnplacedMachines(s *shop.Shop, l Layout) []Unplaced {
	hours := make([]float64, len(s.Machines))
	if s.HasTimes() {
		for _, load := range Loads(s, l) {
			hours[load.Machine] += load.Hours
		}
	}
	placed, visited := placedCopies(s, l), visitedMachines(s, l)
	var unplaced []Unplaced
	for machine, kind := range s.Machines {
		left := kind.Copies - placed[machine]
		if kind.Shared || left <= 0 {
			continue
		}
		required := 0.0
		if visited[machine] {
			required = 1
		}
		if kind.Capacity > 0 {
			required = max(required, math.Ceil(hours[machine]/kind.Capacity-hoursTolerance))
		}
		needed := max(0, int(min(required, float64(kind.Copies)))-placed[machine])
		unplaced = append(unplaced, Unplaced{Machine: machine, Needed: needed, Spare: left - needed})
	}
	return unplaced
}

func copiesIn(cell Cell, machine int) int {
	copies := 0
	for _, other := range cell.Machines {
		if other == machine {
			copies++
		}
	}
	return copies
}

func placedCopies(s *shop.Shop, l Layout) []int {
	placed := make([]int, len(s.Machines))
	for _, cell := range l.Cells {
		for _, machine := range cell.Machines {
			placed[machine]++
		}
	}
	return placed
}

func visitedMachines(s *shop.Shop, l Layout) []bool {
	visited := make([]bool, len(s.Machines))
	for part, at := range l.Parts {
		if at.Cell != NoCell {
			for _, machine := range s.Parts[part].Plans[at.Plan].Steps {
				visited[machine] = true
			}
		}
	}
	return visited
}
