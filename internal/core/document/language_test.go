package document

import (
	"testing"

	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func TestMadeNamesFollowTheLanguageThroughUndo(t *testing.T) {
	s := samples.Paper().Shop
	l := study.Ungrouped(s)
	l.Cells[0].Name = layout.CellName(0)
	d := New(State{Shop: s, Layout: l}, File{})
	rename := Edit{change: func(state *State) error {
		state.Layout.Cells[0].Name = "Gears"
		return nil
	}}
	if err := d.Apply(rename); err != nil {
		t.Fatal(err)
	}
	d.ChangeLanguage(func() { phrasetest.Use(t, phrase.MadeUp) })
	given := d.State().Layout.Cells[0].Name
	d.Undo()
	made := d.State().Layout.Cells[0].Name
	if given != "Gears" || made != layout.CellName(0) || made == "Cell 1" || d.Dirty() {
		t.Errorf("the planner's name is %q, and Cellwright's %q; unsaved: %v", given, made, d.Dirty())
	}
}
