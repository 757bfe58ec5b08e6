package solver

import (
	"cmp"
	"context"
	"errors"
	"slices"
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
	// Plan is set where this report brings a better plan: one with less travel, or fewer moves. The receiver may keep it.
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
// The plan comes from floor.New or floor.Carry. If it has no hall, Place chooses one.
//
// Where the shop has today's places, the result builds every cell with the fewest moves, or the least cost, that come
// within 2% of the least travel found. With MaxMoves it has the least travel found within those, and may defer cells.
// By the same rule a valid start is kept unless it is bettered, and a run that is cut short adds no travel to it.
// Fewer things out of a truck's reach count before travel.
//
// When the context ends or the time limit passes, Place returns its best so far.
// An error is ErrNotPlaced, or it names what does not fit, and what to change.
func Place(ctx context.Context, s *shop.Shop, l layout.Layout, start floor.Plan, options PlaceOptions) (*PlaceResult, error) {
	began := time.Now()
	if err := checkPlan(s, l, start); err != nil {
		return nil, err
	}
	p := newPlacer(s, l, start, options)
	if err := p.checkMaxMoves(); err != nil {
		return nil, err
	}
	limit := cmp.Or(options.TimeLimit, p.usualTimeLimit())
	timed, cancel := context.WithDeadline(ctx, began.Add(limit))
	defer cancel()
	place := p.placeAnew
	if p.knowsToday() {
		place = p.placeFromToday
	}
	found := place(timed)
	result := &PlaceResult{Ending: ending(ctx, timed), Choices: found.Choices}
	if result.Ending == Finished && found.isCutShort {
		result.Ending = TimedOut
	}
	switch {
	case found.Plan != nil:
		result.Plan = *found.Plan
	case result.Ending == Cancelled:
		return nil, ErrNotPlaced
	case result.Ending == TimedOut:
		return nil, phrase.Errorf("No floor plan was found in %s. Allow more time, or a larger hall.", phrase.Duration(limit))
	case options.MaxMoves != nil && len(found.Choices) > 0:
		return nil, tooFewMoves(*options.MaxMoves, found)
	case start.Hall.Width == 0:
		return nil, phrase.Errorf("No plan was found in any hall, since the cells find no room around the fixed machines. Free one of those.")
	default:
		return nil, placing.NoRoom(withEveryCell(start))
	}
	if err := placing.CheckChosenHall(result.Plan); err != nil {
		return nil, err
	}
	note := endingNote(result.Ending, limit,
		"The time limit of %s ran out. This is the best floor plan so far.", "Stopped early. This is the best floor plan so far.")
	result.Warnings = slices.Concat(assumptions(s, start.Unit), floor.NewToday(s, result.Plan).Warnings(), found.warnings, note)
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
	return cmp.Or(placing.CheckToday(floor.NewToday(s, p)), placing.Check(p))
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
