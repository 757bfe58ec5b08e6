package document

import (
	"slices"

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
	if s.IsCell && s.Cell < len(v.Layout.Cells) {
		return WholeCell(v.Layout, s.Cell)
	} else if s.IsCell {
		return Selection{}
	}
	gone := func(machine study.GridColumn) bool { return !slices.Contains(v.Grid.Columns, machine) }
	return Selection{
		Parts:    slices.DeleteFunc(slices.Clone(s.Parts), func(part int) bool { return part >= len(v.Shop.Parts) }),
		Machines: slices.DeleteFunc(slices.Clone(s.Machines), gone),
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
		pieces = append(pieces, phrase.Say("part %s", state.Shop.Parts[s.Parts[0]].Name))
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

// CellIn is the selected cell, or that of the first thing selected.
func (s Selection) CellIn(l layout.Layout) int {
	switch {
	case s.IsCell:
		return s.Cell
	case len(s.Machines) > 0:
		return s.Machines[0].Cell
	case len(s.Parts) > 0:
		return l.Parts[s.Parts[0]].Cell
	}
	return layout.NoCell
}
