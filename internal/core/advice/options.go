package advice

import (
	"context"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Options lists a part's placements, the best first by their quick prices: in the cells that its allowed plans touch,
// in its own, and in the remainder if there is one. Cells that it does not fit are left out. Without a remainder,
// so are plans that need an unplaced machine, unless the part has no other.
func (g *Ledger) Options(part int) []Move {
	var options, stranded []Move
	for plan := range g.Shop.Parts[part].Plans {
		route := g.Shop.Route(part, plan)
		if !g.Settings.Rules.AllowsPlan(layout.PlanRef{Part: part, Plan: plan}) {
			continue
		}
		list := &options
		unplaced := func(machine int) bool { return g.placed[machine] == 0 }
		if !g.Layout.Remainder && slices.ContainsFunc(route, unplaced) {
			list = &stranded
		}
		for _, cell := range g.placesFor(part, plan, route) {
			row := g.blocks.Row(route, cell)
			if cell == layout.NoCell || g.fits(row) {
				*list = append(*list, g.partMove(part, layout.Placement{Cell: cell, Plan: plan}, row))
			}
		}
	}
	if options == nil {
		options = stranded
	}
	sortBestFirst(options)
	return options
}

func (g *Ledger) placesFor(part, plan int, route []int) []int {
	if !g.Settings.Rules.NeedsCell(g.Shop, part, plan) {
		return []int{layout.GoesWith(g.Shop, g.Layout, part, plan)}
	}
	places := []int{max(g.Layout.Parts[part].Cell, 0)}
	if g.Layout.Remainder {
		places = []int{layout.NoCell, g.Layout.Parts[part].Cell}
	}
	for _, machine := range route {
		places = append(places, g.homes[machine]...)
	}
	slices.Sort(places)
	return slices.Compact(places)
}

func (g *Ledger) fits(row layout.Score) bool {
	return !g.Layout.Remainder || row.Operations-row.Exceptions >= g.Settings.Rules.LeastInside(row.Operations)
}

// BestPlacement is the first of Options, or no cell for a part whose every plan is forbidden.
func (g *Ledger) BestPlacement(part int) layout.Placement {
	if options := g.Options(part); len(options) > 0 {
		return options[0].Placement
	}
	return layout.Placement{Cell: layout.NoCell}
}

// PlanMoves lists a part's allowed plans. It stays in its cell, unless the plan makes that impossible.
func (g *Ledger) PlanMoves(part int) []Move {
	var moves []Move
	options := g.Options(part)
	for plan := range g.Shop.Parts[part].Plans {
		allowed := g.Settings.Rules.AllowsPlan(layout.PlanRef{Part: part, Plan: plan})
		staysPut := len(g.Shop.Route(part, plan)) > 0 && g.Figures.Parts[part].Operations > 0
		best := slices.IndexFunc(options, func(option Move) bool { return option.Placement.Plan == plan })
		if allowed && staysPut {
			moves = append(moves, g.PartMoveTo(part, layout.Placement{Cell: g.Layout.Parts[part].Cell, Plan: plan}))
		} else if best >= 0 {
			moves = append(moves, options[best])
		}
	}
	return moves
}

// BestMoves lists the best single moves that break no further rule, the best first. They need not be gains.
func (g *Ledger) BestMoves(ctx context.Context, count int) []Move {
	// mostRecounted bounds the moves that are recounted, since each recount walks through every part.
	const mostRecounted = 150
	moves := slices.Concat(g.machineMoves(), g.partMoves(ctx))
	sortBestFirst(moves)
	wanted := count
	if g.NeedsRecount() {
		wanted = mostRecounted
	}
	if GoalOf(g.Settings) == FewestMoves {
		slices.SortStableFunc(moves, func(a, b Move) int { return a.Exceptions - b.Exceptions })
	}
	faults := len(layout.Faults(g.Shop, g.Layout, g.Settings.Rules))
	var best []Move
	for _, move := range moves[:min(len(moves), 2*mostRecounted)] {
		if len(best) == wanted || ctx.Err() != nil {
			break
		}
		s, l := move.Applied(g.Shop, g.Layout)
		if len(layout.Faults(s, l, g.Settings.Rules)) <= faults && g.KeepsLinks(move) {
			best = append(best, g.Judged(move))
		}
	}
	return Best(best, count)
}

func (g *Ledger) machineMoves() []Move {
	var moves []Move
	for machine, homes := range g.homes {
		for _, from := range g.sourcesOf(machine) {
			mayLeave := g.Layout.Remainder || len(homes) > 1 || g.Users(from, machine) == 0
			if from != layout.NoCell && mayLeave {
				moves = append(moves, g.MachineMoveTo(machine, from, layout.NoCell))
			}
			for to := range g.Layout.Cells {
				welcome := !g.Holds(to, machine) || g.needsDoubling(to, machine)
				if to != from && welcome && g.Users(to, machine) > 0 && !g.isFull(to) {
					moves = append(moves, g.MachineMoveTo(machine, from, to))
				}
			}
		}
	}
	return moves
}

// sourcesOf lists the places that can spare a copy of a machine type.
func (g *Ledger) sourcesOf(machine int) []int {
	rules := g.Settings.Rules
	sources := slices.DeleteFunc(slices.Clone(g.homes[machine]), func(cell int) bool {
		locked := slices.Contains(rules.Pins, layout.Pin{Machine: machine, Cell: cell})
		return locked || len(g.Layout.Cells[cell].Machines) <= rules.MinSize
	})
	if g.HasCopyOutside(machine) {
		sources = append(sources, layout.NoCell)
	}
	return sources
}

// MayDouble reports whether a cell may hold several copies of a machine type.
func (g *Ledger) MayDouble(machine int) bool {
	return g.Settings.Rules.WithinCapacity && g.Shop.Machines[machine].Capacity > 0
}

// Overfills reports whether a move takes a machine to a cell that has as many as are allowed.
func (g *Ledger) Overfills(m Move) bool { return m.Kind != PartMove && g.isFull(m.To) }

func (g *Ledger) isFull(cell int) bool {
	most := g.Settings.Rules.MaxSize
	return cell != layout.NoCell && most > 0 && len(g.Layout.Cells[cell].Machines) >= most
}

// LockedParts marks the parts that have a pin.
func LockedParts(s *shop.Shop, rules layout.Rules) []bool {
	locked := make([]bool, len(s.Parts))
	for _, pin := range rules.PartPins {
		locked[pin.Part] = true
	}
	return locked
}

// partMoves lists each free part's best other placement.
func (g *Ledger) partMoves(ctx context.Context) []Move {
	locked := LockedParts(g.Shop, g.Settings.Rules)
	var moves []Move
	for part, now := range g.Layout.Parts {
		isLone := g.Figures.Parts[part].Operations > 0 && len(g.Shop.Parts[part].Plans) == 1 && !g.Settings.Rules.NeedsCell(g.Shop, part, 0)
		if locked[part] || isLone || ctx.Err() != nil {
			continue
		}
		options := g.Options(part)
		if at := slices.IndexFunc(options, func(o Move) bool { return o.Placement != now }); at >= 0 {
			moves = append(moves, options[at])
		}
	}
	return moves
}
