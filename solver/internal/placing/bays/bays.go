// Package bays places cells and machines of any size in straight rows, around whatever cannot move.
//
// The hall is cut into lanes. A plan is an order of units, cells and single machines, that are pushed into their lanes
// from the right, and annealing changes that order. Short runs pick the lattice of lanes, long ones search the best few,
// and the best plans are polished a cell at a time.
//
// A plan costs its travel, a little for sprawling cells, and penalties for rows that overrun the hall and for each thing
// that a truck cannot reach. The penalties rise until they are no longer paid. Ways around walls and the truck's reach
// are slow to count, so they are counted only for a move that would be taken without them.
package bays

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/placing/site"
)

// Style is how orderly a plan is. Each needs less room than the one before.
type Style int

const (
	// WithAisles has pairs of rows between aisles.
	WithAisles Style = iota
	// Rows has straight rows that are only a gap apart.
	Rows
	// Packed fills the hall in any way.
	Packed
)

// candidate is a board along or across the hall, with the best that was found on it.
type candidate struct {
	*board
	transposed bool
	// untidiness is the share that is added to its cost, when it is ranked.
	untidiness float64
	found
}

// untidiness counts it against a plan with aisles that machines stick out of their rows, which makes those ragged,
// and that columns stand in the aisles, which makes a truck wind its way.
func (b *board) untidiness() float64 {
	const raggedness, winding = 0.2, 0.05 // if it is so for all of them
	if b.aisle == 0 {
		return 0
	}
	movable, columns := b.Movable(), b.Columns()
	deep := lists.Count(movable, func(machine int) bool { return b.orientations[machine][0].span > 1 })
	inAisle := lists.Count(columns, func(column floor.Block) bool { return b.meetsAisle(column.Rect) })
	return raggedness*float64(deep)/float64(len(movable)) + winding*float64(inAisle)/float64(max(len(columns), 1))
}

func (c candidate) rank() float64 { return c.cost * (1 + c.untidiness) }

func (c candidate) answer() []floor.Rect {
	if c.transposed {
		return site.Transpose(c.rects)
	}
	return c.rects
}

// round is a stage of the search, in which the best candidates so far are annealed afresh, or polished.
type round struct {
	// There are so many runs on so many candidates, or one on each where these are 0.
	runs, candidates int
	// work is that of all its runs, in long runs.
	work     float64
	polishes bool
}

var (
	fullRounds = []round{
		{work: 1.2},
		{runs: 8, candidates: 8, work: 1.6},
		{runs: 4, candidates: 3, work: 2.4},
		{runs: 2, candidates: 2, work: 2, polishes: true},
	}
	quickRounds = []round{{work: 0.7}, {runs: 2, candidates: 2, work: 0.7, polishes: true}}
)

// Search returns nil where it finds no valid plan in any of the styles. Some machine must be movable.
func Search(ctx context.Context, s *site.Site, options site.Options, styles ...Style) []floor.Rect {
	candidates, rounds := listCandidates(s, styles), fullRounds
	if len(candidates) == 0 {
		return nil
	}
	if options.Quick {
		rounds = quickRounds
	}
	total, done, tasks := lists.Sum(rounds, func(r round) float64 { return r.work }), 0.0, 0
	isLastResort := slices.Contains(styles, Packed) // with nothing to fall back on, it is worth the full effort
	for _, r := range rounds {
		if r.runs > 0 {
			if candidates[0].rects == nil && !isLastResort {
				return nil
			}
			candidates = r.entrants(candidates)
		}
		const fewestRuns = 8 // so that screening is short where there is little to screen
		moves := int(r.work * float64(effort(s)) / float64(cmp.Or(r.runs, max(len(candidates), fewestRuns))))
		var finished atomic.Int32
		parallel.Each(len(candidates), parallel.Workers(len(candidates)), func(_, task int) {
			c := &candidates[task]
			if found := r.run(ctx, c, moves, options.Random(tasks+task)); found.beats(c.found) {
				c.found = found
			}
			options.Report((done+r.work*float64(finished.Add(1))/float64(len(candidates)))/total, c.answer())
		})
		done, tasks = done+r.work, tasks+len(candidates)
		slices.SortStableFunc(candidates, func(a, b candidate) int {
			return cmp.Or(cmp.Compare(a.unreachable, b.unreachable), cmp.Compare(a.rank(), b.rank()))
		})
	}
	return candidates[0].answer()
}

func (r round) run(ctx context.Context, c *candidate, moves int, random *rand.Rand) found {
	if r.polishes {
		return c.polish(ctx, c.found, moves, random)
	}
	return c.anneal(ctx, nil, everything, moves, random)
}

// entrants picks a candidate for each run from those that are ranked. While none has a plan, the thinnest lanes have the best chance.
func (r round) entrants(ranked []candidate) []candidate {
	const thinnest = 2 // one along the hall, and one across it
	best := lists.Filter(ranked, func(c candidate) bool { return c.rects != nil })
	if len(best) == 0 {
		slices.SortStableFunc(ranked, func(a, b candidate) int { return cmp.Compare(a.pitch, b.pitch) })
		best = ranked
	}
	var distinct []candidate
	for _, c := range best {
		if !slices.ContainsFunc(distinct, func(other candidate) bool { return other.board == c.board }) {
			distinct = append(distinct, c)
		}
	}
	count := min(r.candidates, len(distinct))
	if distinct[0].rects == nil {
		count = min(count, thinnest)
	}
	return lists.Map(lists.Indices(r.runs), func(run int) candidate { return distinct[run%count] })
}

// effort is the moves of one long run. A move costs more in a larger shop, so their number grows slowly.
func effort(s *site.Site) int {
	const perMachine, fewest, most = 4000, 20_000, 600_000
	const smallShop, perFurtherMachine = 60, 1500
	count := len(s.Movable())
	moves := perMachine * min(count, smallShop)
	if len(s.Walls()) == 0 { // ways around walls already make each move much slower
		moves += perFurtherMachine * max(0, count-smallShop)
	}
	return min(max(moves, fewest), most)
}

func listCandidates(s *site.Site, styles []Style) []candidate {
	var candidates []candidate
	shutIn := s.ShutIn()
	for side, view := range []*site.Site{s, s.Transposed()} {
		var lattices []*lattice
		for _, style := range styles {
			switch style {
			case WithAisles:
				lattices = append(lattices, rowLattices(view, s.Aisle)...)
			case Rows:
				lattices = append(lattices, rowLattices(view, 0)...)
			case Packed:
				lattices = append(lattices, fineLattice(view))
			}
		}
		for _, l := range lattices {
			if b := newBoard(view, l, shutIn); b != nil {
				candidates = append(candidates, candidate{b, side == 1, b.untidiness(), nothing})
			}
		}
	}
	return candidates
}
