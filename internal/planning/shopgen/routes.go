package shopgen

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// FromRoutes makes a shop with a part for each text. "1 2 | 3" is a part with two plans, on machines numbered from 1.
func FromRoutes(parts ...string) *shop.Shop {
	s, machines := &shop.Shop{Parts: numberedParts(len(parts)), Ordered: true}, 0
	for index, routes := range parts {
		for number, route := range strings.Split(routes, "|") {
			plan := shop.Plan{Name: planName(number)}
			for word := range strings.FieldsSeq(route) {
				machine, _ := strconv.Atoi(word)
				plan.Steps, machines = append(plan.Steps, machine-1), max(machines, machine)
			}
			s.Parts[index].Plans = append(s.Parts[index].Plans, plan)
		}
	}
	s.Machines = numberedMachines(machines)
	return s
}

// Doubled is the double expansion of Won (2020): a second set of the machines and the parts, with the parts' order scrambled.
func Doubled(s *shop.Shop, seed uint64) *shop.Shop {
	doubled := &shop.Shop{Machines: numberedMachines(2 * len(s.Machines)), Parts: numberedParts(2 * len(s.Parts)), Ordered: s.Ordered}
	for index := range doubled.Machines {
		doubled.Machines[index].Copies = s.Machines[index%len(s.Machines)].Copies
	}
	for place, index := range rand.New(rand.NewPCG(seed, 2)).Perm(len(doubled.Parts)) {
		for _, plan := range s.Parts[index%len(s.Parts)].Plans {
			offset := index / len(s.Parts) * len(s.Machines)
			plan.Steps = lists.Map(plan.Steps, func(machine int) int { return machine + offset })
			doubled.Parts[place].Plans = append(doubled.Parts[place].Plans, plan)
		}
	}
	return doubled
}
