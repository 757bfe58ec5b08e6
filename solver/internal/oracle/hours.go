package oracle

import (
	"cmp"
	"slices"

	"cellwright/solver/layout"
)

// floor has, for each machine type, the cell in which each of its copies stands, or layout.NoCell.
type floor [][]int

// floors lists every way to put the real machines where the cells call for their types, within the rules that name them.
func (q Question) floors(cells [][]int) []floor {
	floors := []floor{nil}
	for machine, kind := range q.Shop.Machines {
		var seats []int
		for cell := range cells {
			seats = append(seats, slices.Repeat([]int{cell}, copiesIn(machine, cells[cell]))...)
		}
		seats = append(seats, slices.Repeat([]int{layout.NoCell}, kind.Copies-len(seats))...)
		ways := [][]int{seats}
		if len(kind.Members) > 0 {
			ways = orders(seats)
		}
		var longer []floor
		for _, f := range floors {
			for _, way := range ways {
				longer = append(longer, append(slices.Clip(f), way))
			}
		}
		floors = longer
	}
	return slices.DeleteFunc(floors, func(f floor) bool {
		return slices.ContainsFunc(q.Rules.Named, func(rule layout.MachineRule) bool { return !q.keeps(f, rule) })
	})
}

func (q Question) keeps(f floor, rule layout.MachineRule) bool {
	// present counts the rule's names in each place.
	present := map[int]int{}
	for _, name := range rule.Names {
		places := map[int]bool{}
		for machine, kind := range q.Shop.Machines {
			for number, place := range f[machine] {
				if kind.Name == name || kind.Copy(number).Name == name {
					places[place] = true
				}
			}
		}
		for place := range places {
			present[place]++
		}
	}
	most := 0
	for place, count := range present {
		if place != layout.NoCell {
			most = max(most, count)
		}
	}
	switch rule.Relation {
	case layout.Together:
		return most == len(rule.Names)
	case layout.Apart:
		return most < 2
	default:
		return present[rule.Cell] > 0
	}
}

// orders lists each order of some seats once.
func orders(seats []int) (all [][]int) {
	if len(seats) == 0 {
		return [][]int{nil}
	}
	for at, first := range seats {
		if slices.Index(seats, first) == at {
			for _, rest := range orders(slices.Delete(slices.Clone(seats), at, at+1)) {
				all = append(all, append(rest, first))
			}
		}
	}
	return all
}

// leastExcess is the overload and the overuse on the best of the floors.
func (q Question) leastExcess(floors []floor, chosen []row) (least Answer) {
	if !q.Rules.WithinCapacity {
		return least
	}
	overloads, aboveUse := make([]float64, len(q.Shop.Machines)), make([]float64, len(q.Shop.Machines))
	for index, f := range floors {
		var excess Answer
		for machine, places := range f {
			// Most types stand as on the floor before, and keep their figures.
			if q.Shop.Machines[machine].Capacity > 0 && (index == 0 || !slices.Equal(places, floors[index-1][machine])) {
				overloads[machine] = q.above(1, machine, places, chosen)
				aboveUse[machine] = q.above(cmp.Or(q.Rules.MostUse, 1), machine, places, chosen)
			}
			excess.Overload += overloads[machine]
			excess.Overuse += aboveUse[machine] - overloads[machine]
		}
		if index == 0 || excess.beats(least) {
			least = excess
		}
	}
	return least
}

// above is the work on a type that its copies cannot do in a share of their hours.
// A family's work must be done in its cell if that has a copy, and any copy can do the rest.
func (q Question) above(share float64, machine int, places []int, chosen []row) float64 {
	// A place goes by the first copy in it.
	own, anywhere := make([]float64, len(places)), 0.0
	for number, place := range places {
		own[slices.Index(places, place)] -= share * q.Shop.Machines[machine].Copy(number).Capacity
	}
	for part, r := range chosen {
		plan := q.Shop.Parts[part].Plans[r.Plan]
		for step := range plan.Steps {
			switch at := slices.Index(places, r.Cell); {
			case plan.Steps[step] != machine:
			case at >= 0 && r.Cell != layout.NoCell:
				own[at] += q.Shop.StepHours(part, r.Plan, step)
			default:
				anywhere += q.Shop.StepHours(part, r.Plan, step)
			}
		}
	}
	var beyond, free float64
	for _, hours := range own {
		beyond, free = beyond+max(hours, 0), free+max(-hours, 0)
	}
	return beyond + max(anywhere-free, 0)
}
