package document

import (
	"slices"
	"strings"
	"unicode"

	"cellwright/internal/lists"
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

// Describe lists the first names of the selection, for a sentence.
func (s Selection) Describe(state State) string {
	const mostNamed = 2
	if s.IsCell {
		return study.CellName(state.Layout, s.Cell)
	}
	machines := lists.Map(s.Machines, func(column study.GridColumn) string { return study.MachineLabel(state.Shop, column.Machine) })
	parts := lists.Map(s.Parts, func(part int) string { return partLabel(state.Shop.Parts[part].Name) })
	return phrase.ShortList(append(machines, parts...), mostNamed)
}

// partLabel names a part where a bare number would not read as one.
func partLabel(name string) string {
	if strings.ContainsFunc(name, unicode.IsLetter) {
		return name
	}
	return phrase.Say("Part %s", name)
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
