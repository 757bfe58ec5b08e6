package pen

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/sketch"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/formula"
)

// BarChart charts a column of a table against the names in column A.
type BarChart struct {
	// Title has the key by which the chart is known again at the next save.
	Title Entry
	At    formula.Point
	// Header is the cell above the values, and Rows counts those.
	Header formula.Point
	Rows   int
	Format string
}

func (s *Sheet) addCharts(p Page) {
	if len(p.Charts) == 0 {
		return
	}
	// A chart is anchored by the widths that the columns have when it is added.
	for column, size := range p.Widths {
		letter := table.ColumnName(column)
		s.book.Fail(s.book.file.SetColWidth(s.Name, letter, letter, size))
	}
	for _, chart := range p.Charts {
		s.Record.Caption(chart.Title.word())
		s.book.Fail(s.book.file.AddChart(s.Name, chart.At.String(), chart.on(formula.Prefix(s.Name))))
	}
}

func (c BarChart) on(prefix string) *excelize.Chart {
	column, header := table.ColumnName(c.Header.Column), c.Header.Row+1
	below := func(column string) string {
		return fmt.Sprintf("%s$%s$%d:$%[2]s$%[4]d", prefix, column, header+1, header+c.Rows)
	}
	font, format := excelize.Font{Color: hex(sketch.Light.Ink)}, excelize.ChartNumFmt{CustomNumFmt: c.Format}
	return &excelize.Chart{
		Type: excelize.Col,
		Series: []excelize.ChartSeries{{
			Name: fmt.Sprintf("%s$%s$%d", prefix, column, header), Categories: below("A"), Values: below(column),
			Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{hex(sketch.Light.Cell(0))}},
		}},
		Title:      excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: c.Title.Text}}},
		VaryColors: new(false),
		Legend:     excelize.ChartLegend{Position: "none"},
		Dimension:  excelize.ChartDimension{Width: 420, Height: 300},
		PlotArea:   excelize.ChartPlotArea{ShowVal: true, NumFmt: format},
		XAxis:      excelize.ChartAxis{Font: font},
		YAxis:      excelize.ChartAxis{Font: font, Minimum: new(0.0), NumFmt: format},
	}
}
