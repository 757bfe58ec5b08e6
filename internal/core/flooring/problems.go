package flooring

import (
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Problem is something wrong on a floor, and what to select to put it right.
type Problem struct {
	Words  string
	Target Target
}

// Problems lists a side's faults, and then what a truck cannot reach in the plan.
func (b *Board) Problems(side Side) []Problem {
	problems := lists.Map(b.FaultsOf(side, b.Floor(side)), func(fault floor.Fault) Problem {
		return Problem{fault.Message, ofFault(b.Plan, fault)}
	})
	if side == Today {
		return problems
	}
	for _, unreachable := range b.Access.Unreachable {
		problems = append(problems, Problem{b.outOfReach(unreachable), ofUnreachable(b.Plan, unreachable)})
	}
	return problems
}

func ofFault(p floor.Plan, fault floor.Fault) Target {
	switch {
	case len(fault.Machines) > 0:
		return OfMachines(fault.Machines[len(fault.Machines)-1])
	case len(fault.Cells) > 0:
		return OfCell(p, fault.Cells[0])
	}
	return Target{Kind: Door, Index: fault.Doors[0]}
}

func ofUnreachable(p floor.Plan, unreachable floor.Target) Target {
	switch unreachable.Kind {
	case floor.CellTarget:
		return OfCell(p, unreachable.Index)
	case floor.DoorTarget:
		return Target{Kind: Door, Index: unreachable.Index}
	default:
		return OfMachines(unreachable.Index)
	}
}

func (b *Board) outOfReach(unreachable ...floor.Target) string {
	const mostNamed = 2 // for a line beside the pointer
	names := lists.Map(unreachable, func(t floor.Target) string { return b.Name(ofUnreachable(b.Plan, t)) })
	return phrase.Say("No aisle reaches %s.", phrase.ShortList(names, mostNamed))
}
