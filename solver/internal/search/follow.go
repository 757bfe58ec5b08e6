package search

import (
	"math"

	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// worth is a choice's term in Dinkelbach's objective, at the efficacy before the move.
func (s *state) worth(choice problem.Choice) int64 {
	route, holds := s.problem.Plans[choice.Plan].Route, s.holds[s.at(choice.Cell, 0):]
	inside := 0
	for _, machine := range route {
		inside += int(holds[machine])
	}
	return s.before.Worth(inside, len(route), len(s.cells[choice.Cell]))
}

// mayLeave reports whether a part can go without breaking a pin or leaving a cell of machines without parts.
func (s *state) mayLeave(part int32) bool {
	cell := s.choices[part].Cell
	return s.problem.Parts[part].Pin == layout.NoCell && (s.members[cell] > 1 || len(s.cells[cell]) == 0)
}

// rank orders a part's choices: by missing machines, then moves, then worth.
type rank struct {
	missing      int
	moves, worth int64
}

func (r rank) beats(other rank) bool {
	if r.missing != other.missing {
		return r.missing < other.missing
	}
	if r.moves != other.moves {
		return r.moves < other.moves
	}
	return r.worth > other.worth
}

var worstRank = rank{missing: math.MaxInt}

// bestChoice looks at every plan of a part, in the given cell and, if roam is set, in each cell that the plan touches.
func (s *state) bestChoice(part, cell int32, roam bool) (problem.Choice, rank) {
	best, bestRank := s.choices[part], worstRank
	for plan := s.problem.Parts[part].First; plan < s.problem.Parts[part].End; plan++ {
		route := s.problem.Plans[plan].Route
		s.work += int64(len(route))
		choice, candidate := problem.Choice{Plan: plan, Cell: cell}, rank{moves: s.planMoves(plan)}
		if roam {
			choice.Cell, candidate.worth, candidate.missing = s.bestCell(route, cell)
		} else {
			candidate.worth, candidate.missing = s.worth(choice), s.missing(route)
		}
		if choice.Cell != layout.NoCell && candidate.beats(bestRank) {
			best, bestRank = choice, candidate
		}
	}
	return best, bestRank
}

// bestCell picks among the cells that a route touches and the given one, which wins a tie. This is the search's
// hottest loop: it packs worth and cell into one number, so that taking the best needs no branch.
func (s *state) bestCell(route []int32, given int32) (cell int32, worth int64, missing int) {
	const cellBits = 20
	perInside, perMachine := (s.before.Union+s.before.Inside)<<cellBits, s.before.Inside<<cellBits
	tally, best := s.tally, int64(math.MinInt64)
	for _, machine := range route {
		homes := s.homes[machine]
		if len(homes) == 0 {
			missing++
		}
		for _, home := range homes {
			tally[home] += perInside
			best = max(best, tally[home]-perMachine*int64(len(s.cells[home]))+int64(home))
		}
	}
	cell = int32(best & (1<<cellBits - 1))
	if given != layout.NoCell {
		if stay := tally[given] - perMachine*int64(len(s.cells[given])); stay >= best-int64(cell) {
			cell, best = given, stay
		}
	} else if missing == len(route) {
		cell = layout.NoCell
	}
	if len(tally) <= 8*len(route) {
		clear(tally)
	} else {
		for _, machine := range route {
			for _, home := range s.homes[machine] {
				tally[home] = 0
			}
		}
	}
	return cell, best>>cellBits - s.before.Inside*int64(len(route)), missing
}

// reconsider gives a part its best choice. Besides the cells that its plans touch it tries one more, or else its own.
func (s *state) reconsider(part, extra int32) {
	own, roam := s.choices[part].Cell, s.mayLeave(part)
	if !roam || extra == layout.NoCell && len(s.cells[own]) > 0 {
		extra = own
	}
	choice, _ := s.bestChoice(part, extra, roam)
	s.reassign(part, choice)
}

// follow lets the parts answer the shifts of the move in progress.
func (s *state) follow() {
	for _, moved := range s.shifts {
		s.followMachine(moved)
	}
	for _, moved := range s.shifts {
		if moved.from != spare && len(s.cells[moved.from]) == 0 {
			s.evacuate(moved.from)
		}
	}
	for _, moved := range s.shifts {
		if moved.to != spare && s.members[moved.to] == 0 && len(s.cells[moved.to]) > 0 {
			s.recruit(moved.to)
		}
	}
}

// followMachine looks only at the plans that visit the machine. A part that lost it looks for its best choice anew;
// any other can only be drawn to where it went.
func (s *state) followMachine(moved shift) {
	plans := s.problem.Machines[moved.machine].Plans
	s.work += int64(len(plans) * s.routeSize)
	everyPlanMatters := s.problem.CountMoves || len(s.homes[moved.machine]) == 0
	for _, plan := range plans {
		part := s.problem.Plans[plan].Part
		current, drawn := s.choices[part], problem.Choice{Plan: plan, Cell: moved.to}
		switch {
		case everyPlanMatters || current == problem.Choice{Plan: plan, Cell: moved.from}:
			s.reconsider(part, layout.NoCell)
		case moved.to == spare || current == drawn || len(s.cells[moved.to]) == 0:
		case s.worth(drawn) > s.worth(current) && (current.Cell == moved.to || s.mayLeave(part)) && s.missing(s.problem.Plans[plan].Route) == 0:
			s.reassign(part, drawn)
		}
	}
}

// evacuate moves the parts out of a cell that has lost its machines.
func (s *state) evacuate(cell int32) {
	for part := int32(0); s.members[cell] > 0 && int(part) < len(s.choices); part++ {
		if s.choices[part].Cell == cell {
			s.reconsider(part, layout.NoCell)
		}
	}
}

// recruit gives a cell without parts the one that loses least by joining it, among the visitors
// of one of its machines and one part drawn at random.
func (s *state) recruit(cell int32) {
	recruit, best, bestRank := int32(-1), problem.Choice{}, worstRank
	plans := s.problem.Machines[s.pick(s.cells[cell])].Plans
	for i := 0; i <= len(plans); i++ {
		part := int32(s.below(len(s.choices)))
		if i < len(plans) {
			part = s.problem.Plans[plans[i]].Part
		}
		if !s.mayLeave(part) || s.choices[part].Cell == cell {
			continue
		}
		choice, loss := s.bestChoice(part, cell, false)
		loss.moves, loss.worth = loss.moves-s.moves[part], loss.worth-s.worth(s.choices[part])
		if loss.beats(bestRank) {
			recruit, best, bestRank = part, choice, loss
		}
	}
	if recruit >= 0 {
		s.reassign(recruit, best)
	}
}
