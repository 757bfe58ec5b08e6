package readings

import (
	"slices"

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
		return r.Errorf("The table has a header but no rows under it. Add a row for each operation, with its part and machine.")
	case r.Form.IsMatrix() && !r.readable():
		return r.Errorf("The table has no columns of marks, such as 1 or x. Choose another layout, or choose the columns.")
	case r.readable() && r.Vouched():
		return nil
	case r.readable() && evidence.IsFromTo(r.Mapping):
		return r.Errorf("The table looks like a from-to chart: it has the same names on both sides, and no parts. %s "+
			"If it does show those, choose its layout and columns.", wanted.String())
	case r.readable() && r.Form == mapping.Across && fractionsIn(r.With(mapping.Machine)) > 0.25:
		return r.Errorf("The table has decimal numbers under %s, which look like times and not like machines. %s "+
			"If these are their names, choose the layout.", r.labels(mapping.Machine), wanted.String())
	case !r.readable() || len(r.Body()) == 0 || r.isFarFetched() || splitAtSpaces && r.guessed(mapping.Part) && r.guessed(mapping.Machine):
		return r.Errorf("The table does not look like routings: it does not show which column is the part and which the machine. Its columns are: %s. "+
			`Type "Part" and "Machine" over those two, or choose the columns.`, r.ListColumns())
	}
	return nil
}

// isFarFetched spares a table whose headers name the part and the machine, or of which the planner has named either.
func (r Reading) isFarFetched() bool {
	// Two values under no machine's header, and a row for each part, only sort the parts into two heaps.
	const heaps = 2
	onlySorts := !r.Form.IsMatrix() && r.guessed(mapping.Machine) && len(r.With(mapping.Machine)) == 1 &&
		r.First(mapping.Machine).Distinct() <= heaps && r.First(mapping.Machine).Looks().Lists == 0 && r.First(mapping.Part).Unique()
	return (r.farFetched || onlySorts) && !r.Verdict.Headed() && !slices.ContainsFunc(keyRoles, r.isTold)
}

// fractionsIn is the share of decimal numbers among the values of some columns.
func fractionsIn(columns []*profile.Column) float64 {
	values := func(c *profile.Column) float64 { return float64(len(c.Values)) }
	fractions := lists.Sum(columns, func(c *profile.Column) float64 { return c.Looks().Fractions * values(c) })
	return fractions / max(lists.Sum(columns, values), 1)
}
