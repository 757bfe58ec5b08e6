package document

import (
	"cellwright/gui/internal/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver/layout"
)

// View is a state with all that the window shows of it. It is made once for each edit, and never changed.
type View struct {
	State
	// HasCells is false before the first solve. The ledger and the grid then show the unsorted matrix.
	HasCells bool
	// Preview is set on a running solve's layout so far.
	Preview  bool
	Ledger   *advice.Ledger
	Grid     *study.Grid
	Faults   []layout.Fault
	Standing workbook.Standing
	Traffic  layout.Traffic
}

// NewView counts and arranges a state.
func NewView(state State) *View {
	v := &View{State: state, HasCells: len(state.Layout.Cells) > 0}
	shown := state.Layout
	if !v.HasCells {
		shown = study.Ungrouped(state.Shop)
	}
	v.Ledger = advice.NewLedger(state.Shop, shown)
	if v.HasCells {
		v.Faults = layout.Faults(state.Shop, shown, state.Rules())
		v.Standing = state.StandingOf(v.Ledger.Figures.Score, v.Faults)
	}
	v.Grid = study.NewGrid(state.Shop, shown, nil)
	if state.Shop.Ordered {
		v.Traffic = layout.Flow(state.Shop, shown)
	}
	return v
}

// Showing is the view with only some of the parts in its grid.
func (v *View) Showing(keep func(part int) bool) *View {
	some := *v
	some.Grid = study.NewGrid(v.Shop, v.Ledger.Layout, keep)
	return &some
}

// Priced follows a label with what a score would do to efficacy.
func (v *View) Priced(label string, score layout.Score) string {
	return label + "   " + phrase.Points(score.Efficacy()-v.Ledger.Figures.Efficacy())
}
