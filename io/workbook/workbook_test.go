package workbook

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/io/routing"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const (
	summarySheet, matrixSheet, cellsSheet, familiesSheet = "Summary", "Matrix", "Cells", "Families"
	routingsSheet, machinesSheet, settingsSheet          = "Routings", "Machines", "Cellwright"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// fullDocument uses every field. It must not change, since testdata/version1.xlsx was written from it.
func fullDocument() Document {
	s := shopgen.FromRoutes("1 2 1 | 3", "3 4 5", "2 4 | 4 5", "5", "1 2 3")
	for index, name := range []string{"=1+1", "0123", "Fräse 旋盤", "<b>&_x000D_", "Packing", "Oven"} {
		if index == len(s.Machines) {
			s.Machines = append(s.Machines, shop.Machine{Copies: 1})
		}
		s.Machines[index].Name = name
	}
	s.Machines[1].Copies, s.Machines[1].Capacity, s.Machines[1].Departments, s.Machines[4].Shared = 3, 1700.5,
		[]string{"North", "South"}, true
	s.Parts[0].Name, s.Parts[1].Name, s.Parts[2].Name, s.TimeUnit = "@SUM(A1)", "123", "1-2", shop.Seconds
	s.Parts[0].Demand, s.Parts[0].HasDemand, s.Parts[1].HasDemand, s.Parts[0].Plans[0].Times = 0.3, true, true,
		[]float64{0.333333333333333, 0, 7}
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "+Gears", Machines: []int{1, 0}}, {Name: "Empty"}, {Name: "007", Machines: []int{2, 3, 1}}},
		Parts: []layout.Placement{{Cell: 0}, {Cell: 2}, {Cell: 2, Plan: 1}, {Cell: layout.NoCell}, {Cell: 0}},
	}
	return Document{
		Source: "plant.xlsx", Shop: s, Layout: l,
		Settings: solver.Settings{Method: solver.Exact, Objective: solver.Moves,
			TimeLimit: 1500 * time.Millisecond, Seed: 1<<63 + 1, Rules: layout.Rules{
				Cells: 3, MaxSize: 4, Pins: []layout.Pin{{Machine: 0, Cell: 0}, {Machine: 5, Cell: 1}},
				PartPins: []layout.PartPin{
					{Part: 1, Placement: layout.Placement{Cell: 2}}, {Part: 4, Placement: layout.Placement{Cell: 1}},
				},
				Together: [][]int{{0, 1}}, Apart: [][]int{{3, 0, 5}}, FixedPlans: []layout.PlanRef{{Part: 2, Plan: 1}},
				ForbiddenPlans: []layout.PlanRef{{Part: 0, Plan: 1}},
			}},
		Solved: &Solved{
			Score: layout.Score{Operations: 9, Exceptions: 1, Voids: 2}, Moves: 1.3, MinSize: 2, MaxSize: 4,
			UpperBound: 9.0 / 11, MovesProven: true,
		},
		Scenarios: []layout.Scenario{{Name: "-One cell", Layout: layout.Layout{
			Cells: []layout.Cell{{Name: "All", Machines: []int{0, 1, 2, 3}}},
			Parts: []layout.Placement{{Plan: 1}, {}, {}, {Cell: layout.NoCell}, {}},
		}}},
	}
}

func solvedPaper(t testing.TB) Document {
	sample := samples.Paper()
	return solve(t, Document{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings})
}

func encode(t testing.TB, d Document, earlier []byte) []byte {
	t.Helper()
	data, err := Encode(d, earlier)
	must(t, err)
	return data
}

func expectDocument(t *testing.T, data []byte, want Document, options ...cmp.Option) {
	t.Helper()
	got, _, err := Decode(t.Context(), data, DecodeOptions{})
	must(t, err)
	if diff := cmp.Diff(want, got, append(options, cmpopts.EquateEmpty())...); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// edited is a workbook after a change in a spreadsheet program.
func edited(t testing.TB, data []byte, change func(*excelize.File) error) []byte {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	must(t, change(file))
	buffer, err := file.WriteToBuffer()
	must(t, err)
	return buffer.Bytes()
}

func typed(sheet, cell, text string) func(*excelize.File) error {
	return func(file *excelize.File) error { return file.SetCellStr(sheet, cell, text) }
}

func TestSaveThenOpenGivesTheSameDocument(t *testing.T) {
	unsolved, sample := fullDocument(), samples.MachineShop()
	unsolved.Layout, unsolved.Solved, unsolved.Shop.Ordered = layout.Layout{}, nil, false
	for _, d := range []Document{fullDocument(), unsolved, solvedPaper(t), {Shop: sample.Shop, Settings: sample.Settings}} {
		expectDocument(t, encode(t, d, nil), d)
	}
}

func TestVersion1StillOpens(t *testing.T) {
	expectDocument(t, fixture(t, "version1.xlsx"), fullDocument())
}

func TestANewerFormatIsNeitherReadNorOverwritten(t *testing.T) {
	newer := edited(t, encode(t, fullDocument(), nil), typed(settingsSheet, "B2", strconv.Itoa(NewestFormat()+1)))
	_, _, readErr := Decode(t.Context(), newer, DecodeOptions{})
	_, writeErr := Encode(fullDocument(), newer)
	bothRefuse := errors.Is(readErr, ErrNewerFormat) && errors.Is(writeErr, ErrNewerFormat)
	if !bothRefuse || !strings.Contains(readErr.Error(), "Install the latest") {
		t.Errorf("reading: %v; writing: %v", readErr, writeErr)
	}
}

func TestLongTablesRunOnOverSheets(t *testing.T) {
	defer func(rows int) { pen.RowsPerSheet = rows }(pen.RowsPerSheet)
	pen.RowsPerSheet = 12
	data := encode(t, fullDocument(), nil)
	expectDocument(t, data, fullDocument())
	expectDocument(t, encode(t, fullDocument(), data), fullDocument())
}

func TestNamesStayText(t *testing.T) {
	sheets := unzip(t, encode(t, fullDocument(), nil)).under("xl/worksheets/sheet")
	if strings.Contains(sheets, "<f>") || !strings.Contains(sheets, ">=1+1</t>") || !strings.Contains(sheets, ">0123</t>") {
		t.Error("a name became a formula or a number")
	}
}

func TestTheReportSheets(t *testing.T) {
	sample := samples.MachineShop()
	result, err := solver.Solve(t.Context(), sample.Shop, solver.Options{Settings: sample.Settings, Quick: true})
	must(t, err)
	data := encode(t, Document{Shop: sample.Shop, Settings: sample.Settings}.WithResult(result), nil)
	edited(t, data, func(file *excelize.File) error {
		const want = "Summary Matrix Cells Families Exceptions Flows Loads Lead time Scenarios Routings Machines Cellwright"
		if got := strings.Join(file.GetSheetList(), " "); got != want {
			t.Error(got)
		}
		matrix, err := file.GetRows(matrixSheet)
		marks, score := strings.Join(slices.Concat(matrix[3:]...), ""), result.Score
		inside, outside, voids := strings.Count(marks, "●"), strings.Count(marks, "▲"), strings.Count(marks, "·")
		if (layout.Score{Operations: inside + outside, Exceptions: outside, Voids: voids}) != score {
			t.Errorf("the matrix does not show %+v", score)
		}
		return err
	})
	if charts := strings.Count(unzip(t, data).under("xl/charts/chart"), "<plotArea>"); charts != 2 {
		t.Errorf("%d charts", charts)
	}
}

func TestALongRouteWrapsInATallerRow(t *testing.T) {
	d := solvedPaper(t)
	for index := range d.Shop.Machines {
		d.Shop.Machines[index].Name += strings.Repeat(" turning", 12)
	}
	file, err := excelize.OpenReader(bytes.NewReader(encode(t, d, nil)))
	must(t, err)
	header, err := file.GetCellValue(familiesSheet, "D1")
	must(t, err)
	id, err := file.GetCellStyle(familiesSheet, "D2")
	must(t, err)
	style, err := file.GetStyle(id)
	must(t, err)
	height, err := file.GetRowHeight(familiesSheet, 2)
	must(t, err)
	if header != "Route" || !style.Alignment.WrapText || height < 30 {
		t.Errorf("the column %q has the alignment %+v, in a row of %v points", header, style.Alignment, height)
	}
}

func TestEditsInExcelAreReadBackAndVoidTheProof(t *testing.T) {
	d := solvedPaper(t)
	data, moved := encode(t, d, nil), d.Layout.Families()[0][0]
	got, _, err := Decode(t.Context(), edited(t, data, typed(familiesSheet, "A2", " cell 2")), DecodeOptions{})
	if must(t, err); got.Layout.Parts[moved].Cell != 1 || got.Standing().Proven || !strings.HasPrefix(got.Standing().Verdict, "At most") {
		t.Errorf("part in %+v: %+v", got.Layout.Parts[moved], got.Standing())
	}
	got, _, err = Decode(t.Context(), edited(t, data, typed(machinesSheet, "B2", "2")), DecodeOptions{})
	if must(t, err); !d.Standing().Proven || got.Standing().UpperBound != 1 {
		t.Errorf("after another copy was added: %+v", got.Standing())
	}
}

func TestUnknownAndMissingNamesAreReportedWithSheetAndRow(t *testing.T) {
	data := encode(t, solvedPaper(t), nil)
	for want, change := range map[string]func(*excelize.File) error{
		`Cells!B3 (row 3): the machine "Lathe" is unknown`: typed(cellsSheet, "B3", "Lathe"),
		"Cells!B3 (row 3): the machine is missing":         typed(cellsSheet, "B3", ""),
		`Families!A4 (row 4): the cell "X" is unknown`:     typed(familiesSheet, "A4", "X"),
		`Families!B4 (row 4): the part "99" is unknown`:    typed(familiesSheet, "B4", "99"),
		`has no plan "z"`:                    typed(familiesSheet, "C4", "z"),
		"is missing from the sheet Families": func(file *excelize.File) error { return file.RemoveRow(familiesSheet, 2) },
		"is listed twice, also in row 2":     func(file *excelize.File) error { return file.DuplicateRow(familiesSheet, 2) },
		"is placed more often":               func(file *excelize.File) error { return file.DuplicateRow(cellsSheet, 2) },
		`The sheet "Cells" is missing`:       func(file *excelize.File) error { return file.DeleteSheet(cellsSheet) },
	} {
		_, _, err := Decode(t.Context(), edited(t, data, change), DecodeOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}

func TestAddedSheetsAreKept(t *testing.T) {
	d := fullDocument()
	d.Shop.Ordered = false
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		_, err := file.NewSheet("Flows")
		return errors.Join(err, file.SetCellStr("Flows", "A1", "mine"), file.SetCellFormula("Flows", "A2", "COUNTA(Cells!B:B)"),
			file.AddChart("Flows", "C1", &excelize.Chart{
				Type: excelize.Pie, Series: []excelize.ChartSeries{{Values: "Flows!$A$2:$A$9"}},
			}))
	})
	// The planner's sheet has a name that Cellwright now wants too.
	for range 3 {
		data = encode(t, fullDocument(), data)
	}
	expectDocument(t, data, fullDocument())
	edited(t, data, func(file *excelize.File) error {
		text, err := file.GetCellValue("Flows", "A1")
		formula, _ := file.GetCellFormula("Flows", "A2")
		sheets := strings.Join(file.GetSheetList(), " ")
		const want = "Summary Matrix Cells Families Exceptions Flows+ Loads Lead time Scenarios Routings Machines Cellwright Flows"
		if text != "mine" || formula != "COUNTA(Cells!B:B)" || sheets != want {
			t.Errorf("%q and %q among %s", text, formula, sheets)
		}
		return err
	})
	if !strings.Contains(unzip(t, data).under("xl/charts/chart"), "Flows!$A$2:$A$9") {
		t.Error("the planner's chart is gone")
	}
}

func TestAWorkbookSavedByLibreOfficeOpensWhole(t *testing.T) {
	data := throughLibreOffice(t, t.TempDir(), encode(t, fullDocument(), nil))
	expectDocument(t, data, fullDocument(), cmpopts.EquateApprox(1e-14, 0))
	if losses := savedOver(t, data, fullDocument()).Losses; len(losses) > 0 {
		t.Errorf("what LibreOffice wrote is taken for changes: %q", losses)
	}
}

func TestAFilledInTemplateReadsAsRoutings(t *testing.T) {
	blank, err := Template()
	must(t, err)
	if _, _, err := Decode(t.Context(), blank, DecodeOptions{}); !errors.Is(err, ErrNotDocument) {
		t.Error(err)
	}
	read := func(data []byte) (*routing.Reading, error) {
		source, err := routing.Parse(t.Context(), data, routing.Options{})
		must(t, err)
		return source.Read(t.Context(), routing.Choice{})
	}
	if _, err := read(blank); err == nil || !strings.Contains(err.Error(), `"Routings": The table has a header but no rows`) {
		t.Errorf("a blank template gives %v", err)
	}
	reading, err := read(edited(t, blank, func(file *excelize.File) error {
		return errors.Join(file.SetSheetRow(routingsSheet, "A2", &[]string{"Gear", "", "", "Saw"}),
			file.SetSheetRow(routingsSheet, "A3", &[]string{"Gear", "", "", "Mill"}),
			file.SetSheetRow(machinesSheet, "A2", &[]string{"Mill", "2"}))
	}))
	if must(t, err); len(reading.Warnings) > 0 || reading.Shop.Machines[1].Copies != 2 || len(reading.Shop.Parts[0].Plans[0].Steps) != 2 {
		t.Errorf("%+v, warnings %v", reading.Shop, reading.Warnings)
	}
}

// FuzzDecode types into one cell of a sheet that is read back. Whatever still opens must count and save.
func FuzzDecode(f *testing.F) {
	books := [][]byte{encode(f, fullDocument(), nil), encode(f, ordersDocument(f), nil)}
	f.Add(uint8(5), uint8(6), uint8(1), "4; 4; 9")
	f.Add(uint8(0), uint8(1), uint8(1), "007")
	f.Add(uint8(4), uint8(1), uint8(9), "-1")
	f.Fuzz(func(t *testing.T, sheet, column, row uint8, text string) {
		sheets := []string{cellsSheet, familiesSheet, routingsSheet, machinesSheet, settingsSheet, ordersSheet, operationsSheet}
		data := books[0]
		if sheet%7 >= 5 || sheet >= 128 {
			data = books[1]
		}
		d, _, err := Decode(t.Context(), edited(t, data,
			typed(sheets[sheet%7], formula.Point{Column: int(column % 10), Row: int(row % 60)}.String(), text)), DecodeOptions{})
		if err == nil {
			_ = solver.Check(d.Shop, d.Settings)
			encode(t, d, nil)
		}
	})
}
