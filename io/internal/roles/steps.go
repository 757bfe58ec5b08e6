package roles

import (
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// holdsSteps passes over the keys of a database's rows, and over a figure with a word such as "operation" in its header.
func holdsSteps(c *profile.Column) bool {
	isKey := len(c.Values) > mostStepNumbers && c.Unique()
	return c.Looks().Steps > 0.8 && !isKey && (c.Match != vocabulary.ByWord || c.Looks().Fractions < 0.1)
}

// claimHeadedStep passes over SAP's "Sequence", which is mostly 0 throughout, and over row numbers, if another column has steps.
func claimHeadedStep(m *mapping.Mapping) {
	isZero := func(cell table.Cell) bool { return notation.StepValue(cell.Text) == 0 }
	orders := func(c *profile.Column) bool {
		return holdsSteps(c) && m.VariesWithinPart(c) && c.Share(isZero) <= 0.5 && !c.CountsRows()
	}
	// "Operation code" may name what is done, in whatever order, while another column counts the steps.
	counts := func(c *profile.Column) bool {
		return orders(c) && mapping.SteppingOf(c, m.Runs()).StartsAlike > mostRuns
	}
	if len(freeWhere(m, func(c *profile.Column) bool { return c.Is(vocabulary.Step, vocabulary.Operation) })) > 1 {
		claim(m, mapping.Step, counts, vocabulary.Step, vocabulary.Operation)
	}
	claim(m, mapping.Step, orders, vocabulary.Step, vocabulary.Operation)
	claim(m, mapping.Step, holdsSteps, vocabulary.Step, vocabulary.Operation)
	// "Operation sequence" or "Routing" is a whole route in some files, and the step number in others.
	claim(m, mapping.Step, func(c *profile.Column) bool {
		return holdsSteps(c) && (vocabulary.Step.In(c.Header) || splitsEveryOperation(m, c))
	}, vocabulary.Route)
	// Where routings stand for the parts, a "Route no." that counts on within each is the step.
	claim(m, mapping.Step, func(c *profile.Column) bool {
		return m.First(mapping.Part).Is(vocabulary.Plan) && counts(c) && !m.RepeatsWithinPart(c)
	}, vocabulary.Plan)
}

// splitsEveryOperation reports whether, with the column as the plan, no plan would have a second machine.
func splitsEveryOperation(m *mapping.Mapping, c *profile.Column) bool {
	machines := m.With(mapping.Machine)
	if len(machines) != 1 || !machines[0].Is(vocabulary.Machine) || m.Uses(mapping.Step) {
		return false
	}
	inTens := c.Mostly(func(cell table.Cell) bool { return notation.IsNumeric(cell) && strings.HasSuffix(cell.Text, "0") })
	isOneWord := func(cell table.Cell) bool { return !strings.ContainsAny(cell.Text, " -/") }
	return !m.RepeatsWithinPart(c) && machines[0].Looks().Lists == 0 && (inTens || machines[0].Share(isOneWord) > 0.5)
}

// mostRuns is the share of routes in which a column must behave like steps. Some routes lose their first step over the years.
const mostRuns = 0.7

// mostStepNumbers tells the few numbers that all routes share from the codes of parts.
const mostStepNumbers = 100

// claimUnheadedStep finds step numbers by their values: in each part they start from the same number, and do not repeat.
func claimUnheadedStep(m *mapping.Mapping) {
	if m.Uses(mapping.Step) || m.Uses(mapping.Order) {
		return
	}
	candidates := freeWhere(m, func(c *profile.Column) bool {
		isOpen := c.Is(vocabulary.Unknown, vocabulary.Number) && !isMeasure(m, c) && c.Filled() >= m.First(mapping.Machine).Filled()
		return isOpen && holdsSteps(c) && c.Distinct() <= mostStepNumbers && c.Looks().Fractions == 0 && !c.CountsRows()
	})
	if len(candidates) == 0 {
		return
	}
	var best *mapping.Mapping
	runs, bestFit := m.Runs(), 0.0
	for _, c := range candidates {
		if mapping.SteppingOf(c, runs).StartsAlike < mostRuns {
			continue
		}
		trial := m.Clone()
		trial.Give(mapping.Step, c)
		claimRevisions(trial)
		plans := trial.Runs()
		s := mapping.SteppingOf(c, plans)
		// Numbered plans look like steps too, but a part has fewer plans than steps.
		fit := s.StartsAlike + s.Distinct + s.Rising + 0.5*float64(len(runs))/float64(len(plans))
		if max(s.Distinct, s.Rising) > 0.9 && fit > bestFit {
			best, bestFit = trial, fit
		}
	}
	if best != nil {
		*m = *best
		m.Assume("No column is headed as the step number, so %s was taken for it. Choose the column if that is wrong.",
			m.First(mapping.Step).Label())
	}
}
