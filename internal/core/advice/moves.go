package advice

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// MoveKind tells what a Move changes.
type MoveKind int

// The kinds of move.
const (
	// PartMove gives Part the Placement.
	PartMove MoveKind = iota
	// MachineMove takes a copy of Machine from From to To. Either may be layout.NoCell, for the remainder or the spares.
	MachineMove
	// Purchase puts a new copy of Machine into To.
	Purchase
)

// Move is one change to a layout, with its effect.
type Move struct {
	Kind              MoveKind
	Part              int
	Placement         layout.Placement
	Machine, From, To int
	Effect
}

// Applied returns the shop and the layout after the move. A real machine that its cell names takes its name along.
func (m Move) Applied(s *shop.Shop, l layout.Layout) (*shop.Shop, layout.Layout) {
	l = l.Clone()
	if m.Kind == PartMove {
		l.Parts[m.Part] = m.Placement
		return s, l
	}
	var leaving []string
	if m.Kind == Purchase {
		s = s.WithMachines(slices.Clone(s.Machines))
		s.Machines[m.Machine].Copies++
	} else if m.From != layout.NoCell {
		leaving = takeCopy(&l.Cells[m.From], s.Machines[m.Machine], m.Machine)
	}
	if m.To != layout.NoCell {
		to := &l.Cells[m.To]
		at, _ := slices.BinarySearch(to.Machines, m.Machine+1)
		to.Machines, to.Members = slices.Insert(to.Machines, at, m.Machine), append(to.Members, leaving...)
	}
	return s, l
}

// takeCopy takes the last copy of a type from a cell, and returns its real name if the cell has one for it.
func takeCopy(cell *layout.Cell, kind shop.Machine, machine int) []string {
	at := slices.Index(cell.Machines, machine)
	cell.Machines = slices.Delete(cell.Machines, at, at+1)
	for at, name := range slices.Backward(cell.Members) {
		if slices.ContainsFunc(kind.Members, func(member shop.Machine) bool { return member.Name == name }) {
			cell.Members = slices.Delete(cell.Members, at, at+1)
			return []string{name}
		}
	}
	return nil
}

// Describe words a move.
func (g *Ledger) Describe(m Move) string {
	if m.Kind == PartMove {
		return g.describePart(m)
	}
	machine, from, to := study.MachineLabel(g.Shop, m.Machine), study.CellName(g.Layout, m.From), study.CellName(g.Layout, m.To)
	remainderUsesIt := g.Layout.Remainder && (g.placed[m.Machine] == 0 || g.Users(layout.NoCell, m.Machine) > 0)
	isLeftOver := m.From == layout.NoCell && !remainderUsesIt
	switch {
	case m.Kind == Purchase:
		return phrase.Say("Buy another %s for %s", machine, to)
	case isLeftOver && study.HoursKnown(g.Shop, m.Machine):
		return phrase.Say("Place the spare %s in %s", machine, to)
	case isLeftOver:
		return phrase.Say("Place %s, which is in no cell yet, in %s", machine, to)
	case m.To == layout.NoCell:
		return phrase.Say("Take %s out of %s", machine, from)
	}
	return phrase.Say("Move %s from %s to %s", machine, from, to)
}

func (g *Ledger) describePart(m Move) string {
	part, now := g.Shop.Parts[m.Part], g.Layout.Parts[m.Part]
	plan, cell := part.Plans[m.Placement.Plan].Name, study.CellName(g.Layout, m.Placement.Cell)
	switch {
	case m.Placement.Plan == now.Plan:
		return phrase.Say("Move part %s to %s", part.Name, cell)
	case m.Placement.Cell == now.Cell, len(g.Shop.Route(m.Part, m.Placement.Plan)) == 0:
		return phrase.Say("Use plan %s for part %s", plan, part.Name)
	}
	return phrase.Say("Move part %s to %s, with plan %s", part.Name, cell, plan)
}

// PartMoveTo prices a part's move quickly.
func (g *Ledger) PartMoveTo(part int, to layout.Placement) Move {
	return g.partMove(part, to, g.blocks.Row(g.Shop.Route(part, to.Plan), to.Cell))
}

func (g *Ledger) partMove(part int, to layout.Placement, row layout.Score) Move {
	return Move{Kind: PartMove, Part: part, Placement: to, Effect: g.effectOf(g.withRow(g.sums(), part, row))}
}

// MachineMoveTo prices a machine's move quickly.
func (g *Ledger) MachineMoveTo(machine, from, to int) Move {
	effect := g.PriceMachines([]study.GridColumn{{Machine: machine, Cell: from}}, to)
	return Move{Kind: MachineMove, Machine: machine, From: from, To: to, Effect: effect}
}

// PriceParts quickly prices the move of some parts to one place, with their plans.
func (g *Ledger) PriceParts(parts []int, to int) Effect {
	after := g.sums()
	var route []int
	for _, part := range parts {
		if g.Figures.Parts[part].Operations > 0 {
			route = g.Shop.AppendRoute(route[:0], part, g.Layout.Parts[part].Plan)
			after = g.withRow(after, part, g.blocks.Row(route, to))
		}
	}
	return g.effectOf(after)
}

// PriceMachines quickly prices the move of some copies to one place. A type counts in a cell while any copy of it is there.
func (g *Ledger) PriceMachines(copies []study.GridColumn, to int) Effect {
	after := g.sums()
	gone, arrived := map[study.GridColumn]int{}, map[int]bool{}
	for _, moving := range copies {
		if moving.Cell == to {
			continue
		}
		gone[moving]++
		if moving.Cell != layout.NoCell && gone[moving] == g.Layout.Cells[moving.Cell].Copies(moving.Machine) {
			after = g.withType(after, moving.Machine, moving.Cell, -1)
		}
		if to != layout.NoCell && !arrived[moving.Machine] && !g.Holds(to, moving.Machine) {
			after = g.withType(after, moving.Machine, to, 1)
		}
		arrived[moving.Machine] = true
	}
	return g.effectOf(after)
}

// Recounted is the move with its whole effect, which takes a walk through every part.
func (g *Ledger) Recounted(m Move) Move {
	s, l := m.Applied(g.Shop, g.Layout)
	m.Effect = g.EffectOf(NewLedger(s, l, g.Settings))
	return m
}

// Judged is the move with as much of its effect as the settings judge by.
func (g *Ledger) Judged(m Move) Move {
	if g.NeedsRecount() {
		s, l := m.Applied(g.Shop, g.Layout)
		m.Effect = g.Completed(m.Effect, s, l)
	}
	return m
}

func sortBestFirst(moves []Move) {
	slices.SortStableFunc(moves, func(a, b Move) int { return Compare(b.Effect, a.Effect) })
}

// Best orders moves by their effects, and keeps at most count.
func Best(moves []Move, count int) []Move {
	sortBestFirst(moves)
	return moves[:min(len(moves), count)]
}
