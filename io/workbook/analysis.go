package workbook

import (
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/palette"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func (w *writer) writeFlows() {
	if !w.solved() || !w.Shop.Ordered {
		return
	}
	traffic := layout.Flow(w.Shop, w.Layout)
	widths := slices.Repeat([]float64{w.cellWidth()}, len(w.Layout.Cells)+2)
	s := w.newSheet("Flows", page{widths: widths, frozenRows: 3, frozenColumns: 1, plain: true, landscape: true, severalPagesWide: len(widths) > 20})
	defer s.close()
	s.tallRow(22, words("Moves between cells", headingLook))
	s.row(words(study.MovesMeaning(w.Shop), noteLook))
	entries, heaviest := []entry{words("From \\ to", headerLook)}, 0.0
	for cell, row := range traffic.Between {
		entries, heaviest = append(entries, words(w.cellName(cell), cellLook(cell))), max(heaviest, slices.Max(row))
	}
	entries = append(entries, words("Total", headerLook))
	for column := 1; column < len(entries); column++ {
		entries[column].look.align = "right"
	}
	s.tallRow(20, entries...)
	for from, row := range traffic.Between {
		entries, total := []entry{words(w.cellName(from), cellLook(from))}, 0.0
		for _, moves := range row {
			e := entry{}
			if total += moves; moves > 0 {
				const shades = 5
				e = number(moves, wholeFormat).filled(palette.Mix(palette.White, palette.Exception, 0.08*float64(1+int(shades*moves/heaviest))))
			}
			entries = append(entries, e.ruled())
		}
		sum := number(total, wholeFormat).ruled()
		sum.look.bold = true
		s.tallRow(20, append(entries, sum)...)
	}
}

func (w *writer) writeLoads() {
	if !w.solved() || !w.Shop.HasTimes() {
		return
	}
	t := w.newTable("Loads", always(cellHeader, max(w.cellWidth(), 16)), always(machineHeader, w.machineWidth()),
		always(">Load (hours)", 14), always(">"+capacityHeader, 17), always(">Use", 9), always("", 14))
	defer t.close()
	for _, load := range study.LoadsByCell(w.Shop, w.Layout) {
		var capacity, use, remark entry
		if load.Capacity > 0 {
			capacity, use = number(load.Capacity, amountFormat), number(load.Hours/load.Capacity, "0%").alerting(load.Overloaded())
		}
		if load.Overloaded() {
			remark = words("  Overloaded", alertLook)
		}
		t.row(name(study.PlaceOf(w.Shop, w.Layout, load)).filled(tint(load.Cell)), name(w.Shop.Machines[load.Machine].Name), number(load.Hours, amountFormat), capacity, use, remark)
	}
}

func (w *writer) writeScenarios() {
	if !w.solved() || len(w.Scenarios) == 0 && !study.HasToday(w.Shop) {
		return
	}
	compared := study.Compare(w.Shop, w.Layout, w.Scenarios, w.Settings.Rules.Pins)
	const headerRow, chartRows = 2, 17
	first, last := headerRow+1, headerRow+len(compared)
	s := w.newSheet("Scenarios", page{
		widths: []float64{max(24, widthFor(compared, func(c study.Comparison) string { return c.Name })), max(18, w.machineWidth()), 20, max(14, w.cellWidth()), 12, 16, 22},
		plain:  true,
		prepare: func(sheet string) {
			w.addBarChart(sheet, reference(0, last+2), "Grouping efficacy", 'C', headerRow, first, last, "0%")
			if w.Shop.Ordered {
				w.addBarChart(sheet, reference(3, last+2), "Moves between cells", 'F', headerRow, first, last, wholeFormat)
			}
		},
	})
	defer s.close()
	s.tallRow(22, words("Scenarios side by side", headingLook))
	s.header("Scenario", ">Cells", ">Grouping efficacy", ">Exceptions", ">Voids", ">Moves", ">Machines to move")
	for _, c := range compared {
		var moves, relocations entry
		if w.Shop.Ordered {
			moves = number(c.Moves, wholeFormat)
		}
		if study.HasToday(w.Shop) {
			relocations = count(len(c.Relocations))
		}
		s.row(name(c.Name).ruled(), count(len(c.Layout.Cells)).ruled(), number(c.Score.Efficacy(), percentFormat).ruled(),
			count(c.Score.Exceptions).ruled(), count(c.Score.Voids).ruled(), moves.ruled(), relocations.ruled())
	}
	s.rows += chartRows
	if study.HasToday(w.Shop) {
		w.writeRelocations(s, compared)
	}
}

func (w *writer) writeRelocations(s *sheet, compared []study.Comparison) {
	s.heading("Machines that would have to move")
	s.header("Scenario", machineHeader, "From", "To")
	for _, c := range compared {
		for _, move := range c.Relocations {
			s.row(name(c.Name).ruled(), name(w.Shop.Machines[move.Machine].Name).ruled(), name(move.Origin()).ruled(), name(c.Layout.Cells[move.To].Name).filled(tint(move.To)))
		}
	}
}

// addBarChart charts a column of a table against the names in column A.
func (w *writer) addBarChart(sheet, at, title string, column rune, headerRow, first, last int, format string) {
	axisFont := excelize.Font{Color: palette.Hex(palette.Ink)}
	w.check(w.file.AddChart(sheet, at, &excelize.Chart{
		Type: excelize.Col,
		Series: []excelize.ChartSeries{{
			Name:       fmt.Sprintf("'%s'!$%c$%d", sheet, column, headerRow),
			Categories: fmt.Sprintf("'%s'!$A$%d:$A$%d", sheet, first, last),
			Values:     fmt.Sprintf("'%s'!$%c$%d:$%c$%d", sheet, column, first, column, last),
			Fill:       excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{palette.Hex(palette.Cell(0))}},
		}},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title}}},
		VaryColors: new(false),
		Legend:     excelize.ChartLegend{Position: "none"},
		Dimension:  excelize.ChartDimension{Width: 420, Height: 300},
		PlotArea:   excelize.ChartPlotArea{ShowVal: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: format}},
		XAxis:      excelize.ChartAxis{Font: axisFont},
		YAxis:      excelize.ChartAxis{Font: axisFont, Minimum: new(0.0), NumFmt: excelize.ChartNumFmt{CustomNumFmt: format}},
	}))
}
