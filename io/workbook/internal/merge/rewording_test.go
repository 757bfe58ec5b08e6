package merge

import (
	"bytes"
	"errors"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// line is a figure under its key and its wording.
type line struct {
	key, text string
	figure    int
}

func page(t *testing.T, lines ...line) (*excelize.File, []byte, trace.Recorder) {
	book := pen.NewBook(pen.Naming{})
	defer book.Close()
	sheet := book.NewSheet(trace.Form{Title: "Figures"}, pen.Page{Widths: []float64{20, 10}})
	for _, l := range lines {
		sheet.Row(pen.Words(l.text, pen.Look{}).Keyed(l.key), pen.Count(l.figure))
	}
	sheet.Close()
	data, err := book.Bytes("")
	file, openErr := excelize.OpenReader(bytes.NewReader(data))
	if err = errors.Join(err, openErr); err != nil {
		t.Fatal(err)
	}
	return file, data, sheet.Record
}

// An earlier translation had one word for two figures, and for a third the word that the correction gives to the first.
func TestNotesFollowTheirKeysThroughACorrectedTranslation(t *testing.T) {
	file, _, written := page(t, line{"moves", "Züge", 1}, line{"trips", "Züge", 2}, line{"stages", "Umzüge", 3})
	_, fresh, record := page(t, line{"stages", "Etappen", 3}, line{"trips", "Fahrten", 2}, line{"moves", "Umzüge", 1})
	err := file.SetSheetCol("Figures", "C1", &[]string{"on moves", "on trips", "on stages"})
	earlier, writeErr := file.WriteToBuffer()
	sheet := Sheet{Name: "Figures", Record: record, EarlierName: "Figures", Outline: trace.ParseOutline(written.Outline.Words())}
	result, mergeErr := Merge(t.Context(), Input{Earlier: earlier.Bytes(), Fresh: fresh, Sheets: []Sheet{sheet}})
	merged, openErr := excelize.OpenReader(bytes.NewReader(result.Data))
	if err = errors.Join(err, writeErr, mergeErr, openErr); err != nil {
		t.Fatal(err)
	}
	rows, _ := merged.GetRows("Figures")
	want := [][]string{{"Etappen", "3", "on stages"}, {"Fahrten", "2", "on trips"}, {"Umzüge", "1", "on moves"}}
	if !slices.EqualFunc(rows, want, slices.Equal) || len(result.Losses) > 0 {
		t.Errorf("%q, losses %q", rows, result.Losses)
	}
}
