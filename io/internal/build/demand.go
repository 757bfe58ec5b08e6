package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// demands takes a part's demand once however many rows repeat it, or once for each work order.
type demands struct {
	cells *cells
	// column may be nil.
	column  *profile.Column
	counted map[workOrder]bool
}

type workOrder struct{ part, order string }

func newDemands(c *cells) *demands {
	return &demands{cells: c, column: c.table.First(mapping.Demand), counted: map[workOrder]bool{}}
}

// read takes the demand in a row. The order is empty outside a log.
func (d *demands) read(row table.Row, part *draft.Part, order string) {
	if d.column == nil {
		return
	}
	if order == "" || d.column.Is(vocabulary.Demand) {
		d.set(row, d.column, part)
		return
	}
	quantity, ok := d.cells.amount(row, d.column, d.column.In(row))
	if key := (workOrder{part.Name, order}); ok && !d.counted[key] {
		part.Demand, part.HasDemand, d.counted[key] = part.Demand+quantity, true, true
	}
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
