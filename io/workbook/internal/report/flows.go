package report

import (
	"slices"

	"cellwright/internal/palette"
	"cellwright/internal/planning/study"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

const (
	cornerHeader = `From \ to`
	totalHeader  = "Total"
	flowsHeading = "Moves between cells"
)

var flowsForm = trace.Form{
	Title: "Flows", Signature: []string{cornerHeader, totalHeader}, Anchor: []string{cornerHeader},
	Keys: []string{cornerHeader}, Filled: []string{cornerHeader, totalHeader}, Wide: true,
}

// WriteFlows writes the from-to table of the cells and the remainder, where steps have an order.
func WriteFlows(book *pen.Book, p Plan) {
	const columnsOnPage = 20
	var places []int
	var moves [][]float64
	if p.Layout.Formed() && p.Shop.Ordered {
		places, moves = fromTo(p)
	} else if !book.Had(flowsForm) {
		return
	}
	widths := slices.Repeat([]float64{pen.MeasureNames(p.Shop, p.Layout).Cell}, len(places)+2)
	s := book.NewSheet(flowsForm, pen.Page{
		Widths: widths, FrozenRows: 3, FrozenColumns: 1, Plain: true, Landscape: true,
		SeveralPagesWide: len(widths) > columnsOnPage,
	})
	defer s.Close()
	s.Heading(flowsHeading)
	meaning := study.MovesMeaning(p.Shop)
	if p.Layout.Remainder {
		meaning += ". In the remainder, each machine is a place of its own"
	}
	s.Row(pen.Words(meaning, pen.NoteLook))
	headers, heaviest := []pen.Entry{pen.Words(cornerHeader, pen.HeaderLook)}, 0.0
	for at, cell := range places {
		headers = append(headers, pen.Words(p.placeName(cell), pen.CellLook(cell)))
		heaviest = max(heaviest, slices.Max(moves[at]))
	}
	headers = append(headers, pen.Words(totalHeader, pen.HeaderLook))
	for column := 1; column < len(headers); column++ {
		headers[column].Look.Align = "right"
	}
	s.TallRow(20, headers...)
	for at, cell := range places {
		entries, total := []pen.Entry{pen.Words(p.placeName(cell), pen.CellLook(cell))}, 0.0
		for _, lane := range moves[at] {
			entries = append(entries, shaded(lane, heaviest).Ruled())
			total += lane
		}
		s.TallRow(20, append(entries, pen.Number(total, pen.WholeFormat).Bold().Ruled())...)
	}
}

// fromTo lists the cells and any remainder, with the moves from each to each.
func fromTo(p Plan) (places []int, moves [][]float64) {
	traffic := layout.Flow(p.Shop, p.Layout)
	for cell := range p.Layout.Cells {
		places = append(places, cell)
	}
	if !p.Layout.Remainder {
		return places, traffic.Between
	}
	for cell, row := range traffic.Between {
		moves = append(moves, append(row, traffic.ToRemainder[cell]))
	}
	return append(places, layout.NoCell), append(moves, append(traffic.FromRemainder, traffic.InRemainder))
}

func shaded(moves, heaviest float64) pen.Entry {
	const shades, step = 5, 0.08
	if moves == 0 {
		return pen.Entry{}
	}
	shade := float64(1 + int(shades*moves/heaviest))
	return pen.Number(moves, pen.WholeFormat).Filled(palette.Mix(palette.White, palette.Exception, step*shade))
}
