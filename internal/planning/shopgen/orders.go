package shopgen

import (
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// AddOrders splits the demand of each part, which must be whole, into orders for each of its plans. The first takes
// every step. The others pass some by, and may go back to one.
func AddOrders(random *rand.Rand, s *shop.Shop) {
	for _, part := range s.Parts {
		for index := range part.Plans {
			plan := &part.Plans[index]
			for left := int(part.Volume()); left > 0 && len(plan.Steps) > 0; {
				pieces := 1 + random.IntN(left)
				order := shop.Order{Count: min(1+random.IntN(2), left/pieces), Pieces: float64(pieces), Steps: lists.Indices(len(plan.Steps))}
				if len(plan.Orders) > 0 {
					order.Steps = slices.DeleteFunc(order.Steps, func(int) bool { return random.IntN(3) == 0 })
					if len(order.Steps) == 0 || random.IntN(3) == 0 {
						order.Steps = append(order.Steps, random.IntN(len(plan.Steps)))
					}
				}
				plan.Orders, left = append(plan.Orders, order), left-order.Count*pieces
			}
		}
	}
}
