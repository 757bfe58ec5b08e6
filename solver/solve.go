package solver

import (
	"context"
	"slices"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/pmp"
	"cellwright/solver/internal/problem"
	"cellwright/solver/shop"
)

// ErrStopped says that the context ended while Solve was still preparing the shop, so there is no layout.
var ErrStopped error = phrase.Error("Stopped before any cells were formed.")

// Solve forms cells and families. When the context ends or the time limit passes, it returns its best so far.
// An error is ErrStopped, or it names settings that cannot be kept, and what to change.
func Solve(ctx context.Context, s *shop.Shop, options Options) (*Result, error) {
	began := time.Now()
	attempts, err := compile(s, options.Settings)
	if err != nil {
		return nil, err
	}
	if options.Start != nil {
		if err := options.Start.Check(s); err != nil {
			return nil, err
		}
	}
	// In the largest shops, preparing and a first layout together take too long for Stop to wait for both.
	if ctx.Err() != nil {
		return nil, ErrStopped
	}
	limit := options.TimeLimit
	if limit == 0 {
		limit = defaultTimeLimit(attempts[0].problem, options.Method)
	}
	timed, cancel := context.WithDeadline(ctx, began.Add(limit))
	defer cancel()
	var result *Result
	for number, a := range attempts {
		r := &run{
			problem: a.problem, settings: options.Settings, start: options.Start, quick: options.Quick,
			isLast: number == len(attempts)-1, listener: options.Progress, progress: Progress{Bound: 1},
		}
		if result, err = r.solve(timed, limit); err != nil {
			continue
		}
		if !r.hasFinished(result) {
			result.Ending = ending(ctx, timed)
		}
		note := endingNote(result.Ending, limit, "The time limit of %s ran out. This is the best layout so far, and a better one may exist.",
			"Stopped early. This is the best layout so far, and a better one may exist.")
		result.Warnings = slices.Concat(a.notes, note, result.Warnings)
		result.Elapsed = time.Since(began)
		break
	}
	return result, err
}

func (r *run) solve(ctx context.Context, limit time.Duration) (*Result, error) {
	r.enter("Grouping similar machines…", 0)
	if r.settings.Method == PMP {
		return r.paperResult(r.paper(ctx, pmp.Unlimited)), nil
	}
	if r.settings.Objective == LeadTime {
		return r.fastest(ctx, limit)
	}
	return r.optimise(ctx, limit)
}

// hasFinished reports whether more time could have changed nothing.
func (r *run) hasFinished(result *Result) bool {
	if r.settings.Method == PMP {
		return result.Proven || r.problem.MinCells == r.problem.MaxCells && result.Model3.Optimal
	}
	return result.ScoreProven || result.MovesProven
}

// leastTimeLimit leaves a small shop ample time on a slow computer.
const leastTimeLimit = 10 * time.Second

// defaultTimeLimit is a guard that the search seldom meets, since it stops by itself.
func defaultTimeLimit(p *problem.Problem, method Method) time.Duration {
	const perOperation = 50 * time.Microsecond
	limit := leastTimeLimit + time.Duration(p.Operations())*perOperation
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

func endingNote(ending Ending, limit time.Duration, timedOut, cancelled phrase.Text) []string {
	switch ending {
	case TimedOut:
		return []string{timedOut.With(phrase.Duration(limit))}
	case Cancelled:
		return []string{cancelled.String()}
	default:
		return nil
	}
}
