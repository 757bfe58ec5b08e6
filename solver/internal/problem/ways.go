package problem

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Way is a layout.Way, without its shared services and its steps that stay on one machine type.
type Way struct {
	// Steps lists the machines as visited.
	Steps []int32
	// Volume is its pieces, scaled as Part.Volume is.
	Volume int64
}

// waysOf compiles the ways of a plan of the shop. Those that differ only in what is left out become one.
func (p *Problem) waysOf(part, plan int) []Way {
	var ways []Way
	var key []byte
	known, machines := map[string]int{}, p.Shop.Parts[part].Plans[plan].Steps
	for _, way := range layout.Ways(p.Shop, part, plan) {
		inCells := lists.Filter(way.Steps, func(step int) bool { return !p.Shop.Machines[machines[step]].Shared })
		steps := slices.Compact(lists.Map(inCells, func(step int) int32 { return int32(machines[step]) }))
		key = appendMachines(key[:0], steps)
		at, found := known[string(key)]
		if !found {
			at = len(ways)
			known[string(key)], ways = at, append(ways, Way{Steps: steps})
		}
		ways[at].Volume += int64(math.Round(way.Pieces * p.VolumeScale))
	}
	return ways
}

// longestWay is the most steps that any piece takes. An order may take one twice.
func longestWay(plan shop.Plan) int {
	longest := len(plan.Steps)
	for _, order := range plan.Orders {
		longest = max(longest, len(order.Steps))
	}
	return longest
}

// Flow is the fewest Moves along each of some ways, times its volume.
func (h Homes) Flow(ways []Way, remainder bool) int64 {
	flow := int64(0)
	for index := range ways {
		flow += ways[index].Volume * h.Moves(ways[index].Steps, remainder)
	}
	return flow
}
