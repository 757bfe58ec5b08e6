package readings

import (
	"cmp"
	"slices"

	"cellwright/io/internal/evidence"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/roles"
)

const (
	// mostCandidates is how many columns are tried as the part, and as the machine.
	mostCandidates = 10
	// mostForValues is about the most points that values earn. A pair whose headers lag by more cannot win.
	mostForValues = 8
	// unreadable is the verdict on a table in which no part and machine can be found.
	unreadable = -100
)

// propose lists the ways to read a table under one header. There is always one, though it may lack its part or machine.
func propose(start *mapping.Mapping) []Reading {
	var proposed []Reading
	if start.Form.IsMatrix() || start.Form == mapping.AnyForm {
		if m := asMatrix(start); m != nil {
			proposed = append(proposed, Reading{Mapping: m, Verdict: evidence.Judge(m)})
		}
	}
	if !start.Form.IsMatrix() && (!start.Uses(mapping.Marks) || start.Form != mapping.AnyForm) {
		proposed = proposePairs(start, proposed)
	}
	if len(proposed) == 0 {
		start.Form = cmp.Or(start.Form, mapping.Operations)
		return []Reading{{Mapping: start, Verdict: evidence.Verdict{Context: unreadable}}}
	}
	return proposed
}

// source is where the machines may stand: in one column, or in several with a form of their own.
type source struct {
	columns []*profile.Column
	form    mapping.Form
}

// pair is a part with its machines, and the most that their headers can earn.
type pair struct {
	part *profile.Column
	source
	headers float64
}

// proposePairs tries the pairs with the best headers first. It skips those that cannot win,
// unless they differ from the leader in one role only: those show whether its columns are in doubt.
func proposePairs(start *mapping.Mapping, proposed []Reading) []Reading {
	leader := Reading{Mapping: start, Verdict: evidence.Verdict{Context: unreadable}}
	if len(proposed) > 0 {
		leader = proposed[0]
	}
	for _, p := range pairsIn(start) {
		isNeighbour := !leader.Form.IsMatrix() && (p.part == leader.First(mapping.Part) || p.columns[0] == leader.First(mapping.Machine))
		if !isNeighbour && p.headers+mostForValues < leader.Verdict.Total() {
			continue
		}
		m := start.Clone()
		m.Form = cmp.Or(m.Form, p.form)
		m.Give(mapping.Part, p.part)
		m.Give(mapping.Machine, p.columns...)
		roles.Complete(m)
		if m.Form == mapping.Routes && len(p.columns) > 1 && !start.Uses(mapping.Machine) {
			m.Assume("Each column of routes was taken for an alternative plan.")
		}
		reading := Reading{Mapping: m, Verdict: evidence.Judge(m)}
		proposed = append(proposed, reading)
		if reading.Verdict.Total() > leader.Verdict.Total() {
			leader = reading
		}
	}
	return proposed
}

func pairsIn(m *mapping.Mapping) []pair {
	var pairs []pair
	sources := machineSources(m)
	for _, part := range candidates(m, mapping.Part, evidence.PartHeader) {
		for _, s := range sources {
			if s.columns[0] == part || slices.Contains(s.columns, part) {
				continue
			}
			headers := evidence.MachineHeader(m.Table, s.columns[0])
			if len(s.columns) > 1 {
				headers = max(headers, 2*evidence.Plain)
			}
			pairs = append(pairs, pair{part, s, headers + evidence.PartHeader(m.Table, part)})
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(b.headers, a.headers) })
	return pairs
}

// candidates lists the columns worth trying in a role: the planner's, or else those with the best headers, names before numbers.
func candidates(m *mapping.Mapping, role mapping.Role, header func(*profile.Table, *profile.Column) float64) []*profile.Column {
	const mostLookedAt = 60
	if m.Uses(role) {
		return m.With(role)[:1]
	}
	columns := m.Where(func(c *profile.Column) bool {
		return m.Free(c) && (c.Telling() || !c.Empty() && c.Place < mostLookedAt)
	})
	promise := map[*profile.Column]float64{}
	for _, c := range columns {
		looks := c.Looks()
		promise[c] = header(m.Table, c) - looks.Numbers - 4*(looks.Dates+looks.Fractions)
		if c.Distinct() < 2 {
			promise[c] -= 2
		}
	}
	headed := slices.DeleteFunc(slices.Clone(columns), func(c *profile.Column) bool { return header(m.Table, c) < evidence.Plain })
	slices.SortStableFunc(headed, func(a, b *profile.Column) int { return cmp.Compare(header(m.Table, b), header(m.Table, a)) })
	columns = slices.DeleteFunc(columns, func(c *profile.Column) bool {
		surer := headed[:max(0, slices.Index(headed, c))]
		return slices.ContainsFunc(surer, func(other *profile.Column) bool { return restates(c, other, role) })
	})
	slices.SortStableFunc(columns, func(a, b *profile.Column) int { return cmp.Compare(promise[b], promise[a]) })
	return columns[:min(len(columns), mostCandidates)]
}

// restates reports whether a column says what another does in other words: a name beside a code, or a machine beside its group.
// The values cannot choose between those, so the surer header does.
func restates(c, other *profile.Column, role mapping.Role) bool {
	if len(other.Values) < len(c.Values) || other.Looks().Dates > 0 {
		return false
	}
	follows, leads := !c.VariesWithin(other), !other.VariesWithin(c)
	isLevel := role == mapping.Machine && c.Sense == other.Sense && other.Distinct() > 1 && !other.Unique() && !c.Unique()
	return follows && leads || isLevel && (follows || leads)
}
