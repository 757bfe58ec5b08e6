package gui

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs/jobstest"
	"cellwright/internal/planning/samples"
)

func TestMain(m *testing.M) { jobstest.Main(m) }

func TestWhatCannotBeKeptIsAskedBeforeSaving(t *testing.T) {
	p, folder := solvedSample(t, samples.Paper()), t.TempDir()
	path, earlier := filepath.Join(folder, "plan.xlsx"), filepath.Join(folder, "plan (earlier).xlsx")
	p.commands.save.Run()
	p.fillIn(path)
	file, err := excelize.OpenFile(path)
	must(t, errors.Join(err, file.SetCellStr("Summary", "B5", "Typed over"), file.Save(), file.Close()))
	typedOver, err := os.ReadFile(path)
	must(t, err)
	holdsIt := func(path string) bool {
		data, _ := os.ReadFile(path)
		return bytes.Equal(data, typedOver)
	}
	p.work.Opener.OpenPath(path)
	p.settle()
	p.work.Plan.Apply(document.RenameCell(0, "Gears"))

	p.commands.save.Run()
	p.settle()
	for _, words := range []string{"Not all of the workbook can be kept", "the sheet Summary were typed over", filepath.Base(earlier)} {
		p.expectText(words)
	}
	p.press("Cancel")
	if !holdsIt(path) || holdsIt(earlier) || !p.work.Plan.Unsaved() {
		t.Fatal("Cancel has touched a file")
	}
	p.commands.save.Run()
	p.settle()
	p.press("Save anyway")
	if !holdsIt(earlier) || readWorkbook(t, path).Layout.Cells[0].Name != "Gears" || p.work.Plan.Unsaved() {
		t.Error("the plan is not saved, or the earlier file not whole")
	}
}

func TestAPanicInACommandLeavesTheWindowAtWork(t *testing.T) {
	p := solvedSample(t, samples.Paper())
	jobstest.Expect(t)
	p.commands.add("Fail", nil, always, func() { panic("on purpose") }).Run()
	p.settle()
	p.expectText("Your work is kept in")
	p.press("OK")
	if p.commands.undo.Run(); p.view().Formed {
		t.Error("the window takes no further command")
	}
}
