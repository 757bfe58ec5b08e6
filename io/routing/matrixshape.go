package routing

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

var (
	yesMarks    = strings.Fields("x × ✓ ✔ √ ● • ■ ○ * y yes ja si sí oui true wahr")
	noMarks     = strings.Fields("0 - – . n no nein non false falsch")
	stepList    = regexp.MustCompile(`^(?:\d+(?:\s*[,;/ ]\s*\d+)+|(?i:op)\.? ?\d+)$`)
	machineLike = regexp.MustCompile(`(?i)^(?:m|mc|wc|machine|maschine)[ _-]?\d+$`)
	planLike    = regexp.MustCompile(`^(?:\pL{0,8}[ -]?\d+)?\pL?$`)
	partLike    = regexp.MustCompile(`(?i)^(?:p|part|item|teil)[ _-]?\d+$`)
)

func isYes(cell table.Cell) bool {
	return slices.Contains(yesMarks, strings.ToLower(cell.Text))
}

func isNo(cell table.Cell) bool {
	return cell.Blank() || slices.Contains(noMarks, strings.ToLower(cell.Text)) || isNumeric(cell) && strings.Trim(cell.Text, "0.,") == ""
}

func isMark(cell table.Cell) bool {
	return isYes(cell) || isNo(cell) || isNumeric(cell) || stepList.MatchString(cell.Text)
}

func isBinaryMark(cell table.Cell) bool {
	return isYes(cell) || isNo(cell) || cell.Text[0] == '1' && isNumeric(cell) && stepValue(cell.Text) == 1
}

// ticksSomeRows tells a machine that is called "Station" or "Process" from a column that lists stations or processes.
func (a *arrangement) ticksSomeRows(c *column) bool {
	if !slices.Contains([]sense{saysMachine, saysOperation, saysStep, saysDepartment}, c.sense) || c.share(isBinaryMark) < 1 {
		return false
	}
	ticked := func(row table.Row) bool { return !isNo(row.At(c.index)) }
	unticked := func(row table.Row) bool { return !ticked(row) }
	return slices.ContainsFunc(a.sample(), ticked) && slices.ContainsFunc(a.sample(), unticked)
}

// markColumns lists the columns that hold only marks, under a header that names no other role.
func (a *arrangement) markColumns() []*column {
	var found []*column
	for i := range a.columns {
		c := &a.columns[i]
		// A machine may well be called "Packing station" or "Time saver", so only an exact header rules a column out.
		named := c.sense != unknown && c.doubt < doubtOfFragment && (c.sense != unrelated || !c.mostly(isBinaryMark)) && !a.ticksSomeRows(c) ||
			c.doubt >= doubtOfFragment && (c.sense == saysDemand || c.sense == saysCapacity || c.sense == saysCopies)
		labels := i == 0 && (a.header >= 0 && !c.mostly(isBinaryMark) || c.distinct() == len(c.values) && len(c.values) > 2 && !c.mostly(isBinaryMark))
		if c.role == Marks || c.free() && !named && !labels && !isTotal(c.header) && (len(c.values) == 0 || c.share(isMark) >= 0.5) && (c.header != "" || a.header < 0) {
			found = append(found, c)
		}
	}
	return a.withoutCounts(found)
}

// withoutCounts leaves out a last column that counts the ones of each row.
func (a *arrangement) withoutCounts(marks []*column) []*column {
	last := len(marks) - 1
	if last < 2 || marks[last].role == Marks || marks[last].distinct() < 2 {
		return marks
	}
	rows := a.sample()
	for at, row := range rows {
		count := 0
		for _, c := range marks[:last] {
			if cell := row.At(c.index); !isNo(cell) && isBinaryMark(cell) {
				count++
			}
		}
		if isRowOfSums := at == len(rows)-1 && at > 2; !isRowOfSums && row.At(marks[last].index).Text != strconv.Itoa(count) {
			return marks
		}
	}
	return marks[:last]
}

func (a *arrangement) looksLikeMatrix() bool {
	if a.first(Marks) != nil {
		return true
	}
	namesMachines := slices.ContainsFunc(a.columns, func(c column) bool {
		// Beside marks, "Route" over 1, 2 or R1, R2 is the plan.
		listsRoutes := c.sense == saysRoute && c.share(func(cell table.Cell) bool { return planLike.MatchString(cell.Text) }) < 1
		return c.doubt < doubtOfFragment && (c.sense == saysMachine || c.sense == saysMachines || listsRoutes) &&
			!a.ticksSomeRows(&c) && !strings.ContainsAny(c.header, `/\`)
	})
	if a.first(Machine) != nil || a.first(Part) != nil && namesMachines {
		return false
	}
	marks := a.markColumns()
	if len(marks) < 2 || 2*len(marks) < len(a.columns)-2 {
		return false
	}
	filled, binary := 0, 0.0
	for _, c := range marks {
		filled, binary = filled+len(c.values), binary+c.share(isBinaryMark)*float64(len(c.values))
	}
	if filled == 0 || binary > 0.8*float64(filled) {
		return filled > 0
	}
	// Steps across columns fill each row from the left, while a matrix has gaps.
	gaps := slices.ContainsFunc(a.sample(), func(row table.Row) bool {
		blank := slices.IndexFunc(marks, func(c *column) bool { return isNo(row.At(c.index)) })
		return blank >= 0 && slices.ContainsFunc(marks[blank:], func(c *column) bool { return !isNo(row.At(c.index)) })
	})
	return gaps || a.header >= 0 && a.acrossColumns() == nil && a.first(Part) != nil && !a.keysRepeat()
}

func (a *arrangement) settleMatrix() {
	marks := a.markColumns()
	for _, c := range marks {
		c.role = Marks
	}
	// A column among the marks is one of them, and whatever else it holds is a fault to report.
	for i := range a.columns {
		if c := &a.columns[i]; len(marks) > 0 && c.free() && c.sense == unknown && c.header != "" && !isTotal(c.header) && c.index > marks[0].index && c.index < marks[len(marks)-1].index {
			c.role = Marks
		}
	}
	label := a.labelColumn()
	a.confidence = byMatrixShape
	if a.form == AnyForm {
		a.form = a.orientation(label, marks)
	}
	if label != nil && !label.chosen {
		if label.role = Part; a.form == MachineRows {
			label.role = Machine
		}
	}
	if a.form == Matrix {
		a.claim(Plan, anyValues, saysPlan, saysRoute)
		a.claim(Demand, numericValues, saysDemand, saysQuantity)
		a.claim(Step, func(c *column) bool {
			return c.mostly(isStepLike) && a.keysRepeat() && c.distinct() > 1 && !a.countsRows(c)
		}, saysStep, saysOperation)
	} else {
		a.claim(Copies, numericValues, saysCopies, saysQuantity)
		a.claim(Capacity, numericValues, saysCapacity)
		a.claim(Department, anyValues, saysDepartment)
	}
	binaryHeaders := 0
	for _, c := range marks {
		if isBinaryMark(table.Cell{Text: c.header}) {
			binaryHeaders++
		}
	}
	if a.header >= 0 && a.confidence < byMatrixCorner && (binaryHeaders > 2 || binaryHeaders == len(marks) || a.headerHasGaps(marks)) {
		a.confidence = 0 // this row is itself a row of marks
	} else if a.header < 0 {
		a.confidence = byMatrixShape - 1
	}
}

// headerHasGaps reports whether a numeric header leaves columns of marks unnamed.
func (a *arrangement) headerHasGaps(marks []*column) bool {
	return len(marks) > 0 && isNumeric(table.Cell{Text: marks[0].header}) &&
		slices.ContainsFunc(a.columns[1:], func(c column) bool { return c.header == "" && c.mostly(isMark) })
}

// labelColumn is the column that names the rows, or nil.
func (a *arrangement) labelColumn() *column {
	for _, role := range []Role{Part, Machine} {
		if c := a.first(role); c != nil {
			return c
		}
	}
	var first *column
	for i := range a.columns {
		if c := &a.columns[i]; c.free() && len(c.values) > 0 && c.index < a.index(Marks) {
			if c.sense == saysMachine || c.sense == saysMachines {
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
func (a *arrangement) orientation(label *column, marks []*column) Form {
	if label != nil {
		corner, _, _ := strings.Cut(strings.ReplaceAll(label.header, `\`, "/"), "/")
		switch sense := interpret(strings.TrimSuffix(shop.NameKey(corner), "s")).sense; {
		case label.chosen && label.role == Machine, !label.chosen && sense == saysMachine:
			a.confidence = byMatrixCorner
			return MachineRows
		case label.role == Part || sense == saysPart:
			a.confidence = byMatrixCorner
			return Matrix
		}
	}
	var firstRow, firstColumn string
	if label != nil && len(label.values) > 0 {
		firstRow = label.values[0].Text
	}
	if len(marks) > 0 {
		firstColumn = marks[0].header
	}
	switch {
	case machineLike.MatchString(firstRow) || partLike.MatchString(firstColumn):
		return MachineRows
	case partLike.MatchString(firstRow) || machineLike.MatchString(firstColumn):
		return Matrix
	case len(a.body()) < len(marks):
		a.assume("The matrix does not say which way round it is. Took the rows for machines, since there are fewer of them. Choose the other layout if that is wrong.")
		return MachineRows
	}
	a.assume("The matrix does not say which way round it is. Took the rows for parts. Choose the other layout if that is wrong.")
	return Matrix
}
