package advice

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// MoveKind tells what a Move changes.
type MoveKind int

// The kinds of move.
const (
	// PartMove gives Part the Placement.
	PartMove MoveKind = iota
	// MachineMove takes a copy of Machine from From to To. Either may be layout.NoCell, for the spares.
	MachineMove
	// Purchase puts a new copy of Machine into To.
	Purchase
)

// Move is one change to a layout, with the score that it gives.
type Move struct {
	Kind              MoveKind
	Part              int
	Placement         layout.Placement
	Machine, From, To int
	Score             layout.Score
	// Traffic is the change in the moves between cells, where it was counted.
	Traffic float64
}

// Applied returns the shop and the layout after the move.
func (m Move) Applied(s *shop.Shop, l layout.Layout) (*shop.Shop, layout.Layout) {
	l = l.Clone()
	if m.Kind == PartMove {
		l.Parts[m.Part] = m.Placement
		return s, l
	}
	if m.Kind == Purchase {
		s = s.WithMachines(slices.Clone(s.Machines))
		s.Machines[m.Machine].Copies++
	} else if m.From != layout.NoCell {
		from := &l.Cells[m.From]
		at := slices.Index(from.Machines, m.Machine)
		from.Machines = slices.Delete(from.Machines, at, at+1)
	}
	if m.To != layout.NoCell {
		to := &l.Cells[m.To]
		at := slices.IndexFunc(to.Machines, func(other int) bool { return other > m.Machine })
		if at < 0 {
			at = len(to.Machines)
		}
		to.Machines = slices.Insert(to.Machines, at, m.Machine)
	}
	return s, l
}

// Describe words a move.
func (g *Ledger) Describe(m Move) string {
	if m.Kind == PartMove {
		part, now := g.Shop.Parts[m.Part], g.Layout.Parts[m.Part]
		plan, cell := part.Plans[m.Placement.Plan].Name, study.CellName(g.Layout, m.Placement.Cell)
		switch {
		case m.Placement.Plan == now.Plan:
			return fmt.Sprintf("Move part %s to %s", part.Name, cell)
		case m.Placement.Cell == now.Cell:
			return fmt.Sprintf("Use plan %s for part %s", plan, part.Name)
		}
		return fmt.Sprintf("Move part %s to %s, with plan %s", part.Name, cell, plan)
	}
	machine, from, to := study.MachineLabel(g.Shop, m.Machine), study.CellName(g.Layout, m.From), study.CellName(g.Layout, m.To)
	switch {
	case m.Kind == Purchase:
		return fmt.Sprintf("Buy another %s for %s", machine, to)
	case m.From == layout.NoCell:
		return fmt.Sprintf("Place the spare %s in %s", machine, to)
	case m.To == layout.NoCell:
		return fmt.Sprintf("Take %s out of %s", machine, from)
	}
	return fmt.Sprintf("Move %s from %s to %s", machine, from, to)
}

// PartMoveTo prices a part's move.
func (g *Ledger) PartMoveTo(part int, option Option) Move {
	return Move{Kind: PartMove, Part: part, Placement: option.Placement, Score: option.Score}
}

// MachineMoveTo prices a machine's move.
func (g *Ledger) MachineMoveTo(machine, from, to int) Move {
	return Move{Kind: MachineMove, Machine: machine, From: from, To: to, Score: g.WithMachine(machine, from, to)}
}

// HasSpare reports whether a copy of a machine type stands in no cell.
func (g *Ledger) HasSpare(machine int) bool {
	return !g.Shop.Machines[machine].Shared && g.placed[machine] < g.Shop.Machines[machine].Copies
}

// WithTraffic counts what the move does to the moves between cells, which are now so many.
func (g *Ledger) WithTraffic(m Move, now float64) Move {
	if g.Shop.Ordered {
		m.Traffic = layout.Flow(m.Applied(g.Shop, g.Layout)).Moves - now
	}
	return m
}

// BestMoves lists the best single moves that break no further rule, the best first. They need not be gains.
func (g *Ledger) BestMoves(ctx context.Context, settings solver.Settings, count int) []Move {
	// mostCounted bounds the moves whose traffic is counted, since each count walks through every part.
	const mostCounted = 150
	rules := settings.Rules
	moves := slices.Concat(g.machineMoves(rules), g.partMoves(ctx, rules))
	slices.SortStableFunc(moves, func(a, b Move) int { return CompareScores(b.Score, a.Score) })
	wanted, faults, traffic := count, len(layout.Faults(g.Shop, g.Layout, rules)), layout.Flow(g.Shop, g.Layout).Moves
	if settings.Objective == solver.Moves {
		wanted = mostCounted
		slices.SortStableFunc(moves, func(a, b Move) int { return a.Score.Exceptions - b.Score.Exceptions })
	}
	var best []Move
	for _, move := range moves[:min(len(moves), 2*mostCounted)] {
		if len(best) == wanted || ctx.Err() != nil {
			break
		}
		if s, l := move.Applied(g.Shop, g.Layout); len(layout.Faults(s, l, rules)) <= faults {
			best = append(best, g.WithTraffic(move, traffic))
		}
	}
	if settings.Objective == solver.Moves {
		slices.SortStableFunc(best, func(a, b Move) int { return cmp.Or(cmp.Compare(a.Traffic, b.Traffic), CompareScores(b.Score, a.Score)) })
	}
	return best[:min(len(best), count)]
}

func (g *Ledger) machineMoves(rules layout.Rules) []Move {
	var moves []Move
	for machine, homes := range g.homes {
		sources := slices.DeleteFunc(slices.Clone(homes), func(cell int) bool {
			return g.sizes[cell] <= rules.MinSize || slices.Contains(rules.Pins, layout.Pin{Machine: machine, Cell: cell})
		})
		if g.HasSpare(machine) {
			sources = append(sources, layout.NoCell)
		}
		for _, from := range sources {
			if from != layout.NoCell && (len(homes) > 1 || g.Users(from, machine) == 0) {
				moves = append(moves, g.MachineMoveTo(machine, from, layout.NoCell))
			}
			for to := range g.Layout.Cells {
				if !g.Holds(to, machine) && g.Users(to, machine) > 0 && (rules.MaxSize == 0 || g.sizes[to] < rules.MaxSize) {
					moves = append(moves, g.MachineMoveTo(machine, from, to))
				}
			}
		}
	}
	return moves
}

// partMoves lists each free part's best other placement.
func (g *Ledger) partMoves(ctx context.Context, rules layout.Rules) []Move {
	locked := make([]bool, len(g.Layout.Parts))
	for _, pin := range rules.PartPins {
		locked[pin.Part] = true
	}
	var moves []Move
	for part, now := range g.Layout.Parts {
		if locked[part] || now.Cell == layout.NoCell || ctx.Err() != nil {
			continue
		}
		options := g.Options(part, rules)
		if at := slices.IndexFunc(options, func(o Option) bool { return o.Placement != now }); at >= 0 {
			moves = append(moves, g.PartMoveTo(part, options[at]))
		}
	}
	return moves
}
