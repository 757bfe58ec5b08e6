package assign

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
)

// Valid is Optimal's solution if it keeps every rule, and else nil.
func Valid(p *problem.Problem, cells [][]int, guess float64) *problem.Solution {
	if s := Optimal(p, cells, guess); s != nil && p.KeepsFamilies(s) {
		return s
	}
	return nil
}

// Best gives the best plans and families for fixed cells under every rule, or nil where none beat the incumbent,
// which may be nil. Shares, capacity and links tie the parts together, so it branches on the parts where Optimal
// does not settle it. It takes what that costs from effort, and is exact only if that stays at 0 or above.
func Best(ctx context.Context, p *problem.Problem, cells [][]int, incumbent *problem.Solution, effort *int64) *problem.Solution {
	relaxed := Optimal(p, cells, 0)
	if relaxed == nil && !p.CountMoves || len(cells) < p.PinnedCells {
		return nil
	}
	b := &branching{options: newOptions(p, cells), ctx: ctx, cells: cells, effort: effort, best: incumbent}
	if relaxed != nil {
		ideal := relaxed.Value
		ideal.Excess = p.LeastExcess()
		if p.KeepsFamilies(relaxed) && relaxed.Beats(incumbent) {
			b.best = relaxed
		}
		b.ideal = &ideal
	}
	if !b.settled() {
		b.run()
	}
	if b.best == incumbent {
		return nil
	}
	return b.best
}

// branching tries the choices of one part after another, the heaviest part first.
type branching struct {
	options
	ctx    context.Context
	cells  [][]int
	effort *int64
	best   *problem.Solution
	// ideal, if not nil, is a value that no choices beat.
	ideal *problem.Value

	order []int
	// allowed lists each part's choices, the most promising first.
	allowed [][]problem.Choice
	choices []problem.Choice
	loading *problem.Loading
	links   *problem.Links
}

func (b *branching) settled() bool {
	return b.best != nil && b.ideal != nil && !b.ideal.Beats(b.best.Value)
}

func (b *branching) run() {
	p := b.problem
	dive := int64(len(p.Parts)) * b.nodeEffort()
	if dive > *b.effort || len(p.Plans)*len(b.cells) > smallShop {
		*b.effort = -1
		return
	}
	b.allowed, b.choices = make([][]problem.Choice, len(p.Parts)), make([]problem.Choice, len(p.Parts))
	b.loading, b.links = p.NewLoading(b.cells), p.NewLinks()
	for index, alternatives := range Alternatives(p, b.cells, b.problem.TrialAt(b.best).Ratio) {
		b.allowed[index] = lists.Map(alternatives, func(a Alternative) problem.Choice { return a.Choice })
		b.order = append(b.order, index)
		b.loading.AddUnavoidable(p.Parts[index], 1)
	}
	slices.SortStableFunc(b.order, func(one, other int) int { return cmp.Compare(p.Parts[other].Weight, p.Parts[one].Weight) })
	b.descend(0)
}

func (b *branching) nodeEffort() int64 {
	const perNode, perChoice = 100, 20 // about so many nanoseconds
	return int64(perNode + perChoice*len(b.problem.Plans)*(len(b.cells)+1))
}

func (b *branching) descend(depth int) {
	*b.effort -= b.nodeEffort()
	if b.ctx.Err() != nil {
		*b.effort = -1
	}
	if *b.effort < 0 || !b.canFillFamilies(depth) || !b.canLinkCells(depth) || !b.canBeatBest(depth) {
		return
	}
	if depth == len(b.order) {
		if s := b.problem.Solution(b.cells, slices.Clone(b.choices)); s.Beats(b.best) {
			b.best = s
		}
		return
	}
	index := b.order[depth]
	b.loading.AddUnavoidable(b.problem.Parts[index], -1)
	for _, choice := range b.allowed[index] {
		if b.settled() {
			break
		}
		b.choices[index] = choice
		b.loading.Add(choice, 1)
		b.descend(depth + 1)
		b.loading.Add(choice, -1)
	}
	b.loading.AddUnavoidable(b.problem.Parts[index], 1)
}

// left lists the choices that the part at a place of the order still has.
func (b *branching) left(place, depth int) []problem.Choice {
	index := b.order[place]
	if place < depth {
		return b.choices[index : index+1]
	}
	return b.allowed[index]
}

func (b *branching) canFillFamilies(depth int) bool {
	for cell := range int32(len(b.cells)) {
		weight, members := int64(0), 0
		for place, index := range b.order {
			if slices.ContainsFunc(b.left(place, depth), func(c problem.Choice) bool { return c.Cell == cell }) {
				weight, members = weight+b.problem.Parts[index].Weight, members+1
			}
		}
		if members == 0 || weight < b.problem.LeastFamily {
			return false
		}
	}
	return true
}

// canLinkCells lets each undecided part link every cell that it may join.
func (b *branching) canLinkCells(depth int) bool {
	if !b.problem.Rules.Linked {
		return true
	}
	for cell, machines := range b.cells {
		problem.StartCell(b.links, machines)
		for place := range b.order {
			for _, choice := range b.left(place, depth) {
				if int(choice.Cell) == cell {
					b.links.Join(b.problem.Plans[choice.Plan].Route)
				}
			}
		}
		if b.links.Gaps() > 0 {
			return false
		}
	}
	return true
}

// canBeatBest lets each undecided part have its way.
func (b *branching) canBeatBest(depth int) bool {
	if b.best == nil {
		return true
	}
	if excess := b.loading.Excess(); excess != b.best.Value.Excess {
		return excess.Less(b.best.Value.Excess)
	}
	trial, moves, worth := b.problem.TrialAt(b.best), int64(0), 0.0
	for place, index := range b.order {
		fewest, most := int64(math.MaxInt64), math.Inf(-1)
		for _, choice := range b.left(place, depth) {
			fewest, most = min(fewest, b.problem.PlanMoves(choice.Plan, b.tally.homes)), max(most, b.worth(trial, choice))
		}
		if math.IsInf(most, -1) {
			return false
		}
		moves, worth = moves+fewest, worth+float64(b.problem.Parts[index].Weight)*most
	}
	return b.best.Value.MayBeBeaten(moves, worth)
}
