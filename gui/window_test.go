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
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/solver/layout"
)

func openedTable(t *testing.T, folder, content string) *planner {
	p := newPlanner(t, folder)
	p.work.Opener.OpenPath(writeTable(t, content))
	p.settle()
	return p
}

func TestFromTableToWorkbook(t *testing.T) {
	p := openedTable(t, t.TempDir(), twoFamilies)
	p.expectText("5 parts, 6 machine types")
	p.press("Open")
	p.expectText("87.5%")
	p.expectText("Proven best")
	if p.Title() != "* plant.csv - Cellwright" {
		t.Errorf("title %q", p.Title())
	}
	p.commands.export.Run()
	p.fillIn("cells")
	saved := readWorkbook(t, filepath.Join(filepath.Dir(p.work.Plan.Document().File.Source), "cells.xlsx"))
	if !reflect.DeepEqual(saved.Layout, p.view().Layout) {
		t.Errorf("saved %+v", saved.Layout)
	}
	if p.Title() != "cells.xlsx - Cellwright" || len(p.preferences.Recent) != 2 {
		t.Errorf("the title is %q, and the recent files %q", p.Title(), p.preferences.Recent)
	}
}

func TestImpossibleSettingsAreExplainedBeforeSolving(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	test.Type(onShow[*kit.NumberField](p)[0], "x9")
	p.expectText("39 cells need a part each")
	p.press("Solve")
	p.expectText("No cells were formed")
}

func TestEditingByKeyAndMenu(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	solved := p.view().Layout
	p.key(fyne.KeyRight)
	p.expectText("It stands in Cell 1")
	p.key(fyne.Key2)
	p.expectText("since the solve")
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
	if len(p.view().Layout.Cells) != 3 || p.view().Layout.Cells[1].Name != "Gears" {
		t.Errorf("cells %+v", p.view().Layout.Cells)
	}
	before := p.efficacy()
	p.press("Improve the rest")
	if p.efficacy() <= before || len(p.view().Faults) > 0 {
		t.Errorf("from %v to %v, with the faults %v", before, p.efficacy(), p.view().Faults)
	}
	for p.work.Plan.Document().UndoLabel() != "Solve" {
		p.commands.undo.Run()
	}
	if !reflect.DeepEqual(p.view().Layout, solved) {
		t.Error("undo did not lead back to the solver's layout")
	}
}

func TestTheBestMoveIsAppliedByAClick(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	best := p.efficacy()
	p.display.plan.editor.Move(document.Selection{Parts: []int{2}}, (p.view().Layout.Parts[2].Cell+1)%3)
	p.key(fyne.KeyEscape)
	p.press("Move part 3 to")
	if p.efficacy() != best {
		t.Errorf("efficacy %v, want %v", p.efficacy(), best)
	}
}

func TestFindAndFilter(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.press("Try an invented machine shop")
	p.press("Form cells")
	const onlyExceptions = 1
	p.display.plan.matrix.ShowItems()[onlyExceptions].Action()
	whole := slices.IndexFunc(p.view().Ledger.Figures.Parts, func(score layout.Score) bool { return score.Exceptions == 0 })
	for range p.view().Shop.Parts {
		p.key(fyne.KeyDown)
		if slices.Contains(p.display.plan.editor.Selection().Parts, whole) {
			t.Fatal("a part without exceptions is shown")
		}
	}
	p.commands.find.Run()
	find := p.Canvas().Focused().(*kit.Field)
	find.SetText("PUMP")
	p.expectText("Part Pump housing")
	find.OnSubmitted("")
	p.expectText("Part Pump shaft")
}

func TestQuittingAsksAboutUnsavedWork(t *testing.T) {
	p, path, closed := solvedSample(t, samples.Paper()), filepath.Join(t.TempDir(), "kept.xlsx"), false
	p.SetOnClosed(func() { closed = true })
	p.quit()
	p.press("Save")
	if closed {
		t.Fatal("closed before saving")
	}
	p.fillIn(path)
	if len(readWorkbook(t, path).Shop.Parts) != 15 || !closed {
		t.Errorf("closed %v", closed)
	}
}

func TestAnUnreadableTableSaysWhereAndStaysInThePreview(t *testing.T) {
	p := openedTable(t, t.TempDir(), "Part,Route\nA,2-Jan")
	p.key(fyne.KeyReturn)
	p.expectText("B2: ")
	p.press("Cancel")
	p.expectText("Drop a routing table here")
}

func TestThePreviewSaysWhatWasAssumed(t *testing.T) {
	openedTable(t, t.TempDir(), "1,0\n0,1\n1,1").expectText("which way round")
}

func TestAColumnIsGivenAnotherRole(t *testing.T) {
	p := openedTable(t, t.TempDir(), "Part,Machine,Where\nA,Saw,North\nA,Mill,South")
	roles := slices.DeleteFunc(onShow[*widget.Select](p), func(s *widget.Select) bool { return !slices.Contains(s.Options, "Machine") })
	roles[2].SetSelected("Machine")
	p.settle()
	p.expectText("North > South")
}

func TestPaste(t *testing.T) {
	p := newPlanner(t, t.TempDir())
	p.app.Clipboard().SetContent("Part\tRoute\r\nA\tSaw, Mill\r\n")
	p.press("Paste from Excel")
	p.expectText("Saw > Mill")
}

func TestFromTheSampleToADecision(t *testing.T) {
	sample := samples.MachineShop()
	hobber, _ := sample.Shop.FindMachine("Gear hobber")
	sample.Shop.Machines[hobber].Capacity = 1700 // too few hours for its work
	p := solvedSample(t, sample)
	p.expectText("Shared services: Inspection")
	p.goTo("Demand")
	p.expectText("of the demand")
	p.goTo("Loads")
	p.expectText("Overloaded")
	p.goTo("Flows")
	p.expectText("to Cell 2")
	cells := len(p.view().Layout.Cells)
	p.goTo("What if")
	for share := 0.99; len(p.view().Layout.Cells) >= cells && share > 0; share -= 0.05 {
		onShow[*kit.Drawing](p)[0].OnTapped(share)
	}
	p.goTo("Which machine to buy?")
	p.expectText("Lead time then, h")
	overload := p.view().Ledger.Overload()
	onShow[*widget.Table](p)[0].Select(widget.TableCellID{})
	p.goTo("Remedies for exceptions")
	p.expectText("need not leave its cell for")
	p.goTo("Scenarios")
	p.press("Keep the current layout")
	p.fillIn("One cell less")
	p.expectText("would have to move")
	p.expectText("Lead time, h")
	if v := p.view(); len(v.Layout.Cells) != cells-1 || v.Ledger.Overload() >= overload || len(v.Scenarios) != 1 {
		t.Errorf("%d cells from %d, with an overload of %v from %v", len(v.Layout.Cells), cells, v.Ledger.Overload(), overload)
	}
}

func TestTheRulesDialogNamesAContradiction(t *testing.T) {
	p := solvedSample(t, samples.MachineShop())
	must(t, p.work.Plan.Try(document.ChangeRules(func(r *layout.Rules) { r.Together = [][]int{{0, 7}} })))
	p.press("Rules")
	p.expectText("Furnace and Gear hobber stay together")
	err := p.work.Plan.Try(document.ChangeRules(func(r *layout.Rules) { r.Apart = [][]int{{0, 7}} }))
	if err == nil || !strings.Contains(err.Error(), "contradict") {
		t.Errorf("error %v", err)
	}
	p.press("Remove")
	if len(p.view().Settings.Rules.Pins) != 0 {
		t.Error("the rule was not removed")
	}
}

func TestPicturesReportAndTemplate(t *testing.T) {
	p, folder := solvedSample(t, samples.MachineShop()), t.TempDir()
	p.work.Plan.Apply(document.RenameCell(0, "歯車 =1+1"))
	export := func(c *command.Command, name string) []byte {
		c.Run()
		p.fillIn(filepath.Join(folder, name))
		data, err := os.ReadFile(filepath.Join(folder, name))
		must(t, err)
		return data
	}
	for name, c := range map[string]*command.Command{"matrix.png": p.commands.exportMatrix, "flow.png": p.commands.exportFlow} {
		if picture, err := png.Decode(bytes.NewReader(export(c, name))); err != nil || picture.Bounds().Dx() < 1000 {
			t.Errorf("%s: %v", name, err)
		}
	}
	report := export(p.commands.exportReport, "report.pdf")
	if !bytes.HasPrefix(report, []byte("%PDF")) || bytes.Count(report, []byte("/Subtype /Image")) < 3 {
		t.Error("the report lacks its pictures")
	}
	if template := export(p.commands.template, "template.xlsx"); !bytes.HasPrefix(template, []byte("PK")) {
		t.Error("the template is no workbook")
	}
}

// A sign that the built-in font lacks shows as a box on a computer without other fonts.
func TestTheBuiltInFontHasOurSigns(t *testing.T) {
	signs := phrase.Points(-1) + phrase.Points(0) + phrase.Clip("long", 2) + "×·"
	if !newPlanner(t, t.TempDir()).paints.Fonts.Covers(signs) {
		t.Errorf("it lacks one of %s", signs)
	}
}
