package bays

import (
	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

// ruler measures legs around the walls. That is slow, so it skips those with no wall near them, and remembers the others.
type ruler struct {
	ways *floor.Ways
	// walls are a little grown, since a way along a wall's face may be closed.
	walls     []floor.Rect
	hallWidth float64
	known     [1 << memoryBits]knownLength
}

type knownLength struct {
	ends   uint64
	length float64
}

// newRuler returns nil where no wall is long enough to matter.
func (b *board) newRuler() *ruler {
	if b.ways == nil {
		return nil
	}
	walls := lists.Map(b.Walls(), func(wall floor.Block) floor.Rect { return wall.Grown(2 * floor.Slack) })
	return &ruler{ways: b.ways, walls: walls, hallWidth: b.Hall.Width}
}

// length is that of a leg, whose straight length is given.
func (r *ruler) length(leg *site.Leg, centres []floor.Point, straight float64) float64 {
	from, to := centres[leg.Machine], centres[leg.Spot]
	if larger(from.X, to.X) > r.hallWidth { // a way from outside the hall is slowest to find, and belongs to no valid plan
		return straight
	}
	if leg.OtherDoors != nil {
		return leg.Length(centres, r.ways)
	}
	if !r.hasWallBetween(from, to) {
		return straight
	}
	ends := hash(from.X, from.Y, to.X, to.Y)
	known := &r.known[ends>>(64-memoryBits)]
	if known.ends != ends {
		*known = knownLength{ends, r.ways.Distance(from, to)}
	}
	return known.length
}

func (r *ruler) hasWallBetween(a, b floor.Point) bool {
	for at := range r.walls {
		wall := &r.walls[at]
		isBeside := a.X < wall.X && b.X < wall.X || a.X > wall.Right() && b.X > wall.Right()
		if !isBeside && (a.Y >= wall.Y || b.Y >= wall.Y) && (a.Y <= wall.Bottom() || b.Y <= wall.Bottom()) {
			return true
		}
	}
	return false
}
