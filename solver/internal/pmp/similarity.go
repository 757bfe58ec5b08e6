// Package pmp solves the p-median model (Model 3) of Won (2020).
package pmp

import "cellwright/solver/internal/problem"

// Similarity holds equation 16 for each pair of machine types, with 0 on the diagonal.
type Similarity [][]float64

// NewSimilarity divides the parts with a plan on both machines by those with a plan on either.
func NewSimilarity(p *problem.Problem) Similarity {
	types := len(p.Machines)
	similarity := make(Similarity, types)
	lastPart := make([]int32, types)
	for one, machine := range p.Machines {
		both := make([]float64, types)
		clear(lastPart)
		for _, index := range machine.Plans {
			plan := &p.Plans[index]
			for _, other := range plan.Route {
				if lastPart[other] != plan.Part+1 {
					lastPart[other] = plan.Part + 1
					both[other]++
				}
			}
		}
		similarity[one] = both
	}
	parts := make([]float64, types)
	for one := range similarity {
		parts[one], similarity[one][one] = similarity[one][one], 0
	}
	for one, row := range similarity {
		for other, both := range row {
			if both > 0 {
				row[other] = both / (parts[one] + parts[other] - both)
			}
		}
	}
	return similarity
}
