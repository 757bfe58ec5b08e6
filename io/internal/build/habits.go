package build

import (
	"cmp"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// Systems differ in how they write a row for each operation. The whole table shows which habits this one has.

// namedOnce tells a report that does not repeat its part or its plan on each row.
// Elsewhere a blank plan is the base plan, as in Epicor and Business Central.
type namedOnce struct{ part, plan bool }

func findNamedOnce(m *mapping.Mapping) namedOnce {
	partColumn, planColumn, machineColumn := m.First(mapping.Part), m.First(mapping.Plan), m.First(mapping.Machine)
	var lastPart, lastPlan string
	blankParts, repeatedParts := 0, 0
	planOnce := len(m.With(mapping.Plan)) == 1
	for _, row := range m.Body() {
		if machineColumn.In(row).Blank() || m.RepeatsHeader(row) {
			continue
		}
		part, plan := partColumn.In(row).Text, planColumn.In(row).Text
		switch {
		case part == "":
			blankParts++
		case part == lastPart:
			repeatedParts++
		case plan == "":
			planOnce = false
		}
		if plan != "" && plan == lastPlan && cmp.Or(part, lastPart) == lastPart {
			planOnce = false
		}
		lastPart, lastPlan = cmp.Or(part, lastPart), plan
	}
	return namedOnce{part: blankParts > repeatedParts, plan: planOnce}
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
