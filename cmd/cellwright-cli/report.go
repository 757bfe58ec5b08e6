package main

import (
	"fmt"
	"slices"
	"strings"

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
	_, err := fmt.Fprintln(c.out, strings.Join(slices.Concat(a.headLines(), a.leadTimeLines(), a.cellLines(), a.outsideLines()), "\n"))
	return err
}

func (a answer) isPractical() bool {
	return a.document.Settings.Rules.HasPracticalRules()
}

func (a answer) headLines() []string {
	counts := phrase.List([]string{
		phrase.Count(a.Operations, "operation"), phrase.Count(a.Exceptions, "exceptional element"), phrase.Count(a.Voids, "void"),
	})
	lines := []string{
		phrase.Say("%s with a grouping efficacy of %.2f%%. %s.", phrase.Count(len(a.Cells), "cell"), 100*a.Efficacy, a.standing.Verdict),
		counts + ".",
	}
	if len(a.Cells) == 0 {
		lines = []string{a.noCellsLine()}
	} else if a.isPractical() {
		lines = []string{
			phrase.Say("Score %.2f%%. %s.", 100*a.Score, a.standing.Verdict),
			phrase.Say("Grouping efficacy %.2f%%, with %s.", 100*a.Efficacy, counts),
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
		lines = append(lines, phrase.Say("What is proven holds for %s.", a.standing.Limits))
	}
	return lines
}

// noCellsLine stands in for the score and the efficacy, which are 0 for any shop without cells.
func (a answer) noCellsLine() string {
	if a.standing.Best {
		return phrase.Say("No cells. It is proven that none within these rules would do better.")
	}
	return phrase.Say("No cells. %s.", a.standing.Verdict)
}

func (a answer) cellLines() []string {
	s, l, rules := a.document.Shop, a.document.Layout, a.document.Settings.Rules
	figures := layout.Evaluate(s, l)
	tallies := rules.Weigh(s, l, figures)
	var lines []string
	families := l.Families()
	for index, cell := range a.Cells {
		score, tally := figures.Cells[index], tallies.Cells[index]
		summary := fmt.Sprintf("%s, %s, %s",
			phrase.Percent(score.Efficacy()), phrase.Count(score.Exceptions, "exception"), phrase.Count(score.Voids, "void"))
		if a.isPractical() && tallies.Weight > 0 {
			summary = phrase.Say("%s, %s of %s, of which it finishes %s", phrase.Count(len(cell.Parts), "part"),
				phrase.WholePercent(tallies.Share(tally)), study.WeightText(s, rules),
				phrase.WholePercent(tally.Merit(rules.Scoring).FinishedInCell))
		}
		lines = append(lines, "", cell.Name+": "+summary,
			phrase.Say("  Machines: %s", strings.Join(study.Counted(cell.RealMachines), ", ")),
			phrase.Say("  Parts:    %s", partList(cell.Parts)))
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
		lines = append(lines, "", list.Title+": "+strings.Join(list.Names, ", "))
	}
	return lines
}

func partList(parts []answerPart) string {
	names := lists.Map(parts, func(part answerPart) string { return part.Part + " (" + part.Plan + ")" })
	return phrase.ShortList(names, 20)
}
