// Package relocation finds the fewest moves for the gain: the front of travel against the machines that leave today's
// place, or against their cost.
//
// It builds on a plan of the general search, which takes no notice of today. An archive begins with that plan, with its
// mirror images that lie best on today, with today itself, and with the best exchanges of a few like footprints, which are
// enumerated. Rounds of annealing then each take a plan from the archive and a budget of moves. They send machines home,
// swap them, and set machines and whole cells beside their partners, with an edge in line and the gap or an aisle between.
// Whatever stands in the way is put down again where it does least harm.
//
// The archive has two fronts: one with every cell built, and one for fewer moves on which cells may be deferred.
// A plan enters only once package floor has found it valid, and within reach of the truck. Nothing is proven of a front.
// The effort depends on neither the clock nor the cores, so a seed fixes the answer.
//
// A cell into which machines move takes at most about one and a half times their room. No plan with deferred cells has more
// out of the truck's reach than today. Where today's floor breaks a rule, every plan mends it.
// This search is bound to no rows, so it may better the general search's own plan by a few percent, by closing cross aisles.
// Exchanges are all tried for up to 7 of 12 like machines, 5 of 20, 4 of 30 or 3 of 100.
package relocation

import (
	"context"

	"cellwright/solver/floor"
	"cellwright/solver/internal/parallel"
)

// Problem is a hall whose machines stand somewhere today.
type Problem struct {
	// Start gives the hall, the cells and the fixed machines. Where it is valid, it is a candidate like any other, and wins ties.
	Start floor.Plan
	// Free is the general search's plan for Start, or nil where that found none.
	Free *floor.Plan
	// IsFreeCutShort is set where the general search was ended early.
	IsFreeCutShort bool
	Routes         *floor.Routes
	// Today must have a place for some machine.
	Today floor.Today
}

// Options steer a search.
type Options struct {
	Seed uint64
	// MaxMoves, if set, asks for the least travel within so many moves, and not for the default.
	MaxMoves *int
	// DefaultOnly spends no effort on the rest of the front.
	DefaultOnly bool
	// Report is told the share of the work that is done, and the plan that would be the answer now, or nil.
	Report func(done float64, p *floor.Plan)
}

// Search returns what it has so far when the context ends.
func Search(ctx context.Context, p Problem, options Options) Answer {
	m := newModel(p)
	s := &search{archive: newArchive(m), options: options}
	start := s.keep(p.Start)
	s.begin(ctx, p.Free)
	rounds := s.rounds()
	for number, plan := range rounds {
		if ctx.Err() != nil || len(m.movable) == 0 {
			break
		}
		s.work(ctx, plan())
		options.Report(float64(number+1)/float64(len(rounds)), s.chosen(options.MaxMoves).planOrNil())
	}
	// A search that is cut short does not know the least travel. To take the tolerance from the start's would give it away twice.
	if (ctx.Err() != nil || p.IsFreeCutShort) && s.admits(aim{built: true}, start) {
		s.mostTravel = start.travel
	}
	return s.answer(options.MaxMoves)
}

type search struct {
	*archive
	options Options
	// mended is today's floor within the rules, or nil.
	mended *state
	// overlays has the general search's plan, as it is and as it lies best on today.
	overlays []*state
	// tasksDone numbers the streams of draws.
	tasksDone int
}

// begin fills the archive with the plans that need no annealing.
func (s *search) begin(ctx context.Context, free *floor.Plan) {
	if free != nil {
		s.keep(*free)
		s.overlays = append(s.freeOnToday(), s.stateOf(s.free))
	}
	starts := s.overlays
	if s.mended = s.todayMended(s.options.Seed); s.mended != nil {
		s.keepJudged(s.mended)
		starts = append(bestExchanges(ctx, s.mended), starts...)
	}
	for _, start := range starts {
		s.keepJudged(start)
	}
}

func (s *search) keepJudged(start *state) {
	if f := s.judge(start); f != nil {
		s.keep(f.plan)
	}
}

// work runs tasks on every core, and adds what they found in their own order.
func (s *search) work(ctx context.Context, tasks []task) {
	findings := make([][]*finding, len(tasks))
	parallel.Each(len(tasks), parallel.Workers(len(tasks)), func(_, at int) {
		findings[at] = s.newRun(tasks[at], s.options.Seed, uint64(1+s.tasksDone+at)).anneal(ctx, s.archive)
	})
	s.tasksDone += len(tasks)
	for _, found := range findings {
		for _, f := range found {
			s.add(f)
		}
	}
}
