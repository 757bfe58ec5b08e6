package site

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// Walls lists the solid blocks that are no Columns.
func (s *Site) Walls() []floor.Block {
	return lists.Filter(s.Hall.Blocks, func(b floor.Block) bool { return b.Solid && !s.isColumn(b) })
}

// Columns lists the small solid blocks that stand by themselves. A search need not measure the ways around them:
// those are at most a column's width longer, and only where both ends lie in line with it.
func (s *Site) Columns() []floor.Block {
	return lists.Filter(s.Hall.Blocks, s.isColumn)
}

func (s *Site) isColumn(b floor.Block) bool {
	widest := s.Unit.Defaults().Gap
	touches := func(other floor.Block) bool {
		return other.Solid && other != b && other.Overlaps(b.Grown(2*floor.Slack))
	}
	return b.Solid && max(b.Width, b.Depth) <= widest && !slices.ContainsFunc(s.Hall.Blocks, touches)
}

// Ways leads around the Walls. It is nil where there are none.
func (s *Site) Ways() *floor.Ways {
	walls := s.Walls()
	if len(walls) == 0 {
		return nil
	}
	return floor.NewWays(floor.Hall{Width: s.Hall.Width, Depth: s.Hall.Depth, Blocks: walls})
}

// IsOpen reports that each trip goes straight to one known spot: no wall is in its way, and it has no choice of doors.
func (s *Site) IsOpen() bool {
	return len(s.Walls()) == 0 && !slices.ContainsFunc(s.Legs, func(leg Leg) bool { return leg.OtherDoors != nil })
}

// ShutIn counts what no truck can reach, wherever the movable machines go.
func (s *Site) ShutIn() int {
	movable, p := s.Movable(), s.Plan
	p.Machines = lists.Filter(p.Machines, func(m floor.Machine) bool {
		mayGrow := s.InCell(m) && slices.ContainsFunc(movable, func(other int) bool { return s.Machines[other].Cell == m.Cell })
		return m.Fixed && !mayGrow
	})
	return len(p.Unreachable())
}

// closedRooms covers the floor that walls cut off from the doors and the fixed machines, or else from the largest room.
func (s *Site) closedRooms() []floor.Rect {
	ways := s.Ways()
	if ways == nil {
		return nil
	}
	var rooms [][]floor.Rect
	roomOf := func(point floor.Point) int {
		return slices.IndexFunc(rooms, func(room []floor.Rect) bool { return ways.Joined(room[0].Centre(), point) })
	}
	for _, tile := range s.freeTiles() {
		if at := roomOf(tile.Centre()); at >= 0 {
			rooms[at] = append(rooms[at], tile)
		} else {
			rooms = append(rooms, []floor.Rect{tile})
		}
	}
	if len(rooms) < 2 {
		return nil
	}
	area := func(room []floor.Rect) float64 {
		return lists.Sum(room, func(tile floor.Rect) float64 { return tile.Width * tile.Depth })
	}
	slices.SortStableFunc(rooms, func(a, b []floor.Rect) int { return cmp.Compare(area(b), area(a)) })
	used := 0
	if at := slices.IndexFunc(s.Machines, func(m floor.Machine) bool { return m.Fixed }); at >= 0 {
		used = max(0, roomOf(s.Machines[at].Centre()))
	} else if len(s.Hall.Doors) > 0 {
		used = max(0, roomOf(s.Hall.Doors[0].Point))
	}
	return slices.Concat(slices.Delete(rooms, used, used+1)...)
}

// freeTiles cuts the hall along the faces of its walls, and leaves out the walls.
func (s *Site) freeTiles() []floor.Rect {
	walls, xs, ys := s.Walls(), []float64{0, s.Hall.Width}, []float64{0, s.Hall.Depth}
	for _, wall := range walls {
		xs, ys = append(xs, wall.X, wall.Right()), append(ys, wall.Y, wall.Bottom())
	}
	slices.Sort(xs)
	slices.Sort(ys)
	var tiles []floor.Rect
	for row := range len(ys) - 1 {
		for column := range len(xs) - 1 {
			tile := floor.Rect{X: xs[column], Y: ys[row], Width: xs[column+1] - xs[column], Depth: ys[row+1] - ys[row]}
			isWall := slices.ContainsFunc(walls, func(wall floor.Block) bool { return wall.Overlaps(tile) })
			if !isWall && min(tile.Width, tile.Depth) > floor.Slack && s.Hall.Floor().Holds(tile) {
				tiles = append(tiles, tile)
			}
		}
	}
	return tiles
}
