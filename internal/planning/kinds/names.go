package kinds

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// byName groups the machines whose names differ only in their numbering.
func byName(s *shop.Shop) []group {
	type family struct {
		key    string
		shared bool
	}
	var order []family
	members, stems := map[family][]int{}, make([]stem, len(s.Machines))
	for index, machine := range s.Machines {
		stems[index] = stemOf(machine.Name)
		if stems[index].key == "" || len(machine.Members) > 0 {
			continue
		}
		f := family{stems[index].key, machine.Shared}
		if members[f] == nil {
			order = append(order, f)
		}
		members[f] = append(members[f], index)
	}
	var groups []group
	for _, f := range order {
		machines := members[f]
		if len(machines) < 2 || isPrefixOfCodes(s, machines) || areSizes(stems, machines) || areStages(s, machines) {
			continue
		}
		groups = append(groups, group{stems[machines[0]].title, machines, phrase.Say("Their names differ only in the numbering.")})
	}
	return groups
}

// isPrefixOfCodes reports a word that most of the shop carries. Whatever the language, it means no more than "machine".
func isPrefixOfCodes(s *shop.Shop, machines []int) bool {
	const fewest = 5
	return len(machines) == len(s.Machines) || len(machines) >= fewest && 2*len(machines) > len(s.Machines)
}

// areSizes reports numbers that are all round, as in "Press 100" and "Press 250", or "Turn 10" and "Turn 20".
// People count machines one by one, so these are sizes, models or steps.
func areSizes(stems []stem, machines []int) bool {
	numbers := lists.Map(machines, func(machine int) int { return stems[machine].bareNumber })
	isCount := func(number int) bool { return number%5 != 0 || number == 5 }
	return !slices.ContainsFunc(numbers, isCount) && lists.Count(numbers, func(number int) bool { return number > 0 }) >= 2
}

// areStages reports machines that parts pass one after another, as in "Coat 1" and "Coat 2": one of them
// is hardly ever visited alone, and no two swap their order. A log's routes also hold several machines of a kind,
// but in any order, and often one alone.
func areStages(s *shop.Shop, machines []int) bool {
	const hardlyAlone = 0.8
	visits, accompanied := map[int]int{}, map[int]int{}
	precedes := map[[2]int]bool{}
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			visited := firstVisits(plan.Steps, machines)
			for at, machine := range visited {
				visits[machine]++
				if len(visited) > 1 {
					accompanied[machine]++
				}
				for _, later := range visited[at+1:] {
					precedes[[2]int{machine, later}] = true
				}
			}
		}
	}
	for pair := range precedes {
		if s.Ordered && precedes[[2]int{pair[1], pair[0]}] {
			return false
		}
	}
	followers := 0
	for machine, count := range accompanied {
		if float64(count) < hardlyAlone*float64(visits[machine]) {
			continue
		}
		if count > 1 {
			return true
		}
		followers++
	}
	// One plan alone proves it only where it is all that there is.
	return followers > 0 && followers == len(visits)
}

// firstVisits lists those of some machines that the steps visit, in the order of the first visit.
func firstVisits(steps, machines []int) []int {
	var visited []int
	for _, machine := range steps {
		if slices.Contains(machines, machine) && !slices.Contains(visited, machine) {
			visited = append(visited, machine)
		}
	}
	return visited
}
