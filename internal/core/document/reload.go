package document

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// gone is the new number of something that the new routings lack.
const gone = -1

// carrier translates numbers from one shop to its successor, by name.
type carrier struct {
	old, fresh      *shop.Shop
	machines, parts []int
}

func matchNames[T any](old, fresh []T, name func(T) string) []int {
	index := make(map[string]int, len(fresh))
	for at, item := range fresh {
		index[shop.NameKey(name(item))] = at
	}
	return lists.Map(old, func(item T) int {
		if at, found := index[shop.NameKey(name(item))]; found {
			return at
		}
		return gone
	})
}

// Reload puts new routings under the layout. New parts and machines are assigned, and the differences are listed.
func Reload(state State, source string, fresh *shop.Shop) (Edit, []string) {
	fresh = withWhatWasSet(fresh, state.Shop)
	c := carrier{
		old:      state.Shop,
		fresh:    fresh,
		machines: matchNames(state.Shop.Machines, fresh.Machines, machineName),
		parts:    matchNames(state.Shop.Parts, fresh.Parts, partName),
	}
	next := state
	next.Source, next.Shop, next.Solved, next.Scenarios = source, fresh, nil, nil
	next.Layout, next.Settings.Rules = c.layout(state.Layout), c.rules(state.Settings.Rules)
	followData(&next, state.Shop)
	placeNeeded(&next, lists.Indices(len(fresh.Machines)))
	for _, scenario := range state.Scenarios {
		scenario.Layout = conformed(&next, c.layout(scenario.Layout))
		next.Scenarios = append(next.Scenarios, scenario)
	}
	return Edit{Label: phrase.Say("Load new routings"), setsRules: true, change: func(s *State) error {
		*s = next
		return nil
	}}, c.differences(state, next)
}

func machineName(m shop.Machine) string { return m.Name }
func partName(p shop.Part) string       { return p.Name }

// withWhatWasSet keeps what the planner set in the old shop, where the new file says nothing of it.
func withWhatWasSet(fresh, old *shop.Shop) *shop.Shop {
	grouped := fresh.Kinds()
	if len(grouped) == 0 {
		grouped = old.Kinds()
	}
	merged, _ := fresh.WithKinds(nil)
	merged = merged.WithMachines(mergedMachines(merged.Machines, RealMachines(old)))
	merged.Parts = mergedParts(merged, old)
	// Each kind is tried alone, since a new machine may have taken its name.
	var kept []shop.Kind
	for _, kind := range grouped {
		kind.Machines = slices.DeleteFunc(kind.Machines, func(name string) bool {
			_, found := merged.FindMachine(name)
			return !found
		})
		if _, err := (&shop.Shop{Machines: merged.Machines}).WithKinds(append(kept, kind)); err == nil {
			kept = append(kept, kind)
		}
	}
	merged, _ = merged.WithKinds(kept)
	return merged
}

func mergedParts(fresh, old *shop.Shop) []shop.Part {
	parts, givesDemand := slices.Clone(fresh.Parts), fresh.HasDemand()
	for index, at := range matchNames(old.Parts, parts, partName) {
		if at == gone {
			continue
		}
		part, was := &parts[at], old.Parts[index]
		part.Load, part.Lot = cmp.Or(part.Load, was.Load), cmp.Or(part.Lot, was.Lot)
		if !givesDemand {
			part.Demand, part.HasDemand = was.Demand, was.HasDemand
		}
	}
	return parts
}

func mergedMachines(fresh, old []shop.Machine) []shop.Machine {
	machines := slices.Clone(fresh)
	givesCopies := slices.ContainsFunc(machines, func(m shop.Machine) bool { return m.Copies > 1 })
	for index, at := range matchNames(old, fresh, machineName) {
		if at == gone {
			continue
		}
		machine, was := &machines[at], old[index]
		machine.Shared = was.Shared
		wasGiven := was.Capacity > 0 && !was.CapacityGuessed
		if machine.Capacity == 0 || machine.CapacityGuessed && wasGiven {
			machine.Capacity, machine.CapacityGuessed = was.Capacity, was.CapacityGuessed
		}
		machine.Width, machine.Depth = cmp.Or(machine.Width, was.Width), cmp.Or(machine.Depth, was.Depth)
		machine.MoveCost = cmp.Or(machine.MoveCost, was.MoveCost)
		if !givesCopies {
			machine.Copies = was.Copies
		}
		if len(machine.Departments) == 0 {
			machine.Departments = was.Departments
		}
		if len(machine.Places) == 0 {
			machine.Places = was.Places[:min(len(was.Places), machine.Copies)]
		}
	}
	return machines
}

// plan finds a plan by its name.
func (c carrier) plan(ref layout.PlanRef) (layout.PlanRef, bool) {
	part := c.parts[ref.Part]
	if part == gone || ref.Plan >= len(c.old.Parts[ref.Part].Plans) {
		return ref, false
	}
	key := shop.NameKey(c.old.Parts[ref.Part].Plans[ref.Plan].Name)
	plan := slices.IndexFunc(c.fresh.Parts[part].Plans, func(plan shop.Plan) bool { return shop.NameKey(plan.Name) == key })
	return layout.PlanRef{Part: part, Plan: plan}, plan >= 0
}

func (c carrier) renumbering() renumbering {
	return func(machine int) int { return c.machines[machine] }
}

func (c carrier) layout(old layout.Layout) layout.Layout {
	if !old.Formed() {
		return layout.Layout{}
	}
	l := old.Clone()
	for index := range l.Cells {
		l.Cells[index].Machines = c.renumbering().list(l.Cells[index].Machines)
	}
	l.Parts = slices.Repeat([]layout.Placement{homeless}, len(c.fresh.Parts))
	for part, at := range old.Parts {
		if ref, found := c.plan(layout.PlanRef{Part: part, Plan: at.Plan}); found {
			l.Parts[ref.Part] = layout.Placement{Cell: at.Cell, Plan: ref.Plan}
		}
	}
	return l
}

func (c carrier) rules(old layout.Rules) layout.Rules {
	rules := c.renumbering().rules(old)
	rules.PartPins = nil
	for _, pin := range old.PartPins {
		if ref, found := c.plan(layout.PlanRef{Part: pin.Part, Plan: pin.Plan}); found {
			pin.Part, pin.Plan = ref.Part, ref.Plan
			rules.PartPins = append(rules.PartPins, pin)
		}
	}
	plans := func(old []layout.PlanRef) (carried []layout.PlanRef) {
		for _, ref := range old {
			if ref, found := c.plan(ref); found {
				carried = append(carried, ref)
			}
		}
		return carried
	}
	rules.FixedPlans, rules.ForbiddenPlans = plans(old.FixedPlans), plans(old.ForbiddenPlans)
	return rules
}

func countRules(r layout.Rules) int {
	return len(r.Pins) + len(r.PartPins) + len(r.Together) + len(r.Apart) + len(r.Named) + len(r.FixedPlans) + len(r.ForbiddenPlans)
}
