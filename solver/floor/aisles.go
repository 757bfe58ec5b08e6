package floor

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
)

const (
	// laneToll is the length, in aisle widths, that is worth driving to spare the network one more lane.
	laneToll = 6
	// leeway covers what reach allows for rounding.
	leeway = 4 * touching
)

// track is a straight line that the truck's centre can follow: along an axis, at a place on the other.
type track struct {
	axis int
	at   float64
	free span
}

// lane is a track that may become an aisle.
type lane struct {
	track
	// toll is the price of opening it. One with room on both sides is a little cheaper.
	toll      float64
	serves    []int
	crossings []int32
	// cost is that of joining it to the network, by way of the lane from. It is 0 once it is open.
	cost float64
	from int
	open bool
	// used is the part that is an aisle, or the point where it would be joined.
	used span
}

// frontage is a target as the lanes see it.
type frontage struct {
	// A lane that passes through a zone serves the target, and then runs along its front.
	zones  []box
	front  box
	isDoor bool
	served bool
}

// isServedBy reports whether a lane through a room, at a place across an axis, passes through a zone.
func (f *frontage) isServedBy(room box, axis int, at float64) bool {
	return slices.ContainsFunc(f.zones, func(zone box) bool { return zone.meets(room) && zone[1-axis].holds(at) })
}

// network picks lanes greedily: each time the one that serves most new targets for the length and the lanes that it adds.
type network struct {
	side      float64
	frontages []frontage
	lanes     []lane
}

// aisles draws the lanes from the middles of the largest free rectangles, which between them join the whole region.
func (r reach) aisles() []Rect {
	if len(r.reached) == 0 {
		return nil
	}
	r.grid.countSolids()
	rooms := lists.Map(r.grid.rooms(r.region), func(room box) box {
		return box{{room[0].from + touching, room[0].to - touching}, {room[1].from + touching, room[1].to - touching}}
	})
	n := network{side: r.side, frontages: lists.Map(r.reached, func(target Target) frontage { return r.frontage(target, rooms) })}
	n.lanes = slices.Concat(n.lanesAlong(0, rooms), n.lanesAlong(1, rooms))
	n.findCrossings()
	best, least := []Rect(nil), math.Inf(1)
	for _, first := range n.firstLanes() {
		aisles := n.grownFrom(first)
		if clutter := n.clutter(aisles); clutter < least {
			best, least = aisles, clutter
		}
	}
	return best
}

// firstLanes lists the most useful lanes: many on a simple floor, and one on the most crowded.
func (n *network) firstLanes() []int {
	const effort, most = 2500, 32 // lanes times tries, which take a millisecond or two
	prices := lists.Map(n.lanes, func(l lane) float64 { return n.price(&l) })
	firsts := lists.Where(prices, func(price float64) bool { return !math.IsInf(price, 1) })
	slices.SortFunc(firsts, func(a, b int) int { return cmp.Or(cmp.Compare(prices[a], prices[b]), a-b) })
	return firsts[:min(len(firsts), most, max(effort/max(len(n.lanes), 1), 1))]
}

func (n *network) grownFrom(first int) []Rect {
	grown := network{n.side, slices.Clone(n.frontages), slices.Clone(n.lanes)}
	for next := first; next >= 0; next = grown.mostUseful() {
		grown.openUpTo(next)
	}
	return grown.aisles()
}

// clutter is the aisles' length and tolls. What nobody would paint pays again: a jog, and two aisles side by side.
func (n *network) clutter(aisles []Rect) (clutter float64) {
	toll := laneToll * n.side
	for index, aisle := range aisles {
		length := max(aisle.Width, aisle.Depth)
		if clutter += length + toll; length < 2*n.side {
			clutter += toll
		}
		for _, other := range aisles[:index] {
			isParallel := (aisle.Width > aisle.Depth) == (other.Width > other.Depth)
			if isParallel && aisle.Grown(n.side/2).Overlaps(other) {
				clutter += toll
			}
		}
	}
	return clutter
}

func (r reach) frontage(target Target, rooms []box) frontage {
	f := frontage{zones: lists.Map(r.zones(target), Rect.box), isDoor: target.Kind == DoorTarget}
	for axis, s := range target.box() {
		inset := min(r.side, s.length()) / 2
		f.front[axis] = span{s.from + inset, s.to - inset}
	}
	if !f.isDoor {
		return f
	}
	// Where it can, the aisle runs right up to a door, and has it in the middle half of its width.
	var doorway box
	for axis, whole := range r.floor.box() {
		at, play := whole.clamp(f.front[axis].from), r.side/4
		if at != f.front[axis].from {
			play = 0
		}
		doorway[axis] = span{at - play, at + play}
	}
	if slices.ContainsFunc(rooms, doorway.meets) {
		f.zones = []box{doorway}
	}
	return f
}

func (s span) meets(other span) bool { return s.from <= other.to+leeway && other.from <= s.to+leeway }

func (s span) holds(at float64) bool { return s.from-leeway <= at && at <= s.to+leeway }

func (b box) meets(other box) bool { return b[0].meets(other[0]) && b[1].meets(other[1]) }

// lanesAlong gives each room a lane through its middle, and others for the targets that are too far from that.
// None is added where one that is as long, or longer, already runs through the room and serves as much.
func (n *network) lanesAlong(axis int, rooms []box) []lane {
	slices.SortFunc(rooms, func(a, b box) int { return cmp.Compare(b[axis].length(), a[axis].length()) })
	var lanes []lane
	var near, serves, through []int
	for _, room := range rooms {
		along, across := room[axis], room[1-axis]
		near, through = near[:0], through[:0]
		for target := range n.frontages {
			if slices.ContainsFunc(n.frontages[target].zones, room.meets) {
				near = append(near, target)
			}
		}
		for index := range lanes {
			if l := &lanes[index]; across.holds(l.at) && l.free.holds(along.from) && l.free.holds(along.to) {
				through = append(through, index)
			}
		}
		for _, at := range n.placesIn(room, axis, near) {
			serves = slices.DeleteFunc(append(serves[:0], near...), func(target int) bool { return !n.frontages[target].isServedBy(room, axis, at) })
			if slices.ContainsFunc(through, func(index int) bool { return lists.Overlap(serves, lanes[index].serves) == len(serves) }) {
				continue
			}
			toll := laneToll*n.side - min(at-across.from, across.to-at, n.side)
			through = append(through, len(lanes))
			lanes = append(lanes, lane{track: track{axis, at, along}, toll: toll, serves: slices.Clone(serves), cost: toll, from: -1})
		}
	}
	return lanes
}

// placesIn lists where a room's lanes along an axis may lie, from its middle outwards.
func (n *network) placesIn(room box, axis int, targets []int) []float64 {
	across := room[1-axis]
	places := []float64{across.middle()}
	for _, target := range targets {
		switch f := &n.frontages[target]; {
		case f.isDoor:
			places = append(places, across.clamp(f.front[1-axis].from))
		case room[axis].length() >= across.length():
			for _, zone := range f.zones {
				if zone.meets(room) {
					places = append(places, across.clamp(zone[1-axis].clamp(across.middle())))
				}
			}
		}
	}
	slices.SortFunc(places, func(a, b float64) int { return cmp.Compare(math.Abs(a-across.middle()), math.Abs(b-across.middle())) })
	return slices.Compact(places)
}

func (n *network) findCrossings() {
	slices.SortFunc(n.lanes, func(a, b lane) int { return cmp.Or(a.axis-b.axis, cmp.Compare(a.at, b.at)) })
	tracks := lists.Map(n.lanes, func(l lane) track { return l.track })
	var crossings []int32
	for index, own := range tracks {
		first, _ := slices.BinarySearchFunc(tracks, own.free.from-leeway, func(t track, at float64) int {
			return cmp.Or(t.axis-(1-own.axis), cmp.Compare(t.at, at))
		})
		crossings = crossings[:0]
		for other := first; other < len(tracks) && tracks[other].axis != own.axis && own.free.holds(tracks[other].at); other++ {
			if tracks[other].free.holds(own.at) {
				crossings = append(crossings, int32(other))
			}
		}
		n.lanes[index].crossings = slices.Clone(crossings)
	}
}

// needed counts the targets that a lane would newly serve, and gives the part of it that they and its junctions need.
func (n *network) needed(l *lane) (targets int, used span) {
	used = l.used
	for _, target := range l.serves {
		if f := &n.frontages[target]; !f.served {
			front := span{l.free.clamp(f.front[l.axis].from), l.free.clamp(f.front[l.axis].to)}
			if targets == 0 && l.from < 0 && !l.open {
				used = front
			}
			targets, used = targets+1, used.union(front)
		}
	}
	return targets, used
}

// price is what a lane adds to the network for each target that it newly serves.
func (n *network) price(l *lane) float64 {
	targets, used := n.needed(l)
	if targets == 0 {
		return math.Inf(1)
	}
	return (l.cost + used.length() - l.used.length()) / float64(targets)
}

// mostUseful is -1 once no lane serves anything new.
func (n *network) mostUseful() int {
	best, least := -1, math.Inf(1)
	for index := range n.lanes {
		if price := n.price(&n.lanes[index]); price < least {
			best, least = index, price
		}
	}
	return best
}

// openUpTo opens a lane for its targets, and the lanes that join it to the network.
func (n *network) openUpTo(index int) {
	l := &n.lanes[index]
	_, l.used = n.needed(l)
	for _, target := range l.serves {
		n.frontages[target].served = true
	}
	if l.from < 0 && !l.open {
		// Only the first lane may begin anywhere.
		for other := range n.lanes {
			n.lanes[other].cost = math.Inf(1)
		}
	}
	changed := []int{index}
	for !l.open {
		l.open, l.cost = true, 0
		if l.from >= 0 {
			changed = append(changed, l.from)
			junction := span{l.at, l.at}
			l = &n.lanes[l.from]
			l.used = l.used.union(junction)
		}
	}
	n.lowerCosts(changed)
}

// lowerCosts passes on what the lanes that have grown make cheaper.
func (n *network) lowerCosts(queue []int) {
	queued := make([]bool, len(n.lanes))
	for ; len(queue) > 0; queue = queue[1:] {
		l := &n.lanes[queue[0]]
		queued[queue[0]] = false
		for _, crossing := range l.crossings {
			next := &n.lanes[crossing]
			cost := l.cost + max(l.used.from-next.at, next.at-l.used.to, 0) + next.toll
			if cost >= next.cost {
				continue
			}
			next.cost, next.from, next.used = cost, queue[0], span{l.at, l.at}
			if !queued[crossing] {
				queued[crossing], queue = true, append(queue, int(crossing))
			}
		}
	}
}

// aisles draws as one the open lanes that overlap in one line.
func (n *network) aisles() []Rect {
	open := lists.Filter(n.lanes, func(l lane) bool { return l.open })
	slices.SortFunc(open, func(a, b lane) int {
		return cmp.Or(a.axis-b.axis, cmp.Compare(Round(a.at), Round(b.at)), cmp.Compare(a.used.from, b.used.from))
	})
	var aisles []Rect
	for index, l := range open {
		rect, last := l.rect(n.side), len(aisles)-1
		if last >= 0 && l.axis == open[index-1].axis && Round(l.at) == Round(open[index-1].at) && rect.Overlaps(aisles[last]) {
			aisles[last] = aisles[last].Union(rect).Scaled(1)
		} else {
			aisles = append(aisles, rect)
		}
	}
	// A lane may have been opened only to turn in.
	return slices.DeleteFunc(slices.Clone(aisles), func(aisle Rect) bool {
		return slices.ContainsFunc(aisles, func(other Rect) bool { return other != aisle && other.Holds(aisle) })
	})
}

func (l lane) rect(side float64) Rect {
	line := Rect{X: l.used.from, Y: l.at, Width: l.used.length()}
	if l.axis == 1 {
		line = Rect{X: l.at, Y: l.used.from, Depth: l.used.length()}
	}
	return line.Grown(side / 2).Scaled(1)
}
