package staging

import (
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Text says what the order takes, or why there is none.
func (o Order) Text() string {
	switch {
	case !o.Summary.Today.Complete:
		return phrase.Say("There is no order of moves, since today's places are not known.")
	case len(o.Summary.Faults) > 0:
		return phrase.Say("There is no order of moves while the plan has faults.")
	case len(o.Stages) == 0:
		return phrase.Say("No machine must move.")
	}
	moves, stages := len(o.Moves()), o.Stages[len(o.Stages)-1].Number
	sentences := []string{phrase.Plural(moves, "It takes # move, in one stage.", "It takes # moves, in one stage.")}
	if stages > 1 {
		sentences[0] = phrase.Plural(moves, "It takes # move, in %s stages.", "It takes # moves, in %s stages.", phrase.Number(stages))
	}
	if parked := o.Count(Park); parked > 0 {
		sentences = append(sentences, phrase.Plural(parked,
			"That includes # extra move, to park a machine while others take each other's places.",
			"That includes # extra moves, to park machines while others take each other's places."))
	}
	if added := o.Count(SetUp); added > 0 {
		sentences = append(sentences, phrase.Plural(added,
			"# of the moves installs a machine that has no place today.", "# of the moves install machines that have no place today."))
	}
	if o.Summary.Today.Costs.Given && o.Count(SetUp) < moves {
		sentences = append(sentences, phrase.Say("Moving today's machines costs %s in all.", phrase.Amount(o.Cost())))
	}
	if losing := lists.Count(o.Stages, func(s Stage) bool { return s.Number > 0 && s.Gain < 0 }); losing > 0 {
		sentences = append(sentences, phrase.Plural(losing, "# stage adds travel.", "# stages add travel."))
	}
	return strings.Join(sentences, " ")
}

// Basis states what the stages' figures assume, and what the order leaves to the planner.
func (o Order) Basis() string {
	sentences := []string{
		phrase.Say("All parts take the plan's routes from the start, to the machines wherever they stand at the time."),
	}
	if o.Count(SetUp) > 0 {
		sentences = append(sentences, phrase.Say("Until a new machine is installed, its work is counted at one of its kind."))
	}
	return strings.Join(append(sentences,
		phrase.Say("A machine that is in the way goes straight to its own new place, even if its cell is built later."),
		phrase.Say("No machine is set down on another, but check that each can be carried through."),
		phrase.Say("Places are x and y of a machine's top left corner."),
	), " ")
}

// Title says what a stage does.
func (o Order) Title(s Stage) string {
	const mostNames = 4
	p := o.Summary.Plan
	switch {
	case s.Number == 0:
		return phrase.Say("Take the plan's routes")
	case len(s.Cells) > 0:
		return phrase.Say("Build %s", phrase.List(lists.Map(s.Cells, func(cell int) string { return p.Cells[cell].Name })))
	}
	return phrase.Say("Move %s {machines, on the floor}", phrase.ShortList(o.names(lists.Map(s.Moves, func(m Move) int { return m.Machine })), mostNames))
}

// Outcome says how many moves a stage takes, and what it gains.
func (o Order) Outcome(s Stage) string {
	change := o.Summary.Distance(math.Abs(s.Gain))
	if s.Gain < 0 {
		return phrase.Plural(len(s.Moves), "Its # move adds %s of travel.", "Its # moves add %s of travel.", change)
	}
	return phrase.Plural(len(s.Moves), "Its # move saves %s of travel.", "Its # moves save %s of travel.", change)
}

// names has each name once.
func (o Order) names(machines []int) []string {
	var names []string
	for _, machine := range machines {
		if name := o.Summary.Plan.Machines[machine].Name; !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Place words a move's From or To.
func (o Order) Place(place floor.Rect) string {
	if place == (floor.Rect{}) {
		return phrase.Say("Outside {the hall}")
	}
	unit := o.Summary.Plan.Unit
	return phrase.Figures(unit.Length(place.X), unit.Length(place.Y))
}

// Remark says what else there is to know of a move.
func (o Order) Remark(m Move) string {
	var sentences []string
	switch m.Kind {
	case Park:
		sentences = append(sentences, phrase.Say("Park it until its new place is free."))
	case Unpark:
		sentences = append(sentences, phrase.Say("It was parked."))
	case SetUp:
		sentences = append(sentences, phrase.Say("Install it."))
	case Direct:
	}
	if m.Turns {
		sentences = append(sentences, phrase.Say("Turn it by 90°."))
	}
	if len(m.MakesWayFor) > 0 {
		sentences = append(sentences, phrase.Say("It makes way for %s.", phrase.List(o.names(m.MakesWayFor))))
	} else if cleared := o.clearedCells(m); len(cleared) > 0 {
		sentences = append(sentences, phrase.Say("It clears the area of %s.", phrase.List(cleared)))
	}
	return strings.Join(sentences, " ")
}

// clearedCells names the cells, other than its own, in whose areas a move's machine stands today.
func (o Order) clearedCells(m Move) []string {
	p := o.Summary.Plan
	var names []string
	for cell, area := range p.Areas() {
		if m.Kind != Unpark && cell != p.Machines[m.Machine].Cell && area.Overlaps(m.From) {
			names = append(names, p.Cells[cell].Name)
		}
	}
	return names
}
