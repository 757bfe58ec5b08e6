package evidence

import (
	"math"
	"strings"
	"unicode"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// placed is a mapping in its file.
type placed struct {
	*mapping.Mapping
	place Place
}

// tableSigns are of the sheet, the header row, and the further columns that a reading explains.
var tableSigns = declare("table", []sign[placed]{
	{name: "any", prior: -2, measure: func(placed) float64 { return 1 }},
	{name: "few-rows", prior: 2, measure: func(p placed) float64 {
		return 1 / math.Sqrt(float64(max(p.place.MostRows, len(p.Sheet.Rows))))
	}},
	{name: "hidden", prior: -2, measure: func(p placed) float64 { return when(p.Sheet.Hidden) }},
	{name: "later", prior: -0.3, measure: func(p placed) float64 { return when(p.place.Later) }},
	{name: "shorter", prior: -1, measure: func(p placed) float64 {
		return max(0, math.Log10(ratio(p.place.MostRows, len(p.Sheet.Rows))))
	}},
	{name: "named-routings", prior: 1.5, measure: func(p placed) float64 {
		return when(p.isNamed(vocabulary.RoutingSheet.In))
	}},
	{name: "named-routes", prior: 2, measure: func(p placed) float64 { return when(p.isNamed(vocabulary.Route.In)) }},
	{name: "named-otherwise", prior: -1.5, measure: func(p placed) float64 { return when(p.isNamed(vocabulary.OtherSheet.In)) }},
	{name: "named-times", prior: -2, measure: func(p placed) float64 {
		return when(p.isNamed(vocabulary.Time.In) && p.Form == mapping.Across && !p.Uses(mapping.Time))
	}},
	{name: "explained", prior: 0.3, measure: placed.explained},
	{name: "no-header", prior: -0.7, measure: func(p placed) float64 { return when(p.Header == regions.NoHeader) }},
	{name: "header-in-data", prior: -4, measure: func(p placed) float64 {
		return when(p.Header == regions.NoHeader && p.Find((*profile.Column).BeginsWithHeader) != nil)
	}},
	{name: "data-in-header", prior: -5, measure: placed.dataInHeader},
	{name: "unheaded-columns", prior: -2, measure: placed.unheadedColumns},
	{name: "rows-above-header", prior: -3, measure: placed.rowsAboveHeader},
})

func (p placed) isNamed(mentions func(string) bool) bool {
	return mentions(p.Sheet.Name) || mentions(strings.TrimSuffix(p.Sheet.Name, "s"))
}

// explained counts the further headers that the reading has a use for.
func (p placed) explained() float64 {
	further := []mapping.Role{mapping.Plan, mapping.Step, mapping.Order, mapping.Demand, mapping.Time}
	return float64(lists.Count(further, func(role mapping.Role) bool { return p.Uses(role) && p.First(role).Telling() }))
}

// plainCount is from how many columns or rows on a fault of the header is beyond doubt.
const plainCount = 3

func (p placed) unheadedColumns() float64 {
	unheaded := lists.Count(p.Columns, func(c *profile.Column) bool { return c.Header == "" && c.Filled() > 0.5 })
	return when(p.Header != regions.NoHeader) * min(1, ratio(unheaded, plainCount))
}

func (p placed) rowsAboveHeader() float64 {
	isAsWide := func(row table.Row) bool { return len(row.Cells) >= len(p.HeaderRow().Cells) }
	return min(1, ratio(lists.Count(p.Sheet.Rows[:max(p.Header, 0)], isAsWide), plainCount))
}

func (p placed) dataInHeader() float64 {
	known := lists.Count(p.Columns, func(c *profile.Column) bool { return c.Match <= vocabulary.ByName && c.Telling() && !c.Holds(c.Header) })
	if p.Form.IsMatrix() {
		return when(known == 0 && marksInHeader(p.Mapping))
	}
	return when(lists.Count(p.Columns[:min(len(p.Columns), MostColumns)], p.headerIsData) > plainCount*known)
}

// MostColumns is how far to the right a column is looked at whose header says nothing.
const MostColumns = 120

// headerIsData reports whether a header is one of its column's values, or of their sort.
func (p placed) headerIsData(c *profile.Column) bool {
	if c.Header == "" {
		return false
	}
	if c.Holds(c.Header) && !notation.IsDigits(c.Header) {
		return true
	}
	inSeries := c.Place > 0 && profile.InSeries(p.Columns[c.Place-1], c) ||
		c.Place+1 < len(p.Columns) && profile.InSeries(c, p.Columns[c.Place+1])
	if inSeries && p.Form == mapping.Across {
		return false
	}
	header, looks := c.In(p.HeaderRow()), c.Looks()
	sameShape := func(cell table.Cell) bool { return shapeOf(cell.Text) == shapeOf(header.Text) }
	return notation.IsNumeric(header) && looks.Numbers > 0.8 || notation.IsDate(header) && looks.Dates > 0.5 || notation.IsList(header) && looks.Lists > 0.5 ||
		strings.ContainsAny(header.Text, notation.Digits) && c.Share(sameShape) > 0.5
}

// shapeOf drops the digits, so that are alike.
func shapeOf(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		if unicode.IsLetter(r) {
			return 'a'
		}
		return r
	}, text)
}
