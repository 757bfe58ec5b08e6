package gui

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/xuri/excelize/v2"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func openedTable(t *testing.T, folder, content string) *planner {
	p := newPlanner(t, folder)
	p.openPath(writeTable(t, content))
	p.settle()
	return p
}

func TestFromTableToWorkbook(t *testing.T) {
	p := openedTable(t, t.TempDir(), twoFamilies)
	p.expectText("5 parts, 6 machine types")
	p.press("Open")
	p.press("Solve")
	p.expectText("87.5%")
	p.expectText("Proven best")
	if p.Title() != "* plant.csv - Cellwright" {
		t.Errorf("title %q", p.Title())
	}
	p.commands.export.run()
	p.fillIn("cells")
	saved := readWorkbook(t, filepath.Join(filepath.Dir(p.doc.File.Source), "cells.xlsx"))
	if !reflect.DeepEqual(saved.Layout, p.view.Layout) || p.Title() != "cells.xlsx - Cellwright" || len(p.preferences.Recent) != 2 {
		t.Errorf("saved %+v under the title %q", saved.Layout, p.Title())
	}
}

func TestEveryPageFitsASmallScreen(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	fits := func(page string) {
		if size := p.Content().MinSize(); size.Width > defaultWidth || size.Height > defaultHeight-30 {
			t.Errorf("%s needs %v", page, size)
		}
	}
	fits("the first screen")
	p.openPath(writeTable(t, twoFamilies))
	p.settle()
	fits("the preview")
	p.openSample(samples.MachineShop())
	p.press("Solve")
	fits("the plan")
}

func TestImpossibleSettingsAreExplainedBeforeSolving(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	test.Type(p.plan.settings.cells, "x9")
	p.expectText("39 cells need a part each")
	p.press("Solve")
	p.expectText("No cells were formed")
}

func TestCopiesAreASetting(t *testing.T) {
	p := openedTable(t, t.TempDir(), twoFamilies)
	p.press("Open")
	p.press("Machines")
	for _, object := range p.visible() {
		if row, isRow := object.(*machineRow); isRow && row.name.String() == "Laser cutter" {
			row.copies.SetText("2")
		}
	}
	p.press("Apply")
	if machine := p.view.Shop.Machines[3]; machine.Copies != 2 {
		t.Errorf("%+v", machine)
	}
}

func TestEditingByKeyAndMenu(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	solved := p.view.Layout
	p.key(fyne.KeyRight)
	p.expectText("It stands in Cell 1")
	p.key(fyne.Key2)
	p.expectText("since\nthe solve")
	p.key(fyne.KeyL)
	p.key(fyne.Key1)
	p.expectText("is locked in Cell 2")
	p.key(fyne.KeyEscape)
	p.key(fyne.KeyF2)
	p.fillIn("cell 1")
	p.expectText("There is a cell called cell 1 already")
	p.fillIn("Gears")
	p.key(fyne.KeyDown)
	p.expectText("(Won's type")
	p.choose("Move to", "A new cell")
	p.expectText("has no machines")
	p.choose("Merge into", "Gears")
	if len(p.view.Layout.Cells) != 3 || p.view.Layout.Cells[1].Name != "Gears" {
		t.Errorf("cells %+v", p.view.Layout.Cells)
	}
	before := p.efficacy()
	p.press("Improve the rest")
	if p.efficacy() <= before || len(p.view.Faults) > 0 {
		t.Errorf("from %v to %v, with the faults %v", before, p.efficacy(), p.view.Faults)
	}
	for p.doc.UndoLabel() != "Solve" {
		p.commands.undo.run()
	}
	if !reflect.DeepEqual(p.view.Layout, solved) {
		t.Error("undo did not lead back to the solver's layout")
	}
}

func TestTheBestMoveIsAppliedByAClick(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	best := p.efficacy()
	p.plan.matrix.Move(document.Selection{Parts: []int{2}}, (p.view.Layout.Parts[2].Cell+1)%3)
	p.key(fyne.KeyEscape)
	p.press("Move part 3 to")
	if p.efficacy() != best {
		t.Errorf("efficacy %v, want %v", p.efficacy(), best)
	}
}

func TestFindFilterAndSort(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	m := p.plan.matrix
	m.onlyExceptional.SetChecked(true)
	if slices.ContainsFunc(p.view.Grid.Rows, func(row study.GridRow) bool { return p.view.Ledger.Figures.Parts[row.Part].Exceptions == 0 }) {
		t.Error("a part without exceptions is shown")
	}
	m.find.SetText("PUMP")
	p.expectText("Part Pump housing")
	m.find.OnSubmitted("")
	p.expectText("Part Pump shaft")

	names, l := []string{"P10", "p9", "P100"}, newListing()
	l.show(3, textColumn("Part", 50, func(row int) string { return names[row] }))
	for _, want := range [][]int{{1, 0, 2}, {2, 0, 1}} {
		if l.sortBy("Part"); !slices.Equal(l.order, want) {
			t.Errorf("order %v, want %v", l.order, want)
		}
	}
}

// endlessSolve starts a proof that would take hours, and waits for its first layout.
func endlessSolve(t *testing.T) *planner {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 140, Parts: 200, Plans: 300, Cells: 10, Density: 0.3, Strays: 3, Seed: 1})
	p := newPlanner(t, t.TempDir())
	p.openSample(samples.Sample{Title: "Hard", Shop: s, Settings: solver.Settings{Method: solver.Exact, Rules: layout.Rules{Cells: 10}, TimeLimit: 1 << 50}})
	p.tap("Solve")
	p.until(func() bool { return p.previewing })
	return p
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := endlessSolve(t)
	p.press("Stop")
	p.expectText("unproven")
	if p.previewing || len(p.doc.State().Layout.Cells) != 10 || p.view.Standing.Proven {
		t.Errorf("%d cells, %+v", len(p.doc.State().Layout.Cells), p.view.Standing)
	}
}

func TestStopBeforeAnyLayoutNeedsNoDialog(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	p.failSolve(solver.ErrStopped)
	p.expectText("Stopped before any cells were formed.")
	if p.blocked() {
		t.Error("a dialog is open")
	}
}

func TestASolveNeverOverwritesEditsMadeMeanwhile(t *testing.T) {
	p := endlessSolve(t)
	p.apply(document.RenameCell(0, "Mine"))
	p.press("Stop")
	if p.view.Layout.Cells[0].Name != "Mine" {
		t.Fatal("the edit was overwritten")
	}
	p.press("Use the solver's layout")
	if p.view.Solved == nil || p.doc.UndoLabel() != "Solve" {
		t.Error("the solver's layout was not taken")
	}
}

func TestLeavingAsksAboutUnsavedWork(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	closed := false
	p.SetOnClosed(func() { closed = true })
	p.openSample(samples.MachineShop())
	p.press("Cancel")
	p.quit()
	p.press("Save")
	path := filepath.Join(t.TempDir(), "kept.xlsx")
	if closed {
		t.Fatal("closed before saving")
	}
	p.fillIn(path)
	if len(readWorkbook(t, path).Shop.Parts) != 15 || !closed || store.Abandoned(p.folder) != nil {
		t.Errorf("closed %v", closed)
	}
}

func TestUnsavedWorkIsOfferedOnlyOnceItsProgramHasEnded(t *testing.T) {
	first := solvedSample(t, samples.Paper())
	first.apply(document.RenameCell(0, "Unsaved"))
	first.settle()
	if store.Abandoned(first.folder) != nil {
		t.Fatal("a running program's work was offered")
	}
	first.recovery.Release()
	second := newPlanner(t, first.folder)
	second.begin(Start{Sample: true})
	second.press("Recover")
	if second.view.Layout.Cells[0].Name != "Unsaved" || !second.doc.Dirty() {
		t.Errorf("recovered %+v", second.view.Layout.Cells)
	}
}

func TestAnUnexpectedErrorKeepsTheWorkAndSaysWhere(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	p.startJob("Failing", func(*job) func() { panic("on purpose") })
	p.settle()
	p.expectText(store.LogPath(p.folder))
	p.expectText(p.recovery.Path())
	if len(readWorkbook(t, p.recovery.Path()).Layout.Cells) != 3 || p.job != nil {
		t.Error("the work was not kept")
	}
}

func TestSavingNoticesAChangeOnDisk(t *testing.T) {
	p, path := solvedSample(t, samples.Paper()), filepath.Join(t.TempDir(), "plan.xlsx")
	p.commands.save.run()
	p.fillIn(path)
	other := p.doc.State()
	other.Source = "someone else's"
	must(t, workbook.WriteFile(path, other))
	p.press("Save")
	p.expectText("has changed on disk")
	if readWorkbook(t, path).Source != other.Source {
		t.Fatal("overwritten unasked")
	}
	if p.press("Overwrite"); readWorkbook(t, path).Source == other.Source {
		t.Error("not overwritten when asked")
	}
}

func TestABadFileLeavesTheOpenPlanAlone(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	doc := p.doc
	p.openPath(writeTable(t, "PK\x03\x04 cut short"))
	p.settle()
	p.expectText("damaged")
	p.press("OK")
	p.openPath(writeTable(t, "Part,Route\nA,2-Jan"))
	p.settle()
	p.expectText("Cell B2")
	if p.key(fyne.KeyReturn); p.review == nil {
		t.Error("an unreadable table was opened")
	}
	if p.press("Cancel"); p.doc != doc || !p.view.HasCells {
		t.Error("the plan is gone")
	}
}

func TestThePreviewSaysWhatWasAssumed(t *testing.T) {
	openedTable(t, t.TempDir(), "1,0\n0,1\n1,1").expectText("which way round")
}

func TestAChangedColumnIsRememberedForTheSameHeaders(t *testing.T) {
	folder, headers := t.TempDir(), "Part,Machine,Where\n"
	p := openedTable(t, folder, headers+"A,Saw,North\nA,Mill,South")
	p.review.setRole(2, routing.Machine)
	p.settle()
	p.press("Open")
	later := openedTable(t, folder, "A title this time\n"+headers+"B,Saw,East\nB,Mill,West")
	later.expectText("East > West")
	later.expectText("Read as you chose last time")
}

func TestPasteAndPassword(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.app.Clipboard().SetContent("Part\tRoute\r\nA\tSaw, Mill\r\n")
	p.press("Paste from Excel")
	p.expectText("Saw > Mill")

	file, path := excelize.NewFile(), filepath.Join(t.TempDir(), "secret.xlsx")
	must(t, file.SetSheetCol("Sheet1", "A1", &[]string{"Part", "B"}))
	must(t, file.SetSheetCol("Sheet1", "B1", &[]string{"Machine", "Oven"}))
	must(t, file.SaveAs(path, excelize.Options{Password: "sesame"}))
	p.openPath(path)
	p.settle()
	p.fillIn("wrong")
	p.expectText("does not open it")
	p.fillIn("sesame")
	p.expectText("part B visits: Oven")
}

func TestNewRoutingsKeepTheLayout(t *testing.T) {
	p := openedTable(t, t.TempDir(), twoFamilies)
	p.press("Open")
	p.press("Solve")
	p.apply(document.RenameCell(1, "Sheet metal"))
	p.reloadFrom(writeTable(t, twoFamilies+"Hood,Laser cutter>Press brake\n"))
	p.settle()
	p.press("Use these routings")
	p.expectText("New part Hood, assigned to Sheet metal.")
}

func TestFromTheSampleToADecision(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.press("Try an invented machine shop")
	p.press("Share and solve")
	p.expectText("Shared services: Inspection")
	p.goTo("Loads")
	p.expectText("Overloaded")
	p.goTo("Flows")
	p.expectText("to Cell 2")
	p.goTo("What if")
	whatIf := p.plan.whatIf
	whatIf.chart.tapped((float64(slices.Index(whatIf.curve.Counts, 5)) + 0.5) / float64(len(whatIf.curve.Counts)))
	whatIf.tabs.SelectIndex(1)
	p.settle()
	moves := p.view.Traffic.Moves
	whatIf.purchases.chosen(0)
	whatIf.tabs.SelectIndex(2)
	p.expectText("need not leave for")
	p.goTo("Scenarios")
	p.press("Keep the current layout")
	p.fillIn("Five cells")
	p.expectText("would have to move")
	if len(p.view.Layout.Cells) != 5 || p.view.Traffic.Moves >= moves || len(p.view.Scenarios) != 1 || len(p.view.Faults) > 0 {
		t.Errorf("%d cells with %v moves, from %v; faults %v", len(p.view.Layout.Cells), p.view.Traffic.Moves, moves, p.view.Faults)
	}
}

func TestTheRulesDialogNamesAContradiction(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	must(t, p.try(document.ChangeRules(func(r *layout.Rules) { r.Together = [][]int{{0, 7}} })))
	p.press("Rules")
	p.expectText("Furnace and Gear hobber stay together")
	if err := p.try(document.ChangeRules(func(r *layout.Rules) { r.Apart = [][]int{{0, 7}} })); err == nil || !strings.Contains(err.Error(), "contradict") {
		t.Errorf("error %v", err)
	}
	if p.press("Remove"); len(p.view.Settings.Rules.Pins) != 0 {
		t.Error("the rule was not removed")
	}
}

func TestPicturesReportAndTemplate(t *testing.T) {
	p, folder := solvedSample(t, samples.MachineShop()), t.TempDir()
	p.apply(document.RenameCell(0, "歯車 =1+1"))
	export := func(c *command, name string) []byte {
		c.run()
		p.fillIn(filepath.Join(folder, name))
		data, err := os.ReadFile(filepath.Join(folder, name))
		must(t, err)
		return data
	}
	for name, c := range map[string]*command{"matrix.png": p.commands.exportMatrix, "flow.png": p.commands.exportFlow} {
		if picture, err := png.Decode(bytes.NewReader(export(c, name))); err != nil || picture.Bounds().Dx() < 1000 {
			t.Errorf("%s: %v", name, err)
		}
	}
	if report := export(p.commands.exportReport, "report.pdf"); !bytes.HasPrefix(report, []byte("%PDF")) || bytes.Count(report, []byte("/Subtype /Image")) < 3 {
		t.Error("the report lacks its pictures")
	}
	if template := export(p.commands.template, "template.xlsx"); !bytes.HasPrefix(template, []byte("PK")) {
		t.Error("the template is no workbook")
	}
}

// BenchmarkEdit moves a machine among 300 by 5,000, with all that the window does before it paints.
// Its peer is one bare count of the layout.
func BenchmarkEdit(b *testing.B) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10000, Cells: 30, Strays: 1, Seed: 1})
	p := newPlanner(b, b.TempDir())
	p.keeper.busy = true // the recovery copy is written in the background, so it is no part of an edit
	p.setDocument(document.New(document.State{Shop: s, Layout: l}, document.File{}), nil)
	b.Run("window", func(b *testing.B) {
		for b.Loop() {
			p.plan.matrix.Move(document.Selection{Machines: p.view.Grid.Columns[5:6]}, 1)
			b.StopTimer()
			p.commands.undo.run()
			p.settle()
			b.StartTimer()
		}
	})
	b.Run("count", func(b *testing.B) {
		for b.Loop() {
			layout.Evaluate(s, l)
		}
	})
}

// A sign that the built-in font lacks shows as a box on a computer without other fonts.
func TestTheBuiltInFontHasOurSigns(t *testing.T) {
	signs := phrase.Points(-1) + phrase.Points(0) + phrase.Clip("long", 2) + "×·"
	if !newPlanner(t, t.TempDir()).fonts.Covers(signs) {
		t.Errorf("it lacks one of %s", signs)
	}
}
