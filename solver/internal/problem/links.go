package problem

import (
	"slices"

	"cellwright/solver/layout"
)

// Links divides the machine types of one cell into the groups that routes join. It serves one cell after another.
type Links struct {
	problem *Problem
	types   []int32
	// group numbers the group of each of the cell's types from 1, and is 0 for all others.
	group  []int32
	groups int
}

// NewLinks makes the memory for one goroutine.
func (p *Problem) NewLinks() *Links {
	return &Links{problem: p, types: make([]int32, 0, len(p.Machines)), group: make([]int32, len(p.Machines))}
}

// StartCell makes each type of a cell a group of its own. The machines may repeat.
func StartCell[M int | int32](l *Links, machines []M) {
	for _, machine := range l.types {
		l.group[machine] = 0
	}
	l.types = l.types[:0]
	for _, machine := range machines {
		if l.group[machine] == 0 {
			l.types = append(l.types, int32(machine))
			l.group[machine] = int32(len(l.types))
		}
	}
	l.groups = len(l.types)
}

// Types lists the cell's types, each once.
func (l *Links) Types() []int32 { return l.types }

// Gaps counts the links that the cell lacks. A cell of one type lacks one, which no route can give it.
func (l *Links) Gaps() int {
	if len(l.types) > 0 && len(l.types) < layout.LeastLinked {
		return 1
	}
	return max(l.groups-1, 0)
}

// Bridges reports whether a route visits more than one group.
func (l *Links) Bridges(route []int32) bool {
	first := int32(0)
	for _, machine := range route {
		switch group := l.group[machine]; {
		case first == 0:
			first = group
		case group != 0 && group != first:
			return true
		}
	}
	return false
}

// Join makes one group of those that a route visits.
func (l *Links) Join(route []int32) {
	first := int32(0)
	for _, machine := range route {
		switch group := l.group[machine]; {
		case first == 0:
			first = group
		case group != 0 && group != first:
			l.rename(group, first)
		}
	}
}

func (l *Links) rename(from, to int32) {
	for _, machine := range l.types {
		if l.group[machine] == from {
			l.group[machine] = to
		}
	}
	l.groups--
}

// JoinPlans joins the routes of the plans that visit the cell and that its family takes, until no gap is left.
// It returns how many plans it looked at.
func (l *Links) JoinPlans(takes func(plan int32) bool) (looked int) {
	for _, machine := range l.types {
		for _, plan := range l.problem.Machines[machine].Plans {
			if l.groups == 1 {
				return looked
			}
			looked++
			if takes(plan) {
				l.Join(l.problem.Plans[plan].Route)
			}
		}
	}
	return looked
}

// Fits reports whether the cell has as many of a plan's machines as the least fit asks for.
func (l *Links) Fits(index int32) bool {
	plan, inside := &l.problem.Plans[index], int32(0)
	for _, machine := range plan.Route {
		inside += min(l.group[machine], 1)
	}
	return inside >= plan.Least
}

// Linkable reports whether any family could link a cell: whether all plans that fit it do.
func Linkable[M int | int32](p *Problem, cell []M) bool {
	if !p.Rules.Linked {
		return true
	}
	links := p.NewLinks()
	StartCell(links, cell)
	links.JoinPlans(links.Fits)
	return links.Gaps() == 0
}

// keepsLinks reports whether each family links its cell, where the rules ask for that.
func (p *Problem) keepsLinks(s *Solution) bool {
	if !p.Rules.Linked {
		return true
	}
	links := p.NewLinks()
	for cell, machines := range s.Cells {
		StartCell(links, machines)
		links.JoinPlans(func(plan int32) bool { return s.Choices[p.Plans[plan].Part] == Choice{Plan: plan, Cell: int32(cell)} })
		if links.Gaps() > 0 {
			return false
		}
	}
	return true
}

// FewestTypes is the least number of machine types in a cell. Within capacity, further copies may make up its size.
func (p *Problem) FewestTypes() int {
	switch {
	case !p.Rules.WithinCapacity:
		return p.Rules.MinSize
	case p.Rules.Linked:
		return layout.LeastLinked
	default:
		return 1
	}
}

// placeLoneWork sends the work that needs no cell along with its machine, unless it is locked.
// Where that leaves some outside, the layout has a remainder for it, whatever the rules.
func (p *Problem) placeLoneWork(l *layout.Layout) {
	locked := make([]bool, len(l.Parts))
	for _, pin := range p.Rules.PartPins {
		locked[pin.Part] = true
	}
	isOfCells := func(machine int) bool { return !p.Shop.Machines[machine].Shared }
	for part := range l.Parts {
		at, plans := &l.Parts[part], p.Shop.Parts[part].Plans
		if at.Cell != Outside || len(plans) == 0 || p.Rules.NeedsCell(p.Shop, part, at.Plan) {
			continue
		}
		if !locked[part] {
			at.Cell = layout.GoesWith(p.Shop, *l, part, at.Plan)
		}
		l.Remainder = l.Remainder || at.Cell == Outside && slices.ContainsFunc(plans[at.Plan].Steps, isOfCells)
	}
}
