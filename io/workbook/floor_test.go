package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/lists"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// floorDocument has today's departments as its cells, and a picture that takes several cells of a sheet.
func floorDocument(t *testing.T) Document {
	sample := samples.MachineShop()
	s := sample.Shop
	s.Machines[3].Places[1].Turned = true
	s.Machines[3].MoveCost = 1250.5
	d := Document{Shop: s, Layout: study.Today(s)}
	d.Floor, _ = floor.Carry(s, d.Layout, sample.Floor)
	noise := image.NewGray(image.Rect(0, 0, 250, 200))
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise.Pix)
	var picture bytes.Buffer
	must(t, png.Encode(&picture, noise))
	d.Floor.Hall.Picture = floor.Picture{Data: picture.Bytes(), Rect: floor.Rect{X: -1.5, Width: 50, Depth: 40}}
	d.Floor.Unit, d.Floor.Gap, d.Floor.Cells[1].Shape, d.Floor.Hall.Blocks[0].Name = floor.Feet, 0.5, floor.U, "=1+1"
	d.Floor.Hall.Blocks[0].Solid, d.Floor.Hall.Blocks[1].Solid, d.Floor.Hall.Blocks[2].Solid = true, false, true
	d.Floor.Cells[2].Deferred, d.Floor.Departments = true, floor.Departments{Travel: 1e6 / 3, Moves: 7, Basis: "0123e4"}
	d.Scenarios = []layout.Scenario{{Name: "No floor", Layout: d.Layout}, {Name: "Turned", Layout: d.Layout}}
	d.ScenarioFloors = map[string]floor.Plan{"Turned": d.Floor.Turned(d.Floor.Members(1))}
	return d
}

func TestTheFloorIsSavedWhole(t *testing.T) {
	d := floorDocument(t)
	expectDocument(t, encode(t, d, nil), d)
	bare, err := EncodeBare(d)
	must(t, err)
	expectDocument(t, bare, d)
}

func TestPlacesCanBeEditedInExcel(t *testing.T) {
	d := floorDocument(t)
	data := encode(t, d, nil)
	moved := edited(t, data, func(f *excelize.File) error {
		return errors.Join(f.SetCellValue("Places", "C3", 2.25), f.SetSheetName("Places", "Standorte"))
	})
	d.Floor = d.Floor.Shifted([]int{1}, floor.Point{X: 0.25})
	expectDocument(t, moved, d)
	_, _, err := Decode(t.Context(), edited(t, data, typed("Places", "D4", "north")), DecodeOptions{})
	if err == nil || !strings.Contains(err.Error(), "Places!D4") {
		t.Error(err)
	}
	shortened := edited(t, data, func(f *excelize.File) error { return f.RemoveRow("Places", 3) })
	got, warnings, err := Decode(t.Context(), shortened, DecodeOptions{})
	isNamed := slices.Contains(warnings, "On the floor: Band saw has no place yet.")
	if err != nil || len(got.Floor.Machines) != len(d.Floor.Machines) || !isNamed {
		t.Errorf("%q, %v", warnings, err)
	}
}

func TestSavingAgainKeepsANoteAndOneDrawing(t *testing.T) {
	d := floorDocument(t)
	data := edited(t, encode(t, d, nil), typed("Places", "K3", "needs a pit"))
	d.Floor = d.Floor.Shifted([]int{2}, floor.Point{X: 1})
	data = encode(t, d, data)
	expectDocument(t, data, d)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	pictures := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool { return !strings.HasSuffix(f.Name, ".png") })
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	if note, _ := file.GetCellValue("Places", "K3"); note != "needs a pit" || len(pictures) != 1 {
		t.Errorf("the note is %q, beside %d pictures", note, len(pictures))
	}
	fresh, err := excelize.OpenReader(bytes.NewReader(encode(t, d, nil)))
	must(t, err)
	for _, sheet := range []string{"Floor", "Trips", settingsSheet} {
		got, _ := file.GetRows(sheet)
		want, _ := fresh.GetRows(sheet)
		if len(want) == 0 || !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%s has %d rows that differ from the %d of a fresh one", sheet, len(got), len(want))
		}
	}
	d.Floor, d.ScenarioFloors = floor.Plan{}, nil
	expectDocument(t, encode(t, d, data), d)
}

// swappedDocument has a plan in which two machines take each other's places, in a hall that is far deeper than wide.
func swappedDocument() Document {
	s := shopgen.FromRoutes("1 2 3")
	for at, y := range []float64{40, 0, 80} {
		s.Machines[at].Name, s.Machines[at].Places = []string{"Saw", "Mill", "Drill"}[at], []shop.Place{{Y: y}}
		s.Machines[at].Departments = []string{s.Machines[at].Name + " shop"}
	}
	p := floor.NewToday(s, floor.New(s, floor.WithoutCells(s, layout.Layout{}), floor.Metres)).Plan
	p.Hall = floor.Hall{Width: 10, Depth: 90}
	p.Machines[0].Y, p.Machines[1].Y = 0, 40
	p.Departments = floor.Departments{Travel: 90, Moves: 1, Basis: p.DepartmentsBasis(s, floor.NewToday(s, p))}
	return Document{Shop: s, Floor: p}
}

// linesOf joins the cells of each row of a sheet.
func linesOf(t *testing.T, data []byte, sheet string) string {
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	rows, err := file.GetRows(sheet)
	must(t, err)
	return strings.Join(lists.Map(rows, func(row []string) string { return strings.Join(row, "|") }), "\n")
}

func TestCostsTypedInExcelReachTheOrderOfMoves(t *testing.T) {
	data := edited(t, encode(t, swappedDocument(), nil), func(f *excelize.File) error {
		return errors.Join(f.SetSheetCol("Machines", "E2", &[]int{100, 5000, 700}), f.SetCellStr("Moves", "K3", "needs a crane"))
	})
	d, _, err := Decode(t.Context(), data, DecodeOptions{})
	must(t, err)
	data = encode(t, d, data)
	for sheet, want := range map[string]string{
		"Floor":  "Cost to move them|5,100",
		"Stages": "1|Move Saw and Mill|3|1|80|40|33.3%|5,200",
		"Moves":  "1|1|Saw||0 m, 40 m|0 m, 5 m||100|Park it until its new place is free. It makes way for Mill.||needs a crane",
	} {
		if got := linesOf(t, data, sheet); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", sheet, want, got)
		}
	}
	_, _, err = Decode(t.Context(), edited(t, data, typed("Machines", "E3", "dear")), DecodeOptions{})
	if err == nil || !strings.Contains(err.Error(), "Machines!E3") {
		t.Error(err)
	}
	d.Floor = floor.Plan{}
	if got := linesOf(t, encode(t, d, data), "Moves"); strings.Contains(got, "Saw") {
		t.Errorf("moves outlive their floor:\n%s", got)
	}
}

func TestTheFloorSheetHasTheDepartmentsSavingAndOnePage(t *testing.T) {
	data := encode(t, swappedDocument(), nil)
	if got := linesOf(t, data, "Floor"); !strings.Contains(got, "Share saved by rearranging departments|25.0%") {
		t.Error(got)
	}
	savedOver := func(pagesTall int) []byte {
		return encode(t, swappedDocument(), edited(t, data, func(f *excelize.File) error {
			return f.SetPageLayout("Floor", &excelize.PageLayoutOptions{FitToHeight: &pagesTall})
		}))
	}
	for _, test := range []struct {
		name      string
		data      []byte
		pagesTall int
	}{{"fresh", data, 1}, {"without a limit", savedOver(0), 1}, {"the planner's", savedOver(2), 2}} {
		file, err := excelize.OpenReader(bytes.NewReader(test.data))
		must(t, err)
		page, err := file.GetPageLayout("Floor")
		if err != nil || *page.FitToHeight != test.pagesTall || *page.FitToWidth != 1 {
			t.Errorf("%s: %+v, %v", test.name, page, err)
		}
	}
}

func TestAPlannersOwnSheetOfPlacesIsLeftAlone(t *testing.T) {
	d := floorDocument(t)
	without := Document{Shop: d.Shop, Layout: d.Layout}
	data := edited(t, encode(t, without, nil), func(f *excelize.File) error {
		_, err := f.NewSheet("Places")
		return errors.Join(err, f.SetCellStr("Places", "A1", "mine"))
	})
	data = encode(t, d, data)
	expectDocument(t, data, d)
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	if text, _ := file.GetCellValue("Places", "A1"); text != "mine" {
		t.Error(text)
	}
}
