package shop

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Validate reports the first thing that makes the shop malformed. Importers never build such a shop;
// it guards programs that build their own.
func (s *Shop) Validate() error {
	for _, machine := range s.Machines {
		if machine.Copies < 1 {
			return phrase.Errorf("Machine %q has %s copies. Give it at least 1.", machine.Name, phrase.Number(machine.Copies))
		}
		for _, one := range machine.singles() {
			if !isAmount(one.MoveCost) {
				return phrase.Errorf("The cost to move %q is no number of 0 or more. Correct it.", one.Name)
			}
		}
	}
	for _, part := range s.Parts {
		if !isAmount(part.Lot) {
			return phrase.Errorf("Part %q has a lot size that is no number of 0 or more. Correct it.", part.Name)
		}
		for _, plan := range part.Plans {
			if len(plan.Times) > 0 && len(plan.Times) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %s steps but %s times. Give one time a step, or none.",
					part.Name, plan.Name, phrase.Number(len(plan.Steps)), phrase.Number(len(plan.Times)))
			}
			if len(plan.Setups) > 0 && len(plan.Setups) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %s steps but %s set-up times. Give one a step, or none.",
					part.Name, plan.Name, phrase.Number(len(plan.Steps)), phrase.Number(len(plan.Setups)))
			}
			if len(plan.Members) > 0 && len(plan.Members) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %s steps but %s members of kinds. Give one a step, or none.",
					part.Name, plan.Name, phrase.Number(len(plan.Steps)), phrase.Number(len(plan.Members)))
			}
			for _, machine := range plan.Steps {
				if machine < 0 || machine >= len(s.Machines) {
					return phrase.Errorf("Part %q, plan %q visits machine number %s, but the shop has %s. Add the machine.",
						part.Name, plan.Name, phrase.Number(machine+1), phrase.Number(len(s.Machines)))
				}
			}
			if err := validateOrders(part.Name, plan); err != nil {
				return err
			}
		}
	}
	return nil
}

func isAmount(figure float64) bool { return figure >= 0 && !math.IsInf(figure, 1) }

func validateOrders(part string, plan Plan) error {
	if len(plan.Orders) == 0 {
		return nil
	}
	taken := make([]bool, len(plan.Steps))
	for index, order := range plan.Orders {
		if fault := order.fault(len(plan.Steps)); fault != "" {
			return phrase.Errorf("Part %q, plan %q, order %s: %s", part, plan.Name, phrase.Number(index+1), fault)
		}
		for _, step := range order.Steps {
			taken[step] = true
		}
	}
	if step := slices.Index(taken, false); step >= 0 {
		return phrase.Errorf("Part %q, plan %q has orders, but none takes step %s. Add it to an order, or remove it.", part, plan.Name, phrase.Number(step+1))
	}
	return nil
}

// fault is empty for an order that fits a plan of so many steps.
func (o Order) fault(steps int) string {
	inPlan := func(step int) bool { return step >= 0 && step < steps }
	fits := func(times []float64) bool { return len(times) == 0 || len(times) == len(o.Steps) }
	switch {
	case o.Count < 1:
		return phrase.Say("Its count is %s. Give it at least 1.", phrase.Number(o.Count))
	case len(o.Steps) == 0 || !lists.All(o.Steps, inPlan):
		return phrase.Say("It has no steps, or one that the plan lacks. Give it steps of the plan.")
	case !fits(o.Setups) || !fits(o.Runs):
		return phrase.Say("Its times do not match its steps. Give one time a step, or none.")
	case !isAmount(o.Pieces) || !isAmount(o.LeadTime) || !lists.All(o.Setups, isAmount) || !lists.All(o.Runs, isAmount):
		return phrase.Say("One of its figures is no number of 0 or more. Correct it.")
	}
	return ""
}
