package shop

import "cellwright/internal/phrase"

// Validate reports the first thing that makes the shop malformed. Importers never build such a shop;
// it guards programs that build their own.
func (s *Shop) Validate() error {
	for _, machine := range s.Machines {
		if machine.Copies < 1 {
			return phrase.Errorf("Machine %q has %d copies. Give it at least 1.", machine.Name, machine.Copies)
		}
	}
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			if len(plan.Times) > 0 && len(plan.Times) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %d steps but %d times. Give one time a step, or none.",
					part.Name, plan.Name, len(plan.Steps), len(plan.Times))
			}
			if len(plan.Setups) > 0 && len(plan.Setups) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %d steps but %d set-up times. Give one a step, or none.",
					part.Name, plan.Name, len(plan.Steps), len(plan.Setups))
			}
			if len(plan.Members) > 0 && len(plan.Members) != len(plan.Steps) {
				return phrase.Errorf("Part %q, plan %q has %d steps but %d members of kinds. Give one a step, or none.",
					part.Name, plan.Name, len(plan.Steps), len(plan.Members))
			}
			for _, machine := range plan.Steps {
				if machine < 0 || machine >= len(s.Machines) {
					return phrase.Errorf("Part %q, plan %q visits machine number %d, but the shop has %d. Add the machine.",
						part.Name, plan.Name, machine+1, len(s.Machines))
				}
			}
		}
	}
	return nil
}
