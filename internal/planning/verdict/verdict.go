// Package verdict tells a planner, in a sentence or two, what a layout amounts to, and why something is in its remainder.
package verdict

import (
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Finding is the gist of a verdict.
type Finding int

const (
	// Cells means two or more cells that are worth building.
	Cells Finding = iota
	// OneLine means that nearly all parts take the same way through the shop.
	OneLine
	// OneCell means a single cell that is worth building.
	OneCell
	// NoCells means that there are none, or that they achieve too little.
	NoCells
)

// Verdict is what a layout amounts to.
type Verdict struct {
	Finding Finding
	Text    string
}

// Cells that do less than half of the work and finish less than a quarter of the parts leave the traffic as it was.
const leastDone, leastFinished = 0.5, 0.25

// Of judges a formed layout, with the parts weighed as the rules say.
func Of(s *shop.Shop, l layout.Layout, rules layout.Rules) Verdict {
	figures := layout.Evaluate(s, l)
	tallies := rules.Weigh(s, l, figures)
	merit, weight := tallies.Merit(rules.Scoring), study.WeightText(s, rules)
	done, finished := phrase.WholePercent(merit.DoneInCell), phrase.WholePercent(merit.FinishedInCell)
	cells := len(l.Cells)
	if line := lineOf(s, l, rules.Scoring); line > 0 {
		text := phrase.Say("This shop is one line: the same %d machines, in the same order, work on nearly all of %s.", line, weight)
		if cells > 1 {
			return Verdict{OneLine, text + " " + phrase.Say("Cutting it into cells gains nothing.")}
		}
		return Verdict{OneLine, text + " " + phrase.Say("Set them in a row; there are no further cells to find.")}
	}
	if cells == 0 {
		return Verdict{NoCells, phrase.Say("There are no cells worth building within these rules: " +
			"no group of machines keeps enough work to itself. The shop stays a job shop.")}
	}
	if merit.DoneInCell < leastDone && merit.FinishedInCell < leastFinished {
		text := phrase.Plural(cells, "# cell does only %s of the work at home, and finishes %s of %s.",
			"# cells do only %s of the work at home, and finish %s of %s.", done, finished, weight)
		return Verdict{NoCells, text + " " + phrase.Say("That is hardly worth building: most of the shop would go on as a job shop.")}
	}
	v := Verdict{Cells, phrase.Plural(cells, "# cell finishes %s of %s without help, and %s of all work is done in the part's own cell.",
		"# cells finish %s of %s without help, and %s of all work is done in the part's own cell.", finished, weight, done)}
	if cells == 1 {
		v.Finding = OneCell
	}
	if l.Remainder {
		share := phrase.WholePercent(tallies.Share(tallies.Remainder))
		v.Text += " " + jobShopText(s, l, figures, share, weight)
	}
	if copies := notYetInCells(s, l); l.Remainder && copies > 0 {
		v.Text += " " + phrase.Plural(copies,
			"# further machine is not yet in a cell: without times and capacities, it is unknown whether the work needs it.",
			"# further machines are not yet in a cell: without times and capacities, it is unknown whether the work needs them.")
	}
	return v
}

// jobShopText words what stays outside the cells. Parts that need only shared services are not counted.
func jobShopText(s *shop.Shop, l layout.Layout, figures layout.Figures, share, weight string) string {
	machines := lists.Sum(layout.UnplacedMachines(s, l), func(unplaced layout.Unplaced) int { return unplaced.Remainder })
	parts := lists.Count(l.RemainderParts(s), func(part int) bool { return figures.Parts[part].Operations > 0 })
	switch {
	case machines > 0 && parts > 0:
		return phrase.Say("%s and %s (%s of %s) stay a job shop.", phrase.Count(machines, "machine"), phrase.Count(parts, "part"), share, weight)
	case machines > 0:
		return phrase.Plural(machines, "# machine stays outside the cells, as a job shop.", "# machines stay outside the cells, as a job shop.")
	case parts > 0:
		return phrase.Plural(parts, "# part (%s of %s) joins no family, and borrows the cells' machines.",
			"# parts (%s of %s) join no family, and borrow the cells' machines.", share, weight)
	}
	return phrase.Say("Nothing stays a job shop.")
}

// notYetInCells counts the copies that would be spare only because nobody has said how much a machine can do.
func notYetInCells(s *shop.Shop, l layout.Layout) int {
	unknown := lists.Filter(layout.UnplacedMachines(s, l), func(unplaced layout.Unplaced) bool { return needIsUnknown(s, unplaced) })
	return lists.Sum(unknown, func(unplaced layout.Unplaced) int { return unplaced.Spare })
}

// needIsUnknown reports a type that is in use, and whose hours of work or of capacity are not given.
func needIsUnknown(s *shop.Shop, unplaced layout.Unplaced) bool {
	return unplaced.Spare < s.Machines[unplaced.Machine].Copies && !study.HoursKnown(s, unplaced.Machine)
}
