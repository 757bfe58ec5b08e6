package shopgen

import (
	"math/rand/v2"

	"cellwright/solver/shop"
)

// Small makes a shop without structure, small enough to enumerate. It has up to three plans a part,
// repeat visits, demands, replicate machines, and sometimes a machine that nothing visits.
func Small(random *rand.Rand, machines, parts int) *shop.Shop {
	s := &shop.Shop{Machines: numberedMachines(machines), Parts: numberedParts(parts), Ordered: true}
	for range random.IntN(3) {
		s.Machines[random.IntN(machines)].Copies++
	}
	mostPlans := 1 + random.IntN(3)
	for i := range s.Parts {
		part := &s.Parts[i]
		part.Demand, part.HasDemand = float64(1+random.IntN(9)), true
		for plan := range 1 + random.IntN(mostPlans) {
			steps := make([]int, 1+random.IntN(4))
			for step := range steps {
				steps[step] = random.IntN(machines)
			}
			part.Plans = append(part.Plans, shop.Plan{Name: planName(plan), Steps: steps})
		}
	}
	return s
}
