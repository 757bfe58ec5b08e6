package roles

import (
	"slices"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Step numbers that recur within a part may be several routings under one name.

// claimRevisions adds a revision, plant or group to the plan, where each of its values starts a part's steps anew.
// A column with an unknown header may do the same, where no other is the plan.
func claimRevisions(m *mapping.Mapping) {
	step := m.First(mapping.Step)
	if step == nil || m.Uses(mapping.Order) {
		return
	}
	take := func(c *profile.Column) {
		m.Give(mapping.Plan, c)
		m.Assume("Some parts have a routing for each value of %s. These were taken for alternative plans. "+
			"If only one counts, filter by that column.", c.Label())
	}
	for _, c := range freeWhere(m, func(c *profile.Column) bool { return vocabulary.Revision.Heads(c.Header) }) {
		if restartsSteps(m, c, m.Body()) {
			take(c)
		}
	}
	if m.Uses(mapping.Plan) || !m.RepeatsWithinPart(step) {
		return
	}
	for _, c := range freeWhere(m, mayBePlan) {
		if restartsSteps(m, c, m.Sample) && endsRepeats(m, c) {
			take(c)
			return
		}
	}
}

// mayBePlan passes a column with a few short values, under a header that says nothing else.
func mayBePlan(c *profile.Column) bool {
	const mostPlans = 9
	looks := c.Looks()
	return c.Is(vocabulary.Unknown) && !vocabulary.Rank.Heads(c.Header) && c.Distinct() <= mostPlans && looks.Fractions+looks.Phrases == 0
}

// endsRepeats reports whether no step comes twice in a plan, with this column as the plan.
func endsRepeats(m *mapping.Mapping, c *profile.Column) bool {
	trial := m.Clone()
	trial.Give(mapping.Plan, c)
	return mapping.SteppingOf(m.First(mapping.Step), trial.Runs()).Distinct > 0.9
}

// revision is the rows of a part that have one value in a column.
type revision struct {
	value, firstStep string
	rows             int
}

func restartsSteps(m *mapping.Mapping, c *profile.Column, rows []table.Row) bool {
	votes := 0
	for _, revisions := range revisionsByPart(m, c, rows) {
		first := revisions[0]
		for _, r := range revisions[1:] {
			if notation.CompareSteps(r.firstStep, first.firstStep) == 0 && r.rows+first.rows > 3 {
				votes++
			} else {
				votes--
			}
		}
	}
	return votes > 0
}

func revisionsByPart(m *mapping.Mapping, c *profile.Column, rows []table.Row) map[string][]revision {
	const mostRevisions = 20
	byPart := map[string][]revision{}
	partColumn, stepColumn := m.First(mapping.Part), m.First(mapping.Step)
	for _, row := range rows {
		part, value, step := partColumn.In(row).Text, c.In(row).Text, stepColumn.In(row).Text
		revisions := byPart[part]
		at := slices.IndexFunc(revisions, func(r revision) bool { return r.value == value })
		switch {
		case part == "" || value == "" || at < 0 && len(revisions) == mostRevisions:
		case at < 0:
			byPart[part] = append(revisions, revision{value, step, 1})
		default:
			revisions[at].rows++
			if notation.CompareSteps(step, revisions[at].firstStep) < 0 {
				revisions[at].firstStep = step
			}
		}
	}
	return byPart
}
