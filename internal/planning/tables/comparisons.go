package tables

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// Comparison is a layout with the figures by which it is held against others.
type Comparison struct {
	layout.Scenario
	// Today and Kept tell today's layout and a named one from the current one.
	Today, Kept bool
	Score       layout.Score
	// Merit is counted under the current rules, whichever rules the layout was made with.
	Merit layout.Merit
	Moves float64
	// Relocations is set where the shop says where its machines stand today.
	Relocations []study.Relocation
	// Floor may be set by the caller. Today's layout takes that of the current one, which knows today's travel.
	Floor *floorplan.Summary
	// LeadTime is set by AddLeadTimes.
	LeadTime *leadtime.Side
}

// Compare lists today's layout if the shop has one, then the current layout and the scenarios.
func Compare(s *shop.Shop, current layout.Layout, scenarios []layout.Scenario, rules layout.Rules) []Comparison {
	if !study.HasToday(s) {
		return compare(s, rules, nil, current, scenarios)
	}
	return compare(s, rules, new(study.Today(s)), current, scenarios)
}

// BeforeAndAfter is today's layout, with departments or without, and the current one.
func BeforeAndAfter(s *shop.Shop, current layout.Layout, rules layout.Rules) []Comparison {
	return compare(s, rules, new(study.Today(s)), current, nil)
}

func compare(s *shop.Shop, rules layout.Rules, today *layout.Layout, current layout.Layout, kept []layout.Scenario) []Comparison {
	var all []Comparison
	if today != nil {
		all = append(all, Comparison{Scenario: layout.Scenario{Name: phrase.Say("Today"), Layout: *today}, Today: true})
	}
	all = append(all, Comparison{Scenario: layout.Scenario{Name: phrase.Say("Current layout"), Layout: current}})
	for _, scenario := range kept {
		all = append(all, Comparison{Scenario: scenario, Kept: true})
	}
	for at := range all {
		c := &all[at]
		c.Score, c.Merit, c.Moves = layout.Evaluate(s, c.Layout).Score, layout.Assess(s, c.Layout, rules), layout.Flow(s, c.Layout).Moves
		if c.Today {
			// Departments are no cells: any machine of a type takes its work, as in the simulation of today.
			pooled := layout.Assess(s, study.JobShop(s), rules)
			c.Merit.Overload, c.Merit.Overuse = pooled.Overload, pooled.Overuse
		}
		if study.HasToday(s) {
			c.Relocations = study.Relocations(s, c.Layout, rules.OnTypes(s).Pins)
		}
	}
	return all
}

// Scenarios sets layouts side by side.
func Scenarios(s *shop.Shop, rules layout.Rules, rows []Comparison) Table[Comparison] {
	hasToday, weight := study.HasToday(s), study.FinishedText(s, rules)
	return table(rows,
		layoutName().headed("Scenario").leading(),
		figures("Cells", whole, func(c Comparison) int { return len(c.Layout.Cells) }).leading(),
		leadTime(rows).only(Tab|Page).leading(),
		travel(rows).only(Tab).leading(),
		floorFaults(rows).only(Tab).leading(),
		figures("Efficacy", share, func(c Comparison) float64 { return c.Score.Efficacy() }).headed("Grouping efficacy").
			explained("Grouping efficacy", phrase.Say("100%% means that each part uses every machine of its cell, and no other")).leading(),
		figures("Exceptions", whole, func(c Comparison) int { return c.Score.Exceptions }).
			explained("Exceptional elements", phrase.Say("Operations for which a part must leave its cell")),
		figures("Voids", whole, func(c Comparison) int { return c.Score.Voids }).
			explained("Voids", phrase.Say("Machines in a part's cell that the part does not use")),
		figures("Operations", whole, func(c Comparison) int { return c.Score.Operations }).
			explained("Operations", phrase.Say("Pairs of a part and a machine that its plan visits")).only(Summary),
		figures("Moves", whole, func(c Comparison) float64 { return c.Moves }).
			explained("Moves between cells", study.MovesMeaning(s)).filledWhen(s.Ordered).leading(),
		figures("To move", whole, func(c Comparison) int { return len(c.Relocations) }).headed("Machines to move").
			explained("", phrase.Say("Machines that leave their department")).filledWhen(hasToday).leading(),
		figures("Done", share, func(c Comparison) float64 { return c.Merit.DoneInCell }).headed("Done in cell").
			explained("Done in cell", phrase.Say("Share of the operations that are done in their part's own cell, counted by %s", weight)).
			leading(),
		figures("Finished", share, func(c Comparison) float64 { return c.Merit.FinishedInCell }).headed("Finished in cell").
			explained("Finished in cell", phrase.Say("Share of %s made from start to end in one cell, but for shared services", weight)).
			leading(),
		figures("Score", share, func(c Comparison) float64 { return c.Merit.Score }).
			explained("Score", phrase.Say("Grouping efficacy counted by %s, with a void costing %g of an exception",
				weight, rules.Scoring.VoidWeight())).
			when(!rules.ScoresEfficacy()).leading(),
		figures("Overload", hours, func(c Comparison) float64 { return c.Merit.Overload }).headed("Overload (hours)").
			explained("Overload", phrase.Say("Hours of work beyond the machines' capacity")).
			alerting(func(c Comparison) bool { return c.Merit.Overload > 0 }).when(rules.WithinCapacity).leading(),
		figures("No cell", share, func(c Comparison) float64 { return layout.NeedsNoCell(s, c.Layout) }).headed("Needs no cell").
			explained("Needs no cell", phrase.Say("Share of the pieces that stay on one type of machine, and count in no other share")).
			when(rules.Linked).only(Sheet|Summary),
		leadTime(rows).only(Sheet|Summary),
	)
}

// Travel sets the floors of those layouts side by side that have one.
func Travel(compared []Comparison) Table[Comparison] {
	rows := lists.Filter(compared, func(c Comparison) bool { return !c.Today && c.Floor != nil })
	knowsToday := func(c Comparison) bool { return c.Floor.Today.Complete }
	return table(rows,
		layoutName(), travel(rows), floorFaults(rows),
		figures("Saved", share, func(c Comparison) float64 { return c.Floor.Saved() }).where(knowsToday),
		figures("Machines to move", whole, func(c Comparison) int { return len(c.Floor.ToMove) }).where(knowsToday),
	)
}

func layoutName() Column[Comparison] {
	return names("Layout", 18, func(c Comparison) string { return c.Name })
}

func travel(rows []Comparison) Column[Comparison] {
	first := slices.IndexFunc(rows, func(c Comparison) bool { return c.Floor != nil })
	distance := Kind{func(length float64) string { return floorplan.Distance(length, rows[first].Floor.Plan.Unit) }, whole.Format}
	length := func(c Comparison) float64 {
		if c.Today {
			return c.Floor.TravelToday
		}
		return c.Floor.Travel
	}
	known := func(c Comparison) bool { return c.Floor != nil && length(c) > 0 }
	return figures("Travel", distance, length).where(known).when(first >= 0)
}

func floorFaults(rows []Comparison) Column[Comparison] {
	planned := func(c Comparison) bool { return c.Floor != nil && !c.Today }
	faulty := func(c Comparison) bool { return planned(c) && len(c.Floor.Faults) > 0 }
	return figures("Floor faults", whole, func(c Comparison) int { return len(c.Floor.Faults) }).
		where(planned).when(slices.ContainsFunc(rows, faulty))
}

// Relocation is a machine that one of the compared layouts moves.
type Relocation struct {
	study.Relocation
	in *Comparison
}

// Relocations lists the machines that would leave their department.
func Relocations(compared ...Comparison) Table[Relocation] {
	var rows []Relocation
	for _, c := range compared {
		for _, move := range c.Relocations {
			rows = append(rows, Relocation{move, &c})
		}
	}
	to := names("To", 24, func(r Relocation) string { return r.in.Layout.Cells[r.To].Name })
	to.Cell = func(r Relocation) int { return r.To }
	return table(rows,
		names("Scenario", 18, func(r Relocation) string { return r.in.Name }).only(Sheet),
		names("Machine", 32, func(r Relocation) string { return r.Name }),
		names("From", 24, Relocation.Origin),
		to,
	)
}
