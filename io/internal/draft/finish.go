package draft

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Limits on a shop. docs/input.md states them.
const (
	MaxMachines = 3_000
	maxParts    = 250_000
	maxPlans    = 1_000_000
	// maxSteps bounds the steps of all plans together, which choices of machine can multiply.
	maxSteps = 20_000_000
)

func tooMany(limit int, message phrase.Text) error {
	remedy := phrase.Say("Check that the right columns were chosen, or plan one plant or hall at a time.")
	return errors.New(message.With(phrase.Number(limit)) + " " + remedy)
}

// Finish expands the choices of machine, names the plans, merges the kinds and keeps the limits.
func (s *Shop) Finish() (*shop.Shop, error) {
	if len(s.Parts) > maxParts {
		return nil, tooMany(maxParts, "The table has more than the limit of %s parts.")
	}
	s.leaveOutSpoiled()
	if s.TimesAreTotals {
		s.spreadTotals()
	}
	parts, err := s.finishParts()
	if err != nil {
		return nil, err
	}
	if len(parts) == 0 {
		return nil, cmp.Or(s.log.Err(),
			phrase.Errorf("No part in the table visits a machine. Check the layout and the columns that were chosen."))
	}
	s.dropUnvisited(parts)
	if len(s.Machines) > MaxMachines {
		return nil, tooMany(MaxMachines, "The table has more than the limit of %s machine types.")
	}
	built := &shop.Shop{Parts: parts, Ordered: s.Ordered, TimeUnit: s.TimeUnit, Period: s.period.hours()}
	if s.setupsAreTotals {
		spreadSetups(built)
	}
	for _, machine := range s.Machines {
		if len(machine.Places) > machine.Copies {
			s.log.Name("Machines with more places than copies keep the first places: %s. Give their copies if there are several.",
				machine.Name)
			machine.Places = machine.Places[:machine.Copies]
		}
		machine.Operations = s.operationsOf(machine)
		built.Machines = append(built.Machines, machine.Machine)
	}
	if kinds := s.kinds(); len(kinds) > 0 {
		return built.WithKinds(kinds)
	}
	return built, nil
}

func (s *Shop) finishParts() ([]shop.Part, error) {
	parts := make([]shop.Part, 0, len(s.Parts))
	plans, steps := 0, 0
	for index, drafted := range s.Parts {
		s.Parts[index].Plans = nil // so that the draft and the shop are never both whole in memory
		if drafted.leftOut {
			continue
		}
		part := shop.Part{Name: drafted.Name, Demand: drafted.Demand, HasDemand: drafted.HasDemand, Load: drafted.Load, Lot: drafted.Lot}
		for _, plan := range drafted.Plans {
			expanded := s.expand(part.Name, plan)
			plans, steps = plans+len(expanded), steps+len(expanded)*len(plan.Operations)
			if plans > maxPlans {
				return nil, tooMany(maxPlans, "The table has more than the limit of %s plans.")
			}
			if steps > maxSteps {
				return nil, tooMany(maxSteps, "The table has more than the limit of %s operations.")
			}
			part.Plans = append(part.Plans, expanded...)
		}
		if len(part.Plans) == 0 {
			s.log.Name("Left out parts that visit no machine: %s.", part.Name)
			continue
		}
		namePlans(part.Plans)
		parts = append(parts, part)
	}
	return parts, nil
}

// namePlans numbers the plans without a name, and makes the names distinct. An unnamed plan beside named ones is the base.
func namePlans(plans []shop.Plan) {
	anyNamed := slices.ContainsFunc(plans, func(p shop.Plan) bool { return p.Name != "" })
	taken := map[string]int{}
	for index := range plans {
		name := tidy(plans[index].Name)
		if name == "" && anyNamed {
			name = "base"
		} else if name == "" {
			name = strconv.Itoa(index + 1)
		}
		for stem := name; taken[shop.NameKey(name)] > 0; {
			taken[shop.NameKey(stem)]++
			name = fmt.Sprintf("%s (%d)", stem, taken[shop.NameKey(stem)])
		}
		plans[index].Name, taken[shop.NameKey(name)] = name, 1
	}
}
