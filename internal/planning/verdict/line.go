package verdict

import (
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
	weights, _ := scoring.Weights(s)
	routes, visits := make([][]int, len(s.Parts)), make([]float64, len(s.Machines))
	total, work := 0.0, 0.0
	for part, at := range l.Parts {
		if at.Plan < 0 || at.Plan >= len(s.Parts[part].Plans) {
			continue
		}
		routes[part] = s.Route(part, at.Plan)
		for _, machine := range routes[part] {
			visits[machine] += weights[part]
			work += weights[part]
		}
		if len(routes[part]) > 0 {
			total += weights[part]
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

// shareInOrder is the share of the steps along the line that go the way that most go between their two machines.
func shareInOrder(routes [][]int, weights []float64, onLine []bool) float64 {
	isOnLine := func(machine int) bool { return onLine[machine] }
	routes = lists.Map(routes, func(route []int) []int { return lists.Filter(route, isOnLine) })
	before := map[[2]int]float64{}
	for part, route := range routes {
		for at, first := range route {
			for _, second := range route[at+1:] {
				before[[2]int{first, second}] += weights[part]
			}
		}
	}
	inOrder, total := 0.0, 0.0
	for part, route := range routes {
		for step := 1; step < len(route); step++ {
			from, to := route[step-1], route[step]
			total += weights[part]
			if before[[2]int{from, to}] > before[[2]int{to, from}] {
				inOrder += weights[part]
			}
		}
	}
	return inOrder / total
}
