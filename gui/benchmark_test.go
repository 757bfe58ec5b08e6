package gui

import (
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/samples"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// withFigures gives a shop demand, times and capacities, so that every edit has loads to count.
func withFigures(s *shop.Shop) *shop.Shop {
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.HasDemand = float64(1+index%50), true
		for at, plan := range part.Plans {
			part.Plans[at].Times = slices.Repeat([]float64{6}, len(plan.Steps))
		}
	}
	for index := range s.Machines {
		s.Machines[index].Capacity = 1600
	}
	return s
}

// BenchmarkEdit moves a machine among 300 by 5,000, with all that the window does before it paints.
// Its peer is one bare count of the layout.
func BenchmarkEdit(b *testing.B) {
	recipe := shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10000, Cells: 30, Strays: 1, Seed: 1}
	plain, l := shopgen.Planted(recipe)
	settings := solver.Settings{Rules: layout.Rules{Cells: recipe.Cells}}
	b.Run("window", func(b *testing.B) { benchmarkEdit(b, samples.Sample{Shop: plain, Settings: settings}, l) })

	timed, _ := shopgen.Planted(recipe)
	practical, _ := solver.Practical(withFigures(timed), settings)
	practical.Rules.MinShare = 0
	b.Run("practical", func(b *testing.B) { benchmarkEdit(b, samples.Sample{Shop: timed, Settings: practical}, l) })

	ordered, _ := shopgen.Planted(recipe)
	shopgen.AddOrders(rand.New(rand.NewPCG(1, 0)), withFigures(ordered))
	linked := practical
	linked.Rules.Linked = true
	b.Run("orders", func(b *testing.B) { benchmarkEdit(b, samples.Sample{Shop: ordered, Settings: linked}, l) })

	b.Run("count", func(b *testing.B) {
		for b.Loop() {
			layout.Evaluate(plain, l)
		}
	})
}

// benchmarkEdit takes no hand-overs, so no recovery copy is written.
func benchmarkEdit(b *testing.B, sample samples.Sample, l layout.Layout) {
	p := newPlanner(b, b.TempDir())
	p.work.Opener.OpenSample(sample)
	p.work.Plan.Apply(document.TakeLayout("Plant the cells", l))
	editor := p.display.plan.editor
	editor.Pick(document.Selection{Machines: p.view().Grid.Columns[5:6]})
	for to := 1; b.Loop(); to = 1 - to {
		editor.Move(editor.Selection(), to)
	}
}
