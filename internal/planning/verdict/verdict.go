// Package verdict tells a planner, in a sentence or two, what a layout amounts to, and why something is in its remainder.
package verdict

import (
	"fmt"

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
	tallies := layout.Weigh(s, l, layout.Evaluate(s, l), rules.Scoring)
	merit, weight := tallies.Merit(rules.Scoring), study.WeightText(s, rules)
	done, finished := phrase.WholePercent(merit.DoneInCell), phrase.WholePercent(merit.FinishedInCell)
	cells := len(l.Cells)
	if line := lineOf(s, l, rules.Scoring); line > 0 {
		text := fmt.Sprintf("This shop is one line: nearly all of %s %s the same %s in the same order.",
			weight, verbFor(weight, "passes", "pass"), phrase.Count(line, "machine"))
		if cells > 1 {
			return Verdict{OneLine, text + " Cutting it into cells gains nothing."}
		}
		return Verdict{OneLine, text + " Set them in a row; there are no further cells to find."}
	}
	if cells == 0 {
		return Verdict{NoCells, "There are no cells worth building within these rules: " +
			"no group of machines keeps enough work to itself. The shop stays a job shop."}
	}
	subject := phrase.Count(cells, "cell")
	do, finish := phrase.Verb(cells, "does", "do"), phrase.Verb(cells, "finishes", "finish")
	if merit.DoneInCell < leastDone && merit.FinishedInCell < leastFinished {
		return Verdict{NoCells, fmt.Sprintf("%s %s only %s of the work at home, and %s %s of %s. "+
			"That is hardly worth building: most of the shop would go on as a job shop.", subject, do, done, finish, finished, weight)}
	}
	v := Verdict{Cells, fmt.Sprintf("%s %s %s of %s without help, and %s of all work is done in the part's own cell.",
		subject, finish, finished, weight, done)}
	if cells == 1 {
		v.Finding = OneCell
	}
	if l.Remainder {
		v.Text += " " + jobShopText(s, l, tallies, weight) + leftOverText(s, l) + "."
	}
	return v
}

func verbFor(weight, singular, plural string) string {
	if weight == "the demand" {
		return singular
	}
	return plural
}

// jobShopText words what stays outside the cells. Parts that need only shared services are not counted.
func jobShopText(s *shop.Shop, l layout.Layout, tallies layout.Tallies, weight string) string {
	machines, parts := 0, 0
	for _, unplaced := range layout.UnplacedMachines(s, l) {
		machines += unplaced.Remainder
	}
	for _, part := range l.RemainderParts(s) {
		if len(s.Route(part, l.Parts[part].Plan)) > 0 {
			parts++
		}
	}
	share := phrase.WholePercent(tallies.Remainder.Weight / tallies.Weight)
	partsText := fmt.Sprintf("%s (%s of %s)", phrase.Count(parts, "part"), share, weight)
	switch {
	case machines > 0 && parts > 0:
		return fmt.Sprintf("%s and %s stay a job shop", phrase.Count(machines, "machine"), partsText)
	case machines > 0:
		return fmt.Sprintf("%s %s outside the cells, as a job shop",
			phrase.Count(machines, "machine"), phrase.Verb(machines, "stays", "stay"))
	case parts > 0:
		return fmt.Sprintf("%s %s no family, and %s the cells' machines",
			partsText, phrase.Verb(parts, "joins", "join"), phrase.Verb(parts, "borrows", "borrow"))
	default:
		return "Nothing stays a job shop"
	}
}

// leftOverText warns of the copies that count as spare only because nobody has said how much a machine can do.
func leftOverText(s *shop.Shop, l layout.Layout) string {
	homes, copies := l.Homes(len(s.Machines)), 0
	for _, unplaced := range layout.UnplacedMachines(s, l) {
		isInUse := len(homes[unplaced.Machine]) > 0 || unplaced.Remainder > 0
		if isInUse && (s.Machines[unplaced.Machine].Capacity == 0 || !s.HasTimes()) {
			copies += unplaced.Spare
		}
	}
	if copies == 0 {
		return ""
	}
	return fmt.Sprintf("; %s %s left over, but without times and capacities it is unknown whether the work needs %s",
		phrase.Count(copies, "further machine"), phrase.Verb(copies, "is", "are"), phrase.Verb(copies, "it", "them"))
}
