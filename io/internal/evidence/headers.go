package evidence

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

var partHeaderSigns = declare("part.header", []sign[*column]{
	{name: "part", prior: 4.5, measure: func(c *column) float64 { return c.sureness(vocabulary.Part) * when(!c.yieldsToOtherPart()) }},
	{name: "plain", prior: 0.5, measure: func(c *column) float64 { return when(c.partHeading() == Plainly) }},
	{name: "rank", prior: -0.3, measure: rankAs(vocabulary.Part)},
	{name: "outdone", prior: -0.7, measure: outdoneAs(vocabulary.Part)},
	{name: "plainer-beside", prior: -2, measure: plainerBeside(vocabulary.Part)},
	// A report for one product lists its components.
	{name: "one-of-many", prior: -7, measure: func(c *column) float64 {
		namesSeveral := func(other *profile.Column) bool { return other.Is(vocabulary.Part) && other.Distinct() > 1 }
		return when(c.Distinct() == 1 && c.table.Find(namesSeveral) != nil)
	}},
	{name: "bill", prior: 3.5, measure: is(vocabulary.Bill)},
	{name: "routing", prior: 1.5, measure: (*column).namesRouting},
	{name: "order", prior: 0.5, measure: is(vocabulary.Order)},
	{name: "component", prior: -1.5, measure: mentions(vocabulary.Component)},
	{name: "substance-of-other", prior: -3, measure: func(c *column) float64 {
		return when(vocabulary.Substance.Heads(c.Header) && c.gathers(vocabulary.Part))
	}},
	{name: "worker", prior: -2, measure: mentions(vocabulary.Worker)},
	{name: "unrelated", prior: -2, measure: unrelatedTo(vocabulary.Part)},
	{name: "other-role", prior: -3, measure: func(c *column) float64 {
		mayName := c.meaning.Is(vocabulary.Part, vocabulary.Bill, vocabulary.Order, vocabulary.Number) || c.namesRouting() > 0
		return when(c.meaning.Telling() && !mayName) * c.sureness(c.meaning.Sense)
	}},
})

var machineHeaderSigns = declare("machine.header", []sign[*column]{
	{name: "machine", prior: 4.5, measure: func(c *column) float64 {
		return max(c.sureness(vocabulary.Machine), c.sureness(vocabulary.Machines), when(c.isNumberedMachine()))
	}},
	{name: "plain", prior: 0.5, measure: func(c *column) float64 { return when(c.machineHeading() == Plainly) }},
	{name: "rank", prior: -0.3, measure: rankAs(vocabulary.Machine)},
	{name: "outdone", prior: -0.7, measure: outdoneAs(vocabulary.Machine)},
	{name: "plainer-beside", prior: -2, measure: plainerBeside(vocabulary.Machine)},
	{name: "kind-of-other", prior: -2, measure: func(c *column) float64 {
		return when(vocabulary.Kind.In(c.Header) && c.gathers(vocabulary.Machine))
	}},
	{name: "unheaded-pair", prior: -4, measure: func(c *column) float64 {
		const rowsToTell = 10
		return when(!c.meaning.Telling() && c.Distinct() <= 2 && len(c.Values) >= rowsToTell)
	}},
	{name: "or-worker", prior: -0.5, measure: mentions(vocabulary.MachineOrWorker)},
	{name: "route", prior: 3, measure: is(vocabulary.Route)},
	{name: "number-beside-step", prior: 2.5, measure: func(c *column) float64 { return when(c.isNumberBesideStep()) }},
	{name: "operation", prior: 1.5, measure: func(c *column) float64 {
		return when(c.meaning.Is(vocabulary.Operation, vocabulary.Step) && !c.Numeric())
	}},
	{name: "step-number", prior: -2, measure: func(c *column) float64 {
		return when(c.meaning.Is(vocabulary.Operation, vocabulary.Step) && c.Numeric())
	}},
	{name: "department", prior: 0.3, measure: is(vocabulary.Department)},
	{name: "worker", prior: -4, measure: mentions(vocabulary.Worker)},
	{name: "unrelated", prior: -2, measure: unrelatedTo(vocabulary.Machine)},
	{name: "other-role", prior: -3, measure: func(c *column) float64 {
		mayName := c.meaning.Is(vocabulary.Machine, vocabulary.Machines, vocabulary.OtherMachine, vocabulary.Route,
			vocabulary.Operation, vocabulary.Step, vocabulary.Number, vocabulary.Department)
		listsSteps := c.meaning.Is(vocabulary.Plan) && c.Looks().Lists > someLists
		return when(c.meaning.Telling() && !mayName && !listsSteps) * c.sureness(c.meaning.Sense)
	}},
})

var orderHeaderSigns = declare("order.header", []sign[*column]{
	{name: "any", prior: -5, measure: func(*column) float64 { return 1 }},
	{name: "order", prior: 6, measure: func(c *column) float64 { return c.sureness(vocabulary.Order) }},
	{name: "or-unrelated", prior: -1.5, measure: func(c *column) float64 { return when(c.meaning.Is(vocabulary.Unrelated)) }},
	{name: "only-order", prior: 1.5, measure: func(c *column) float64 {
		return when(c.meaning.Is(vocabulary.Order) && !c.meaning.Loose)
	}},
	// "OP" also means an operation, whose numbers are shorter and fewer.
	{name: "no-operation", prior: 2, measure: func(c *column) float64 {
		const usualSteps = 20
		mayBeEither := c.meaning.Is(vocabulary.Operation, vocabulary.Step) && c.sureness(vocabulary.Order) > 0
		return when(mayBeEither && c.Distinct() > usualSteps) * c.Looks().Codes
	}},
	{name: "order-word", prior: 1, measure: func(c *column) float64 { return when(vocabulary.Order.In(c.Header)) }},
	{name: "rank", prior: -0.3, measure: rankAs(vocabulary.Order)},
	{name: "outdone", prior: -0.7, measure: outdoneAs(vocabulary.Order)},
})

func is(sense vocabulary.Sense) func(*column) float64 {
	return func(c *column) float64 { return when(c.meaning.Is(sense)) * c.sureness(sense) }
}

func mentions(topic vocabulary.Topic) func(*column) float64 {
	return func(c *column) float64 { return when(topic.In(c.Header)) }
}

// rankAs rises towards 1 for the later entries of the vocabulary, which are the less sure.
func rankAs(sense vocabulary.Sense) func(*column) float64 {
	const rankForHalf = 6
	return func(c *column) float64 {
		return when(c.meaning.Is(sense)) * ratio(c.meaning.Rank, c.meaning.Rank+rankForHalf)
	}
}

// outdoneAs is 1 where another column has a surer header for the sense, or an equally sure one further left.
func outdoneAs(sense vocabulary.Sense) func(*column) float64 {
	return func(c *column) float64 {
		own := c.sureness(sense)
		for _, other := range c.table.Columns {
			theirs := other.Sureness(sense)
			if own > 0 && other.Distinct() > 1 && (theirs > own || theirs == own && other.Place < c.Place) {
				return 1
			}
		}
		return 0
	}
}

// plainerBeside is by how much a header lags behind a plain one for the sense, whose column has several values.
// Beside work orders one will do: they may all be for one part.
func plainerBeside(sense vocabulary.Sense) func(*column) float64 {
	return func(c *column) float64 {
		plainest := lists.Max(c.table.Columns, func(other *profile.Column) float64 {
			isPlain := other.Says(sense) && !vocabulary.MachineOrWorker.In(other.Header) && !other.CountsRows()
			return when(isPlain && (other.Distinct() > 1 || c.meaning.Is(vocabulary.Order))) * other.Sureness(sense)
		})
		return max(0, plainest-c.sureness(sense))
	}
}

// gathers reports whether another column is headed for the sense, and tells more things apart than this one.
func (c *column) gathers(sense vocabulary.Sense) bool {
	return slices.ContainsFunc(c.table.Columns, func(other *profile.Column) bool {
		isHeaded := other.Is(sense) && other.Match < vocabulary.ByWord
		return isHeaded && other.Distinct() > c.Distinct() && !Restates(c.table, c.Column, other)
	})
}

// unrelatedTo spares a header that may have the sense as well, as a description may name the part.
func unrelatedTo(sense vocabulary.Sense) func(*column) float64 {
	return func(c *column) float64 { return when(c.meaning.Is(vocabulary.Unrelated) && c.sureness(sense) == 0) }
}

func (c *column) sureness(sense vocabulary.Sense) float64 { return c.meaning.Sureness(sense) }

func (c *column) namesRouting() float64 {
	return when(c.meaning.Is(vocabulary.Plan, vocabulary.Route) && vocabulary.Route.In(c.Header))
}

func (c *column) isNumberedMachine() bool {
	return c.meaning.Is(vocabulary.Unknown) && c.Numbered == vocabulary.Machine
}

// isNumberBesideStep passes Business Central's bare "No.".
func (c *column) isNumberBesideStep() bool {
	return c.meaning.Is(vocabulary.Number) && c.table.Has(vocabulary.Step)
}

func (c *column) headingAs(senses ...vocabulary.Sense) Heading {
	switch {
	case !c.meaning.Is(senses...):
		return Unheaded
	case c.meaning.Match == vocabulary.ByWord:
		return Loosely
	}
	return Plainly
}

func (c *column) partHeading() Heading {
	if c.yieldsToOtherPart() {
		return Unheaded
	}
	return c.headingAs(vocabulary.Part, vocabulary.Bill)
}

func (c *column) machineHeading() Heading {
	switch {
	case vocabulary.Worker.In(c.Header):
		return Unheaded
	case c.isNumberedMachine(), c.isNumberBesideStep():
		return Loosely
	}
	return c.headingAs(vocabulary.Machine, vocabulary.Machines, vocabulary.Route)
}

// yieldsToOtherPart tells "Material" over steel and brass, and "Item" over row numbers, where another column names the parts.
func (c *column) yieldsToOtherPart() bool {
	isSubstance, isRowNumber := vocabulary.Substance.Heads(c.Header), vocabulary.LineItem.Heads(c.Header) && c.CountsRows()
	if !isSubstance && !isRowNumber {
		return false
	}
	for _, rival := range c.table.Columns {
		if rival == c.Column || !rival.Says(vocabulary.Part) || rival.Empty() {
			continue
		}
		if isRowNumber && !rival.Unique() || isSubstance && rival.VariesWithin(c.Column) && !c.VariesWithin(rival) {
			return true
		}
	}
	return false
}
