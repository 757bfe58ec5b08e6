package problem

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func (p *Problem) addParts(goal Goal) {
	banned := BannedPlans(p.Shop, p.Rules)
	pins := slices.Repeat([]int32{Free}, len(p.Shop.Parts))
	for _, pin := range p.Rules.PartPins {
		pins[pin.Part] = int32(pin.Cell)
	}
	p.VolumeScale = volumeScale(p.Shop)
	p.Plans = make([]Plan, 0, p.Shop.PlanCount())
	var route []int
	for index, given := range p.Shop.Parts {
		part := Part{Index: index, First: int32(len(p.Plans)), Pin: Free}
		for plan := range given.Plans {
			route = p.Shop.AppendRoute(route[:0], index, plan)
			if p.Rules.Linked && pins[index] < 0 && !p.Rules.NeedsCell(p.Shop, index, plan) {
				route = route[:0]
			}
			needsNoCell := len(route) == 0 && len(given.Plans[plan].Steps) > 0
			usable := len(route) > 0 || needsNoCell && goal != ForPaper
			if !usable || banned[layout.PlanRef{Part: index, Plan: plan}] {
				continue
			}
			if len(route) > 0 {
				part.Pin = pins[index]
			}
			p.addPlan(index, plan, route, part.Pin)
		}
		part.End = int32(len(p.Plans))
		if !p.matters(p.Plans[part.First:], goal) {
			p.Plans = p.Plans[:part.First]
			continue
		}
		part.Volume = int64(math.Round(given.Volume() * p.VolumeScale))
		p.Parts = append(p.Parts, part)
		p.PinnedCells = max(p.PinnedCells, int(part.Pin)+1)
	}
}

// matters reports whether a part with these plans bears on a figure. Even shared services have a capacity.
func (p *Problem) matters(plans []Plan, goal Goal) bool {
	allWorkCounts := p.Rules.WithinCapacity || goal == ForLeadTime
	return slices.ContainsFunc(plans, func(plan Plan) bool { return plan.HasRoute() || allWorkCounts })
}

func (p *Problem) addPlan(part, index int, route []int, pin int32) {
	plan := Plan{Part: int32(len(p.Parts)), Index: index, Route: make([]int32, len(route))}
	switch {
	case len(route) == 0:
		plan.Least = 1
	case pin == Free:
		plan.Least = int32(p.Rules.LeastInside(len(route)))
	}
	for i, machine := range route {
		plan.Route[i] = int32(machine)
		p.Machines[machine].Plans = append(p.Machines[machine].Plans, int32(len(p.Plans)))
	}
	if p.CountMoves && len(route) > 0 {
		plan.Ways = p.waysOf(part, index)
	}
	p.Plans = append(p.Plans, plan)
}

// PlanSet is a set of plans.
type PlanSet map[layout.PlanRef]bool

// BannedPlans holds the plans that are forbidden, or passed over by a fixed plan.
func BannedPlans(s *shop.Shop, rules layout.Rules) PlanSet {
	banned := PlanSet{}
	for _, forbidden := range rules.ForbiddenPlans {
		banned[forbidden] = true
	}
	for _, fixed := range rules.RequiredPlans() {
		for plan := range s.Parts[fixed.Part].Plans {
			if plan != fixed.Plan {
				banned[layout.PlanRef{Part: fixed.Part, Plan: plan}] = true
			}
		}
	}
	return banned
}

// volumeScale keeps six decimals of each demand, or as many as let the greatest flow fit an int64.
func volumeScale(s *shop.Shop) float64 {
	greatestFlow := 0.0
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			greatestFlow += part.Volume() * float64(longestWay(plan))
		}
	}
	const sixDecimals, fitsInt64 = 1e6, 1e18
	scale := sixDecimals
	for greatestFlow*scale > fitsInt64 {
		scale /= 10
	}
	return scale
}

// scaleTo is a factor that brings a total close below a limit. It keeps decimals whole, and minutes and seconds too.
func scaleTo(total, limit float64) float64 {
	const sexagesimal = 36
	if total <= 0 {
		return 1
	}
	return sexagesimal * math.Pow10(int(math.Floor(math.Log10(limit/total/sexagesimal))))
}

// addWeights makes the weights the smallest whole numbers that stand in their ratio, to eleven digits of their sum.
func (p *Problem) addWeights() {
	const greatestTotal = 1e12 // times the machines of a cell, it is still exact in a float64
	weights, total := p.Rules.Weights(p.Shop)
	scale, divisor := scaleTo(total, greatestTotal), int64(0)
	for index := range p.Parts {
		part := &p.Parts[index]
		needsCell := func(plan Plan) bool { return p.Rules.NeedsCell(p.Shop, part.Index, plan.Index) }
		if !p.Rules.Linked || slices.ContainsFunc(p.Plans[part.First:part.End], needsCell) {
			part.Weight = int64(math.Round(weights[part.Index] * scale))
		}
		divisor = commonDivisor(divisor, part.Weight)
	}
	divisor = max(divisor, 1)
	for index := range p.Parts {
		p.Parts[index].Weight /= divisor
	}
	p.LeastFamily = int64(math.Ceil(p.Rules.LeastFamily(total) * scale / float64(divisor)))
}

func commonDivisor(one, other int64) int64 {
	for other != 0 {
		one, other = other, one%other
	}
	return one
}

// VolumeStep divides the moves of every layout.
func (p *Problem) VolumeStep() int64 {
	step := int64(0)
	for _, plan := range p.Plans {
		for _, way := range plan.Ways {
			step = commonDivisor(step, way.Volume)
		}
	}
	return max(step, 1)
}

// TotalWeight sums the parts' weights.
func (p *Problem) TotalWeight() int64 {
	return lists.Sum(p.Parts, func(part Part) int64 { return part.Weight })
}

// MeanWeight is that of a part, and above 0.
func (p *Problem) MeanWeight() float64 {
	return float64(max(p.TotalWeight(), 1)) / float64(len(p.Parts))
}

// WeightPerMove is what a move counts for against the score's entries, where a search must weigh one against the other:
// a part of average demand that moves twice counts as one entry.
func (p *Problem) WeightPerMove() float64 {
	volume := 1.0
	for _, part := range p.Parts {
		volume += float64(part.Volume)
	}
	return float64(max(p.TotalWeight(), 1)) / (2 * volume)
}

func (p *Problem) markRequired() {
	visits := make([]int32, len(p.Machines))
	for _, part := range p.Parts {
		plans := p.Plans[part.First:part.End]
		for _, plan := range plans {
			for _, machine := range plan.Route {
				visits[machine]++
				if int(visits[machine]) == len(plans) {
					p.Machines[machine].Required = true
				}
			}
		}
		for _, plan := range plans {
			for _, machine := range plan.Route {
				visits[machine] = 0
			}
		}
	}
}

func (p *Problem) addMachineRules() {
	for _, pin := range p.Rules.Tidied().Pins {
		machine := &p.Machines[pin.Machine]
		if pin.Cell == Outside {
			machine.Copies--
			continue
		}
		machine.Pins, machine.Required = append(machine.Pins, pin.Cell), true
		p.PinnedCells = max(p.PinnedCells, pin.Cell+1)
	}
	for _, machine := range slices.Concat(p.Rules.Together...) {
		p.Machines[machine].Required = true
	}
	for _, group := range p.Rules.Apart {
		for _, one := range group {
			for _, other := range group {
				if one != other && !slices.Contains(p.Machines[one].Apart, other) {
					p.Machines[one].Apart = append(p.Machines[one].Apart, other)
				}
			}
		}
	}
}
