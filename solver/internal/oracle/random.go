package oracle

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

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

// AddNamedRules makes kinds of the types that have several copies, and adds up to three rules that name a machine of one.
// Some kinds get a real machine with two copies, or a copy without a name. The rules may contradict each other.
func AddNamedRules(random *rand.Rand, s *shop.Shop, rules *layout.Rules) {
	s.Machines[1].Copies = max(s.Machines[1].Copies, 2)
	var members, all []string
	for index := range s.Machines {
		machine := &s.Machines[index]
		if machine.Shared {
			continue
		}
		if machine.Copies > 1 {
			machine.Members = randomMembers(random, *machine)
		}
		for _, member := range machine.Members {
			members = append(members, member.Name)
		}
		all = append(all, machine.Name)
	}
	all = append(all, members...)
	for range 1 + random.IntN(3) {
		rule := layout.MachineRule{Relation: layout.Relation(random.IntN(3)), Names: []string{members[random.IntN(len(members))]}}
		if rule.Relation == layout.Pinned {
			rule.Cell = random.IntN(2)
			if rules.Remainder && random.IntN(3) == 0 {
				rule.Cell = layout.NoCell
			}
		}
		for wanted := 2 + random.IntN(4)/3; rule.Relation != layout.Pinned && wanted > 1; wanted-- {
			name := all[random.IntN(len(all))]
			overlaps := func(other string) bool { return strings.HasPrefix(other, name) || strings.HasPrefix(name, other) }
			if !slices.ContainsFunc(rule.Names, overlaps) {
				rule.Names = append(rule.Names, name)
			}
		}
		if rule.Relation == layout.Pinned || len(rule.Names) > 1 {
			rules.Named = append(rules.Named, rule)
		}
	}
}

func randomMembers(random *rand.Rand, kind shop.Machine) (members []shop.Machine) {
	for number := range kind.Copies {
		capacity := math.Ceil(kind.Capacity * (0.4 + 1.2*random.Float64()))
		members = append(members, shop.Machine{Name: kind.Name + string(rune('a'+number)), Copies: 1, Capacity: capacity})
	}
	switch random.IntN(6) {
	case 0:
		members[0].Copies++
		return members[:len(members)-1]
	case 1:
		return members[:len(members)-1]
	default:
		return members
	}
}
