package routing

import (
	"fmt"
	"slices"
	"strconv"

	"cellwright/solver/shop"
)

// maxExpansion is the most plans that the choices of machine in one route expand to.
const maxExpansion = 256

// expand gives a plan for each combination of choices, those nearest to the first-named machines first.
func (r *reader) expand(part string, draft planDraft) []shop.Plan {
	if len(draft.operations) == 0 {
		return nil
	}
	first := shop.Plan{Name: draft.name, Steps: make([]int, len(draft.operations))}
	for step, op := range draft.operations {
		first.Steps[step] = op.machines[0]
		if op.hasTime {
			if first.Times == nil {
				first.Times = make([]float64, len(draft.operations))
			}
			first.Times[step] = op.time
		}
	}
	if r.unitKnown && slices.ContainsFunc(draft.operations, func(op operation) bool { return !op.hasTime }) {
		r.notes.example("Operations without a time add no load, for %s.", strconv.Quote(part))
	}
	if !slices.ContainsFunc(draft.operations, func(op operation) bool { return len(op.machines) > 1 }) {
		return []shop.Plan{first}
	}
	// Each plan is varied only after its own last variation, so no combination comes twice.
	plans, nextStep := []shop.Plan{first}, []int{0}
	for at := 0; at < len(plans) && len(plans) <= maxExpansion; at++ {
		for step := nextStep[at]; step < len(first.Steps) && len(plans) <= maxExpansion; step++ {
			for _, machine := range draft.operations[step].machines[1:] {
				varied := shop.Plan{Name: first.Name, Steps: slices.Clone(plans[at].Steps), Times: first.Times}
				varied.Steps[step] = machine
				plans, nextStep = append(plans, varied), append(nextStep, step+1)
			}
		}
	}
	if len(plans) > maxExpansion {
		plans = plans[:maxExpansion]
		r.notes.example(fmt.Sprintf("A route's choices of machine expand to at most %d plans. Kept those nearest to the first-named machines, for %%s.", maxExpansion), strconv.Quote(part))
	}
	r.notes.example("Where an operation has a choice of machines, each combination became a plan, for %s.", strconv.Quote(part))
	for at := range plans {
		if draft.name != "" {
			plans[at].Name += "." + strconv.Itoa(at+1)
		}
	}
	return plans
}
