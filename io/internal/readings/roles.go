package readings

import (
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

func isOneWord(cell table.Cell) bool {
	return !notation.IsList(cell) && !strings.ContainsAny(cell.Text, " -/")
}

func isNumberList(cell table.Cell) bool {
	return strings.Trim(cell.Text, "0123456789 -") == "" && strings.ContainsAny(cell.Text, " -")
}

func claimPart(m *mapping.Mapping) {
	claim(m, mapping.Part, func(c *profile.Column) bool { return !yieldsToOtherPart(m, c) }, vocabulary.Part, vocabulary.Bill)
}

// yieldsToOtherPart tells "Material" over steel and brass, and "Item" over row numbers, where another column names the parts.
func yieldsToOtherPart(m *mapping.Mapping, c *profile.Column) bool {
	isMaterial, isRowNumber := vocabulary.Substance.Heads(c.Header), vocabulary.LineItem.Heads(c.Header) && c.CountsRows()
	return (isMaterial || isRowNumber) && slices.ContainsFunc(m.Columns, func(other *profile.Column) bool {
		return other.Index != c.Index && m.Free(other) && other.Sense == vocabulary.Part && other.Match < vocabulary.ByDescription && len(other.Values) > 0 &&
			(isRowNumber && other.Distinct() < len(other.Values) || isMaterial && other.VariesWithin(c) && !c.VariesWithin(other))
	})
}

// claimJobAsPart takes each job for a part, where no other column could name one.
func claimJobAsPart(m *mapping.Mapping) {
	job := claim(m, mapping.Part, func(job *profile.Column) bool {
		return m.Uses(mapping.Machine) && !slices.ContainsFunc(m.Columns, func(c *profile.Column) bool {
			return m.Free(c) && c.Sense == vocabulary.Unknown && len(c.Values) > 0 && !c.VariesWithin(job)
		})
	}, vocabulary.Order)
	if job != nil {
		m.Assume("No column is headed as the part, so %s was taken for it. Choose the column if that is wrong.", job.Label())
	}
}

// claimStep passes over SAP's "Sequence", which is mostly 0 throughout, and over row numbers, if another column has step numbers.
func claimStep(m *mapping.Mapping) {
	inSteps := func(c *profile.Column) bool { return c.Mostly(notation.IsStep) }
	mostlyZero := func(c *profile.Column) bool {
		return c.Share(func(cell table.Cell) bool { return notation.StepValue(cell.Text) == 0 }) > 0.5
	}
	claim(m, mapping.Step, func(c *profile.Column) bool {
		return inSteps(c) && m.VariesWithinPart(c) && !mostlyZero(c) && !c.CountsRows()
	}, vocabulary.Step, vocabulary.Operation)
	claim(m, mapping.Step, inSteps, vocabulary.Step, vocabulary.Operation)
}

func claimOthers(m *mapping.Mapping) {
	claimStep(m)
	// "Operation sequence" or "Routing" is a whole route in some files, and the step number in others.
	claim(m, mapping.Step, func(c *profile.Column) bool {
		namesStep := vocabulary.Step.In(c.Header)
		return c.Mostly(notation.IsStep) && (namesStep || splitsEveryOperation(m, c))
	}, vocabulary.Route)
	claim(m, mapping.Plan, func(c *profile.Column) bool {
		return c.Match < vocabulary.ByDescription && (c.Sense != vocabulary.Route || !splitsEveryOperation(m, c))
	}, vocabulary.Plan, vocabulary.Route, vocabulary.Bill)
	claim(m, mapping.Order, func(c *profile.Column) bool { return c.Distinct() < len(c.Values) || !m.Uses(mapping.Step) }, vocabulary.Order)
	if order := m.First(mapping.Order); order != nil && !m.Chosen(order) && order.Mostly(notation.IsNumeric) && m.First(mapping.Part).VariesWithin(order) {
		m.Give(mapping.Ignored, order)
		if !m.Uses(mapping.Step) {
			m.Give(mapping.Step, order)
		}
	}
	claim(m, mapping.Demand, amounts, vocabulary.Demand)
	if !m.ReportsWork() {
		// In a log, quantities and times are those of one report.
		claim(m, mapping.Demand, func(c *profile.Column) bool { return amounts(c) && !m.VariesWithinPart(c) }, vocabulary.Quantity)
		claim(m, mapping.Time, amounts, vocabulary.Time)
	}
	claim(m, mapping.Copies, func(c *profile.Column) bool { return c.Numeric() && !strings.EqualFold(c.Header, "number") }, vocabulary.Copies)
	claim(m, mapping.Capacity, numeric, vocabulary.Capacity)
	claim(m, mapping.Department, anyValues, vocabulary.Department)
}

// splitsEveryOperation reports whether, with the column as the plan, no plan would have a second machine.
func splitsEveryOperation(m *mapping.Mapping, c *profile.Column) bool {
	machines := m.With(mapping.Machine)
	if len(machines) != 1 || machines[0].Sense != vocabulary.Machine || m.Uses(mapping.Step) {
		return false
	}
	inTens := c.Mostly(func(cell table.Cell) bool { return notation.IsNumeric(cell) && strings.HasSuffix(cell.Text, "0") })
	return !m.RepeatsWithinPart(c) && machines[0].Share(notation.IsList) == 0 && (inTens || machines[0].Share(isOneWord) > 0.5)
}

// listForm tells a route in each cell from a row for each operation.
func listForm(m *mapping.Mapping) mapping.Form {
	machine := m.First(mapping.Machine)
	if machine == nil || m.Uses(mapping.Order) && machine.Sense == vocabulary.Machine || m.Uses(mapping.Step) && m.PlansHaveRows() {
		return mapping.Operations
	}
	switch repeat, listed := m.PlansHaveRows(), machine.Share(notation.IsList); {
	case machine.Sense == vocabulary.Route, listed > 0.5, !repeat && (machine.Sense != vocabulary.Machine || m.Uses(mapping.Plan) && !m.Uses(mapping.Step)):
		return mapping.Routes
	case repeat && machine.Sense != vocabulary.Machines:
		return mapping.Operations
	case listed > 0, machine.Share(isNumberList) > 0.3:
		return mapping.Routes
	}
	return mapping.Operations
}
