package report

import (
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

const (
	scenariosHeading = "Scenarios side by side"
	scenarioHeader   = "Scenario"
)

var scenariosForm = trace.Form{Title: "Scenarios", Signature: []string{scenariosHeading}, Anchor: []string{scenarioHeader, "Cells"}}

// WriteScenarios holds today's layout, the current one and the named ones against each other.
func WriteScenarios(book *pen.Book, p Plan) {
	const chartRows = 17
	hasToday, rules := study.HasToday(p.Shop), p.Settings.Rules
	hasComparisons := p.Layout.Formed() && (hasToday || len(p.Scenarios) > 0)
	if !hasComparisons && !book.Had(scenariosForm) {
		return
	}
	var compared []study.Comparison
	if p.Layout.Formed() {
		compared = study.Comparisons(p.Shop, p.Layout, p.Scenarios, rules)
	}
	headers := []string{
		scenarioHeader, ">Cells", ">Grouping efficacy", ">Exceptions", ">Voids", ">Moves", ">Machines to move",
		">Done in cell", ">Finished in cell",
	}
	if p.isWeighted() {
		headers = append(headers, ">Score")
	}
	if rules.WithinCapacity {
		headers = append(headers, ">Overload (hours)")
	}
	names := pen.MeasureNames(p.Shop, p.Layout)
	nameWidth := pen.WidthFor(compared, func(c study.Comparison) string { return c.Name })
	widths := []float64{max(24, nameWidth), max(18, names.Machine), 20, max(14, names.Cell), 12, 16, 22, 14, 16, 17, 17}
	s := book.NewSheet(scenariosForm, pen.Page{
		Widths: widths[:len(headers)], Plain: true, Landscape: true, Charts: charts(p, len(compared)),
	})
	defer s.Close()
	s.Heading(scenariosHeading)
	s.Header(headers...)
	for _, c := range compared {
		entries := []pen.Entry{
			pen.Name(c.Name), pen.Count(len(c.Layout.Cells)), pen.Percent(c.Score.Efficacy()),
			pen.Count(c.Score.Exceptions), pen.Count(c.Score.Voids), pen.Number(c.Moves, pen.WholeFormat).If(p.Shop.Ordered),
			pen.Count(len(c.Relocations)).If(hasToday), pen.Percent(c.Merit.DoneInCell), pen.Percent(c.Merit.FinishedInCell),
		}
		if p.isWeighted() {
			entries = append(entries, pen.Percent(c.Merit.Score))
		}
		if rules.WithinCapacity {
			entries = append(entries, pen.Number(c.Merit.Overload, pen.AmountFormat).Alerting(c.Merit.Overload > 0))
		}
		for at := range entries {
			entries[at] = entries[at].Ruled()
		}
		s.Row(entries...)
	}
	if slices.ContainsFunc(compared, func(c study.Comparison) bool { return len(c.Relocations) > 0 }) {
		s.Skip(chartRows + 1)
		writeRelocations(s, compared)
	}
}

// charts stand side by side below the table.
func charts(p Plan, rows int) []pen.BarChart {
	const headerRow, efficacyColumn, movesColumn, finishedColumn, columnsEach = 1, 2, 5, 8, 3
	if rows == 0 {
		return nil
	}
	var all []pen.BarChart
	add := func(title string, column, place int, format string) {
		all = append(all, pen.BarChart{
			Title: title, Format: format, Rows: rows, Header: formula.Point{Row: headerRow, Column: column},
			At: formula.Point{Row: headerRow + rows + 2, Column: place},
		})
	}
	add("Grouping efficacy", efficacyColumn, 0, "0%")
	if p.Shop.Ordered {
		add(flowsHeading, movesColumn, columnsEach, pen.WholeFormat)
	}
	if p.Settings.Rules.Remainder {
		add("Finished in cell", finishedColumn, 2*columnsEach+1, "0%")
	}
	return all
}

func writeRelocations(s *pen.Sheet, compared []study.Comparison) {
	s.Heading("Machines that would have to move")
	s.Header(scenarioHeader, machineHeader, "From", "To")
	for _, c := range compared {
		for _, move := range c.Relocations {
			s.Row(pen.Name(c.Name).Ruled(), pen.Name(move.Name).Ruled(), pen.Name(move.Origin()).Ruled(), place(c.Layout, move.To))
		}
	}
}
