package setting

import (
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// All lists the settings in the order of the help, the workbook and the window.
// Not translated: the keys, which are read back.
var All = []Setting{{
	Key: "Void discount", Field: func(s *solver.Settings) Value { return (*share)(&s.Rules.Scoring.VoidDiscount) },
	Flag: "void-weight", Help: "the `cost` of a void, from 0 to 1; lower gives cells that finish more parts (default 1)",
	FlagField: func(s *solver.Settings) Value { return (*complement)(&s.Rules.Scoring.VoidDiscount) },
	Label:     "Preference", Change: "Change the preference", Other: "A void costs %s",
	Options: []Option{
		{Words: "The tightest cells", Text: "0"}, {Words: "Tighter cells", Text: "0.5"},
		{Words: "More parts finished", Text: "0.75"}, {Words: "The most parts finished", Text: "0.9"},
	},
}, {
	Key: "Weight",
	Field: func(s *solver.Settings) Value {
		return oneOf(&s.Rules.Scoring.Weight, layout.ByParts, layout.ByDemand, layout.ByHours)
	},
	Flag: "weight", Help: "what a part counts for, its `weight`: parts, demand or hours (default \"parts\") {the values stay English}",
	Label: "How parts count", Change: "Change how parts count",
	Options: []Option{
		{Words: "All alike", Text: "parts"},
		{Words: "By demand", Text: "demand", Needs: (*shop.Shop).HasDemand},
		{Words: "By hours", Text: "hours", Needs: (*shop.Shop).HasTimes},
	},
	Applies: func(s *shop.Shop, settings solver.Settings) bool {
		return s.HasDemand() || s.HasTimes() || settings.Rules.Scoring.Weight != layout.ByParts
	},
}, {
	Key: "Remainder allowed", Field: func(s *solver.Settings) Value { return (*Switch)(&s.Rules.Remainder) },
	Flag: "remainder", Help: "machines and parts may stay outside the cells, as a job shop",
	Label: "Leave a remainder", Change: "Change the remainder",
}, {
	Key: "Least fit", Field: func(s *solver.Settings) Value { return (*share)(&s.Rules.MinFit) },
	Flag: "min-fit", Help: "a part joins a family only if the cell has this `share` of its machine types",
	Title: "Fit of a part", Summary: "A part joins a cell that has at least %s of its machine types",
	Limit: "at least %s of a part's machines in its cell",
	Label: "Part's machines in its cell", Change: "Change the fit of a part", Other: "At least %s",
	Options: []Option{
		{Words: "Any share", Text: "0"}, {Words: "At least half", Text: "0.5"},
		{Words: "At least 2 in 3", Text: "0.66"}, {Words: "At least 3 in 4", Text: "0.75"},
		{Words: "All of them {machines}", Text: "1"},
	},
	Applies: func(_ *shop.Shop, s solver.Settings) bool { return s.Rules.Remainder },
}, {
	Key: "Least share", Field: func(s *solver.Settings) Value { return (*share)(&s.Rules.MinShare) },
	Flag: "min-share", Help: "each family has at least this `share` of all parts' weight",
	Title: "Smallest family", Summary: "Each family has at least %s of the whole",
	Limit: "at least %s of the whole in each family",
	Label: "Smallest family", Change: "Change the smallest family", Other: "%s of the whole",
	Options: []Option{
		{Words: "One part", Text: "0"}, {Words: "1% of the whole", Text: "0.01"}, {Words: "3% of the whole", Text: "0.03"},
		{Words: "5% of the whole", Text: "0.05"}, {Words: "10% of the whole", Text: "0.1"},
	},
}, {
	Key: "Within capacity", Field: func(s *solver.Settings) Value { return (*Switch)(&s.Rules.WithinCapacity) },
	Flag: "within-capacity", Help: "make the overload least first; a cell may hold several copies of a type",
	Label: "Keep within capacity", Change: "Change the rule on capacity",
	Applies: func(s *shop.Shop, settings solver.Settings) bool {
		return s.HasCapacity() || settings.Rules.WithinCapacity
	},
}, {
	Key: "Most use", Field: func(s *solver.Settings) Value { return (*ceiling)(&s.Rules.MostUse) },
	Flag: "most-use", Help: "within capacity, fill a machine to this `share` of its hours at most, where that can be (default 1)",
	Title: "Load limit", Summary: "A machine is filled to %s of its hours at most, or as little above that as can be",
	Label: "Load limit", Change: "Change the load limit", Other: "%s of its hours",
	Options: []Option{
		{Words: "All of its hours", Text: "1"}, {Words: "90% of its hours", Text: "0.9"}, {Words: "85% of its hours", Text: "0.85"},
		{Words: "80% of its hours", Text: "0.8"}, {Words: "70% of its hours", Text: "0.7"},
	},
	Applies: func(_ *shop.Shop, s solver.Settings) bool { return s.Rules.WithinCapacity },
}, {
	Key: "Linked cells", Field: func(s *solver.Settings) Value { return (*Switch)(&s.Rules.Linked) },
	Flag: "linked", Help: "each family links all machine types of its cell, which are two or more;\nwork on a single type needs no cell",
	Title: "Linked cells", Summary: "A cell holds only machines that its parts go between. Work on a single machine type needs no cell, and is not scored",
	Limit: "linked cells",
	Label: "Only machines that parts link", Change: "Change the rule on links",
}, {
	Key: "Most cells", Field: func(s *solver.Settings) Value { return (*Count)(&s.Rules.MaxCells) },
	Flag: "max-cells", Help: "at most this `number` of cells (default no limit)",
	Label: "Most cells allowed", Change: "Change the most cells allowed", Blank: "any {no limit; in a narrow box}",
}, Cells, MinSize, MaxSize, {
	Key: "Method", Reach: Search,
	Field: func(s *solver.Settings) Value { return oneOf(&s.Method, solver.Best, solver.PMP, solver.Exact) },
	Flag:  "method", Help: "the `method`: best, pmp or exact (default \"best\") {the values stay English}",
	Label: "Method", Change: "Change the method",
	Options: []Option{{Words: "Best cells", Text: "best"}, {Words: "Best, with proof", Text: "exact"}, {Words: "Won's p-median", Text: "pmp"}},
}, {
	Key: "Objective",
	Field: func(s *solver.Settings) Value {
		return oneOf(&s.Objective, solver.Efficacy, solver.Moves, solver.LeadTime)
	},
	Flag: "objective", Help: "the `goal`: efficacy, moves or lead-time (default \"efficacy\") {the values stay English}",
}, {
	Key: "Time limit", Field: func(s *solver.Settings) Value { return duration{&s.TimeLimit} }, Reach: Nothing,
	Flag: "time-limit", Help: "return the best so far after this `time`, such as 2s (default grows with the shop)",
	FlagField: func(s *solver.Settings) Value { return positiveDuration{duration{&s.TimeLimit}} },
	Label:     "Time limit", Change: "Change the time limit", Other: "%s",
	Options: []Option{
		{Words: "Automatic", Text: "0s"}, {Words: "2 seconds", Text: "2s"}, {Words: "10 seconds", Text: "10s"},
		{Words: "1 minute", Text: "1m0s"}, {Words: "10 minutes", Text: "10m0s"},
	},
}, {
	Key: "Seed", Field: func(s *solver.Settings) Value { return (*seed)(&s.Seed) }, Reach: Nothing,
	Flag: "seed", Help: "the same `seed` gives the same layout (default 1)",
}, Simulate, Period, HandOver, Overlap, SetupSaving, Variation}

// These have places of their own in the window.
// Not translated: the keys, which are read back.
var (
	Cells = Setting{
		Key: "Number of cells", Field: func(s *solver.Settings) Value { return (*Count)(&s.Rules.Cells) },
		Flag: "cells", Help: "the `number` of cells, or auto (default \"auto\") {the value stays English}",
		FlagField: func(s *solver.Settings) Value { return countOrAuto{(*Count)(&s.Rules.Cells)} },
		Change:    "Change the number of cells", Blank: "auto {automatic; in a narrow box}",
	}
	MinSize = Setting{
		Key: "Fewest machines a cell", Field: func(s *solver.Settings) Value { return (*Count)(&s.Rules.MinSize) },
		Flag: "min-size", Help: "the fewest `machines` in a cell (default 2, or 1 in a shop too small for that)",
		Change: "Change the smallest size", Blank: "2",
	}
	MaxSize = Setting{
		Key: "Most machines a cell", Field: func(s *solver.Settings) Value { return (*Count)(&s.Rules.MaxSize) },
		Flag: "max-size", Help: "the most `machines` in a cell (default no limit)",
		Change: "Change the largest size", Blank: "any {no limit; in a narrow box}",
	}
)
