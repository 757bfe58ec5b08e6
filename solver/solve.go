package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/exact"
	"cellwright/solver/internal/pmp"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/shop"
)

// ErrStopped says that the context ended while Solve was still preparing the shop, so there is no layout.
var ErrStopped = errors.New("Stopped before any cells were formed.")

// Solve forms cells and families. When the context ends or the time limit passes, it returns its best so far.
// An error is ErrStopped, or it names settings that cannot be kept, and what to change.
func Solve(ctx context.Context, s *shop.Shop, options Options) (*Result, error) {
	began := time.Now()
	p, notes, err := compile(s, options.Settings)
	if err != nil {
		return nil, err
	}
	if options.Start != nil {
		if err := checkLayout(s, *options.Start); err != nil {
			return nil, err
		}
	}
	// In the largest shops, preparing and a first layout together take too long for Stop to wait for both.
	if ctx.Err() != nil {
		return nil, ErrStopped
	}
	limit := options.TimeLimit
	if limit == 0 {
		limit = defaultTimeLimit(p, options.Method)
	}
	timed, cancel := context.WithDeadline(ctx, began.Add(limit))
	defer cancel()
	r := &run{problem: p, settings: options.Settings, start: options.Start, quick: options.Quick, listener: options.Progress}
	r.enter("Grouping similar machines…", 0)

	var result *Result
	if options.Method == PMP {
		result = r.paperResult(r.paper(timed, pmp.Unlimited))
	} else if result, err = r.optimise(timed, limit); err != nil {
		return nil, err
	}
	if finished := result.Proven || result.MovesProven || options.Method == PMP && p.MinCells == p.MaxCells && result.Model3.Optimal; !finished {
		result.Ending = ending(ctx, timed)
	}
	result.Warnings = slices.Concat(notes, endingNote(result.Ending, limit), result.Warnings)
	result.Elapsed = time.Since(began)
	return result, nil
}

// defaultTimeLimit is a guard that the search seldom meets, since it stops by itself.
func defaultTimeLimit(p *problem.Problem, method Method) time.Duration {
	limit := 10*time.Second + time.Duration(p.Operations())*50*time.Microsecond
	if method == Exact {
		return max(limit, time.Minute)
	}
	return limit.Round(time.Second)
}

func ending(caller, timed context.Context) Ending {
	switch {
	case caller.Err() != nil:
		return Cancelled
	case timed.Err() != nil:
		return TimedOut
	default:
		return Finished
	}
}

func endingNote(ending Ending, limit time.Duration) []string {
	switch ending {
	case TimedOut:
		return []string{fmt.Sprintf("The time limit of %s ran out. This is the best layout so far, and it is unproven.", limit)}
	case Cancelled:
		return []string{"Stopped early. This is the best layout so far, and it is unproven."}
	default:
		return nil
	}
}

// optimise is the Best method, and Exact after it.
func (r *run) optimise(ctx context.Context, limit time.Duration) (*Result, error) {
	p := r.problem
	// Effort bounds Model 3's share on any ordinary computer. The clock matters only under a very short limit.
	share, cancel := context.WithTimeout(ctx, limit/2)
	defer cancel()
	var starts []*problem.Solution
	if r.start != nil {
		starts = append(starts, r.startFrom(p.CellsOf(*r.start)))
	}
	paper := r.paper(share, startEffort)
	starts = append(starts, r.startFrom(paper.solution.Cells))

	// A short search and a glance settle most small shops. The others get the full search.
	outcome := exact.Glance(ctx, p, r.search(ctx, starts, true), r.show)
	if !outcome.Complete && !r.quick {
		if outcome.Best != nil {
			starts = append(starts, outcome.Best)
		}
		outcome = outcome.Improved(r.search(ctx, starts, false))
	}
	if outcome.Best == nil && ctx.Err() != nil {
		outcome = outcome.Improved(search.Repair(p, starts[0]))
	}
	if !outcome.Complete && (r.settings.Method == Exact || outcome.Best == nil) {
		r.enter("Checking that nothing better exists…", 0)
		defer r.countDown(ctx)()
		glanced := outcome.Bound
		outcome = exact.Prove(ctx, p, outcome.Best, r.show)
		outcome.Bound = min(outcome.Bound, glanced)
	}
	switch {
	case outcome.Best != nil:
		return r.provedResult(outcome, paper.model), nil
	case outcome.Complete:
		return nil, errors.New("No layout can keep these settings: " + r.describeRules() + ". Allow more or larger cells, or remove a rule.")
	default:
		return nil, errors.New("No layout was found in time that keeps these settings: " + r.describeRules() + ". Allow more time, more or larger cells, or remove a rule.")
	}
}

func (r *run) search(ctx context.Context, starts []*problem.Solution, short bool) *problem.Solution {
	const stage = "Searching for better cells…"
	from, share := 0.3, 0.7
	if short {
		from, share = 0.1, 0.2
	}
	r.enter(stage, from)
	return search.Run(ctx, r.problem, search.Options{
		Starts: starts, Seed: max(r.settings.Seed, 1), Short: short, Improved: r.show, Advanced: func(done float64) { r.enter(stage, from+share*done) },
	})
}

// startFrom gives cells their optimal families. Cells that break a rule become a rough start, which the search mends.
func (r *run) startFrom(cells [][]int) *problem.Solution {
	if r.problem.Admits(cells) {
		if solution := assign.Optimal(r.problem, cells, problem.Value{Inside: 1, Union: 2}); solution != nil {
			r.show(solution)
			return solution
		}
	}
	return &problem.Solution{Cells: alignWithPins(r.problem, cells)}
}

// alignWithPins renumbers cells so that pinned machines are in the right one, where swapping cells can do that.
func alignWithPins(p *problem.Problem, cells [][]int) [][]int {
	aligned := append(slices.Clone(cells), make([][]int, max(0, p.PinnedCells-len(cells)))...)
	settled := make([]bool, len(aligned))
	for _, pin := range p.Rules.Pins {
		settled[pin.Cell] = settled[pin.Cell] || slices.Contains(aligned[pin.Cell], pin.Machine)
	}
	for _, pin := range p.Rules.Pins {
		from := slices.IndexFunc(aligned, func(cell []int) bool { return slices.Contains(cell, pin.Machine) })
		if from >= 0 && !settled[from] && !settled[pin.Cell] {
			aligned[from], aligned[pin.Cell], settled[pin.Cell] = aligned[pin.Cell], aligned[from], true
		}
	}
	return aligned
}
