package document

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func plantedState(recipe shopgen.Recipe) State {
	s, l := shopgen.Planted(recipe)
	return State{Source: "test", Shop: s, Layout: l}
}

func smallState(seed uint64) State {
	return plantedState(shopgen.Recipe{Machines: 9, Parts: 12, Plans: 24, Cells: 3, Strays: 1, Replicates: 3, Seed: seed})
}

func firstMachine(state State, cell int) Selection {
	return Selection{Machines: []study.GridColumn{{Machine: state.Layout.Cells[cell].Machines[0], Cell: cell}}}
}

func TestALimitIsFlaggedButAShopRuleIsKept(t *testing.T) {
	state := smallState(1)
	state.Settings.Rules.MaxSize = 3
	d, moved, locked := New(state, File{}), firstMachine(state, 0), firstMachine(state, 2)
	must(t, d.Apply(MoveTo(state, moved, 1)))
	if faults := NewView(d.State()).Faults; len(faults) != 1 || faults[0].Cell != 1 {
		t.Errorf("faults %v", faults)
	}
	must(t, d.Apply(SetLocked(state, locked, true)))
	revision := d.Revision()
	err := d.Apply(MoveTo(state, locked, 0))
	if err == nil || !strings.Contains(err.Error(), "is locked in Cell 3") || d.Revision() != revision {
		t.Errorf("moving a locked machine: %v", err)
	}
	must(t, d.Apply(PlaceCell(2, 0)))
	if pin := d.State().Settings.Rules.Pins[0]; pin.Cell != 0 || !Locked(d.State(), locked.MovedTo(0)) {
		t.Errorf("after reordering, the pin is %+v", pin)
	}
}

func TestSplitUndoesAMergeOfPlantedCells(t *testing.T) {
	state := plantedState(shopgen.Recipe{Machines: 12, Parts: 30, Plans: 30, Cells: 3, Density: 0.9, Seed: 2})
	d := New(state, File{})
	must(t, d.Apply(MergeCells(1, 0)))
	must(t, d.Apply(SplitCell(0)))
	if got, want := NewView(d.State()).Ledger.Figures.Score, NewView(state).Ledger.Figures.Score; got != want {
		t.Errorf("%+v, want %+v", got, want)
	}
	must(t, d.Apply(DeleteCell(1)))
	if v := NewView(d.State()); len(v.Layout.Cells) != 2 || len(v.Faults) > 0 {
		t.Errorf("after deleting: %v", v.Faults)
	}
}

func TestAProofLastsOnlyWhileItsRulesDo(t *testing.T) {
	state := smallState(3)
	options := solver.Options{Settings: solver.Settings{Method: solver.Exact}, Quick: true}
	result, err := solver.Solve(t.Context(), state.Shop, options)
	must(t, err)
	d := New(state, File{})
	for _, step := range []struct {
		edit   Edit
		proven bool
	}{
		{TakeResult("Prove it", state, result), true},
		{RenameCell(0, "Gears"), true},
		{SetLocked(state, Selection{Parts: []int{0}}, true), true},
		{SetLocked(state, Selection{Parts: []int{0}}, false), false},
		{TakeResult("Prove it", state, result), true},
		{SetSetting(setting.MinSize, "1"), false},
	} {
		must(t, d.Apply(step.edit))
		if d.State().Standing().Proven != step.proven {
			t.Errorf("after %s: %+v", step.edit.Label, d.State().Standing())
		}
	}
}

func TestImprovingAroundALockKeepsTheCell(t *testing.T) {
	state := plantedState(shopgen.Recipe{Machines: 15, Parts: 30, Plans: 30, Cells: 3, Density: 0.9, Seed: 4})
	d, stranger := New(state, File{}), firstMachine(state, 0)
	must(t, errors.Join(d.Apply(MoveTo(state, stranger, 1)), d.Apply(SetLocked(state, stranger.MovedTo(1), true))))
	v := NewView(d.State())
	settings, anchored := Anchored(v)
	result, err := solver.Solve(t.Context(), v.Shop, solver.Options{Settings: settings, Start: &v.Layout, Quick: true})
	must(t, err)
	kept := result.Layout.Cells[1].Machines
	isKept := func(machine int) bool { return slices.Contains(kept, machine) }
	if !anchored || !isKept(stranger.Machines[0].Machine) || !slices.ContainsFunc(state.Layout.Cells[1].Machines, isKept) {
		t.Errorf("the cell now holds %v", kept)
	}
}

func TestReloadKeepsTheLayoutAndListsTheDifferences(t *testing.T) {
	old := State{Shop: shopgen.FromRoutes("1 2", "3 4", "3 4 | 4", "5"), Layout: layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 4}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: []layout.Placement{{}, {Cell: 1}, {Cell: 1, Plan: 1}, {}},
	}}
	old.Settings.Rules.Pins = []layout.Pin{{Machine: 3, Cell: 1}, {Machine: 4, Cell: 0}}
	fresh := shopgen.FromRoutes("3 4 5", "1 2 1", "3 4", "3 4 | 4")
	fresh.Machines[4].Name = "Oven"
	for index, name := range []string{"New", "p1", "P2", "P3"} {
		fresh.Parts[index].Name = name
	}
	edit, differences := Reload(old, "new.xlsx", fresh)
	state, err := edit.On(old)
	must(t, err)
	want := []string{
		"New machine Oven, placed in B.", "Machine M5 is gone.", "The routing of part P1 has changed.",
		"Part P4 is gone.", "New part New, assigned to B.", "1 rule was removed, since its machine, part or plan is gone.",
	}
	parts := []layout.Placement{{Cell: 1}, {}, {Cell: 1}, {Cell: 1, Plan: 1}}
	if !slices.Equal(differences, want) || !slices.Equal(state.Layout.Parts, parts) {
		t.Errorf("%q with the parts %v", differences, state.Layout.Parts)
	}
}

func TestSaveAsksBeforeOverwritingWhatItDoesNotHold(t *testing.T) {
	folder, state := t.TempDir(), smallState(5)
	source, path := filepath.Join(folder, "source.xlsx"), filepath.Join(folder, "cells.xlsx")
	must(t, os.WriteFile(source, []byte("routings"), 0o600))
	file := File{Source: source}
	save := func(path string, confirmed bool) error {
		draft, err := file.Prepare(t.Context(), state, path, confirmed)
		if err != nil {
			return err
		}
		file = file.SavedAt(path, draft.Content())
		return draft.Write()
	}
	if err := save(source, false); !errors.Is(err, ErrIsSource) {
		t.Errorf("over the source: %v", err)
	}
	must(t, errors.Join(save(path, false), save(path, false), workbook.WriteFile(path, smallState(6))))
	if err := save(path, false); !errors.Is(err, ErrChangedOnDisk) {
		t.Errorf("over a changed file: %v", err)
	}
	must(t, save(path, true))
}
