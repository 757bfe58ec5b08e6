// Package bays places cells and machines of any size in straight rows, around whatever cannot move.
//
// The hall is cut into lanes. A plan is an order of units, cells and single machines, that are pushed into their lanes
// from the right, and annealing changes that order. Short runs pick the lattice of lanes, and long ones search the best few.
package bays

import (
	"cmp"
	"context"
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
	found
}

// rank counts it against a plan with aisles that machines stick out of their rows, which makes those ragged.
func (c candidate) rank() float64 {
	const raggedness = 0.2
	movable := c.Movable()
	deep := lists.Count(movable, func(machine int) bool { return c.aisle > 0 && c.orientations[machine][0].span > 1 })
	return c.cost * (1 + raggedness*float64(deep)/float64(len(movable)))
}

func (c candidate) answer() []floor.Rect {
	if c.transposed {
		return site.Transpose(c.rects)
	}
	return c.rects
}

// Search returns nil where it finds no valid plan in any of the styles. Some machine must be movable.
func Search(ctx context.Context, s *site.Site, options site.Options, styles ...Style) []floor.Rect {
	const finalists, runs, screening, shareOfScreening = 3, 6, 12, 0.25
	moves, tasks := effort(s), 0
	round := func(candidates []candidate, moves int, from, share float64) {
		var finished atomic.Int32
		parallel.Each(len(candidates), parallel.Workers(len(candidates)), func(_, task int) {
			c := &candidates[task]
			if found := c.anneal(ctx, moves, options.Random(tasks+task)); found.cost < c.cost {
				c.found = found
			}
			options.Report(from+share*float64(finished.Add(1))/float64(len(candidates)), c.answer())
		})
		tasks += len(candidates)
		slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.rank(), b.rank()) })
	}
	candidates := listCandidates(s, styles)
	if len(candidates) == 0 {
		return nil
	}
	// Screening all candidates takes about as many moves as one long run, or a third more where they are many.
	round(candidates, moves/max(screening, len(candidates)*3/4), 0, shareOfScreening)
	isLastResort := slices.Contains(styles, Packed) // with nothing to fall back on, it is worth the full effort
	if best := candidates[0]; best.rects == nil && !isLastResort || best.rects != nil && options.Quick {
		return best.answer()
	}
	finals := make([]candidate, runs)
	for run := range finals {
		finals[run] = candidates[run%min(finalists, len(candidates))]
		if finals[run].rects == nil && candidates[0].rects != nil {
			finals[run] = candidates[0]
		}
		if candidates[0].rects == nil {
			finals[run] = packed(candidates, run)
		}
	}
	round(finals, moves, shareOfScreening, 1-shareOfScreening)
	return finals[0].answer()
}

// packed picks one of the two candidates with the thinnest lanes.
func packed(candidates []candidate, run int) candidate {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.pitch, b.pitch) })
	return candidates[run%min(2, len(candidates))]
}

// effort is the moves of one long run. A move costs more in a larger shop, so their number grows slowly.
func effort(s *site.Site) int {
	const perMachine, fewest, most = 4000, 20_000, 600_000
	return min(max(perMachine*len(s.Movable()), fewest), most)
}

func listCandidates(s *site.Site, styles []Style) []candidate {
	var candidates []candidate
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
			if b := newBoard(view, l); b != nil {
				candidates = append(candidates, candidate{b, side == 1, nothing})
			}
		}
	}
	return candidates
}
