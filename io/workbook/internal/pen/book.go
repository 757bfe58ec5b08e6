// Package pen writes the sheets of a fresh workbook row by row, in Cellwright's look.
// It notes what it writes, so that the next save can tell that from what the planner has added.
package pen

import (
	"cmp"
	"maps"
	"slices"

	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook/internal/trace"
)

// Book is a workbook that is being written. After a failure its methods do nothing that matters, and Bytes tells why.
type Book struct {
	// Sheets lists those written so far.
	Sheets []*Sheet

	naming  Naming
	file    *excelize.File
	styles  map[Look]int
	colours map[string]bool
	err     error
}

// NewBook starts a workbook, which the caller must Close.
func NewBook(naming Naming) *Book {
	return &Book{naming: naming, file: excelize.NewFile(), styles: map[Look]int{}, colours: map[string]bool{}}
}

// Close frees the temporary files of large sheets.
func (b *Book) Close() {
	_ = b.file.Close()
}

// Had reports whether the earlier workbook has a sheet. Such a sheet is written even if there is nothing to put on it,
// since the planner's formulas may need it.
func (b *Book) Had(form trace.Form) bool {
	return b.naming.Own[form.Title] != ""
}

// Colours lists those used so far, as RRGGBB.
func (b *Book) Colours() []string {
	return slices.Sorted(maps.Keys(b.colours))
}

// Fail makes the book's Bytes return an error, unless it is nil.
func (b *Book) Fail(err error) {
	b.err = cmp.Or(b.err, err)
}

// Bytes returns the .xlsx file.
func (b *Book) Bytes(title string) ([]byte, error) {
	// excelize's defaults date a workbook 2006, and have Excel strip the authors of comments.
	// It gets no date at all, so that one plan always gives the same file.
	b.file.Pkg.Delete("docProps/core.xml")
	b.Fail(b.file.SetWorkbookProps(&excelize.WorkbookPropsOptions{FilterPrivacy: new(bool)}))
	b.Fail(b.file.SetDocProps(&excelize.DocProperties{Creator: "Cellwright", Title: title})) // Not translated: the program's name.
	if b.err != nil {
		return nil, b.err
	}
	buffer, err := b.file.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}
