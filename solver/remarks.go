package solver

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// remark warns of what a planner should know before building the result.
func (r *run) remark(result *Result, figures layout.Figures) {
	l := result.Layout
	servesNone := func(own layout.Score) bool { return own.Operations == own.Exceptions }
	idle := lists.Map(lists.Where(figures.Cells, servesNone), func(cell int) string { return l.Cells[cell].Name })
	lone := lists.Where(l.Families(), func(family []int) bool { return len(family) == 1 })
	warn := func(warning phrase.Text, arguments ...any) {
		result.Warnings = append(result.Warnings, warning.With(arguments...))
	}
	mayHaveFewer := r.settings.Rules.Cells == 0 && len(r.settings.Rules.Apart)+len(r.settings.Rules.Named) == 0 && r.problem.LeastFamily == 0
	if len(lone) > 2 && mayHaveFewer {
		warn("There are %s cells with only one part. If they are too small to build, ask for %s cells.",
			phrase.Number(len(lone)), phrase.Number(max(len(l.Cells)-len(lone)+1, 2)))
	}
	if len(idle) > 0 {
		warn("The machines of %s serve only other cells' parts. Consider sharing them.", phrase.ShortList(idle, 4))
	}
	if sent := r.sentToServices(l); len(sent) > 0 {
		warn("A plan that visits only shared services was chosen for %s, which then counts in no figure. "+
			"Forbid that plan to keep the work in the cells.", phrase.ShortList(sent, 5))
	}
	result.Warnings = append(result.Warnings, r.weakCells(l, figures)...)
	if r.movesPassOverHours(l) {
		warn("Expect more moves than shown. They are counted as if each part could always use the handiest copy of a machine, " +
			"but those lack the hours for all of that work. The highest score is the safer goal for this shop.")
	}
	if r.shareHoldsBack(result) {
		warn("In a plant this large, few families can have %s of the whole. Allow smaller families, or plan one area at a time.",
			phrase.Percent(r.problem.Rules.MinShare))
	}
	const fewestForAFamily = 8 // in a smaller shop, one part is a fair share
	isSplitOff := len(lone) > 0 && len(l.Parts) >= fewestForAFamily
	result.Doubtful = !r.settings.Rules.Remainder && (len(idle) > 0 || isSplitOff)
}

// weakCells names the cells that keep the rules and raise the score, but hardly repay moving their machines:
// they finish next to nothing, or under half while each of their machines adds a tenth of what the average one does.
func (r *run) weakCells(l layout.Layout, figures layout.Figures) []string {
	const little, half = 0.1, 0.5
	rules := r.problem.Rules
	if rules.MinShare == 0 || !rules.Remainder || rules.Cells > 0 || len(l.Cells) < 2 || r.problem.CountMoves {
		return nil
	}
	tallies := rules.Weigh(r.problem.Shop, l, figures)
	machines := lists.Sum(l.Cells, func(cell layout.Cell) int { return len(cell.Machines) })
	var warnings []string
	score := tallies.Merit(rules.Scoring).Score
	for index, own := range tallies.Cells {
		cell, without := l.Cells[index], tallies.Tally
		without.Inside, without.Voids = without.Inside-own.Inside, without.Voids-own.Voids
		gain, finished := score-without.Merit(rules.Scoring).Score, own.Merit(rules.Scoring).FinishedInCell
		addsLittle := gain/float64(len(cell.Machines)) < little*score/float64(machines)
		isMinor := gain < little*score
		if index >= r.problem.PinnedCells && (addsLittle && finished < half || finished < little && isMinor) {
			warnings = append(warnings, phrase.Plural(len(cell.Machines),
				"%s may not be worth building: it takes # machine, finishes %s of its family, and adds only %s points to the score. "+
					"Delete it to leave its machine and parts in the remainder.",
				"%s may not be worth building: it takes # machines, finishes %s of its family, and adds only %s points to the score. "+
					"Delete it to leave its machines and parts in the remainder.",
				cell.Name, phrase.Percent(finished), phrase.Decimal(max(100*gain, 0), 1)))
		}
	}
	return warnings
}

// sentToServices names the parts that could be made on the cells' machines, but take a plan that needs none.
func (r *run) sentToServices(l layout.Layout) []string {
	s := r.problem.Shop
	sent := lists.Filter(r.problem.Parts, func(part problem.Part) bool {
		at, plans := l.Parts[part.Index], r.problem.Plans[part.First:part.End]
		needsNone := at.Cell == layout.NoCell && len(plans) > 1 && len(s.Route(part.Index, at.Plan)) == 0
		return needsNone && slices.ContainsFunc(plans, problem.Plan.HasRoute)
	})
	return lists.Map(sent, func(part problem.Part) string { return s.Parts[part.Index].Name })
}

// movesPassOverHours reports whether the paths with the fewest moves overload a machine by more than the layout must.
func (r *run) movesPassOverHours(l layout.Layout) bool {
	if !r.problem.CountMoves || !l.WithinCapacity {
		return false
	}
	s := r.problem.Shop
	l.WithinCapacity = false
	excess := layout.Excess(layout.Loads(s, l)...)
	const noticeable = 1.01 // less than a hundredth more is not worth a warning
	return excess > noticeable*layout.Overload(s, l)
}

// shareHoldsBack reports whether most work is left in the remainder of a plant with more machines
// than the cells that the least share allows could hold.
func (r *run) shareHoldsBack(result *Result) bool {
	p := r.problem
	isMostlyOutside := 2*result.Merit.DoneInCell < 1
	return p.LeastFamily > 0 && isMostlyOutside && float64(p.Types())*p.Rules.MinShare > float64(p.Rules.MaxSize)/2
}
