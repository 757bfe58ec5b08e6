package bays

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

// lattice cuts a hall into lanes that run along x. With aisles, two lanes make a bay, and an aisle parts the bays.
type lattice struct {
	lanes []lane
	// pitch is a lane's depth and the gap: the least distance from one lane's top to the next.
	pitch float64
	// aisle is 0 where the lanes are only a gap apart.
	aisle float64
}

type lane struct {
	top, bottom float64
	// bay is the first lane of its bay, and inPair is set where that has two.
	bay    int
	inPair bool
}

// mostLanes bounds the work in a vast hall, and the fineness of a packing.
const mostLanes = 160

// span is the number of lanes that a machine of this depth takes.
func (l *lattice) span(depth, gap float64) int {
	return max(1, int(math.Ceil((depth+gap-floor.Slack)/l.pitch)))
}

// rowLattices lists the ways of laying straight rows that are worth a try. A machine that is deeper than a row takes several.
func rowLattices(s *site.Site, aisle float64) []*lattice {
	var shorts, longs []float64
	for _, index := range s.Movable() {
		machine := s.Machines[index]
		shorts, longs = append(shorts, min(machine.Width, machine.Depth)), append(longs, max(machine.Width, machine.Depth))
	}
	slices.Sort(shorts)
	slices.Sort(longs)
	last := len(shorts) - 1
	const most, half = 85, 50 // the percentiles of the machines that fit in a row
	depths := []float64{shorts[last], shorts[last*most/100], shorts[last*half/100], longs[last*half/100], longestUsual(longs)}
	var lattices []*lattice
	for _, depth := range lists.Distinct(depths) {
		for _, offset := range offsets(s, depth, aisle) {
			l := newRows(s, depth, aisle, offset)
			isKnown := slices.ContainsFunc(lattices, func(other *lattice) bool { return slices.Equal(other.lanes, l.lanes) })
			if len(l.lanes) > 0 && !isKnown {
				lattices = append(lattices, l)
			}
		}
	}
	return lattices
}

// longestUsual is the last of some sorted lengths, but for the few giants for which no row should be made.
func longestUsual(lengths []float64) float64 {
	const giant = 1.75 // times the median
	usual := lists.Filter(lengths, func(length float64) bool { return length <= giant*lengths[len(lengths)/2] })
	return usual[len(usual)-1]
}

// offsets lists where a bay may begin: at the hall's edge, in line with a fixed machine, or clear of a block.
// Aisles may also run along the edge or behind one row there, lead to a door, or keep clear of the columns.
func offsets(s *site.Site, depth, aisle float64) []float64 {
	offsets := []float64{0}
	if at := slices.IndexFunc(s.Machines, func(m floor.Machine) bool { return m.Fixed }); at >= 0 {
		fixed := s.Machines[at]
		offsets = append(offsets, fixed.Bottom()-depth, fixed.Y-s.Gap-depth)
	}
	if blocks := lists.Filter(s.Hall.Blocks, func(b floor.Block) bool { return !cutsHall(s, b) }); len(blocks) > 0 {
		byWidth := func(a, b floor.Block) int { return cmp.Compare(a.Width, b.Width) }
		offsets = append(offsets, slices.MaxFunc(blocks, byWidth).Bottom())
		if column := slices.MinFunc(blocks, byWidth); column.Depth <= s.Gap { // it fits between two rows
			offsets = append(offsets, column.Centre().Y-s.Gap/2-depth)
		}
	}
	if aisle > 0 {
		offsets = append(offsets, aisle, depth+aisle)
		if at := slices.IndexFunc(s.Hall.Doors, func(d floor.Door) bool { return d.Y > 0 && d.Y < s.Hall.Depth }); at >= 0 {
			offsets = append(offsets, s.Hall.Doors[at].Y+aisle/2)
		}
	}
	period := depth + s.Gap
	if aisle > 0 {
		period = 2*depth + s.Gap + aisle
	}
	for at, offset := range offsets {
		offsets[at] = offset - period*math.Floor(offset/period+floor.Slack)
	}
	return offsets
}

// cutsHall reports a block, such as an aisle of the planner's own, after which the rows begin anew.
func cutsHall(s *site.Site, block floor.Block) bool {
	const mostOfHall = 0.6
	return block.Width > mostOfHall*s.Hall.Width
}

func newRows(s *site.Site, depth, aisle, offset float64) *lattice {
	l := &lattice{pitch: depth + s.Gap, aisle: aisle}
	add := func(top float64, bay int) {
		l.lanes = append(l.lanes, lane{top: top, bottom: top + depth, bay: bay})
	}
	if aisle > 0 && offset-aisle-depth > -floor.Slack {
		add(offset-aisle-depth, 0)
	}
	opensBay := true
	for top := offset; top+depth <= s.Hall.Depth+floor.Slack && len(l.lanes) < mostLanes; {
		band := floor.Rect{Y: top, Width: s.Hall.Width, Depth: depth}
		if at := slices.IndexFunc(s.Hall.Blocks, func(b floor.Block) bool { return cutsHall(s, b) && b.Overlaps(band) }); at >= 0 {
			top, opensBay = s.Hall.Blocks[at].Bottom(), true
			continue
		}
		next := len(l.lanes)
		if opensBay || aisle == 0 {
			add(top, next)
			top, opensBay = top+l.pitch, false
			continue
		}
		add(top, next-1)
		l.lanes[next-1].inPair, l.lanes[next].inPair = true, true
		top, opensBay = top+depth+aisle, true
	}
	return l
}

// fineLattice has lanes so thin that machines can stand at almost any y. It packs a hall that rows cannot fill.
func fineLattice(s *site.Site) *lattice {
	var lengths []float64
	for _, index := range s.Movable() {
		lengths = append(lengths, s.Machines[index].Width+s.Gap, s.Machines[index].Depth+s.Gap)
	}
	edges := slices.Clone(lengths)
	for _, obstacle := range s.Obstacles() {
		edges = append(edges, obstacle.Bottom())
	}
	room := s.Hall.Depth + s.Gap
	l := &lattice{pitch: room / mostLanes}
	for _, pitch := range []float64{commonMeasure(lengths), commonMeasure(edges)} {
		if pitch >= room/mostLanes {
			l.pitch = pitch
		}
	}
	for at := range int(room/l.pitch + floor.Slack) {
		top := float64(at) * l.pitch
		l.lanes = append(l.lanes, lane{top: top, bottom: top + l.pitch - s.Gap, bay: at})
	}
	return l
}

// commonMeasure is the greatest length of which all are multiples, to a thousandth.
func commonMeasure(lengths []float64) float64 {
	const steps = 1000
	measure := 0
	for _, length := range lengths {
		for rest := int(math.Round(math.Abs(length) * steps)); rest > 0; {
			measure, rest = rest, measure%rest
		}
	}
	return float64(max(measure, 1)) / steps
}

// settle gives the lane nearest to a wanted one on which a unit of some lanes can begin. One of two lanes keeps to a bay.
func (l *lattice) settle(wanted, span int) int {
	last := len(l.lanes) - span
	wanted = max(0, min(wanted, last))
	if l.aisle == 0 || span == 1 {
		return wanted
	}
	for distance := range len(l.lanes) {
		for _, at := range [2]int{wanted - distance, wanted + distance} {
			if at >= 0 && at <= last && l.lanes[at].bay == at && l.lanes[at].inPair {
				return at
			}
		}
	}
	return wanted
}

// top is the y of a machine in some lanes. The two rows of a bay face each other along a straight line,
// but the machines of a cell that is a single row stand on one axis.
func (l *lattice) top(first, span int, depth float64, inLine bool) float64 {
	own := &l.lanes[first]
	switch {
	case span > 1 || !own.inPair || inLine:
		return (own.top + l.lanes[first+span-1].bottom - depth) / 2
	case own.bay == first:
		return own.bottom - depth
	default:
		return own.top
	}
}

// nearAisle is the y of a machine by itself, drawn to within the gap of its aisle, so that a truck can serve it.
func (l *lattice) nearAisle(r floor.Rect, first, span int, gap float64) float64 {
	if own := &l.lanes[first]; first > 0 && own.bay == first || first == 0 && own.top >= l.aisle {
		return min(r.Y, own.top+gap)
	}
	if last := first + span - 1; l.lanes[last].bay < last || !l.lanes[last].inPair {
		return max(r.Y, l.lanes[last].bottom-gap-r.Depth)
	}
	return r.Y
}

// meetsAisle reports whether something stands in an aisle between two bays.
func (l *lattice) meetsAisle(r floor.Rect) bool {
	for at := 1; at < len(l.lanes); at++ {
		if l.lanes[at].bay == at && r.Y < l.lanes[at].top-floor.Slack && r.Bottom() > l.lanes[at-1].bottom+floor.Slack {
			return true
		}
	}
	return false
}

// nearest is the lane whose middle is closest to a y.
func (l *lattice) nearest(y float64) int {
	distance := func(l lane) float64 { return math.Abs((l.top+l.bottom)/2 - y) }
	return slices.Index(l.lanes, slices.MinFunc(l.lanes, func(a, b lane) int { return cmp.Compare(distance(a), distance(b)) }))
}
