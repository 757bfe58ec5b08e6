package report

import (
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// Not translated: all but the Name are keys.
var scenariosForm = trace.Form{
	Title: "Scenarios", Name: "Scenarios {a sheet's name}", Signature: []string{"Scenarios side by side"}, Anchor: []string{"Scenario", "Cells"},
}

func (p Plan) hasComparisons() bool {
	return p.Layout.Formed() && (study.HasToday(p.Shop) || len(p.Scenarios) > 0)
}

// WriteScenarios holds today's layout, the current one and the named ones against each other.
func WriteScenarios(book *pen.Book, p Plan) {
	const chartRows, figureWidth = 17, 17
	if !p.hasComparisons() && !book.Had(scenariosForm) {
		return
	}
	compared := p.compared
	if compared == nil && p.Layout.Formed() {
		compared = tables.Compare(p.Shop, p.Layout, p.Scenarios, p.Settings.Rules)
	}
	scenarios, names := tables.Scenarios(p.Shop, p.Settings.Rules, compared), pen.MeasureNames(p.Shop, p.Layout)
	nameWidth := pen.WidthFor(compared, func(c tables.Comparison) string { return c.Name })
	// The first columns also hold the machines to move, and space the charts.
	widths := []float64{max(24, nameWidth), max(18, names.Machine), 20, max(14, names.Cell), 12, 16, 22}
	widths = append(widths, slices.Repeat([]float64{figureWidth}, len(scenarios.On(tables.Sheet))-len(widths))...)
	relocations := tables.Relocations(compared...)
	widths = fitted(fitted(widths, scenarios), relocations)
	s := book.NewSheet(scenariosForm, pen.Page{Widths: widths, Plain: true, Landscape: true, Charts: charts(p, len(compared))})
	defer s.Close()
	s.Heading(scenariosForm.Signature[0], "Scenarios side by side")
	writeTable(s, scenarios)
	if len(relocations.Rows) > 0 {
		s.Skip(chartRows)
		writeSection(s, "machines_that_would_have_to_move", "Machines that would have to move", relocations)
	}
}

// charts stand side by side below the table.
func charts(p Plan, rows int) []pen.BarChart {
	const headerRow, efficacyColumn, movesColumn, finishedColumn, columnsEach = 1, 2, 5, 8, 3
	if rows == 0 {
		return nil
	}
	var all []pen.BarChart
	add := func(title pen.Entry, column, place int, format string) {
		all = append(all, pen.BarChart{
			Title: title, Format: format, Rows: rows, Header: formula.Point{Row: headerRow, Column: column},
			At: formula.Point{Row: headerRow + rows + 2, Column: place},
		})
	}
	add(label("grouping_efficacy", "Grouping efficacy"), efficacyColumn, 0, "0%")
	if p.Shop.Ordered {
		add(label(flowsHeading, "Moves between cells"), movesColumn, columnsEach, pen.WholeFormat)
	}
	if p.Settings.Rules.Remainder {
		add(label("finished_in_cell", "Finished in cell"), finishedColumn, 2*columnsEach+1, "0%")
	}
	return all
}
