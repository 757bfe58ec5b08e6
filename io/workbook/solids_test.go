package workbook

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"cellwright/solver/layout"
)

func putTable(t *testing.T, file *excelize.File, sheet, name string, b box) {
	for row := b[1]; row <= b[3]; row++ {
		for column := b[0]; column <= b[2]; column++ {
			must(t, file.SetCellStr(sheet, cellName(column, row), name+cellName(column, row)))
		}
	}
	must(t, file.AddTable(sheet, &excelize.Table{Name: name, Range: b.String()}))
}

// savedAnew changes the solved sample in Excel, and saves another layout over it.
func savedAnew(t *testing.T, change func(*excelize.File) error) (earlier []byte, draft *Draft) {
	_, d := machineShop(t)
	data := edited(t, encode(t, d, nil), change)
	next := reshuffled(d, rand.New(rand.NewPCG(3, 3)))
	draft = savedOver(t, data, next)
	expectSound(t, draft.Content())
	expectDocument(t, draft.Content(), next)
	return data, draft
}

func TestWhatRefersToATableMovesWithIt(t *testing.T) {
	earlier, draft := savedAnew(t, func(file *excelize.File) error {
		putTable(t, file, matrixSheet, "Mark", box{2, 36, 9, 39})
		_, err := file.NewSheet("Notes")
		return errors.Join(err, file.SetCellFormula("Notes", "A1", "Matrix!F38&COUNTA(Matrix!E37:G39,Matrix!H37:H99)"),
			file.AddComment(matrixSheet, excelize.Comment{Cell: "F38", Text: "rush"}))
	})
	is, file := readSolids(t, draft.Content())["Mark"], open(t, draft.Content())
	if is.content != readSolids(t, earlier)["Mark"].content || is.box != (box{2, 37, 9, 40}) || len(draft.Losses) > 0 {
		t.Errorf("the table is at %v, and holds %s; losses %q", is.box, is.content, draft.Losses)
	}
	formula, _ := file.GetCellFormula("Notes", "A1")
	comments, _ := file.GetComments(matrixSheet)
	if formula != "Matrix!F39&COUNTA(Matrix!E38:G40,Matrix!H38:H100)" || comments[0].Cell != "F39" {
		t.Errorf("the formula reads %s, and the comment is at %s", formula, comments[0].Cell)
	}
}

func TestAMergeLeavesTheNotesInItsColumnWithTheirParts(t *testing.T) {
	var part string
	_, draft := savedAnew(t, func(file *excelize.File) error {
		part = valueAt(t, file, familiesSheet, "B9")
		return errors.Join(file.SetCellStr(familiesSheet, "E9", "ask Kim"), file.SetCellStr(familiesSheet, "E3", "Mark"),
			file.MergeCell(familiesSheet, "E3", "E5"))
	})
	v := look(t, open(t, draft.Content()), list{familiesSheet, "Part"})
	_, row := find(t, v.file, familiesSheet, "ask Kim")
	v.expect("the note's row", row, v.rowOf(part))
	v.expect("the merge's size", readSolids(t, draft.Content())["Mark"].content, "0 2")
}

func TestANewColumnKeepsClearOfATable(t *testing.T) {
	d := solve(t, smallPlant(1))
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		v := look(t, file, list{cellsSheet, "Machine"})
		putTable(t, file, cellsSheet, "Mark_beside", box{v.width + 2, 2, v.width + 3, 4})
		putTable(t, file, cellsSheet, "Mark_below", box{v.width + 1, v.last + 1, v.width + 3, v.last + 3})
		return nil
	})
	d.Settings.Rules.Pins = []layout.Pin{{Machine: d.Layout.Cells[0].Machines[0]}}
	d = solve(t, d)
	draft := savedOver(t, data, d)
	expectDocument(t, draft.Content(), d, cmpopts.EquateApprox(1e-14, 0))
	if lost := expectKeptOrNamed(t, readSolids(t, data), readSolids(t, draft.Content()), draft); lost > 0 {
		t.Errorf("losses: %q", draft.Losses)
	}
}

func TestACopyOfAListBelowItStaysThePlanners(t *testing.T) {
	earlier, draft := savedAnew(t, func(file *excelize.File) error {
		v := look(t, file, list{"Exceptions", "Part"})
		top := v.last + 1
		for at, row := range v.rows {
			must(t, file.SetSheetRow(v.sheet, cellName(1, top+at), &row))
		}
		return file.AddTable(v.sheet, &excelize.Table{Name: "Mark", Range: box{1, top, v.width, top + v.last - 1}.String()})
	})
	is := readSolids(t, draft.Content())["Mark"]
	if is.content != readSolids(t, earlier)["Mark"].content || len(draft.Losses) > 0 {
		t.Errorf("the copy holds %s; losses %q", is.content, draft.Losses)
	}
}

func TestATableOverAListIsNamedWhenItChanges(t *testing.T) {
	for sheet, losesRows := range map[string]bool{familiesSheet: false, "Exceptions": true} {
		_, draft := savedAnew(t, func(file *excelize.File) error {
			addTable(planner{view: look(t, file, list{sheet, "Part"}), mark: "Mark"})
			return nil
		})
		if !strings.Contains(fmt.Sprint(draft.Notes), "Mark") || len(draft.Losses) > 0 || (draft.Backup != "") != losesRows {
			t.Errorf("%s: notes %q, losses %q, backup %q", sheet, draft.Notes, draft.Losses, draft.Backup)
		}
	}
}

// An earlier release could leave a workbook so.
func TestSolidsThatOverlapAreNamedAndMended(t *testing.T) {
	_, draft := savedAnew(t, func(file *excelize.File) error {
		putTable(t, file, "Loads", "Mark_first", box{9, 3, 11, 6})
		array, ref := excelize.STCellFormulaTypeArray, "H4:I5"
		return errors.Join(file.AddTable("Loads", &excelize.Table{Name: "Mark_second", Range: "K3:K8"}),
			file.SetCellFormula("Loads", "H4", "1", excelize.FormulaOpts{Type: &array, Ref: &ref}),
			file.MergeCell("Loads", "J6", "J7"), file.SetCellFormula(summarySheet, "M1", "ROWS(Mark_second[#All])"))
	})
	readSolids(t, draft.Content())
	expectLoss(t, draft, "table Mark_second", "array formula in Loads!H4:I5", "Loads!J6:J7 cannot stay merged", "Summary!M1")
	if draft.Backup == "" {
		t.Error("the earlier file is not kept")
	}
}

func TestATableNeverTakesARowOfThePlanForItsHeader(t *testing.T) {
	_, draft := savedAnew(t, func(file *excelize.File) error {
		return file.AddTable(familiesSheet, &excelize.Table{Name: "Mark", Range: "A9:B14"})
	})
	expectLoss(t, draft, "table Mark")
}

func TestWorkbooksLackTheLibrarysDateAndPrivacyFlag(t *testing.T) {
	released, d := machineShop(t)
	template, err := Template()
	must(t, err)
	traces := func(data []byte) []string {
		p := unzip(t, data)
		return slices.DeleteFunc([]string{"2006-09-16", `filterPrivacy="1"`, `filterPrivacy="true"`}, func(trace string) bool {
			return !strings.Contains(p["docProps/core.xml"]+p["xl/workbook.xml"], trace)
		})
	}
	fresh := encode(t, d, nil)
	for name, data := range map[string][]byte{"fresh": fresh, "template": template, "saved over": encode(t, d, released)} {
		if found := traces(data); len(found) > 0 || len(traces(released)) != 2 {
			t.Errorf("%s has %q, and the release's %q", name, found, traces(released))
		}
	}
	isSet := true
	chosen := edited(t, fresh, func(file *excelize.File) error {
		return file.SetWorkbookProps(&excelize.WorkbookPropsOptions{FilterPrivacy: &isSet})
	})
	if len(traces(encode(t, d, chosen))) != 1 {
		t.Error("the planner's own choice of privacy is lost")
	}
}
