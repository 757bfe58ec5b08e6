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

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// floorDocument has today's departments as its cells, and a picture that takes several cells of a sheet.
func floorDocument(t *testing.T) Document {
	sample := samples.MachineShop()
	s := sample.Shop
	s.Machines[3].Places[1].Turned = true
	d := Document{Shop: s, Layout: study.Today(s)}
	d.Floor, _ = floor.Carry(s, d.Layout, sample.Floor)
	noise := image.NewGray(image.Rect(0, 0, 250, 200))
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise.Pix)
	var picture bytes.Buffer
	must(t, png.Encode(&picture, noise))
	d.Floor.Hall.Picture = floor.Picture{Data: picture.Bytes(), Rect: floor.Rect{X: -1.5, Width: 50, Depth: 40}}
	d.Floor.Unit, d.Floor.Gap, d.Floor.Cells[1].Shape, d.Floor.Hall.Blocks[0].Name = floor.Feet, 0.5, floor.U, "=1+1"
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
