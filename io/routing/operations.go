package routing

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

// partCursor follows the part from row to row: a blank cell continues the part above.
type partCursor struct {
	*reader
	column int
	// current is -1 before the first part, and under one whose cell is faulty.
	current int
	faulty  bool
}

func (r *reader) newPartCursor() *partCursor {
	return &partCursor{reader: r, column: r.index(Part), current: -1}
}

// advance returns the row's part, or nil where it has none.
func (c *partCursor) advance(row table.Row, hasMachine bool) *partDraft {
	switch cell := row.At(c.column); {
	case !cell.Blank():
		if c.current, c.faulty = -1, !c.usable(row, cell, "part"); !c.faulty {
			c.current = c.part(cell.Text)
		}
	case !hasMachine:
		c.notes.example("Skipped rows with neither a part nor a machine: row %s.", strconv.Itoa(row.Number))
		return nil
	case c.current < 0 && !c.faulty:
		c.faults.add(c.sheet.Address(row.Number, c.column), "this row has a machine, but no part is named in it or above it. Type the part.")
	default:
		c.notes.say("Rows without a part were taken to continue the part above them.")
	}
	if c.current < 0 {
		return nil
	}
	return &c.parts[c.current]
}

// readOperations reads a row for each operation or work report.
func (r *reader) readOperations() {
	parts, machineColumns := r.newPartCursor(), r.with(Machine)
	planColumns, stepColumn, orderColumn := r.with(Plan), r.index(Step), r.index(Order)
	facts := r.newFacts(r.arrangement)
	choices := newChoices(facts, r.cellTexts(machineColumns), machineColumns[0].sense == saysMachines)
	namedOnce, planNamedOnce := r.namedOnFirstRowOnly()
	byMachine, dateColumn := r.groupedByMachine(), r.reportDates()
	var currentPlan, order string
	var machinesAbove []int
	for row := range r.rows() {
		op := operation{step: row.At(stepColumn).Text, reported: dayOf(row.At(dateColumn))}
		for _, c := range machineColumns {
			if cell := row.At(c.index); r.usable(row.Row, cell, "machine") {
				choices.add(&op, row.Row, c, cell.Text)
			}
		}
		previous, named := parts.current, !row.At(parts.column).Blank()
		if byMachine && named && row.At(machineColumns[0].index).Blank() {
			r.notes.say("Rows without a machine were taken to continue the machine above them.")
			op.machines = machinesAbove
		} else if op.machines != nil {
			machinesAbove = op.machines
		}
		part := parts.advance(row.Row, len(op.machines) > 0)
		planCell := planName(row.Row, planColumns)
		if part == nil || !r.usable(row.Row, planCell, "plan") || !r.usable(row.Row, row.At(stepColumn), "step number") {
			continue
		}
		continues := parts.current == previous && (!named || planNamedOnce || namedOnce && row.afterPageBreak)
		if !planCell.Blank() || !continues {
			currentPlan = planCell.Text
		}
		if cell := row.At(orderColumn); !cell.Blank() || named {
			order = cell.Text
		}
		op.order = order
		facts.readDemand(row.Row, part, order)
		if len(op.machines) == 0 {
			r.notes.example("Skipped rows without a machine: row %s.", strconv.Itoa(row.Number))
			continue
		}
		facts.readMachine(row.Row, op.machines[0])
		if facts.timeColumn != nil {
			op.time, op.hasTime = facts.time(row.Row, facts.timeColumn, row.At(facts.timeIndex()))
		}
		if namedOnce && named && !row.afterPageBreak && planColumns == nil && orderColumn < 0 && part.restartsWith(op.step) {
			r.notes.example("Parts that are listed twice were taken to have alternative plans: %s.", strconv.Quote(part.Name))
			currentPlan = strconv.Itoa(len(part.drafts) + 1)
			part.drafts[0].name = "1"
		}
		plan := part.planIndex(currentPlan)
		part.drafts[plan].operations = append(part.drafts[plan].operations, op)
	}
	r.orderOperations()
	r.noteStatusColumn()
}

// groupedByMachine tells a report that names each machine once, and lists its parts beside it.
func (r *reader) groupedByMachine() bool {
	machine, part, rows := r.first(Machine), r.first(Part), r.sample()
	return machine.index < part.index && len(rows) > 0 && !rows[0].At(machine.index).Blank() &&
		4*len(machine.values) <= 3*len(part.values) && machine.distinct() == len(machine.values)
}

// noteStatusColumn warns of rows that the file may mean to be out of use. Each system marks those in its own way.
func (r *reader) noteStatusColumn() {
	words := strings.Fields("active inactive deleted deletion obsolete loschkennzeichen loekz expired")
	for i := range r.columns {
		c := &r.columns[i]
		isStatus := slices.ContainsFunc(headerWords(c.header), func(word string) bool { return slices.Contains(words, word) })
		if isStatus && c.role == Ignored && (c.distinct() > 1 || len(c.values) > 0 && len(c.values) < len(r.sample())) {
			r.notes.say("Every row was read, whatever " + c.label() + " says. Delete the rows that no longer count.")
		}
	}
}

// restartsWith reports whether a step number begins the part's route anew.
func (p *partDraft) restartsWith(step string) bool {
	if len(p.drafts) == 0 {
		return false
	}
	operations := p.drafts[len(p.drafts)-1].operations
	return compareSteps(step, operations[len(operations)-1].step) <= 0
}

// namedOnFirstRowOnly tells a report that does not repeat its part or its plan on each row.
// Elsewhere a blank plan is the base plan, as in Epicor and Business Central.
func (r *reader) namedOnFirstRowOnly() (part, plan bool) {
	partColumn, planColumn, machineColumn := r.index(Part), r.index(Plan), r.index(Machine)
	var lastPart, lastPlan string
	blankParts, repeatedParts := 0, 0
	plan = len(r.with(Plan)) == 1
	for _, row := range r.body() {
		if row.At(machineColumn).Blank() || r.repeatsHeader(row) {
			continue
		}
		partName, planName := row.At(partColumn).Text, row.At(planColumn).Text
		switch {
		case partName == "":
			blankParts++
		case partName == lastPart:
			repeatedParts++
		case planName == "":
			plan = false
		}
		if planName != "" && planName == lastPlan && cmp.Or(partName, lastPart) == lastPart {
			plan = false
		}
		lastPart, lastPlan = cmp.Or(partName, lastPart), planName
	}
	return blankParts > repeatedParts, plan
}

// orderOperations sorts each plan by step number, and folds the rows that report one operation again.
func (r *reader) orderOperations() {
	numbered := r.first(Step) != nil
	isLog := r.reportsWork() || !numbered && r.mostRowsRepeat()
	if isLog {
		r.notes.say("Read the table as a log of work reports: each part's route has every machine that reported on it, in the usual order of the reports.")
	}
	if isLog || r.has(saysQuantity) {
		r.noteUnusedQuantity()
	}
	for index := range r.parts {
		r.parts[index].putBasePlanFirst()
	}
	pooled := numbered && !isLog && r.plansAreFragments()
	tiesAreChoices := pooled || numbered && !isLog && r.ranksMachines()
	for index := range r.parts {
		part := &r.parts[index]
		if pooled {
			r.poolPlans(part)
		}
		for at := range part.drafts {
			plan := &part.drafts[at]
			if isLog {
				plan.operations = foldLog(plan.operations, numbered)
			}
			if numbered {
				r.sortBySteps(part.Name, plan, tiesAreChoices)
			}
		}
	}
}

// putBasePlanFirst sorts plans that are numbered or lettered, since a part's first plan is taken for today's.
func (p *partDraft) putBasePlanFirst() {
	counted := !slices.ContainsFunc(p.drafts, func(d planDraft) bool { return len(d.name) > 1 && !isDigits(d.name) })
	slices.SortStableFunc(p.drafts, func(a, b planDraft) int {
		if counted {
			return compareSteps(a.name, b.name)
		}
		return min(len(a.name), 1) - min(len(b.name), 1)
	})
}

func byStep(a, b operation) int { return compareSteps(a.step, b.step) }

func (r *reader) sortBySteps(part string, plan *planDraft, tiesAreChoices bool) {
	operations := plan.operations
	for at := 1; at < len(operations); at++ {
		operations[at].step = cmp.Or(operations[at].step, operations[at-1].step) // a blank stays behind the row above
	}
	slices.SortStableFunc(operations, byStep)
	kept, repeated, tied := operations[:1], false, false
	for _, op := range operations[1:] {
		switch last := &kept[len(kept)-1]; {
		case byStep(op, *last) != 0:
			kept = append(kept, op)
		case slices.Equal(op.machines, last.machines):
			repeated = true
		case tiesAreChoices:
			last.offer(op.machines)
		default:
			kept, tied = append(kept, op), true
		}
	}
	if repeated {
		r.notes.example("Rows that repeat an operation, with the same step number and machine, were counted once, for %s.", strconv.Quote(part))
	}
	if tied {
		r.notes.example("Operations with equal step numbers were kept in the file's order, for %s.", strconv.Quote(part))
	}
	plan.operations = kept
}
