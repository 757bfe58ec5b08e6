package trace

import "slices"

// slot is a row or column of the earlier sheet.
type slot struct {
	// partner is the fresh one that takes its place, or none.
	partner int
	// kept is set for one without a partner that stays, and blank if that has nothing in it.
	kept, blank bool
}

// newSlots are the planner's, until they are given to Cellwright.
func newSlots(count int) []slot {
	return slices.Repeat([]slot{{partner: none, kept: true}}, count)
}

// lineup hands out the new places from first to last.
type lineup struct {
	axis
	next int
}

func newLineup(slots []slot, freshCount int) *lineup {
	return &lineup{axis: axis{to: slices.Repeat([]int{none}, len(slots)), fresh: make([]int, freshCount)}}
}

func (l *lineup) addEarlier(places []int) {
	for _, place := range places {
		l.to[place] = l.next
		l.next++
	}
}

func (l *lineup) addFresh(place int) {
	l.fresh[place] = l.next
	l.next++
}

func (l *lineup) finish(slots []slot) axis {
	for place, s := range slots {
		if s.partner != none {
			l.to[place] = l.fresh[s.partner]
		}
	}
	l.shift = l.next - len(slots)
	return l.axis
}

// arrangeAfter takes the fresh order, and puts each of the planner's after the one of Cellwright's that it followed.
func arrangeAfter(slots []slot, freshCount int) axis {
	followers, leader := map[int][]int{}, none
	for place, s := range slots {
		if s.partner != none {
			leader = s.partner
		} else if s.kept {
			followers[leader] = append(followers[leader], place)
		}
	}
	l := newLineup(slots, freshCount)
	l.addEarlier(followers[none])
	for place := range freshCount {
		l.addFresh(place)
		l.addEarlier(followers[place])
	}
	return l.finish(slots)
}

// arrangeBefore suits a page, whose sections grow at their ends and have blank rows between them.
// The planner's rows stay above the line that they preceded, and use the fresh sheet's blank rows there.
func arrangeBefore(slots []slot, freshBlank []bool) axis {
	leaders, waiting := map[int][]int{}, []int(nil)
	for place, s := range slots {
		switch {
		case s.partner != none:
			leaders[s.partner], waiting = waiting, nil
		case s.kept:
			waiting = append(waiting, place)
		default: // a section that is gone takes the space above it along
			for len(waiting) > 0 && slots[waiting[len(waiting)-1]].blank {
				waiting = waiting[:len(waiting)-1]
			}
		}
	}
	l := newLineup(slots, len(freshBlank))
	gap := 0
	for place, isBlank := range freshBlank {
		if isBlank {
			gap++
			continue
		}
		above := leaders[place]
		if isOldSpacer := gap == 0 && place > 0 && len(above) == 1 && slots[above[0]].blank; isOldSpacer {
			above = nil
		}
		top := l.next
		l.addEarlier(above)
		for row := range gap {
			l.fresh[place-gap+row] = top + row
		}
		l.next, gap = max(l.next, top+gap), 0
		l.addFresh(place)
	}
	l.addEarlier(waiting)
	return l.finish(slots)
}

// arrangeInPlace leaves a list's columns where they are, since VLOOKUP and macros count them.
// New ones go after the end of the list. What stands beyond makes way if there is no room for them.
func arrangeInPlace(slots []slot, freshCount, room int) axis {
	l := newLineup(slots, freshCount)
	paired := make([]bool, freshCount)
	for place, s := range slots {
		l.addEarlier([]int{place})
		if s.partner != none {
			l.fresh[s.partner], paired[s.partner] = place, true
		}
	}
	for place := range freshCount {
		if !paired[place] {
			l.addFresh(place)
		}
	}
	arranged := l.finish(slots)
	if arranged.shift <= room {
		arranged.shift = 0
	}
	return arranged
}
