package readings

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/roles"
	"cellwright/io/internal/vocabulary"
)

const (
	// mostCandidates is how many columns are tried as the part, and as the machine.
	mostCandidates = 8
	// mostPairs is how many pairs of them are tried, besides those that differ from the leader in one role.
	mostPairs = 20
	// mostForRoutes is about the most that routes add to a score. A pair whose columns lag by more cannot win.
	mostForRoutes = 7
	// unreadable is the score of a table in which no part and machine can be found.
	unreadable = -100
)

// propose lists the ways to read a table under one header. There is always one, though it may lack its part or machine.
// It starts from a reading that has only what the planner chose.
func propose(start Reading) []Reading {
	var proposed []Reading
	if start.Form.IsMatrix() || start.Form == mapping.AnyForm {
		proposed = asMatrices(start)
	}
	if !start.Form.IsMatrix() && (!start.Uses(mapping.Marks) || start.Form != mapping.AnyForm) {
		proposed = append(proposed, proposePairs(start)...)
	}
	if len(proposed) == 0 {
		start.Form, start.Verdict.Score = cmp.Or(start.Form, mapping.Operations), unreadable
		return []Reading{start}
	}
	return proposed
}

// weighed is a reading of the same table by a complete mapping.
func (r Reading) weighed(m *mapping.Mapping) Reading {
	r.Mapping, r.Verdict = m, r.judge.Weigh(m)
	return r
}

// source is where the machines may stand: in one column, or in several with a form of their own.
type source struct {
	columns []*profile.Column
	form    mapping.Form
}

// pair is a part with its machines, and what their columns bring by themselves.
type pair struct {
	part *profile.Column
	source
	promise float64
}

func (p pair) mayBeWorkers() bool { return vocabulary.MachineOrWorker.In(p.columns[0].Header) }

// proposePairs tries the most promising pairs first. It skips those that cannot win,
// but for those that differ from the leader in one column that is headed for its role: the planner hears why that lost.
func proposePairs(start Reading) []Reading {
	var proposed []Reading
	var leader pair
	leadingScore := float64(unreadable)
	pairs := pairsIn(start)
	for at, p := range pairs {
		mayWin := p.promise+mostForRoutes > pairs[0].promise
		isOtherPart := slices.Equal(p.columns, leader.columns) && (mayWin || p.part.Is(vocabulary.Part))
		isOtherMachine := p.part == leader.part && (mayWin || p.columns[0].Is(vocabulary.Machine) || leader.mayBeWorkers())
		if !isOtherPart && !isOtherMachine && (!mayWin || at >= mostPairs) {
			continue
		}
		reading := start.weighed(start.completed(p))
		proposed = append(proposed, reading)
		if reading.Verdict.Score > leadingScore {
			leader, leadingScore = p, reading.Verdict.Score
		}
	}
	return proposed
}

func (r Reading) completed(p pair) *mapping.Mapping {
	m := r.Clone()
	m.Form = cmp.Or(m.Form, p.form)
	m.Give(mapping.Part, p.part)
	m.Give(mapping.Machine, p.columns...)
	if !r.noOrders {
		giveOrder(m, r.judge)
	}
	roles.Complete(m)
	if m.Form == mapping.Routes && len(p.columns) > 1 && !r.Uses(mapping.Machine) {
		m.Assume("Each column of routes was taken for an alternative plan.")
	}
	return m
}

func pairsIn(start Reading) []pair {
	var pairs []pair
	sources := machineSources(start)
	alone := func(s source) float64 { return start.judge.Promise(s.columns[0], mapping.Machine) }
	mostAlone := lists.Max(sources, alone)
	for _, part := range start.candidates(mapping.Part) {
		for _, s := range sources {
			promise := alone(s)
			if len(s.columns) > 1 { // only the whole reading shows what a series is worth
				promise = mostAlone
			}
			if !slices.Contains(s.columns, part) {
				pairs = append(pairs, pair{part, s, promise + start.judge.Promise(part, mapping.Part)})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(b.promise, a.promise) })
	return pairs
}

// candidates lists the columns worth trying in a role: the planner's, or else the most promising of those that are free.
func (r Reading) candidates(role mapping.Role) []*profile.Column {
	if r.Uses(role) {
		return r.With(role)[:1]
	}
	return r.promising(role, func(c *profile.Column) bool { return r.Free(c) && mayHoldNames(c) })
}

// mayHoldNames rules out dates, times, quantities and people. Under a plain header they are weighed, so that the planner hears why.
func mayHoldNames(c *profile.Column) bool {
	return c.Says(vocabulary.Part, vocabulary.Machine, vocabulary.Machines, vocabulary.Route) || c.Content() == profile.Names
}

// promising lists the likeliest for a role among the columns that pass a test.
func (r Reading) promising(role mapping.Role, passes func(*profile.Column) bool) []*profile.Column {
	columns := r.Where(func(c *profile.Column) bool { return isWorthALook(c) && passes(c) })
	return mostPromising(columns, func(c *profile.Column) float64 { return r.judge.Promise(c, role) })
}

func isWorthALook(c *profile.Column) bool {
	return c.Telling() || !c.Empty() && c.Place < evidence.MostColumns
}

func mostPromising(columns []*profile.Column, promise func(*profile.Column) float64) []*profile.Column {
	slices.SortStableFunc(columns, func(a, b *profile.Column) int { return cmp.Compare(promise(b), promise(a)) })
	return columns[:min(len(columns), mostCandidates)]
}
