package bays

import (
	"math"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// outcome is where a state puts everything.
type outcome struct {
	rects []floor.Rect
	laid  []laid
	// excess is the length by which rows overrun the hall, and anchored cells reach into what is not theirs.
	excess, anchoredExcess float64
	// halfPerimeter sums the width and depth of the cells' areas.
	halfPerimeter float64
}

// laid is where one unit went, when it was offered a lane and an x.
type laid struct {
	lane, span int
	offered    float64
	area       floor.Rect
}

func (o *outcome) copyFrom(other *outcome) {
	o.rects, o.laid = append(o.rects[:0], other.rects...), append(o.laid[:0], other.laid...)
	o.anchoredExcess = other.anchoredExcess
}

// layer turns states into outcomes. It lays again only the units that a move has touched or pushed.
type layer struct {
	*board
	fronts, innerFronts []float64
	// claimed has the anchored cells' areas with their gaps, which all others keep out of.
	claimed []floor.Rect
	// relaid lists the units that the last call laid again.
	relaid []int
}

const (
	noUnit   = -1
	allUnits = -2
)

func (b *board) newLayer() *layer {
	return &layer{board: b, innerFronts: make([]float64, len(b.lanes))}
}

// lay brings an outcome up to date with a state in which one unit, none or all may have another shape.
func (l *layer) lay(s *state, o *outcome, reshaped int) {
	all := reshaped == allUnits || reshaped >= 0 && reshaped < l.anchored
	l.relaid, o.excess, o.halfPerimeter = l.relaid[:0], 0, 0
	l.layAnchored(s, o, all)
	l.fronts = append(l.fronts[:0], s.starts...)
	for _, unit := range s.order {
		at, isNew, margin := &o.laid[unit], all || unit == reshaped, 0.0
		if isNew {
			at.span = l.spanOf(l.piecesOf(s, unit))
		}
		lane := l.settle(s.positions[unit].lane, at.span)
		fronts, x := l.fronts[lane:lane+at.span], 0.0
		for _, front := range fronts {
			x = larger(front, x)
		}
		isCell := l.units[unit].cell != layout.NoCell
		if isCell {
			margin = l.margin
		}
		if x > 0 {
			x += margin
		}
		x += s.positions[unit].offset
		if isNew || at.lane != lane || at.offered != x {
			at.lane, at.offered, l.relaid = lane, x, append(l.relaid, unit)
			at.area = l.layClear(s, o, unit)
		}
		for lane := range fronts {
			fronts[lane] = at.area.Right() + l.Gap + margin
		}
		o.excess += l.overrun(at.area)
		if isCell {
			o.halfPerimeter += at.area.Width + at.area.Depth
		}
	}
}

func (l *layer) overrun(area floor.Rect) float64 {
	if beyond := area.Right() - l.Hall.Width; beyond > floor.Slack {
		return min(beyond, area.Width)
	}
	return 0
}

// layAnchored lays the cells that have fixed machines. Their areas must reach to those, whatever lies between.
func (l *layer) layAnchored(s *state, o *outcome, anew bool) {
	l.claimed = l.claimed[:0]
	if anew {
		o.anchoredExcess = 0
	}
	for unit := range l.anchored {
		at, u := &o.laid[unit], &l.units[unit]
		if anew {
			at.span = l.spanOf(l.piecesOf(s, unit))
			at.lane, at.offered, l.relaid = l.settle(s.positions[unit].lane, at.span), s.positions[unit].offset, append(l.relaid, unit)
			at.area = l.layPieces(s, o, unit, at.offered).Union(u.anchor)
			o.anchoredExcess += l.intrusion(o, unit) + l.overrun(at.area)
		}
		o.halfPerimeter += at.area.Width + at.area.Depth
		l.claimed = append(l.claimed, at.area.Grown(l.Gap))
	}
	o.excess += o.anchoredExcess
}

// intrusion is how far an anchored cell reaches over the fixed machines of others, and into the cells before it.
func (l *layer) intrusion(o *outcome, unit int) float64 {
	area, sum := o.laid[unit].area, 0.0
	for index := range l.standing {
		if machine := &l.standing[index]; machine.Cell != l.units[unit].cell {
			sum += penetration(area, machine.Rect)
		}
	}
	for _, earlier := range o.laid[:unit] {
		sum += penetration(area, earlier.area)
	}
	return sum
}

// penetration is the least shift that would part two rectangles.
func penetration(a, b floor.Rect) float64 {
	if !a.Overlaps(b) {
		return 0
	}
	return min(a.Right()-b.X, b.Right()-a.X, a.Bottom()-b.Y, b.Bottom()-a.Y)
}

// layClear lays a unit further and further right, until its area holds nothing that is not its own. Columns may stand in it.
func (l *layer) layClear(s *state, o *outcome, unit int) floor.Rect {
	at, pieces := &o.laid[unit], l.piecesOf(s, unit)
	for x := at.offered; ; {
		area, clearFrom := l.layPieces(s, o, unit, x), math.Inf(1)
		if len(pieces) == 1 {
			return area
		}
		for _, claimed := range l.claimed {
			if area.Overlaps(claimed) {
				clearFrom = min(clearFrom, claimed.Right())
			}
		}
		for index := range l.standing {
			if machine := &l.standing[index]; area.Overlaps(machine.Rect) {
				clearFrom = min(clearFrom, machine.Right()+l.Gap)
			}
		}
		clearFrom += l.margin
		for _, kept := range l.keptClear {
			if area.Overlaps(kept) {
				clearFrom = min(clearFrom, kept.Right())
			}
		}
		if math.IsInf(clearFrom, 1) {
			return area
		}
		x = clearFrom
	}
}

func (l *layer) layPieces(s *state, o *outcome, unit int, x float64) floor.Rect {
	at, pieces := &o.laid[unit], l.piecesOf(s, unit)
	if len(pieces) == 0 {
		return floor.Rect{}
	}
	fronts, inLine := l.innerFronts[:at.span], at.span == 1 && len(pieces) > 1
	for lane := range fronts {
		fronts[lane] = x
	}
	left, top, right, bottom := math.Inf(1), math.Inf(1), x, 0.0
	for _, p := range pieces {
		st, lane := l.orientationOf(p), at.lane+int(p.lane)
		own := fronts[p.lane:][:st.span]
		rect := floor.Rect{X: x, Y: l.top(lane, st.span, st.depth, inLine), Width: st.width, Depth: st.depth}
		if len(pieces) == 1 && l.aisle > 0 {
			rect.Y = l.nearAisle(rect, lane, st.span, l.Gap)
		}
		for _, front := range own {
			rect.X = larger(rect.X, front)
		}
		if len(l.obstacles[lane])+len(l.claimed) > 0 {
			rect.X = l.firstClear(rect, lane)
		}
		for lane := range own {
			own[lane] = rect.Right() + l.Gap
		}
		o.rects[p.machine] = rect
		left, top = -larger(-left, -rect.X), -larger(-top, -rect.Y) // the smaller ones
		right, bottom = larger(right, rect.Right()), larger(bottom, rect.Bottom())
	}
	return floor.Rect{X: left, Y: top, Width: right - left, Depth: bottom - top}
}

// larger is max without its care for NaN, which is slow in this innermost loop.
func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// firstClear is the first x, from the rectangle's own, at which it meets no obstacle.
func (l *layer) firstClear(rect floor.Rect, lane int) float64 {
	for pushed := true; pushed; {
		for _, obstacle := range l.obstacles[lane] {
			if obstacle.X >= rect.Right() {
				break
			}
			if rect.Overlaps(obstacle) {
				rect.X = obstacle.Right()
			}
		}
		pushed = false
		for _, claimed := range l.claimed {
			if rect.Overlaps(claimed) {
				rect.X, pushed = claimed.Right(), true
			}
		}
	}
	return rect.X
}
