package draft

import (
	"slices"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// MaxExpansion is the most plans that the choices of machine in one route expand to.
const MaxExpansion = 256

// expand gives a plan for each combination of choices, those nearest to the first-named machines first.
func (s *Shop) expand(part string, plan Plan) []shop.Plan {
	if len(plan.Operations) == 0 {
		return nil
	}
	if s.Timed && slices.ContainsFunc(plan.Operations, func(op Operation) bool { return !op.HasTime }) {
		s.log.Name("Operations without a time add no load, for %s.", part)
	}
	plans := plan.combinations()
	if len(plans) == 1 {
		return plans
	}
	if len(plans) > MaxExpansion {
		plans = plans[:MaxExpansion]
		s.log.Example("Some routes offer more than %s combinations of machines. Kept those with the most first-named machines, for %s.",
			phrase.Quote(part), phrase.Number(MaxExpansion))
	}
	s.log.Name("Where an operation has a choice of machines, each combination became a plan, for %s.", part)
	if plan.Name != "" {
		for at := range plans {
			plans[at].Name += "." + strconv.Itoa(at+1)
		}
	}
	return plans
}

// onFirstMachines is the plan with each operation on its first-named machine.
func (p Plan) onFirstMachines() shop.Plan {
	first := shop.Plan{Name: p.Name, Steps: make([]int, len(p.Operations)), Orders: p.orders}
	for step, op := range p.Operations {
		first.Steps[step] = op.Machines[0]
		if op.HasTime {
			if first.Times == nil {
				first.Times = make([]float64, len(p.Operations))
			}
			first.Times[step] = op.Time
		}
		if op.Setup > 0 {
			if first.Setups == nil {
				first.Setups = make([]float64, len(p.Operations))
			}
			first.Setups[step] = op.Setup
		}
	}
	return first
}

// combinations stops soon after MaxExpansion. Each plan is varied only after its own last variation, so none comes twice.
func (p Plan) combinations() []shop.Plan {
	first := p.onFirstMachines()
	plans, nextStep := []shop.Plan{first}, []int{0}
	for at := 0; at < len(plans) && len(plans) <= MaxExpansion; at++ {
		for step := nextStep[at]; step < len(first.Steps) && len(plans) <= MaxExpansion; step++ {
			for _, machine := range p.Operations[step].Machines[1:] {
				varied := first
				varied.Steps = slices.Clone(plans[at].Steps)
				varied.Steps[step] = machine
				plans, nextStep = append(plans, varied), append(nextStep, step+1)
			}
		}
	}
	return plans
}
