package readings

import (
	"slices"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// claimRevisions adds a revision, plant or group to the plan, where each of its values starts a part's steps anew.
func claimRevisions(m *mapping.Mapping) {
	if !m.Uses(mapping.Part) || !m.Uses(mapping.Step) || m.Uses(mapping.Order) {
		return
	}
	for _, c := range m.Columns {
		if m.Free(c) && vocabulary.Revision.Heads(c.Header) && restartsSteps(m, c) {
			m.Give(mapping.Plan, c)
			m.Assume("Some parts have a routing for each value of %s. These were taken for alternative plans. "+
				"If only one counts, delete the others from the file.", c.Label())
		}
	}
}

func restartsSteps(m *mapping.Mapping, c *profile.Column) bool {
	type routing struct {
		value, firstStep string
		rows             int
	}
	const mostRoutings = 20
	byPart := map[string][]routing{}
	partColumn, stepColumn := m.First(mapping.Part).IndexOrNone(), m.First(mapping.Step).IndexOrNone()
	for _, row := range m.Body() {
		part, value, step := row.At(partColumn).Text, row.At(c.Index).Text, row.At(stepColumn).Text
		routings := byPart[part]
		at := slices.IndexFunc(routings, func(r routing) bool { return r.value == value })
		switch {
		case part == "" || value == "" || at < 0 && len(routings) == mostRoutings:
		case at < 0:
			byPart[part] = append(routings, routing{value, step, 1})
		case notation.CompareSteps(step, routings[at].firstStep) < 0:
			routings[at].firstStep = step
			fallthrough
		default:
			routings[at].rows++
		}
	}
	votes := 0
	for _, routings := range byPart {
		for _, r := range routings[1:] {
			if notation.CompareSteps(r.firstStep, routings[0].firstStep) == 0 && r.rows+routings[0].rows > 3 {
				votes++
			} else {
				votes--
			}
		}
	}
	return votes > 0
}
