package floor

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"cellwright/solver/shop"
)

// Departments is what merely rearranging today's departments would give: the same search in the same hall,
// with today's routes and no new cells. solver.Place works it out. The zero value is nothing known.
type Departments struct {
	Travel float64
	// Moves is the number of machines that would move.
	Moves int
	// Basis is the plan's DepartmentsBasis when the figures were found.
	Basis string
}

// CurrentDepartments gives the plan's Departments, unless there are none or what they rest on has changed since.
// today is NewToday of the shop and this plan.
func (p Plan) CurrentDepartments(s *shop.Shop, today Today) (d Departments, current bool) {
	if p.Departments.Basis == "" || p.Departments.Basis != p.DepartmentsBasis(s, today) {
		return Departments{}, false
	}
	return p.Departments, true
}

// DepartmentsBasis is a digest of all that Departments rests on: the hall, the gap, the aisle, the fixed machines,
// and today's footprints, places, departments, costs and trips. The order of the machines and their cells do not enter.
//
// Not translated: the text is only digested.
func (p Plan) DepartmentsBasis(s *shop.Shop, today Today) string {
	var facts []string
	note := func(kind, name string, figures ...float64) {
		// Seven digits outlast a workbook, and sums in another order.
		facts = append(facts, fmt.Sprintf("%s %q %.7g", kind, name, figures))
	}
	note("hall", p.Unit.String(), p.Hall.Width, p.Hall.Depth, p.Gap, p.Aisle)
	for _, block := range p.Hall.Blocks {
		note("block", fmt.Sprint(block.Solid), block.X, block.Y, block.Width, block.Depth)
	}
	for _, door := range p.Hall.Doors {
		note("door", fmt.Sprint(door.In, door.Out), door.X, door.Y)
	}
	for _, machine := range p.Machines {
		if machine.Fixed {
			note("fixed", machine.Name, machine.X, machine.Y, machine.Width, machine.Depth)
		}
	}
	departments := today.DepartmentNames(s)
	for index, machine := range today.Machines {
		if slices.Contains(today.Unknown, index) {
			note("new", machine.Name, machine.Width, machine.Depth)
			continue
		}
		note("today", machine.Name+"\n"+departments[index], machine.X, machine.Y, machine.Width, machine.Depth, today.Costs.Each[index])
	}
	for _, flow := range today.Routes.Flows(today.Plan, nil) {
		_, from := today.Spot(flow.From)
		_, to := today.Spot(flow.To)
		note("trips", "", from.X, from.Y, to.X, to.Y, flow.Trips)
	}
	slices.Sort(facts)
	digest := sha256.Sum256([]byte(strings.Join(facts, "\n")))
	const enough = 12 // bytes, against chance alone
	return hex.EncodeToString(digest[:enough])
}

// HasDepartments reports whether the machines stand in two departments or more, not counting shared services.
// Where they do not, Departments is what placing them freely would give.
func (t Today) HasDepartments(s *shop.Shop) bool {
	keys := map[string]bool{}
	for index, name := range t.DepartmentNames(s) {
		if name != "" && !s.Machines[t.Machines[index].Type].Shared {
			keys[shop.NameKey(name)] = true
		}
	}
	return len(keys) > 1
}

// DepartmentNames gives the department that each machine stands in today, or "" where the shop names none.
func (t Today) DepartmentNames(s *shop.Shop) []string {
	names, earlier := make([]string, len(t.Machines)), map[string]int{}
	for index, machine := range t.Machines {
		names[index] = realMachine(&s.Machines[machine.Type], machine.Name).Copy(earlier[machine.Name]).Department
		earlier[machine.Name]++
	}
	return names
}
