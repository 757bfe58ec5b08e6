package solver

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing"
	"cellwright/solver/internal/placing/relocation"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// placer is one run of Place.
type placer struct {
	shop   *shop.Shop
	start  floor.Plan
	routes *floor.Routes
	// today is in the start's hall, which may still have to be chosen.
	today    floor.Today
	options  PlaceOptions
	progress placeReporter
}

// placement is what a run found. Its Plan is nil where that is nothing.
type placement struct {
	relocation.Answer
	warnings []string
	// isCutShort is set where a stage ran out of its share of the time.
	isCutShort bool
	// faultsToday are the rules that today's floor breaks.
	faultsToday []floor.Fault
}

func newPlacer(s *shop.Shop, l layout.Layout, start floor.Plan, options PlaceOptions) *placer {
	options.Seed = max(options.Seed, 1)
	p := &placer{shop: s, start: start, routes: floor.NewRoutes(s, l, start), today: floor.NewToday(s, start), options: options}
	p.progress.tell, p.progress.routes = options.Progress, p.routes
	return p
}

func (p *placer) knowsToday() bool {
	return len(p.today.Unknown) < len(p.today.Machines)
}

// usualTimeLimit is ample, since the searches stop by themselves.
func (p *placer) usualTimeLimit() time.Duration {
	const perMachine = 80 * time.Millisecond
	limit := leastTimeLimit + time.Duration(len(p.start.Machines))*perMachine
	if p.knowsToday() {
		limit = time.Duration(float64(limit) / shareOfFreeSearch)
	}
	return min(limit, time.Minute).Round(time.Second)
}

// placeAnew is for a shop that stands nowhere yet, so that only reach and travel count.
func (p *placer) placeAnew(ctx context.Context) placement {
	p.progress.begin("Placing machines…", 1)
	free, start := p.searchFreely(ctx, p.progress.reportIfShorter), withEveryCell(p.start)
	isStartValid := start.Exists() && len(start.Faults()) == 0
	switch {
	case free != nil && (!isStartValid || p.isBetter(free.Plan, start)):
		return placement{Answer: relocation.Answer{Plan: &free.Plan}, warnings: p.notesOn(free.Plan, free.Cramped)}
	case isStartValid:
		return placement{Answer: relocation.Answer{Plan: &start}}
	}
	return placement{}
}

func (p *placer) isBetter(one, other floor.Plan) bool {
	return cmp.Or(len(one.Unreachable())-len(other.Unreachable()), cmp.Compare(p.routes.Travel(one), p.routes.Travel(other))) < 0
}

func withEveryCell(p floor.Plan) floor.Plan {
	p.Cells = slices.Clone(p.Cells)
	for cell := range p.Cells {
		p.Cells[cell].Deferred = false
	}
	return p
}

// searchFreely takes no notice of today's places. Where it may choose the hall it tries ever larger ones,
// and begins with the room that the machines have today.
func (p *placer) searchFreely(ctx context.Context, report func(done float64, plan *floor.Plan)) *placing.Answer {
	const attempts, growth = 5, 1.3 // the last hall is nearly three times as long as the first
	start := withEveryCell(p.start)
	halls := []floor.Rect{start.Hall.Floor()}
	if start.Hall.Width == 0 {
		halls = nil
		for attempt := range attempts {
			width, depth := placing.Roomy(start, math.Pow(growth, float64(attempt)))
			halls = append(halls, p.todaysRoom().Union(floor.Rect{Width: width, Depth: depth}))
		}
	}
	mayTrim := start.Hall.Width == 0 && !p.knowsToday()
	options := placing.Options{Seed: p.options.Seed}
	if p.options.Progress != nil {
		options.Report = func(done float64, plan *floor.Plan) {
			if plan != nil {
				plan = new(placing.Settled(*plan, mayTrim))
			}
			report(done, plan)
		}
	}
	for attempt, hall := range halls {
		start.Hall.Width, start.Hall.Depth = hall.Right(), hall.Bottom()
		options.InStyle = attempt < len(halls)-1
		if answer := placing.Search(ctx, start, p.routes, options); answer != nil {
			answer.Plan = placing.Settled(answer.Plan, mayTrim)
			return answer
		}
	}
	return nil
}

// todaysRoom reaches from the corner to the furthest machine whose place is known.
func (p *placer) todaysRoom() floor.Rect {
	var room floor.Rect
	for index, machine := range p.today.Machines {
		if !slices.Contains(p.today.Unknown, index) {
			room.Width, room.Depth = max(room.Width, math.Ceil(machine.Right())), max(room.Depth, math.Ceil(machine.Bottom()))
		}
	}
	return room
}

// notesOn tells what the search had to choose or give up.
func (p *placer) notesOn(plan floor.Plan, isCramped bool) []string {
	var notes []string
	if p.start.Hall.Width == 0 {
		size := plan.Unit.Size(plan.Hall.Width, plan.Hall.Depth)
		notes = append(notes, phrase.Say("No hall was given, so one of %s was chosen, which fits with room to spare.", size))
	}
	if isCramped {
		aisle := plan.Unit.Length(plan.Aisle)
		notes = append(notes, phrase.Say("No room was found for aisles of %s, so the rows are only a gap apart.", aisle))
	}
	return notes
}

// placeReporter joins the progress of the stages into one that only grows. It is safe for several goroutines.
type placeReporter struct {
	tell   func(PlaceProgress)
	routes *floor.Routes

	lock  sync.Mutex
	stage phrase.Text
	// from and until are the shares of all work at which the stage begins and ends.
	from, until, done float64
	shown             *floor.Plan
	travel            float64
}

func (r *placeReporter) begin(stage phrase.Text, until float64) {
	r.lock.Lock()
	defer r.lock.Unlock()
	r.stage, r.from, r.until = stage, r.until, until
}

// report takes the share of the stage that is done, and the best plan so far or nil.
func (r *placeReporter) report(done float64, plan *floor.Plan) {
	r.reportIf(done, plan, func() bool { return !slices.Equal(plan.Machines, r.shown.Machines) })
}

// reportIfShorter takes any valid plan, or nil.
func (r *placeReporter) reportIfShorter(done float64, plan *floor.Plan) {
	r.reportIf(done, plan, func() bool { return r.routes.Travel(*plan) < r.travel })
}

// reportShare shows no plan.
func (r *placeReporter) reportShare(done float64, _ *floor.Plan) {
	r.reportIf(done, nil, nil)
}

func (r *placeReporter) reportIf(done float64, plan *floor.Plan, replacesShown func() bool) {
	if r.tell == nil {
		return
	}
	r.lock.Lock()
	defer r.lock.Unlock()
	r.done = max(r.done, r.from+done*(r.until-r.from))
	progress := PlaceProgress{Stage: r.stage.String(), Done: r.done}
	if plan != nil && (r.shown == nil || replacesShown()) {
		r.shown, r.travel, progress.Plan = plan, r.routes.Travel(*plan), new(plan.Clone())
	}
	progress.Travel = r.travel
	r.tell(progress)
}
