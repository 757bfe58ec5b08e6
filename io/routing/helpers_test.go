package routing

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/solver/shop"
)

// routesOf writes a shop as "A: Saw>Mill | Lathe; B: Mill".
func routesOf(s *shop.Shop) string {
	var parts []string
	for _, part := range s.Parts {
		var plans []string
		for _, plan := range part.Plans {
			var steps []string
			for _, machine := range plan.Steps {
				steps = append(steps, s.Machines[machine].Name)
			}
			plans = append(plans, strings.Join(steps, ">"))
		}
		parts = append(parts, part.Name+": "+strings.Join(plans, " | "))
	}
	return strings.Join(parts, "; ")
}

func readBytes(t testing.TB, data []byte, options Options, choice Choice) (*Reading, error) {
	t.Helper()
	source, err := Parse(t.Context(), data, options)
	if err != nil {
		return nil, err
	}
	return source.Read(t.Context(), choice)
}

func mustRead(t testing.TB, data []byte) *Reading {
	t.Helper()
	reading, err := readBytes(t, data, Options{}, Choice{})
	if err != nil {
		t.Fatal(err)
	}
	return reading
}

// expect reads a file, and checks its routes and that a warning holds some words. With none given, there must be no warning.
func expect(t *testing.T, data []byte, routes, warning string) *Reading {
	t.Helper()
	reading := mustRead(t, data)
	if got := routesOf(reading.Shop); got != routes {
		t.Errorf("read  %s\nwant  %s\nas %+v", got, routes, reading.Choice)
	}
	if said := strings.Join(reading.Warnings, "\n"); !strings.Contains(said, warning) || warning == "" && said != "" {
		t.Errorf("warnings %q, want %q", said, warning)
	}
	return reading
}

func expectRefusal(t *testing.T, data []byte, words ...string) {
	t.Helper()
	_, err := readBytes(t, data, Options{}, Choice{})
	for _, word := range words {
		if err == nil || !strings.Contains(err.Error(), word) {
			t.Errorf("error %v, want %q in it", err, word)
		}
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// book is a workbook that a test makes.
type book struct {
	*excelize.File
	t testing.TB
}

func newBook(t testing.TB) book { return book{excelize.NewFile(), t} }

// fill writes lines of cells between bars, from a corner on. Whole numbers without a leading zero become numbers.
func (b book) fill(sheet, corner string, lines ...string) book {
	b.t.Helper()
	_, err := b.NewSheet(sheet)
	must(b.t, err)
	left, top, err := excelize.CellNameToCoordinates(corner)
	must(b.t, err)
	for row, line := range lines {
		for column, text := range strings.Split(line, "|") {
			cell, _ := excelize.CoordinatesToCellName(left+column, top+row)
			var number int64
			if _, err := fmt.Sscan(text, &number); err == nil && fmt.Sprint(number) == text {
				must(b.t, b.SetCellInt(sheet, cell, number))
			} else if text != "" {
				must(b.t, b.SetCellStr(sheet, cell, text))
			}
		}
	}
	return b
}

func (b book) format(cell string, value float64, code string) book {
	style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
	must(b.t, err)
	must(b.t, b.SetCellFloat("Sheet1", cell, value, -1, 64))
	must(b.t, b.SetCellStyle("Sheet1", cell, cell, style))
	return b
}

func (b book) bytes(options ...excelize.Options) []byte {
	var data strings.Builder
	must(b.t, b.Write(&data, options...))
	return []byte(data.String())
}

func sheetOf(t testing.TB, lines ...string) book { return newBook(t).fill("Sheet1", "A1", lines...) }
