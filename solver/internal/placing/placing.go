// Package placing finds where machines should stand. It picks the search that suits a site: one for a single row,
// one for equal machines on a grid, and one for everything else.
//
// Everything else stands in bays, with aisles. A hall that is too tight for those gets rows a gap apart, or any packing;
// one that is exactly full can be filled, though a hard puzzle may not be. The floor at each door stays free unless the hall
// is too full, and nothing goes into a room without a way in. A line or a U is in flow order: that with the fewest trips
// running backwards which a local search finds. Fixed machines stay where they are, whatever their cell's shape.
package placing

import (
	"cmp"
	"context"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/bays"
	"cellwright/solver/internal/placing/row"
	"cellwright/solver/internal/placing/site"
	"cellwright/solver/internal/placing/slots"
)

// Options steer a search.
type Options struct {
	Seed uint64
	// InStyle refuses a plan without the aisles that are asked for.
	InStyle bool
	// Quick asks for about a fifth of the effort.
	Quick bool
	// Report, if set, is told the share of the work that is done, with a valid plan or nil. Several goroutines may call it.
	Report func(done float64, p *floor.Plan)
}

// Answer is a valid plan.
type Answer struct {
	floor.Plan
	// Cramped is set where the hall had no room for aisles: the rows are a gap apart, and something is out of reach.
	Cramped bool
}

// Search places the machines that are not fixed, in the plan's hall. It seeks the fewest things out of a truck's reach,
// and then the least travel. It returns nil where it finds no valid plan.
func Search(ctx context.Context, p floor.Plan, routes *floor.Routes, options Options) *Answer {
	s := site.New(p, routes.EvenFlows())
	if len(s.Movable()) == 0 {
		return &Answer{Plan: p}
	}
	inner := site.Options{Seed: options.Seed, Quick: options.Quick, Report: func(done float64, rects []floor.Rect) {
		switch {
		case options.Report == nil:
		case rects == nil:
			options.Report(done, nil)
		default:
			options.Report(done, new(s.Placed(rects)))
		}
	}}
	switch across := s.Transposed(); {
	case row.Suits(s):
		return answerOf(s, row.Search(ctx, s, inner))
	case row.Suits(across):
		turned := inner
		turned.Report = func(done float64, rects []floor.Rect) { inner.Report(done, site.Transpose(rects)) }
		return answerOf(s, site.Transpose(row.Search(ctx, across, turned)))
	case s.Aisle <= s.Gap:
		return answerOf(s, searchFreely(ctx, s, inner))
	}
	inBays := bays.Search(ctx, s.WithIdleDrawnIn(s.Movable()), inner, bays.WithAisles)
	if inBays != nil && unreachable(s, inBays) <= s.ShutIn() {
		return answerOf(s, inBays)
	}
	if options.InStyle {
		return nil
	}
	free := searchFreely(ctx, s, inner)
	if inBays != nil && (free == nil || unreachable(s, inBays) <= unreachable(s, free)) {
		return answerOf(s, inBays)
	}
	answer := answerOf(s, free)
	if answer != nil {
		answer.Cramped = unreachable(s, free) > s.ShutIn()
	}
	return answer
}

func answerOf(s *site.Site, rects []floor.Rect) *Answer {
	if rects == nil {
		return nil
	}
	return &Answer{Plan: s.Placed(rects)}
}

func unreachable(s *site.Site, rects []floor.Rect) int {
	return len(s.Placed(rects).Unreachable())
}

// searchFreely has no aisles between its rows. It gives up the room at the doors only where it finds no plan with it.
func searchFreely(ctx context.Context, s *site.Site, options site.Options) []floor.Rect {
	rects := searchGridOrRows(ctx, s, options)
	if rects != nil || len(s.Aprons) == 0 {
		return rects
	}
	crowded := *s
	crowded.Aprons = nil
	return searchGridOrRows(ctx, &crowded, options)
}

// searchGridOrRows takes the better of the two. A grid is the best that equal machines can do in a bare hall,
// but it cannot close up to an obstacle, or make way for a truck.
func searchGridOrRows(ctx context.Context, s *site.Site, options site.Options) []floor.Rect {
	var onGrid []floor.Rect
	if slots.Suits(s) {
		onGrid = slots.Search(ctx, s, options)
	}
	if onGrid != nil && s.IsBare() && (spareArea(s.Plan) < s.Aisle*s.Aisle || unreachable(s, onGrid) == 0) {
		return onGrid
	}
	inRows := bays.Search(ctx, s, options, bays.Rows, bays.Packed)
	if inRows == nil {
		return onGrid
	}
	if onGrid != nil && cmp.Or(unreachable(s, onGrid)-unreachable(s, inRows), cmp.Compare(s.Travel(onGrid), s.Travel(inRows))) <= 0 {
		return onGrid
	}
	return inRows
}
