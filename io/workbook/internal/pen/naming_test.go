package pen

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/trace"
)

func TestAnyTranslationGivesASheetANameThatExcelTakes(t *testing.T) {
	long := phrase.Text(strings.Repeat("Maschinen", 4))
	book := NewBook(Naming{Taken: []string{"mine"}, Reserved: []string{"Cells"}})
	defer book.Close()
	var got []string
	for _, name := range []phrase.Text{"'From/to [h]?'", long, long, "Mine", "CELLS", "History", "***"} {
		sheet := book.NewSheet(trace.Form{Title: "Title", Name: name}, Page{})
		sheet.Close()
		got = append(got, sheet.Name)
	}
	want := []string{"From to h", string(long[:31]), string(long[:30]) + "+", "Mine+", "CELLS+", "History+", "Title"}
	if _, err := book.Bytes(""); err != nil || !slices.Equal(got, want) {
		t.Errorf("%q, %v", got, err)
	}
}
