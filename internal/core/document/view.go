package document

import (
	"cellwright/internal/core/advice"
	"cellwright/internal/core/jobs"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver/layout"
)

// View is a state with all that the window shows of it. It is made once for each edit, and never changed.
type View struct {
	State
	// Formed is false before the first solve. The ledger and the grid then show the unsorted matrix.
	// A formed layout with a remainder may have no cell.
	Formed bool
	// Preview is set on a running solve's layout so far.
	Preview  bool
	Ledger   *advice.Ledger
	Grid     *study.Grid
	Merit    layout.Merit
	Tallies  layout.Tallies
	Faults   []layout.Fault
	Standing workbook.Standing
	Traffic  layout.Traffic
}

// NewView counts and arranges a state.
func NewView(state State) *View {
	v := &View{State: state, Formed: state.Layout.Formed()}
	shown := state.Layout
	if !v.Formed {
		shown = study.Ungrouped(state.Shop)
	}
	// In the largest shops, arranging takes as long as counting, and an edit has one frame for both.
	grid := jobs.Alongside(func() *study.Grid { return study.NewGrid(state.Shop, shown) })
	v.Ledger = ledgerOf(state, shown)
	v.Merit, v.Tallies, v.Traffic = v.Ledger.Merit(), v.Ledger.Tallies, v.Ledger.Traffic()
	if v.Formed && state.Settings.Rules.WithinCapacity {
		v.Merit.Overload, v.Merit.Overuse = v.Ledger.Overload(), v.Ledger.Overuse()
	}
	if v.Formed {
		v.Faults = layout.Faults(state.Shop, shown, state.Rules())
		v.Standing = state.StandingAt(v.Ledger.Figures.Score, v.Merit, v.Faults)
	}
	v.Grid = grid()
	return v
}

// ledgerOf counts a layout under a state's rules, with the size limits that the solver chose.
func ledgerOf(state State, l layout.Layout) *advice.Ledger {
	settings := state.Settings
	settings.Rules = state.Rules()
	return advice.NewLedger(state.Shop, l, settings)
}

// AsSolved reports whether the layout has the figures that the solver left it with, or there is none.
func (v *View) AsSolved() bool {
	return !v.Formed || v.Solved != nil && v.Solved.Score == v.Ledger.Figures.Score
}

// HasHandwork reports whether a new solve would lose anything: moves that the planner made, or names given to cells.
func (v *View) HasHandwork() bool {
	for index, cell := range v.Layout.Cells {
		if cell.Name != layout.CellName(index) {
			return true
		}
	}
	return !v.AsSolved()
}

// SinceSolve gives the figures as they are, and as the solver left them.
func (v *View) SinceSolve() (now, solved workbook.Solved) {
	now = workbook.Solved{Score: v.Ledger.Figures.Score, Merit: v.Merit, Moves: v.Traffic.Moves}
	if !v.Formed || v.Solved == nil {
		return now, now
	}
	solved = *v.Solved
	// The same matrix has another merit only under other weights, and an older workbook has none.
	if solved.Score == now.Score || solved.Merit == (layout.Merit{}) {
		solved.Merit = now.Merit
	}
	return now, solved
}
