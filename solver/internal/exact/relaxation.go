package exact

import (
	"cmp"
	"math"
	"slices"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/balance"
	"cellwright/solver/internal/pricing"
	"cellwright/solver/internal/problem"
)

// relaxation ties a pricing model, in which equal parts are one row, to the problem and its record.
type relaxation struct {
	*pricing.Model
	merger *problem.Merger
	record *record
	// unit is the weight that counts as 1 in the model.
	unit float64
}

func newRelaxation(r *record) *relaxation {
	p := r.problem
	lightest := slices.MinFunc(p.Parts, func(a, b problem.Part) int { return cmp.Compare(a.Weight, b.Weight) }).Weight
	merger, unit := p.Merged(1), float64(max(p.TotalWeight(), 1))/float64(len(p.Parts))
	return &relaxation{Model: pricing.NewModel(merger.Problem, unit, lightest), merger: merger, record: r, unit: unit}
}

func (x *relaxation) ratio() float64 {
	return x.record.best.Value.Score()
}

// scoreBound turns a bound on worth at a trial score into one on the score.
func (x *relaxation) scoreBound(ratio, worth float64) float64 {
	if x.LeastUnion == 0 {
		return 1
	}
	return min(1, ratio+max(worth, 0)/x.LeastUnion)
}

// needed is the least that a better layout is worth at the record's score, less a margin for rounding.
// With uneven weights the steps between scores are finer than a linear program can tell, so a proof is to within provenWithin.
func (x *relaxation) needed() float64 {
	const provenWithin = 1e-7
	p := x.record.problem
	step := 0.0
	if parts := 1 / p.VoidWeight; parts == math.Round(parts) {
		step = 1 / max(parts*x.record.best.Value.Union, 1) // both unions are multiples of the void's weight
	}
	if p.VoidWeight == 0 && len(p.Plans) == len(p.Parts) {
		step = 1 // every layout has the same union
	}
	if p.ScoresEfficacy() {
		return 0.99 * step
	}
	return max(0.99*step/x.unit, provenWithin*x.LeastUnion)
}

// recordBlocks lists the record's cells and families.
func (x *relaxation) recordBlocks() []pricing.Block {
	p, best := x.record.problem, x.record.best
	shares := make([][]float64, len(best.Cells))
	for cell := range shares {
		shares[cell] = make([]float64, len(x.Problem.Plans))
	}
	for part, choice := range best.Choices {
		if weight := p.Parts[part].Weight; choice.Cell != problem.Outside && weight > 0 {
			plan := x.merger.PlanOf(choice.Plan)
			shares[choice.Cell][plan] += float64(weight) / float64(x.Problem.Parts[x.Problem.Plans[plan].Part].Weight)
		}
	}
	var blocks []pricing.Block
	for cell, machines := range best.Cells {
		var family []pricing.Member
		for plan, share := range shares[cell] {
			last := len(family) - 1
			repeatsPart := last >= 0 && x.Problem.Plans[family[last].Plan].Part == x.Problem.Plans[plan].Part
			if share > 0 && !repeatsPart {
				family = append(family, pricing.Member{Plan: int32(plan), Share: math.Round(share*1e12) / 1e12})
			}
		}
		blocks = append(blocks, x.NewBlock(pricing.CellOf(machines), family))
	}
	return blocks
}

// round builds a layout from the first cells whose machines are still to be had, and reports whether it beats the record.
func (x *relaxation) round(candidates []pricing.Cell) bool {
	const loadingEffort = 1_000_000
	p := x.record.problem
	placed := make([]int, len(p.Machines))
	var cells [][]int
	for _, candidate := range candidates {
		isTaken := slices.ContainsFunc(candidate, func(machine int32) bool { return placed[machine] == p.Machines[machine].Copies })
		if isTaken || len(cells) == p.MaxCells {
			continue
		}
		var cell []int
		for _, machine := range candidate {
			placed[machine]++
			cell = append(cell, int(machine))
		}
		cells = append(cells, cell)
	}
	if cells = p.AlignedWithPins(cells); !p.Admits(cells) {
		return false
	}
	effort := int64(glanceEnumeration)
	ctx, before := x.record.ctx, x.record.best
	x.record.offer(assign.Best(ctx, p, cells, before, &effort))
	if effort < 0 {
		if hope := assign.Optimal(p, cells, x.ratio()); hope != nil && hope.Value.Score() > x.ratio() {
			x.record.offer(balance.Improve(ctx, p, hope, loadingEffort, 1, 1))
		}
	}
	return x.record.best != before
}
