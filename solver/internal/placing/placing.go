// Package placing finds where machines should stand. It picks the search that suits a site: one for a single row,
// one for equal machines on a grid, and one for everything else.
package placing

import (
	"context"
	"math"
	"slices"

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
	// Report is told the share of the work that is done, with a valid plan or nil. Several goroutines may call it.
	Report func(done float64, p *floor.Plan)
}

// Answer is a valid plan.
type Answer struct {
	floor.Plan
	// Cramped is set where the hall had no room for aisles.
	Cramped bool
}

// Search places the machines that are not fixed, in the plan's hall. It returns nil where it finds no valid plan.
func Search(ctx context.Context, p floor.Plan, routes *floor.Routes, options Options) *Answer {
	even := routes.EvenFlows()
	if slices.Equal(even, routes.Flows(p, nil)) {
		return search(ctx, site.New(p, even), options, false)
	}
	// Parts take the nearest of several copies or doors, which depends on the plan. A first plan shows which they will take.
	const firstShare, kept = 0.2, 0.1
	report := options.Report
	options.Report = func(done float64, p *floor.Plan) { report(firstShare*done, p) }
	first := search(ctx, site.New(p, even), options, true)
	if first == nil || ctx.Err() != nil {
		return first
	}
	// Some even flow stays, so that a copy which no part takes keeps near its work.
	flows := slices.Concat(scaled(routes.Flows(first.Plan, nil), 1-kept), scaled(even, kept))
	options.Report = func(done float64, p *floor.Plan) { report(firstShare+(1-firstShare)*done, p) }
	second := search(ctx, site.New(p, flows), options, false)
	if second == nil || second.Cramped && !first.Cramped {
		return first
	}
	if second.Cramped == first.Cramped && routes.Travel(first.Plan) < routes.Travel(second.Plan) {
		return first
	}
	return second
}

func scaled(flows []floor.Flow, share float64) []floor.Flow {
	for at := range flows {
		flows[at].Trips *= share
	}
	return flows
}

func search(ctx context.Context, s *site.Site, options Options, quick bool) *Answer {
	if len(s.Movable()) == 0 {
		return &Answer{Plan: s.Plan}
	}
	inner := site.Options{Seed: options.Seed, Quick: quick, Report: func(done float64, rects []floor.Rect) {
		if rects == nil {
			options.Report(done, nil)
		} else {
			options.Report(done, new(planOf(s, rects)))
		}
	}}
	var rects []floor.Rect
	cramped := false
	switch across := s.Transposed(); {
	case row.Suits(s):
		rects = row.Search(ctx, s, inner)
	case row.Suits(across):
		turned := inner
		turned.Report = func(done float64, rects []floor.Rect) { inner.Report(done, site.Transpose(rects)) }
		rects = site.Transpose(row.Search(ctx, across, turned))
	case s.Aisle > s.Gap:
		rects = bays.Search(ctx, withIdleMachinesDrawnIn(s), inner, bays.WithAisles)
		if rects == nil && !options.InStyle {
			rects, cramped = searchFreely(ctx, s, inner), true
		}
	default:
		rects = searchFreely(ctx, s, inner)
	}
	if rects == nil {
		return nil
	}
	return &Answer{planOf(s, rects), cramped}
}

// withIdleMachinesDrawnIn gives each machine that has no trips a few with the busiest, or it would be left anywhere.
func withIdleMachinesDrawnIn(s *site.Site) *site.Site {
	const shareOfUsual = 0.02
	if len(s.Flows) == 0 {
		return s
	}
	flows, total := slices.Clone(s.Flows), s.Trips()
	busiest := min(flows[0].From, flows[0].To) // the doors come after the machines
	for machine, links := range s.Links {
		if len(links) == 0 {
			flows = append(flows, floor.Flow{From: machine, To: busiest, Trips: shareOfUsual * total / float64(len(s.Links))})
		}
	}
	return site.New(s.Plan, flows)
}

// LeftInPlace puts machines that are in no cell back where they stand today, where that adds no travel and blocks no aisle.
func LeftInPlace(p floor.Plan, today floor.Today, routes *floor.Routes) floor.Plan {
	p = p.Clone()
	travel := routes.Travel(p)
	for index, machine := range p.Machines {
		if machine.Fixed || p.CellName(machine) != "" || slices.Contains(today.Unknown, index) {
			continue
		}
		home := today.Machines[index]
		p.Machines[index].Rect, p.Machines[index].Turned = floor.Rect{X: math.Inf(-1)}, home.Turned
		isClear := !slices.ContainsFunc(p.Machines, func(m floor.Machine) bool { return m.Overlaps(home.Grown(p.Aisle)) })
		p.Machines[index].Rect = home.Rect
		if !isClear || routes.Travel(p) > travel || p.Faults() != nil {
			p.Machines[index] = machine
		}
	}
	return p
}

// searchFreely keeps no aisles. A grid is the best that equal machines can do in a bare hall, but it cannot close up to an obstacle.
func searchFreely(ctx context.Context, s *site.Site, options site.Options) []floor.Rect {
	var onGrid []floor.Rect
	if slots.Suits(s) {
		onGrid = slots.Search(ctx, s, options)
	}
	if onGrid != nil && s.IsBare() {
		return onGrid
	}
	inRows := bays.Search(ctx, s, options, bays.Rows, bays.Packed)
	if inRows == nil || onGrid != nil && s.Travel(onGrid) <= s.Travel(inRows) {
		return onGrid
	}
	return inRows
}

func planOf(s *site.Site, rects []floor.Rect) floor.Plan {
	p := s.Clone()
	for index, rect := range rects {
		if machine := &p.Machines[index]; !machine.Fixed {
			machine.Turned = machine.Turned != (rect.Width != machine.Width)
			machine.Rect = floor.Rect{X: floor.Round(rect.X), Y: floor.Round(rect.Y), Width: rect.Width, Depth: rect.Depth}
		}
	}
	return p
}
