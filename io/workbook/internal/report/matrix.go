package report

import (
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

// Not translated: it is a key. The sheet is known by what stands before the bracket.
const legendKey = "●  operation in the part's cell      ·  void      ▲  operation outside the cell      (○  work that needs no cell)"

// Not translated: all but the Name are keys.
var matrixForm = trace.Form{
	Title: "Matrix", Name: "Matrix {a sheet's name}", Signature: []string{legendKey}, Anchor: []string{cellHeader, partHeader, planHeader},
	Keys: []string{partHeader}, Filled: []string{cellHeader, partHeader}, Wide: true,
}

const (
	labelColumns = 3
	markWidth    = 3.6
	// An upright name takes pointsPerDigit of its row's height for each digit's width, and lineWidth of its column for each line.
	pointsPerDigit, lineWidth = 5.6, 2.9
	// longestLine, in digits, keeps the frozen header to a part of the screen.
	longestLine = 37.5
)

// WriteMatrix writes the block-diagonal matrix, with the remainder as its last band.
func WriteMatrix(book *pen.Book, p Plan) {
	const columnsUpright, columnsOnPage = 22, 70
	if !p.Layout.Formed() {
		p.Layout = study.Ungrouped(p.Shop)
	}
	grid, widths := study.NewGrid(p.Shop, p.Layout), pen.MeasureNames(p.Shop, p.Layout)
	look := pen.Look{Bold: true, Low: true}
	corner := []pen.Entry{
		pen.Label(cellHeader, "Cell", look), pen.Label(partHeader, "Part", look),
		pen.Label(planHeader, "Plan {one of a part's alternative routes}", look),
	}
	cellWidth := max(widths.Cell, pen.TextWidth(study.CellName(p.Layout, layout.NoCell))+2)
	s := book.NewSheet(matrixForm, pen.Page{
		Widths:     append([]float64{cellWidth, widths.Part, max(7, pen.TextWidth(corner[2].Text)+2)}, markWidths(grid)...),
		FrozenRows: 3, FrozenColumns: labelColumns, Plain: true,
		Landscape: len(grid.Columns) > columnsUpright, SeveralPagesWide: len(grid.Columns) > columnsOnPage,
	})
	defer s.Close()
	s.TallRow(22, pen.Words(legend(), pen.NoteLook).Keyed(legendKey))
	writeBands(s, grid)
	writeMachineNames(s, grid, corner)
	entries := make([]pen.Entry, labelColumns+len(grid.Columns))
	for _, row := range grid.Rows {
		clear(entries)
		entries[0] = pen.Name(study.CellName(p.Layout, row.Cell)).Keyed(tables.PlaceKey(p.Layout, row.Cell)).Filled(pen.Tint(row.Cell))
		part := p.Shop.Parts[row.Part]
		entries[1], entries[2] = pen.Name(part.Name).Ruled(), pen.Name(part.Plans[p.Layout.Parts[row.Part].Plan].Name).Ruled()
		fillMarks(entries[labelColumns:], row, grid, p.Settings.Rules)
		s.TallRow(18, entries...)
	}
}

func legend() string {
	const gap = "      "
	return "●  " + phrase.Say("operation in the part's cell") + gap + "·  " + phrase.Say("void") + gap +
		"▲  " + phrase.Say("operation outside the cell") + gap + "(○  " + phrase.Say("work that needs no cell") + ")"
}

// markWidths widens a column whose names take several lines, and a remainder of few machines, so that their headings can be read.
func markWidths(grid *study.Grid) []float64 {
	const headingWidth, widestInExcel = 11, 255
	widths, block := make([]float64, len(grid.Columns)), grid.Remainder
	for column := range widths {
		widths[column] = min(markWidth+lineWidth*(linesOf(grid.Label(column))-1), widestInExcel)
	}
	for column := block.FirstColumn; column < block.EndColumn; column++ {
		widths[column] = max(widths[column], headingWidth/float64(block.EndColumn-block.FirstColumn))
	}
	return widths
}

// linesOf counts the lines of an upright label, which breaks between words, and within one that is longer than a line.
func linesOf(label string) float64 {
	lines, filled := 1.0, 0.0
	for word := range strings.SplitAfterSeq(label, " ") {
		width := pen.TextWidth(word)
		if filled > 0 && filled+width > longestLine {
			lines, filled = lines+1, 0
		}
		lines, filled = lines+math.Floor(width/longestLine), filled+math.Mod(width, longestLine)
	}
	return lines
}

func writeBands(s *pen.Sheet, grid *study.Grid) {
	entries := make([]pen.Entry, labelColumns+len(grid.Columns))
	bands := grid.Bands()
	for _, band := range bands {
		if band.First < band.End {
			look := pen.CellLook(band.Cell)
			look.Align, look.Shrink = "center", true
			entries[labelColumns+band.First] = pen.Words(band.Title, look)
		}
	}
	s.TallRow(20, entries...)
	for _, band := range bands {
		s.Merge(labelColumns+band.First, labelColumns+band.End-1)
	}
}

func writeMachineNames(s *pen.Sheet, grid *study.Grid, corner []pen.Entry) {
	longest := lists.Max(lists.Map(lists.Indices(len(grid.Columns)), grid.Label), pen.TextWidth)
	entries := slices.Clone(corner)
	for index, column := range grid.Columns {
		entries = append(entries, pen.Words(grid.Label(index), pen.Look{
			Format: pen.TextFormat, Fill: pen.Tint(column.Cell), Align: "center", Grid: true, Low: true,
			Upright: longest > markWidth, Wrap: linesOf(grid.Label(index)) > 1,
		}))
	}
	s.TallRow(max(20, pointsPerDigit*min(longest, longestLine)+10), entries...)
}

func fillMarks(marks []pen.Entry, row study.GridRow, grid *study.Grid, rules layout.Rules) {
	look := pen.Look{Ink: sketch.Light.Cell(row.Cell), Fill: pen.Tint(row.Cell), Align: "center", Grid: true}
	// The remainder's block is shaded like a cell's, but has no voids.
	block, blank := grid.Remainder, ""
	if row.Cell != layout.NoCell {
		block, blank = grid.Blocks[row.Cell], "·"
	}
	for column := block.FirstColumn; column < block.EndColumn; column++ {
		marks[column] = pen.Words(blank, look)
	}
	for _, mark := range row.Marks {
		symbol := "●"
		look.Ink, look.Fill = sketch.Light.Paper, sketch.Light.Cell(row.Cell)
		switch {
		case mark.Kind == study.Inside:
		case mark.Kind == study.Exceptional && rules.NeedsCell(grid.Shop, row.Part, grid.Layout.Parts[row.Part].Plan):
			symbol, look.Ink, look.Fill = "▲", sketch.Light.Exception, sketch.Light.Tint(sketch.Light.Exception, 0.14)
		default:
			symbol, look.Ink, look.Fill = "○", sketch.Light.Muted, pen.Tint(layout.NoCell)
		}
		marks[mark.Column] = pen.Words(symbol, look)
	}
}
