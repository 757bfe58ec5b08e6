package document

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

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

func randomSelection(random *rand.Rand, v *View) Selection {
	var selection Selection
	if random.IntN(2) == 0 {
		selection.Parts = random.Perm(len(v.Shop.Parts))[:1+random.IntN(3)]
	}
	for _, column := range random.Perm(len(v.Grid.Columns))[:2] {
		if machine := v.Grid.Columns[column]; (selection.Count() == 0 || random.IntN(4) == 0) && !slices.Contains(selection.Machines, machine) {
			selection.Machines = append(selection.Machines, machine)
		}
	}
	return selection
}

// randomEdit also returns the score that the window would have promised for it, if it promises one.
func randomEdit(t *testing.T, random *rand.Rand, v *View) (Edit, *layout.Score) {
	selection, cell, other := randomSelection(random, v), random.IntN(len(v.Layout.Cells)), random.IntN(len(v.Layout.Cells))
	machine := random.IntN(len(v.Shop.Machines))
	if kind := random.IntN(24); kind < 9 {
		to := cell - kind/8*(cell+1)
		score, _ := selection.Price(v.Ledger, to)
		return MoveTo(v.State, selection, to), &score
	} else if moves := slices.Concat(v.Ledger.BestMoves(t.Context(), v.Settings, 3), v.Ledger.RankPurchases(t.Context(), v.Settings.Rules, func(float64) {})); kind < 12 && len(moves) > 0 {
		move := moves[random.IntN(len(moves))]
		return MakeMove(v.Ledger, move), &move.Score
	}
	fewerCopies := slices.Clone(v.Shop.Machines)
	fewerCopies[machine].Copies = 1 + random.IntN(2)
	edits := []Edit{
		AddCell(selection), AddCell(Selection{}), RenameCell(cell, fmt.Sprint("=Cell ", random.IntN(9))), PlaceCell(cell, other), MergeCells(cell, other),
		DeleteCell(cell), SplitCell(cell), ReassignParts(), SetLocked(v.State, selection, true), SetLocked(v.State, WholeCell(v.Layout, cell), false),
		SetShared(v.State, []int{machine}, random.IntN(3) == 0), ChangeMachines("Copies", fewerCopies), KeepScenario(fmt.Sprint("S", random.IntN(3))), DropScenario("S1"),
		ChangeSettings("Size", func(s *solver.Settings) { s.Rules.MaxSize = 3 + cell }),
		ChangeRules(func(r *layout.Rules) { r.Apart = append(r.Apart, []int{machine, (machine + 1) % 9}) }),
		TakeLayout("Today", study.Today(v.Shop)),
	}
	if len(v.Scenarios) > 0 {
		edits = append(edits, TakeLayout("Scenario", v.Scenarios[0].Layout))
	}
	if random.IntN(20) == 0 {
		if result, err := solver.Solve(t.Context(), v.Shop, solver.Options{Settings: v.Settings, Start: &v.Layout, Quick: true}); err == nil {
			return TakeResult("Solve", v.State, result), &result.Score
		}
	}
	return edits[random.IntN(len(edits))], nil
}

// recount goes through the matrix entry by entry.
func recount(state State) layout.Score {
	var score layout.Score
	for part, at := range state.Layout.Parts {
		for machine, kind := range state.Shop.Machines {
			if at.Cell == layout.NoCell || kind.Shared {
				continue
			}
			visits, holds := slices.Contains(state.Shop.Parts[part].Plans[at.Plan].Steps, machine), slices.Contains(state.Layout.Cells[at.Cell].Machines, machine)
			switch {
			case visits && holds:
				score.Operations++
			case visits:
				score.Operations, score.Exceptions = score.Operations+1, score.Exceptions+1
			case holds:
				score.Voids++
			}
		}
	}
	return score
}

func reopened(t *testing.T, state State) State {
	data, err := workbook.Encode(state, nil)
	must(t, err)
	state, _, err = workbook.Decode(t.Context(), data, workbook.DecodeOptions{})
	must(t, err)
	return state
}

func TestAnyRunOfEdits(t *testing.T) {
	for seed := range uint64(30) {
		random, d := rand.New(rand.NewPCG(seed, 0)), New(smallState(seed), File{})
		for step := range 50 {
			before := NewView(d.State())
			edit, promised := randomEdit(t, random, before)
			if d.Apply(edit) != nil {
				continue
			}
			v := NewView(d.State())
			if want := recount(v.State); v.Ledger.Figures.Score != want || promised != nil && *promised != want {
				t.Fatalf("seed %d, step %d, %s: shows %+v, promised %+v, a recount gives %+v", seed, step, edit.Label, v.Ledger.Figures.Score, promised, want)
			}
		}
		end, steps := d.State(), 0
		if diff := cmp.Diff(end, reopened(t, end), cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("seed %d: saved and opened:\n%s", seed, diff)
		}
		for ; d.UndoLabel() != ""; steps++ {
			d.Undo()
		}
		if diff := cmp.Diff(smallState(seed), d.State()); diff != "" || d.Dirty() || steps < 10 {
			t.Fatalf("seed %d: after undoing %d steps:\n%s", seed, steps, diff)
		}
		for d.RedoLabel() != "" {
			d.Redo()
		}
		if diff := cmp.Diff(end, d.State()); diff != "" || !d.Dirty() {
			t.Fatalf("seed %d: after redoing all:\n%s", seed, diff)
		}
	}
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
	if err := d.Apply(MoveTo(state, locked, 0)); err == nil || !strings.Contains(err.Error(), "is locked in Cell 3") || d.Revision() != revision {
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
	if got, want := recount(d.State()), recount(state); got != want {
		t.Errorf("%+v, want %+v", got, want)
	}
	must(t, d.Apply(DeleteCell(1)))
	if v := NewView(d.State()); len(v.Layout.Cells) != 2 || len(v.Faults) > 0 {
		t.Errorf("after deleting: %v", v.Faults)
	}
}

func TestAProofLastsOnlyWhileItsRulesDo(t *testing.T) {
	state := smallState(3)
	result, err := solver.Solve(t.Context(), state.Shop, solver.Options{Settings: solver.Settings{Method: solver.Exact}, Quick: true})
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
		{ChangeSettings("Size", func(s *solver.Settings) { s.Rules.MinSize = 1 }), false},
	} {
		if must(t, d.Apply(step.edit)); d.State().Standing().Proven != step.proven {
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
	if !anchored || !slices.Contains(kept, stranger.Machines[0].Machine) || !slices.ContainsFunc(state.Layout.Cells[1].Machines, func(m int) bool { return slices.Contains(kept, m) }) {
		t.Errorf("the cell now holds %v", kept)
	}
}

func TestReloadKeepsTheLayoutAndListsTheDifferences(t *testing.T) {
	old := State{Shop: shopgen.FromRoutes("1 2", "3 4", "3 4 | 4", "5"), Layout: layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 4}}, {Name: "B", Machines: []int{2, 3}}}, Parts: []layout.Placement{{}, {Cell: 1}, {Cell: 1, Plan: 1}, {}},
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
		"New machine Oven, placed in B.", "Machine M5 is gone.", "The routing of part P1 has changed.", "Part P4 is gone.", "New part New, assigned to B.", "Dropped 1 rule on what is gone.",
	}
	if !slices.Equal(differences, want) || !slices.Equal(state.Layout.Parts, []layout.Placement{{Cell: 1}, {}, {Cell: 1}, {Cell: 1, Plan: 1}}) {
		t.Errorf("%q with the parts %v", differences, state.Layout.Parts)
	}
}

func TestSaveAsksBeforeOverwritingWhatItDoesNotHold(t *testing.T) {
	folder, state := t.TempDir(), smallState(5)
	source, path := filepath.Join(folder, "source.xlsx"), filepath.Join(folder, "cells.xlsx")
	must(t, os.WriteFile(source, []byte("routings"), 0o600))
	if _, err := (File{Source: source}).Save(state, source, false); !errors.Is(err, ErrIsSource) {
		t.Errorf("over the source: %v", err)
	}
	file, err := File{Source: source}.Save(state, path, false)
	must(t, err)
	file, err = file.Save(state, path, false)
	must(t, errors.Join(err, workbook.WriteFile(path, smallState(6))))
	if _, err := file.Save(state, path, false); !errors.Is(err, ErrChangedOnDisk) {
		t.Errorf("over a changed file: %v", err)
	}
	_, err = file.Save(state, path, true)
	must(t, err)
}
