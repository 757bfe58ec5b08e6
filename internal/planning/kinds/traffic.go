package kinds

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// traffic is how the orders, or else the plans, use some machines.
type traffic struct {
	// visits counts the orders of each machine, and before those that visit a pair's first machine before its second.
	visits []int
	before map[[2]int]int
	// repeated counts each machine's parts that have come in several orders.
	repeated []int
	// swapped counts the parts of which one order took one machine of a pair in place of the other.
	swapped map[pair]int
}

func trafficOf(s *shop.Shop, machines []int) traffic {
	t := traffic{
		visits: make([]int, len(s.Machines)), before: map[[2]int]int{},
		repeated: make([]int, len(s.Machines)), swapped: map[pair]int{},
	}
	for _, part := range s.Parts {
		var ways [][]int
		orders := 0
		for _, plan := range part.Plans {
			for _, order := range ordersOf(plan) {
				way := firstVisits(lists.Map(order.Steps, func(step int) int { return plan.Steps[step] }), machines)
				t.addOrders(way, order.Count)
				if !slices.ContainsFunc(ways, func(known []int) bool { return slices.Equal(known, way) }) {
					ways = append(ways, way)
				}
			}
			orders += lists.Sum(plan.Orders, func(order shop.Order) int { return order.Count })
		}
		if orders > 1 {
			t.addRepeatedPart(ways)
		}
	}
	return t
}

func ordersOf(plan shop.Plan) []shop.Order {
	if len(plan.Orders) > 0 {
		return plan.Orders
	}
	return []shop.Order{{Count: 1, Steps: lists.Indices(len(plan.Steps))}}
}

func (t traffic) addOrders(way []int, count int) {
	for at, machine := range way {
		t.visits[machine] += count
		for _, later := range way[at+1:] {
			t.before[[2]int{machine, later}] += count
		}
	}
}

func (t traffic) addRepeatedPart(ways [][]int) {
	takesOnly := func(machine, other int) bool {
		return slices.ContainsFunc(ways, func(way []int) bool { return slices.Contains(way, machine) && !slices.Contains(way, other) })
	}
	visited := lists.Distinct(slices.Concat(ways...))
	for at, machine := range visited {
		t.repeated[machine]++
		for _, other := range visited[:at] {
			if takesOnly(machine, other) && takesOnly(other, machine) {
				t.swapped[pairOf(machine, other)]++
			}
		}
	}
}

// follows reports two machines that are stages: half of the orders of one also need the other, and nearly all in one sequence.
// Twins share an order too, but then either may start first.
func (t traffic) follows(a, b int) bool {
	const half, nearlyAll = 0.5, 0.9
	forth, back := float64(t.before[[2]int{a, b}]), float64(t.before[[2]int{b, a}])
	both := forth + back
	return both > 1 && both >= half*float64(min(t.visits[a], t.visits[b])) && max(forth, back) >= nearlyAll*both
}

// keepApart reports machines that had many chances to take each other's parts, and hardly did, as a digital and an offset press.
func (t traffic) keepApart(a, b int) bool {
	const manyChances, hardly = 10, 0.2
	chances := min(t.repeated[a], t.repeated[b])
	return chances >= manyChances && float64(t.swapped[pairOf(a, b)]) < hardly*float64(chances)
}
