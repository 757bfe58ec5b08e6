package workbook

import (
	"testing"

	"cellwright/internal/planning/shopgen"
)

// BenchmarkSaveTheLargestShop saves over a file that is as Cellwright left it, and over one that a planner has worked in.
func BenchmarkSaveTheLargestShop(b *testing.B) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10_000, Cells: 30})
	d := Document{Shop: s, Layout: l}
	untouched := encode(b, d, nil)
	withNote := edited(b, untouched, typed(familiesSheet, "F2", "note"))
	for name, earlier := range map[string][]byte{"untouched": untouched, "worked in": withNote} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				encode(b, d, earlier)
			}
		})
	}
}
