package relocation

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// todayMended has as many machines at home as the rules allow, and the others wherever they add the least travel.
// It is nil where one of those finds no room.
func (m *model) todayMended(seed uint64) *state {
	s := m.newState()
	r := m.newRun(task{start: s}, seed, 0)
	origins := m.today.Origins(m.Plan)
	homeOf := func(machine int) floor.Rect { return m.today.Machines[origins[machine]].Rect }
	waiting := lists.Filter(m.movable, func(machine int) bool {
		return slices.Contains(m.homes[machine], origins[machine]) && s.fits(machine, homeOf(machine))
	})
	// Taking the machine with the fewest rivals first leaves the most at home, unless the rivalries form a ring.
	rivals := func(machine int) int {
		reach := homeOf(machine).Grown(m.Gap)
		return lists.Count(waiting, func(other int) bool { return other != machine && reach.Overlaps(homeOf(other)) })
	}
	for len(waiting) > 0 {
		at := slices.IndexFunc(waiting, func(machine int) bool { return rivals(machine) == 0 })
		if at < 0 {
			counts := lists.Map(waiting, rivals)
			at = slices.Index(counts, slices.Min(counts))
		}
		r.trial.put(waiting[at], homeOf(waiting[at]))
		reach := homeOf(waiting[at]).Grown(m.Gap)
		waiting = slices.Delete(waiting, at, at+1)
		waiting = slices.DeleteFunc(waiting, func(other int) bool { return reach.Overlaps(homeOf(other)) })
	}
	left := lists.Filter(m.movable, func(machine int) bool { return r.trial.stands[machine].lifted })
	slices.SortStableFunc(left, func(a, b int) int { return cmp.Compare(m.roomFor(m.Machines[b].Rect), m.roomFor(m.Machines[a].Rect)) })
	const draws = 400 // ample, since this is done once
	for _, machine := range left {
		if !r.settle(machine, draws) {
			return nil
		}
	}
	return m.stateOf(r.trial.rects())
}

// freeOnToday lists the best ways to lay the general search's plan on today's floor: mirrored, turned and shifted
// so that machines come to stand at home.
func (m *model) freeOnToday() []*state {
	const tried, kept = 24, 4
	type overlay struct {
		pose
		// distance sums how far the machines are from home, up to a few pitches each.
		distance float64
	}
	var overlays []overlay
	for view := range symmetries {
		for _, machine := range m.movable {
			for _, origin := range m.homes[machine] {
				home := m.today.Machines[origin].Rect
				body := pose{arrangement: m.free, view: view}.pinned(machine, home)
				if body.rect(machine).Width == home.Width && m.Hall.Floor().Holds(body.bounds(m.movable)) {
					overlays = append(overlays, overlay{body, m.distanceFromHome(body)})
				}
			}
		}
	}
	slices.SortStableFunc(overlays, func(a, b overlay) int { return cmp.Compare(a.distance, b.distance) })
	overlays = slices.CompactFunc(overlays, func(a, b overlay) bool { return a.view == b.view && isSame(a.distance, b.distance) })
	empty := m.newState()
	var states []*state
	for _, o := range overlays {
		if len(states) < tried && lists.All(m.movable, func(machine int) bool { return empty.fits(machine, o.rect(machine)) }) {
			states = append(states, m.stateOf(lists.Map(lists.Indices(len(m.Machines)), o.rect)))
		}
	}
	// Doors, walls and fixed machines may make an overlay travel further. A move is worth the tolerance here.
	merit := func(s *state) float64 { return s.travel * (1 + Tolerance*s.cost) }
	slices.SortStableFunc(states, func(a, b *state) int { return cmp.Compare(merit(a), merit(b)) })
	return states[:min(kept, len(states))]
}

func (m *model) distanceFromHome(body pose) float64 {
	const far = 2 // pitches, beyond which a machine is no likelier to get home
	sum := 0.0
	for _, machine := range m.movable {
		nearest, centre := far*m.pitch, body.rect(machine).Centre()
		for _, origin := range m.homes[machine] {
			nearest = min(nearest, centre.Distance(m.today.Machines[origin].Centre()))
		}
		sum += m.costs[machine] * nearest
	}
	return sum
}
