package solver

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// ErrNotPlaced says that the context ended before Place had any valid plan.
var ErrNotPlaced error = phrase.Error("Stopped before a floor plan was found.")

// PlaceOptions steer one run of Place.
type PlaceOptions struct {
	// TimeLimit ends the run with its best so far; 0 picks a limit that grows with the shop.
	TimeLimit time.Duration
	// Seed fixes the plan on any number of cores, unless the run is cut short. 0 means 1.
	Seed uint64
	// Progress, if set, is called from the search's goroutines, one call at a time. It must return quickly.
	Progress func(PlaceProgress)
	// MaxMoves, if set, is the most machines that may leave today's place. It needs today's places.
	MaxMoves *int
}

// PlaceProgress is a report from a running Place.
type PlaceProgress struct {
	// Stage says what the search is doing, in the planner's words.
	Stage string
	// Done estimates the share of the work that is finished, from 0 to 1.
	Done float64
	// Plan is set where this report brings a better plan. The receiver may keep it.
	Plan *floor.Plan
	// Travel is that of the best plan so far, or 0 before the first.
	Travel float64
}

// PlaceResult is the best valid plan that Place found. Nothing is proven of it.
type PlaceResult struct {
	Plan     floor.Plan
	Travel   float64
	Ending   Ending
	Elapsed  time.Duration
	Warnings []string
	// Choices is the front of travel against the machines moved, or their cost where the shop gives one, with the fewest first.
	// It holds Plan, and is empty where today's places are unknown. Its first plans may have deferred cells.
	Choices []floor.Plan
}

// Place puts the machines of a plan where the parts travel least, in straight rows. Fixed machines stay.
// The plan comes from floor.New or floor.Carry. If it has no hall, Place chooses one; if it is valid, the result is no worse.
// When the context ends or the time limit passes, Place returns its best so far.
// An error is ErrNotPlaced, or it names what does not fit, and what to change.
func Place(ctx context.Context, s *shop.Shop, l layout.Layout, start floor.Plan, options PlaceOptions) (*PlaceResult, error) {
	began := time.Now()
	if err := checkPlan(s, l, start); err != nil {
		return nil, err
	}
	limit := options.TimeLimit
	if limit == 0 {
		const perMachine = 80 * time.Millisecond // ample, since the search stops by itself
		limit = min(leastTimeLimit+time.Duration(len(start.Machines))*perMachine, time.Minute).Round(time.Second)
	}
	timed, cancel := context.WithDeadline(ctx, began.Add(limit))
	defer cancel()
	p := &placer{shop: s, routes: floor.NewRoutes(s, l, start), options: options, shown: math.Inf(1)}
	answer, warnings := p.search(timed, start)
	result := &PlaceResult{Ending: ending(ctx, timed), Warnings: warnings}
	startHolds := start.Exists() && len(start.Faults()) == 0
	switch {
	case answer != nil && (!startHolds || p.routes.Travel(*answer) < p.routes.Travel(start)):
		result.Plan = *answer
	case startHolds:
		result.Plan, result.Warnings = start, nil
	case result.Ending == Cancelled:
		return nil, ErrNotPlaced
	case result.Ending == TimedOut:
		return nil, phrase.Errorf("No floor plan was found in %s. Allow more time, or a larger hall.", limit)
	case start.Hall.Width == 0:
		return nil, phrase.Errorf("No plan was found in any hall, since the cells find no room around the fixed machines. Free one of those.")
	default:
		return nil, placing.NoRoom(start)
	}
	note := endingNote(result.Ending, limit,
		"The time limit of %s ran out. This is the best floor plan so far.", "Stopped early. This is the best floor plan so far.")
	result.Warnings = slices.Concat(assumptions(s, start.Unit), result.Warnings, note)
	result.Travel, result.Elapsed = p.routes.Travel(result.Plan), time.Since(began)
	return result, nil
}

func checkPlan(s *shop.Shop, l layout.Layout, p floor.Plan) error {
	if err := errors.Join(s.Validate(), l.Check(s)); err != nil {
		return err
	}
	isForeign := func(m floor.Machine) bool {
		return m.Type < 0 || m.Type >= len(s.Machines) || m.Cell < layout.NoCell || m.Cell >= len(l.Cells)
	}
	if len(p.Machines) == 0 || len(p.Cells) != len(l.Cells) || slices.ContainsFunc(p.Machines, isForeign) {
		return phrase.Errorf("The floor plan belongs to other cells. Start a new one.")
	}
	return placing.Check(p)
}

// assumptions tells what the shop does not say, and what was taken for it.
func assumptions(s *shop.Shop, unit floor.Unit) []string {
	var notes []string
	if names := floor.Unmeasured(s); len(names) > 0 {
		defaults := unit.Defaults()
		notes = append(notes, phrase.Say("No footprint is known for %s, so %s was taken.",
			phrase.ShortList(names, 3), unit.Size(defaults.Width, defaults.Depth)))
	}
	if !s.Ordered {
		notes = append(notes, phrase.Say("The table does not give the order of the steps, so parts visit their machines in the order of its columns."))
	}
	return notes
}

// placer is one run of Place.
type placer struct {
	shop    *shop.Shop
	routes  *floor.Routes
	options PlaceOptions
	// trim is set where the hall is Place's own choice, and may shrink to the plan.
	trim bool

	reporting   sync.Mutex
	done, shown float64
}

// search tries ever larger halls where it may choose one, and begins with the room that the machines have today.
func (p *placer) search(ctx context.Context, start floor.Plan) (*floor.Plan, []string) {
	const attempts, growth = 5, 1.3 // the last hall is nearly three times as long as the first
	options := placing.Options{Seed: max(p.options.Seed, 1), Report: p.report}
	halls := []floor.Rect{start.Hall.Floor()}
	if start.Hall.Width == 0 {
		today := todaysRoom(p.shop, start)
		halls, p.trim = nil, today == floor.Rect{}
		for attempt := range attempts {
			width, depth := placing.Roomy(start, math.Pow(growth, float64(attempt)))
			halls = append(halls, today.Union(floor.Rect{Width: width, Depth: depth}))
		}
	}
	for attempt, hall := range halls {
		trial := start
		trial.Hall.Width, trial.Hall.Depth = hall.Right(), hall.Bottom()
		options.InStyle = attempt < len(halls)-1
		answer := placing.Search(ctx, trial, p.routes, options)
		if answer == nil {
			continue
		}
		plan := placing.Settled(answer.Plan, p.trim)
		plan = placing.LeftInPlace(plan, floor.NewToday(p.shop, plan), p.routes)
		var warnings []string
		if start.Hall.Width == 0 {
			size := plan.Unit.Size(plan.Hall.Width, plan.Hall.Depth)
			warnings = append(warnings, phrase.Say("No hall was given, so one of %s was chosen, which fits with room to spare.", size))
		}
		if answer.Cramped {
			aisle := plan.Unit.Length(plan.Aisle)
			warnings = append(warnings, phrase.Say("No room was found for aisles of %s, so the rows are only a gap apart.", aisle))
		}
		return &plan, warnings
	}
	return nil, nil
}

// todaysRoom reaches from the corner to the furthest machine whose place is known.
func todaysRoom(s *shop.Shop, p floor.Plan) floor.Rect {
	today := floor.NewToday(s, p)
	var room floor.Rect
	for index, machine := range today.Machines {
		if !slices.Contains(today.Unknown, index) {
			room.Width, room.Depth = max(room.Width, math.Ceil(machine.Right())), max(room.Depth, math.Ceil(machine.Bottom()))
		}
	}
	return room
}

func (p *placer) report(done float64, plan *floor.Plan) {
	if p.options.Progress == nil {
		return
	}
	p.reporting.Lock()
	defer p.reporting.Unlock()
	p.done = max(p.done, done)
	progress := PlaceProgress{Stage: phrase.Say("Placing machines…"), Done: p.done}
	if plan != nil && p.routes.Travel(*plan) < p.shown {
		p.shown, progress.Plan = p.routes.Travel(*plan), new(placing.Settled(*plan, p.trim))
	}
	if !math.IsInf(p.shown, 1) {
		progress.Travel = p.shown
	}
	p.options.Progress(progress)
}
