package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// demands takes a part's demand, load and lot, each once however many rows repeat it.
type demands struct {
	cells *cells
	// The columns may be nil.
	column, load, lot *profile.Column
	// ofOrders is set where a quantity is that of the row's work order or report, and not the part's.
	ofOrders bool
	counted  map[workOrder]bool
}

type workOrder struct{ part, order string }

func newDemands(c *cells) *demands {
	m := c.table
	d := &demands{cells: c, column: m.First(mapping.Demand), load: m.First(mapping.Load), lot: m.First(mapping.Lot)}
	if d.column != nil && !d.column.Is(vocabulary.Demand) {
		d.ofOrders = m.Uses(mapping.Order) || m.Form == mapping.Operations && m.ReportsWork() && m.AddsUp(d.column)
		d.counted = map[workOrder]bool{}
	}
	return d
}

// read takes the figures in a row that holds a whole route, or none. Each work order adds its quantity once.
func (d *demands) read(row table.Row, part *draft.Part, order string) {
	pieces, id := d.pieces(row, part), workOrder{part.Name, order}
	if pieces > 0 && !d.counted[id] {
		part.Demand, d.counted[id] = part.Demand+pieces, true
	}
}

// pieces takes the part's own figures in a row. It returns the quantity of the row's order or report, where that is what the table has.
func (d *demands) pieces(row table.Row, part *draft.Part) float64 {
	d.keepFirst(row, d.load, &part.Load)
	d.keepFirst(row, d.lot, &part.Lot)
	if !d.ofOrders {
		d.set(row, d.column, part)
		return 0
	}
	quantity, ok := d.cells.amount(row, d.column, d.column.In(row))
	part.HasDemand = part.HasDemand || ok
	return quantity
}

func (d *demands) keepFirst(row table.Row, c *profile.Column, figure *float64) {
	if c == nil || *figure > 0 {
		return
	}
	if amount, ok := d.cells.amount(row, c, c.In(row)); ok {
		*figure = amount
	}
}

func (d *demands) set(row table.Row, c *profile.Column, part *draft.Part) {
	demand, ok := d.cells.amount(row, c, c.In(row))
	switch {
	case !ok:
	case !part.HasDemand:
		part.Demand, part.HasDemand = demand, true
	case demand != part.Demand:
		d.cells.log.Example("Some parts are given two demands, and the first was used. The other is at %s.", d.cells.address(row, c.In(row)))
	}
}
