package exact

import (
	"context"
	"fmt"
	"slices"

	"cellwright/solver/internal/lpsolve"
	"cellwright/solver/internal/problem"
)

// block is a cell with its family: a column of the master.
type block struct {
	machines set
	plans    []int32
	// visited is the union of the plans' routes.
	visited       set
	inside, union int
}

func newBlock(routes []set, machines set, plans []int32) block {
	b := block{machines: machines, plans: plans}
	for _, plan := range plans {
		b.visited = b.visited.or(routes[plan])
		b.inside += routes[plan].and(machines).size()
		b.union += routes[plan].or(machines).size()
	}
	return b
}

func (b block) worth(ratio float64) float64 {
	return float64(b.inside) - ratio*float64(b.union)
}

func (b block) key() string {
	return fmt.Sprint(b.machines, b.plans)
}

// master is the linear program that picks blocks so that each part is in one, each machine type in
// as many as it may be, and their number is allowed. Its rows are parts, then machines, then the number of cells.
type master struct {
	problem *problem.Problem
	ratio   float64
	// least and most are the limits of each row.
	least, most []float64
	program     *lpsolve.Model
	// slacks is the number of columns before the blocks.
	slacks int
	blocks []block
	known  blockKeys
}

type blockKeys map[string]bool

// newMaster sets up a master whose prices are drawn to within width of centre. That keeps it feasible,
// and damps the swings of a degenerate program.
func newMaster(p *problem.Problem, b *branch, ratio float64, centre []float64, width float64) *master {
	m := &master{problem: p, ratio: ratio, known: blockKeys{}}
	limit := func(least, most int) {
		m.least, m.most = append(m.least, float64(least)), append(m.most, float64(most))
	}
	for range p.Parts {
		limit(1, 1)
	}
	for index, machine := range p.Machines {
		limit(b.placed.and(only(index)).size(), b.usable.and(only(index)).size()*min(machine.Copies, p.MaxCells))
	}
	limit(p.MinCells, p.MaxCells)
	rows := make([]lpsolve.Row, len(m.most))
	for row, most := range m.most {
		rows[row] = lpsolve.Row{Relation: lpsolve.Equal, Limit: most}
	}
	m.program = lpsolve.New(rows)
	m.program.PreferPrimal()
	slack := func(row int, sign, gain, upper float64) {
		m.program.Add(lpsolve.Column{Gain: gain, Upper: upper, Entries: []lpsolve.Entry{{Row: row, Value: sign}}})
		m.slacks++
	}
	for row := range rows {
		slack(row, 1, centre[row]-width, lpsolve.Infinity)
		slack(row, -1, -centre[row]-width, 1) // without this limit, a block worth more than the highest prices would be unbounded
	}
	for row := range rows {
		if m.least[row] < m.most[row] {
			slack(row, 1, 0, m.most[row]-m.least[row])
		}
	}
	return m
}

func (m *master) close() { m.program.Close() }

// add reports whether the block is new.
func (m *master) add(b block) bool {
	key := b.key()
	if m.known[key] {
		return false
	}
	m.known[key], m.blocks = true, append(m.blocks, b)
	column := lpsolve.Column{Gain: b.worth(m.ratio), Upper: lpsolve.Infinity}
	for _, plan := range b.plans {
		column.Entries = append(column.Entries, lpsolve.Entry{Row: int(m.problem.Plans[plan].Part), Value: 1})
	}
	for machine := range b.machines.all() {
		column.Entries = append(column.Entries, lpsolve.Entry{Row: len(m.problem.Parts) + machine, Value: 1})
	}
	column.Entries = append(column.Entries, lpsolve.Entry{Row: len(m.most) - 1, Value: 1})
	m.program.Add(column)
	return true
}

// share is a block that the master takes, in whole or in part.
type share struct {
	block
	amount float64
}

// mix is the master's optimum.
type mix struct {
	shares []share
	worth  float64
	duals  []float64
	// boxed is set where the limits on the prices bind, so that the shares do not keep the rows.
	boxed bool
}

// shareTolerance is the least amount that is not the linear program's noise.
const shareTolerance = 1e-6

func (m *master) solve(ctx context.Context) (mix, bool) {
	if m.program.Solve(ctx) != lpsolve.Optimal {
		return mix{}, false
	}
	duals, ok := m.program.Duals()
	values := m.program.Values()
	result := mix{worth: m.program.Objective(), duals: duals}
	result.boxed = slices.Max(values[:2*len(m.most)]) > shareTolerance
	for column, amount := range values[m.slacks:] {
		if amount > shareTolerance {
			result.shares = append(result.shares, share{m.blocks[column], amount})
		}
	}
	return result, ok
}

func (m *master) prices(duals []float64) prices {
	parts := len(m.problem.Parts)
	return prices{parts: duals[:parts], machines: duals[parts : len(duals)-1], cell: duals[len(duals)-1]}
}

// bound is the most that any layout of the branch is worth, where no cell makes more than this profit at these prices.
func (m *master) bound(duals []float64, profit float64) float64 {
	bound := float64(m.problem.MaxCells) * max(profit, 0)
	for row, price := range duals {
		bound += max(price*m.least[row], price*m.most[row])
	}
	return bound
}

// profit is a block's worth less the prices of its rows.
func (m *master) profit(b block, duals []float64) float64 {
	at := m.prices(duals)
	profit := b.worth(m.ratio) - at.cell
	for _, plan := range b.plans {
		profit -= at.parts[m.problem.Plans[plan].Part]
	}
	for machine := range b.machines.all() {
		profit -= at.machines[machine]
	}
	return profit
}
