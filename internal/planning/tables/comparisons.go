package tables

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/naming"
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
	hasToday := study.HasToday(s)
	noted := func(meaning string) string {
		if note := study.FinishedNote(s, rules); note != "" {
			return meaning + " " + note
		}
		return meaning
	}
	weighed := func(meaning string) string { return meaning + " " + study.SharesText(s, rules) }
	return table(rows,
		layoutName().headed("Scenario").
			keyed("scenario").leading(),
		figures("Cells", whole, func(c Comparison) int { return len(c.Layout.Cells) }).keyed("cells").leading(),
		leadTime(rows).only(Tab|Page).leading(),
		travel(rows).only(Tab).leading(),
		floorFaults(rows).only(Tab).leading(),
		figures("Efficacy", share, func(c Comparison) float64 { return c.Score.Efficacy() }).headed("Grouping efficacy").
			keyed("grouping_efficacy").
			summarised("grouping_efficacy", "Grouping efficacy").
			explained(phrase.Say("100%% means that each part uses every machine of its cell, and no other")).leading(),
		figures("Exceptions", whole, func(c Comparison) int { return c.Score.Exceptions }).keyed("exceptions").
			summarised("exceptional_elements", "Exceptional elements").
			explained(phrase.Say("Operations for which a part must leave its cell")),
		figures("Voids", whole, func(c Comparison) int { return c.Score.Voids }).keyed("voids").
			summarised("voids", "Voids").
			explained(phrase.Say("Machines in a part's cell that the part does not use")),
		figures("Operations", whole, func(c Comparison) int { return c.Score.Operations }).
			summarised("operations", "Operations").
			explained(phrase.Say("Pairs of a part and a machine that its plan visits")).only(Summary),
		figures("Moves", whole, func(c Comparison) float64 { return c.Moves }).keyed("moves").
			summarised("moves_between_cells", "Moves between cells").
			explained(study.MovesMeaning(s)).filledWhen(s.Ordered).leading(),
		figures("To move", whole, func(c Comparison) int { return len(c.Relocations) }).headed("Machines to move").
			keyed("machines_to_move").
			explained(phrase.Say("Machines that leave their department")).filledWhen(hasToday).leading(),
		figures("Done {share of operations in their own cell}", share, func(c Comparison) float64 { return c.Merit.DoneInCell }).headed("Done in cell").
			keyed("done_in_cell").
			summarised("done_in_cell", "Done in cell").
			explained(weighed(phrase.Say("Share of the operations that are done in their part's own cell."))).
			leading(),
		figures("Finished {share made wholly in the cell}", share, func(c Comparison) float64 { return c.Merit.FinishedInCell }).headed("Finished in cell").
			keyed("finished_in_cell").
			summarised("finished_in_cell", "Finished in cell").
			explained(noted(study.ByWeight(s, rules,
				"Share of the parts that are made from start to end in one cell, but for shared services.",
				"Share of the demand that is made from start to end in one cell, but for shared services.",
				"Share of the hours for parts that are made from start to end in one cell, but for shared services.").String())).
			leading(),
		figures("Score", share, func(c Comparison) float64 { return c.Merit.Score }).keyed("score").
			summarised("score", "Score").
			explained(weighed(phrase.Say("Like grouping efficacy, but a void counts %s times as much as an exception.",
				phrase.Length(rules.Scoring.VoidWeight())))).
			when(!rules.ScoresEfficacy()).leading(),
		figures("Overload", hours, func(c Comparison) float64 { return c.Merit.Overload }).headed("Overload (hours)").
			keyed("overload_(hours)").
			summarised("overload", "Overload").
			explained(phrase.Say("Hours of work beyond the machines' capacity")).
			alerting(func(c Comparison) bool { return c.Merit.Overload > 0 }).when(rules.WithinCapacity).leading(),
		figures("Needs no cell", share, func(c Comparison) float64 { return layout.NeedsNoCell(s, c.Layout) }).keyed("needs_no_cell").
			summarised("needs_no_cell", "Needs no cell").
			explained(phrase.Say("Share of the pieces that stay on one type of machine, and count in no other share")).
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
		figures("Saved {share of travel}", share, func(c Comparison) float64 { return c.Floor.Saved() }).where(knowsToday),
		figures("Machines to move", whole, func(c Comparison) int { return len(c.Floor.ToMove) }).where(knowsToday),
	)
}

func layoutName() Column[Comparison] {
	return names("Layout", 18, func(c Comparison) string { return c.Name }).withRowKeys(Comparison.key)
}

func (c Comparison) key() string {
	switch {
	case c.Today:
		return "today"
	case c.Kept:
		return naming.Scenarios.Key(c.Name)
	}
	return "current_layout"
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
	return figures("Travel {distance that loads are carried}", distance, length).where(known).when(first >= 0)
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
	to := names("To", 24, func(r Relocation) string { return r.in.Layout.Cells[r.To].Name }).keyed("to")
	to.Cell = func(r Relocation) int { return r.To }
	to.RowKey = func(r Relocation) string { return PlaceKey(r.in.Layout, r.To) }
	return table(rows,
		names("Scenario", 18, func(r Relocation) string { return r.in.Name }).keyed("scenario").
			withRowKeys(func(r Relocation) string { return r.in.key() }).only(Sheet),
		names("Machine", 32, func(r Relocation) string { return r.Name }).keyed("machine"),
		names("From", 24, Relocation.Origin).keyed("from"),
		to,
	)
}
