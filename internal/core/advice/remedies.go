package advice

import (
	"cmp"
	"context"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// anotherCopy puts one more copy of a machine type into a cell: one from outside the cells, or else a new one.
func (g *Ledger) anotherCopy(machine, cell int) Move {
	move := g.MachineMoveTo(machine, layout.NoCell, cell)
	if !g.HasCopyOutside(machine) {
		move.Kind = Purchase
	}
	return move
}

// KeepsLinks reports whether each cell that is linked stays so after a move, where the rules ask for that.
func (g *Ledger) KeepsLinks(m Move) bool {
	if !g.Settings.Rules.Linked {
		return true
	}
	s, l := m.Applied(g.Shop, g.Layout)
	unlinked := layout.Unlinked(s, l, g.Settings.Rules)
	return lists.Overlap(unlinked, g.unlinked()) == len(unlinked)
}

// keepsShopRules reports whether a move unlinks no cell, and breaks no more shop rules than the layout does.
// Sizes may be exceeded.
func (g *Ledger) keepsShopRules(m Move) bool {
	rules := g.Settings.Rules
	if !g.KeepsLinks(m) {
		return false
	}
	if !rules.HasShopRules() {
		return true
	}
	s, l := m.Applied(g.Shop, g.Layout)
	return len(BrokenShopRules(s, l, rules)) <= len(BrokenShopRules(g.Shop, g.Layout, rules))
}

// BrokenShopRules lists the faults that are not about the number and size of the cells.
func BrokenShopRules(s *shop.Shop, l layout.Layout, rules layout.Rules) []layout.Fault {
	if !l.Formed() || !rules.HasShopRules() {
		return nil
	}
	return slices.DeleteFunc(layout.Faults(s, l, rules), func(fault layout.Fault) bool { return !fault.ShopRule })
}

// RankPurchases gives one more copy to each machine that parts leave their cells for, or that is filled too far:
// in the cell where it helps most, and with all else as it stands. The copies that remove most overload come first,
// and then those that remove most exceptions; with demand, most moves.
func (g *Ledger) RankPurchases(ctx context.Context, progress func(done float64)) []Move {
	// cellsTried bounds the cells that are recounted for each machine, taking those with most users.
	const cellsTried = 4
	var ranking []Move
	for machine := 0; machine < len(g.homes) && ctx.Err() == nil; machine++ {
		var moves, counted []Move
		for cell := range g.Layout.Cells {
			if g.Users(cell, machine) > 0 && (!g.Holds(cell, machine) || g.needsDoubling(cell, machine)) {
				moves = append(moves, g.anotherCopy(machine, cell))
			}
		}
		slices.SortStableFunc(moves, g.byRelief)
		for _, move := range moves {
			if len(counted) < cellsTried && g.keepsShopRules(move) {
				counted = append(counted, g.Recounted(move))
			}
		}
		if len(counted) > 0 {
			ranking = append(ranking, slices.MinFunc(counted, g.byRelief))
		}
		progress(float64(machine+1) / float64(len(g.homes)))
	}
	slices.SortStableFunc(ranking, g.byRelief)
	return ranking
}

func (g *Ledger) needsDoubling(cell, machine int) bool {
	return g.MayDouble(machine) && slices.ContainsFunc(g.Loads(), func(load layout.Load) bool {
		return load.Machine == machine && load.Cell == cell && (load.Overloaded() || g.Settings.Rules.Overuse(load) > 0)
	})
}

func (g *Ledger) byRelief(a, b Move) int {
	byHours, byScore := compareHours(a.Effect, b.Effect), cmp.Compare(b.Score, a.Score)
	byExceptions, byMoves := a.Exceptions-b.Exceptions, cmp.Compare(a.Moves, b.Moves)
	if g.Shop.HasDemand() {
		return cmp.Or(byHours, byMoves, byExceptions, byScore)
	}
	return cmp.Or(byHours, byExceptions, byMoves, byScore)
}

// Exceptions lists those of the families, the one with most pieces first. A part of the remainder has no cell to leave.
func (g *Ledger) Exceptions() []layout.Exception {
	inRemainder := func(e layout.Exception) bool { return g.Layout.Parts[e.Part].Cell == layout.NoCell }
	exceptions := slices.DeleteFunc(layout.Exceptions(g.Shop, g.Layout), inRemainder)
	pieces := make(map[layout.Exception]float64, len(exceptions))
	for _, e := range exceptions {
		pieces[e] = e.Pieces(g.Shop, g.Layout)
	}
	slices.SortStableFunc(exceptions, func(a, b layout.Exception) int { return cmp.Compare(pieces[b], pieces[a]) })
	return exceptions
}

// Remedies lists the moves that would each remove an exception of a part in a cell, and keep the shop rules:
// another plan or cell for the part, another copy, and moving the machine.
func (g *Ledger) Remedies(e layout.Exception) []Move {
	own := g.Layout.Parts[e.Part].Cell
	var remedies []Move
	for _, option := range g.Options(e.Part) {
		visits := slices.Contains(g.Shop.Route(e.Part, option.Placement.Plan), e.Machine)
		stillLeaves := visits && !g.Holds(option.Placement.Cell, e.Machine)
		if !stillLeaves && option.Exceptions < 0 {
			remedies = append(remedies, option)
			break
		}
	}
	remedies = append(remedies, g.anotherCopy(e.Machine, own))
	shifts := lists.Map(g.homes[e.Machine], func(from int) Move { return g.MachineMoveTo(e.Machine, from, own) })
	remedies = append(remedies, Best(lists.Filter(shifts, g.keepsShopRules), 1)...)
	return lists.Map(lists.Filter(remedies, g.keepsShopRules), g.Recounted)
}
