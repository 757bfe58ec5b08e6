package balance

import (
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/problem"
)

// search is an assignment that may break limits, and the best one that kept them.
type search struct {
	*model
	annealing.Random
	effort int64
	// taken is each part's option.
	taken []int
	gain  float64
	// broken counts the rows with an excess.
	broken   int
	best     []int
	bestGain float64

	// chosen marks the cells that are being searched. free lists the parts with a choice among them, and live their rows.
	chosen []bool
	free   []int
	live   []int32
	// wasKept is set once all rows have been kept in this sweep, and anyShort where a family was too light as it began.
	wasKept, anyShort bool
}

// newSearch returns nil where a part has no option.
func newSearch(m *model, choices []problem.Choice) *search {
	s := &search{model: m, taken: make([]int, len(choices)), bestGain: math.Inf(-1)}
	s.broken = lists.Count(s.rows, row.isBroken)
	for part, options := range s.options {
		if len(options) == 0 {
			return nil
		}
		s.taken[part] = s.nearest(part, choices[part])
		s.add(&options[s.taken[part]], 1)
	}
	s.noteIfBest()
	return s
}

func (s *search) focus(chosen []bool) {
	const outsideOdds = 10
	s.chosen, s.free, s.live = chosen, s.free[:0], s.live[:0]
	isLive := make([]bool, len(s.rows))
	for part, options := range s.options {
		count := 0
		for index := range options {
			// Once the limits are kept, leaving the cells altogether is worth trying only now and then.
			isCostly := s.best != nil && index > 0 && options[index].Cell == problem.Outside && s.Below(outsideOdds) > 0
			if options[index].within(chosen) && (!isCostly || index == s.taken[part]) {
				count++
			}
		}
		if count < 2 || !options[s.taken[part]].within(chosen) {
			continue
		}
		s.free = append(s.free, part)
		for _, o := range options {
			for _, u := range o.uses {
				if !isLive[u.row] && o.within(chosen) {
					isLive[u.row], s.live = true, append(s.live, u.row)
				}
			}
		}
	}
	s.effort -= int64(len(s.options))
}

func (s *search) returnToKept() {
	for part, taken := range s.best {
		if s.taken[part] != taken {
			s.add(&s.options[part][s.taken[part]], -1)
			s.add(&s.options[part][taken], 1)
			s.taken[part] = taken
		}
	}
}

// add takes an option (sign 1) or gives it up (sign -1).
func (s *search) add(o *option, sign int64) {
	s.gain += float64(sign) * o.gain
	for _, u := range o.uses {
		r := &s.rows[u.row]
		s.broken -= r.brokenBit()
		r.excess += sign * u.amount
		s.broken += r.brokenBit()
	}
}

// penaltyChange is what taking an option (sign 1) or giving it up (sign -1) would add to the penalties that are paid.
func (s *search) penaltyChange(o *option, sign int64) (penaltyChange float64) {
	for _, u := range o.uses {
		r := &s.rows[u.row]
		penaltyChange += r.penalty * float64(max(0, r.excess+sign*u.amount)-max(0, r.excess))
	}
	return penaltyChange
}

func (s *search) noteIfBest() {
	const rounding = 1e-9
	if s.broken > 0 {
		return
	}
	s.wasKept = true
	if s.gain > s.bestGain+rounding*s.unit {
		s.best, s.bestGain = append(s.best[:0], s.taken...), s.gain
	}
}

// anneal offers each free part another option so many times, by Metropolis's rule.
func (s *search) anneal(ctx context.Context, sweeps int) {
	for sweep := 0; sweep < sweeps && ctx.Err() == nil; sweep++ {
		progress := float64(sweep) / float64(sweeps)
		penalty := annealing.Geometric(firstPenalty, lastPenalty, progress)
		for _, index := range s.live {
			s.rows[index].penalty = penalty * s.rows[index].scale
		}
		s.sweep(annealing.Geometric(hottest, coolest, progress))
	}
}

// oscillate moves each limit's penalty by whether it is kept.
func (s *search) oscillate(sweeps int) {
	for range sweeps {
		s.wasKept = s.broken == 0
		s.sweep(oscillating)
		for _, index := range s.live {
			r := &s.rows[index]
			switch {
			case r.excess > 0:
				r.penalty = min(r.penalty*rise, mostPenalty*r.scale)
			case s.wasKept:
				r.penalty = max(r.penalty*fall, leastPenalty*r.scale)
			default:
				r.penalty = max(r.penalty*drift, leastPenalty*r.scale)
			}
		}
	}
}

func (s *search) sweep(temperature float64) {
	const rowsPerEffort = 8
	s.effort -= int64(1 + len(s.free) + len(s.live)/rowsPerEffort)
	s.anyShort = slices.ContainsFunc(s.rows[s.firstFamilyRow:], row.isBroken)
	first := s.Below(len(s.free))
	for _, parts := range [][]int{s.free[first:], s.free[:first]} {
		for _, part := range parts {
			s.reconsider(part, s.unit*temperature*s.Threshold())
		}
	}
}

// reconsider gives a part its best other option, if that gains more than the threshold.
func (s *search) reconsider(part int, threshold float64) {
	options := s.options[part]
	own := &options[s.taken[part]]
	threshold += own.gain + s.penaltyChange(own, -1)
	lifted := false
	for index := range options {
		o := &options[index]
		// Options fall in gain. One that gains too little can pay only by mending a family's share.
		if o.gain <= threshold && !s.anyShort {
			break
		}
		if o == own || !o.within(s.chosen) {
			continue
		}
		if !lifted {
			s.add(own, -1)
			lifted = true
		}
		if gain := o.gain - s.penaltyChange(o, 1); gain > threshold {
			s.taken[part], threshold = index, gain
		}
	}
	if lifted {
		s.add(&options[s.taken[part]], 1)
		s.noteIfBest()
	}
}

// isIdeal reports whether the limits are kept although every part has its way.
func (s *search) isIdeal() bool {
	for part, taken := range s.taken {
		if s.options[part][taken].gain < s.options[part][0].gain {
			return false
		}
	}
	return s.broken == 0
}
