package relocation

import (
	"math"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// footprint is a machine's rectangle, turned or not by chance.
func (r *run) footprint(machine int) floor.Rect {
	rect := r.trial.stands[machine].Rect
	if r.random.TossCoin() {
		rect.Width, rect.Depth = rect.Depth, rect.Width
	}
	return rect
}

func (r *run) pick(from []int) int {
	return from[r.random.Below(len(from))]
}

// partner draws a machine that another might stand near: by their trips, from its cell, or any.
func (r *run) partner(machine int) int {
	const byTrips, fromCell = 55, 60 // percent, the second of the rest
	const draws = 1 << 20
	cell := r.Machines[machine].Cell
	if r.random.Chance(byTrips) {
		trips := r.trips[machine] * float64(r.random.Below(draws)) / draws
		for _, index := range r.legsOf[machine] {
			leg := &r.Legs[index]
			if trips -= leg.Trips; trips < 0 && leg.Spot < len(r.Machines) {
				return otherEnd(leg, machine)
			}
		}
	}
	if cell != layout.NoCell && r.random.Chance(fromCell) {
		return r.pick(r.members[cell])
	}
	return r.random.Below(len(r.Machines))
}

// flush sets a rectangle into a corner of another.
func (r *run) flush(rect, in floor.Rect) floor.Rect {
	rect.X, rect.Y = in.X, in.Y
	if r.random.TossCoin() {
		rect.X = in.Right() - rect.Width
	}
	if r.random.TossCoin() {
		rect.Y = in.Bottom() - rect.Depth
	}
	return rect
}

// beside sets a rectangle at some side of another, with an edge in line: at the least distance, or across an aisle.
func (r *run) beside(rect, other floor.Rect, least float64) floor.Rect {
	const acrossAisle, sides = 20, 4
	if r.random.Chance(acrossAisle) {
		least = max(least, r.Aisle)
	}
	rect = r.flush(rect, other)
	switch r.random.Below(sides) {
	case 0:
		rect.X = other.X - least - rect.Width
	case 1:
		rect.X = other.Right() + least
	case 2:
		rect.Y = other.Y - least - rect.Depth
	default:
		rect.Y = other.Bottom() + least
	}
	return r.intoHall(rect)
}

func (m *model) intoHall(rect floor.Rect) floor.Rect {
	rect.X, rect.Y = max(0, min(rect.X, m.Hall.Width-rect.Width)), max(0, min(rect.Y, m.Hall.Depth-rect.Depth))
	return rect
}

// spot draws a place for a lifted machine, which need not be free.
func (r *run) spot(machine int) floor.Rect {
	const atDoor, atBlock, slid, inOtherRow = 3, 3, 10, 10 // percent
	rect, other := r.footprint(machine), r.trial.stands[r.partner(machine)].Rect
	switch aprons, blocks := r.Aprons, r.Hall.Blocks; {
	case len(aprons) > 0 && r.random.Chance(atDoor):
		return r.beside(rect, aprons[r.random.Below(len(aprons))], 0)
	case len(blocks) > 0 && r.random.Chance(atBlock):
		return r.beside(rect, blocks[r.random.Below(len(blocks))].Rect, 0)
	case r.random.Chance(slid):
		return r.crossing(r.trial.stands[machine].Rect, r.beside(r.trial.stands[machine].Rect, other, r.Gap))
	case r.random.Chance(inOtherRow):
		return r.crossing(r.beside(rect, other, r.Gap), r.flush(rect, r.trial.stands[r.partner(machine)].Rect))
	}
	return r.beside(rect, other, r.Gap)
}

// crossing takes the x of one rectangle and the y of another of its size.
func (r *run) crossing(one, other floor.Rect) floor.Rect {
	if r.random.TossCoin() {
		one.X = other.X
	} else {
		one.Y = other.Y
	}
	return r.intoHall(one)
}

// freeSpot draws a place, and steps on past the machines that stand there. It may still be taken.
func (r *run) freeSpot(machine int) floor.Rect {
	const mostSteps = 2
	rect := r.spot(machine)
	for range mostSteps {
		other, isTaken := r.trial.inTheWay(rect)
		if !isTaken {
			break
		}
		rect = r.beside(rect, r.trial.stands[other].Rect, r.Gap)
	}
	return rect
}

// settle puts a lifted machine in the best of its homes, the places that were just left, and so many drawn ones.
// It reports whether any of them had room.
func (r *run) settle(machine, draws int) bool {
	var best floor.Rect
	least := math.Inf(1)
	try := func(rect floor.Rect) {
		if !r.trial.fits(machine, rect) {
			return
		}
		if charge := r.chargeAt(machine, rect); charge < least {
			best, least = rect, charge
		}
	}
	for _, origin := range r.homes[machine] {
		try(r.today.Machines[origin].Rect)
	}
	const mostLeft = 3 // more would be slow where a whole cell has left
	for _, left := range r.changed[:min(mostLeft, len(r.changed))] {
		try(r.flush(r.footprint(machine), left))
	}
	for range draws {
		try(r.freeSpot(machine))
	}
	if math.IsInf(least, 1) {
		return false
	}
	r.put(machine, best)
	return true
}

// chargeAt is what putting a machine in a rectangle adds to the energy, but for detours and what a survey would find.
func (r *run) chargeAt(machine int, rect floor.Rect) float64 {
	s := r.trial
	at, spent := s.standAt(machine, rect), s.outlay
	if at.atHome {
		spent = outlay{spent.moves - 1, spent.cost - r.costs[machine]}
	}
	charge := s.travelAt(machine, rect.Centre(), nil) + at.nudge + r.chargeFor(spent)
	if !r.built {
		return charge
	}
	cell := r.Machines[machine].Cell
	if cell == layout.NoCell {
		return charge + r.prices.clash*s.clashWithCells(rect.Grown(r.Gap), cell)
	}
	area := s.areas[cell].Union(rect)
	return charge + r.compactness()*(area.Width+area.Depth) + r.prices.clash*s.clashOf(cell, area, false)
}
