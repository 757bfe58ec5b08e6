// Package roles completes a mapping. One that names the part, the machines and any work order goes in, and comes out with its form and with
// the columns of steps, plans, times and demand. It also finds the lists beside the routings, and what is on offer.
package roles

import (
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Complete gives the free columns their roles, in a table that is no matrix.
func Complete(m *mapping.Mapping) {
	claimStandIns(m)
	claimHeadedStep(m)
	claimPlan(m)
	claimOrderOfSteps(m)
	if m.Form == mapping.AnyForm {
		m.Form = listForm(m)
	}
	if m.Form == mapping.Operations {
		claimUnheadedStep(m)
		claimRevisions(m)
	}
	claimDemand(m)
	claimTimes(m)
	claimMachineFigures(m)
	claim(m, mapping.Department, holdsNames, vocabulary.Department)
	claimLoad(m)
	if m.Form == mapping.Operations {
		claimFloor(m)
	}
}

// Refine gives the roles that have no say in which reading is the likeliest, so that only the one that is taken needs them.
// Times that are only on offer get their unit too, for when they are taken.
func Refine(m *mapping.Mapping) {
	findChoices(m)
	if !m.Uses(mapping.Part) || m.Form == mapping.MachineRows {
		return
	}
	time := timeOnHand(m)
	claimScale(m, time)
	claimSetups(m, time)
	claimLot(m)
}

// holdsNames tells the area in which a machine stands from one in square metres.
func holdsNames(c *profile.Column) bool { return c.Looks().Fractions < 0.5 }

// CompleteMatrix gives roles to the columns beside the marks.
func CompleteMatrix(m *mapping.Mapping) {
	if m.Form == mapping.MachineRows {
		claim(m, mapping.Copies, numeric, vocabulary.Copies, vocabulary.Quantity)
		claim(m, mapping.Capacity, numeric, vocabulary.Capacity)
		claim(m, mapping.Department, anyValues, vocabulary.Department)
		if m.Uses(mapping.Machine) {
			claimFloor(m)
		}
		return
	}
	claim(m, mapping.Plan, anyValues, vocabulary.Plan, vocabulary.Route)
	claim(m, mapping.Demand, numeric, vocabulary.Demand, vocabulary.Quantity)
	claimLoad(m)
	claim(m, mapping.Step, func(c *profile.Column) bool {
		return holdsSteps(c) && m.PlansHaveRows() && c.Distinct() > 1 && !c.CountsRows()
	}, vocabulary.Step, vocabulary.Operation)
}

func claimPlan(m *mapping.Mapping) {
	// "Route no." counts the steps where each plan would be one machine, and some plans of a part the same.
	claim(m, mapping.Step, func(c *profile.Column) bool {
		machine := m.First(mapping.Machine)
		isSingle := machine.Looks().Lists == 0 && machine.Looks().Phrases == 0 && !machine.Is(vocabulary.Route, vocabulary.Machines)
		return vocabulary.Route.In(c.Header) && c.Numeric() && len(m.With(mapping.Machine)) == 1 && isSingle &&
			!m.RepeatsWithinPart(c) && m.RepeatsWithinPart(machine)
	}, vocabulary.Plan, vocabulary.Bill)
	claim(m, mapping.Plan, func(c *profile.Column) bool {
		return c.Match <= vocabulary.ByName && (c.Sense != vocabulary.Route || !splitsEveryOperation(m, c))
	}, vocabulary.Plan, vocabulary.Route, vocabulary.Bill)
}

// claimOrderOfSteps takes "Order" as in first, second, third, whose small numbers recur from part to part.
func claimOrderOfSteps(m *mapping.Mapping) {
	claim(m, mapping.Step, func(c *profile.Column) bool {
		isBare := c.Match == vocabulary.Exact && len(vocabulary.Words(c.Header)) == 1
		return isBare && c.Numeric() && m.VariesWithinPart(c) && m.First(mapping.Part).VariesWithin(c) && !m.Uses(mapping.Order)
	}, vocabulary.Order)
}

func isNumberList(cell table.Cell) bool {
	return strings.Trim(cell.Text, "0123456789 -") == "" && strings.ContainsAny(cell.Text, " -")
}

// listForm tells a route in each cell from a row for each operation.
func listForm(m *mapping.Mapping) mapping.Form {
	machine, hasRows := m.First(mapping.Machine), m.PlansHaveRows()
	singular, lists := machine.Is(vocabulary.Machine) || machine.Second == vocabulary.Machine, machine.Looks().Lists
	switch {
	case m.Uses(mapping.Order) && singular, m.Uses(mapping.Step) && hasRows:
		return mapping.Operations
	case machine.Is(vocabulary.Route), lists > 0.5:
		return mapping.Routes
	case !hasRows && (!singular || m.Uses(mapping.Plan) && !m.Uses(mapping.Step)):
		return mapping.Routes
	case hasRows && !machine.Is(vocabulary.Machines):
		return mapping.Operations
	case lists > 0, machine.Share(isNumberList) > 0.3:
		return mapping.Routes
	}
	return mapping.Operations
}

// claimStandIns takes further columns of machines for an operation: "Alt. machine 2", or "Alternative" over the names of machines.
func claimStandIns(m *mapping.Mapping) {
	if len(m.With(mapping.Machine)) > 1 || m.Form == mapping.Across {
		return
	}
	machine := m.First(mapping.Machine)
	m.Give(mapping.Machine, freeWhere(m, func(c *profile.Column) bool {
		if c.Is(vocabulary.OtherMachine) || c.Numbered == vocabulary.OtherMachine {
			return !c.Mostly(notation.IsNo) // else it only says whether there is one
		}
		if !machine.Is(vocabulary.Machine) || c.Numbered != vocabulary.Plan && !c.Is(vocabulary.Plan) || c.Numeric() {
			return false
		}
		// Plans and machines may both be called A and B, or R1 and R2.
		couldBePlans := len(c.Values) == len(machine.Values) || c.Mostly(func(cell table.Cell) bool { return len(cell.Text) == 1 })
		return c.Numbered == vocabulary.Plan || !couldBePlans && c.SharedWith(machine) > 0.3
	})...)
}
