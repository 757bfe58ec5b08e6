package simulation

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
)

// Served is what a server has done.
type Served struct {
	Visits float64
	// Work is in hours at full speed. Waited is the hours that its lots queued for it.
	Work, Waited float64
}

// Add counts another's as well.
func (s *Served) Add(other Served) {
	s.Visits, s.Work, s.Waited = s.Visits+other.Visits, s.Work+other.Work, s.Waited+other.Waited
}

// Finished is some lots, and the sum of their times in the network.
type Finished struct{ Lots, Hours float64 }

func (f *Finished) add(other Finished) {
	f.Lots, f.Hours = f.Lots+other.Lots, f.Hours+other.Hours
}

type server struct {
	// free is when it will have done all lots that have come so far.
	free     float64
	slowness float64
	Served
}

type lot struct {
	arrival float64
	// step is its next among the network's, and done counts those before it.
	step, done int32
	part       int32
	// factors has one for each step of its route. They are drawn as it arrives, so no layout changes them.
	factors []float64
}

// stream is one run of the network, which can be taken further.
//
// First come is first served, so a lot's start and end are known as it joins a queue. That is a step's only event.
type stream struct {
	*flatNetwork
	source   splitMix
	random   *rand.Rand
	gamma    gamma
	clock    float64
	calendar calendar
	servers  []server
	// lots has those in progress. A finished one's place is listed in vacant, and used again.
	lots   []lot
	vacant []int32

	// shadowsFree has each shadow's free time.
	shadowsFree []float64

	parts []Finished
	// shadowed counts the arrivals, with their weighted waits for the shadows.
	shadowed Finished
	// served counts all steps, those of the warm-up too.
	served int
	_      [cacheLine]byte
}

// cacheLine is the bytes that a core fetches at once. Streams that wrote to one line would slow each other's cores.
const cacheLine = 64

// apart makes a list with a cache line's room after it.
func apart[T any](length int) []T {
	const leastSize = 4
	return make([]T, length, length+cacheLine/leastSize)
}

func newStream(n *flatNetwork) *stream {
	s := &stream{
		flatNetwork: n, calendar: newCalendar(), servers: apart[server](len(n.Speeds)), lots: apart[lot](0), vacant: apart[int32](0),
		shadowsFree: apart[float64](len(n.shadows.all)), parts: apart[Finished](n.Parts),
	}
	s.random = rand.New(&s.source)
	s.gamma.init(n.Variation)
	for index, speed := range n.Speeds {
		s.servers[index].slowness = 1 / speed
	}
	return s
}

// begin forgets what was counted, and draws the lots to come from one of a seed's sequences.
func (s *stream) begin(seed, sequence uint64) {
	s.source = splitMix(rand.NewPCG(seed, sequence).Uint64())
	s.shadowed = Finished{}
	clear(s.parts)
	for index := range s.servers {
		s.servers[index].Served = Served{}
	}
}

// run lets more lots arrive, or fewer if the context ends.
func (s *stream) run(ctx context.Context, lots int) {
	// So many steps take about a millisecond.
	const stepsBetweenLooks = 1 << 15
	for lots > 0 && ctx.Err() == nil {
		for look := s.served + stepsBetweenLooks; lots > 0 && s.served < look; lots-- {
			s.clock += s.random.ExpFloat64() * s.meanGap
			s.catchUp()
			s.admit()
		}
	}
}

// catchUp serves the events before the clock.
func (s *stream) catchUp() {
	for s.calendar[0].hours() < s.clock {
		first := s.calendar[0]
		if ready, goesOn := s.serve(first.lot, first.hours()); goesOn {
			s.calendar.replaceFirst(eventAt(ready, first.lot))
		} else {
			s.calendar.removeFirst()
		}
	}
}

func (s *stream) admit() {
	if len(s.vacant) == 0 {
		s.vacant, s.lots = append(s.vacant, int32(len(s.lots))), append(s.lots, lot{factors: apart[float64](0)})
	}
	index := s.vacant[len(s.vacant)-1]
	s.vacant = s.vacant[:len(s.vacant)-1]
	route, l := &s.routes[s.chooser.choose(fraction(s.source.Uint64()))], &s.lots[index]
	l.arrival, l.step, l.done, l.part = s.clock, route.firstStep, 0, route.part
	if seed := s.source.Uint64(); s.Variation < leastVariation {
		l.factors = s.ones
	} else {
		l.factors = s.gamma.draw(l.factors[:0], int(route.steps), seed)
	}
	s.feedShadows(route.feeds, l.factors)
	if ready, goesOn := s.serve(index, s.clock); goesOn {
		s.calendar.add(eventAt(ready, index))
	}
}

func (s *stream) feedShadows(feeds []feed, factors []float64) {
	waits := 0.0
	for _, f := range feeds {
		start := later(s.clock, s.shadowsFree[f.shadow])
		waits += f.weight * (start - s.clock)
		s.shadowsFree[f.shadow] = start + factors[f.step]*f.hours
	}
	s.shadowed.add(Finished{Lots: 1, Hours: waits})
}

// serve puts a lot in the queue of its next step, and tells when it joins the one after.
func (s *stream) serve(index int32, now float64) (ready float64, goesOn bool) {
	l := &s.lots[index]
	step := &s.steps[l.step]
	start, factor := now, l.factors[l.done]
	if step.servers.Len() > 0 {
		chosen := s.choose(step, now)
		start = later(now, chosen.free)
		chosen.Add(Served{Visits: 1, Work: factor * step.hours, Waited: start - now})
		factor *= chosen.slowness
		chosen.free = start + factor*step.hours
	}
	end := start + factor*step.hours
	s.served++
	if step.isLast {
		s.parts[l.part].add(Finished{Lots: 1, Hours: end - l.arrival})
		s.vacant = append(s.vacant, index)
		return end, false
	}
	l.step, l.done = l.step+1, l.done+1
	if step.overlaps {
		return max(start+factor*step.firstPiece, end+l.factors[l.done]*step.lag), true
	}
	return end + step.lag, true
}

func (s *stream) choose(step *flatStep, now float64) *server {
	servers := s.servers[step.servers.First:step.servers.End]
	if preferred := int(step.preferred); preferred > 0 && preferred < len(servers) {
		if chosen := firstFree(servers[:preferred]); chosen.free <= now {
			return chosen
		}
	}
	return firstFree(servers)
}

func firstFree(servers []server) *server {
	first, earliest := 0, math.Float64bits(servers[0].free)
	for index := 1; index < len(servers); index++ {
		// Which it is cannot be foreseen, so masks are quicker than a branch.
		free := math.Float64bits(servers[index].free)
		_, isEarlier := bits.Sub64(free, earliest, 0)
		first ^= (first ^ index) & -int(isEarlier)
		earliest ^= (earliest ^ free) & -isEarlier
	}
	return &servers[first]
}
