// Package verdict tells a planner, in a few sentences, what a layout amounts to, and why something is in its remainder.
//
// The lead time comes first, and a gain of 5% silences the advice against cells, which goes by these limits:
//
//   - Change nothing: under a tenth of the weight goes from one type to another, and at most a quarter of the parts do.
//   - One line: three or more types do nine tenths of the work, and orders pass them in one sequence.
//   - Hardly worth building: the cells finish under a tenth, or under a quarter with under half of the work done in them.
//     A single cell is named where it finishes under a quarter of its family.
//   - Fewer cells do nearly as much: two thirds of them, or fewer, reach nine tenths of what all finish.
//     That is counted and not solved again, so a solve for that many cells may do better.
package verdict

import (
	"slices"
	"strings"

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
	// NoFlow means that hardly any work goes from one machine type to another, so that no cell can help.
	NoFlow
)

// Verdict is what a layout amounts to.
type Verdict struct {
	Finding Finding
	Text    string
	// Lead is the answer on lead time with which the Text begins, or is empty.
	Lead string

	// warning is the gist of a Text that advises against the cells.
	warning phrase.Text
	// facts tell what the cells do, without advice.
	facts        string
	offersFaster bool
}

// Headline is the answer on lead time, or else the advice against the cells. It is empty where there is neither.
func (v Verdict) Headline() string {
	if v.Lead != "" || v.warning == "" {
		return v.Lead
	}
	return v.warning.String()
}

const (
	// Cells that do less than half of the work and finish less than a quarter of the parts leave the traffic as it was.
	leastDone, leastFinished = 0.5, 0.25
	// almostNone is a share that nobody would move a machine for.
	almostNone = 0.1
	// manyParts is a share of the parts that is worth a second look, whatever they weigh.
	manyParts = 0.25
	// rounding is the least difference in hours or score that is real.
	rounding = 1e-9
)

const hardlyWorthIt phrase.Text = "This plan is hardly worth building."

// judge is a layout with its figures.
type judge struct {
	shop    *shop.Shop
	layout  layout.Layout
	rules   layout.Rules
	tallies layout.Tallies
	merit   layout.Merit
}

// Of judges a formed layout, with the parts weighed as the rules say.
func Of(s *shop.Shop, l layout.Layout, rules layout.Rules) Verdict {
	figures := layout.Evaluate(s, l)
	j := judge{shop: s, layout: l, rules: rules, tallies: rules.Weigh(s, l, figures)}
	j.merit = j.tallies.Merit(rules.Scoring)
	v := j.verdictAt(j.flowingShare(figures))
	if len(l.Cells) > 0 {
		v.facts = sentences(j.achievementText(), j.jobShopText(), j.notYetText())
	}
	return v
}

// verdictAt judges a shop by the share of its weight that goes from one machine type to another.
func (j judge) verdictAt(flowing float64) Verdict {
	if flowing >= almostNone {
		return j.verdict()
	}
	// A few large orders can outweigh all the rest, which is then no proof that the shop has no flow.
	if parts := j.flowingParts(); parts > manyParts {
		v := j.verdict()
		v.Text = sentences(phrase.Say("Try counting each part alike before you decide: %s of the parts go from one type of machine "+
			"to another, but they make up only %s of the work.", phrase.WholePercent(parts), phrase.WholePercent(flowing)), v.Text)
		return v
	}
	return Verdict{Finding: NoFlow, Text: j.noFlowText(flowing), warning: "Change nothing."}
}

// verdict judges a shop that has flow.
func (j judge) verdict() Verdict {
	l := j.layout
	if line := lineOf(j.shop, l, j.rules.Scoring); line > 0 {
		return Verdict{Finding: OneLine, Text: j.lineText(line), warning: "This shop is one line."}
	}
	if len(l.Cells) == 0 {
		return Verdict{Finding: NoCells, Text: phrase.Say("There are no cells worth building within these rules: " +
			"no group of machines keeps enough work to itself. The shop stays as it is.")}
	}
	if j.merit.FinishedInCell < almostNone || j.merit.DoneInCell < leastDone && j.merit.FinishedInCell < leastFinished {
		return Verdict{Finding: NoCells, Text: j.tooLittleText(), warning: hardlyWorthIt}
	}
	v := Verdict{Finding: Cells, Text: sentences(j.achievementText(), j.fewerCellsText(), j.weakCellsText(), j.jobShopText(), j.notYetText())}
	if len(l.Cells) == 1 {
		v.Finding = OneCell
	}
	return v
}

func sentences(texts ...string) string {
	return strings.Join(lists.Filter(texts, func(text string) bool { return text != "" }), " ")
}

// flowingShare is the share of the weight that goes from one machine type to another, whether or not the rules ask for linked cells.
// It is 1 where nothing has any weight.
func (j judge) flowingShare(figures layout.Figures) float64 {
	linked, tallies := j.rules, j.tallies
	if !linked.Linked {
		linked.Linked = true
		tallies = linked.Weigh(j.shop, j.layout, figures)
	}
	if _, total := linked.Scoring.Weights(j.shop); total > 0 {
		return tallies.Weight / total
	}
	return 1
}

// flowingParts is the share of the parts with any work that goes from one machine type to another.
func (j judge) flowingParts() float64 {
	linked, flowing := layout.Rules{Linked: true}, 0
	for part, at := range j.layout.Parts {
		if at.Plan >= 0 && at.Plan < len(j.shop.Parts[part].Plans) && linked.NeedsCell(j.shop, part, at.Plan) {
			flowing++
		}
	}
	return float64(flowing) / float64(len(j.layout.Parts))
}

func (j judge) noFlowText(flowing float64) string {
	why := phrase.Say("There is no flow for cells to improve: no work goes from one type of machine to another.")
	if flowing > 0 {
		why = phrase.Say("There is hardly any flow for cells to improve: just %s of the work goes from one type of machine to another.",
			phrase.WholePercent(flowing))
	}
	text := sentences(phrase.Say("Change nothing."), why)
	if cells := len(j.layout.Cells); cells > 0 && flowing > 0 {
		return sentences(text, phrase.Plural(cells, "The cell shown could help only with that.", "The # cells shown could help only with that."))
	}
	return text
}

func (j judge) lineText(length int) string {
	text := phrase.Say("This shop is one line: the same %s machines, in the same order, do nearly all of the work.", phrase.Number(length))
	if len(j.layout.Cells) > 1 {
		return sentences(text, phrase.Say("Cutting it into cells gains nothing."))
	}
	return sentences(text, phrase.Say("Set them in a row; there are no further cells to find."))
}

func (j judge) tooLittleText() string {
	return sentences(hardlyWorthIt.String(), j.achievementText(), phrase.Say("Most of the shop would go on as it does today."))
}

func (j judge) achievementText() string {
	one := study.ByWeight(j.shop, j.rules, "# cell finishes %s of the parts.", "# cell finishes %s of the demand.",
		"# cell finishes the parts that make up %s of the hours.")
	other := study.ByWeight(j.shop, j.rules, "# cells finish %s of the parts.", "# cells finish %s of the demand.",
		"# cells finish the parts that make up %s of the hours.")
	finished := phrase.Plural(len(j.layout.Cells), one, other, phrase.WholePercent(j.merit.FinishedInCell))
	done := phrase.Say("Of all work, %s is done in the part's own cell.", phrase.WholePercent(j.merit.DoneInCell))
	return sentences(finished, done, study.FinishedNote(j.shop, j.rules))
}

func (j judge) weakCellsText() string {
	weak := lists.Where(j.tallies.Cells, func(family layout.Tally) bool { return family.Finished < leastFinished*family.Weight })
	if len(weak) == 0 {
		return ""
	}
	most := slices.Max(lists.Map(weak, func(cell int) float64 { return j.tallies.Cells[cell].Merit(j.rules.Scoring).FinishedInCell }))
	return phrase.Plural(len(weak), "%s finishes only %s of its family, and is hardly worth building.",
		"%s finish at most %s of their families, and are hardly worth building.", j.cellNames(weak), phrase.WholePercent(most))
}

func (j judge) cellNames(cells []int) string {
	const namesShown = 4
	return phrase.ShortList(lists.Map(cells, func(cell int) string { return j.layout.Cells[cell].Name }), namesShown)
}

// jobShopText words what stays outside the cells. Parts that need no cell are not counted.
func (j judge) jobShopText() string {
	s, l := j.shop, j.layout
	if !l.Remainder {
		return ""
	}
	machines := lists.Sum(layout.UnplacedMachines(s, l), func(unplaced layout.Unplaced) int { return unplaced.Remainder })
	parts := lists.Count(l.RemainderParts(s), func(part int) bool { return j.rules.NeedsCell(s, part, l.Parts[part].Plan) })
	ofMachines := phrase.Plural(machines, "# machine stays outside the cells.", "# machines stay outside the cells.")
	ofParts := phrase.Plural(parts, "# part (%s of the whole) belongs to no cell.", "# parts (%s of the whole) belong to no cell.",
		phrase.WholePercent(j.tallies.Share(j.tallies.Remainder)))
	switch {
	case machines > 0 && parts > 0:
		return sentences(ofMachines, ofParts)
	case machines > 0:
		return ofMachines
	case parts > 0:
		return sentences(ofParts, phrase.Say("That work borrows the cells' machines."))
	}
	return phrase.Say("No work stays outside the cells.")
}

func (j judge) notYetText() string {
	copies := notYetInCells(j.shop, j.layout)
	if !j.layout.Remainder || copies == 0 {
		return ""
	}
	return phrase.Plural(copies,
		"# further machine is not yet in a cell: without times and capacities, it is unknown whether the work needs it.",
		"# further machines are not yet in a cell: without times and capacities, it is unknown whether the work needs them.")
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
