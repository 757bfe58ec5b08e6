package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// demands takes a part's demand once however many rows repeat it. In a log it sums over the part's work orders.
type demands struct {
	cells *cells
	// column and load may be nil.
	column, load *profile.Column
	// byReport is set where each row has only the pieces that it reports. made then sums them for each operation.
	byReport bool
	made     map[orderStep]float64
	// counted is how much of the demand comes from each order.
	counted map[workOrder]float64
}

type workOrder struct{ part, order string }

type orderStep struct {
	workOrder
	machine int
	step    string
}

func newDemands(c *cells) *demands {
	d := &demands{cells: c, column: c.table.First(mapping.Demand), made: map[orderStep]float64{}, counted: map[workOrder]float64{}}
	d.load = c.table.First(mapping.Load)
	if d.column == nil || d.column.Is(vocabulary.Demand) || c.table.Form != mapping.Operations {
		return d
	}
	d.byReport = c.table.CountsEachReport(d.column)
	if d.byReport {
		c.log.Say("%s differs from report to report, so each work order counts with the most pieces that one of its operations reports.",
			d.column.Label())
	}
	return d
}

// read takes the demand and the load in a row, whose operation has a work order only in a log.
func (d *demands) read(row table.Row, part *draft.Part, op draft.Operation) {
	d.readLoad(row, part)
	if d.column == nil {
		return
	}
	if op.Order == "" && !d.byReport || d.column.Is(vocabulary.Demand) {
		d.set(row, d.column, part)
		return
	}
	quantity, ok := d.cells.amount(row, d.column, d.column.In(row))
	if !ok {
		return
	}
	order := workOrder{part.Name, op.Order}
	counted, seen := d.counted[order]
	switch {
	case d.byReport && len(op.Machines) > 0:
		step := orderStep{order, op.Machines[0], op.Step}
		d.made[step] += quantity
		quantity = max(d.made[step], counted)
	case seen && counted > 0:
		return
	}
	part.Demand, part.HasDemand, d.counted[order] = part.Demand-counted+quantity, true, quantity
}

func (d *demands) set(row table.Row, c *profile.Column, part *draft.Part) {
	demand, ok := d.cells.amount(row, c, c.In(row))
	switch {
	case !ok:
	case !part.HasDemand:
		part.Demand, part.HasDemand = demand, true
	case demand != part.Demand:
		d.cells.log.Example("A part has one demand, and its first was used. It differs at %s.", d.cells.address(row, c.In(row)))
	}
}
