package document

import (
	"reflect"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// differences words what new routings have changed.
func (c carrier) differences(before, after State) []string {
	lines := slices.Concat(c.machineChanges(after), c.partChanges(), c.newParts(after))
	if dropped := countRules(before.Settings.Rules) - countRules(after.Settings.Rules); dropped > 0 {
		lines = append(lines, phrase.Plural(dropped, "# rule was removed, since its machine, part or plan is gone.",
			"# rules were removed, since their machines, parts or plans are gone."))
	}
	return lines
}

func (c carrier) machineChanges(after State) []string {
	var lines []string
	homes := after.Layout.Homes(len(after.Shop.Machines))
	for index, machine := range after.Shop.Machines {
		switch old := slices.Index(c.machines, index); {
		case old < 0 && len(homes[index]) > 0:
			home := after.Layout.Cells[homes[index][0]].Name
			lines = append(lines, phrase.Say("New machine %s, placed in %s.", machine.Name, home))
		case old < 0:
			lines = append(lines, phrase.Say("New machine %s.", machine.Name))
		case c.old.Machines[old].Copies != machine.Copies:
			lines = append(lines, phrase.Plural(machine.Copies, "There is now # machine called %s.", "There are now # machines called %s.", machine.Name))
		}
	}
	for index, machine := range c.old.Machines {
		if c.machines[index] == gone {
			lines = append(lines, phrase.Say("Machine %s is gone.", machine.Name))
		}
	}
	return lines
}

func (c carrier) partChanges() []string {
	sameSteps := func(old, fresh shop.Plan) bool {
		return old.Name == fresh.Name && len(old.Steps) == len(fresh.Steps) && slices.Equal(c.renumbering().list(old.Steps), fresh.Steps)
	}
	sameTimes := func(old, fresh shop.Plan) bool {
		return slices.Equal(old.Times, fresh.Times) && slices.Equal(old.Setups, fresh.Setups)
	}
	sameOrders := func(old, fresh shop.Plan) bool { return reflect.DeepEqual(old.Orders, fresh.Orders) }
	var lines []string
	for index, part := range c.old.Parts {
		if c.parts[index] == gone {
			lines = append(lines, phrase.Say("Part %s is gone.", part.Name))
			continue
		}
		fresh := c.fresh.Parts[c.parts[index]]
		if !slices.EqualFunc(part.Plans, fresh.Plans, sameSteps) {
			lines = append(lines, phrase.Say("The routing of part %s has changed.", part.Name))
		} else if !slices.EqualFunc(part.Plans, fresh.Plans, sameOrders) {
			lines = append(lines, phrase.Say("The orders of part %s have changed.", part.Name))
		} else if !slices.EqualFunc(part.Plans, fresh.Plans, sameTimes) {
			lines = append(lines, phrase.Say("The times of part %s have changed.", part.Name))
		}
		if part.Volume() != fresh.Volume() {
			was, is := phrase.Amount(part.Volume()), phrase.Amount(fresh.Volume())
			lines = append(lines, phrase.Say("The demand for part %s went from %s to %s.", part.Name, was, is))
		}
	}
	return lines
}

func (c carrier) newParts(after State) []string {
	earlier := matchNames(c.fresh.Parts, c.old.Parts, partName)
	var lines []string
	for index, part := range after.Shop.Parts {
		switch {
		case earlier[index] != gone:
		case after.Layout.Formed():
			cell := study.CellName(after.Layout, after.Layout.Parts[index].Cell)
			lines = append(lines, phrase.Say("New part %s, assigned to %s.", part.Name, cell))
		default:
			lines = append(lines, phrase.Say("New part %s.", part.Name))
		}
	}
	return lines
}
