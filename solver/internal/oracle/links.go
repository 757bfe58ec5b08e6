package oracle

import (
	"math/bits"
	"slices"

	"cellwright/solver/layout"
)

// isLone reports whether work on a set of machine types needs no cell by the rule Linked.
func (q Question) isLone(route uint) bool {
	return q.Rules.Linked && bits.OnesCount(route) == 1
}

// loneRows lets work that needs no cell be anywhere, and count for nothing. Only a lock in a cell makes its machine needed.
func (q Question) loneRows(cells [][]int, part, plan int) (rows []row) {
	isPlaced := mask(q.Shop.Route(part, plan))&mask(slices.Concat(cells...)) != 0
	isLockedIn := !q.allowsPlace(part, layout.Placement{Cell: layout.NoCell, Plan: plan})
	for cell := layout.NoCell; cell < len(cells); cell++ {
		at := layout.Placement{Cell: cell, Plan: plan}
		if q.allowsPlace(part, at) && (isPlaced || q.Rules.Remainder || !isLockedIn) {
			rows = append(rows, row{Placement: at})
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
