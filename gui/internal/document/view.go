package document

import (
	"cellwright/gui/internal/advice"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver/layout"
)

// View is a state with all that the window shows of it. It is made once for each edit, and never changed.
type View struct {
	State
	// HasCells is false before the first solve. The ledger and the grid then show the unsorted matrix.
	HasCells bool
	Ledger   *advice.Ledger
	Grid     *study.Grid
	Faults   []layout.Fault
	Standing workbook.Standing
	Traffic  layout.Traffic
}

// NewView counts and arranges a state. onlyExceptional leaves the other parts out of the grid.
func NewView(state State, onlyExceptional bool) *View {
	v := &View{State: state, HasCells: len(state.Layout.Cells) > 0}
	shown := state.Layout
	if !v.HasCells {
		shown = study.Ungrouped(state.Shop)
	}
	if v.Ledger = advice.NewLedger(state.Shop, shown); v.HasCells {
		v.Faults = layout.Faults(state.Shop, shown, state.Rules())
		v.Standing = state.StandingOf(v.Ledger.Figures.Score, v.Faults)
	}
	v.Grid = study.NewGrid(state.Shop, shown, func(part int) bool {
		return !onlyExceptional || !v.HasCells || v.Ledger.Figures.Parts[part].Exceptions > 0
	})
	if state.Shop.Ordered {
		v.Traffic = layout.Flow(state.Shop, shown)
	}
	return v
}
