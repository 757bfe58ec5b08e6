package workspace_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook"

	"cellwright/internal/core/document"
	"cellwright/io/routing"
)

func TestSavingNoticesAChangeOnDisk(t *testing.T) {
	p, path := solvedExample(t), filepath.Join(t.TempDir(), "plan.xlsx")
	p.saveAs(path)
	other := p.view().State
	other.Source = "someone else's"
	must(t, workbook.WriteFile(path, other))
	p.Saver.Save()
	p.settle()
	if readWorkbook(t, path).Source != other.Source {
		t.Fatal("overwritten unasked")
	}
	p.answer("has changed on disk", "Overwrite")
	if readWorkbook(t, path).Source == other.Source {
		t.Error("not overwritten when asked")
	}
}

func TestAStaleLockFileIsNamedAndCanBePassed(t *testing.T) {
	p, folder := solvedExample(t), t.TempDir()
	path := filepath.Join(folder, "plan.xlsx")
	p.saveAs(path)
	must(t, os.WriteFile(filepath.Join(folder, "~$plan.xlsx"), nil, 0o600))
	p.Plan.Apply(document.RenameCell(0, "Gears"))
	p.Saver.Save()
	p.answer("~$plan.xlsx", "Try again")
	if !p.Plan.Unsaved() || readWorkbook(t, path).Layout.Cells[0].Name == "Gears" {
		t.Fatal("saved unasked")
	}
	p.answer("~$plan.xlsx", "Save anyway")
	if p.Plan.Unsaved() || readWorkbook(t, path).Layout.Cells[0].Name != "Gears" {
		t.Error("not saved when asked")
	}
}

func TestAPasswordStaysWithTheWorkbookAndGoesNowhereElse(t *testing.T) {
	p, path := solvedExample(t), filepath.Join(t.TempDir(), "plan.xlsx")
	p.saveAs(path)
	file, err := excelize.OpenFile(path)
	must(t, err)
	must(t, errors.Join(file.Save(excelize.Options{Password: "sesame"}), file.Close()))
	p.open(path)
	p.password("sesame")
	p.settle()
	p.Plan.Apply(document.RenameCell(0, "Gears"))
	must(t, p.Keeper.KeepNow())
	notes, _ := filepath.Glob(filepath.Join(p.folder, "recovery", "*.json"))
	if note, err := os.ReadFile(notes[0]); err != nil || bytes.Contains(note, []byte("sesame")) {
		t.Errorf("the recovery note is %s: %v", note, err)
	}
	p.Saver.Save()
	p.settle()
	data, err := os.ReadFile(path)
	must(t, err)
	if _, _, err := workbook.Decode(t.Context(), data, workbook.DecodeOptions{}); !errors.Is(err, routing.ErrPassword) {
		t.Errorf("without the password: %v", err)
	}
	saved, _, err := workbook.Decode(t.Context(), data, workbook.DecodeOptions{Password: "sesame"})
	if err != nil || saved.Layout.Cells[0].Name != "Gears" {
		t.Errorf("with the password: %v, and the dialog %+v", err, p.dialog)
	}
}

func TestAFileThatCannotBeReadIsNeverOverwritten(t *testing.T) {
	p, path := solvedExample(t), filepath.Join(t.TempDir(), "plan.xlsx")
	const damaged = "PK\x03\x04 cut short"
	must(t, os.WriteFile(path, []byte(damaged), 0o600))
	p.saveAs(path)
	p.answer("was left as it was", "Cancel")
	if data, _ := os.ReadFile(path); string(data) != damaged || !p.Plan.Unsaved() {
		t.Error("it was overwritten")
	}
}
