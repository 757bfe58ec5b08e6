// Package problem is a shop and its rules in the compact form that the methods work on.
package problem

import (
	"math"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Problem keeps the shop's machine numbers. It leaves out the plans that the rules forbid,
// and the parts that visit no machine.
type Problem struct {
	Shop *shop.Shop
	// Rules has MinSize and MaxSize both set.
	Rules layout.Rules
	// MinCells and MaxCells are equal where the number of cells is fixed.
	MinCells, MaxCells int
	// PinnedCells is the number of leading cells that pins tell apart. The others are interchangeable.
	PinnedCells int
	// CountMoves makes the moves between cells the first objective.
	CountMoves bool

	Machines []Machine
	Parts    []Part
	Plans    []Plan
}

// Machine is a machine type.
type Machine struct {
	// Copies is 0 for a shared service.
	Copies int
	// Required is set where every layout has a copy: some part cannot do without it, or a rule names it.
	Required bool
	// Plans lists the plans that visit it, in rising order.
	Plans []int32
	// Pins lists the cells that must hold a copy, and Apart the types that may not stand beside it.
	Pins, Apart []int
}

// Part is a part with at least one plan.
type Part struct {
	// Index is its place in the shop.
	Index int
	// Its plans are those from First up to End.
	First, End int32
	// Pin is the cell that it must be in, or layout.NoCell.
	Pin int32
	// Volume is its demand, scaled to a whole number so that equal flows compare equal.
	Volume int64
}

// Plan is an allowed plan.
type Plan struct {
	Part int32
	// Index is its place among the part's plans in the shop.
	Index int
	// Route lists each machine once. Steps lists them as visited, and is set only for CountMoves.
	Route, Steps []int32
}

// New compiles a valid shop. It leaves the limits on cells for the caller to set.
func New(s *shop.Shop, rules layout.Rules, countMoves bool) *Problem {
	p := &Problem{Shop: s, Rules: rules, CountMoves: countMoves, Machines: make([]Machine, len(s.Machines))}
	for machine, kind := range s.Machines {
		if !kind.Shared {
			p.Machines[machine].Copies = kind.Copies
		}
	}
	p.addParts()
	p.markRequired()
	p.addMachineRules()
	return p
}

func (p *Problem) addParts() {
	banned := BannedPlans(p.Shop, p.Rules)
	pins := slices.Repeat([]int32{layout.NoCell}, len(p.Shop.Parts))
	for _, pin := range p.Rules.PartPins {
		pins[pin.Part] = int32(pin.Cell)
	}
	scale := volumeScale(p.Shop)
	p.Plans = make([]Plan, 0, p.Shop.PlanCount())
	var route []int
	for index, part := range p.Shop.Parts {
		first := int32(len(p.Plans))
		for plan := range part.Plans {
			route = p.Shop.AppendRoute(route[:0], index, plan)
			if len(route) > 0 && !banned[layout.PlanRef{Part: index, Plan: plan}] {
				p.addPlan(plan, route, part.Plans[plan].Steps)
			}
		}
		if end := int32(len(p.Plans)); end > first {
			volume := int64(math.Round(part.Volume() * scale))
			p.Parts = append(p.Parts, Part{Index: index, First: first, End: end, Pin: pins[index], Volume: volume})
			p.PinnedCells = max(p.PinnedCells, int(pins[index])+1)
		}
	}
}

func (p *Problem) addPlan(index int, route, steps []int) {
	plan := Plan{Part: int32(len(p.Parts)), Index: index, Route: make([]int32, len(route))}
	for i, machine := range route {
		plan.Route[i] = int32(machine)
		p.Machines[machine].Plans = append(p.Machines[machine].Plans, int32(len(p.Plans)))
	}
	if p.CountMoves {
		for _, machine := range steps {
			if p.Machines[machine].Copies > 0 {
				plan.Steps = append(plan.Steps, int32(machine))
			}
		}
		plan.Steps = slices.Compact(plan.Steps)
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
			greatestFlow += part.Volume() * float64(len(plan.Steps))
		}
	}
	scale := 1e6
	for greatestFlow*scale > 1e18 {
		scale /= 10
	}
	return scale
}

func (p *Problem) markRequired() {
	visits := make([]int32, len(p.Machines))
	for _, part := range p.Parts {
		plans := p.Plans[part.First:part.End]
		for _, plan := range plans {
			for _, machine := range plan.Route {
				if visits[machine]++; int(visits[machine]) == len(plans) {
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
	for _, pin := range p.Rules.Pins {
		machine := &p.Machines[pin.Machine]
		if !slices.Contains(machine.Pins, pin.Cell) {
			machine.Pins = append(machine.Pins, pin.Cell)
		}
		machine.Required = true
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

// Slots is the most machines that this many cells could hold, each type at most once a cell.
func (p *Problem) Slots(cells int) int {
	slots := 0
	for _, machine := range p.Machines {
		slots += min(machine.Copies, cells)
	}
	return slots
}

// Operations sums the routes of all plans. It measures the size of the problem.
func (p *Problem) Operations() int {
	operations := 0
	for _, plan := range p.Plans {
		operations += len(plan.Route)
	}
	return operations
}
