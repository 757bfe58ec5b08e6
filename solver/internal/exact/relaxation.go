package exact

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/balance"
	"cellwright/solver/internal/pricing"
	"cellwright/solver/internal/problem"
)

// relaxation ties a pricing model, in which equal parts are one row, to the problem and its proof.
type relaxation struct {
	*pricing.Model
	merger *problem.Merger
	proof  *proof
	// unit is the weight that counts as 1 in the model.
	unit float64
}

func newRelaxation(r *proof) *relaxation {
	p := r.problem
	lightest := slices.MinFunc(p.Parts, func(a, b problem.Part) int { return cmp.Compare(a.Weight, b.Weight) }).Weight
	merger, unit := p.Merged(1), p.MeanWeight()
	return &relaxation{Model: pricing.NewModel(merger.Problem, unit, lightest), merger: merger, proof: r, unit: unit}
}

func (x *relaxation) ratio() float64 {
	return x.proof.incumbent.Value.Score()
}

// scoreBound turns a bound on worth at a trial score into one on the score.
func (x *relaxation) scoreBound(ratio, worth float64) float64 {
	if x.LeastUnion == 0 {
		return 1
	}
	return min(1, ratio+max(worth, 0)/x.LeastUnion)
}

// cutoff is the least that a better layout is worth at the incumbent's score, less a margin for rounding.
// With uneven weights the steps between scores are finer than a linear program can tell, so a proof is to within provenWithin.
func (x *relaxation) cutoff() float64 {
	const provenWithin, margin = 1e-7, 0.99
	p := x.proof.problem
	step := 0.0
	if parts := 1 / p.VoidWeight; parts == math.Round(parts) {
		step = 1 / max(parts*x.proof.incumbent.Value.Union, 1) // both unions are multiples of the void's weight
	}
	if p.VoidWeight == 0 && len(p.Plans) == len(p.Parts) {
		step = 1 // every layout has the same union
	}
	if p.ScoresEfficacy() {
		return margin * step
	}
	return max(margin*step/x.unit, provenWithin*x.LeastUnion)
}

// incumbentBlocks lists the incumbent's cells and families.
func (x *relaxation) incumbentBlocks() []pricing.Block {
	const decimals = 1e12 // so that shares which sum to 1 give exactly 1
	p, best := x.proof.problem, x.proof.incumbent
	shares := lists.Matrix[float64](len(best.Cells), len(x.Problem.Plans))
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
				family = append(family, pricing.Member{Plan: int32(plan), Share: math.Round(share*decimals) / decimals})
			}
		}
		blocks = append(blocks, x.NewBlock(pricing.CellOf(machines), family))
	}
	return blocks
}

// round builds a layout from the first cells whose machines are still to be had, and reports whether it beats the incumbent.
func (x *relaxation) round(candidates []pricing.Cell) bool {
	const loadingEffort = 1_000_000
	p := x.proof.problem
	placed := make([]int, len(p.Machines))
	var cells [][]int
	for _, candidate := range candidates {
		isTaken := slices.ContainsFunc(candidate, func(machine int32) bool { return placed[machine] == p.Machines[machine].Copies })
		if isTaken || len(cells) == p.MaxCells {
			continue
		}
		for _, machine := range candidate {
			placed[machine]++
		}
		cells = append(cells, lists.Map(candidate, func(machine int32) int { return int(machine) }))
	}
	if cells = p.AlignedWithPins(cells); !p.Admits(cells) {
		return false
	}
	effort := int64(briefEnumeration)
	ctx, before := x.proof.ctx, x.proof.incumbent
	x.proof.offer(assign.Best(ctx, p, cells, before, &effort))
	if effort < 0 {
		if relaxed := assign.Optimal(p, cells, x.ratio()); relaxed != nil && relaxed.Value.Score() > x.ratio() {
			x.proof.offer(balance.Improve(ctx, p, relaxed, loadingEffort, 1, 1))
		}
	}
	return x.proof.incumbent != before
}
