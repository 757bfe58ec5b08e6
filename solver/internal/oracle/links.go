package oracle

import (
	"math/bits"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// flowing is the share of a part that counts: by the rule Linked, the most that any plan's orders take over several types.
func (q Question) flowing(part int) (most float64) {
	if !q.Rules.Linked {
		return 1
	}
	for index, plan := range q.Shop.Parts[part].Plans {
		route, orders := mask(q.Shop.Route(part, index)), plan.Orders
		if len(orders) == 0 {
			orders = []shop.Order{{Count: 1, Pieces: 1, Steps: lists.Indices(len(plan.Steps))}}
		}
		var all, several float64
		for _, order := range orders {
			visited := mask(lists.Map(order.Steps, func(step int) int { return plan.Steps[step] }))
			all += float64(order.Count) * order.Pieces
			if bits.OnesCount(visited&route) > 1 {
				several += float64(order.Count) * order.Pieces
			}
		}
		most = max(most, several/all)
	}
	return most
}

// isLone reports whether a part's work on a set of machine types needs no cell by the rule Linked.
func (q Question) isLone(part int, route uint) bool {
	return q.Rules.Linked && route != 0 && (bits.OnesCount(route) == 1 || q.flowing(part) == 0)
}

// loneRows lets work that needs no cell be anywhere, and count for nothing.
// Only a lock in a cell makes its machines needed, and lets it link them.
func (q Question) loneRows(cells [][]int, part, plan int) (rows []row) {
	var route uint
	if !q.allowsPlace(part, layout.Placement{Cell: layout.NoCell, Plan: plan}) {
		route = mask(q.Shop.Route(part, plan))
	}
	isPlaced := route&^mask(slices.Concat(cells...)) == 0
	for cell := layout.NoCell; cell < len(cells); cell++ {
		at := layout.Placement{Cell: cell, Plan: plan}
		if q.allowsPlace(part, at) && (isPlaced || q.Rules.Remainder) {
			rows = append(rows, row{Placement: at, route: route})
		}
	}
	return rows
}

// keepsLinks tries every way to cut each cell in two. Some part of its family must visit both sides.
func (q Question) keepsLinks(cells [][]int, chosen []row) bool {
	for index, cell := range cells {
		whole := mask(cell)
		if q.Rules.Linked && bits.OnesCount(whole) < 2 {
			return false
		}
		for side := (whole - 1) & whole; side != 0 && q.Rules.Linked; side = (side - 1) & whole {
			crosses := func(r row) bool { return r.Cell == index && r.route&side != 0 && r.route&(whole&^side) != 0 }
			if !slices.ContainsFunc(chosen, crosses) {
				return false
			}
		}
	}
	return true
}
