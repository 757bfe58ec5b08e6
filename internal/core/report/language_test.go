package report

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/naming"
	"cellwright/internal/planning/samples"
	"cellwright/io/workbook"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// wordlessPlan is the invented shop with cells, rules, a scenario and a floor. Its names have no letter, so any is Cellwright's.
func wordlessPlan(t *testing.T, rules layout.Rules) document.State {
	sample := samples.MachineShop()
	s, numbers := sample.Shop, map[string]string{}
	number := func(name *string) {
		if numbers[*name] == "" {
			numbers[*name] = "№" + strconv.Itoa(len(numbers)+1)
		}
		*name = numbers[*name]
	}
	for at := range s.Machines {
		number(&s.Machines[at].Name)
		number(&s.Machines[at].Departments[0])
		s.Machines[at].MoveCost = 1500.5
	}
	for at := range s.Parts {
		number(&s.Parts[at].Name)
	}
	for at := range sample.Floor.Machines {
		number(&sample.Floor.Machines[at].Name)
	}
	s.Machines[len(s.Machines)-1].Shared = true
	sample.Settings.Rules = rules
	result, err := solver.Solve(t.Context(), s, solver.Options{Settings: sample.Settings, Quick: true})
	must(t, err)
	d := document.State{Source: sample.Title, Shop: s, Settings: sample.Settings}.WithResult(result)
	d.Scenarios = []layout.Scenario{{Name: naming.Scenario(0), Layout: d.Layout}}
	d.Floor, _ = floor.Carry(s, d.Layout, sample.Floor)
	return d
}

// wordlessPlans are one that has been placed, and one that breaks rules, overloads a machine and stands as today.
func wordlessPlans(t *testing.T) []document.State {
	placed := wordlessPlan(t, layout.Rules{MaxSize: 7, Remainder: true, WithinCapacity: true, Linked: true, MinFit: 0.5})
	result, err := solver.Place(t.Context(), placed.Shop, placed.Layout, placed.Floor, solver.PlaceOptions{})
	must(t, err)
	placed.Floor = result.Plan
	faulty := wordlessPlan(t, layout.Rules{MaxSize: 7, Together: [][]int{{1, 2}}, Pins: []layout.Pin{{Machine: 0, Cell: 0}}})
	faulty.Settings.Rules.MaxSize, faulty.Settings.Rules.Apart, faulty.Shop.Machines[1].Capacity = 2, [][]int{{1, 2}}, 10
	return []document.State{placed, faulty}
}

// workbookTexts has the names, the texts, the footers and the charts' titles of the sheets that are not read back.
func workbookTexts(t *testing.T, d document.State) (texts []string) {
	data, err := workbook.Encode(d, nil)
	must(t, err)
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	readBack := []string{"Cells", "Families", "Places", "Routings", "Machines", "Cellwright"}
	for _, sheet := range slices.DeleteFunc(file.GetSheetList(), func(name string) bool { return slices.Contains(readBack, name) }) {
		rows, err := file.GetRows(sheet, excelize.Options{RawCellValue: true})
		must(t, err)
		margins, err := file.GetHeaderFooter(sheet)
		must(t, err)
		texts = append(texts, sheet, margins.OddFooter)
		for _, text := range slices.Concat(rows...) {
			if _, err := strconv.ParseFloat(text, 64); err != nil {
				texts = append(texts, text)
			}
		}
	}
	file.Pkg.Range(func(_, content any) bool {
		for _, title := range regexp.MustCompile(`<a:t>([^<]*)|descr="([^"]*)`).FindAllSubmatch(content.([]byte), -1) {
			texts = append(texts, string(title[1])+string(title[2]))
		}
		return true
	})
	return texts
}

// dxfTexts has the value of each text, without the escapes of its characters.
func dxfTexts(data []byte) (texts []string) {
	lines, escape := strings.Split(string(data), "\n"), regexp.MustCompile(`\\U\+[0-9A-F]{4}`)
	entities := slices.IndexFunc(lines, func(line string) bool { return strings.TrimSpace(line) == "ENTITIES" })
	for at := entities + 1; at+1 < len(lines); at += 2 {
		if strings.TrimSpace(lines[at]) == "1" {
			texts = append(texts, escape.ReplaceAllString(lines[at+1], "·"))
		}
	}
	return texts
}

func TestNoEnglishIsLeftInAnyReport(t *testing.T) {
	phrasetest.Use(t, phrase.MadeUp)
	for _, plan := range wordlessPlans(t) {
		r, err := Of(document.NewView(plan))
		must(t, err)
		drawn := func(write func() ([]byte, error)) (texts []string) {
			r.Fonts, err = floorplan.DefaultFonts()
			must(t, err)
			r.Fonts.Watch = func(words string) { texts = append(texts, words) }
			_, err := write()
			must(t, err)
			return texts
		}
		dxf, err := r.FloorDXF()
		must(t, err)
		for name, texts := range map[string][]string{
			"workbook": workbookTexts(t, plan), "DXF": dxfTexts(dxf),
			"PDF":       drawn(func() ([]byte, error) { return r.PDF() }),
			"matrix":    drawn(func() ([]byte, error) { return r.MatrixPNG() }),
			"flows":     drawn(func() ([]byte, error) { return r.FlowPNG() }),
			"floor":     drawn(func() ([]byte, error) { return r.FloorPNG() }),
			"floor PDF": drawn(func() ([]byte, error) { return r.FloorPDF() }),
		} {
			if len(texts) < 5 {
				t.Errorf("the %s has only %q", name, texts)
			}
			for _, text := range lists.Distinct(texts) {
				if english := phrasetest.English(text, "Cellwright", "km"); len(english) > 0 {
					t.Errorf("the %s has %q in %q", name, english, text)
				}
			}
		}
	}
}

func TestChineseWrapsWithinTheMarginsAndIsNoPicture(t *testing.T) {
	fonts, err := floorplan.DefaultFonts()
	must(t, err)
	const sentence, repeats = "设备按零件族分组，每个单元完成自己的零件。", 400
	p, text := newPages("单元", fonts), strings.Repeat(sentence, repeats)
	lines := p.wrap(text, bodyStyle, textWidth)
	for _, line := range lines[:len(lines)-1] {
		width := p.width(line, bodyStyle)
		if width > textWidth || width < 0.9*textWidth || strings.HasPrefix(line, "，") || strings.HasPrefix(line, "。") {
			t.Fatalf("%q is %g mm long", line, width)
		}
	}
	p.paragraph(text, bodyStyle)
	data, err := p.pdf.Bytes()
	must(t, err)
	const mostBytes = 200_000
	if strings.Join(lines, "") != text || len(data) > mostBytes || bytes.Contains(data, []byte("/Subtype /Image")) {
		t.Errorf("%d lines in %d bytes", len(lines), len(data))
	}
}

func TestLongTitlesAndFiguresFitTheirColumns(t *testing.T) {
	fonts, err := floorplan.DefaultFonts()
	must(t, err)
	p := newPages("", fonts)
	for _, count := range []int{2, 6, 14} {
		columns := []column{p.measureColumn("Maschine", []string{"Fräse"}, false, 20)}
		for range count {
			columns = append(columns, p.measureColumn("Durchlaufzeit heute", []string{"1.234,5"}, true, 0))
		}
		scale := shareWidth(columns)
		width := lists.Sum(columns, func(c column) float64 { return c.width })
		title := p.wrap("Durchlaufzeit heute", titleStyle.scaled(scale), columns[1].width-gutter+slack)
		if width > textWidth+slack || strings.Join(title, " ") != "Durchlaufzeit heute" {
			t.Errorf("%d columns take %g mm, with the title %q", count, width, title)
		}
	}
}
