package readings

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

var (
	machineLike = regexp.MustCompile(`(?i)^(?:m|mc|wc|machine|maschine)[ _-]?\d+$`)
	planLike    = regexp.MustCompile(`^(?:\pL{0,8}[ -]?\d+)?\pL?$`)
	partLike    = regexp.MustCompile(`(?i)^(?:p|part|item|teil)[ _-]?\d+$`)
)

// ticksSomeRows tells a machine that is called "Station" or "Process" from a column that lists stations or processes.
func ticksSomeRows(m *mapping.Mapping, c *profile.Column) bool {
	if !slices.Contains([]vocabulary.Sense{vocabulary.Machine, vocabulary.Operation, vocabulary.Step, vocabulary.Department}, c.Sense) || c.Share(notation.IsBinaryMark) < 1 {
		return false
	}
	ticked := func(row table.Row) bool { return !notation.IsNo(row.At(c.Index)) }
	unticked := func(row table.Row) bool { return !ticked(row) }
	return slices.ContainsFunc(m.Sample, ticked) && slices.ContainsFunc(m.Sample, unticked)
}

// markColumns lists the columns that hold only marks, under a header that names no other role.
func markColumns(m *mapping.Mapping) []*profile.Column {
	var found []*profile.Column
	for _, c := range m.Columns {
		// A machine may well be called "Packing station" or "Time saver", so only an exact header rules a column out.
		named := c.Sense != vocabulary.Unknown && c.Match < vocabulary.ByWord && (c.Sense != vocabulary.Unrelated || !c.Mostly(notation.IsBinaryMark)) && !ticksSomeRows(m, c) ||
			c.Match >= vocabulary.ByWord && (c.Sense == vocabulary.Demand || c.Sense == vocabulary.Capacity || c.Sense == vocabulary.Copies)
		labels := c.Place == 0 && (m.Header >= 0 && !c.Mostly(notation.IsBinaryMark) || c.Distinct() == len(c.Values) && len(c.Values) > 2 && !c.Mostly(notation.IsBinaryMark))
		if m.Role(c) == mapping.Marks || m.Free(c) && !named && !labels && !regions.IsTotal(c.Header) && (len(c.Values) == 0 || c.Share(notation.IsMark) >= 0.5) && (c.Header != "" || m.Header < 0) {
			found = append(found, c)
		}
	}
	return withoutCounts(m, found)
}

// withoutCounts leaves out a last column that counts the ones of each row.
func withoutCounts(m *mapping.Mapping, marks []*profile.Column) []*profile.Column {
	last := len(marks) - 1
	if last < 2 || m.Role(marks[last]) == mapping.Marks || marks[last].Distinct() < 2 {
		return marks
	}
	rows := m.Sample
	for at, row := range rows {
		count := 0
		for _, c := range marks[:last] {
			if cell := row.At(c.Index); !notation.IsNo(cell) && notation.IsBinaryMark(cell) {
				count++
			}
		}
		if isRowOfSums := at == len(rows)-1 && at > 2; !isRowOfSums && row.At(marks[last].Index).Text != strconv.Itoa(count) {
			return marks
		}
	}
	return marks[:last]
}

func looksLikeMatrix(m *mapping.Mapping) bool {
	if m.Uses(mapping.Marks) {
		return true
	}
	namesMachines := slices.ContainsFunc(m.Columns, func(c *profile.Column) bool {
		// Beside marks, "Route" over 1, 2 or R1, R2 is the plan.
		listsRoutes := c.Sense == vocabulary.Route && c.Share(func(cell table.Cell) bool { return planLike.MatchString(cell.Text) }) < 1
		return c.Match < vocabulary.ByWord && (c.Sense == vocabulary.Machine || c.Sense == vocabulary.Machines || listsRoutes) &&
			!ticksSomeRows(m, c) && !strings.ContainsAny(c.Header, `/\`)
	})
	if m.Uses(mapping.Machine) || m.Uses(mapping.Part) && namesMachines {
		return false
	}
	marks := markColumns(m)
	if len(marks) < 2 || 2*len(marks) < len(m.Columns)-2 {
		return false
	}
	filled, binary := 0, 0.0
	for _, c := range marks {
		filled, binary = filled+len(c.Values), binary+c.Share(notation.IsBinaryMark)*float64(len(c.Values))
	}
	if filled == 0 || binary > 0.8*float64(filled) {
		return filled > 0
	}
	// Steps across columns fill each row from the left, while a matrix has gaps.
	gaps := slices.ContainsFunc(m.Sample, func(row table.Row) bool {
		blank := slices.IndexFunc(marks, func(c *profile.Column) bool { return notation.IsNo(row.At(c.Index)) })
		return blank >= 0 && slices.ContainsFunc(marks[blank:], func(c *profile.Column) bool { return !notation.IsNo(row.At(c.Index)) })
	})
	return gaps || m.Header >= 0 && acrossColumns(m) == nil && m.Uses(mapping.Part) && !m.PlansHaveRows()
}

func settleMatrix(m *mapping.Mapping) (confidence int) {
	marks := markColumns(m)
	for _, c := range marks {
		m.Give(mapping.Marks, c)
	}
	// A column among the marks is one of them, and whatever else it holds is a fault to report.
	for _, c := range m.Columns {
		if len(marks) > 0 && m.Free(c) && c.Sense == vocabulary.Unknown && c.Header != "" && !regions.IsTotal(c.Header) && c.Index > marks[0].Index && c.Index < marks[len(marks)-1].Index {
			m.Give(mapping.Marks, c)
		}
	}
	label := labelColumn(m)
	confidence = byMatrixShape
	if m.Form == mapping.AnyForm {
		m.Form, confidence = orientation(m, label, marks)
	}
	if label != nil && !m.Chosen(label) {
		if m.Give(mapping.Part, label); m.Form == mapping.MachineRows {
			m.Give(mapping.Machine, label)
		}
	}
	if m.Form == mapping.Matrix {
		claim(m, mapping.Plan, anyValues, vocabulary.Plan, vocabulary.Route)
		claim(m, mapping.Demand, numeric, vocabulary.Demand, vocabulary.Quantity)
		claim(m, mapping.Step, func(c *profile.Column) bool {
			return c.Mostly(notation.IsStep) && m.PlansHaveRows() && c.Distinct() > 1 && !c.CountsRows()
		}, vocabulary.Step, vocabulary.Operation)
	} else {
		claim(m, mapping.Copies, numeric, vocabulary.Copies, vocabulary.Quantity)
		claim(m, mapping.Capacity, numeric, vocabulary.Capacity)
		claim(m, mapping.Department, anyValues, vocabulary.Department)
	}
	binaryHeaders := 0
	for _, c := range marks {
		if notation.IsBinaryMark(table.Cell{Text: c.Header}) {
			binaryHeaders++
		}
	}
	if m.Header >= 0 && confidence < byMatrixCorner && (binaryHeaders > 2 || binaryHeaders == len(marks) || headerHasGaps(m, marks)) {
		confidence = 0 // this row is itself a row of marks
	} else if m.Header < 0 {
		confidence = byMatrixShape - 1
	}
	return confidence
}

// headerHasGaps reports whether a numeric header leaves columns of marks unnamed.
func headerHasGaps(m *mapping.Mapping, marks []*profile.Column) bool {
	return len(marks) > 0 && notation.IsNumeric(table.Cell{Text: marks[0].Header}) &&
		slices.ContainsFunc(m.Columns[1:], func(c *profile.Column) bool { return c.Header == "" && c.Mostly(notation.IsMark) })
}

// labelColumn is the column that names the rows, or nil.
func labelColumn(m *mapping.Mapping) *profile.Column {
	for _, role := range []mapping.Role{mapping.Part, mapping.Machine} {
		if c := m.First(role); c != nil {
			return c
		}
	}
	var first *profile.Column
	for _, c := range m.Columns {
		if m.Free(c) && len(c.Values) > 0 && c.Index < m.First(mapping.Marks).IndexOrNone() {
			if c.Sense == vocabulary.Machine || c.Sense == vocabulary.Machines {
				return c
			}
			if first == nil {
				first = c
			}
		}
	}
	return first
}

// orientation goes by the corner, then by the look of the names, and last by there being more parts than machines.
func orientation(m *mapping.Mapping, label *profile.Column, marks []*profile.Column) (form mapping.Form, confidence int) {
	if label != nil {
		corner, _, _ := strings.Cut(strings.ReplaceAll(label.Header, `\`, "/"), "/")
		switch sense := vocabulary.Interpret(strings.TrimSuffix(shop.NameKey(corner), "s")).Sense; {
		case m.Chosen(label) && m.Role(label) == mapping.Machine, !m.Chosen(label) && sense == vocabulary.Machine:
			return mapping.MachineRows, byMatrixCorner
		case m.Role(label) == mapping.Part || sense == vocabulary.Part:
			return mapping.Matrix, byMatrixCorner
		}
	}
	var firstRow, firstColumn string
	if label != nil && len(label.Values) > 0 {
		firstRow = label.Values[0].Text
	}
	if len(marks) > 0 {
		firstColumn = marks[0].Header
	}
	switch {
	case machineLike.MatchString(firstRow) || partLike.MatchString(firstColumn):
		return mapping.MachineRows, byMatrixShape
	case partLike.MatchString(firstRow) || machineLike.MatchString(firstColumn):
		return mapping.Matrix, byMatrixShape
	case len(m.Body()) < len(marks):
		m.Assume("The matrix does not say which way round it is. Took the rows for machines, since there are fewer of them. Choose the other layout if that is wrong.")
		return mapping.MachineRows, byMatrixShape
	}
	m.Assume("The matrix does not say which way round it is. Took the rows for parts. Choose the other layout if that is wrong.")
	return mapping.Matrix, byMatrixShape
}
