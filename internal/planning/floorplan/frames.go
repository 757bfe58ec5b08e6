package floorplan

import (
	"slices"

	"cellwright/solver/floor"
)

// cellFrames gives each cell's area with some of the gap around it, or the zero Rect for a cell that has none.
// A frame stops at the hall's edge, and halfway to the next cell, so that only cells which overlap seem to.
func cellFrames(p floor.Plan) []floor.Rect {
	const shareOfGap = 0.4
	areas, hall, margin := p.Areas(), p.Hall.Floor(), shareOfGap*p.Gap
	frames := slices.Clone(areas)
	for cell, area := range areas {
		if area.Width == 0 {
			continue
		}
		left, top, right, bottom := margin, margin, margin, margin
		if hall.Holds(area) {
			left, top = min(left, area.X), min(top, area.Y)
			right, bottom = min(right, hall.Right()-area.Right()), min(bottom, hall.Bottom()-area.Bottom())
		}
		for _, other := range areas {
			switch {
			case other.Width == 0 || !other.Overlaps(area.Grown(2*margin)):
			case other.Right() < area.X+floor.Slack:
				left = min(left, (area.X-other.Right())/2)
			case other.X > area.Right()-floor.Slack:
				right = min(right, (other.X-area.Right())/2)
			case other.Bottom() < area.Y+floor.Slack:
				top = min(top, (area.Y-other.Bottom())/2)
			case other.Y > area.Bottom()-floor.Slack:
				bottom = min(bottom, (other.Y-area.Bottom())/2)
			}
		}
		frames[cell] = floor.Rect{X: area.X - left, Y: area.Y - top, Width: left + area.Width + right, Depth: top + area.Depth + bottom}
	}
	return frames
}
