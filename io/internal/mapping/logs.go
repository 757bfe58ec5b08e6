package mapping

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// A log has a row for each report of work, or for each operation of an order.
// Its quantities and times may be those of the order, the piece or the report.

// ReportsWork reports whether the rows have work orders. In place of step numbers, dates that go on within a part will do,
// or a count of the pieces made.
func (m *Mapping) ReportsWork() bool {
	datesReports := func(c *profile.Column) bool {
		return (m.Unused(c) || m.Role(c) == Time) && !c.Empty() && notation.IsDate(c.Values[0]) && m.VariesWithinPart(c)
	}
	countsMade := func(c *profile.Column) bool {
		isCount := !c.Empty() && notation.IsNumeric(c.Values[0]) && !strings.Contains(c.Header, "/")
		return isCount && vocabulary.Quantity.In(c.Header) && vocabulary.Made.In(c.Header)
	}
	return m.Uses(Order) || !m.Uses(Step) && (m.Find(datesReports) != nil || m.Form == Operations && m.Find(countsMade) != nil)
}

// ReportDates is the column that dates a log's reports, or nil.
func (m *Mapping) ReportDates() *profile.Column {
	if !m.ReportsWork() {
		return nil
	}
	return m.Find(func(c *profile.Column) bool { return m.Unused(c) && c.HoldsDays() && m.VariesWithinPart(c) })
}

// OrdersHoldSteps reports whether each work order has its step number behind it, as in "4711/0020".
func (m *Mapping) OrdersHoldSteps() bool {
	// Steps go by fives or tens, while an order's lines and releases count by ones, and a year stays the same.
	steps := lists.Seen{}
	hasStep := func(cell table.Cell) bool {
		_, step := notation.CutStep(cell.Text)
		steps.Add(step)
		return strings.HasSuffix(step, "0") || strings.HasSuffix(step, "5")
	}
	return m.Uses(Order) && !m.Uses(Step) && m.First(Order).Mostly(hasStep) && len(steps) > 1
}

// mostVaried allows for a few orders whose figures were changed on the way.
const mostVaried = 0.25

// VariesWithinOrder tells the pieces that each operation or report counts from the quantity of the whole order.
func (m *Mapping) VariesWithinOrder(c *profile.Column) bool {
	return c.VariedShare(m.First(Part), m.First(Order)) > mostVaried
}

// VariesWithinOperation reports whether the rows of one operation of one order mostly differ in a column.
func (m *Mapping) VariesWithinOperation(c *profile.Column) bool {
	return c != nil && c.VariedShare(m.First(Part), m.First(Order), m.First(Step), m.First(Machine)) > mostVaried
}

// AddsUp tells figures that each report brings from one figure that all rows of an operation repeat,
// as they do where there is a row for each component or worker. Like reports add up too, if they are of different times.
func (m *Mapping) AddsUp(c *profile.Column) bool {
	if c == nil {
		return false
	}
	isReported := vocabulary.Made.In(c.Header) || vocabulary.Actual.In(c.Header) || vocabulary.Elapsed.In(c.Header)
	return m.VariesWithinOperation(c) || isReported && (!m.Uses(Order) || m.VariesWithinOperation(m.ReportDates()))
}

// OperationNames is the column that says in words what each row's operation is, or nil. It needs no role.
func (m *Mapping) OperationNames() *profile.Column {
	var surest *profile.Column
	for _, c := range m.Columns {
		isFree := slices.Contains([]Role{Ignored, Process, Setup, Kind, Department}, m.Role(c))
		isSurer := c.Is(vocabulary.Operation) && (surest == nil || c.Sureness(vocabulary.Operation) > surest.Sureness(vocabulary.Operation))
		if isFree && isSurer && c.Distinct() > 1 && !c.Amounts() && c.Content() == profile.Names {
			surest = c
		}
	}
	return surest
}
