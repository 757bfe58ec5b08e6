package readings

import (
	"cmp"
	"slices"

	"cellwright/io/internal/evidence"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// Order is a column that may name the work orders. A nil Column, with the zero Verdict, stands for there being none.
type Order struct {
	Column  *profile.Column
	Verdict evidence.Verdict
}

// IsConceivable reports whether the column is worth offering: it is headed for it, or has odds of 1 to 50.
func (o Order) IsConceivable() bool {
	const leastScore = -4
	return o.Verdict.Score > leastScore || o.Column.Sureness(vocabulary.Order) > 0
}

// Orders lists what may name the work orders of the reading's part, the likeliest first.
func (r Reading) Orders() []Order {
	isOpen := func(c *profile.Column) bool {
		role := r.Role(c)
		mayName := c.Sureness(vocabulary.Order) > 0 || c.Is(vocabulary.Unknown, vocabulary.Number) && c.Content() == profile.Names
		return role == mapping.Order || mayName && !c.Empty() && !r.Chosen(c) && !slices.Contains(keyRoles, role)
	}
	orders := []Order{{}}
	for _, c := range r.promising(mapping.Order, isOpen) {
		orders = append(orders, Order{c, r.judge.WeighOrder(c, r.First(mapping.Part))})
	}
	slices.SortStableFunc(orders, func(a, b Order) int { return cmp.Compare(b.Verdict.Score, a.Verdict.Score) })
	return orders
}

// giveOrder takes the likeliest column, in a mapping that has its part and machines.
func giveOrder(m *mapping.Mapping, judge *evidence.Judge) {
	if m.Uses(mapping.Order) {
		return
	}
	order := Reading{Mapping: m, judge: judge}.Orders()[0].Column
	if order == nil {
		return
	}
	m.Give(mapping.Order, order)
	if order.Sureness(vocabulary.Order) == 0 {
		m.Assume("No column is headed as the work order, so %s was taken for it. Choose the column if that is wrong.", order.Label())
	}
}
