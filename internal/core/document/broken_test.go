package document

import (
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func TestARefusalNamesTheRuleThatTheEditBreaks(t *testing.T) {
	state := State{Shop: shopgen.FromRoutes("1 2", "3 4"), Layout: layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: []layout.Placement{{Cell: 0}, {Cell: 1}},
	}}
	brokenAlready, kept := layout.Pin{Machine: 0, Cell: 1}, layout.Pin{Machine: 3, Cell: 1}
	state.Settings.Rules.Pins = []layout.Pin{brokenAlready, kept}
	_, err := MoveTo(state, Selection{Machines: []study.GridColumn{study.GridColumn(kept)}}, 0).On(state)
	if err == nil || !strings.Contains(err.Error(), "M4 is locked in B") {
		t.Errorf("the error is %v", err)
	}
}
