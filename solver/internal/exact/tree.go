package exact

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/pricing"
)

const (
	// firstBoxWidth is how far, in entries of the matrix, the prices may first stray from their centre.
	firstBoxWidth = 0.25
	// The box grows while it binds, until it is as good as none.
	boxGrowth, mostBoxWidth = 1.5, 1e6
	// blocksPerRow is how many blocks are kept from one master to the next.
	blocksPerRow = 4
)

// tree is branch and price over blocks (Barnhart et al. 1998), with Dinkelbach's λ at the incumbent's score.
// A branch is closed when no layout in it can be worth more than 0.
type tree struct {
	*relaxation
	effort int64
	rounds int
}

// start is what a branch inherits: blocks, prices and a bound on the score.
type start struct {
	blocks []pricing.Block
	duals  []float64
	bound  float64
}

// closedBound is the bound of a branch that holds nothing better than the incumbent.
const closedBound = -1

// branchAndPrice tells the proof of its bound, and reports whether no layout has a higher score. prices may be nil.
func branchAndPrice(x *relaxation, prices []float64, effort int64) (closed bool) {
	const fewestRounds = 25
	t := &tree{relaxation: x, effort: effort}
	if fewestRounds*t.roundEffort() > effort {
		return false
	}
	from := start{blocks: x.incumbentBlocks(), duals: prices, bound: x.proof.Score}
	if prices == nil {
		from.duals = x.PricesOf(from.blocks, x.ratio())
	}
	bound := t.explore(pricing.Root(x.Problem), from, true)
	x.proof.tighten(bound)
	return bound == closedBound
}

// roundEffort is that of solving the master once and climbing to new cells.
func (t *tree) roundEffort() int64 {
	const perEntry = 300 // rough nanoseconds
	return perEntry * int64(t.Rows()) * int64(t.Rows())
}

// explore returns closedBound, or else a score that no layout of the branch exceeds.
func (t *tree) explore(b *pricing.Branch, from start, root bool) float64 {
	shares, from, solved := t.relax(b, from, root)
	if root {
		t.proof.tighten(from.bound)
	}
	if !solved {
		return from.bound
	}
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.amount, a.amount) })
	cells := lists.Map(shares, func(s share) pricing.Cell { return s.Cell })
	if t.round(cells) {
		return t.explore(b, from, root)
	}
	one, other := t.split(b, shares)
	if one == nil {
		return from.bound
	}
	return max(t.explore(one, from, false), t.explore(other, from, false))
}

// relax generates blocks until the branch is closed, or the master's optimum shows that it cannot be.
// Only in that case is it solved, with the shares of that optimum.
func (t *tree) relax(b *pricing.Branch, from start, root bool) (shares []share, next start, solved bool) {
	ratio, cutoff := t.ratio(), t.cutoff()
	from.blocks = slices.DeleteFunc(slices.Clone(from.blocks), func(k pricing.Block) bool {
		return !b.Allows(k.Cell) || slices.ContainsFunc(k.Family, func(m pricing.Member) bool { return !b.Opens(m.Plan) })
	})
	for width := firstBoxWidth; width < mostBoxWidth; width *= boxGrowth {
		m := newMaster(t.Model, b, ratio, from.duals, width)
		for _, k := range from.blocks {
			m.add(k)
		}
		result, worth, ok := t.generate(m, b, cutoff, root)
		m.program.Close()
		if worth < cutoff {
			return nil, start{bound: closedBound}, false
		}
		from.bound = min(from.bound, t.scoreBound(ratio, worth))
		if !ok {
			break
		}
		from.duals, from.blocks = result.duals, mostProfitable(m, result.duals)
		if !result.boxed {
			return result.shares, from, true
		}
	}
	return nil, from, false
}

// mostProfitable keeps the master small. A dropped block is generated again if it is wanted.
func mostProfitable(m *master, duals []float64) []pricing.Block {
	shares := lists.Map(m.blocks, func(k pricing.Block) share { return share{k, m.model.ReducedCost(k, m.ratio, duals)} })
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.amount, a.amount) })
	kept := shares[:min(len(shares), blocksPerRow*len(duals))]
	return lists.Map(kept, func(s share) pricing.Block { return s.Block })
}

// generate solves one master, and returns its optimum with a bound on worth, which may be +Inf.
// The costly exact pricing runs only where it could close the branch, or give the root its bound.
func (t *tree) generate(m *master, b *pricing.Branch, cutoff float64, root bool) (result optimum, bound float64, ok bool) {
	ctx := t.proof.ctx
	for bound = math.Inf(1); bound >= cutoff; {
		t.effort -= t.roundEffort()
		if t.effort < 0 {
			return result, bound, false
		}
		if result, ok = m.solve(ctx); !ok {
			return result, bound, false
		}
		pr := t.Pricer(b, result.duals, m.ratio)
		if addBlocks(m, pr, t.climb(pr, result.shares)) {
			continue
		}
		if result.worth >= cutoff && (!root || t.proof.Score < 1) {
			break
		}
		priced := pr.SearchAll(ctx, 0, t.effort)
		t.effort -= priced.Spent
		bound = min(bound, priced.Bound)
		if !priced.Finished {
			t.effort = -1
			return result, bound, false
		}
		if !addBlocks(m, pr, priced.Cells) {
			break
		}
	}
	return result, bound, true
}

func addBlocks(m *master, pr *pricing.Pricer, cells []pricing.Cell) (added bool) {
	pricer := pr.CellPricer()
	for _, cell := range cells {
		if block, ok := pricer.Block(cell); ok && m.add(block) {
			added = true
		}
	}
	return added
}

// climb looks for profitable cells near those in use, and near each machine.
func (t *tree) climb(pr *pricing.Pricer, shares []share) []pricing.Cell {
	seeds, known := pr.Seeds(t.rounds), lists.Seen{}
	t.rounds++
	for _, s := range shares {
		if known.Add(s.Cell.Key()) {
			seeds = append(seeds, s.Cell)
		}
	}
	return pricing.CellsAbove(pr.ClimbAll(t.proof.ctx, seeds), pricing.Tolerance)
}

// split branches on whether a machine that some plan visits is placed at all, or else on whether two machines
// share a cell (Ryan and Foster 1981). It returns nil where neither question is open.
func (t *tree) split(b *pricing.Branch, shares []share) (one, other *pricing.Branch) {
	p := t.Problem
	types := len(p.Machines)
	together, visited := make([]float64, types*types), make([]bool, types)
	for _, s := range shares {
		for _, member := range s.Family {
			for _, machine := range p.Plans[member.Plan].Route {
				visited[machine] = true
			}
		}
		for _, first := range s.Cell {
			for _, second := range s.Cell {
				together[int(first)*types+int(second)] += s.amount
			}
		}
	}
	for machine := range types {
		amount := together[machine*types+machine]
		isHalfPlaced := amount < 1-shareTolerance && (amount > shareTolerance || visited[machine] && !p.Rules.Remainder)
		if isHalfPlaced && !b.Places(int32(machine)) {
			return b.SplitOnPlacing(int32(machine))
		}
	}
	best, bestScore := -1, 0.0
	for pair, amount := range together {
		first, second := pair/types, pair%types
		fractionality := min(amount, together[first*types+first]-amount)
		score := fractionality * float64(len(p.Machines[first].Plans)+len(p.Machines[second].Plans)+1)
		if p.Machines[first].Copies == 1 && fractionality > shareTolerance && score > bestScore {
			best, bestScore = pair, score
		}
	}
	if best < 0 {
		return nil, nil
	}
	return b.SplitOnPair(int32(best/types), int32(best%types))
}
