package relocation

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// Tolerance is the share of travel, above the least found, that the default plan gives up for fewer moves.
const Tolerance = 0.02

// Answer is what a search found.
type Answer struct {
	// Default builds every cell with the least outlay that comes within the tolerance. Plan is that,
	// or else the best within the most moves. Each is nil where none was found.
	Plan, Default *floor.Plan
	// Choices is the front, the cheapest first. It holds Plan.
	Choices []floor.Plan
	// FewestMoves is that of any valid plan that was found, where there are Choices.
	FewestMoves int
}

func (a *archive) answer(maxMoves *int) Answer {
	chosen := a.chosen(maxMoves)
	choices := a.offered(aim{})
	for _, f := range []*finding{a.standard(), chosen} {
		if f != nil && !slices.Contains(choices, f) {
			choices = append(choices, f)
		}
	}
	slices.SortStableFunc(choices, func(f, g *finding) int { return cmp.Compare(f.cost, g.cost) })
	answer := Answer{Choices: lists.Map(choices, func(f *finding) floor.Plan { return f.plan })}
	if len(choices) > 0 {
		answer.FewestMoves = a.offered(aim{counted: true})[0].moves
	}
	answer.Plan, answer.Default = chosen.planOrNil(), a.standard().planOrNil()
	return answer
}

func (f *finding) planOrNil() *floor.Plan {
	if f == nil {
		return nil
	}
	return &f.plan
}

// chosen is the plan to answer with, or nil.
func (a *archive) chosen(maxMoves *int) *finding {
	if maxMoves == nil {
		return a.standard()
	}
	var best *finding
	for _, f := range a.offered(aim{counted: true}) {
		if f.moves <= *maxMoves {
			best = f
		}
	}
	return best
}

// standard is the default plan: the cheapest with every cell built that is within the tolerance, or nil.
func (a *archive) standard() *finding {
	front := a.byTravel(aim{built: true})
	if len(front) == 0 {
		return nil
	}
	most := min((1+Tolerance)*front[len(front)-1].travel, a.mostTravel)
	return lists.Find(front, func(f *finding) bool { return !isLess(most, f.travel) })
}

// offered joins the two fronts of a measure. Plans with every cell built take over from the first that is worth its moves:
// one that saves travel against the cheapest plan of all, and is no worse in reach than today.
func (a *archive) offered(by aim) []*finding {
	loose := a.byTravel(by)
	by.built = true
	built := a.byTravel(by)
	if len(loose) == 0 {
		return built
	}
	takesLess := func(f, g *finding) bool { return isLess(by.measure(f.outlay), by.measure(g.outlay)) }
	isWorthwhile := func(f *finding) bool {
		return !takesLess(loose[0], f) || isLess(f.travel, loose[0].travel) && a.admits(aim{}, f)
	}
	built = lists.Filter(built, isWorthwhile)
	if len(built) == 0 || takesLess(built[len(built)-1], loose[0]) {
		return append(built, loose...)
	}
	return append(lists.Filter(loose, func(f *finding) bool { return takesLess(f, built[0]) }), built...)
}
