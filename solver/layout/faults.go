package layout

import (
	"slices"
	"sync"

	"cellwright/internal/lists"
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
	// Rule tells the shop rules apart: one has the same number in the faults of any layout. It is 0 for a limit.
	Rule int
}

// Faults lists every rule that the layout breaks. A valid layout has none.
func Faults(s *shop.Shop, l Layout, rules Rules) []Fault {
	audit := audit{shop: s, layout: l, rules: rules}
	audit.cellWork = sync.OnceValue(func() []bool { return cellWork(s, l, rules) })
	audit.cells()
	audit.families()
	audit.links()
	audit.stock()
	audit.pins()
	audit.groups()
	audit.named()
	audit.plans()
	return audit.faults
}

type audit struct {
	shop   *shop.Shop
	layout Layout
	rules  Rules
	faults []Fault
	// cellWork marks the parts that the cells are there for.
	cellWork func() []bool
	// rule numbers the shop rule that is being checked.
	rule int
}

func (a *audit) flag(cell int, message phrase.Text, arguments ...any) {
	a.faults = append(a.faults, Fault{Cell: cell, Message: message.With(arguments...), ShopRule: a.rule > 0, Rule: a.rule})
}

func (a *audit) cells() {
	if count := len(a.layout.Cells); a.rules.Cells > 0 && count != a.rules.Cells {
		a.flag(NoCell, "%s", phrase.Plural(count, "The layout has # cell; the settings ask for %s.", "The layout has # cells; the settings ask for %s.",
			phrase.Number(a.rules.Cells)))
	}
	if count := len(a.layout.Cells); a.rules.MaxCells > 0 && count > a.rules.MaxCells {
		a.flag(NoCell, "The layout has %s cells; the most allowed is %s.", phrase.Number(count), phrase.Number(a.rules.MaxCells))
	}
	families := a.layout.Families()
	for index, cell := range a.layout.Cells {
		size := len(cell.Machines)
		switch {
		case size == 0:
			a.flag(index, "%s has no machines.", cell.Name)
		case size < a.rules.MinSize:
			a.flag(index, "%s", phrase.Plural(size, "%s has # machine; the least allowed is %s.", "%s has # machines; the least allowed is %s.",
				cell.Name, phrase.Number(a.rules.MinSize)))
		case a.rules.MaxSize > 0 && size > a.rules.MaxSize:
			a.flag(index, "%s has %s machines; the most allowed is %s.", cell.Name, phrase.Number(size), phrase.Number(a.rules.MaxSize))
		}
		if len(families[index]) == 0 {
			a.flag(index, "%s has no parts.", cell.Name)
		}
		for position, machine := range cell.Machines {
			kind := a.shop.Machines[machine]
			copies, isFirst := cell.Copies(machine), slices.Index(cell.Machines, machine) == position
			mayDouble := a.rules.WithinCapacity && kind.Capacity > 0
			if copies > 1 && isFirst && !mayDouble {
				a.flag(index, "%s holds %s copies of %s.", cell.Name, phrase.Number(copies), kind.Name)
			}
			if kind.Shared {
				a.flag(index, "%s holds %s, which is a shared service.", cell.Name, kind.Name)
			}
		}
	}
}

// families checks the rules of the remainder, of fit and of share.
func (a *audit) families() {
	if !a.layout.Remainder && a.rules.MinFit == 0 && a.rules.MinShare == 0 {
		return
	}
	figures := Evaluate(a.shop, a.layout)
	lacksCell := func(part int) bool { return a.cellWork()[part] }
	if !a.rules.Remainder && slices.ContainsFunc(a.layout.RemainderParts(a.shop), lacksCell) {
		a.flag(NoCell, "Some parts are in no cell, but the settings allow no remainder.")
	}
	locked := make([]bool, len(a.layout.Parts))
	for _, pin := range a.rules.PartPins {
		locked[pin.Part] = true
	}
	weights, total := a.rules.Weights(a.shop)
	for cell, family := range a.layout.Families() {
		name, weight := a.layout.Cells[cell].Name, 0.0
		var misfits []string
		for _, part := range family {
			if a.rules.Linked && !a.rules.NeedsCell(a.shop, part, a.layout.Parts[part].Plan) {
				continue
			}
			weight += weights[part]
			row := figures.Parts[part]
			if !locked[part] && row.Operations-row.Exceptions < a.rules.LeastInside(row.Operations) {
				misfits = append(misfits, a.shop.Parts[part].Name)
			}
		}
		if len(misfits) > 0 {
			a.flag(cell, "%s has less than %s of the machines needed for %s.",
				name, phrase.Percent(a.rules.MinFit), phrase.ShortList(misfits, 4))
		}
		if len(family) > 0 && weight < a.rules.LeastFamily(total) {
			a.flag(cell, tooSmall(a.rules.Scoring.Weight), name, phrase.Percent(weight/total), phrase.Percent(a.rules.MinShare))
		}
	}
}

func (a *audit) links() {
	const mostNames = 4
	for cell, groups := range linkedGroups(a.shop, a.layout, a.rules) {
		if isLinked(groups) {
			continue
		}
		name := a.layout.Cells[cell].Name
		smallest := slices.MinFunc(groups, func(one, other []int) int { return len(one) - len(other) })
		machines := phrase.ShortList(a.namesIn(smallest, smallest), mostNames)
		if len(groups) == 1 {
			a.flag(cell, "%s has no machine type but %s; a linked cell has at least two.", name, machines)
		} else {
			a.flag(cell, "No part of %s links %s to its other machines.", name, machines)
		}
	}
}

func tooSmall(weight Weight) phrase.Text {
	switch weight {
	case ByDemand:
		return "%s has %s of the demand; the least allowed is %s."
	case ByHours:
		return "%s has %s of the hours; the least allowed is %s."
	}
	return "%s has %s of the parts; the least allowed is %s."
}

func (a *audit) stock() {
	placed := PlacedCopies(a.shop, a.layout)
	visited := sync.OnceValue(func() []bool {
		return visitedBy(a.shop, a.layout, func(part int) bool { return a.cellWork()[part] })
	})
	hasRemainder := a.layout.Remainder && a.rules.Remainder
	for machine, kind := range a.shop.Machines {
		switch {
		case placed[machine] > kind.Copies:
			a.flag(NoCell, "%s is placed %s times; the shop has %s.", kind.Name, phrase.Number(placed[machine]), phrase.Number(kind.Copies))
		case placed[machine] == 0 && !kind.Shared && !hasRemainder && visited()[machine]:
			a.flag(NoCell, "%s stands in no cell, but a chosen plan needs it.", kind.Name)
		}
	}
}

func (a *audit) cellName(cell int) string {
	if cell == NoCell {
		return phrase.Say("Remainder")
	}
	if cell < len(a.layout.Cells) {
		return a.layout.Cells[cell].Name
	}
	return CellName(cell)
}

const (
	pinIsBroken      phrase.Text = "%s is locked in %s, but is not there."
	togetherIsBroken phrase.Text = "%s must share a cell, but do not."
)

func (a *audit) pins() {
	for _, pin := range a.rules.Pins {
		a.rule++
		if !a.keeps(pin) {
			a.flag(NoCell, pinIsBroken, a.shop.Machines[pin.Machine].Name, a.cellName(pin.Cell))
		}
	}
	for _, pin := range a.rules.PartPins {
		a.rule++
		cell := a.layout.Parts[pin.Part].Cell
		needsNoCell := cell == NoCell && (!a.layout.Remainder || len(a.shop.Route(pin.Part, pin.Plan)) == 0)
		if cell != pin.Cell && !needsNoCell {
			a.flag(cell, "Part %s is locked in %s, but is not there.", a.shop.Parts[pin.Part].Name, a.cellName(pin.Cell))
		}
	}
}

func (a *audit) keeps(pin Pin) bool {
	if pin.Cell == NoCell {
		return PlacedCopies(a.shop, a.layout)[pin.Machine] < a.shop.Machines[pin.Machine].Copies
	}
	return pin.Cell < len(a.layout.Cells) && slices.Contains(a.layout.Cells[pin.Cell].Machines, pin.Machine)
}

func (a *audit) groups() {
	for _, group := range a.rules.Together {
		a.rule++
		holdsAll := func(cell Cell) bool { return len(a.namesIn(cell.Machines, group)) == len(group) }
		if !slices.ContainsFunc(a.layout.Cells, holdsAll) {
			a.flag(NoCell, togetherIsBroken, phrase.List(a.namesIn(group, group)))
		}
	}
	for _, group := range a.rules.Apart {
		a.rule++
		a.keepApart(func(cell int) []string { return a.namesIn(a.layout.Cells[cell].Machines, group) })
	}
}

func (a *audit) keepApart(namesIn func(cell int) []string) {
	for index, cell := range a.layout.Cells {
		if names := namesIn(index); len(names) > 1 {
			a.flag(index, "%s must stand apart, but share %s.", phrase.List(names), cell.Name)
		}
	}
}

// namesIn names the members of group that are among machines.
func (a *audit) namesIn(machines, group []int) []string {
	among := lists.Filter(group, func(machine int) bool { return slices.Contains(machines, machine) })
	return lists.Map(among, func(machine int) string { return a.shop.Machines[machine].Name })
}

// AllowsPlan reports whether no rule forbids a plan or fixes another. It does not look at locks.
func (r Rules) AllowsPlan(ref PlanRef) bool {
	fixesAnother := func(fixed PlanRef) bool { return fixed.Part == ref.Part && fixed.Plan != ref.Plan }
	return !slices.Contains(r.ForbiddenPlans, ref) && !slices.ContainsFunc(r.FixedPlans, fixesAnother)
}

func (a *audit) plans() {
	for _, fixed := range a.rules.RequiredPlans() {
		a.rule++
		part, at := a.shop.Parts[fixed.Part], a.layout.Parts[fixed.Part]
		if a.layout.makes(a.shop, fixed.Part) && at.Plan != fixed.Plan {
			a.flag(at.Cell, "Part %s must use plan %s, but uses plan %s.",
				part.Name, part.Plans[fixed.Plan].Name, part.Plans[at.Plan].Name)
		}
	}
	for _, forbidden := range a.rules.ForbiddenPlans {
		a.rule++
		part, at := a.shop.Parts[forbidden.Part], a.layout.Parts[forbidden.Part]
		if a.layout.makes(a.shop, forbidden.Part) && at.Plan == forbidden.Plan {
			a.flag(at.Cell, "Part %s uses plan %s, which is forbidden.", part.Name, part.Plans[at.Plan].Name)
		}
	}
}
