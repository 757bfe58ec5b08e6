package relocation

import (
	"math"
	"slices"
)

// record holds a run's best floors until it ends, since judging each would be too slow.
type record struct {
	aim
	known *archive
	// bars has, for each level of outlay, the score to beat, and best the floor of the run that did.
	bars []float64
	best []*state
}

func newRecord(a aim, known *archive) *record {
	levels := a.level(known.homeless) + 1
	r := &record{aim: a, known: known, bars: slices.Repeat([]float64{math.Inf(1)}, levels), best: make([]*state, levels)}
	for _, f := range known.fronts[a] {
		r.lowerBars(f.outlay, f.scoreFor(a))
	}
	return r
}

func (r *record) lowerBars(spent outlay, score float64) {
	for level := r.level(spent); level < len(r.bars); level++ {
		r.bars[level] = min(r.bars[level], score)
	}
}

func (r *record) wants(spent outlay, score float64) bool {
	return isLess(score, r.bars[r.level(spent)])
}

func (r *record) note(s *state, score float64) {
	level := r.level(s.outlay)
	if r.best[level] == nil {
		r.best[level] = &state{}
	}
	r.best[level].copyFrom(s)
	r.lowerBars(s.outlay, score)
}

// judged lists the valid plans among those that no later one has bettered.
func (r *record) judged() []*finding {
	var findings []*finding
	for level, s := range r.best {
		if s == nil || s.score(r.built) > r.bars[level] {
			continue
		}
		if f := r.known.judge(s); f != nil {
			findings = append(findings, f)
		}
	}
	return findings
}
