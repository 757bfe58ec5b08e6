package floorplan

import (
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

const (
	// leastGain is the share of today's travel that is worth a move. The search gives up as much for fewer moves.
	leastGain = 0.02
	// noise is the share by which two sums of the same travel may differ.
	noise = 1e-9
	// mostNamed keeps a sentence short.
	mostNamed = 3
)

// Text is the Headline and the Findings as one paragraph. It warns of a plan that is not valid.
func (s Summary) Text() string {
	sentences := []string{s.Headline()}
	if len(s.Faults) > 0 {
		sentences = append(sentences, phrase.Plural(len(s.Faults), "But the plan has # fault.", "But the plan has # faults."))
	}
	return strings.Join(append(sentences, s.Findings()...), " ")
}

// Headline gives the travel and, where today's is known, what the plan saves and takes.
func (s Summary) Headline() string {
	if s.TravelToday == 0 {
		return phrase.Say("The parts travel %s.", s.Distance(s.Travel))
	}
	return s.againstToday(s.Travel) + " " + s.moves(len(s.ToMove), s.Cost)
}

// ChoiceText says what a choice gives and takes, briefly enough for a line under the chart.
func (s Summary) ChoiceText(choice Choice) string {
	saved := floor.Saved(s.TravelToday, choice.Travel)
	share := phrase.WholePercent(math.Abs(saved))
	text := phrase.Plural(choice.Moves, "# move, %s less travel.", "# moves, %s less travel.", share)
	if saved < -noise {
		text = phrase.Plural(choice.Moves, "# move, %s more travel.", "# moves, %s more travel.", share)
	}
	if s.Today.Costs.Given {
		text += " " + phrase.Say("Cost: %s.", phrase.Amount(choice.Cost))
	}
	if len(choice.Deferred) > 0 {
		text += " " + phrase.Plural(len(choice.Deferred), "# cell not built.", "# cells not built.")
	}
	return text
}

func (s Summary) againstToday(length float64) string {
	saved := floor.Saved(s.TravelToday, length)
	travel, today, change := s.Distance(length), s.Distance(s.TravelToday), phrase.WholePercent(math.Abs(saved))
	switch {
	case saved > noise:
		return phrase.Say("The parts travel %s, %s less than today's %s.", travel, change, today)
	case saved < -noise:
		return phrase.Say("The parts travel %s, %s more than today's %s.", travel, change, today)
	}
	return phrase.Say("The parts travel %s, as they do today.", travel)
}

func (s Summary) moves(moves int, cost float64) string {
	all := phrase.Number(len(s.Plan.Machines))
	switch {
	case moves == 0:
		return phrase.Say("No machine must move.")
	case s.Today.Costs.Given:
		return phrase.Plural(moves, "# of %s machines must move, at a cost of %s.", "# of %s machines must move, at a cost of %s.", all, phrase.Amount(cost))
	}
	return phrase.Plural(moves, "# of %s machines must move.", "# of %s machines must move.", all)
}

// Findings says what the Headline's figures leave out, each finding in whole sentences.
func (s Summary) Findings() []string {
	return withoutBlanks(slices.Concat([]string{s.Advice()}, s.Reasons(), []string{s.unreachable()}))
}

// Reasons are the findings on where the saving comes from, and on the cells that are not built.
func (s Summary) Reasons() []string {
	var reasons []string
	if s.TravelToday != 0 {
		reasons = []string{s.savedWithoutMoves(), s.againstDepartments()}
	}
	return withoutBlanks(append(reasons, s.notBuilt(DeferredCells(s.Plan))))
}

func withoutBlanks(sentences []string) []string {
	return slices.DeleteFunc(sentences, func(sentence string) bool { return sentence == "" })
}

// GainsNothing reports whether the plan's moves save too little travel to be worth making, or none.
// What other copies and plans would save with no move does not count for them.
func (s Summary) GainsNothing() bool {
	return s.TravelToday != 0 && min(s.TravelToday, s.TravelUnmoved)-s.Travel < leastGain*s.TravelToday
}

func (s Summary) savedWithoutMoves() string {
	unmoved := floor.Saved(s.TravelToday, s.TravelUnmoved)
	switch {
	case len(s.ToMove) == 0 && s.Saved() > noise:
		return phrase.Say("The saving comes only from sending parts to other machines.")
	case unmoved >= leastGain:
		return phrase.Say("Merely sending parts to the plan's machines would save %s with no move at all.", phrase.WholePercent(unmoved))
	}
	return ""
}

// Advice is the finding that a plan is not worth its moves, or empty. It speaks of travel alone,
// since cells may be built for their lead time.
func (s Summary) Advice() string {
	today := s.Today.Plan
	today.Gap = 0 // today's floor is a fact
	placed := func(fault floor.Fault) bool { return lists.Overlap(fault.Machines, s.Today.Unknown) == 0 }
	switch stays := len(s.ToMove) == 0; {
	case !s.GainsNothing(), stays && s.Saved() >= leastGain:
		return ""
	case stays && math.Abs(s.Saved()) <= noise:
		return phrase.Say("The plan is to change nothing.")
	case !stays && slices.ContainsFunc(today.Faults(), placed):
		return phrase.Say("The moves save no travel to speak of, but today's places do not all fit in this hall.")
	case s.Saved() < -noise:
		return phrase.Say("For travel alone, change nothing: today's floor is better.")
	case floor.Saved(s.TravelToday, s.TravelUnmoved) >= leastGain:
		return phrase.Say("For travel alone, move nothing: sending parts to other machines saves nearly as much.")
	}
	return phrase.Say("For travel alone, change nothing: the plan gains too little.")
}

func (s Summary) againstDepartments() string {
	// With neither departments nor cells, the plan would be compared with itself.
	if s.Departments == nil || !s.HasDepartments && len(s.Plan.Cells) == 0 {
		return ""
	}
	saved := floor.Saved(s.TravelToday, s.Departments.Travel)
	text := s.savedByRearranging(saved)
	// A plan that builds only some cells, or none, does not show what the cells are worth.
	buildsCells := len(s.Plan.Cells) > 0 && len(DeferredCells(s.Plan)) == 0
	switch {
	case !buildsCells || s.GainsNothing():
		return text
	case s.Saved()-saved < leastGain:
		return text + " " + phrase.Say("So the saving is not owed to the cells.")
	case saved < leastGain:
		return text + " " + phrase.Say("So the saving is owed to the cells and their routes.")
	}
	return text + " " + phrase.Say("So the cells and their routes save only the last %s.", s.Distance(s.Departments.Travel-s.Travel))
}

func (s Summary) savedByRearranging(saved float64) string {
	switch {
	case s.HasDepartments && saved < leastGain:
		return phrase.Say("Merely rearranging today's departments would save nothing worth a move.")
	case s.HasDepartments:
		return phrase.Plural(s.Departments.Moves, "Merely rearranging today's departments would save %s, by moving # machine.",
			"Merely rearranging today's departments would save %s, by moving # machines.", phrase.WholePercent(saved))
	case saved < leastGain:
		return phrase.Say("Merely rearranging the machines, without cells, would save nothing worth a move.")
	}
	return phrase.Plural(s.Departments.Moves, "Merely rearranging the machines, without cells, would save %s, by moving # machine.",
		"Merely rearranging the machines, without cells, would save %s, by moving # machines.", phrase.WholePercent(saved))
}

func (s Summary) notBuilt(names []string) string {
	switch {
	case len(names) == 0:
		return ""
	case len(names) > 1 && len(names) == len(s.Plan.Cells):
		return phrase.Say("No cell is built yet.")
	}
	return phrase.Plural(len(names), "%s is not built yet: its machines do not stand together.",
		"%s are not built yet: their machines do not stand together.", phrase.ShortList(names, mostNamed))
}

// UnbuiltNote stands beside a lead time, which knows nothing of the floor. It is empty where the plan builds every cell.
func UnbuiltNote(p floor.Plan) string {
	names := DeferredCells(p)
	if len(names) == 0 {
		return ""
	}
	return phrase.Say("The lead time holds once every cell is built, but the floor plan does not yet build %s.", phrase.ShortList(names, mostNamed))
}

func (s Summary) unreachable() string {
	names := lists.Map(s.Access.Unreachable, func(target floor.Target) string { return target.Name })
	if len(names) == 0 {
		return ""
	}
	return phrase.Say("No aisle of %s reaches %s.", s.Plan.Unit.Length(s.Plan.Aisle), phrase.ShortList(names, mostNamed))
}

// Assumptions says how travel and moves are counted.
func (s Summary) Assumptions() []string {
	measure := phrase.Text("Travel runs between the machines' centres, along x and y.")
	if len(wallsOf(s.Plan.Hall)) > 0 {
		measure = "Travel runs between the machines' centres, along x and y, and around walls but not around machines."
	}
	assumptions := []string{measure.String()}
	if s.Today.Complete {
		assumptions = append(assumptions, phrase.Say("Today is counted in the same way."))
	}
	if len(s.ToMove) > 0 && !s.Today.Costs.Given {
		assumptions = append(assumptions, phrase.Say("Every machine is taken to cost the same to move."))
	}
	return assumptions
}
