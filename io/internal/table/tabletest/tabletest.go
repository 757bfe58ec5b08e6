// Package tabletest makes sheets for the tests of the stages that follow package table.
package tabletest

import (
	"strings"

	"cellwright/io/internal/table"
)

// Sheet has a row for each line, with commas between its cells. An empty line is a blank row.
func Sheet(name string, lines ...string) *table.Sheet {
	sheet := &table.Sheet{Name: name}
	for at, line := range lines {
		row := table.Row{Number: at + 1}
		for column, text := range strings.Split(line, ",") {
			if text != "" {
				row.Cells = append(row.Cells, table.Cell{Text: text, Column: int32(column)})
			}
		}
		if row.Cells != nil {
			sheet.Rows = append(sheet.Rows, row)
		}
	}
	return sheet
}

// Text is the inverse of Sheet, with spaces between the rows and without the blank ones.
func Text(rows []table.Row) string {
	var lines []string
	for _, row := range rows {
		cells := make([]string, row.Cells[len(row.Cells)-1].Column+1)
		for _, cell := range row.Cells {
			cells[cell.Column] = cell.Text
		}
		lines = append(lines, strings.Join(cells, ","))
	}
	return strings.Join(lines, " ")
}
