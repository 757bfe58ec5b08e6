// Package advice prices the changes that a planner might make to a layout, and looks for the best of them.
package advice

import (
	"slices"
	"sync"

	"cellwright/internal/lists"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Ledger is a counted layout. It prices single moves without counting the whole layout again,
// and may be read from several goroutines.
type Ledger struct {
	Shop     *shop.Shop
	Layout   layout.Layout
	Settings solver.Settings
	Figures  layout.Figures
	Tallies  layout.Tallies
	// Traffic and Loads are counted when they are first asked for. They are empty for a shop without order or times.
	Traffic func() layout.Traffic
	Loads   func() []layout.Load

	// unlinked lists the cells that break the rule on links, when it is first asked for.
	unlinked func() []int
	// counted has, like families, the number of parts that need a cell, when it is first asked for.
	counted func() []int

	weights []float64
	blocks  layout.Blocks
	homes   [][]int
	// placed counts the copies of each machine type in cells.
	placed []int
	// families has the remainder first, and then each cell.
	families []family
}

// family is the parts of a cell, or of the remainder.
type family struct {
	all crowd
	// users has, for each machine type, the parts that visit it.
	users []crowd
}

// crowd is some parts, by number and by weight.
type crowd struct {
	parts  int
	weight float64
}

func (c *crowd) add(weight float64) { c.parts, c.weight = c.parts+1, c.weight+weight }

// NewLedger counts a layout.
func NewLedger(s *shop.Shop, l layout.Layout, settings solver.Settings) *Ledger {
	l.WithinCapacity = l.WithinCapacity || settings.Rules.WithinCapacity // as layout.Assess counts it
	l.MostUse = settings.Rules.MostUse
	g := &Ledger{Shop: s, Layout: l, Settings: settings, Figures: layout.Evaluate(s, l)}
	g.Tallies = settings.Rules.Weigh(s, l, g.Figures)
	g.weights, _ = settings.Rules.Weights(s)
	g.Traffic = sync.OnceValue(func() layout.Traffic {
		if !s.Ordered {
			return layout.Traffic{}
		}
		return layout.Flow(s, l)
	})
	g.Loads = sync.OnceValue(func() []layout.Load {
		if !s.HasTimes() {
			return nil
		}
		return layout.Loads(s, l)
	})
	g.unlinked = sync.OnceValue(func() []int { return layout.Unlinked(s, l, settings.Rules) })
	g.counted = sync.OnceValue(func() []int {
		counts := make([]int, len(l.Cells)+1)
		for part, at := range l.Parts {
			if g.NeedsCell(part) {
				counts[at.Cell-layout.NoCell]++
			}
		}
		return counts
	})
	g.blocks, g.homes, g.placed = layout.NewBlocks(s, l), l.Homes(len(s.Machines)), layout.PlacedCopies(s, l)
	g.countParts()
	return g
}

func (g *Ledger) countParts() {
	crowds := lists.Matrix[crowd](len(g.Layout.Cells)+1, len(g.Shop.Machines))
	g.families = lists.Map(crowds, func(users []crowd) family { return family{users: users} })
	var route []int
	for part, at := range g.Layout.Parts {
		if g.Figures.Parts[part].Operations == 0 {
			continue
		}
		own, weight := g.family(at.Cell), g.weights[part]
		if g.Settings.Rules.Counted(g.Figures.Parts[part]).Operations == 0 {
			weight = 0
		}
		own.all.add(weight)
		route = g.Shop.AppendRoute(route[:0], part, at.Plan)
		for _, machine := range route {
			own.users[machine].add(weight)
		}
	}
}

func (g *Ledger) family(cell int) *family { return &g.families[cell-layout.NoCell] }

// Users counts the parts of a cell's family, or of the remainder, that visit a machine.
func (g *Ledger) Users(cell, machine int) int { return g.family(cell).users[machine].parts }

// Members counts the parts of a cell, or of the remainder.
func (g *Ledger) Members(cell int) int { return g.family(cell).all.parts }

// NeedsCell reports whether a part counts in its family's share.
func (g *Ledger) NeedsCell(part int) bool {
	return g.Figures.Parts[part].Operations > 0 && g.Settings.Rules.NeedsCell(g.Shop, part, g.Layout.Parts[part].Plan)
}

// Counted is Members without those that need no cell.
func (g *Ledger) Counted(cell int) int { return g.counted()[cell-layout.NoCell] }

// Holds reports whether a cell has a copy of a machine type.
func (g *Ledger) Holds(cell, machine int) bool { return slices.Contains(g.homes[machine], cell) }

// HasCopyOutside reports whether a copy of a machine type stands in no cell, and could stand in one.
func (g *Ledger) HasCopyOutside(machine int) bool {
	return !g.Shop.Machines[machine].Shared && g.placed[machine] < g.Shop.Machines[machine].Copies
}

// Merit is what the layout achieves. It has no overload, which takes the loads to count.
func (g *Ledger) Merit() layout.Merit { return g.Tallies.Merit(g.Settings.Rules.Scoring) }

// Overload is the excess of the Loads.
func (g *Ledger) Overload() float64 {
	if !g.Shop.HasCapacity() {
		return 0
	}
	return layout.Excess(g.Loads()...)
}

// Overuse is the hours of the Loads between the most use and the capacity, where the settings keep within that.
func (g *Ledger) Overuse() float64 {
	if !g.Settings.Rules.WithinCapacity {
		return 0
	}
	return g.Settings.Rules.Overuse(g.Loads()...)
}

// sums are the entries of the matrix, by number and by weight: enough for efficacy and the score.
type sums struct {
	counts  layout.Score
	weighed layout.Tally
}

func (g *Ledger) sums() sums { return sums{g.Figures.Score, g.Tallies.Tally} }

// withRow gives a part another row.
func (g *Ledger) withRow(s sums, part int, row layout.Score) sums {
	was, weight := g.Figures.Parts[part], g.weights[part]
	counted := g.Settings.Rules.Counted
	return sums{s.counts.Minus(was).Plus(row), s.weighed.With(counted(was), -weight).With(counted(row), weight)}
}

// withType adds a machine type to a cell that lacks it, or with a sign of -1 takes it from one that has it.
func (g *Ledger) withType(s sums, machine, cell, sign int) sums {
	all, users := g.family(cell).all, g.family(cell).users[machine]
	s.counts = s.counts.Plus(layout.Score{Exceptions: -sign * users.parts, Voids: sign * (all.parts - users.parts)})
	s.weighed.Inside += float64(sign) * users.weight
	s.weighed.Voids += float64(sign) * (all.weight - users.weight)
	return s
}
