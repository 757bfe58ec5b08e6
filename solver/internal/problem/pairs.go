package problem

import (
	"cmp"
	"maps"
	"slices"

	"cellwright/solver/layout"
)

// pair is two machine types, the lower first.
type pair [2]int32

// Pairs is a problem with the same machines, whose parts are the pairs of types that follow each other in a route.
// Each weighs the flow that every choice of plans has between the two, and fits only a cell with both.
// So no layout has fewer moves than the weight that its cells leave outside. Its cells need no family.
func (p *Problem) Pairs() *Problem {
	flows := map[pair]int64{}
	for _, part := range p.Parts {
		plans := p.Plans[part.First:part.End]
		common := pairFlows(plans[0])
		for _, plan := range plans[1:] {
			own := pairFlows(plan)
			for ends, flow := range common {
				common[ends] = min(flow, own[ends])
			}
		}
		for ends, flow := range common {
			flows[ends] += flow
		}
	}
	pairs := &Problem{MinCells: p.MinCells, MaxCells: p.MaxCells, Machines: slices.Clone(p.Machines), Rules: p.Rules, IsPairs: true}
	pairs.Rules.Remainder, pairs.Rules.MinFit, pairs.Rules.Scoring = true, 1, layout.Scoring{}
	pairs.Rules.Linked = false // parts link more types than these pairs do
	for index := range pairs.Machines {
		pairs.Machines[index].Plans = nil
	}
	for _, ends := range slices.SortedFunc(maps.Keys(flows), func(a, b pair) int { return int(cmp.Or(a[0]-b[0], a[1]-b[1])) }) {
		if flows[ends] > 0 {
			part := pairs.adopt(Part{Pin: Free}, []Plan{{Least: 2, Route: ends[:]}})
			pairs.Parts[part].Weight = flows[ends]
		}
	}
	return pairs
}

func pairFlows(plan Plan) map[pair]int64 {
	flows := map[pair]int64{}
	for _, way := range plan.Ways {
		for step := 1; step < len(way.Steps); step++ {
			one, other := way.Steps[step-1], way.Steps[step]
			flows[pair{min(one, other), max(one, other)}] += way.Volume
		}
	}
	return flows
}
