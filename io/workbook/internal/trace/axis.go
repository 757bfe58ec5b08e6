package trace

import "slices"

// axis says where the rows, or the columns, of the earlier and the fresh sheet go.
type axis struct {
	// to has the new place of each earlier one up to the last of Cellwright's, or none. Those beyond move by shift.
	to    []int
	shift int
	// fresh has the new place of each fresh one.
	fresh []int
	// last is the last place that a sheet has, and used the last one that the earlier sheet has filled.
	last, used int
	runs       []run
}

// run is a stretch of Cellwright's rows or columns. A range that covers it grows and shrinks with it.
type run struct {
	first, last, newFirst, newLast int
	// reach is the last place at which such a range may begin.
	reach int
	// shuffled is set for a list, whose items change their order.
	shuffled bool
}

// span is the places from one to another.
type span struct{ first, last int }

// follow gives the new place of whatever was at a place, or none.
func (a *axis) follow(place int) int {
	if place < len(a.to) {
		return a.to[place]
	}
	if place+a.shift > a.last {
		return none
	}
	return place + a.shift
}

func (a *axis) placeFresh(place int) int {
	if place < len(a.fresh) {
		return a.fresh[place]
	}
	return slices.Max(append([]int{-1}, a.fresh...)) + 1 + place - len(a.fresh)
}

// stay gives the new place of something that belongs to no item, such as a chart's corner.
// If the place is gone, it looks on in a direction, 1 or -1.
func (a *axis) stay(place, direction int) int {
	for _, r := range a.runs {
		if r.shuffled && place >= r.first && place <= r.last {
			return max(r.newFirst, min(r.newFirst+place-r.first, r.newLast))
		}
	}
	for place > 0 && place < len(a.to) && a.to[place] == none {
		place += direction
	}
	if place < len(a.to) {
		return max(a.to[place], 0)
	}
	return min(place+a.shift, a.last)
}

// covered finds the run that a span covers.
func (a *axis) covered(s span) (run, bool) {
	for _, r := range a.runs {
		endsWithIt := s.last == r.last || r.shuffled && s.last > r.last
		if s.first <= r.reach && endsWithIt && s.last >= r.first && s.first < s.last {
			return r, true
		}
	}
	return run{}, false
}

// stretch gives one span for a range. It is false where the range was a single place that is gone.
func (a *axis) stretch(s span) (span, bool) {
	if s.first == s.last {
		place := a.follow(s.first)
		return span{place, place}, place != none
	}
	moved := span{a.stay(s.first, 1), a.stay(s.last, -1)}
	if s.last > a.used && s.first <= a.used {
		moved.last = s.last // room to spare, as in C2:C999
	}
	if r, isCovered := a.covered(s); isCovered {
		if s.last == r.last {
			moved.last = r.newLast
		}
		moved.last = max(moved.last, r.newLast)
	} else if together, ok := a.together(s); ok {
		moved = together
	}
	if s.first == 0 && s.last == a.last {
		moved = s
	}
	return span{min(moved.first, moved.last), max(moved.first, moved.last)}, true
}

// together gives the span of some items of a list, if they still stand side by side.
func (a *axis) together(s span) (span, bool) {
	if !slices.ContainsFunc(a.runs, func(r run) bool { return r.shuffled && s.first >= r.first && s.last <= r.last }) {
		return span{}, false
	}
	bounds, count := span{a.last, 0}, 0
	for _, place := range a.to[s.first : s.last+1] {
		if place != none {
			bounds, count = span{min(bounds.first, place), max(bounds.last, place)}, count+1
		}
		if bounds.last-bounds.first > s.last-s.first {
			return span{}, false
		}
	}
	return bounds, count > 0 && bounds.last-bounds.first+1 == count
}

// scatter gives the spans in which the items of a range end up.
func (a *axis) scatter(s span) []span {
	_, isCovered := a.covered(s)
	touchesList := slices.ContainsFunc(a.runs, func(r run) bool { return r.shuffled && s.first <= r.last && s.last >= r.first })
	if touchesList && !isCovered {
		return a.images(s)
	}
	if moved, exists := a.stretch(s); exists {
		return []span{moved}
	}
	return nil
}

func (a *axis) images(s span) []span {
	var spans []span
	for place := s.first; place <= min(s.last, len(a.to)-1); place++ {
		if a.to[place] != none {
			spans = append(spans, span{a.to[place], a.to[place]})
		}
	}
	if s.last >= len(a.to) {
		spans = append(spans, span{a.stay(max(s.first, len(a.to)), 1), a.stay(s.last, 1)})
	}
	slices.SortFunc(spans, func(one, other span) int { return one.first - other.first })
	var joined []span
	for _, next := range spans {
		if len(joined) > 0 && joined[len(joined)-1].last+1 == next.first {
			joined[len(joined)-1].last = next.last
		} else {
			joined = append(joined, next)
		}
	}
	return joined
}
