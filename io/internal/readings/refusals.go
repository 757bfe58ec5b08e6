package readings

import (
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
)

func (r Reading) readable() bool {
	if r.Form.IsMatrix() {
		return r.Uses(mapping.Marks)
	}
	return r.Uses(mapping.Part) && r.Uses(mapping.Machine)
}

// Refusal says why the table does not look like routings, or is nil. What the planner has chosen is not questioned.
// Text that was split at spaces may be prose, and needs a header.
func (r Reading) Refusal(splitAtSpaces bool) error {
	const wanted = phrase.Text("Cellwright needs routings: the machines that each part visits.")
	switch {
	case len(r.Body()) == 0 && (!splitAtSpaces || r.hasPlainHeader()):
		return phrase.Errorf("%s has a header but no rows under it. Add a row for each operation, with its part and machine.", r.Title())
	case r.Form.IsMatrix() && !r.readable():
		return phrase.Errorf("%s has no columns of marks, such as 1 or x. Choose another layout, or choose the columns.", r.Title())
	case r.readable() && r.Vouched():
		return nil
	case r.readable() && evidence.IsFromTo(r.Mapping):
		return phrase.Errorf("%s looks like a from-to chart: it has the same names on both sides, and no parts. %s "+
			"If it does show those, choose its layout and columns.", r.Title(), wanted.String())
	case r.Form.IsMatrix() && !r.isFarFetchedMatrix():
		return nil
	case r.readable() && r.Form == mapping.Across && fractionsIn(r.With(mapping.Machine)) > 0.25:
		return phrase.Errorf("%s has decimal numbers under %s, which look like times and not like machines. %s "+
			"If these are their names, choose the layout.", r.Title(), r.labels(mapping.Machine), wanted.String())
	case !r.readable() || r.Form.IsMatrix() || r.isFarFetched() || splitAtSpaces && r.guessed(mapping.Part) && r.guessed(mapping.Machine):
		return phrase.Errorf("%s does not look like routings: it does not show which column is the part and which the machine. It has %s. "+
			`Head them "Part" and "Machine", or choose the columns.`, r.Title(), r.ListColumns())
	}
	return nil
}

// isFarFetched passes a guess that the values do not bear out, or that goes against a header on weak grounds.
func (r Reading) isFarFetched() bool {
	const convincing = 4
	const fewestRows, likely = 20, 2
	canTell := len(r.Sample) > fewestRows || r.First(mapping.Machine).Looks().Phrases > 0.5 && r.First(mapping.Part).Looks().Phrases > 0.5
	if r.guessed(mapping.Part) && r.guessed(mapping.Machine) && canTell && r.Verdict.Values < likely {
		return true
	}
	for _, role := range keyRoles {
		if !r.guessed(role) {
			continue
		}
		isContrary := r.header(role) <= evidence.Contrary && r.Verdict.Values < convincing
		isUnfounded := r.header(role) <= 0 && r.Verdict.Values < 0 && r.Verdict.Flaw != ""
		if isContrary || isUnfounded && len(r.Sample) > 3 {
			return true
		}
	}
	return false
}

// isFarFetchedMatrix passes a table of figures that no header speaks for, and that has text or a header among its marks.
func (r Reading) isFarFetchedMatrix() bool {
	hasFigures := mapping.MarksIn(r.Table, r.With(mapping.Marks)) >= mapping.FiguresWithGaps
	return hasFigures && r.Verdict.PartHeader < evidence.Plain && (r.Verdict.Flaw != "" || r.Verdict.Context <= evidence.Contrary)
}

// fractionsIn is the share of decimal numbers among the values of some columns.
func fractionsIn(columns []*profile.Column) float64 {
	values := func(c *profile.Column) float64 { return float64(len(c.Values)) }
	fractions := lists.Sum(columns, func(c *profile.Column) float64 { return c.Looks().Fractions * values(c) })
	return fractions / max(lists.Sum(columns, values), 1)
}
