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
	const help phrase.Text = "How to fill it in"
	book := pen.NewBook(pen.Naming{Reserved: stored.SheetNames()})
	defer book.Close()
	stored.WriteBlankInput(book)
	const width = 120
	s := book.NewSheet(trace.Form{Name: help}, pen.Page{Widths: []float64{width}, Plain: true, Landscape: true})
	s.TallRow(30, pen.Words(help.String(), pen.TitleLook))
	for _, line := range stored.BlankInputHelp() {
		s.TallRow(pen.HeightFor(line, width)+3, pen.Words(line, pen.Look{Wrap: true}))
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
