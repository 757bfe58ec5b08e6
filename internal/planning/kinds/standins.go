package kinds

import (
	"encoding/binary"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// pair is two machines, the lower first.
type pair [2]int

func pairOf(a, b int) pair {
	return pair{min(a, b), max(a, b)}
}

// standIns counts how often machines take each other's place. A place is a route with one step left open.
type standIns struct {
	// places counts the places of each machine, and shared those that both of a pair take.
	places []int
	shared map[pair]int
}

func countStandIns(machines int, takers map[string][]int) standIns {
	c := standIns{places: make([]int, machines), shared: map[pair]int{}}
	for _, list := range takers {
		for at, machine := range list {
			c.places[machine]++
			for _, other := range list[:at] {
				c.shared[pairOf(machine, other)]++
			}
		}
	}
	return c
}

// holds reports whether a pair has enough places in common, and these are a large enough share of each one's places.
func (c standIns) holds(p pair, fewest int, share float64) bool {
	return c.shared[p] >= fewest && float64(c.shared[p]) >= share*float64(max(c.places[p[0]], c.places[p[1]]))
}

// byRoutes groups the machines that stand in for each other, and that no plan needs together.
// A mill can replace a hobber for one part without being a hobber, so it must hold for most of the work of both.
func byRoutes(s *shop.Shop, works []work, named []group) []group {
	const (
		fewestChoices, shareOfChoices = 2, 0.8
		// Routes of different parts agree by chance, so they prove less.
		fewestRoutes, shareOfRoutes = 4, 0.75
	)
	withinParts, acrossParts := listPlaces(s, named)
	choices, routes := countStandIns(len(s.Machines), withinParts), countStandIns(len(s.Machines), acrossParts)
	together := neededTogether(s)
	evidence := []struct {
		holds  func(pair) bool
		reason func(pair) string
	}{
		{
			func(p pair) bool { return choices.holds(p, fewestChoices, shareOfChoices) },
			func(pair) string { return phrase.Say("The routings offer them as alternatives for the same steps.") },
		},
		{
			func(p pair) bool { return s.Ordered && routes.holds(p, fewestRoutes, shareOfRoutes) },
			func(p pair) string {
				return phrase.Say("They take the same place in %s routes that are otherwise equal, and no part visits two of them.",
					phrase.Number(routes.shared[p]))
			},
		},
	}
	free := freeMachines(s, named)
	var groups []group
	for _, e := range evidence {
		alike := func(p pair) bool {
			return !together[p] && s.Machines[p[0]].Shared == s.Machines[p[1]].Shared && e.holds(p) && !works[p[0]].differsFrom(works[p[1]])
		}
		for _, machines := range takeCliques(free, alike) {
			groups = append(groups, group{nameByMachines(s, machines), machines, e.reason(pairOf(machines[0], machines[1]))})
		}
	}
	return groups
}

func freeMachines(s *shop.Shop, named []group) []bool {
	free := lists.Map(s.Machines, func(machine shop.Machine) bool { return len(machine.Members) == 0 })
	for _, g := range named {
		for _, machine := range g.machines {
			free[machine] = false
		}
	}
	return free
}

// takeCliques forms groups of free machines in which every two are alike, so that no chain of likenesses joins two trades.
func takeCliques(free []bool, alike func(pair) bool) [][]int {
	var cliques [][]int
	for first := range free {
		if !free[first] {
			continue
		}
		clique := []int{first}
		for next := first + 1; next < len(free); next++ {
			if free[next] && !slices.ContainsFunc(clique, func(member int) bool { return !alike(pairOf(member, next)) }) {
				clique = append(clique, next)
			}
		}
		if len(clique) > 1 {
			cliques = append(cliques, clique)
			for _, machine := range clique {
				free[machine] = false
			}
		}
	}
	return cliques
}

// listPlaces gives the machines that take each place: among the plans of one part, and among all plans.
// In the steps around a place, the machines of a named kind count as one.
func listPlaces(s *shop.Shop, named []group) (withinParts, acrossParts map[string][]int) {
	// A place in a longer route costs more than it tells, and one beside a single step tells nothing.
	const longestRoute, shortestRoute = 60, 3
	kindOf := lists.Indices(len(s.Machines))
	for _, g := range named {
		for _, machine := range g.machines {
			kindOf[machine] = g.machines[0]
		}
	}
	withinParts, acrossParts = map[string][]int{}, map[string][]int{}
	add := func(takers map[string][]int, place []byte, machine int) {
		if list := takers[string(place)]; !slices.Contains(list, machine) {
			takers[string(place)] = append(list, machine)
		}
	}
	var place []byte
	for index, part := range s.Parts {
		for _, plan := range part.Plans {
			if len(plan.Steps) > longestRoute {
				continue
			}
			for open, machine := range plan.Steps {
				place = binary.AppendUvarint(place[:0], uint64(open))
				for step, other := range plan.Steps {
					if step != open {
						place = binary.AppendUvarint(place, uint64(kindOf[other]))
					}
				}
				if len(plan.Steps) >= shortestRoute {
					add(acrossParts, place, machine)
				}
				add(withinParts, binary.BigEndian.AppendUint32(place, uint32(index)), machine)
			}
		}
	}
	return withinParts, acrossParts
}

func neededTogether(s *shop.Shop) map[pair]bool {
	together := map[pair]bool{}
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			visited := lists.Distinct(plan.Steps)
			for at, machine := range visited {
				for _, other := range visited[:at] {
					together[pair{other, machine}] = true
				}
			}
		}
	}
	return together
}
