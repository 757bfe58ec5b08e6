package routing

import (
	"slices"
	"strings"

	"cellwright/io/internal/table"
)

// claim gives a role that no column has yet to the least doubtful free column with one of these senses, tried in order.
// A column without values gets it only if no other can.
func (a *arrangement) claim(role Role, fits func(*column) bool, senses ...sense) *column {
	if a.first(role) != nil {
		return nil
	}
	var best *column
	cost := func(c *column) int {
		cost := c.doubt/doubtOfName*1000 + slices.Index(senses, c.sense)*doubtOfName + c.doubt%doubtOfName
		if len(c.values) == 0 {
			cost += 10_000
		}
		return cost
	}
	for i := range a.columns {
		if c := &a.columns[i]; c.free() && slices.Contains(senses, c.sense) && fits(c) && (best == nil || cost(c) < cost(best)) {
			best = c
		}
	}
	if best != nil {
		best.role = role
	}
	return best
}

func anyValues(*column) bool { return true }

func numericValues(c *column) bool { return c.share(isNumeric) > 0.5 }

func isOneWord(cell table.Cell) bool {
	return !hasListSeparator(cell) && !strings.ContainsAny(cell.Text, " -/")
}

func isNumberList(cell table.Cell) bool {
	return strings.Trim(cell.Text, "0123456789 -") == "" && strings.ContainsAny(cell.Text, " -")
}

// amounts also passes numbers with a unit, and lists of them.
func amounts(c *column) bool { return c.share(startsWithDigit) > 0.5 }

func (a *arrangement) claimPart() {
	a.claim(Part, func(c *column) bool { return !a.yieldsToOtherPart(c) }, saysPart, saysBill)
}

// yieldsToOtherPart tells "Material" over steel and brass, and "Item" over row numbers, where another column names the parts.
func (a *arrangement) yieldsToOtherPart(c *column) bool {
	isMaterial, isRowNumber := c.headedBy([]string{"material", "materiale"}), c.headedBy([]string{"item"}) && a.countsRows(c)
	return (isMaterial || isRowNumber) && slices.ContainsFunc(a.columns, func(other column) bool {
		return other.index != c.index && other.free() && other.sense == saysPart && other.doubt < doubtOfDescription && len(other.values) > 0 &&
			(isRowNumber && other.distinct() < len(other.values) || isMaterial && a.varies(other.index, c.index) && !a.varies(c.index, other.index))
	})
}

// claimJobAsPart takes each job for a part, where no other column could name one.
func (a *arrangement) claimJobAsPart() {
	job := a.claim(Part, func(job *column) bool {
		return a.first(Machine) != nil && !slices.ContainsFunc(a.columns, func(c column) bool {
			return c.free() && c.sense == unknown && len(c.values) > 0 && !a.varies(c.index, job.index)
		})
	}, saysOrder)
	if job != nil {
		a.assume("No column is headed as the part, so " + job.label() + " was taken for it. Choose the column if that is wrong.")
	}
}

func (a *arrangement) has(s sense) bool {
	return slices.ContainsFunc(a.columns, func(c column) bool { return c.sense == s })
}

// claimStep passes over SAP's "Sequence", which is mostly 0 throughout, and over row numbers, if another column has step numbers.
func (a *arrangement) claimStep() {
	inSteps := func(c *column) bool { return c.mostly(isStepLike) }
	mostlyZero := func(c *column) bool {
		return c.share(func(cell table.Cell) bool { return stepValue(cell.Text) == 0 }) > 0.5
	}
	a.claim(Step, func(c *column) bool {
		return inSteps(c) && a.variesWithinPart(c) && !mostlyZero(c) && !a.countsRows(c)
	}, saysStep, saysOperation)
	a.claim(Step, inSteps, saysStep, saysOperation)
}

func (a *arrangement) claimOthers() {
	a.claimStep()
	// "Operation sequence" or "Routing" is a whole route in some files, and the step number in others.
	a.claim(Step, func(c *column) bool {
		namesStep := slices.ContainsFunc(headerWords(c.header), func(word string) bool { return meanings[word].sense == saysStep })
		return c.mostly(isStepLike) && (namesStep || a.splitsEveryOperation(c))
	}, saysRoute)
	a.claim(Plan, func(c *column) bool {
		return c.doubt < doubtOfDescription && (c.sense != saysRoute || !a.splitsEveryOperation(c))
	}, saysPlan, saysRoute, saysBill)
	a.claim(Order, func(c *column) bool { return c.distinct() < len(c.values) || a.first(Step) == nil }, saysOrder)
	if order := a.first(Order); order != nil && !order.chosen && a.numbersSteps(order) {
		order.role = Ignored
		if a.first(Step) == nil {
			order.role = Step
		}
	}
	a.claim(Demand, amounts, saysDemand)
	if !a.reportsWork() {
		// In a log, quantities and times are those of one report.
		a.claim(Demand, func(c *column) bool { return amounts(c) && !a.variesWithinPart(c) }, saysQuantity)
		a.claim(Time, amounts, saysTime)
	}
	a.claim(Copies, func(c *column) bool { return numericValues(c) && !strings.EqualFold(c.header, "number") }, saysCopies)
	a.claim(Capacity, numericValues, saysCapacity)
	a.claim(Department, anyValues, saysDepartment)
}

// splitsEveryOperation reports whether, with the column as the plan, no plan would have a second machine.
func (a *arrangement) splitsEveryOperation(c *column) bool {
	machines := a.with(Machine)
	if len(machines) != 1 || machines[0].sense != saysMachine || a.first(Step) != nil {
		return false
	}
	inTens := c.mostly(func(cell table.Cell) bool { return isNumeric(cell) && strings.HasSuffix(cell.Text, "0") })
	return !a.repeatsWithinPart(c.index) && machines[0].share(hasListSeparator) == 0 && (inTens || machines[0].share(isOneWord) > 0.5)
}

// reportsWork reports whether the rows have work orders, or in place of step numbers have dates that go on within a part.
func (a *arrangement) reportsWork() bool {
	isDate := func(cell table.Cell) bool {
		return cell.Kind == table.Date && !startsWithDigit(cell) || isDateText(cell.Text)
	}
	return a.first(Order) != nil || a.first(Step) == nil &&
		slices.ContainsFunc(a.columns, func(c column) bool {
			return c.role == Ignored && len(c.values) > 0 && isDate(c.values[0]) && a.variesWithinPart(&c)
		})
}

// listForm tells a route in each cell from a row for each operation.
func (a *arrangement) listForm() Form {
	machine := a.first(Machine)
	if machine == nil || a.first(Order) != nil && machine.sense == saysMachine || a.first(Step) != nil && a.keysRepeat() {
		return Operations
	}
	switch repeat, listed := a.keysRepeat(), machine.share(hasListSeparator); {
	case machine.sense == saysRoute, listed > 0.5, !repeat && (machine.sense != saysMachine || a.first(Plan) != nil && a.first(Step) == nil):
		return Routes
	case repeat && machine.sense != saysMachines:
		return Operations
	case listed > 0, machine.share(isNumberList) > 0.3:
		return Routes
	}
	return Operations
}
