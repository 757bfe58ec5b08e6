package evidence

import (
	"cmp"
	"slices"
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

// Points for a header.
const (
	// Plain is the least for a header that is meant for its role.
	Plain = 4.0
	exact = 7.0
	// Contrary is the most for a header that is meant for something else.
	Contrary = -3.0
	other    = -6.0
)

// byMatch gives less for a looser match, and a trifle less for a later entry of the vocabulary.
func byMatch(c *profile.Column, points float64) float64 {
	shares := [...]float64{vocabulary.Exact: 1, vocabulary.ByName: 0.88, vocabulary.ByDescription: 0.76, vocabulary.ByWord: 0.6}
	return points*shares[c.Match] - 0.02*float64(c.Rank)
}

// unrelated is for a header that gives no role. A description may stand in for a name.
func unrelated(c *profile.Column) float64 {
	switch {
	case vocabulary.Worker.In(c.Header):
		return other
	case c.Is(vocabulary.Unknown):
		return 0
	case vocabulary.Description.In(c.Header):
		return -1
	}
	return -4
}

// PartHeader weighs a column's header as that of the part.
func PartHeader(t *profile.Table, c *profile.Column) float64 {
	switch c.Sense {
	case vocabulary.Part:
		if yieldsToOtherPart(t, c) {
			return 1
		}
		return byMatch(c, exact)
	case vocabulary.Bill:
		return byMatch(c, 5.5)
	case vocabulary.Plan, vocabulary.Route:
		if vocabulary.Route.In(c.Header) {
			return 2
		}
		return -2
	case vocabulary.Order:
		return 1.5
	case vocabulary.Number:
		return 0
	case vocabulary.Unknown, vocabulary.Unrelated:
		return unrelated(c)
	}
	return byMatch(c, other)
}

// yieldsToOtherPart tells "Material" over steel and brass, and "Item" over row numbers, where another column names the parts.
func yieldsToOtherPart(t *profile.Table, c *profile.Column) bool {
	isSubstance, isRowNumber := vocabulary.Substance.Heads(c.Header), vocabulary.LineItem.Heads(c.Header) && c.CountsRows()
	return (isSubstance || isRowNumber) && t.Find(func(rival *profile.Column) bool {
		if rival == c || !rival.Says(vocabulary.Part) || rival.Empty() {
			return false
		}
		return isRowNumber && !rival.Unique() || isSubstance && rival.VariesWithin(c) && !c.VariesWithin(rival)
	}) != nil
}

// MachineHeader weighs a column's header as that of the machine, or of the route.
func MachineHeader(t *profile.Table, c *profile.Column) float64 {
	switch {
	case c.Is(vocabulary.Machine, vocabulary.Machines), c.Is(vocabulary.Unknown) && c.Numbered == vocabulary.Machine:
		if vocabulary.Worker.In(c.Header) {
			return Contrary
		}
		if vocabulary.MachineOrWorker.In(c.Header) {
			return byMatch(c, exact-0.3)
		}
		return byMatch(c, exact)
	case c.Is(vocabulary.Route) && c.Looks().Lists > 0.5:
		return max(byMatch(c, 5), Plain)
	case c.Is(vocabulary.Route):
		return byMatch(c, 5)
	case c.Is(vocabulary.Number) && t.Has(vocabulary.Step):
		return Plain
	case c.Is(vocabulary.Operation, vocabulary.Step) && c.Numeric():
		return -2.5
	case c.Is(vocabulary.Operation):
		return byMatch(c, 2.5)
	case c.Is(vocabulary.Step), c.Is(vocabulary.Plan) && c.Looks().Lists > 0.3:
		return 1.5
	case c.Is(vocabulary.Number, vocabulary.Department, vocabulary.OtherMachine):
		return 0
	case c.Is(vocabulary.Unknown, vocabulary.Unrelated):
		return unrelated(c)
	}
	return byMatch(c, other)
}

// machineHeaders also knows the numbered headers of several columns, such as "Op 1" and "Op 2".
func machineHeaders(m *mapping.Mapping) float64 {
	columns := m.With(mapping.Machine)
	best := slices.Max(lists.Map(columns, func(c *profile.Column) float64 { return MachineHeader(m.Table, c) }))
	last := columns[len(columns)-1]
	isSeries := len(columns) > 1 && profile.InSeries(columns[0], columns[1])
	switch named := cmp.Or(columns[0].Numbered, last.Numbered); {
	case len(columns) == 1:
		return best
	case slices.Contains([]vocabulary.Sense{vocabulary.Machine, vocabulary.Route, vocabulary.Plan}, named):
		return exact + 1
	case named == vocabulary.Operation || named == vocabulary.Step:
		return exact
	case isSeries && named == vocabulary.Unknown:
		return Plain
	case m.Form != mapping.Operations:
		return best + 1
	}
	return best
}

// explained is for each further header that the reading has a use for.
func explained(m *mapping.Mapping) float64 {
	const each = 0.5
	further := []mapping.Role{mapping.Plan, mapping.Step, mapping.Order, mapping.Demand, mapping.Time}
	return each * float64(lists.Count(further, func(role mapping.Role) bool { return m.Uses(role) && m.First(role).Telling() }))
}

// sheetName prefers sheets that are visible, aptly named and full.
func sheetName(m *mapping.Mapping) float64 {
	name := strings.TrimSuffix(m.Sheet.Name, "s")
	points := 0.1 * float64(min(len(m.Body())/20, 3))
	if vocabulary.Route.In(name) {
		points++
	}
	if vocabulary.Time.In(name) && !m.Uses(mapping.Time) {
		points -= 3
	}
	if m.Sheet.Hidden {
		points -= 4
	}
	return points
}

// headerRow objects to a header that is a row of data, and to data that begin with a header.
func headerRow(m *mapping.Mapping) float64 {
	if m.Header == regions.NoHeader {
		if m.Find(func(c *profile.Column) bool { return c.BeginsWithHeader() }) != nil {
			return -6
		}
		return -1
	}
	if m.Find(func(c *profile.Column) bool { return c.Match == vocabulary.Exact && c.Telling() }) != nil {
		return 0
	}
	if m.Form.IsMatrix() {
		return matrixHeaderRow(m)
	}
	points := 0.0
	if m.Find(func(c *profile.Column) bool { return headerIsData(m, c) }) != nil {
		points -= 6
	}
	unheaded := len(m.Where(func(c *profile.Column) bool { return c.Header == "" && c.Filled() > 0.5 }))
	skipped := lists.Count(m.Sheet.Rows[:m.Header], func(row table.Row) bool { return len(row.Cells) >= len(m.HeaderRow().Cells) })
	return points - float64(min(unheaded, 3)) - 2*float64(min(skipped, 3))
}

// headerIsData reports whether a header is one of its column's values, or of their sort.
func headerIsData(m *mapping.Mapping, c *profile.Column) bool {
	if c.Header == "" {
		return false
	}
	if c.Holds(c.Header) && !notation.IsDigits(c.Header) {
		return true
	}
	inSeries := c.Place > 0 && profile.InSeries(m.Columns[c.Place-1], c) ||
		c.Place+1 < len(m.Columns) && profile.InSeries(c, m.Columns[c.Place+1])
	if inSeries && m.Form == mapping.Across {
		return false
	}
	header, looks := c.In(m.HeaderRow()), c.Looks()
	sameShape := func(cell table.Cell) bool { return shapeOf(cell.Text) == shapeOf(header.Text) }
	return notation.IsNumeric(header) && looks.Numbers > 0.8 || notation.IsDate(header) || notation.IsList(header) && looks.Lists > 0.5 ||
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
