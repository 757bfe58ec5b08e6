package workbook

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/testtool"
	"cellwright/solver/layout"
)

// bothFormats runs a test on the solved sample in each format, with another layout to save over it.
func bothFormats(t *testing.T, test func(t *testing.T, data []byte, next Document)) {
	format1, d := machineShop(t)
	next := reshuffled(d, rand.New(rand.NewPCG(3, 3)))
	t.Run("format 1", func(t *testing.T) { test(t, format1, next) })
	t.Run("the newest format", func(t *testing.T) { test(t, encode(t, d, nil), next) })
}

func valueAt(t testing.TB, file *excelize.File, sheet, cell string) string {
	t.Helper()
	text, err := file.GetCellValue(sheet, cell)
	must(t, err)
	return text
}

func find(t testing.TB, file *excelize.File, sheet, text string) (column, row int) {
	t.Helper()
	cells, err := file.SearchSheet(sheet, text)
	if err != nil || len(cells) == 0 {
		t.Fatalf("%s has no %q (%v)", sheet, text, err)
	}
	at := corners(t, cells[0])
	return at[0], at[1]
}

func expectLoss(t *testing.T, draft *Draft, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(strings.Join(draft.Losses, "\n"), word) {
			t.Errorf("%q is not among the losses %q", word, draft.Losses)
		}
	}
}

func TestNotesOnTheSummaryFollowTheirLines(t *testing.T) {
	bothFormats(t, func(t *testing.T, data []byte, next Document) {
		data = edited(t, data, func(file *excelize.File) error {
			_, goal := find(t, file, summarySheet, "Goal")
			_, err := file.NewSheet("Notes")
			return errors.Join(err, file.SetCellStr(summarySheet, cellName(12, goal), "agreed"),
				file.SetSheetRow(summarySheet, "A60", &[]string{"Cell 1", "budget"}),
				file.SetCellFormula("Notes", "A1", "Summary!C6&Summary!"+cellName(2, goal)))
		})
		draft := savedOver(t, data, next)
		file := open(t, draft.Content())
		_, goal := find(t, file, summarySheet, "Goal")
		_, note := find(t, file, summarySheet, "agreed")
		_, budget := find(t, file, summarySheet, "budget")
		formula, _ := file.GetCellFormula("Notes", "A1")
		if note != goal || valueAt(t, file, summarySheet, cellName(1, budget)) != "Cell 1" || len(draft.Losses) > 0 {
			t.Errorf("the note is in row %d and its line in %d; losses %q", note, goal, draft.Losses)
		}
		if formula != "Summary!C6&Summary!"+cellName(2, goal) || valueAt(t, file, summarySheet, "A6") != "Grouping efficacy" {
			t.Errorf("the formula reads %s", formula)
		}
	})
}

func TestSumsBesideAListStayWhereTheyAre(t *testing.T) {
	bothFormats(t, func(t *testing.T, data []byte, next Document) {
		last := look(t, open(t, data), list{"Loads", "Machine"}).last
		data = edited(t, data, func(file *excelize.File) error {
			return errors.Join(file.SetCellStr("Loads", "H3", "All hours"),
				file.SetCellFormula("Loads", "I3", fmt.Sprintf("SUM(C2:C%d)", last)),
				file.SetCellFormula("Loads", "I4", "MAX(C2:C99)"))
		})
		draft := savedOver(t, data, next)
		v := look(t, open(t, draft.Content()), list{"Loads", "Machine"})
		v.expect("the label", v.text(8, 3), "All hours")
		v.expect("the sum", v.formula("Loads", "I3"), fmt.Sprintf("SUM(C2:C%d)", v.last))
		v.expect("the range with room to spare", v.formula("Loads", "I4"), "MAX(C2:C99)")
		v.expect("the losses", len(draft.Losses), 0)
	})
}

func TestWhatGoesWithARowIsNamed(t *testing.T) {
	bothFormats(t, func(t *testing.T, data []byte, next Document) {
		part := valueAt(t, open(t, data), familiesSheet, "B2")
		data = edited(t, data, func(file *excelize.File) error {
			return errors.Join(file.SetCellStr(familiesSheet, "E2", "ask Kim"),
				file.SetCellFormula(summarySheet, "M1", "Families!A2"),
				file.AddComment(familiesSheet, excelize.Comment{Cell: "B2", Text: "rush"}),
				file.SetCellHyperLink(familiesSheet, "B2", "file:///a.pdf", "External"),
				file.SetCellStr(summarySheet, "C7", "none"))
		})
		for index := range next.Shop.Parts {
			if next.Shop.Parts[index].Name == part {
				next.Shop.Parts[index].Name = "Renamed"
			}
		}
		draft := savedOver(t, data, next)
		expectLoss(t, draft, `"ask Kim" in Families!E2`, "The row of "+part, `The comment "rush"`,
			"The link in Families!B2", "Summary!M1")
		if !slices.ContainsFunc(draft.Losses, func(loss string) bool {
			return strings.Contains(loss, "typed over") || strings.Contains(loss, `"none"`)
		}) {
			t.Errorf("nothing is said of the figure that was typed over: %q", draft.Losses)
		}
		expectSound(t, draft.Content())
	})
}

func TestAFilterShowsTheNewCell(t *testing.T) {
	_, d := machineShop(t)
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		return file.AutoFilter(familiesSheet, fmt.Sprintf("A1:D%d", len(d.Shop.Parts)+1),
			[]excelize.AutoFilterOptions{{Column: "A", Expression: "x == Two"}})
	})
	next := reshuffled(d, rand.New(rand.NewPCG(3, 3)))
	next.Layout.Cells[1].Name = "Two"
	v := look(t, open(t, encode(t, next, data)), list{familiesSheet, "Part"})
	for row := 2; row <= v.last; row++ {
		visible, _ := v.file.GetRowVisible(familiesSheet, row)
		v.expect(fmt.Sprint("the visibility of row ", row), visible, v.text(1, row) == "Two")
	}
}

// Excel's own forms of these, which excelize does not write.
func TestThreadsAndNewerRulesFollowTheirPart(t *testing.T) {
	_, d := machineShop(t)
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		return errors.Join(file.AddComment(familiesSheet, excelize.Comment{Cell: "B9", Text: "stand-in"}),
			file.AddSparkline(familiesSheet, &excelize.SparklineOptions{
				Location: []string{"E9"}, Range: []string{"Families!F9:H9"},
			}))
	})
	part, p := valueAt(t, open(t, data), familiesSheet, "B9"), unzip(t, data)
	p["xl/threads/thread1.xml"] = `<ThreadedComments xmlns="urn:threads">` +
		`<threadedComment ref="B9" id="{1}"><text>Why?</text></threadedComment></ThreadedComments>`
	insert := func(name, before, text string) { p[name] = strings.Replace(p[name], before, text+before, 1) }
	insert("xl/worksheets/_rels/sheet4.xml.rels", "</Relationships>",
		`<Relationship Id="t" Type="http://schemas.microsoft.com/office/2017/10/relationships/threadedComment" `+
			`Target="../threads/thread1.xml"/>`)
	insert("[Content_Types].xml", "</Types>",
		`<Override PartName="/xl/threads/thread1.xml" ContentType="application/vnd.ms-excel.threadedcomments+xml"/>`)
	saved := encode(t, reshuffled(d, rand.New(rand.NewPCG(3, 3))), p.zip(t))
	expectSound(t, saved)
	row := look(t, open(t, saved), list{familiesSheet, "Part"}).rowOf(part)
	for _, want := range []string{
		fmt.Sprintf(`<threadedComment ref="B%d"`, row), fmt.Sprintf(":Row>%d<", row-1),
		fmt.Sprintf("sqref>E%d<", row), fmt.Sprintf("Families!F%d:H%[1]d<", row),
	} {
		if row == 9 || !strings.Contains(unzip(t, saved).under("xl/"), want) {
			t.Errorf("%s is missing", want)
		}
	}
}

func TestRenamedAndReorderedSheetsStayCellwrights(t *testing.T) {
	bothFormats(t, func(t *testing.T, data []byte, next Document) {
		data = edited(t, data, func(file *excelize.File) error {
			return errors.Join(file.SetSheetName(familiesSheet, "Kim's parts"), file.SetSheetName(summarySheet, "Overview"),
				file.MoveSheet(machinesSheet, matrixSheet))
		})
		want := open(t, data).GetSheetList()
		if !slices.Contains(want, "Lead time") { // the earlier format had none
			want = slices.Insert(want, slices.Index(want, "Loads")+1, "Lead time")
		}
		decode(t, data)
		draft := savedOver(t, data, next)
		saved := encode(t, next, draft.Content())
		expectDocument(t, saved, next)
		if got := open(t, saved).GetSheetList(); !slices.Equal(got, want) || len(draft.Notes) != 2 || len(draft.Losses) > 0 {
			t.Errorf("sheets %q, notes %q, losses %q", got, draft.Notes, draft.Losses)
		}
	})
}

func TestSheetsComeAndGoWithTheLayout(t *testing.T) {
	_, solved := machineShop(t)
	unsolved := solved
	unsolved.Layout, unsolved.Solved = layout.Layout{}, nil
	data := edited(t, encode(t, unsolved, nil), func(file *excelize.File) error {
		_, err := file.NewSheet("Notes")
		return errors.Join(err, file.SetDefinedName(&excelize.DefinedName{
			Name: "_xlnm.Print_Area", RefersTo: "Notes!$A$1:$B$2", Scope: "Notes",
		}),
			file.AddTable(familiesSheet, &excelize.Table{Name: "Parts", Range: "A1:D2"}))
	})
	for _, d := range []Document{solved, unsolved, solved} {
		draft := savedOver(t, data, d)
		data = draft.Content()
		expectSound(t, data)
		expectDocument(t, data, d)
		if len(draft.Losses) > 0 {
			t.Errorf("losses: %q", draft.Losses)
		}
	}
	file := open(t, data)
	expectOwnSheetsFresh(t, file, solved)
	tables, _ := file.GetTables(familiesSheet)
	charts := strings.Count(unzip(t, data).under("xl/charts/chart"), "$A$3:$A$4")
	if want := fmt.Sprintf("A1:D%d", len(solved.Shop.Parts)+1); tables[0].Range != want || charts != 2 {
		t.Errorf("the table is %s, and %d charts show both scenarios", tables[0].Range, charts)
	}
}

func TestAFormulaThatGivesAnInputStays(t *testing.T) {
	d := fullDocument()
	p := unzip(t, encode(t, d, nil))
	for name, content := range p {
		p[name] = strings.Replace(content, "<v>1700.5</v>", "<f>1700+0.5</f><v>1700.5</v>", 1)
	}
	draft := savedOver(t, p.zip(t), d)
	expectDocument(t, draft.Content(), d)
	if len(draft.Losses) > 0 || !strings.Contains(unzip(t, draft.Content()).under("xl/worksheets"), "<f>1700+0.5</f>") {
		t.Errorf("the formula is gone; losses %q", draft.Losses)
	}
	d.Shop.Machines[1].Capacity = 2000
	expectLoss(t, savedOver(t, p.zip(t), d), "The formula in Machines!C3")
}

// throughLibreOffice opens a workbook there and saves it again.
func throughLibreOffice(t *testing.T, folder string, data []byte) []byte {
	const office = "soffice"
	testtool.Need(t, office, "--version")
	must(t, os.WriteFile(filepath.Join(folder, "plan.xlsx"), data, 0o600))
	profile := "-env:UserInstallation=file://" + filepath.ToSlash(folder) + "/profile"
	convert := exec.Command(office, profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "plan.xlsx")
	convert.Dir = folder
	must(t, convert.Run())
	saved, err := os.ReadFile(filepath.Join(folder, "saved", "plan.xlsx"))
	must(t, err)
	return saved
}

func TestAFormulaShowsTheNewFigureInLibreOffice(t *testing.T) {
	folder, d := t.TempDir(), solvedPaper(t)
	shown := func(data []byte) string { return valueAt(t, open(t, data), "Notes", "A1") }
	efficacy := func() string { return fmt.Sprintf("%.4f", layout.Evaluate(d.Shop, d.Layout).Efficacy()) }
	data := throughLibreOffice(t, folder, edited(t, encode(t, d, nil), func(file *excelize.File) error {
		_, err := file.NewSheet("Notes")
		return errors.Join(err, file.SetCellFormula("Notes", "A1", `TEXT(Summary!C6,"0.0000")`))
	}))
	before := efficacy()
	if shown(data) != before {
		t.Fatalf("the formula shows %s, not %s", shown(data), before)
	}
	d.Settings.Rules.Cells, d.Settings.Rules.MaxSize = 2, 0
	d = solve(t, d)
	draft := savedOver(t, data, d)
	expectSound(t, draft.Content())
	if got := shown(throughLibreOffice(t, folder, draft.Content())); got != efficacy() || got == before || len(draft.Losses) > 0 {
		t.Errorf("the formula shows %s, not %s; losses %q", got, efficacy(), draft.Losses)
	}
}
