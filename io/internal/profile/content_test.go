package profile

import (
	"strings"
	"testing"

	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
)

func columnOf(header string, cells ...table.Cell) *Column {
	sheet := &table.Sheet{Rows: []table.Row{{Number: 1, Cells: []table.Cell{{Text: header}}}}}
	for at, cell := range cells {
		sheet.Rows = append(sheet.Rows, table.Row{Number: at + 2, Cells: []table.Cell{cell}})
	}
	return Of(regions.Grid{Sheet: sheet}).Columns[0]
}

func TestContent(t *testing.T) {
	// The first of each is the header.
	for column, want := range map[string]Content{
		"?|3/14/2026 12:00:00 AM|3/15/2026 1:00:00 PM|2026.03.16|2026年3月17日": Dates,
		"Fecha|45352|45353|45360":                         Dates,
		"?|45352.25|45352.5|45360.75":                     Dates,
		"?|20240301|20240302|20240415":                    Dates,
		"?|06:00:00|14:30:00|22:10:00":                    Clocks,
		"?|00:43:59|01:10:00|00:05:00":                    Durations,
		"?|12 min|1.5h|1 h 30 min":                        Durations,
		"?|0.5|12.25|3|110.9|7.75":                        Quantities,
		"?|500|12000|0|80|1500|300":                       Quantities,
		"?|17 - Mary Quill|Smith, J|Peter Vance|Zed Okon": People,
		"?|王小二|李大三|张中四":                                   People,
		"?|45352|45353|45360":                             Names,
		"?|710000|710100|710200|710300|710400":            Names,
		"?|1|2|7|12|15|104|120":                           Names,
		"?|556.628|556.701|56.802|557.010|557.113":        Names,
		"?|09.13.35|09.13.36|10.11.12":                    Names,
		"?|12H|14H|16H":                                   Names,
		"?|Smith 700|Johnson 2|Wagner 300|Thomas press":   Names,
		"Part|1.1|1.25|10.5|110.2|3.75":                   Names,
	} {
		texts := strings.Split(column, "|")
		var cells []table.Cell
		for _, text := range texts[1:] {
			cells = append(cells, table.Cell{Text: text})
		}
		if got := columnOf(texts[0], cells...).Content(); got != want {
			t.Errorf("%s holds %d, want %d", column, got, want)
		}
	}
}

func TestNumbersInTheFormatOfADateAreNoDates(t *testing.T) {
	for day, want := range map[float64]Content{46000: Dates, 78000: Names, 900: Names} {
		if got := columnOf("?", table.Cell{Text: "a day", Kind: table.Date, Value: day}).Content(); got != want {
			t.Errorf("day %v holds %d, want %d", day, got, want)
		}
	}
}
