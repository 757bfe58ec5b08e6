package workbook

import (
	"slices"

	"cellwright/internal/palette"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func (w *writer) writeMatrix() {
	const labelColumns, markWidth, columnsOnPage = 3, 3.6, 70
	shown := w.Layout
	if !w.solved() {
		shown = study.Ungrouped(w.Shop)
	}
	grid := study.NewGrid(w.Shop, shown, nil)
	s := w.newSheet(matrixSheet, page{
		widths:     append([]float64{w.cellWidth(), w.partWidth(), 7}, slices.Repeat([]float64{markWidth}, len(grid.Columns))...),
		frozenRows: 3, frozenColumns: labelColumns, plain: true,
		landscape: len(grid.Columns) > 22, severalPagesWide: len(grid.Columns) > columnsOnPage,
	})
	defer s.close()
	s.tallRow(22, words("●  operation in the part's cell      ·  void      ▲  operation outside the cell", noteLook))

	entries := make([]entry, labelColumns+len(grid.Columns))
	marks := entries[labelColumns:]
	bands := grid.Bands()
	for _, band := range bands {
		if band.First < band.End {
			marks[band.First] = words(band.Title, cellLook(band.Cell))
			marks[band.First].look.align, marks[band.First].look.shrink = "center", true
		}
	}
	s.tallRow(20, entries...)
	for _, band := range bands {
		s.merge(labelColumns+band.First, labelColumns+band.End-1)
	}

	copy(entries, []entry{words("Cell", look{bold: true}), words("Part", look{bold: true}), words("Plan", look{bold: true})})
	longest := 0.0
	for index, column := range grid.Columns {
		marks[index] = name(w.Shop.Machines[column.Machine].Name).filled(tint(column.Cell))
		marks[index].look.align, marks[index].look.grid = "center", true
		longest = max(longest, textWidth(marks[index].text))
	}
	for index := range entries {
		entries[index].look.upright, entries[index].look.low = index >= labelColumns && longest > markWidth, true
	}
	s.tallRow(min(max(20, 5.6*longest+10), 220), entries...)

	for _, row := range grid.Rows {
		clear(entries)
		part := w.Shop.Parts[row.Part]
		entries[0] = name(shown.Cells[row.Cell].Name).filled(tint(row.Cell))
		entries[1], entries[2] = name(part.Name).ruled(), name(part.Plans[shown.Parts[row.Part].Plan].Name).ruled()
		fillMarks(marks, row, grid.Blocks[row.Cell])
		s.tallRow(18, entries...)
	}
}

// cellLook is white on a cell's colour.
func cellLook(cell int) look {
	return look{bold: true, ink: palette.White, fill: palette.Cell(cell), grid: true}
}

func fillMarks(marks []entry, row study.GridRow, block study.Block) {
	for column := block.FirstColumn; column < block.EndColumn; column++ {
		marks[column] = words("·", look{ink: palette.Cell(row.Cell), fill: tint(row.Cell), align: "center", grid: true})
	}
	for _, mark := range row.Marks {
		e := words("●", look{ink: palette.White, fill: palette.Cell(row.Cell), align: "center", grid: true})
		switch mark.Kind {
		case study.Exceptional:
			e.text, e.look.ink, e.look.fill = "▲", palette.Exception, palette.Mix(palette.White, palette.Exception, 0.14)
		case study.Service:
			e.text, e.look.ink, e.look.fill = "○", palette.Muted, tint(layout.NoCell)
		}
		marks[mark.Column] = e
	}
}
