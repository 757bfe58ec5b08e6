package layout

import (
	"fmt"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Fault is a rule that a layout breaks.
type Fault struct {
	// Cell is the cell to flag, or NoCell.
	Cell int
	// Message says what is broken, in the planner's words.
	Message string
	// ShopRule is set for a pin, or a rule on machines or plans, rather than a limit on the cells.
	ShopRule bool
}

// Faults lists every rule that the layout breaks. A valid layout has none.
func Faults(s *shop.Shop, l Layout, rules Rules) []Fault {
	audit := audit{shop: s, layout: l, rules: rules}
	audit.cells()
	audit.stock()
	limits := len(audit.faults)
	audit.pins()
	audit.groups()
	audit.plans()
	for i := range audit.faults[limits:] {
		audit.faults[limits+i].ShopRule = true
	}
	return audit.faults
}

type audit struct {
	shop   *shop.Shop
	layout Layout
	rules  Rules
	faults []Fault
}

func (a *audit) flag(cell int, message string) {
	a.faults = append(a.faults, Fault{Cell: cell, Message: message})
}

func (a *audit) cells() {
	if count := len(a.layout.Cells); a.rules.Cells > 0 && count != a.rules.Cells {
		a.flag(NoCell, fmt.Sprintf("The layout has %s; the settings ask for %d.", phrase.Count(count, "cell"), a.rules.Cells))
	}
	families := a.layout.Families()
	for index, cell := range a.layout.Cells {
		size := len(cell.Machines)
		switch {
		case size == 0:
			a.flag(index, cell.Name+" has no machines.")
		case size < a.rules.MinSize:
			a.flag(index, fmt.Sprintf("%s has %s; the least allowed is %d.", cell.Name, phrase.Count(size, "machine"), a.rules.MinSize))
		case a.rules.MaxSize > 0 && size > a.rules.MaxSize:
			a.flag(index, fmt.Sprintf("%s has %d machines; the most allowed is %d.", cell.Name, size, a.rules.MaxSize))
		}
		if len(families[index]) == 0 {
			a.flag(index, cell.Name+" has no parts.")
		}
		for position, machine := range cell.Machines {
			kind := a.shop.Machines[machine]
			if copies := copiesIn(cell, machine); copies > 1 && slices.Index(cell.Machines, machine) == position {
				a.flag(index, fmt.Sprintf("%s holds %d copies of %s.", cell.Name, copies, kind.Name))
			}
			if kind.Shared {
				a.flag(index, fmt.Sprintf("%s holds %s, which is a shared service.", cell.Name, kind.Name))
			}
		}
	}
}

func (a *audit) stock() {
	placed, visited := placedCopies(a.shop, a.layout), visitedMachines(a.shop, a.layout)
	for machine, kind := range a.shop.Machines {
		switch {
		case placed[machine] > kind.Copies:
			a.flag(NoCell, fmt.Sprintf("%s is placed %d times; the shop has %d.", kind.Name, placed[machine], kind.Copies))
		case placed[machine] == 0 && visited[machine] && !kind.Shared:
			a.flag(NoCell, kind.Name+" stands in no cell, but a chosen plan needs it.")
		}
	}
}

func (a *audit) cellName(cell int) string {
	if cell < len(a.layout.Cells) {
		return a.layout.Cells[cell].Name
	}
	return CellName(cell)
}

func (a *audit) pins() {
	for _, pin := range a.rules.Pins {
		if pin.Cell >= len(a.layout.Cells) || !slices.Contains(a.layout.Cells[pin.Cell].Machines, pin.Machine) {
			a.flag(NoCell, fmt.Sprintf("%s is locked in %s, but is not there.", a.shop.Machines[pin.Machine].Name, a.cellName(pin.Cell)))
		}
	}
	for _, pin := range a.rules.PartPins {
		if cell := a.layout.Parts[pin.Part].Cell; cell != pin.Cell && cell != NoCell {
			a.flag(cell, fmt.Sprintf("Part %s is locked in %s, but is not there.", a.shop.Parts[pin.Part].Name, a.cellName(pin.Cell)))
		}
	}
}

func (a *audit) groups() {
	for _, group := range a.rules.Together {
		holdsAll := func(cell Cell) bool { return len(a.namesIn(cell.Machines, group)) == len(group) }
		if !slices.ContainsFunc(a.layout.Cells, holdsAll) {
			a.flag(NoCell, phrase.List(a.namesIn(group, group))+" must share a cell, but do not.")
		}
	}
	for _, group := range a.rules.Apart {
		for index, cell := range a.layout.Cells {
			if names := a.namesIn(cell.Machines, group); len(names) > 1 {
				a.flag(index, fmt.Sprintf("%s must stand apart, but share %s.", phrase.List(names), cell.Name))
			}
		}
	}
}

// namesIn names the members of group that are among machines.
func (a *audit) namesIn(machines, group []int) []string {
	var names []string
	for _, machine := range group {
		if slices.Contains(machines, machine) {
			names = append(names, a.shop.Machines[machine].Name)
		}
	}
	return names
}

func (a *audit) plans() {
	for _, fixed := range a.rules.RequiredPlans() {
		part, at := a.shop.Parts[fixed.Part], a.layout.Parts[fixed.Part]
		if at.Cell != NoCell && at.Plan != fixed.Plan {
			a.flag(at.Cell, fmt.Sprintf("Part %s must use plan %s, but uses plan %s.", part.Name, part.Plans[fixed.Plan].Name, part.Plans[at.Plan].Name))
		}
	}
	for _, forbidden := range a.rules.ForbiddenPlans {
		part, at := a.shop.Parts[forbidden.Part], a.layout.Parts[forbidden.Part]
		if at.Cell != NoCell && at.Plan == forbidden.Plan {
			a.flag(at.Cell, fmt.Sprintf("Part %s uses plan %s, which is forbidden.", part.Name, part.Plans[at.Plan].Name))
		}
	}
}
