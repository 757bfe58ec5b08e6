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
	grid := jobs.Alongside(func() *study.Grid { return study.NewGrid(state.Shop, shown, nil) })
	v.Ledger = ledgerOf(state, shown)
	v.Merit, v.Tallies, v.Traffic = v.Ledger.Merit(), v.Ledger.Tallies, v.Ledger.Traffic()
	if v.Formed && state.Settings.Rules.WithinCapacity {
		v.Merit.Overload = v.Ledger.Overload()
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

// Price is the effect of moving a selection to a cell or to layout.NoCell, as far as the settings judge by it.
// isMove is false where nothing would move, or where nothing can go there.
func (v *View) Price(selection Selection, to int) (effect advice.Effect, isMove bool) {
	if len(selection.Parts) > 0 && len(selection.Machines) > 0 {
		return v.Recount(selection, to)
	}
	if !v.CanMove(selection, to) {
		return advice.Effect{}, false
	}
	effect = v.Ledger.PriceMachines(selection.Machines, to)
	if len(selection.Parts) > 0 {
		effect = v.Ledger.PriceParts(selection.Parts, to)
	}
	if !v.Ledger.NeedsRecount() {
		return effect, true
	}
	next, isMove := v.moved(selection, to)
	return v.Ledger.Completed(effect, next.Shop, next.Layout), isMove
}

// Recount is Price with the effect on moves and on load in any case. It walks through every part.
func (v *View) Recount(selection Selection, to int) (effect advice.Effect, isMove bool) {
	next, isMove := v.moved(selection, to)
	if !isMove {
		return advice.Effect{}, false
	}
	return v.Ledger.EffectOf(ledgerOf(next, next.Layout)), true
}

func (v *View) moved(selection Selection, to int) (next State, isMove bool) {
	next = v.State
	next.Layout = v.Layout.Clone()
	isMove = v.CanMove(selection, to) && moveTo(&next, selection, to) == nil
	return next, isMove
}

// CanMove reports whether anything of a selection would move, and can go there.
func (v *View) CanMove(selection Selection, to int) bool {
	if !v.Formed || to == layout.NoCell && len(selection.Parts) > 0 && !v.Layout.Remainder {
		return false
	}
	moves := false
	for _, part := range selection.Parts {
		moves = moves || v.Layout.Parts[part].Cell != to && v.Ledger.Figures.Parts[part].Operations > 0
	}
	for _, machine := range selection.Machines {
		if machine.Cell != to && v.Shop.Machines[machine.Machine].Shared {
			return false
		}
		moves = moves || machine.Cell != to
	}
	return moves
}
