package document

import (
	"slices"

	"cellwright/gui/internal/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// Selection is some parts and some copies of machines.
type Selection struct {
	Parts    []int
	Machines []study.GridColumn
	// IsCell is set where they were selected as all of Cell.
	IsCell bool
	Cell   int
}

// WholeCell selects a cell with its machines and parts.
func WholeCell(l layout.Layout, cell int) Selection {
	selection := Selection{Parts: l.Families()[cell], IsCell: true, Cell: cell}
	for _, machine := range l.Cells[cell].Machines {
		selection.Machines = append(selection.Machines, study.GridColumn{Machine: machine, Cell: cell})
	}
	return selection
}

// Within is as much of the selection as a view still has.
func (s Selection) Within(v *View) Selection {
	if s.IsCell && v.HasCells && s.Cell < len(v.Layout.Cells) {
		return WholeCell(v.Layout, s.Cell)
	} else if s.IsCell {
		return Selection{}
	}
	return Selection{
		Parts:    slices.DeleteFunc(slices.Clone(s.Parts), func(part int) bool { return part >= len(v.Shop.Parts) }),
		Machines: slices.DeleteFunc(slices.Clone(s.Machines), func(machine study.GridColumn) bool { return !slices.Contains(v.Grid.Columns, machine) }),
	}
}

// Count is the number of parts and machines.
func (s Selection) Count() int { return len(s.Parts) + len(s.Machines) }

// Describe names the selection in a sentence.
func (s Selection) Describe(state State) string {
	var pieces []string
	if len(s.Machines) == 1 {
		pieces = append(pieces, study.MachineLabel(state.Shop, s.Machines[0].Machine))
	} else if len(s.Machines) > 1 {
		pieces = append(pieces, phrase.Count(len(s.Machines), "machine"))
	}
	if len(s.Parts) == 1 {
		pieces = append(pieces, "part "+state.Shop.Parts[s.Parts[0]].Name)
	} else if len(s.Parts) > 1 {
		pieces = append(pieces, phrase.Count(len(s.Parts), "part"))
	}
	return phrase.List(pieces)
}

// MovedTo is the selection after its machines have gone to a cell.
func (s Selection) MovedTo(cell int) Selection {
	s.Machines, s.IsCell = slices.Clone(s.Machines), false
	for i := range s.Machines {
		s.Machines[i].Cell = cell
	}
	return s
}

// Price is the score after the selection has gone to a cell, and whether that is a move at all.
func (s Selection) Price(g *advice.Ledger, to int) (layout.Score, bool) {
	score, moves := g.Figures.Score, false
	if len(s.Parts) > 0 && len(s.Machines) > 0 {
		state := State{Shop: g.Shop, Layout: g.Layout.Clone()}
		err := moveTo(&state, s, to)
		return layout.Evaluate(g.Shop, state.Layout).Score, err == nil
	}
	for _, part := range s.Parts {
		if at := g.Layout.Parts[part]; at.Cell != to && at.Cell != layout.NoCell && to != layout.NoCell {
			score, moves = score.Plus(g.WithPart(part, layout.Placement{Cell: to, Plan: at.Plan})).Minus(g.Figures.Score), true
		}
	}
	for at, machine := range s.Machines {
		if machine.Cell == to || g.Shop.Machines[machine.Machine].Shared {
			continue
		}
		target := to
		if slices.ContainsFunc(s.Machines[:at], func(other study.GridColumn) bool { return other.Machine == machine.Machine }) {
			target = layout.NoCell // a second copy adds nothing to the cell
		}
		score, moves = score.Plus(g.WithMachine(machine.Machine, machine.Cell, target)).Minus(g.Figures.Score), true
	}
	return score, moves
}
