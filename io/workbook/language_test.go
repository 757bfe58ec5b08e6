package workbook

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/naming"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/report"
	"cellwright/io/workbook/internal/stored"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// everyLanguage has the made-up one too, in which no word is as in English.
func everyLanguage() []phrase.Language { return append(phrase.Languages(), phrase.MadeUp) }

// speak changes the language, as the window does with an open plan.
func speak(t *testing.T, language phrase.Language, d Document) Document {
	english := d.stored()
	phrasetest.Use(t, language)
	shown := english.Renamed(naming.ToShown)
	return Document(stored.WithSolved(stored.Contents[stored.Solved](shown), (*Solved)(shown.Solved)))
}

// ownSheets gives the name of each of Cellwright's sheets, by its title.
func ownSheets(t testing.TB, data []byte) map[string]string {
	inventory, err := stored.TakeInventory(t.Context(), stored.File{Data: data, Reports: report.Forms})
	must(t, err)
	return inventory.Names
}

// everySheetDocument has all of the report's sheets, with a remainder, rules, faults, overloads, a scenario and moves.
func everySheetDocument() Document {
	sample := samples.MachineShop()
	d := Document{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings, Layout: study.Today(sample.Shop)}
	d = reshuffled(d, rand.New(rand.NewPCG(5, 5)))
	d.Shop, d.Layout.Parts, d.Layout.Remainder = sample.Shop, d.Layout.Parts[:len(sample.Shop.Parts)], true
	for at, cell := range d.Layout.Cells {
		d.Layout.Cells[at].Machines = slices.DeleteFunc(cell.Machines, func(machine int) bool { return machine >= len(d.Shop.Machines)-2 })
	}
	d.Layout.Parts[0].Cell = layout.NoCell
	d.Settings.Rules = layout.Rules{
		Remainder: true, MaxSize: 3, MinFit: 0.5, Together: [][]int{{1, 2}, {3, 4}}, Apart: [][]int{{5, 6}},
		FixedPlans: []layout.PlanRef{{Part: 9}},
	}
	d.Scenarios = []layout.Scenario{{Name: naming.Scenario(0), Layout: d.Layout}}
	d.Floor, _ = floor.Carry(d.Shop, d.Layout, sample.Floor)
	for at := range d.Floor.Cells {
		d.Floor.Cells[at].Deferred = true
	}
	d.Floor = d.Floor.Shifted([]int{1}, floor.Point{Y: -0.5})
	return d
}

// annotated has a note beside each row of each report sheet, and on the sheet Notes a reference to each of those rows.
func annotated(t *testing.T, data []byte) []byte {
	sheets := ownSheets(t, data)
	return edited(t, data, func(file *excelize.File) error {
		_, err := file.NewSheet("Notes")
		references := 0
		for _, form := range report.Forms {
			name := sheets[form.Title]
			if name == "" {
				continue
			}
			rows, _ := file.GetRows(name)
			for at, row := range rows {
				if column := slices.IndexFunc(row, func(text string) bool { return text != "" }); column >= 0 {
					references++
					err = errors.Join(err, file.SetCellStr(name, cellName(40, at+1), fmt.Sprint("Mark ", references)),
						file.SetCellFormula("Notes", cellName(1, references), formula.Prefix(name)+cellName(column+1, at+1)))
				}
			}
		}
		return err
	})
}

// contents has the cells of each sheet by its title, and the planner's formulas with titles for the sheets' names.
func contents(t *testing.T, data []byte) map[string][][]string {
	file, all, titles := open(t, data), map[string][][]string{}, map[string]string{}
	for title, name := range ownSheets(t, data) {
		titles[name] = title
		if title != settingsSheet {
			all[title], _ = file.GetRows(name)
		}
	}
	titled := formula.Rewriter{Sheet: func(name string) string { return "The " + titles[name] }}
	for row := 1; ; row++ {
		text, _ := file.GetCellFormula("Notes", cellName(1, row))
		if text == "" {
			break
		}
		all["Notes"] = append(all["Notes"], []string{titled.Apply(text)})
	}
	all["tabs"] = [][]string{slices.Sorted(slices.Values(file.GetSheetList()))}
	all["charts"] = [][]string{{fmt.Sprint(strings.Count(unzip(t, data).under("xl/charts/chart"), "<plotArea>"))}}
	return all
}

func expectNothingLost(t *testing.T, draft *Draft) {
	t.Helper()
	if len(draft.Losses) > 0 || draft.Backup != "" {
		t.Errorf("losses %q, backup %q", draft.Losses, draft.Backup)
	}
	expectSound(t, draft.Content())
}

// languagePairs go from English to each language, and from each to the next. With -seeds they are all that there are.
func languagePairs() (pairs [][2]phrase.Language) {
	languages := everyLanguage()
	if testing.Short() {
		languages = []phrase.Language{phrase.English, phrase.MadeUp}
	}
	for at, from := range languages {
		for _, to := range languages {
			if from != to && (from == phrase.English || to == languages[(at+1)%len(languages)] || *seeds > 0) {
				pairs = append(pairs, [2]phrase.Language{from, to})
			}
		}
	}
	return pairs
}

func TestAWorkbookSavesWholeInAnyOtherLanguage(t *testing.T) {
	english, files := everySheetDocument(), map[phrase.Language][]byte{}
	writtenIn := func(language phrase.Language) []byte {
		if files[language] == nil {
			phrasetest.Use(t, phrase.English)
			files[language] = annotated(t, encode(t, speak(t, language, english), nil))
		}
		return files[language]
	}
	for _, pair := range languagePairs() {
		earlier, want := writtenIn(pair[0]), contents(t, writtenIn(pair[1]))
		t.Run(fmt.Sprint(pair), func(t *testing.T) {
			for _, form := range report.Forms {
				if len(want[form.Title]) < 2 {
					t.Fatalf("the plan has nothing on %s", form.Title)
				}
			}
			phrasetest.Use(t, pair[1])
			draft := savedOver(t, earlier, decode(t, earlier))
			expectNothingLost(t, draft)
			if diff := cmp.Diff(want, contents(t, draft.Content())); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

// The fixtures have no glossary, so their English stands for itself.
func TestEarlierFormatsSaveWholeInAnyLanguage(t *testing.T) {
	for _, name := range []string{"version1.xlsx", "version2.xlsx", "version2_floor.xlsx", "version3.xlsx"} {
		phrasetest.Use(t, phrase.English)
		data := annotated(t, fixture(t, name))
		inEnglish := savedOver(t, data, decode(t, data))
		want := contents(t, inEnglish.Content())["Notes"]
		for _, language := range []phrase.Language{"de", "zh", phrase.MadeUp} {
			phrasetest.Use(t, language)
			draft := savedOver(t, data, decode(t, data))
			expectSound(t, draft.Content())
			if diff := cmp.Diff(want, contents(t, draft.Content())["Notes"]); diff != "" || len(draft.Losses) != len(inEnglish.Losses) {
				t.Errorf("%s in %s loses %q, and in English %q; -English +other:\n%s", name, language, draft.Losses, inEnglish.Losses, diff)
			}
		}
		if len(inEnglish.Losses) > 0 {
			t.Errorf("%s loses %q", name, inEnglish.Losses)
		}
	}
}

func TestProofsAndMadeNamesSurviveEveryLanguage(t *testing.T) {
	d := solvedPaper(t)
	data := encode(t, d, nil)
	for _, language := range everyLanguage() {
		d = speak(t, language, d)
		expectDocument(t, data, d)
		data = encode(t, d, data)
		if got := decode(t, data); !got.Standing().Proven || got.Layout.Cells[1].Name != layout.CellName(1) {
			t.Errorf("in %s: %+v, %q", language, got.Standing(), got.Layout.Cells[1].Name)
		}
		if stored := valueAt(t, open(t, data), cellsSheet, "A2"); stored != "Cell 1" {
			t.Errorf("in %s, the first cell is stored as %q", language, stored)
		}
	}
	moved := d.Layout.Families()[0][0]
	if got := decode(t, edited(t, data, typed(familiesSheet, "A2", layout.CellName(1)))); got.Layout.Parts[moved].Cell != 1 {
		t.Errorf("a part that was given the cell's name in the report is in %+v", got.Layout.Parts[moved])
	}
}

func TestAPlannersNameIsNeverTakenForAMadeOne(t *testing.T) {
	phrasetest.Use(t, phrase.MadeUp)
	d := solvedPaper(t)
	d.Layout.Cells[1].Name = "Cell 1"
	expectDocument(t, encode(t, d, nil), d)
}

func TestTablesFormulasAndFiltersFollowTheWords(t *testing.T) {
	_, d := machineShop(t)
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		last := look(t, file, list{"Loads", "Machine"}).last
		_, err := file.NewSheet("Notes")
		_, pivotErr := file.NewSheet("Pivot")
		field := []excelize.PivotTableField{{Data: "Machine"}}
		return errors.Join(err, pivotErr, file.AddTable("Loads", &excelize.Table{Name: "Work", Range: fmt.Sprint("A1:E", last)}),
			file.AutoFilter("Exceptions", "A1:E99", []excelize.AutoFilterOptions{{Column: "A", Expression: "x == Remainder"}}),
			file.AddPivotTable(&excelize.PivotTableOptions{DataRange: "Work", PivotTableRange: "Pivot!A1:C9", Rows: field, Data: field}),
			file.SetCellFormula("Notes", "A1", `SUMIF(Work[Cell],"Cell 1",Work[Load (hours)])`),
			file.SetCellFormula("Notes", "A2", `VLOOKUP("Grouping efficacy",Summary!A:C,3,0)&"Mine"`),
			file.SetCellFormula("Notes", "A3", `COUNTIF(Families!A:A,"Cell 1")`),
			file.SetCellHyperLink("Notes", "A4", "Summary!C6", "Location"))
	})
	p := unzip(t, data)
	for name := range p {
		p[name] = strings.Replace(p[name], `<filter val="Remainder"`, `<filter val="Cell 2"`, 1)
	}
	d = speak(t, phrase.MadeUp, d)
	draft := savedOver(t, p.zip(t), d)
	expectNothingLost(t, draft)
	file, sheets := open(t, draft.Content()), ownSheets(t, draft.Content())
	header := func(cell string) string { return valueAt(t, file, sheets["Loads"], cell) }
	summary := formula.Prefix(sheets[summarySheet])
	for cell, want := range map[string]string{
		"A1": fmt.Sprintf(`SUMIF(Work[%s],"%s",Work[%s])`, header("A1"), layout.CellName(0), header("C1")),
		"A2": fmt.Sprintf(`VLOOKUP("%s",%sA:C,3,0)&"Mine"`, valueAt(t, file, sheets[summarySheet], "A6"), summary),
		"A3": `COUNTIF(Families!A:A,"Cell 1")`,
	} {
		if got, _ := file.GetCellFormula("Notes", cell); got != want {
			t.Errorf("%s is %s, want %s", cell, got, want)
		}
	}
	if _, link, _ := file.GetCellHyperLink("Notes", "A4"); link != summary+"C6" || header("C1") == "Load (hours)" {
		t.Errorf("the link leads to %s, and a header reads %q", link, header("C1"))
	}
	all := unzip(t, draft.Content()).under("xl/")
	for _, want := range []string{`<filter val="` + layout.CellName(1), `<cacheField name="` + header("B1")} {
		if !strings.Contains(all, want) {
			t.Errorf("%s is missing", want)
		}
	}
	for _, english := range []string{">Grouping efficacy<", "Page &amp;P"} {
		if strings.Contains(all, english) {
			t.Errorf("%s is left", english)
		}
	}
}

func TestASheetKeepsANameThatThePlannerGaveOrNeeds(t *testing.T) {
	english := solvedPaper(t)
	data := encode(t, english, nil)
	d := speak(t, phrase.MadeUp, english)
	fresh := encode(t, d, nil)
	translated := ownSheets(t, fresh)
	saved := func(data []byte, change func(*excelize.File) error) map[string]string {
		draft := savedOver(t, edited(t, data, change), d)
		expectNothingLost(t, draft)
		return ownSheets(t, encode(t, d, draft.Content()))
	}
	got := saved(data, func(file *excelize.File) error {
		_, err := file.NewSheet(translated[matrixSheet])
		return errors.Join(err, file.SetSheetName(summarySheet, "Overview"))
	})
	if got[summarySheet] != "Overview" || got[matrixSheet] != translated[matrixSheet]+"+" || got["Flows"] != translated["Flows"] {
		t.Errorf("the sheets are %q", got)
	}
	got = saved(data, func(file *excelize.File) error {
		return file.SetCellFormula(cellsSheet, "H1", `INDIRECT("Summary!C6")`)
	})
	if got[summarySheet] != summarySheet {
		t.Errorf("a sheet that a text names has become %q", got[summarySheet])
	}
	d = speak(t, phrase.English, d)
	got = saved(fresh, func(file *excelize.File) error {
		return errors.Join(file.SetSheetName(translated[matrixSheet], "Blocks"), file.SetSheetName(translated["Exceptions"], "Strays"),
			file.SetSheetName(translated[summarySheet], "Overview"))
	})
	if got[matrixSheet] != "Blocks" || got["Exceptions"] != "Strays" || got[summarySheet] != "Overview" || got["Flows"] != "Flows" {
		t.Errorf("the sheets are %q", got)
	}
}
