package staging

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// crew carries out the works, one move at a time.
type crew struct {
	*works
	// standing has where each machine is now: the zero Rect while it is outside the hall.
	standing []floor.Rect
	// left has the number of the move by which each machine left today's place, or 0.
	left  []int
	count int
}

func newCrew(w *works) *crew {
	c := &crew{works: w, standing: make([]floor.Rect, len(w.jobs)), left: make([]int, len(w.jobs))}
	for machine, j := range w.jobs {
		if !j.isNew {
			c.standing[machine] = j.start.Rect
		}
	}
	return c
}

// floor is the plan with each machine that has yet to move at its start. It is only for counting travel between stages.
func (c *crew) floor() floor.Plan {
	p := c.plan.Clone()
	for machine, j := range c.jobs {
		if c.left[machine] == 0 {
			p.Machines[machine].Rect = j.start.Rect
		}
	}
	return p
}

// carryOut takes machines to their places. All that stand in their way must be among them.
func (c *crew) carryOut(stage int, machines []int) []Move {
	var moves []Move
	for waiting := slices.Clone(machines); len(waiting) > 0; {
		machine, kind := c.next(waiting)
		if kind != Park {
			waiting = slices.DeleteFunc(waiting, func(other int) bool { return other == machine })
		}
		moves = append(moves, c.lift(stage, machine, kind))
	}
	// Where a machine can be parked depends on the moves that follow.
	for at := range moves {
		move := &moves[at]
		if move.Kind == Park {
			move.To = c.parkingPlace(moves[at:])
		}
		move.From, c.standing[move.Machine] = c.standing[move.Machine], move.To
	}
	return moves
}

// next prefers a machine that has the whole gap around its new place, and parks one only when no other can move.
func (c *crew) next(waiting []int) (machine int, kind Kind) {
	hasLeft := func(machine int) bool { return c.left[machine] > 0 }
	hasRoom := func(machine int) bool { return lists.All(c.jobs[machine].near, hasLeft) }
	fits := func(machine int) bool { return lists.All(c.jobs[machine].under, hasLeft) }
	for _, canMove := range []func(int) bool{hasRoom, fits} {
		at := slices.IndexFunc(waiting, canMove)
		switch {
		case at < 0:
		case c.jobs[waiting[at]].isNew:
			return waiting[at], SetUp
		case hasLeft(waiting[at]):
			return waiting[at], Unpark
		default:
			return waiting[at], Direct
		}
	}
	parkable := lists.Filter(waiting, func(machine int) bool { return c.jobs[machine].parks && !hasLeft(machine) })
	freesOne := func(parked int) bool {
		isCleared := func(other int) bool { return other == parked || hasLeft(other) }
		return slices.ContainsFunc(waiting, func(machine int) bool { return lists.All(c.jobs[machine].under, isCleared) })
	}
	return parkable[max(0, slices.IndexFunc(parkable, freesOne))], Park
}

// lift gives all of a move but From, and the To of a Park.
func (c *crew) lift(stage, machine int, kind Kind) Move {
	c.count++
	j, planned := c.jobs[machine], c.plan.Machines[machine]
	move := Move{Number: c.count, Stage: stage, Machine: machine, Kind: kind}
	if kind != SetUp {
		move.Cost = j.cost
	}
	if kind != Park {
		move.To, move.Turns = planned.Rect, kind != SetUp && j.start.Width != planned.Width && j.start.Turned != planned.Turned
		move.After = lists.Distinct(lists.Map(j.under, func(other int) int { return c.left[other] }))
	}
	if kind != Unpark {
		c.left[machine] = c.count
		move.MakesWayFor = lists.Where(c.jobs, func(other job) bool { return slices.Contains(other.under, machine) })
	}
	return move
}
