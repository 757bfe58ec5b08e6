package document

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// cellEdit is an edit of one cell, which must still be there.
func cellEdit(label phrase.Text, cell int, change func(*State) error) Edit {
	return layoutEdit(label, func(s *State) error {
		if cell < 0 || cell >= len(s.Layout.Cells) {
			return errLayoutChanged
		}
		return change(s)
	})
}

// layoutEdit is an edit that needs a layout, with or without cells.
func layoutEdit(label phrase.Text, change func(*State) error) Edit {
	return Edit{Label: label.String(), change: func(s *State) error {
		if !s.Layout.Formed() {
			return errLayoutChanged
		}
		return change(s)
	}}
}

// AddCell adds a cell at the end, and moves the selection there. The selection may be empty.
func AddCell(selection Selection) Edit {
	return layoutEdit("Add a cell", func(s *State) error {
		s.Layout.Cells = append(s.Layout.Cells, layout.Cell{Name: s.Layout.UnusedName()})
		return moveTo(s, selection, len(s.Layout.Cells)-1)
	})
}

// checkName tidies a name, and refuses one that is blank, too long or taken.
func checkName(name string, taken func(key string) bool, ifTaken phrase.Text) (string, error) {
	const longest = 60
	name = strings.Join(strings.Fields(name), " ")
	switch {
	case name == "" || utf8.RuneCountInString(name) > longest:
		return "", phrase.Errorf("Type a name of 1 to %s characters.", phrase.Number(longest))
	case taken(shop.NameKey(name)):
		return "", errors.New(ifTaken.With(name))
	}
	return name, nil
}

// RenameCell gives a cell a name that no other has.
func RenameCell(cell int, name string) Edit {
	return cellEdit("Rename a cell", cell, func(s *State) (err error) {
		s.Layout.Cells[cell].Name = ""
		taken := func(key string) bool {
			return slices.ContainsFunc(s.Layout.Cells, func(other layout.Cell) bool { return shop.NameKey(other.Name) == key })
		}
		s.Layout.Cells[cell].Name, err = checkName(name, taken, "There is a cell called %s already. Type another name.")
		return err
	})
}

// reorder keeps the listed cells in that order, and has the pins follow. No pin may name a cell that is dropped.
func reorder(s *State, order []int) {
	eachPinnedCell(s.Settings.Rules, func(cell *int) {
		if *cell != layout.NoCell && *cell < len(s.Layout.Cells) {
			*cell = slices.Index(order, *cell)
		}
	})
	s.Layout = s.Layout.Reordered(order)
}

func eachPinnedCell(rules layout.Rules, change func(cell *int)) {
	for i := range rules.Pins {
		change(&rules.Pins[i].Cell)
	}
	for i, rule := range rules.Named {
		if rule.Relation == layout.Pinned {
			change(&rules.Named[i].Cell)
		}
	}
	for i := range rules.PartPins {
		change(&rules.PartPins[i].Cell)
	}
}

func cellsExcept(l layout.Layout, cell int) []int {
	return slices.Delete(lists.Indices(len(l.Cells)), cell, cell+1)
}

// PlaceCell moves a cell to another place in the order.
func PlaceCell(cell, place int) Edit {
	return cellEdit("Reorder cells", max(cell, place), func(s *State) error {
		reorder(s, slices.Insert(cellsExcept(s.Layout, cell), max(place, 0), cell))
		return nil
	})
}

// MergeCells moves all of one cell into another, locks included. A copy that would be doubled leaves,
// unless capacity may call for it.
func MergeCells(cell, into int) Edit {
	return cellEdit("Merge cells", max(cell, into), func(s *State) error {
		if cell == into {
			return nil
		}
		target := &s.Layout.Cells[into]
		both := slices.Sorted(slices.Values(slices.Concat(target.Machines, s.Layout.Cells[cell].Machines)))
		mayDouble := ledgerOf(*s, s.Layout).MayDouble
		target.Machines = slices.CompactFunc(both, func(a, b int) bool { return a == b && !mayDouble(a) })
		target.Members = append(target.Members, s.Layout.Cells[cell].Members...)
		redirect := func(at *int) {
			if *at == cell {
				*at = into
			}
		}
		for part := range s.Layout.Parts {
			redirect(&s.Layout.Parts[part].Cell)
		}
		eachPinnedCell(s.Settings.Rules, redirect)
		reorder(s, cellsExcept(s.Layout, cell))
		return nil
	})
}

// DeleteCell sends each of a cell's parts to the place that then suits it best. Its machines go to the remainder.
// Without one, each goes to where it serves most parts, unless a copy stands elsewhere.
func DeleteCell(cell int) Edit {
	return cellEdit("Delete a cell", cell, func(s *State) error {
		if len(s.Layout.Cells) == 1 && !s.Layout.Remainder {
			return phrase.Errorf("The only cell cannot be deleted. Add another first.")
		}
		if slices.Contains(s.Settings.Rules.PinnedCells(), cell) {
			return phrase.Errorf("%s holds something that is locked. Unlock that first, or merge the cell into another.",
				s.Layout.Cells[cell].Name)
		}
		machines := s.Layout.Cells[cell].Machines
		for _, part := range s.Layout.Families()[cell] {
			s.Layout.Parts[part] = homeless
		}
		reorder(s, cellsExcept(s.Layout, cell))
		placeNeeded(s, machines)
		return nil
	})
}

// SplitCell divides a cell's machines and parts into the best two cells. What is locked stays in the first.
func SplitCell(cell int) Edit {
	return cellEdit("Split a cell", cell, func(s *State) error {
		machines := slices.Compact(slices.Sorted(slices.Values(s.Layout.Cells[cell].Machines)))
		family := s.Layout.Families()[cell]
		inner, rules := innerShop(s, cell, machines, family)
		// The split runs while the planner waits, so it gets little time.
		options := solver.Options{Settings: solver.Settings{Rules: rules, TimeLimit: time.Second}, Quick: true}
		result, err := solver.Solve(context.Background(), inner, options)
		if err != nil {
			return phrase.Errorf("%s cannot be split in two, since each half needs a machine and a part that is free to go. "+
				"Select what should leave, and move it to a new cell.", s.Layout.Cells[cell].Name)
		}
		var leaving Selection
		for _, machine := range s.Layout.Cells[cell].Machines {
			if slices.Contains(result.Layout.Cells[1].Machines, slices.Index(machines, machine)) {
				leaving.Machines = append(leaving.Machines, study.GridColumn{Machine: machine, Cell: cell})
			}
		}
		leaving.Parts = lists.Map(result.Layout.Families()[1], func(part int) int { return family[part] })
		added := len(s.Layout.Cells)
		if err := AddCell(leaving).change(s); err != nil {
			return err
		}
		reorder(s, slices.Insert(cellsExcept(s.Layout, added), cell+1, added))
		return nil
	})
}

// innerShop is a cell as a shop of its own, with the rules for splitting it.
func innerShop(s *State, cell int, machines, family []int) (*shop.Shop, layout.Rules) {
	inner, rules, outer := &shop.Shop{}, layout.Rules{Cells: 2}, s.Settings.Rules.OnTypes(s.Shop)
	local := renumbering(func(machine int) int { return slices.Index(machines, machine) })
	rules.Together = local.groups(outer.Together)
	for at, machine := range machines {
		inner.Machines = append(inner.Machines, shop.Machine{Name: s.Shop.Machines[machine].Name, Copies: 1})
		if slices.Contains(outer.Pins, layout.Pin{Machine: machine, Cell: cell}) {
			rules.Pins = append(rules.Pins, layout.Pin{Machine: at})
		}
	}
	for at, part := range family {
		steps := local.list(s.Shop.Route(part, s.Layout.Parts[part].Plan))
		inner.Parts = append(inner.Parts, shop.Part{Plans: []shop.Plan{{Steps: steps}}})
		if slices.ContainsFunc(outer.PartPins, func(pin layout.PartPin) bool { return pin.Part == part }) {
			rules.PartPins = append(rules.PartPins, layout.PartPin{Part: at})
		}
	}
	return inner, rules
}
