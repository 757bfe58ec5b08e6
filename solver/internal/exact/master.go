package exact

import (
	"context"
	"fmt"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/lpsolve"
	"cellwright/solver/internal/pricing"
)

// master is the linear program that picks blocks so that each part is in one, each machine type in
// as many as it may be, and their number is allowed. Its rows are the model's.
type master struct {
	model   *pricing.Model
	ratio   float64
	program *lpsolve.Model
	// slacks is the number of columns before the blocks.
	slacks int
	blocks []pricing.Block
	known  lists.Seen
}

// newMaster sets up a master whose prices are drawn to within width of centre. That keeps it feasible,
// and damps the swings of a degenerate program.
func newMaster(model *pricing.Model, b *pricing.Branch, ratio float64, centre []float64, width float64) *master {
	m := &master{model: model, ratio: ratio, known: lists.Seen{}}
	least, most := model.Limits(b)
	rows := lists.Map(most, func(limit float64) lpsolve.Row { return lpsolve.Row{Relation: lpsolve.Equal, Limit: limit} })
	m.program = lpsolve.New(rows)
	slack := func(row int, sign, gain, upper float64) {
		m.program.Add(lpsolve.Column{Gain: gain, Upper: upper, Entries: []lpsolve.Entry{{Row: row, Value: sign}}})
		m.slacks++
	}
	for row := range rows {
		halfWidth := width
		if row < len(model.Weights) {
			halfWidth *= model.Weights[row]
		}
		if row < len(model.Weights) && halfWidth == 0 {
			slack(row, 1, 0, lpsolve.Infinity) // a part without weight is in no block
		} else {
			slack(row, 1, centre[row]-halfWidth, lpsolve.Infinity)
		}
		slack(row, -1, -centre[row]-halfWidth, 1) // without this limit, a block worth more than the highest prices would be unbounded
	}
	for row := range rows {
		if least[row] < most[row] {
			slack(row, 1, 0, most[row]-least[row])
		}
	}
	return m
}

// add reports whether the block is new.
func (m *master) add(b pricing.Block) bool {
	if !m.known.Add(fmt.Sprint(b.Cell, b.Family)) {
		return false
	}
	m.blocks = append(m.blocks, b)
	column := lpsolve.Column{Gain: b.Worth(m.ratio), Upper: lpsolve.Infinity}
	for _, member := range b.Family {
		column.Entries = append(column.Entries, lpsolve.Entry{Row: int(m.model.Problem.Plans[member.Plan].Part), Value: member.Share})
	}
	for _, machine := range b.Cell {
		column.Entries = append(column.Entries, lpsolve.Entry{Row: m.model.MachineRow(machine), Value: 1})
	}
	column.Entries = append(column.Entries, lpsolve.Entry{Row: m.model.Rows() - 1, Value: 1})
	m.program.Add(column)
	return true
}

// share is a block that the master takes, in whole or in part.
type share struct {
	pricing.Block
	amount float64
}

// optimum is the master's optimum.
type optimum struct {
	shares []share
	worth  float64
	duals  []float64
	// boxed is set where the limits on the prices bind, so that the shares do not keep the rows.
	boxed bool
}

// shareTolerance is the least amount that is not the linear program's noise.
const shareTolerance = 1e-6

func (m *master) solve(ctx context.Context) (optimum, bool) {
	if m.program.Solve(ctx) != lpsolve.Optimal {
		return optimum{}, false
	}
	duals, ok := m.program.Duals()
	values := m.program.Values()
	result := optimum{worth: m.model.Base(m.ratio) + m.program.Objective(), duals: duals}
	for row := range duals {
		counts := row >= len(m.model.Weights) || m.model.Weights[row] > 0
		result.boxed = result.boxed || counts && slices.Max(values[2*row:2*row+2]) > shareTolerance
	}
	for column, amount := range values[m.slacks:] {
		if amount > shareTolerance {
			result.shares = append(result.shares, share{m.blocks[column], amount})
		}
	}
	return result, ok
}
