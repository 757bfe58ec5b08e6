package routing

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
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

// amounts also passes numbers with a unit, and lists of them.
func amounts(c *column) bool { return c.share(startsWithDigit) > 0.5 }

func (a *arrangement) claimPart() {
	a.claim(Part, anyValues, saysPart, saysBill)
}

// acrossColumns lists the columns headed "Op 1", "Op 2" and so on. Where both steps and machines are numbered, it takes the machines.
func (a *arrangement) acrossColumns() []*column {
	for _, senses := range [][]sense{{saysMachine}, {saysOperation, saysStep}} {
		var found []*column
		for i := range a.columns {
			if c := &a.columns[i]; c.free() && c.header != "" && slices.Contains(senses, numberedSense(c.header)) {
				found = append(found, c)
			}
		}
		if len(found) >= 2 {
			return found
		}
	}
	return nil
}

func (a *arrangement) claimMachines() {
	if across := a.acrossColumns(); a.first(Machine) == nil && across != nil && a.form != Routes {
		for _, c := range across {
			c.role = Machine
		}
		// Beside step numbers, "Machine 1" and "Machine 2" are the choices for one operation.
		if a.form == AnyForm && !slices.ContainsFunc(a.columns, func(c column) bool { return c.free() && (c.sense == saysStep || c.sense == saysOperation) }) {
			a.form = Across
			for i := range a.columns {
				if c := &a.columns[i]; c.free() && numberedSense(c.header) == saysTime {
					c.role = Time
				}
			}
		}
		return
	}
	machine := a.claim(Machine, anyValues, saysMachine, saysMachines)
	if machine == nil {
		machine = a.claim(Machine, anyValues, saysRoute)
	}
	if machine == nil {
		machine = a.claimUnnamedMachine()
	}
	for i := range a.columns {
		c := &a.columns[i]
		// A route that runs on under no header, or was split by its own commas, is operations across columns.
		runsOn := machine != nil && c.index > machine.index && a.headerRow().Cells[len(a.headerRow().Cells)-1].Column == int32(machine.index) &&
			machine.sense != saysMachine && !a.has(saysStep) && c.index == a.columns[i-1].index+1 && a.columns[i-1].role == Machine
		if c.free() && (c.sense == saysOtherMachine || runsOn && a.form != Routes && a.form != Operations) {
			if c.role = Machine; runsOn {
				a.form = Across
			}
		}
	}
}

// claimUnnamedMachine looks for the machines under a header that mostly means something else.
func (a *arrangement) claimUnnamedMachine() *column {
	machine := a.claim(Machine, func(c *column) bool {
		switch c.sense {
		case saysNumber:
			return a.has(saysStep)
		case saysPlan:
			return c.share(hasListSeparator) > 0.3
		default:
			return !numericValues(c)
		}
	}, saysNumber, saysOperation, saysStep, saysPlan)
	if machine != nil && machine.sense != saysNumber {
		a.assume("No column is headed as the machine, so " + machine.label() + " was taken for it. Choose the column if that is wrong.")
	}
	return machine
}

func (a *arrangement) has(s sense) bool {
	return slices.ContainsFunc(a.columns, func(c column) bool { return c.sense == s })
}

func (a *arrangement) claimOthers() {
	a.claim(Step, func(c *column) bool { return c.mostly(isStepLike) }, saysStep, saysOperation)
	a.claim(Plan, func(c *column) bool { return c.doubt < doubtOfDescription }, saysPlan, saysRoute, saysBill)
	a.claim(Order, func(c *column) bool { return c.distinct() < len(c.values) || a.first(Step) == nil }, saysOrder)
	if order := a.first(Order); order != nil && !order.chosen && a.numbersSteps(order) {
		order.role = Ignored
		if a.first(Step) == nil {
			order.role = Step
		}
	}
	a.claim(Demand, amounts, saysDemand)
	if a.first(Order) == nil {
		// In a log, quantities and times are those of one report.
		a.claim(Demand, amounts, saysQuantity)
		a.claim(Time, amounts, saysTime)
	}
	a.claim(Copies, func(c *column) bool { return numericValues(c) && !strings.EqualFold(c.header, "number") }, saysCopies)
	a.claim(Capacity, numericValues, saysCapacity)
	a.claim(Department, anyValues, saysDepartment)
}

// numbersSteps tells "Order" as in first, second, third from a work order: its small numbers recur from part to part.
func (a *arrangement) numbersSteps(c *column) bool {
	if !c.mostly(isNumeric) {
		return false
	}
	owners := map[string]string{}
	for _, row := range a.sample() {
		number, part := row.At(c.index).Text, row.At(a.index(Part)).Text
		if owner, seen := owners[number]; seen && owner != part {
			return true
		}
		owners[number] = part
	}
	return false
}

// guessFromValues fills in the part and the machine where the headers do not say, and tells the planner so.
func (a *arrangement) guessFromValues(headerChosen bool) {
	known := a.first(Part) != nil || a.first(Machine) != nil
	isSideTable := known && a.first(Copies) != nil || a.first(Capacity) != nil || known && len(a.columns) == 2 && a.has(saysQuantity)
	startsWithHeaders := a.header < 0 && slices.ContainsFunc(a.sheet.Rows[0].Cells, func(cell table.Cell) bool {
		m := interpret(cell.Text)
		return m.doubt < doubtOfName && (m.sense == saysPart || m.sense == saysMachine)
	})
	if isSideTable || !headerChosen && startsWithHeaders || !headerChosen && !known && a.header >= 0 && a.headerLooksLikeData() {
		return
	}
	a.confidence = byValues
	if known {
		a.confidence = bySomeHeaders
	} else if a.header >= 0 {
		a.confidence += 10
	}
	var free []*column
	for i := range a.columns {
		if c := &a.columns[i]; c.free() && len(c.values) > 0 && c.sense != unrelated {
			free = append(free, c)
		}
	}
	var guesses []string
	guess := func(role Role, at int) {
		if a.first(role) == nil && at >= 0 && at < len(free) {
			free[at].role = role
			guesses = append(guesses, fmt.Sprintf("%s for the %s", free[at].label(), role))
			free = slices.Delete(free, at, at+1)
		}
	}
	guess(Part, 0)
	if a.first(Machine) == nil && (a.form == Across || a.form == AnyForm && a.shareNames(free)) {
		a.form = Across
		for _, c := range free {
			c.role = Machine
		}
		free, guesses = nil, append(guesses, "the other columns for its machines")
	}
	guess(Machine, likeliestMachines(free))
	if !known {
		guess(Step, slices.IndexFunc(free, a.countsUp))
		guess(Plan, slices.IndexFunc(free, func(c *column) bool { return c.index < a.index(Machine) && c.distinct() <= 9 }))
	}
	if len(guesses) > 0 {
		a.assume("The headers do not say what the columns hold. Took " + phrase.List(guesses) + ". Choose the columns if that is wrong.")
	}
}

// headerLooksLikeData reports whether the supposed header holds a number, or a value that recurs below it.
func (a *arrangement) headerLooksLikeData() bool {
	return slices.ContainsFunc(a.columns, func(c column) bool {
		return c.header != "" && (strings.ContainsAny(c.header, digits) && c.mostly(func(v table.Cell) bool { return strings.ContainsAny(v.Text, digits) }) ||
			c.share(func(v table.Cell) bool { return v.Text == c.header }) > 0 || hasListSeparator(table.Cell{Text: c.header}))
	})
}

// shareNames reports whether the first two columns draw on one set of names, as steps across columns do.
func (a *arrangement) shareNames(columns []*column) bool {
	return len(columns) >= 2 && !a.keysRepeat() && columns[1].share(func(cell table.Cell) bool {
		return slices.ContainsFunc(columns, func(c *column) bool {
			return c != columns[1] && slices.ContainsFunc(c.values, func(other table.Cell) bool { return other.Text == cell.Text })
		})
	}) > 0.4
}

// likeliestMachines prefers lists to names, names to numbers, and among names the most varied.
func likeliestMachines(columns []*column) int {
	best, bestScore := len(columns)-1, 0
	for at, c := range columns {
		score := c.distinct()
		if c.share(hasListSeparator) > 0.3 && !numericValues(c) {
			score += sampleRows
		}
		if !numericValues(c) && score >= bestScore {
			best, bestScore = at, score
		}
	}
	return best
}

// countsUp reports whether a column's numbers mostly rise from row to row, as step numbers do.
func (a *arrangement) countsUp(c *column) bool {
	rises := 0
	for at := 1; at < len(c.values); at++ {
		if compareSteps(c.values[at-1].Text, c.values[at].Text) < 0 {
			rises++
		}
	}
	return c.mostly(isNumeric) && 2*rises >= len(c.values) && a.keysRepeat()
}

// keysRepeat reports whether a part's plan has several rows.
func (a *arrangement) keysRepeat() bool {
	seen := map[[2]string]bool{}
	part := ""
	for _, row := range a.sample() {
		if cell := row.At(a.index(Part)); !cell.Blank() {
			part = cell.Text
		}
		key := [2]string{part, row.At(a.index(Plan)).Text}
		if seen[key] {
			return true
		}
		seen[key] = true
	}
	return false
}

// listForm tells a route in each cell from a row for each operation.
func (a *arrangement) listForm() Form {
	machine := a.first(Machine)
	if machine == nil || a.first(Order) != nil && machine.sense == saysMachine || a.first(Step) != nil && a.keysRepeat() {
		return Operations
	}
	numberList := func(cell table.Cell) bool {
		return strings.Trim(cell.Text, "0123456789 -") == "" && strings.ContainsAny(cell.Text, " -")
	}
	switch repeat, listed := a.keysRepeat(), machine.share(hasListSeparator); {
	case machine.sense == saysRoute, listed > 0.5, !repeat && machine.sense != saysMachine:
		return Routes
	case repeat && machine.sense != saysMachines:
		return Operations
	case listed > 0, machine.share(numberList) > 0.3:
		return Routes
	}
	return Operations
}
