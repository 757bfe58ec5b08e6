package main

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// write gives the answer as JSON, or as a report for people.
func (a answer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	return c.print(slices.Concat(a.headLines(), a.leadTimeLines(), a.cellLines(), a.outsideLines())...)
}

func (a answer) isPractical() bool {
	return a.document.Settings.Rules.HasPracticalRules()
}

func (a answer) headLines() []string {
	efficacy := phrase.PercentTo(a.Efficacy, 2)
	counts := phrase.Say("Operations: %s. Exceptional elements: %s. Voids: %s.",
		phrase.Number(a.Operations), phrase.Number(a.Exceptions), phrase.Number(a.Voids))
	cells := phrase.Plural(len(a.Cells), "# cell with a grouping efficacy of %s.", "# cells with a grouping efficacy of %s.", efficacy)
	lines := []string{cells + " " + a.proofSentence(), counts}
	if len(a.Cells) == 0 {
		lines = []string{a.noCellsLine()}
	} else if a.isPractical() {
		lines = []string{
			phrase.Say("Score %s.", phrase.PercentTo(a.Score, 2)) + " " + a.proofSentence(),
			phrase.Say("Grouping efficacy %s.", efficacy) + " " + counts,
		}
	}
	if a.isPractical() || a.outlook != nil {
		lines = append([]string{a.Verdict, ""}, lines...)
	}
	if words := study.NoCellText(a.document.Shop, a.document.Layout, a.document.Settings.Rules); words != "" {
		lines = append(lines, words)
	}
	if a.Moves != nil {
		moves := phrase.Say("Moves between cells: %s.", phrase.Amount(*a.Moves))
		if a.MovesBound != nil && *a.MovesBound > 0 && !a.MovesProven {
			moves = phrase.Say("Moves between cells: %s; no layout has fewer than %s.", phrase.Amount(*a.Moves), phrase.Amount(*a.MovesBound))
		}
		lines = append(lines, moves)
	}
	if a.Overload != nil {
		lines = append(lines, phrase.Say("Overload: %s hours.", phrase.Amount(*a.Overload)))
	}
	if a.standing.Limits != "" {
		lines = append(lines, phrase.Say("What is proven holds for: %s.", a.standing.Limits))
	}
	return lines
}

func (a answer) proofSentence() string { return phrase.Say("%s.", a.standing.Verdict) }

// noCellsLine stands in for the score and the efficacy, which are 0 for any shop without cells.
func (a answer) noCellsLine() string {
	if a.standing.Best {
		return phrase.Say("No cells. It is proven that none within these rules would do better.")
	}
	return phrase.Say("No cells.") + " " + a.proofSentence()
}

func (a answer) cellLines() []string {
	s, l, rules := a.document.Shop, a.document.Layout, a.document.Settings.Rules
	figures := layout.Evaluate(s, l)
	tallies := rules.Weigh(s, l, figures)
	var lines []string
	families := l.Families()
	for index, cell := range a.Cells {
		score, tally := figures.Cells[index], tallies.Cells[index]
		summary := phrase.Say("Efficacy %s. Exceptional elements: %s. Voids: %s.",
			phrase.Percent(score.Efficacy()), phrase.Number(score.Exceptions), phrase.Number(score.Voids))
		if a.isPractical() && tallies.Weight > 0 {
			shares := study.ByWeight(s, rules,
				"That is %s of all parts, and the cell finishes %s of them.",
				"That is %s of the demand, and the cell finishes %s of it.",
				"That is %s of the hours, and the cell finishes %s of them.")
			summary = phrase.Plural(len(cell.Parts), "# part.", "# parts.") + " " +
				shares.With(phrase.WholePercent(tallies.Share(tally)), phrase.WholePercent(tally.Merit(rules.Scoring).FinishedInCell))
		}
		lines = append(lines, "", phrase.Say("%s: %s", cell.Name, summary))
		lines = append(lines, aligned(1,
			[]string{"  " + phrase.Say("Machines:"), phrase.Series(study.Counted(cell.RealMachines))},
			[]string{"  " + phrase.Say("Parts:"), partList(cell.Parts)})...)
		lines = append(lines, a.familyLeadTimeLines(families[index])...)
	}
	return lines
}

func (a answer) outsideLines() []string {
	var lines []string
	if parts := a.Remainder.Parts; len(parts) > 0 {
		lines = append(lines, "", phrase.Say("Parts in no cell: %s", partList(parts)))
	}
	for _, list := range study.OutsideCells(a.document.Shop, a.document.Layout) {
		lines = append(lines, "", phrase.Say("%s: %s", list.Title, phrase.Series(list.Names)))
	}
	return lines
}

func partList(parts []answerPart) string {
	names := lists.Map(parts, func(part answerPart) string { return part.Part + " (" + part.Plan + ")" })
	return phrase.ShortList(names, 20)
}
