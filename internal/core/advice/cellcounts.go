package advice

import (
	"context"
	"math"
	"slices"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// CellCount is the best layout known for one number of cells.
type CellCount struct {
	Cells int
	// Best is nil where no layout is known that keeps the rules.
	Best *Ledger
	// Result is the solve that found it; nil for a layout that was known already.
	Result *solver.Result
}

// WithCells is the settings for exactly this number of cells.
func WithCells(settings solver.Settings, cells int) solver.Settings {
	settings.Rules.Cells = cells
	if settings.Rules.MaxCells < cells {
		settings.Rules.MaxCells = 0
	}
	return settings
}

// CellCounts lists up to a dozen numbers of cells that the settings allow, spread around the present one.
func CellCounts(s *shop.Shop, settings solver.Settings, present int) []int {
	const points = 12
	stride, fewest, most := max(1, present/points), 2, math.MaxInt
	if settings.Rules.Remainder {
		// Far more cells than are worth building take long to force, and tell nothing.
		fewest, most = 1, present+4*stride
	}
	var counts []int
	for distance := 0; distance <= 2*points*stride; distance += stride {
		for _, cells := range []int{present - distance, present + distance} {
			wanted := cells >= fewest && cells <= most && len(counts) < points && !slices.Contains(counts, cells)
			if wanted && solver.Check(s, WithCells(settings, cells)) == nil {
				counts = append(counts, cells)
			}
		}
	}
	slices.Sort(counts)
	return counts
}

// SolveCellCounts solves quickly for each number of cells, until the context ends. It tells found of each.
func SolveCellCounts(ctx context.Context, s *shop.Shop, settings solver.Settings, counts []int, found func(CellCount)) {
	if settings.Method == solver.Exact {
		settings.Method = solver.Best
	}
	for _, cells := range counts {
		exact := WithCells(settings, cells)
		result, err := solver.Solve(ctx, s, solver.Options{Settings: exact, Quick: true})
		if ctx.Err() != nil {
			return
		}
		point := CellCount{Cells: cells}
		if err == nil {
			point.Best, point.Result = NewLedger(s, result.Layout, exact), result
		}
		found(point)
	}
}

// Bettered returns the points with each known layout in place of a worse one with as many cells.
// A quick solve may well miss what a full one, or the planner, has found. A layout that breaks a rule does not count.
func Bettered(points []CellCount, s *shop.Shop, settings solver.Settings, known ...layout.Layout) []CellCount {
	points = slices.Clone(points)
	for _, l := range known {
		at := slices.IndexFunc(points, func(point CellCount) bool { return point.Cells == len(l.Cells) })
		exact := WithCells(settings, len(l.Cells))
		if at < 0 || len(layout.Faults(s, l, exact.Rules)) > 0 {
			continue
		}
		rival := NewLedger(s, l, exact)
		if points[at].yieldsTo(rival) {
			points[at].Best, points[at].Result = rival, nil
		}
	}
	return points
}

// yieldsTo reports whether a known layout takes the point. A ledger has no lead time, so for that goal a quick solve yields to any
// that overloads no more.
func (point CellCount) yieldsTo(rival *Ledger) bool {
	if point.Best == nil {
		return true
	}
	gain := point.Best.EffectOf(rival).Gain()
	return gain > 0 || gain == 0 && point.Result != nil && GoalOf(rival.Settings) == ShortestLeadTime
}
