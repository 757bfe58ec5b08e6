package gui

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/gui/internal/command"
	"cellwright/internal/planning/floorplan"
)

// sheetsOf has the text of every cell of a workbook, by sheet.
func sheetsOf(t *testing.T, path string) map[string][][]string {
	book, err := excelize.OpenFile(path)
	must(t, err)
	sheets := map[string][][]string{}
	for _, name := range book.GetSheetList() {
		sheets[name], err = book.GetRows(name)
		must(t, err)
	}
	must(t, book.Close())
	return sheets
}

var pdfStream = regexp.MustCompile(`(?s)\nstream\n.*?endstream`)

// contentOf is a picture whole, or a PDF's pages, pictures and fonts without its date and the order of its objects.
func contentOf(t *testing.T, path string) []byte {
	data, err := os.ReadFile(path)
	must(t, err)
	if filepath.Ext(path) == ".pdf" {
		data = bytes.Join(slices.SortedFunc(slices.Values(pdfStream.FindAll(data, -1)), bytes.Compare), nil)
	}
	if len(data) == 0 {
		t.Fatalf("%s has no content", path)
	}
	return data
}

func TestTheWindowAndTheCommandLineAgree(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector slows the window's solve until its time limit cuts it")
	}
	for name, table := range map[string]string{
		"the example log": "../docs/examples/work-log.csv", "the real shop": "../../shared/inputs/real_Production_Data.xlsx",
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := os.Stat(table); err != nil && name == "the real shop" {
				t.Skip("its file is not beside the project")
			}
			expectAgreement(t, table)
		})
	}
}

func expectAgreement(t *testing.T, table string) {
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenPath(table)
	p.settle()
	p.press("Open")
	p.press("Form cells")
	// With the command line's typeface, the same content gives the same bytes.
	var err error
	p.paints.Fonts, err = floorplan.DefaultFonts()
	must(t, err)

	window, line, c := t.TempDir(), t.TempDir(), p.commands
	call := []string{"run", "../cmd/cellwright-cli", "solve", table, "--suggested"}
	for name, export := range map[string]*command.Command{"cells.xlsx": c.export, "report.pdf": c.exportReport, "matrix.png": c.exportMatrix} {
		export.Run()
		p.fillIn(filepath.Join(window, name))
		call = append(call, "--out", filepath.Join(line, name))
	}
	if said, err := exec.Command("go", call...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}

	got, want := readWorkbook(t, filepath.Join(line, "cells.xlsx")).Layout, p.view().Layout
	if len(want.Cells) < 2 || !reflect.DeepEqual(got, want) {
		t.Errorf("the command line forms %+v, and the window %+v", got.Cells, want.Cells)
	}
	if !reflect.DeepEqual(sheetsOf(t, filepath.Join(line, "cells.xlsx")), sheetsOf(t, filepath.Join(window, "cells.xlsx"))) {
		t.Error("the workbooks differ")
	}
	for _, name := range []string{"report.pdf", "matrix.png"} {
		if !bytes.Equal(contentOf(t, filepath.Join(line, name)), contentOf(t, filepath.Join(window, name))) {
			t.Errorf("%s differs", name)
		}
	}
}
