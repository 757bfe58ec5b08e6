package staging

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// works is what must be done, in whichever order. Machines are referred to by their index in the plan.
type works struct {
	plan floor.Plan
	jobs []job
}

// job is what must be done with one machine.
type job struct {
	// start is the machine as it stands today. For a new one, it is the machine that does its work until it comes.
	start floor.Machine
	// moves is unset for a machine that stays, and isNew is set for one without a place today.
	moves, isNew bool
	// cost is that of one move. A new machine has the usual one, to weigh its stage by.
	cost float64
	// under lists the machines that stand on its new place today, and near those and the ones within the gap of it.
	under, near []int
	// parks is set where it must wait somewhere, so that a ring of machines can take each other's places.
	parks bool
}

func newWorks(today floor.Today, p floor.Plan) *works {
	w := &works{plan: p, jobs: make([]job, len(p.Machines))}
	for index, origin := range today.Origins(p) {
		machine := p.Machines[index]
		if origin < 0 {
			w.jobs[index] = job{start: standIn(today, machine), moves: true, isNew: true, cost: today.Costs.Default}
		} else {
			w.jobs[index] = job{start: today.Machines[origin], moves: !today.Stays(origin, machine), cost: today.Costs.Each[origin]}
		}
	}
	for _, index := range w.moving() {
		place := p.Machines[index].Rect
		isOther := func(other int) bool { return other != index }
		w.jobs[index].under = lists.Filter(w.leaving(place), isOther)
		w.jobs[index].near = lists.Filter(w.leaving(place.Grown(p.Gap)), isOther)
	}
	w.chooseParked()
	return w
}

// standIn is the first of today's machines of a new one's type. Where there is none, it counts as there already.
func standIn(today floor.Today, machine floor.Machine) floor.Machine {
	for index, other := range today.Machines {
		if other.Type == machine.Type && !slices.Contains(today.Unknown, index) {
			return other
		}
	}
	return machine
}

func (w *works) moving() []int {
	return lists.Where(w.jobs, func(j job) bool { return j.moves })
}

// leaving lists the machines that stand in an area today, and must move.
func (w *works) leaving(area floor.Rect) []int {
	return lists.Where(w.jobs, func(j job) bool { return j.moves && !j.isNew && j.start.Overlaps(area) })
}

// chooseParked breaks every ring, by a feedback vertex set from which no machine can be left out.
// It begins with all machines parked, and lets one after another go directly unless that closes a ring.
// Those come first that are dear to move and are in few others' way.
func (w *works) chooseParked() {
	blocked := make([]int, len(w.jobs))
	for index, j := range w.jobs {
		w.jobs[index].parks = j.moves
		for _, other := range j.under {
			blocked[other]++
		}
	}
	ringsForCost := func(index int) float64 {
		return float64(blocked[index]*len(w.jobs[index].under)) / w.jobs[index].cost
	}
	machines := w.moving()
	slices.SortStableFunc(machines, func(a, b int) int { return cmp.Compare(ringsForCost(a), ringsForCost(b)) })
	for _, machine := range machines {
		w.jobs[machine].parks = w.closesRing(machine)
	}
}

// closesRing reports whether a machine waits for itself, through machines that are not parked.
func (w *works) closesRing(machine int) bool {
	seen, open := make([]bool, len(w.jobs)), []int{machine}
	for at := 0; at < len(open); at++ {
		for _, other := range w.jobs[open[at]].under {
			if other == machine {
				return true
			}
			if !seen[other] && !w.jobs[other].parks {
				seen[other], open = true, append(open, other)
			}
		}
	}
	return false
}

// effort is the cost of taking some machines to their places.
func (w *works) effort(machines []int) float64 {
	return lists.Sum(machines, func(machine int) float64 {
		if w.jobs[machine].parks {
			return 2 * w.jobs[machine].cost
		}
		return w.jobs[machine].cost
	})
}
