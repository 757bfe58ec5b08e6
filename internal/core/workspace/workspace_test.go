package workspace_test

import (
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/jobs/jobstest"
	"cellwright/internal/core/store"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func solvedTable(t *testing.T) *planner {
	p := newPlanner(t, t.TempDir())
	p.open(writeTable(t, twoFamilies))
	p.accept()
	return p
}

func TestOpenSolveEditSaveAndOpenAgain(t *testing.T) {
	p, path := solvedTable(t), filepath.Join(t.TempDir(), "cells.xlsx")
	solved := p.view().Layout
	if efficacy := p.view().Ledger.Figures.Efficacy(); efficacy != 14.0/16 || !p.Plan.Unsaved() {
		t.Fatalf("efficacy %v", efficacy)
	}
	p.Plan.Apply(document.MoveTo(p.view().State, document.Selection{Parts: []int{2}}, 1-solved.Parts[2].Cell))
	edited := p.view().Layout
	if !strings.HasPrefix(p.status, "Move Sprocket to") || reflect.DeepEqual(edited, solved) {
		t.Errorf("the status is %q", p.status)
	}
	p.Plan.Undo()
	if !reflect.DeepEqual(p.view().Layout, solved) {
		t.Error("undo did not lead back")
	}
	p.Plan.Redo()
	p.saveAs(path)
	if p.Plan.Unsaved() || p.Plan.Title() != "cells.xlsx" {
		t.Errorf("after saving, the title is %q", p.Plan.Title())
	}
	later := newPlanner(t, p.folder)
	later.open(path)
	if !reflect.DeepEqual(later.view().Layout, edited) || later.Plan.Unsaved() {
		t.Errorf("opened %+v", later.view().Layout)
	}
}

// endlessSolve starts a proof that would take hours, and waits for its first layout.
func endlessSolve(t *testing.T) *planner {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 140, Parts: 200, Plans: 300, Cells: 10, Density: 0.3, Strays: 3, Seed: 1})
	settings := solver.Settings{Method: solver.Exact, Rules: layout.Rules{Cells: 10}, TimeLimit: 1 << 50}
	p := newPlanner(t, t.TempDir())
	p.Opener.OpenSample(samples.Sample{Title: "Hard", Shop: s, Settings: settings})
	p.Solver.Solve()
	p.until(func() bool { return p.view().Preview })
	return p
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := endlessSolve(t)
	p.Jobs.Stop()
	p.settle()
	v := p.view()
	if v.Preview || len(v.Layout.Cells) != 10 || v.Standing.Proven || !strings.Contains(p.notice.words, "a better one may exist") {
		t.Errorf("%d cells, %+v, with the notice %+v", len(v.Layout.Cells), v.Standing, p.notice)
	}
}

func TestStopBeforeAnyLayoutNeedsNoDialog(t *testing.T) {
	p := solvedExample(t)
	p.Solver.Fail(solver.ErrStopped)
	if p.dialog != nil || p.status != "Stopped before any cells were formed." {
		t.Errorf("the status is %q, and the dialog %+v", p.status, p.dialog)
	}
}

func TestASolveNeverOverwritesEditsMadeMeanwhile(t *testing.T) {
	p := endlessSolve(t)
	p.Plan.Apply(document.RenameCell(0, "Mine"))
	p.Jobs.Stop()
	p.settle()
	if p.view().Layout.Cells[0].Name != "Mine" {
		t.Fatal("the edit was overwritten")
	}
	p.answer("Your edits were kept", "Use the cells found")
	if p.view().Solved == nil || p.Plan.Document().UndoLabel() != "Solve" {
		t.Error("the solver's layout was not taken")
	}
}

func TestASolveThatEndsUnderAMenuWaitsForIt(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.Opener.OpenSample(samples.Paper())
	p.pointing = true
	p.Solver.Solve()
	p.until(func() bool { return p.askedIfPointing > 5 })
	if p.view().Formed || !p.Jobs.Running() {
		t.Fatal("the layout changed under the menu")
	}
	p.pointing = false
	p.settle()
	if p.view().Solved == nil || p.notice != nil && len(p.notice.answers) > 0 {
		t.Errorf("the result was not taken, but the notice is %+v", p.notice)
	}
}

func TestLeavingAsksAboutUnsavedWork(t *testing.T) {
	p, path, left := solvedExample(t), filepath.Join(t.TempDir(), "kept.xlsx"), false
	p.Opener.OpenSample(samples.Paper())
	p.answer("Save your changes", "Cancel")
	p.Quit(func() { left = true })
	p.answer("Save your changes", "Save")
	if left {
		t.Fatal("left before saving")
	}
	p.path(path)
	p.settle()
	if len(readWorkbook(t, path).Shop.Parts) != 15 || !left || store.Abandoned(p.folder) != nil {
		t.Errorf("left %v", left)
	}
}

func TestUnsavedWorkIsOfferedOnlyOnceItsProgramHasEnded(t *testing.T) {
	first := solvedExample(t)
	first.Plan.Apply(document.RenameCell(0, "Unsaved"))
	must(t, first.Keeper.KeepNow())
	if store.Abandoned(first.folder) != nil {
		t.Fatal("a running program's work was offered")
	}
	first.Keeper.Release()
	second := newPlanner(t, first.folder)
	second.Keeper.OfferRecovery(func() { t.Error("the work was passed over") })
	second.answer("Recover your unsaved work", "Recover")
	if second.view().Layout.Cells[0].Name != "Unsaved" || !second.Plan.Unsaved() {
		t.Errorf("recovered %+v", second.view().Layout.Cells)
	}
}

func TestAnUnexpectedErrorKeepsTheWorkAndSaysWhere(t *testing.T) {
	jobstest.Expect(t)
	p := solvedExample(t)
	p.Jobs.Start("Failing", func(*jobs.Job) func() { panic("on purpose") })
	p.settle()
	p.Keeper.Release()
	kept := store.Abandoned(p.folder)
	defer kept.Release()
	if !strings.Contains(p.dialog.words, store.LogPath(p.folder)) || !strings.Contains(p.dialog.words, kept.Path()) {
		t.Errorf("the planner is told %q", p.dialog.words)
	}
	if len(readWorkbook(t, kept.Path()).Layout.Cells) != 3 || p.Jobs.Running() {
		t.Error("the work was not kept")
	}
}

func TestABadFileLeavesTheOpenPlanAlone(t *testing.T) {
	p := solvedExample(t)
	doc := p.Plan.Document()
	p.open(writeTable(t, "PK\x03\x04 cut short"))
	p.answer("damaged", "OK")
	p.open(writeTable(t, "Part,Route\nA,2-Jan"))
	p.accept()
	if p.review == nil || !strings.Contains(p.review.Err.Error(), "B2") {
		t.Fatal("an unreadable table was opened")
	}
	p.Intake.Decline()
	if p.Plan.Document() != doc || p.review != nil {
		t.Error("the plan is gone")
	}
}

func TestAChangedColumnIsRememberedForTheSameHeaders(t *testing.T) {
	p, headers := newPlanner(t, t.TempDir()), "Part,Machine,Where\n"
	p.open(writeTable(t, headers+"A,Saw,North\nA,Mill,South"))
	choice := p.review.Choice
	choice.Columns = slices.Clone(choice.Columns)
	choice.Columns[1].Role, choice.Columns[2].Role = routing.Ignored, routing.Machine
	p.Intake.Reread(*p.review, choice, "")
	p.settle()
	p.accept()
	later := newPlanner(t, p.folder)
	later.open(writeTable(t, "A title this time\n"+headers+"B,Saw,East\nB,Mill,West"))
	if route := study.RouteText(later.review.Reading.Shop, 0, 0); route != "East > West" || !later.review.Recalled {
		t.Errorf("read %q", route)
	}
}

func TestAProtectedTableAsksForItsPassword(t *testing.T) {
	p, file, path := newPlanner(t, t.TempDir()), excelize.NewFile(), filepath.Join(t.TempDir(), "secret.xlsx")
	must(t, file.SetSheetCol("Sheet1", "A1", &[]string{"Part", "B"}))
	must(t, file.SetSheetCol("Sheet1", "B1", &[]string{"Machine", "Oven"}))
	must(t, file.SaveAs(path, excelize.Options{Password: "sesame"}))
	p.open(path)
	p.password("wrong")
	p.settle()
	if !strings.Contains(p.status, "does not open it") {
		t.Errorf("the hint is %q", p.status)
	}
	p.password("sesame")
	p.settle()
	if route := study.RouteText(p.review.Reading.Shop, 0, 0); route != "Oven" {
		t.Errorf("read %q", route)
	}
}

func TestNewRoutingsKeepTheLayout(t *testing.T) {
	p := solvedTable(t)
	p.Plan.Apply(document.RenameCell(p.view().Layout.Parts[3].Cell, "Sheet metal"))
	p.Opener.ReloadFrom(writeTable(t, twoFamilies+"Hood,Laser cutter>Press brake\n"))
	p.settle()
	p.accept()
	p.answer("New part Hood, assigned to Sheet metal.", "OK")
}
