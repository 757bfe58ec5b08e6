package report

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

// Not translated: they are keys.
const (
	cornerHeader = `From \ to`
	totalHeader  = "Total"
	flowsHeading = "Moves between cells"
)

// Not translated: all but the Name are keys.
var flowsForm = trace.Form{
	Title: "Flows", Name: "Flows {a sheet's name}", Signature: []string{cornerHeader, totalHeader}, Anchor: []string{cornerHeader},
	Keys: []string{cornerHeader}, Filled: []string{cornerHeader, totalHeader}, Wide: true,
}

// WriteFlows writes the from-to table of the cells and the remainder, where steps have an order.
func WriteFlows(book *pen.Book, p Plan) {
	const columnsOnPage = 20
	var flows tables.Table[int]
	if p.Layout.Formed() && p.Shop.Ordered {
		flows = tables.Flows(p.Layout, layout.Flow(p.Shop, p.Layout))
	} else if !book.Had(flowsForm) {
		return
	}
	t, columns := fromTo{corner: pen.Label(cornerHeader, `From \ to`, pen.HeaderLook), rowHeight: 20, headerHeight: 20}, flows.On(tables.Sheet)
	for at, cell := range flows.Rows {
		t.places = append(t.places, pen.Words(columns[1+at].Header, pen.CellLook(cell)).Keyed(columns[1+at].Key))
	}
	width := pen.WidthFor(append([]pen.Entry{t.corner}, t.places...), func(place pen.Entry) string { return place.Text })
	widths := slices.Repeat([]float64{width}, len(flows.Rows)+2)
	s := book.NewSheet(flowsForm, fromToPage(widths, columnsOnPage))
	defer s.Close()
	s.Heading(flowsHeading, "Moves between cells")
	meaning := study.MovesMeaning(p.Shop)
	if p.Layout.Remainder {
		meaning = phrase.Say("%s. In the remainder, each machine is a place of its own.", meaning)
	}
	s.Row(pen.Words(meaning, pen.NoteLook))
	t.write(s, func(from, to int) float64 { return columns[1+to].Number(flows.Rows[from]) })
}

func fromToPage(widths []float64, columnsOnPage int) pen.Page {
	return pen.Page{
		Widths: widths, FrozenRows: 3, FrozenColumns: 1, Plain: true, Landscape: true,
		SeveralPagesWide: len(widths) > columnsOnPage,
	}
}

// fromTo is a square table with a total for each row, shaded by its figures.
type fromTo struct {
	corner                  pen.Entry
	places                  []pen.Entry
	headerHeight, rowHeight float64
	// upright turns the headers, for narrow columns.
	upright bool
}

func (t fromTo) write(s *pen.Sheet, moves func(from, to int) float64) {
	heaviest := 0.0
	for from := range t.places {
		for to := range t.places {
			heaviest = max(heaviest, moves(from, to))
		}
	}
	top := []pen.Entry{t.corner}
	for _, header := range append(slices.Clone(t.places), pen.Label(totalHeader, "Total", pen.HeaderLook)) {
		header.Look.Align = "right"
		if t.upright {
			header.Look.Align, header.Look.Upright, header.Look.Low = "center", true, true
		}
		top = append(top, header)
	}
	s.TallRow(t.headerHeight, top...)
	for from, place := range t.places {
		row, total := []pen.Entry{place}, 0.0
		for to := range t.places {
			row = append(row, shaded(moves(from, to), heaviest).Ruled())
			total += moves(from, to)
		}
		s.TallRow(t.rowHeight, append(row, pen.Number(total, pen.WholeFormat).Bold().Ruled())...)
	}
}

func shaded(moves, heaviest float64) pen.Entry {
	const shades, step = 5, 0.08
	if moves == 0 {
		return pen.Entry{}
	}
	shade := float64(1 + int(shades*moves/heaviest))
	return pen.Number(moves, pen.WholeFormat).Filled(sketch.Light.Tint(sketch.Light.Exception, step*shade))
}
