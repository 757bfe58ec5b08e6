package balance

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
)

// row is a limit that parts compete for: the hours of a type in one cell or in all, or, with signs turned,
// a family's least weight or its one part.
type row struct {
	// excess is the load less the limit.
	excess int64
	// penalty is for each unit of excess above 0, and scale is what a unit is worth to an average part.
	penalty, scale float64
}

func (r row) isBroken() bool { return r.excess > 0 }

// brokenBit is isBroken as 0 or 1, without a branch: the sign bit of the negated excess.
func (r *row) brokenBit() int { return int(uint64(-r.excess) >> 63) }

// use is what an option adds to a row.
type use struct {
	row    int32
	amount int64
}

// option is a choice that a part may take.
type option struct {
	problem.Choice
	gain float64
	uses []use
}

// hourRow is a row of a type's hours in one cell, or with problem.Free in all.
type hourRow struct{ row, cell int32 }

// model lists each part's options on fixed cells.
type model struct {
	// rows has those of the machine types, and from firstFamilyRow on those of the families.
	rows           []row
	firstFamilyRow int32
	// hourRows lists the rows that each type's work may count in.
	hourRows [][]hourRow
	// options lists each part's in falling order of gain.
	options [][]option
	// unit is the mean weight of a part.
	unit float64
}

func newModel(p *problem.Problem, start *problem.Solution, limits []problem.Limit) *model {
	m := &model{unit: p.MeanWeight()}
	m.addHourRows(p, start, limits)
	m.addFamilyRows(p, start)
	m.options = make([][]option, len(p.Parts))
	const tieBreak = 1e-3 // beside the moves, the score only breaks ties
	perMove := p.WeightPerMove()
	for part, alternatives := range assign.Alternatives(p, start.Cells, start.Value.Score()) {
		weight := float64(p.Parts[part].Weight)
		for _, alternative := range alternatives {
			gain := weight * alternative.Worth
			if p.CountMoves {
				gain = gain*tieBreak - perMove*float64(alternative.Moves)
			}
			m.options[part] = append(m.options[part], option{alternative.Choice, gain, m.usesOf(p, alternative.Choice)})
		}
		slices.SortStableFunc(m.options[part], func(a, b option) int { return cmp.Compare(b.gain, a.gain) })
	}
	return m
}

// addHourRows takes the limits from the strictest on.
func (m *model) addHourRows(p *problem.Problem, start *problem.Solution, limits []problem.Limit) {
	const idleDivisor = 10 // a nearly idle type counts as a tenth of a copy's work, or its hours would be priceless
	m.hourRows = make([][]hourRow, len(p.Machines))
	loading, unavoidable := p.NewLoading(start.Cells, start.Choices...), p.UnavoidableLoading()
	homes, held := p.Homes(start.Cells), loading.Limits()
	for machine, kind := range p.Machines {
		if !kind.HasCapacity() {
			continue
		}
		visitors := float64(max(len(kind.Plans), 1)) * float64(len(p.Parts)) / float64(len(p.Plans))
		scale := m.unit * visitors / float64(max(loading.Total(machine), kind.Capacities[0].Full/idleDivisor, 1))
		add := func(cell int32, ticks int64) {
			m.hourRows[machine] = append(m.hourRows[machine], hourRow{row: int32(len(m.rows)), cell: cell})
			m.rows = append(m.rows, row{excess: -ticks, scale: scale})
		}
		needs := loading.Needs(machine)
		for _, limit := range limits {
			// Where a type exceeds the limit whatever the plans, that much more in its cells costs nothing.
			allowance := max(0, unavoidable.Total(machine)-limit(kind.Capacity))
			add(problem.Free, limit(kind.Capacity)+allowance)
			left := allowance
			for home, need := range needs {
				own := held[machine][home]
				share := min(left, max(0, need.Work-limit(own)))
				if home == len(needs)-1 {
					share = left
				}
				left -= share
				if own != kind.Capacity { // else the row of all copies says as much
					add(homes[machine][home], limit(own)+share)
				}
			}
			if allowance == 0 {
				break // the looser limits are kept with this one
			}
		}
	}
}

func (m *model) addFamilyRows(p *problem.Problem, start *problem.Solution) {
	m.firstFamilyRow = int32(len(m.rows))
	for range start.Cells {
		if p.LeastFamily > 0 {
			m.rows = append(m.rows, row{excess: p.LeastFamily, scale: 1})
		} else {
			m.rows = append(m.rows, row{excess: 1, scale: m.unit})
		}
	}
}

func (m *model) usesOf(p *problem.Problem, choice problem.Choice) []use {
	plan := &p.Plans[choice.Plan]
	var uses []use
	for _, work := range plan.Work {
		for _, r := range m.hourRows[work.Machine] {
			if r.cell == problem.Free || r.cell == choice.Cell {
				uses = append(uses, use{r.row, work.Ticks})
			}
		}
	}
	if choice.Cell != problem.Outside {
		first := m.firstFamilyRow + choice.Cell
		if p.LeastFamily > 0 {
			uses = append(uses, use{first, -p.Parts[plan.Part].Weight})
		} else {
			uses = append(uses, use{first, -1})
		}
	}
	return uses
}

// nearest is the option of a part that is the given choice, or else its best.
func (m *model) nearest(part int, choice problem.Choice) int {
	return max(0, slices.IndexFunc(m.options[part], func(o option) bool { return o.Choice == choice }))
}
