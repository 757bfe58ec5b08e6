package drafts

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
)

func TestTypedKindsAreOneWhateverTheirCase(t *testing.T) {
	state := document.State{Shop: shopgen.FromRoutes("1 3", "2 3")}
	d := NewMachines(state)
	d.Entries[0].Kind, d.Entries[1].Kind, d.Entries[0].Hours = "Lathe", " lathe", "1,700"
	edit, err := d.Edit()
	if err != nil {
		t.Fatal(err)
	}
	next, _ := edit.On(state)
	if lathe := next.Shop.Machines[0]; lathe.Name != "Lathe" || lathe.Copies != 2 || lathe.Capacity != 1700 {
		t.Errorf("the kind is %+v", lathe)
	}
	d.Entries[2].Hours = "many"
	if _, err := d.Edit(); err == nil || !strings.HasPrefix(err.Error(), "The hours of M3") {
		t.Errorf("the error is %v", err)
	}
}

func TestARuleNeedsBothBlanksFromTheirLists(t *testing.T) {
	state := document.State{Shop: shopgen.FromRoutes("1 2", "3 4")}
	lock := RuleKinds(state.Shop)[0]
	for blanks, want := range map[[2]string]string{{"M9", "Cell 1"}: `"M9" is not`, {"M1", "Hall"}: `"Hall" is not`, {"M1", ""}: "Fill in"} {
		if _, err := lock.Edit(state, blanks[0], blanks[1]); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: the error is %v", blanks, err)
		}
	}
	edit, _ := lock.Edit(state, "m3", "cell 2")
	next, err := edit.On(state)
	if pins := next.Settings.Rules.Pins; err != nil || !slices.Equal(pins, []layout.Pin{{Machine: 2, Cell: 1}}) {
		t.Errorf("the pins are %v, and the error is %v", pins, err)
	}
}
