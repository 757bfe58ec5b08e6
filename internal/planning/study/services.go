package study

import (
	"cellwright/internal/planning/services"
	"cellwright/solver/shop"
)

// SuggestShared is services.Suggest without the reasons.
func SuggestShared(s *shop.Shop) []int {
	var machines []int
	for _, suggestion := range services.Suggest(s) {
		machines = append(machines, suggestion.Machine)
	}
	return machines
}

// VisitShares is services.VisitShares.
func VisitShares(s *shop.Shop) []float64 {
	return services.VisitShares(s)
}
