package joins

import (
	"strings"

	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// link leads from the rows of one table to those of another that agree with them in all its keys.
type link struct {
	from, to *profile.Table
	keys     []key
}

type key struct{ from, to *profile.Column }

// linkBetween takes every pair of columns that are headed as one key and share their values.
func linkBetween(from, to *profile.Table) (link, bool) {
	l := link{from: from, to: to}
	for _, a := range from.Where(mayBeKey) {
		b := to.Find(func(b *profile.Column) bool {
			return mayBeKey(b) && (headedAlike(a, b) || refersTo(a, b, to) || refersTo(b, a, from)) && overlap(a, b, to)
		})
		if b != nil {
			l.keys = append(l.keys, key{a, b})
		}
	}
	// A key that names each row of either table needs no other, and a step number alone is none.
	for _, k := range l.keys {
		if isStep := k.from.Is(vocabulary.Step) && k.to.Is(vocabulary.Step); !isStep && (k.from.Unique() || k.to.Unique()) {
			l.keys = []key{k}
			break
		}
	}
	return l, len(l.keys) > 0
}

// linkWithin leads from a routing's row to the rows of its operations, which name it as their owner.
func linkWithin(t *profile.Table) (link, bool) {
	for _, owner := range t.Where(func(c *profile.Column) bool { return vocabulary.Parent.In(c.Header) && !c.Empty() }) {
		name := t.Find(func(c *profile.Column) bool {
			return c != owner && c.Unique() && !c.Is(vocabulary.Part) && owner.SharedWith(c) > 0.8
		})
		if name != nil {
			return link{from: t, to: t, keys: []key{{name, owner}}}, true
		}
	}
	return link{}, false
}

// mayBeKey rules out what two tables may have in common by chance, such as a department, a plant or a quantity.
func mayBeKey(c *profile.Column) bool {
	switch {
	case c.Empty() || c.Header == "":
		return false
	case c.Is(vocabulary.Unknown, vocabulary.Number):
		return vocabulary.Stem(c.Header) != vocabulary.Key(c.Header) || c.Unique() && !c.Numeric()
	}
	return c.Is(vocabulary.Part, vocabulary.Bill, vocabulary.Plan, vocabulary.Route) ||
		c.Is(vocabulary.Operation, vocabulary.Step, vocabulary.Order)
}

func headedAlike(a, b *profile.Column) bool {
	stem := vocabulary.Stem(a.Header)
	isRouting := func(c *profile.Column) bool {
		return c.Is(vocabulary.Bill, vocabulary.Route) || vocabulary.Route.In(c.Header)
	}
	sameThing := a.Says(b.Sense) && a.Is(vocabulary.Part, vocabulary.Operation, vocabulary.Order) || isRouting(a) && isRouting(b)
	return stem != "" && stem == vocabulary.Stem(b.Header) || sameThing
}

// refersTo passes "Operation" or "operation_id" for the "ID" or "Name" on a sheet that is called "Operations".
func refersTo(c, own *profile.Column, t *profile.Table) bool {
	stem, sheet := vocabulary.Stem(c.Header), vocabulary.Key(t.Sheet.Name)
	return stem != "" && vocabulary.Stem(own.Header) == "" && own.Unique() && strings.HasSuffix(strings.TrimSuffix(sheet, "s"), stem)
}

// overlap reports whether most values of either column are in the other. The sample of a long table may miss them,
// so the second table is read whole.
func overlap(a, b *profile.Column, to *profile.Table) bool {
	found := map[string]bool{}
	for _, row := range to.Body() {
		if text := b.In(row).Text; a.Holds(text) {
			found[strings.ToLower(text)] = true
		}
	}
	return 2*len(found) >= min(a.Distinct(), b.Distinct()) && len(found) > 0
}
