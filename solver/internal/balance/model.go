package balance

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/allocation"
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

// model lists each part's options on fixed cells.
type model struct {
	// rows has those of the machine types, and from firstFamilyRow on those of the families.
	rows           []row
	firstFamilyRow int32
	// typeRow is the first row of each type: that of all its copies, followed by one for each of its homes.
	typeRow []int32
	homes   problem.Homes
	// options lists each part's in falling order of gain.
	options [][]option
	// unit is the mean weight of a part.
	unit float64
}

func newModel(p *problem.Problem, start *problem.Solution) *model {
	m := &model{unit: p.MeanWeight()}
	m.addRows(p, start)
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

func (m *model) addRows(p *problem.Problem, start *problem.Solution) {
	const idleDivisor = 10 // a nearly idle type counts as a tenth of a copy's work, or its hours would be priceless
	m.homes, m.typeRow = p.Homes(start.Cells), make([]int32, len(p.Machines))
	loading := p.NewLoading(start.Cells, start.Choices...)
	unavoidable := p.UnavoidableLoading()
	for machine, kind := range p.Machines {
		m.typeRow[machine] = int32(len(m.rows))
		if kind.Capacity == 0 {
			continue
		}
		needs := loading.Needs(machine)
		limits := make([]int64, len(needs))
		takers, _ := allocation.Best(kind.Capacities, needs)
		for place, taker := range takers {
			limits[taker] += kind.Capacities[place]
		}
		// Where a type is overloaded whatever the plans, that much more in its cells costs nothing.
		allowance := max(0, unavoidable.Total(machine)-kind.Capacity)
		visitors := float64(max(len(kind.Plans), 1)) * float64(len(p.Parts)) / float64(len(p.Plans))
		scale := m.unit * visitors / float64(max(loading.Total(machine), kind.Capacities[0]/idleDivisor, 1))
		m.rows = append(m.rows, row{excess: -kind.Capacity - allowance, scale: scale})
		for home, need := range needs {
			share := min(allowance, max(0, need.Work-limits[home]))
			if home == len(needs)-1 {
				share = allowance
			}
			allowance -= share
			m.rows = append(m.rows, row{excess: -limits[home] - share, scale: scale})
			if limits[home] == kind.Capacity {
				m.homes[machine] = nil // the row of all copies says as much
			}
		}
	}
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
		all := m.typeRow[work.Machine]
		uses = append(uses, use{all, work.Ticks})
		if home := slices.Index(m.homes[work.Machine], choice.Cell); home >= 0 {
			uses = append(uses, use{all + 1 + int32(home), work.Ticks})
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
