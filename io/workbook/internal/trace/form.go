// Package trace tells Cellwright's cells from the planner's on a sheet that both have worked on,
// and finds where each goes when the sheet is written anew.
//
// A Form says how a sheet is built. An Outline, stored in the workbook, says what was last written on it,
// and what its words stand for: sheets, rows and columns are known by keys, which no translation changes.
// Align holds the earlier sheet against the fresh one, and gives a Map.
package trace

import (
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Form is how one of Cellwright's sheets is built: as a list with a row for each thing, or as a page of labelled lines.
// Its title and headers are keys, as in a Word. On a sheet that is read back, they are the texts too.
type Form struct {
	Title string
	// Name is on the tab of a sheet that is translated, and Page counts the sheets of a long list.
	Name phrase.Text
	Page int
	// Signature holds the texts of one row, by which the sheet is known under another name.
	Signature []string
	// Anchor holds headers by which the header row is found. A page may lack that row, and then its columns go by place.
	Anchor []string
	// Keys heads the columns that name a list's row, and is empty for a page.
	// Detail heads one that tells rows with equal keys apart.
	Keys   []string
	Detail string
	// Filled heads the columns that every row of the list fills.
	Filled []string
	// ReadBack heads the columns that are Cellwright's even where the planner has added or changed them.
	ReadBack []string
	// Derived heads one among those that is only there to be read, like all columns of other sheets.
	Derived string
	// Opening counts the lines that a page always begins with, whatever their words.
	Opening int
	// Wide is set for a list whose further columns are machines or cells, and so change with the layout.
	Wide bool
}

func (f Form) isList() bool {
	return len(f.Keys) > 0
}

// IsHeader reports whether a row's texts are those of the header.
func (f Form) IsHeader(texts []string) bool {
	return hasAll(texts, f.Anchor)
}

// IsSignature is IsHeader for the Signature, on a sheet that was written with this outline.
func (f Form) IsSignature(texts []string, outline Outline) bool {
	var meanings []string
	for _, text := range texts {
		meanings = slices.Concat(meanings, []string{text}, outline.keys(amongHeaders, text), outline.keys(amongLabels, text))
	}
	return hasAll(meanings, f.Signature)
}

// columnName is equal for the headers that mean one column.
func (f Form) columnName(header string) string {
	if f.Wide {
		return nameOf(header)
	}
	return withoutUnit(header)
}

func hasAll(texts, headers []string) bool {
	return len(headers) > 0 && !slices.ContainsFunc(headers, func(header string) bool { return Find(texts, header) < 0 })
}

// Find gives the column of a header, or -1. Failing the very header, one with another unit in brackets will do.
func Find(texts []string, header string) int {
	key := shop.NameKey(header)
	if exact := slices.IndexFunc(texts, func(text string) bool { return shop.NameKey(text) == key }); exact >= 0 {
		return exact
	}
	key = withoutUnit(header)
	return slices.IndexFunc(texts, func(text string) bool { return withoutUnit(text) == key })
}

func withoutUnit(header string) string {
	stem, _, _ := strings.Cut(header, "(")
	return shop.NameKey(stem)
}

// totalWords head a row of sums, as Excel's tables do in the languages that the importer reads.
var totalWords = []string{
	// Not translated: these are looked for in cells.
	"total", "totals", "grand total", "sum", "summe", "gesamt", "ergebnis", "totale",
	"合計", "集計", "合计", "汇总", "합계", "요약",
}

// IsTotal reports whether a text heads a row of sums.
func IsTotal(text string) bool {
	return slices.Contains(totalWords, strings.TrimSuffix(shop.NameKey(text), ":"))
}
