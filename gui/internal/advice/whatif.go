package advice

import (
	"cmp"
	"context"
	"slices"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// CellCount is the best layout found for one number of cells.
type CellCount struct {
	Cells  int
	Result *solver.Result
	Moves  float64
}

// CellCounts lists up to a dozen numbers of cells that the settings allow, spread around the present one.
func CellCounts(s *shop.Shop, settings solver.Settings, present int) []int {
	const points = 12
	stride := max(1, present/points)
	var counts []int
	for distance := 0; len(counts) < points && distance <= 2*points*stride; distance += stride {
		for _, cells := range []int{present - distance, present + distance} {
			settings.Rules.Cells = cells
			if cells >= 2 && len(counts) < points && !slices.Contains(counts, cells) && solver.Check(s, settings) == nil {
				counts = append(counts, cells)
			}
		}
	}
	slices.Sort(counts)
	return counts
}

// SolveCellCounts solves quickly for each number of cells, until the context ends. It tells found of each;
// a number for which no layout keeps the rules has no Result.
func SolveCellCounts(ctx context.Context, s *shop.Shop, settings solver.Settings, counts []int, found func(CellCount)) {
	if settings.Method == solver.Exact {
		settings.Method = solver.Best
	}
	for _, cells := range counts {
		settings.Rules.Cells = cells
		result, err := solver.Solve(ctx, s, solver.Options{Settings: settings, Quick: true})
		if ctx.Err() != nil {
			return
		}
		point := CellCount{Cells: cells}
		if err == nil {
			point.Result, point.Moves = result, layout.Flow(s, result.Layout).Moves
		}
		found(point)
	}
}

// anotherCopy puts one more copy of a machine type into a cell: a spare one if there is one, or else a new one.
func (g *Ledger) anotherCopy(machine, cell int) Move {
	move := g.MachineMoveTo(machine, layout.NoCell, cell)
	if !g.HasSpare(machine) {
		move.Kind = Purchase
	}
	return move
}

// keepsShopRules reports whether a move breaks no more shop rules than the layout does. Sizes may be exceeded.
func (g *Ledger) keepsShopRules(m Move, rules layout.Rules) bool {
	s, l := m.Applied(g.Shop, g.Layout)
	return !rules.HasShopRules() || len(BrokenShopRules(s, l, rules)) <= len(BrokenShopRules(g.Shop, g.Layout, rules))
}

// BrokenShopRules lists the faults that are not about the number and size of the cells.
func BrokenShopRules(s *shop.Shop, l layout.Layout, rules layout.Rules) []layout.Fault {
	if len(l.Cells) == 0 || !rules.HasShopRules() {
		return nil
	}
	return slices.DeleteFunc(layout.Faults(s, l, rules), func(fault layout.Fault) bool { return !fault.ShopRule })
}

// RankPurchases gives each machine that parts leave their cells for one more copy, in the cell where it helps most
// and with all else as it stands. The copies that remove most exceptions come first; with demand, most moves.
func (g *Ledger) RankPurchases(ctx context.Context, rules layout.Rules, progress func(done float64)) []Move {
	// cellsTried bounds the cells whose traffic is counted for each machine, taking those with most users.
	const cellsTried = 4
	better := func(a, b Move) int {
		byExceptions, byTraffic := a.Score.Exceptions-b.Score.Exceptions, cmp.Compare(a.Traffic, b.Traffic)
		if g.Shop.HasDemand() {
			return cmp.Or(byTraffic, byExceptions, CompareScores(b.Score, a.Score))
		}
		return cmp.Or(byExceptions, byTraffic, CompareScores(b.Score, a.Score))
	}
	traffic := layout.Flow(g.Shop, g.Layout).Moves
	var ranking []Move
	for machine := 0; machine < len(g.homes) && ctx.Err() == nil; machine++ {
		var moves []Move
		for cell := range g.Layout.Cells {
			if g.Users(cell, machine) > 0 && !g.Holds(cell, machine) {
				moves = append(moves, g.anotherCopy(machine, cell))
			}
		}
		slices.SortStableFunc(moves, better)
		var counted []Move
		for _, move := range moves {
			if len(counted) < cellsTried && g.keepsShopRules(move, rules) {
				counted = append(counted, g.WithTraffic(move, traffic))
			}
		}
		if len(counted) > 0 {
			ranking = append(ranking, slices.MinFunc(counted, better))
		}
		progress(float64(machine+1) / float64(len(g.homes)))
	}
	slices.SortStableFunc(ranking, better)
	return ranking
}

// Remedies lists the moves that would each remove an exception, and keep the shop rules:
// another plan or cell for the part, another copy, and moving the machine.
func (g *Ledger) Remedies(e layout.Exception, rules layout.Rules) []Move {
	now := g.Layout.Parts[e.Part]
	var remedies []Move
	for _, option := range g.Options(e.Part, rules) {
		stillLeaves := slices.Contains(g.Shop.Route(e.Part, option.Plan), e.Machine) && !g.Holds(option.Cell, e.Machine)
		if !stillLeaves && option.Score.Exceptions < g.Figures.Exceptions {
			remedies = append(remedies, g.PartMoveTo(e.Part, option))
			break
		}
	}
	remedies = append(remedies, g.anotherCopy(e.Machine, now.Cell))
	var shifts []Move
	for _, from := range g.homes[e.Machine] {
		if move := g.MachineMoveTo(e.Machine, from, now.Cell); g.keepsShopRules(move, rules) {
			shifts = append(shifts, move)
		}
	}
	if len(shifts) > 0 {
		remedies = append(remedies, slices.MaxFunc(shifts, func(a, b Move) int { return CompareScores(a.Score, b.Score) }))
	}
	remedies = slices.DeleteFunc(remedies, func(m Move) bool { return !g.keepsShopRules(m, rules) })
	traffic := layout.Flow(g.Shop, g.Layout).Moves
	for at := range remedies {
		remedies[at] = g.WithTraffic(remedies[at], traffic)
	}
	return remedies
}
