package solver

import (
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/shop"
)

// checkFlow refuses a shop in which no cell could be linked, where the rules call for one.
func checkFlow(p *problem.Problem) error {
	if p.Operations() == 0 && (!p.Rules.Remainder || p.Rules.Cells > 0) {
		return phrase.Errorf("No part goes from one machine type to another, so no cell can be linked. " +
			"Allow a remainder and any number of cells, or do not ask for linked cells.")
	}
	return nil
}

// checkLinks refuses a bundle whose machines no parts lead between, even through others.
func checkLinks(p *problem.Problem, b bundle) error {
	if !p.Rules.Linked {
		return nil
	}
	reasons := listRules(b.reasons...)
	reached := reachedFrom(p, b.machines[0].Machine)
	for _, machine := range b.machines {
		if reached[machine.Machine] {
			continue
		}
		if machine == b.machines[0] {
			return phrase.Errorf("No part goes between %s and another machine, so it cannot stand in a linked cell, "+
				"as these rules ask: %s. Remove them, or do not ask for linked cells.", p.Shop.At(machine).Name, reasons)
		}
		return phrase.Errorf("No parts link %s, even through other machines, so they cannot share a linked cell, "+
			"as these rules ask: %s. Remove one, or do not ask for linked cells.", machineNames(p, []shop.Ref{b.machines[0], machine}), reasons)
	}
	return nil
}

// reachedFrom marks the types that plans lead to from one, on machines that may stand in cells.
// That type is itself marked only if they lead anywhere.
func reachedFrom(p *problem.Problem, start int) []bool {
	reached := make([]bool, len(p.Machines))
	for queue := []int32{int32(start)}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for _, plan := range p.Machines[from].Plans {
			isNew := func(next int32) bool { return next != from && !reached[next] && p.Machines[next].Copies > 0 }
			for _, next := range lists.Filter(p.Plans[plan].Route, isNew) {
				reached[next], queue = true, append(queue, next)
			}
		}
	}
	return reached
}
