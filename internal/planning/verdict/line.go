package verdict

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// lineOf gives the length of the shop's one line, or 0 if it is none. The line is the machines that most parts visit.
// They must do nearly all of the work, be seldom skipped, and be passed in one order.
func lineOf(s *shop.Shop, l layout.Layout, scoring layout.Scoring) int {
	const shortest, nearlyAll = 3, 0.9
	if !s.Ordered {
		return 0
	}
	routes, weights := weighedRoutes(s, l, scoring)
	visits, total, work := make([]float64, len(s.Machines)), 0.0, 0.0
	for at, route := range routes {
		for _, machine := range route {
			visits[machine] += weights[at]
			work += weights[at]
		}
		if len(route) > 0 {
			total += weights[at]
		}
	}
	onLine, length, lineWork := make([]bool, len(s.Machines)), 0, 0.0
	for machine, weight := range visits {
		if weight > total/2 {
			onLine[machine], length, lineWork = true, length+1, lineWork+weight
		}
	}
	isBusy := lineWork >= nearlyAll*work && lineWork >= nearlyAll*total*float64(length)
	if length < shortest || !isBusy || shareInOrder(routes, weights, onLine) < nearlyAll {
		return 0
	}
	return length
}

// weighedRoutes lists the machine types along each way that orders take, with the way's share of its part's weight.
func weighedRoutes(s *shop.Shop, l layout.Layout, scoring layout.Scoring) (routes [][]int, weights []float64) {
	ofParts, _ := scoring.Weights(s)
	for part, at := range l.Parts {
		if at.Plan < 0 || at.Plan >= len(s.Parts[part].Plans) {
			continue
		}
		plan := &s.Parts[part].Plans[at.Plan]
		if len(plan.Orders) == 0 || s.Parts[part].Volume() == 0 {
			routes, weights = append(routes, s.Route(part, at.Plan)), append(weights, ofParts[part])
			continue
		}
		for _, way := range layout.Ways(s, part, at.Plan) {
			var route []int
			for _, step := range way.Steps {
				if machine := plan.Steps[step]; !s.Machines[machine].Shared && !slices.Contains(route, machine) {
					route = append(route, machine)
				}
			}
			routes, weights = append(routes, route), append(weights, ofParts[part]*way.Pieces/s.Parts[part].Volume())
		}
	}
	return routes, weights
}

// shareInOrder is the share of the steps along the line that go the way that most go between their two machines.
func shareInOrder(routes [][]int, weights []float64, onLine []bool) float64 {
	isOnLine := func(machine int) bool { return onLine[machine] }
	routes = lists.Map(routes, func(route []int) []int { return lists.Filter(route, isOnLine) })
	before := map[[2]int]float64{}
	for way, route := range routes {
		for at, first := range route {
			for _, second := range route[at+1:] {
				before[[2]int{first, second}] += weights[way]
			}
		}
	}
	inOrder, total := 0.0, 0.0
	for way, route := range routes {
		for step := 1; step < len(route); step++ {
			from, to := route[step-1], route[step]
			total += weights[way]
			if before[[2]int{from, to}] > before[[2]int{to, from}] {
				inOrder += weights[way]
			}
		}
	}
	return inOrder / total
}
