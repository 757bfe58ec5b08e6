package layout

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// LeastLinked is the fewest machine types in a linked cell, and in the work that needs one.
const LeastLinked = 2

// NeedsCell reports whether a part that takes this plan counts in the score, and in its family's share.
// It must visit a machine that is no shared service, and under Linked it must go from one such type to another:
// on that plan, and where it has orders, in one of them.
func (r Rules) NeedsCell(s *shop.Shop, part, plan int) bool {
	steps := s.Parts[part].Plans[plan].Steps
	if !r.Linked {
		return slices.ContainsFunc(steps, func(machine int) bool { return !s.Machines[machine].Shared })
	}
	if !visitsSeveralTypes(s, steps) {
		return false
	}
	for index := range s.Parts[part].Plans {
		if flows(s, &s.Parts[part].Plans[index]) {
			return true
		}
	}
	return false
}

// flows reports whether a plan adds to flowingShare. It stops at the first order that shows it, since every edit asks.
func flows(s *shop.Shop, plan *shop.Plan) bool {
	if len(plan.Orders) == 0 {
		return visitsSeveralTypes(s, plan.Steps)
	}
	hasPieces, anyFlows := false, false
	for index := range plan.Orders {
		order := &plan.Orders[index]
		isFlowing := orderFlows(s, plan, order.Steps)
		if isFlowing && order.Pieces > 0 {
			return true
		}
		hasPieces, anyFlows = hasPieces || order.Pieces > 0, anyFlows || isFlowing
	}
	return anyFlows && !hasPieces
}

// orderFlows is visitsSeveralTypes for some of a plan's steps.
func orderFlows(s *shop.Shop, plan *shop.Plan, steps []int) bool {
	first := -1
	for _, step := range steps {
		if machine := plan.Steps[step]; machine != first && !s.Machines[machine].Shared {
			if first >= 0 {
				return true
			}
			first = machine
		}
	}
	return false
}

// everyOrderFlows reports whether a plan has orders, and none of them stays on one type.
func everyOrderFlows(s *shop.Shop, plan *shop.Plan) bool {
	for index := range plan.Orders {
		if !orderFlows(s, plan, plan.Orders[index].Steps) {
			return false
		}
	}
	return len(plan.Orders) > 0
}

func visitsSeveralTypes(s *shop.Shop, steps []int) bool {
	first := slices.IndexFunc(steps, func(machine int) bool { return !s.Machines[machine].Shared })
	return first >= 0 && slices.ContainsFunc(steps[first:], func(machine int) bool {
		return machine != steps[first] && !s.Machines[machine].Shared
	})
}

// flowingShare is the share of a part's pieces whose order visits several types. A part's weight cannot depend
// on the plan that it takes, so this is the greatest share among them.
func flowingShare(s *shop.Shop, part int) (share float64) {
	for index := range s.Parts[part].Plans {
		if plan := &s.Parts[part].Plans[index]; share < 1 && visitsSeveralTypes(s, plan.Steps) {
			share = max(share, flowingShareOf(s, plan))
		}
	}
	return share
}

// flowingShareOf is 1 for a plan without orders. Where no order has its pieces, they all count alike.
func flowingShareOf(s *shop.Shop, plan *shop.Plan) float64 {
	var all, flowing struct{ orders, pieces float64 }
	for index := range plan.Orders {
		order := &plan.Orders[index]
		count := float64(order.Count)
		all.orders, all.pieces = all.orders+count, all.pieces+count*order.Pieces
		if orderFlows(s, plan, order.Steps) {
			flowing.orders, flowing.pieces = flowing.orders+count, flowing.pieces+count*order.Pieces
		}
	}
	switch {
	case all.pieces > 0:
		return flowing.pieces / all.pieces
	case all.orders > 0:
		return flowing.orders / all.orders
	}
	return 1
}

// Weights gives what each part counts for where it NeedsCell, and the weight of all work.
// Under Linked, the orders that stay on one machine type count only in that total.
func (r Rules) Weights(s *shop.Shop) (weights []float64, total float64) {
	weights, total = r.Scoring.Weights(s)
	if r.Linked {
		for part := range weights {
			weights[part] *= flowingShare(s, part)
		}
	}
	return weights, total
}

// Counted is a part's row as the score counts it: under Linked, one with a single machine type is empty.
func (r Rules) Counted(row Score) Score {
	if r.Linked && row.Operations < LeastLinked {
		return Score{}
	}
	return row
}

// Weigh sums the figures of a layout as the rules count them.
func (r Rules) Weigh(s *shop.Shop, l Layout, figures Figures) Tallies {
	if !r.Linked {
		return Weigh(s, l, figures, r.Scoring)
	}
	weights, total := r.Weights(s)
	tallies := r.weigh(s, l, lists.Map(figures.Parts, r.Counted), weights)
	tallies.leftOut = total - tallies.Weight
	return tallies
}

// GoesWith is the cell for a plan that needs none: the one that has every copy of the machines that it visits.
// Where there is none, it gives NoCell, which leaves the work to any copy with hours left.
func GoesWith(s *shop.Shop, l Layout, part, plan int) int {
	route := s.Route(part, plan)
	if len(route) == 0 {
		return NoCell
	}
	return slices.IndexFunc(l.Cells, func(cell Cell) bool {
		return !slices.ContainsFunc(route, func(machine int) bool { return cell.Copies(machine) < s.Machines[machine].Copies })
	})
}

// cellWork marks the parts that the cells are there for: those that need one, and those that are locked in one.
func cellWork(s *shop.Shop, l Layout, rules Rules) []bool {
	marked := make([]bool, len(l.Parts))
	for part, at := range l.Parts {
		marked[part] = l.makes(s, part) && rules.NeedsCell(s, part, at.Plan)
	}
	for _, pin := range rules.PartPins {
		marked[pin.Part] = marked[pin.Part] || pin.Cell != NoCell && l.makes(s, pin.Part)
	}
	return marked
}

// Unlinked lists the cells that break the rule Linked. One without machines or without parts has a plainer fault.
func Unlinked(s *shop.Shop, l Layout, rules Rules) []int {
	return lists.Where(linkedGroups(s, l, rules), func(groups [][]int) bool { return !isLinked(groups) })
}

func isLinked(groups [][]int) bool {
	return len(groups) == 0 || len(groups) == 1 && len(groups[0]) >= LeastLinked
}

// linkedGroups divides each cell's machine types into the groups that its family links. It is nil unless Linked is set.
func linkedGroups(s *shop.Shop, l Layout, rules Rules) [][][]int {
	if !rules.Linked {
		return nil
	}
	counts, cells := cellWork(s, l, rules), make([][][]int, len(l.Cells))
	for cell, family := range l.Families() {
		if len(family) == 0 {
			continue
		}
		types := lists.Filter(lists.Distinct(l.Cells[cell].Machines), func(machine int) bool { return !s.Machines[machine].Shared })
		groups := lists.Map(types, func(machine int) []int { return []int{machine} })
		for _, part := range family {
			if counts[part] && len(groups) > 1 {
				groups = joined(groups, s.Parts[part].Plans[l.Parts[part].Plan].Steps)
			}
		}
		cells[cell] = groups
	}
	return cells
}

// joined makes one group of those that the steps visit.
func joined(groups [][]int, steps []int) [][]int {
	isVisited := func(group []int) bool { return lists.Overlap(group, steps) > 0 }
	if lists.Count(groups, isVisited) < 2 {
		return groups
	}
	visited := slices.Concat(lists.Filter(groups, isVisited)...)
	return append(slices.DeleteFunc(groups, isVisited), visited)
}
