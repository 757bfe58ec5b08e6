package exact

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
)

const (
	// firstBoxWidth is how far, in entries of the matrix, the prices may first stray from their centre.
	firstBoxWidth = 0.25
	// blocksPerRow is how many blocks are kept from one master to the next.
	blocksPerRow = 4
)

// partition is branch and price over blocks (Barnhart et al. 1998), with Dinkelbach's λ at the record's efficacy.
// A branch is closed when no layout in it can be worth more than 0.
type partition struct {
	ctx     context.Context
	problem *problem.Problem
	record  *record
	effort  int64
	routes  []set
	// leastUnion is at most e + ev of any layout. It turns a bound on worth into one on efficacy.
	leastUnion float64
}

// start is what a branch inherits: blocks, prices and a bound on efficacy.
type start struct {
	blocks []block
	duals  []float64
	bound  float64
}

// branchAndPrice returns an efficacy that no layout exceeds, and whether that is the record's.
func branchAndPrice(ctx context.Context, p *problem.Problem, r *record, effort int64) (bound float64, closed bool) {
	const fewestRounds = 25
	t := &partition{ctx: ctx, problem: p, record: r, effort: effort}
	if fewestRounds*t.roundEffort() > effort {
		return 1, false
	}
	for _, plan := range p.Plans {
		t.routes = append(t.routes, setOf(plan.Route))
	}
	for _, part := range p.Parts {
		shortest := slices.MinFunc(t.routes[part.First:part.End], func(a, b set) int { return a.size() - b.size() })
		t.leastUnion += float64(max(shortest.size(), p.Rules.MinSize))
	}
	bound = t.explore(rootBranch(p), t.fromRecord(), true)
	return max(bound, r.best.Value.Efficacy()), bound == closedBound
}

// roundEffort is that of solving the master once and climbing to new cells.
func (t *partition) roundEffort() int64 {
	rows := int64(len(t.problem.Parts) + len(t.problem.Machines))
	return 300 * rows * rows
}

// closedBound is the bound of a branch that holds nothing better than the record.
const closedBound = 0

// fromRecord starts from the record's blocks, with each part priced at what it is worth there.
func (t *partition) fromRecord() start {
	p, best := t.problem, t.record.best
	from := start{duals: make([]float64, len(p.Parts)+len(p.Machines)+1), bound: 1}
	families := make([][]int32, len(best.Cells))
	ratio := best.Value.Efficacy()
	for part, choice := range best.Choices {
		families[choice.Cell] = append(families[choice.Cell], choice.Plan)
		// Half of each entry inside a block goes to its part, and half to its machine.
		cell, route := setOf(best.Cells[choice.Cell]), t.routes[choice.Plan]
		from.duals[part] = -ratio * float64(route.size())
		for machine := range cell.all() {
			half := -ratio / 2
			if route.has(machine) {
				half = 0.5
			}
			from.duals[part] += half
			from.duals[len(p.Parts)+machine] += half / float64(p.Machines[machine].Copies)
		}
	}
	for cell, family := range families {
		from.blocks = append(from.blocks, newBlock(t.routes, setOf(best.Cells[cell]), family))
	}
	return from
}

// explore returns closedBound, or else an efficacy that no layout of the branch exceeds.
func (t *partition) explore(b *branch, from start, root bool) float64 {
	shares, from := t.relax(b, from, root)
	if shares == nil {
		return from.bound
	}
	if t.round(shares) {
		return t.explore(b, from, root)
	}
	one, other := t.split(b, shares)
	if one == nil {
		return from.bound
	}
	return max(t.explore(one, from, false), t.explore(other, from, false))
}

// relax generates blocks until the branch is closed, or the master's optimum shows that it cannot be.
// Only in that case does it return shares.
func (t *partition) relax(b *branch, from start, root bool) ([]share, start) {
	value := t.record.best.Value
	// A better layout is worth 1/Union at least. The margin is for rounding.
	ratio, needed := value.Efficacy(), 0.99/float64(value.Union)
	from.blocks = slices.DeleteFunc(slices.Clone(from.blocks), func(k block) bool {
		return !b.allows(k.machines) || !k.visited.minus(b.usable).empty()
	})
	for width := firstBoxWidth; width < 1e6; width *= 1.5 {
		m := newMaster(t.problem, b, ratio, from.duals, width)
		for _, k := range from.blocks {
			m.add(k)
		}
		result, worth, ok := t.generate(m, b, needed, root)
		m.close()
		if worth < needed {
			return nil, start{bound: closedBound}
		}
		from.bound = min(from.bound, ratio+worth/t.leastUnion)
		if !ok {
			break
		}
		from.duals, from.blocks = result.duals, mostProfitable(m, result.duals)
		if !result.boxed {
			return result.shares, from
		}
	}
	return nil, from
}

// mostProfitable keeps the master small. A dropped block is generated again if it is wanted.
func mostProfitable(m *master, duals []float64) []block {
	shares := make([]share, len(m.blocks))
	for index, k := range m.blocks {
		shares[index] = share{k, m.profit(k, duals)}
	}
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.amount, a.amount) })
	blocks := make([]block, min(len(shares), blocksPerRow*len(duals)))
	for index := range blocks {
		blocks[index] = shares[index].block
	}
	return blocks
}

// generate solves one master, and returns its optimum with a bound on worth, which may be +Inf.
// The costly exact pricing runs only where it could close the branch, or give the root its bound.
func (t *partition) generate(m *master, b *branch, needed float64, root bool) (result mix, bound float64, ok bool) {
	bound = math.Inf(1)
	for bound >= needed {
		if t.effort -= t.roundEffort(); t.effort < 0 {
			return result, bound, false
		}
		if result, ok = m.solve(t.ctx); !ok {
			return result, bound, false
		}
		pr := newPricer(t.problem, t.routes, b, m.prices(result.duals), m.ratio)
		if t.addBlocks(m, pr, t.climbAll(pr, result.shares)) {
			continue
		}
		if result.worth >= needed && !root {
			break
		}
		profit, cells := t.priceExactly(pr)
		if t.effort < 0 || t.ctx.Err() != nil {
			return result, bound, false
		}
		bound = min(bound, m.bound(result.duals, profit))
		if !t.addBlocks(m, pr, cells) {
			break
		}
	}
	return result, bound, true
}

func (t *partition) addBlocks(m *master, pr *pricer, cells []set) (added bool) {
	for _, cell := range cells {
		var family []int32
		pr.profit(cell, &family)
		added = m.add(newBlock(t.routes, cell, family)) || added
	}
	return added
}

// climbAll looks for profitable cells near those in use, and near each machine.
func (t *partition) climbAll(pr *pricer, shares []share) []set {
	var seeds []set
	for _, s := range shares {
		if !slices.Contains(seeds, s.machines) {
			seeds = append(seeds, s.machines)
		}
	}
	for machine := range pr.branch.usable.all() {
		seeds = append(seeds, pr.branch.with[machine])
	}
	parallel.Each(len(seeds), parallel.Workers(len(seeds)), func(_, task int) {
		profit := 0.0
		if t.ctx.Err() == nil {
			seeds[task], profit = pr.climb(seeds[task])
		}
		if profit <= profitTolerance {
			seeds[task] = set{}
		}
	})
	return slices.DeleteFunc(seeds, set.empty)
}

// priceExactly gives each size of cell an equal share of the effort. If one needs more, all of the effort counts as spent.
func (t *partition) priceExactly(pr *pricer) (profit float64, cells []set) {
	least := t.problem.Rules.MinSize
	searches := make([]*sizeSearch, max(1, min(t.problem.Rules.MaxSize, pr.branch.usable.size())-least+1))
	allowance := t.effort / int64(len(searches))
	parallel.Each(len(searches), parallel.Workers(len(searches)), func(_, task int) {
		searches[task] = pr.bestOfSize(t.ctx, least+task, allowance)
	})
	for _, s := range searches {
		profit, cells = max(profit, s.most), append(cells, s.found...)
		if t.effort -= allowance - s.effort; s.effort < 0 {
			t.effort = -1
		}
	}
	return profit, cells
}

// round builds a layout from the largest shares, and reports whether it beats the record.
func (t *partition) round(shares []share) bool {
	slices.SortStableFunc(shares, func(a, b share) int { return cmp.Compare(b.amount, a.amount) })
	placed := make([]int, len(t.problem.Machines))
	var cells [][]int
	for _, s := range shares {
		cell := slices.Collect(s.machines.all())
		if slices.ContainsFunc(cell, func(machine int) bool { return placed[machine] == t.problem.Machines[machine].Copies }) {
			continue
		}
		for _, machine := range cell {
			placed[machine]++
		}
		cells = append(cells, cell)
	}
	return t.problem.Admits(cells) && t.record.offer(assign.Optimal(t.problem, cells, t.record.best.Value))
}

// split branches on whether a machine that some plan visits is placed at all, or else on whether two machines
// share a cell (Ryan and Foster 1981). It returns nil where neither question is open.
func (t *partition) split(b *branch, shares []share) (one, other *branch) {
	types := len(t.problem.Machines)
	together := make([]float64, types*types)
	var visited set
	for _, s := range shares {
		visited = visited.or(s.visited)
		for first := range s.machines.all() {
			for second := range s.machines.all() {
				together[first*types+second] += s.amount
			}
		}
	}
	one, other = b.clone(), b.clone()
	for machine := range visited.minus(b.placed).all() {
		if together[machine*types+machine] < 1-shareTolerance {
			one.placed, other.usable = b.placed.or(only(machine)), b.usable.minus(only(machine))
			return one, other
		}
	}
	best, bestScore := -1, 0.0
	for pair, amount := range together {
		first, second := pair/types, pair%types
		doubt := min(amount, together[first*types+first]-amount)
		score := doubt * float64(len(t.problem.Machines[first].Plans)+len(t.problem.Machines[second].Plans)+1)
		if t.problem.Machines[first].Copies == 1 && doubt > shareTolerance && score > bestScore {
			best, bestScore = pair, score
		}
	}
	if best < 0 {
		return nil, nil
	}
	one.join(t.problem, best/types, best%types)
	other.part(best/types, best%types)
	return one, other
}
