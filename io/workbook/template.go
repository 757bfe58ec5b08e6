package workbook

import (
	"path/filepath"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/merge"
	"cellwright/io/workbook/internal/opc"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/stored"
	"cellwright/io/workbook/internal/trace"
)

// Template returns the bytes of a blank routing table for a planner to fill in.
func Template() ([]byte, error) {
	help := phrase.Say("How to fill it in")
	book := pen.NewBook(pen.Naming{})
	defer book.Close()
	stored.WriteBlankInput(book)
	s := book.NewSheet(trace.Form{Title: help}, pen.Page{Widths: []float64{120}, Plain: true, Landscape: true})
	s.TallRow(30, pen.Words(help, pen.TitleLook))
	for _, line := range []phrase.Text{
		"On Routings, type a row for each operation. Only the part and the machine are needed.",
		"Step gives the order of the operations, such as 10, 20, 30.",
		"If a part can be made in several ways, give each way a name under Plan, such as a and b.",
		"If either of two machines can do an operation, type both: Mill 1 or Mill 2.",
		"Time is for one piece. Demand is the pieces in a period, such as a year; once for each part is enough.",
		"On Machines, list the machine types of which you have several copies.",
		"Capacity is the hours of one copy in the same period. Department is where the machine stands today.",
		"Save the file, and open it in Cellwright.",
	} {
		s.TallRow(22, pen.Words(line.String(), pen.Look{}))
	}
	s.Close()
	return book.Bytes("Routings") // Not translated: it is the sheet's name.
}

// PrepareTemplate is Prepare for the Template. Whatever file it replaces, other than a blank template, is a loss.
func PrepareTemplate(path string) (*Draft, error) {
	draft, err := newDraft(path)
	if err != nil {
		return nil, err
	}
	draft.content, err = Template()
	if err == nil && allowsMacros(path) {
		draft.content, err = merge.AllowMacros(draft.content)
	}
	if err != nil {
		return nil, err
	}
	if len(draft.replaced) > 0 && !opc.SameParts(draft.replaced, draft.content) {
		draft.lose(phrase.Say("%s is replaced by a blank template.", filepath.Base(path)))
	}
	return draft, nil
}
