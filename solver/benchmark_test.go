package solver_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
)

// BenchmarkStop cancels solves at a spread of moments, and reports the longest wait for the result.
func BenchmarkStop(b *testing.B) {
	for _, recipe := range []shopgen.Recipe{{Machines: 110, Parts: 120, Plans: 248}, {Machines: 300, Parts: 5000, Plans: 10_000}, {Machines: 1000, Parts: 50_000, Plans: 100_000}} {
		recipe.Cells, recipe.Density, recipe.Strays = recipe.Machines/10, 0.4, 3
		s, _ := shopgen.Planted(recipe)
		b.Run(fmt.Sprint(recipe.Machines, "x", recipe.Parts), func(b *testing.B) {
			var longest time.Duration
			for b.Loop() {
				for _, method := range []solver.Method{solver.PMP, solver.Exact} {
					for _, after := range []time.Duration{10, 40, 70, 100, 150, 700, 3000} {
						ctx, cancel := context.WithTimeout(b.Context(), after*time.Millisecond)
						if _, err := solver.Solve(
							ctx,
							s,
							solver.Options{Settings: solver.Settings{Method: method}},
						); err != nil &&
							!errors.Is(err, solver.ErrStopped) {
							b.Fatal(err)
						}
						deadline, _ := ctx.Deadline()
						longest = max(longest, time.Since(deadline))
						cancel()
					}
				}
			}
			b.ReportMetric(longest.Seconds()*1000, "ms-to-stop")
		})
	}
}
