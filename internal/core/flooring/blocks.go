package flooring

import (
	"math"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// AddBlock adds an area to keep free, as the last.
func AddBlock(block floor.Block) document.Edit {
	return hallEdit(phrase.Say("Add %s", block.Name), func(hall *floor.Hall) { hall.Blocks = append(hall.Blocks, block) })
}

// SetBlock replaces an area to keep free.
func SetBlock(index int, block floor.Block) document.Edit {
	return hallEdit(phrase.Say("Change a blocked area"), func(hall *floor.Hall) { hall.Blocks[index] = block })
}

// ToggleSolid has parts go around a block that they could cross, or cross one that was solid.
func (b *Board) ToggleSolid(block Target) document.Edit {
	label, solid := phrase.Text("Have parts go around %s"), !b.Plan.Hall.Blocks[block.Index].Solid
	if !solid {
		label = "Let parts cross %s"
	}
	return hallEdit(label.With(b.Name(block)), func(hall *floor.Hall) { hall.Blocks[block.Index].Solid = solid })
}

// Stencil is a block that is yet to be drawn. A click gives it the size that it has here.
type Stencil struct {
	floor.Block
	// IsWall has it drawn as a line along x or y, as thick as the block is deep.
	IsWall bool
}

// At is the block with its corner at a point, or as near to it as the hall allows.
func (s Stencil) At(point floor.Point, hall floor.Hall) floor.Block {
	s.X, s.Y = max(0, min(point.X, hall.Width-s.Width)), max(0, min(point.Y, hall.Depth-s.Depth))
	return s.Block
}

// Draw starts to draw a block from a point.
func (b *Board) Draw(side Side, stencil Stencil, from floor.Point, reach float64) *Drag {
	d := b.reshape(side, Target{Kind: Block, Index: len(b.Plan.Hall.Blocks)}, stencil.IsWall)
	hall := d.start.Hall.Floor()
	anchor, _ := d.snapper.snap(floor.Rect{X: from.X, Y: from.Y}, reach)
	anchor = within(anchor, hall)
	d.start = d.start.Clone()
	d.start.Hall.Blocks = append(d.start.Hall.Blocks, stencil.Block)
	d.name, d.adds, d.grip = stencil.Name, true, floor.Rect{X: from.X, Y: from.Y}
	d.outline = func(to floor.Point) floor.Rect {
		if !stencil.IsWall {
			return atLeast(Between(anchor, within(to, hall)), Step(b.Plan.Unit))
		}
		return wallBetween(anchor, within(to, hall), stencil.Depth, hall)
	}
	d.put(anchor)
	return d
}

// Handles are the points by which a block is resized: the two ends of a wall, or else two opposite corners.
func Handles(block floor.Rect, unit floor.Unit) [2]floor.Point {
	centre := block.Centre()
	switch {
	case !isWall(block, unit):
		return [2]floor.Point{{X: block.X, Y: block.Y}, {X: block.Right(), Y: block.Bottom()}}
	case block.Width > block.Depth:
		return [2]floor.Point{{X: block.X, Y: centre.Y}, {X: block.Right(), Y: centre.Y}}
	}
	return [2]floor.Point{{X: centre.X, Y: block.Y}, {X: centre.X, Y: block.Bottom()}}
}

// isWall holds for a block so thin that a pointer could not keep its thickness while it changes its length.
func isWall(block floor.Rect, unit floor.Unit) bool {
	const thickestInSteps, leastSlenderness = 2, 3
	thickness, length := min(block.Width, block.Depth), max(block.Width, block.Depth)
	return thickness <= thickestInSteps*Step(unit) && length >= leastSlenderness*thickness
}

// Resize starts to drag one of a block's Handles. The other stays.
func (b *Board) Resize(side Side, block Target, handle int) *Drag {
	was, unit := block.Bounds(b.Plan), b.Plan.Unit
	handles, wall := Handles(was, unit), isWall(was, unit)
	d := b.reshape(side, block, wall)
	d.name, d.grip = b.Name(block), floor.Rect{X: handles[handle].X, Y: handles[handle].Y}
	d.outline = func(to floor.Point) floor.Rect {
		r := atLeast(Between(handles[1-handle], within(to, b.Plan.Hall.Floor())), Step(unit))
		if wall && was.Width > was.Depth {
			r.Y, r.Depth = was.Y, was.Depth
		} else if wall {
			r.X, r.Width = was.X, was.Width
		}
		return r
	}
	return d
}

// reshape starts a drag that changes a block's outline. The end of a wall snaps to other blocks alone,
// since a machine's edge could hold it just short of them, and leave a slit for the parts.
func (b *Board) reshape(side Side, block Target, wall bool) *Drag {
	d := b.begin(side, block)
	if wall {
		others := slices.DeleteFunc(lists.Indices(len(b.Plan.Hall.Blocks)), func(index int) bool { return index == block.Index })
		d.snapper.magnets = lists.Map(others, func(index int) magnet { return magnet{Rect: b.Plan.Hall.Blocks[index].Rect} })
	}
	return d
}

// wallBetween runs along the axis on which two points are further apart, and stays in the hall.
func wallBetween(from, to floor.Point, thickness float64, hall floor.Rect) floor.Rect {
	wall := atLeast(Between(from, to), thickness)
	if math.Abs(to.X-from.X) >= math.Abs(to.Y-from.Y) {
		wall.Y, wall.Depth = min(from.Y, floor.Round(hall.Depth-thickness)), thickness
	} else {
		wall.X, wall.Width = min(from.X, floor.Round(hall.Width-thickness)), thickness
	}
	return wall
}

func within(point floor.Point, hall floor.Rect) floor.Point {
	return floor.Point{X: max(0, min(point.X, hall.Width)), Y: max(0, min(point.Y, hall.Depth))}
}

func atLeast(r floor.Rect, side float64) floor.Rect {
	r.Width, r.Depth = max(r.Width, side), max(r.Depth, side)
	return r
}
