package workbook

import (
	"fmt"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// readCells keeps the cells in their saved order however the rows were sorted, and puts new ones last.
func (r *reader) readCells() {
	list := r.listing(cellsSheet, []string{cellHeader, machineHeader}, lockedHeader)
	cellColumn, machineColumn := list.column(cellHeader), list.column(machineHeader)
	for _, at := range list.rows {
		if name, ok := r.text(at, cellColumn, "cell"); ok && findCell(r.Layout, name) < 0 {
			r.Layout.Cells = append(r.Layout.Cells, layout.Cell{Name: name})
		}
	}
	rank := func(cell layout.Cell) int {
		if at := slices.IndexFunc(r.cellOrder, func(name string) bool { return shop.NameKey(name) == shop.NameKey(cell.Name) }); at >= 0 {
			return at
		}
		return len(r.cellOrder)
	}
	slices.SortStableFunc(r.Layout.Cells, func(a, b layout.Cell) int { return rank(a) - rank(b) })
	placed := make([]int, len(r.Shop.Machines))
	for _, at := range list.rows {
		cell := findCell(r.Layout, at.At(cellColumn).Text)
		// A cell without machines has one row with the machine left blank.
		if cell < 0 || at.At(machineColumn).Blank() && rowsOfCell(list, cellColumn, r.Layout.Cells[cell].Name) == 1 {
			continue
		}
		machine, ok := r.machineAt(at, machineColumn)
		if !ok {
			continue
		}
		kind := r.Shop.Machines[machine]
		if placed[machine]++; placed[machine] > kind.Copies {
			r.fault(at, machineColumn, fmt.Sprintf("%s is placed more often than the %d that the shop has. Delete a row, or raise its copies at %s.", kind.Name, kind.Copies, r.machineRows[machine]))
		}
		r.Layout.Cells[cell].Machines = append(r.Layout.Cells[cell].Machines, machine)
		if isSet(at.At(list.column(lockedHeader))) {
			r.Settings.Rules.Pins = append(r.Settings.Rules.Pins, layout.Pin{Machine: machine, Cell: cell})
		}
	}
}

func findCell(l layout.Layout, name string) int {
	if exact := slices.IndexFunc(l.Cells, func(cell layout.Cell) bool { return cell.Name == name }); exact >= 0 {
		return exact
	}
	return slices.IndexFunc(l.Cells, func(cell layout.Cell) bool { return shop.NameKey(cell.Name) == shop.NameKey(name) })
}

func rowsOfCell(list listing, column int, name string) int {
	rows := 0
	for _, at := range list.rows {
		if shop.NameKey(at.At(column).Text) == shop.NameKey(name) {
			rows++
		}
	}
	return rows
}

func (r *reader) readFamilies() {
	list := r.listing(familiesSheet, []string{cellHeader, partHeader, planHeader}, lockedHeader, routeHeader)
	if len(r.Layout.Cells)+len(list.rows) == 0 {
		return
	}
	cellColumn, partColumn, planColumn, lockedColumn := list.column(cellHeader), list.column(partHeader), list.column(planHeader), list.column(lockedHeader)
	cells := nameIndex{}
	for index, cell := range r.Layout.Cells {
		cells[shop.NameKey(cell.Name)] = index
	}
	r.Layout.Parts = unplacedParts(r.Shop)
	rows := make([]int, len(r.Shop.Parts))
	for _, at := range list.rows {
		cell, cellKnown := r.lookUp(at, cellColumn, cells, "cell", cellsSheet)
		part, plan, partKnown := r.planAt(at, partColumn, planColumn)
		if !cellKnown || !partKnown {
			continue
		}
		if rows[part] > 0 {
			r.fault(at, partColumn, fmt.Sprintf("part %s is listed twice, also in row %d. Delete one of the rows.", r.Shop.Parts[part].Name, rows[part]))
		}
		r.Layout.Parts[part], rows[part] = layout.Placement{Cell: cell, Plan: plan}, at.Number
		if isSet(at.At(lockedColumn)) {
			r.Settings.Rules.PartPins = append(r.Settings.Rules.PartPins, layout.PartPin{Part: part, Placement: r.Layout.Parts[part]})
		}
	}
	if len(r.faults) == 0 {
		r.reportMissing()
	}
}

func unplacedParts(s *shop.Shop) []layout.Placement {
	return slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts))
}

// reportMissing refuses a part without a cell. A needed machine without one is only a warning, since an edit in the window can leave one.
func (r *reader) reportMissing() {
	for index, part := range r.Shop.Parts {
		for plan := range part.Plans {
			if r.Layout.Parts[index].Cell == layout.NoCell && len(r.Shop.Route(index, plan)) > 0 {
				r.faults = append(r.faults, fmt.Sprintf("%s: part %s is missing from the sheet %s. Add a row there with its cell and plan.", r.partRows[index], part.Name, familiesSheet))
				break
			}
		}
	}
	homes := r.Layout.Homes(len(r.Shop.Machines))
	for _, unplaced := range layout.UnplacedMachines(r.Shop, r.Layout) {
		if unplaced.Needed > 0 && len(homes[unplaced.Machine]) == 0 {
			r.warnings = append(r.warnings, fmt.Sprintf("%s: %s is missing from the sheet %s, though a chosen plan needs it.",
				r.machineRows[unplaced.Machine], r.Shop.Machines[unplaced.Machine].Name, cellsSheet))
		}
	}
}
