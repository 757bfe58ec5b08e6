package document

import (
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/lists"
	"cellwright/solver/layout"
)

// Price is the effect of moving a selection to a cell or to layout.NoCell, as far as the settings judge by it.
// isMove is false where nothing would move, or where nothing can go there.
func (v *View) Price(selection Selection, to int) (effect advice.Effect, isMove bool) {
	if len(selection.Parts) > 0 && len(selection.Machines) > 0 {
		return v.Recount(selection, to)
	}
	if !v.CanMove(selection, to) {
		return advice.Effect{}, false
	}
	effect = v.Ledger.PriceMachines(selection.Machines, to)
	if len(selection.Parts) > 0 {
		effect = v.Ledger.PriceParts(selection.Parts, to)
	}
	if !v.Ledger.NeedsRecount() {
		return effect, true
	}
	next, isMove := v.moved(selection, to)
	return v.Ledger.Completed(effect, next.Shop, next.Layout), isMove
}

// Recount is Price with the effect on moves and on load in any case. It walks through every part.
func (v *View) Recount(selection Selection, to int) (effect advice.Effect, isMove bool) {
	next, isMove := v.moved(selection, to)
	if !isMove {
		return advice.Effect{}, false
	}
	return v.Ledger.EffectOf(ledgerOf(next, next.Layout)), true
}

func (v *View) moved(selection Selection, to int) (next State, isMove bool) {
	next = v.State
	next.Layout = v.Layout.Clone()
	isMove = v.CanMove(selection, to) && moveTo(&next, selection, to) == nil
	return next, isMove
}

// CanMove reports whether anything of a selection would move, and can go there.
func (v *View) CanMove(selection Selection, to int) bool {
	if !v.Formed || to == layout.NoCell && len(selection.Parts) > 0 && !v.Layout.Remainder {
		return false
	}
	moves := false
	for _, part := range selection.Parts {
		moves = moves || v.Layout.Parts[part].Cell != to && v.Ledger.Figures.Parts[part].Operations > 0
	}
	for _, machine := range selection.Machines {
		if machine.Cell != to && v.Shop.Machines[machine.Machine].Shared {
			return false
		}
		moves = moves || machine.Cell != to
	}
	return moves
}

// Alternatives prices the best other places for a selection, the best first. For several things, only To and the effect are set.
func (v *View) Alternatives(selection Selection, count int) []advice.Move {
	if !v.Formed || selection.IsCell || selection.Count() == 0 {
		return nil
	}
	if selection.Count() == 1 {
		linked := lists.Filter(advice.Best(v.singleMoves(selection), count), v.Ledger.KeepsLinks)
		return advice.Best(lists.Map(linked, v.Ledger.Judged), count)
	}
	var moves []advice.Move
	for _, place := range v.places() {
		if effect, isMove := v.Price(selection, place); isMove {
			moves = append(moves, advice.Move{To: place, Effect: effect})
		}
	}
	return advice.Best(moves, count)
}

// places lists the remainder, if there is one, and the cells.
func (v *View) places() []int {
	if v.Layout.Remainder {
		return append([]int{layout.NoCell}, lists.Indices(len(v.Layout.Cells))...)
	}
	return lists.Indices(len(v.Layout.Cells))
}

// singleMoves quickly prices the other places for one part or one machine.
func (v *View) singleMoves(selection Selection) []advice.Move {
	if len(selection.Parts) == 1 {
		part := selection.Parts[0]
		return slices.DeleteFunc(v.Ledger.Options(part), func(m advice.Move) bool { return m.Placement == v.Layout.Parts[part] })
	}
	var moves []advice.Move
	g, machine := v.Ledger, selection.Machines[0].Machine
	for _, place := range v.places() {
		hasRoom := !g.Holds(place, machine) || g.MayDouble(machine)
		// With a remainder to go to, it need not be offered to a cell that has no use for it.
		hasUse := place == layout.NoCell || !v.Layout.Remainder || g.Users(place, machine) > 0
		if hasRoom && hasUse && v.CanMove(selection, place) {
			moves = append(moves, g.MachineMoveTo(machine, selection.Machines[0].Cell, place))
		}
	}
	return moves
}
