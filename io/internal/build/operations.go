package build

import (
	"strconv"

	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// readOperations reads a row for each operation or work report.
func readOperations(t routings, reports *reports) {
	m := t.table
	stepColumn, ordersHoldSteps := m.First(mapping.Step), m.OrdersHoldSteps()
	processColumn, lastProcess := m.First(mapping.Process), ""
	machines, plans := newMachineCursor(t), newPlanCursor(t)
	figures, facts := newFigures(t), newMachineFacts(t.cells)
	offersChoices, lastRow := false, m.Sheet.Rows[len(m.Sheet.Rows)-1].Number
	// A log's other reports may show the whole route, and its orders tell whether they do.
	needsEveryRow := m.Uses(mapping.Order) || !m.ReportsWork()
	for row := range t.rows {
		if row.Number == lastRow && machines.isTotal(row.Row) {
			t.log.Row("Skipped the total in row %s.", row.Number)
			continue
		}
		var op draft.Operation
		sound := machines.read(&op, row.Row)
		part := plans.advance(row, len(op.Machines) > 0 || !sound)
		if part == nil {
			continue
		}
		op.Step, op.Order = t.step(row.Row, stepColumn.In(row.Row)), plans.order
		if ordersHoldSteps {
			op.Order, op.Step = notation.CutStep(op.Order)
		}
		figures.readPieces(&op, row.Row, part)
		if !sound && needsEveryRow {
			part.Spoil(op.Order)
		}
		if len(op.Machines) == 0 {
			t.skipWithoutMachine(row.Row)
			continue
		}
		facts.read(row.Row, &t.shop.Machines[op.Machines[0]])
		figures.readTimes(&op, row.Row)
		reports.readDays(&op, row.Row)
		reports.readActivity(&op, row.Row)
		plan, process := plans.planFor(row, part, op.Step), processColumn.In(row.Row).Text
		if process != "" && process == lastProcess && len(plan.Operations) > 0 {
			plan.Operations[len(plan.Operations)-1].Offer(op.Machines...)
			offersChoices = true
		} else {
			t.shop.Add(plan, op)
		}
		lastProcess = process
	}
	if offersChoices {
		t.log.Say("Neighbouring rows with the same %s were taken for a choice of machines. If they follow each other, leave it unused.",
			processColumn.Label())
	}
	if ordersHoldSteps {
		t.log.Say("The numbers at the end of %s were taken for step numbers, and the rest for the work order.", m.First(mapping.Order).Label())
	}
	orderOperations(t, figures, m.Uses(mapping.Step) || ordersHoldSteps)
}

// orderOperations sorts each plan by step number, and folds the rows that report one operation again.
func orderOperations(t routings, figures *figures, numbered bool) {
	isLog := t.table.ReportsWork() || !numbered && t.shop.MostRowsRepeat()
	t.shop.PutBasePlansFirst()
	ties := draft.InARow
	switch {
	case isLog:
		t.log.Say("Read the table as a log of work reports: " +
			"each part's route has every machine that reported on it, in the usual order of the reports.")
		t.shop.FoldReports(figures.reporting(numbered))
	case numbered && t.shop.PlansAreFragments():
		t.shop.PoolPlans()
		ties = draft.Choices
	case numbered && ranksMachines(t.table):
		ties = draft.Choices
	case numbered && listsChoicesInRows(t.table):
		t.log.Say("Rows with one step number were taken for a choice of machines. If they follow each other, leave %s unused.",
			t.table.First(mapping.Step).Label())
		ties = draft.Choices
	}
	if numbered && !isLog {
		t.shop.SortSteps(ties)
	}
	noteRowsOutOfUse(t.table, t.log)
}

// machineCursor reads the machines of each row.
type machineCursor struct {
	cells   *cells
	steps   *steps
	columns []*profile.Column
	part    *profile.Column
	// grouped is set for a report that names each machine once, and above holds the latest.
	grouped bool
	above   []int
}

func newMachineCursor(t routings) *machineCursor {
	columns := t.table.With(mapping.Machine)
	described := notation.StepColumn{Texts: textsIn(t.table, columns), Plural: columns[0].Is(vocabulary.Machines), OwnRows: true}
	return &machineCursor{
		cells: t.cells, steps: newSteps(t, described), columns: columns, part: t.table.First(mapping.Part),
		grouped: t.table.GroupedByMachine(),
	}
}

// isTotal tells a last row without a part that has a count where all others have a machine's name.
func (c *machineCursor) isTotal(row table.Row) bool {
	machine := c.columns[0]
	return c.part.In(row).Blank() && notation.IsNumeric(machine.In(row)) && machine.Share(notation.IsNumeric)*float64(len(machine.Values)) < 2
}

// read gives an operation the machines of a row. It reports false where there should be one, but none can be read.
func (c *machineCursor) read(op *draft.Operation, row table.Row) bool {
	faulty := false
	for at, column := range c.columns {
		if cell := column.In(row); c.cells.name(row, column, cell) {
			c.steps.add(op, row, column, cell.Text)
		} else if at == 0 {
			faulty = true
		}
	}
	if c.grouped && !c.part.In(row).Blank() && c.columns[0].In(row).Blank() {
		c.cells.log.Say("Rows without a machine were taken to continue the machine above them.")
		op.Machines = c.above
		faulty = c.above == nil
	} else if op.Machines != nil || faulty {
		c.above = op.Machines
	}
	return !faulty || op.Machines != nil
}

// planCursor follows the part, its plan and the work order from row to row.
type planCursor struct {
	parts       *partCursor
	columns     []*profile.Column
	orderColumn *profile.Column
	// partOnce and planOnce are set for a report that does not repeat them on each row.
	partOnce, planOnce bool
	name, order        string
}

func newPlanCursor(t routings) *planCursor {
	return &planCursor{
		parts: newPartCursor(t), columns: t.table.With(mapping.Plan), orderColumn: t.table.First(mapping.Order),
		partOnce: t.table.NamesPartsOnce(), planOnce: namesPlansOnce(t.table),
	}
}

func (c *planCursor) namesPart(row table.Row) bool {
	return !c.parts.column.In(row).Blank()
}

// advance returns the row's part, or nil where it has none.
func (c *planCursor) advance(row regions.DataRow, hasMachine bool) *draft.Part {
	previous, named := c.parts.current, c.namesPart(row.Row)
	part, name := c.parts.advance(row.Row, hasMachine), planName(row.Row, c.columns)
	if part == nil {
		return nil
	}
	continues := c.parts.current == previous && (!named || c.planOnce || c.partOnce && row.AfterPageBreak)
	if !name.Blank() || !continues {
		c.name = name.Text
	}
	if order := c.orderColumn.In(row.Row); !order.Blank() || named {
		c.order = order.Text
	}
	if !c.parts.cells.usable(row.Row, name, notation.PlanName) {
		part.Spoil(c.order)
	}
	return part
}

// planFor is the plan of a row's operation. Where parts are named once, one that is named again with its first step has a further plan.
func (c *planCursor) planFor(row regions.DataRow, part *draft.Part, step string) *draft.Plan {
	namedAnew := c.partOnce && c.namesPart(row.Row) && !row.AfterPageBreak
	if namedAnew && c.columns == nil && c.orderColumn == nil && restarts(part, step) {
		c.parts.cells.log.Name(listedTwice, part.Name)
		part.Plans[0].Name, c.name = "1", strconv.Itoa(len(part.Plans)+1)
	}
	at := part.PlanIndex(c.name)
	return &part.Plans[at]
}

// restarts reports whether a step number begins the part's route anew.
func restarts(part *draft.Part, step string) bool {
	if len(part.Plans) == 0 {
		return false
	}
	operations := part.Plans[len(part.Plans)-1].Operations
	return notation.CompareSteps(step, operations[len(operations)-1].Step) <= 0
}

// planName joins the plan's columns, of which there are several where a revision is one of them.
func planName(row table.Row, columns []*profile.Column) table.Cell {
	var name table.Cell
	for _, c := range columns {
		if cell := c.In(row); name.Blank() || notation.Defect(cell, notation.PlanName) != "" {
			name = cell
		} else if !cell.Blank() {
			name.Text += " " + cell.Text
		}
	}
	return name
}
