// Package pmp solves the p-median model (Model 3) of Won (2020).
//
// As printed, the model does not finish on lp_solve at 55 machines. So Model writes it over machine types, and a Lagrangian
// bound on equation 19 rules out most medians and pairs. Where a gap is left, it branches on medians, and lp_solve solves
// what is left of each node. Its answers are counted again before they are believed. "Optimal" means within 10⁻⁶.
package pmp

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
)

// Similarity holds equation 16 for each pair of machine types, with 0 on the diagonal.
type Similarity [][]float64

// NewSimilarity divides the parts with a plan on both machines by those with a plan on either.
func NewSimilarity(p *problem.Problem) Similarity {
	similarity := Similarity(sharedParts(p))
	parts := make([]float64, len(similarity))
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

// sharedParts counts, for each pair of machine types, the parts with a plan that visits both.
func sharedParts(p *problem.Problem) [][]float64 {
	// Each machine of a route reads that route, so a batch of parts should stay in the processor's cache.
	const batchSize = 4096
	types, workers := len(p.Machines), parallel.Workers(len(p.Machines))
	counts, countedFor := lists.Matrix[float64](types, types), lists.Matrix[int32](workers, types)
	for batch := range slices.Chunk(p.Parts, batchSize) {
		parallel.Each(types, workers, func(worker, one int) {
			plans := p.Machines[one].Plans
			first, _ := slices.BinarySearch(plans, batch[0].First)
			end, _ := slices.BinarySearch(plans, batch[len(batch)-1].End)
			countParts(p, plans[first:end], counts[one], countedFor[worker])
		})
	}
	return counts
}

// countParts adds each part once to every machine that any of these plans of it visits. countedFor is scratch memory.
func countParts(p *problem.Problem, plans []int32, counts []float64, countedFor []int32) {
	clear(countedFor)
	for _, index := range plans {
		plan := &p.Plans[index]
		for _, machine := range plan.Route {
			if countedFor[machine] != plan.Part+1 {
				countedFor[machine] = plan.Part + 1
				counts[machine]++
			}
		}
	}
}
