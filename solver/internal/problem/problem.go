// Package problem is a shop and its rules in the compact form that the methods work on.
package problem

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const (
	// Outside is the cell of a part that is in none: it is in the remainder, or its plan needs no machine of the cells.
	Outside = layout.NoCell
	// Free is the Pin of a part that may be anywhere.
	Free = Outside - 1
)

// Problem keeps the shop's machine numbers. It leaves out the plans that the rules forbid,
// and the parts that have no bearing on any figure.
type Problem struct {
	Shop *shop.Shop
	// Rules has MinSize and MaxSize both set, and is OnTypes. WithinCapacity is set only where the shop has capacities.
	Rules layout.Rules
	// MachineRules lists the rules on machines as they were given, and Clusters those that name a real machine of a kind.
	MachineRules []MachineRule
	Clusters     []*Cluster
	// MinCells and MaxCells are equal where the number of cells is fixed.
	MinCells, MaxCells int
	// PinnedCells is the number of leading cells that pins tell apart. The others are interchangeable.
	PinnedCells int
	// CountMoves puts the moves between cells before the score.
	CountMoves bool
	// IsPairs is set for a problem that Pairs has made.
	IsPairs bool
	// VoidWeight is that of the rules' scoring.
	VoidWeight float64
	// LeastFamily is the least weight of a family.
	LeastFamily int64
	// VolumeScale is the Part.Volume of one piece.
	VolumeScale float64

	Machines []Machine
	Parts    []Part
	Plans    []Plan
}

// Machine is a machine type.
type Machine struct {
	// Copies counts those that may stand in cells, so it is 0 for a shared service.
	Copies int
	// Required is set where every layout has a copy in a cell: some part cannot do without it, or a rule names it.
	Required bool
	// Plans lists the plans that visit it, in rising order.
	Plans []int32
	// Pins lists the cells that must hold a copy, and Apart the types that may not stand beside it.
	Pins, Apart []int
	// Capacities has the ticks that each copy can work, the largest first, and Capacity their sum.
	// Both are empty unless capacity counts for this type.
	Capacities []Capacity
	Capacity   Capacity
	// Real lists the copies in that order, where capacity counts or a rule names a real machine.
	Real []Copy
}

// MostInCell is the most copies that one cell may hold.
func (m *Machine) MostInCell() int {
	if m.HasCapacity() {
		return m.Copies
	}
	return min(m.Copies, 1)
}

// Part is a part with at least one plan.
type Part struct {
	// Index is its place in the shop.
	Index int
	// Its plans are those from First up to End.
	First, End int32
	// Pin is the cell that it must be in, Outside, or Free.
	Pin int32
	// Volume is its demand and Weight what it counts for in the score, scaled to whole numbers so that sums are exact.
	Volume, Weight int64
}

// Plan is an allowed plan.
type Plan struct {
	Part int32
	// Least is the fewest machines of the route that the part's cell must have. An empty route fits no cell.
	Least int32
	// Route lists each machine once.
	Route []int32
	// Ways is set only for CountMoves.
	Ways []Way
	// Index is its place among the part's plans in the shop.
	Index int
	// Work lists the ticks on each type whose capacity counts, shared services included.
	Work []Work
}

// HasRoute is false for a plan that needs no cell: it visits only shared services or, where cells are linked,
// one type. A lock in a cell leaves such a plan its route, and the part no weight.
func (p Plan) HasRoute() bool { return len(p.Route) > 0 }

// Goal says what a problem is compiled for.
type Goal int

const (
	// ForScore maximises the score, which is grouping efficacy unless the rules weigh it.
	ForScore Goal = iota
	// ForMoves minimises the moves first.
	ForMoves
	// ForPaper is ForScore without the plans that visit only shared services, which the paper's method cannot class.
	ForPaper
	// ForLeadTime is ForScore with every part, since all work makes others wait.
	ForLeadTime
)

// New compiles a valid shop. It leaves the limits on cells for the caller to set.
func New(s *shop.Shop, rules layout.Rules, goal Goal) *Problem {
	rules.WithinCapacity = rules.WithinCapacity && s.HasCapacity()
	p := &Problem{
		Shop: s, Rules: rules.OnTypes(s), MachineRules: machineRules(s, rules),
		CountMoves: goal == ForMoves, VoidWeight: rules.Scoring.VoidWeight(),
		Machines: make([]Machine, len(s.Machines)),
	}
	for machine, kind := range s.Machines {
		if !kind.Shared {
			p.Machines[machine].Copies = kind.Copies
		}
	}
	p.addParts(goal)
	p.addWeights()
	if rules.WithinCapacity {
		p.addCapacity()
	}
	if !rules.Remainder {
		p.markRequired()
	}
	p.addMachineRules()
	if rules.WithinCapacity || len(rules.Named) > 0 {
		p.addCopies()
		p.addClusters()
	}
	return p
}

// MayStayOutside reports whether a part that takes this plan can be in no cell.
func (p *Problem) MayStayOutside(plan *Plan) bool {
	return len(plan.Route) == 0 || p.Rules.Remainder && p.Parts[plan.Part].Pin < 0
}

// Coupled reports whether a rule ties the choices of parts together, so that no part can take its own best.
func (p *Problem) Coupled() bool {
	return p.LeastFamily > 0 || p.Rules.WithinCapacity || p.Rules.Linked
}

// ScoresEfficacy reports whether the score is plain grouping efficacy.
func (p *Problem) ScoresEfficacy() bool {
	isWeighed := func(part Part) bool { return part.Weight != 1 }
	return p.VoidWeight == 1 && !p.Rules.Linked && !slices.ContainsFunc(p.Parts, isWeighed)
}

// Slots is the most machines that this many cells could hold.
func (p *Problem) Slots(cells int) int {
	slots := 0
	for index := range p.Machines {
		machine := &p.Machines[index]
		slots += min(machine.Copies, cells*machine.MostInCell())
	}
	return slots
}

// Types counts the machine types that may stand in cells.
func (p *Problem) Types() int {
	return lists.Count(p.Machines, func(m Machine) bool { return m.Copies > 0 })
}

// Operations sums the routes of all plans. It measures the size of the problem.
func (p *Problem) Operations() int {
	return lists.Sum(p.Plans, func(plan Plan) int { return len(plan.Route) })
}

// PartsForCells counts the parts that could be in a cell.
func (p *Problem) PartsForCells() int {
	return lists.Count(p.Parts, func(part Part) bool {
		return part.Pin != Outside && slices.ContainsFunc(p.Plans[part.First:part.End], Plan.HasRoute)
	})
}
