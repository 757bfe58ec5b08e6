package oracle

import (
	"math/rand/v2"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// RandomLimits draws a number of cells, perhaps free, and their sizes.
func RandomLimits(random *rand.Rand) layout.Rules {
	rules := layout.Rules{Cells: []int{0, 0, 2, 2, 3}[random.IntN(5)], MinSize: 1 + random.IntN(2)}
	if random.IntN(3) > 0 {
		rules.MaxSize = rules.MinSize + random.IntN(3)
	}
	return rules
}

// AddRandomRules adds up to three shop rules, which may contradict each other.
func AddRandomRules(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	for range 1 + random.IntN(3) {
		machines, part := random.Perm(len(s.Machines)), random.IntN(len(s.Parts))
		ref := layout.PlanRef{Part: part, Plan: random.IntN(len(s.Parts[part].Plans))}
		switch random.IntN(6) {
		case 0:
			rules.Pins = append(rules.Pins, layout.Pin{Machine: machines[0], Cell: random.IntN(2)})
		case 1:
			rules.Together = append(rules.Together, machines[:2+random.IntN(2)])
		case 2:
			rules.Apart = append(rules.Apart, machines[:2])
		case 3:
			rules.FixedPlans = append(rules.FixedPlans, ref)
		case 4:
			rules.ForbiddenPlans = append(rules.ForbiddenPlans, ref)
		default:
			at := layout.Placement{Cell: random.IntN(2), Plan: ref.Plan}
			rules.PartPins = append(rules.PartPins, layout.PartPin{Part: part, Placement: at})
		}
	}
}

// AddPracticalRules draws each rule for real shops. Where capacity counts, it gives the shop tight hours.
func AddPracticalRules(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	addFamilyRules(random, s, rules)
	rules.Linked = random.IntN(3) == 0 && rules.MaxSize != 1
}

func addFamilyRules(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	pick := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	rules.Remainder, rules.WithinCapacity = random.IntN(4) > 0, random.IntN(3) == 0
	rules.MinShare = pick(0, 0, 0.15, 0.3)
	rules.Scoring = layout.Scoring{Weight: layout.Weight(random.IntN(3))}.WithVoidWeight(pick(1, 0.25, 0.25, 0.3, 0))
	if rules.Cells == 0 {
		rules.MaxCells = random.IntN(4)
	}
	if rules.WithinCapacity || rules.Scoring.Weight == layout.ByHours {
		addHours(random, s)
	}
	if random.IntN(8) == 0 {
		s.Parts[0].Demand = 0
	}
	if !rules.Remainder {
		return
	}
	rules.MinFit = pick(0, 0.5, 0.5, 0.7, 1)
	switch random.IntN(10) {
	case 0:
		rules.Pins = append(rules.Pins, layout.Pin{Machine: random.IntN(len(s.Machines)), Cell: layout.NoCell})
	case 1:
		rules.PartPins = append(rules.PartPins, layout.PartPin{Part: 1, Placement: layout.Placement{Cell: layout.NoCell}})
	}
}

func addHours(random *rand.Rand, s *shop.Shop) {
	s.TimeUnit = shop.Hours
	work := make([]float64, len(s.Machines))
	for _, part := range s.Parts {
		for index := range part.Plans {
			plan := &part.Plans[index]
			for _, machine := range plan.Steps {
				time := float64(1 + random.IntN(4))
				plan.Times = append(plan.Times, time)
				work[machine] += time * part.Demand / float64(len(part.Plans))
			}
		}
	}
	s.Machines[random.IntN(len(s.Machines))].Copies++
	for index := range s.Machines {
		machine := &s.Machines[index]
		each := func() float64 { return float64(1 + int(work[index]/float64(machine.Copies)*(0.9+random.Float64()/2))) }
		if random.IntN(5) == 0 {
			continue
		}
		machine.Capacity = each()
		for number := 0; number < machine.Copies && machine.Copies > 1 && index%2 == 0; number++ {
			name := machine.Name + string(rune('a'+number))
			machine.Members = append(machine.Members, shop.Machine{Name: name, Copies: 1, Capacity: each()})
		}
	}
}

// AddMostUse keeps the shop within capacity, and draws a most use whose products are exact in a float64.
func AddMostUse(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	if !s.HasTimes() {
		addHours(random, s)
	}
	rules.WithinCapacity, rules.MostUse = true, []float64{0.5, 0.75, 0.875}[random.IntN(3)]
}
