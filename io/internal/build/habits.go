package build

import (
	"cmp"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// Systems differ in how they write a row for each operation. The whole table shows which habits this one has.

// namesPlansOnce tells a report that does not repeat its plan on each row.
// Elsewhere a blank plan is the base plan, as in Epicor and Business Central.
func namesPlansOnce(m *mapping.Mapping) bool {
	if len(m.With(mapping.Plan)) != 1 {
		return false
	}
	partColumn, planColumn, machineColumn := m.First(mapping.Part), m.First(mapping.Plan), m.First(mapping.Machine)
	var lastPart, lastPlan string
	for _, row := range m.Body() {
		if machineColumn.In(row).Blank() || m.RepeatsHeader(row) {
			continue
		}
		part, plan := cmp.Or(partColumn.In(row).Text, lastPart), planColumn.In(row).Text
		startsWithout, repeats := part != lastPart && plan == "", part == lastPart && plan != "" && plan == lastPlan
		if startsWithout || repeats {
			return false
		}
		lastPart, lastPlan = part, plan
	}
	return true
}

// ranksMachines reports whether a column such as "Priority" tells apart the rows of one operation.
func ranksMachines(m *mapping.Mapping) bool {
	body, part, step := m.Body(), m.First(mapping.Part), m.First(mapping.Step)
	for _, rank := range m.Where(func(c *profile.Column) bool { return vocabulary.Rank.Heads(c.Header) }) {
		for at := 1; at < len(body); at++ {
			same := func(c *profile.Column) bool { return c.In(body[at]).Text == c.In(body[at-1]).Text }
			if same(part) && same(step) && !same(rank) {
				return true
			}
		}
	}
	return false
}

// listsChoicesInRows tells steps such as 10, 20, 20, 30 from a step that is the same throughout, as in Odoo,
// from routes that start anew, and from different operations under one number.
func listsChoicesInRows(m *mapping.Mapping) bool {
	step, runs := m.First(mapping.Step), m.Runs()
	name := m.Find(func(c *profile.Column) bool { return m.Unused(c) && c.Is(vocabulary.Operation) })
	var repeats, ties, renamed, long, constant int
	for _, run := range runs {
		all, adjacent := run.Repeats(step)
		repeats += all
		for at := 1; at < len(run.Rows) && adjacent > 0; at++ {
			differs := func(c *profile.Column) bool { return c.Code(run.Rows[at]) != c.Code(run.Rows[at-1]) }
			if !differs(step) && step.Code(run.Rows[at]) != profile.Blank && differs(m.First(mapping.Machine)) {
				ties++
				if differs(name) {
					renamed++
				}
			}
		}
		if len(run.Rows) > 1 {
			long++
			if all == len(run.Rows)-1 {
				constant++
			}
		}
	}
	const fewestTies = 2 // a single one is more likely a slip
	return ties >= fewestTies && 5*ties >= 4*repeats && 2*renamed < ties && 3*constant < long
}
