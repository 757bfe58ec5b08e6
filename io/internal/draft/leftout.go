package draft

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Spoil notes that a step of the part could not be read. The order is empty in a table without work orders.
func (p *Part) Spoil(order string) {
	if p.spoiled == nil {
		p.spoiled = map[string]bool{}
	}
	p.spoiled[order] = true
}

// hasWholeRoute reports whether nothing is spoiled, or else whether some order still shows the whole route.
func (p *Part) hasWholeRoute() bool {
	isSound := func(op Operation) bool { return !p.spoiled[op.Order] }
	return p.spoiled == nil || slices.ContainsFunc(p.Plans, func(plan Plan) bool { return slices.ContainsFunc(plan.Operations, isSound) })
}

// leaveOutSpoiled takes the plans from the parts whose route would be wrong.
func (s *Shop) leaveOutSpoiled() {
	for index := range s.Parts {
		part := &s.Parts[index]
		if !part.hasWholeRoute() {
			s.log.Count("Left out # part whose route cannot be read in full: %s.", "Left out # parts whose routes cannot be read in full: %s.",
				phrase.Quote(part.Name))
			part.Plans, part.leftOut = nil, true
		}
		part.spoiled = nil
	}
}

// dropUnvisited drops the machines that only rows and parts which were left out have named, and renumbers the others.
func (s *Shop) dropUnvisited(parts []shop.Part) {
	visited := make([]bool, len(s.Machines))
	forEachStep(parts, func(machine *int) { visited[*machine] = true })
	var kept []Machine
	numbers := make([]int, len(s.Machines))
	for index, machine := range s.Machines {
		if visited[index] || machine.Listed {
			numbers[index], kept = len(kept), append(kept, machine)
		}
	}
	s.Machines = kept
	forEachStep(parts, func(machine *int) { *machine = numbers[*machine] })
}

func forEachStep(parts []shop.Part, visit func(machine *int)) {
	for _, part := range parts {
		for _, plan := range part.Plans {
			for step := range plan.Steps {
				visit(&plan.Steps[step])
			}
		}
	}
}
