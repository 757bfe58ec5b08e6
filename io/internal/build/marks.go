package build

import (
	"cmp"
	"slices"
	"strconv"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// A matrix is first gathered into lines of marks, whichever way round it is. All lines together show what the marks mean.

// mark is a filled cell of a matrix.
type mark struct {
	machine int
	row     table.Row
	column  *profile.Column
}

func (m mark) cell() table.Cell { return m.column.In(m.row) }

// line is one plan's marks.
type line struct {
	part, plan int
	marks      []mark
	// step is set where the line is one operation, and its marks are the machines that can do it.
	step string
}

func (l line) planIn(s *draft.Shop) *draft.Plan { return &s.Parts[l.part].Plans[l.plan] }

func readMatrix(t routings) {
	m := t.table
	var lines []line
	if m.Form == mapping.Matrix {
		lines = readPartRows(t)
	} else {
		lines = readMachineRows(t)
	}
	for _, c := range m.Where(m.Free) {
		if !c.Empty() {
			t.log.Example("Columns that were not read as part of the matrix: %s.", c.Label())
		}
	}
	hasFigures := slices.ContainsFunc(lines, line.hasFigures)
	switch {
	case m.Form == mapping.Matrix && m.Uses(mapping.Step) && m.Uses(mapping.Part):
		t.log.Say("Each row of the matrix was taken for one operation, and its marks for the machines that can do it.")
		addOperations(t.shop, lines, timesOfMarks(t, hasFigures))
	case hasFigures && lists.All(lines, line.numbersSteps):
		t.log.Say("The numbers in the matrix were taken as step numbers.")
		for _, l := range lines {
			l.planIn(t.shop).Operations = l.steps()
		}
	default:
		addVisits(t.shop, lines, timesOfMarks(t, hasFigures))
	}
}

const marksAsMinutes phrase.Text = "The numbers in the matrix were taken as operation times, in minutes a piece. " +
	"Change the time unit if they are not."

var marksTakenAs = [...]phrase.Text{
	mapping.AnyBasis:     marksAsMinutes,
	mapping.PerPiece:     marksAsMinutes,
	mapping.PerOrder:     "The numbers in the matrix were taken as minutes for all of a part's pieces. Change the time unit if they are not.",
	mapping.PiecesAnHour: "The numbers in the matrix were taken as pieces an hour, and turned into minutes a piece.",
}

// timesOfMarks gives an operation the time in its mark, if the marks are times.
func timesOfMarks(t routings, timed bool) func(*draft.Operation, mark) {
	if timed {
		t.log.Say(marksTakenAs[t.timing.Basis])
		t.shop.Timed = true
	}
	times := newTimes(t)
	return func(op *draft.Operation, m mark) {
		cell := m.cell()
		if !timed || notation.IsYes(cell) {
			return
		}
		texts := []string{cell.Text}
		if !notation.IsNumeric(cell) && notation.IsDigits(cell.Text[:1]) { // "40, 25" is two visits
			texts = notation.SplitTimes(cell.Text)
		}
		for _, cell.Text = range texts {
			var visit draft.Operation
			times.read(&visit, m.row, m.column, cell)
			op.Time, op.HasTime = op.Time+visit.Time, op.HasTime || visit.HasTime
		}
	}
}

// addVisits makes each mark an operation, in no known order.
func addVisits(s *draft.Shop, lines []line, readTime func(*draft.Operation, mark)) {
	s.Ordered = false
	for _, l := range lines {
		for _, m := range l.marks {
			op := draft.Operation{Machines: []int{m.machine}}
			readTime(&op, m)
			s.Add(l.planIn(s), op)
		}
	}
}

// addOperations makes each line an operation. Of several machines' times, it keeps the first.
func addOperations(s *draft.Shop, lines []line, readTime func(*draft.Operation, mark)) {
	for _, l := range lines {
		op := draft.Operation{Step: l.step}
		for _, m := range l.marks {
			op.Offer(m.machine)
		}
		readTime(&op, l.marks[0])
		s.Add(l.planIn(s), op)
	}
	s.SortSteps(draft.Choices)
}

func (l line) hasFigures() bool {
	return slices.ContainsFunc(l.marks, func(m mark) bool { return !notation.IsBinaryMark(m.cell()) })
}

// steps reads the marks as step numbers. A cell such as "1, 4" is two visits.
func (l line) steps() []draft.Operation {
	var operations []draft.Operation
	for _, m := range l.marks {
		for _, step := range notation.StepsIn(m.cell()) {
			operations = append(operations, draft.Operation{Machines: []int{m.machine}, Step: step})
		}
	}
	slices.SortStableFunc(operations, draft.ByStep)
	return operations
}

func (l line) numbersSteps() bool {
	return notation.CountsSteps(lists.Map(l.marks, mark.cell))
}

// marked reports whether a cell marks an operation. Where it can be neither that nor none, it is not sound.
func marked(r *cells, row table.Row, c *profile.Column) (isMarked, sound bool) {
	cell := c.In(row)
	if notation.IsNotFound(cell) {
		r.log.Example("Took %s in the matrix for no operation, in %s.", r.address(row, cell), cell.Text)
	}
	switch {
	case notation.IsNo(cell):
		return false, true
	case !r.usable(row, cell, notation.AnyName):
		return false, false
	case !notation.IsMark(cell):
		r.fault(row, cell, "%q is not a mark. Type 1, x, a step number or a time, or leave the cell blank.", cell.Text)
		return false, false
	}
	return true, true
}

// nameOver is a column's header, or a made-up name in a matrix without headers.
func nameOver(r *cells, c *profile.Column, prefix string, position int) (name string, sound bool) {
	header := r.table.HeaderRow()
	return cmp.Or(c.Header, prefix+strconv.Itoa(position+1)), r.usable(header, c.In(header), notation.AnyName)
}
