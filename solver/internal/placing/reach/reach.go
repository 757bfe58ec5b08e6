// Package reach counts what a truck cannot reach, as floor.Plan.Unreachable does, but for a search's inner loop:
// on bare rectangles, without allocating, and quickest where little has changed since the last count.
//
// The truck is shrunk to a point, and all else is grown to match. A line sweeps down the hall and cuts the free floor
// into patches. Patches that touch form a region, and the truck drives in the region from which it reaches most.
package reach

import (
	"math/bits"
	"slices"

	"cellwright/solver/floor"
)

// Counter serves one hall, on one goroutine.
type Counter struct {
	// half is half the truck's side, and within how near its centre must come to a target.
	half, within float64
	room         box
	walls        []box
	doors        []zones

	solids  []box
	targets []zones
	// byLeft and edges keep their order from the last count, so that there is little to sort.
	byLeft, edges []keyed
	rank          []int
	// crossed has a bit for each solid that the line crosses, from left to right.
	crossed []uint64

	patches      []patch
	above, below []int
	region       []box
	// lastHit has, for each target, the patch of the region from which it was last reached.
	lastHit []int
}

type box struct{ left, top, right, bottom float64 }

func grown(r floor.Rect, margin float64) box {
	return box{r.X - margin, r.Y - margin, r.Right() + margin, r.Bottom() + margin}
}

func (b *box) overlaps(other *box) bool {
	return b.top < other.bottom && other.top < b.bottom && b.left < other.right && other.left < b.right
}

// zones is where the truck's centre reaches a target: to its left and right, and above and below it.
type zones [2]box

// zonesOf leaves out a stand's corners, as the evaluator does.
func (c *Counter) zonesOf(stand floor.Rect) zones {
	side := 2 * c.half
	overX, overY := max(0, side-stand.Width)/2+2*floor.Slack, max(0, side-stand.Depth)/2+2*floor.Slack
	near := grown(stand, c.within)
	return zones{
		{near.left, stand.Y - overY, near.right, stand.Bottom() + overY},
		{stand.X - overX, near.top, stand.Right() + overX, near.bottom},
	}
}

func (z *zones) overlaps(free *box) bool {
	return z[0].overlaps(free) || z[1].overlaps(free)
}

// patch is a rectangle of free floor. The patches of a region form a tree, whose root knows their number.
type patch struct {
	box
	parent, size int
}

type keyed struct {
	key   float64
	index int
}

// NewCounter reads a plan's hall, gap and aisle.
func NewCounter(p floor.Plan) *Counter {
	c := &Counter{half: p.Aisle/2 - floor.Slack, within: p.Aisle/2 + p.Gap + floor.Slack}
	c.room = grown(p.Hall.Floor(), -c.half)
	for _, block := range p.Hall.Blocks {
		if block.Solid {
			c.walls = append(c.walls, grown(block.Rect, c.half))
		}
	}
	for _, door := range p.Hall.Doors {
		near := grown(floor.Rect{X: door.X, Y: door.Y}, c.within)
		c.doors = append(c.doors, zones{near, near})
	}
	return c
}

// Count is how many of the doors and the stands are out of reach. A stand is a cell's area, or a machine in no cell.
func (c *Counter) Count(stands []floor.Rect) int {
	c.solids, c.targets = append(c.solids[:0], c.walls...), append(c.targets[:0], c.doors...)
	for _, stand := range stands {
		c.solids, c.targets = append(c.solids, grown(stand, c.half)), append(c.targets, c.zonesOf(stand))
	}
	c.sort()
	c.sweep()
	fewest, largest := len(c.targets), 0
	for at := range c.patches {
		c.patches[at].parent = c.root(at)
		if c.patches[at].size > c.patches[largest].size {
			largest = at
		}
	}
	for turn := 0; turn < len(c.patches) && fewest > 0; turn++ {
		if at := (largest + turn) % len(c.patches); c.patches[at].parent == at {
			fewest = c.missedFrom(at, fewest)
		}
	}
	return fewest
}

// sort orders the solids from left to right, and their edges downwards. Solid i has the edges 2i and 2i+1.
func (c *Counter) sort() {
	if count := len(c.solids); len(c.byLeft) != count || len(c.lastHit) != len(c.targets) {
		c.byLeft, c.edges, c.rank = numbered(count), numbered(2*count), make([]int, count)
		c.crossed, c.lastHit = make([]uint64, count/wordSize+1), make([]int, len(c.targets))
	}
	for at, solid := range c.byLeft {
		c.byLeft[at].key = c.solids[solid.index].left
	}
	for at, edge := range c.edges {
		c.edges[at].key = c.solids[edge.index/2].top
		if edge.index%2 == 1 {
			c.edges[at].key = c.solids[edge.index/2].bottom
		}
	}
	insertionSort(c.byLeft)
	insertionSort(c.edges)
	for at, solid := range c.byLeft {
		c.rank[solid.index] = at
	}
}

const wordSize = 64

func numbered(count int) []keyed {
	list := make([]keyed, count)
	for at := range list {
		list[at].index = at
	}
	return list
}

func insertionSort(list []keyed) {
	for at, item := range list {
		for ; at > 0 && list[at-1].key > item.key; at-- {
			list[at] = list[at-1]
		}
		list[at] = item
	}
}

func (c *Counter) sweep() {
	c.patches, c.above = c.patches[:0], c.above[:0]
	top := c.room.top
	cutTo := func(y float64) {
		if y > c.room.bottom {
			y = c.room.bottom
		}
		if y > top {
			c.cut(top, y)
			top = y
		}
	}
	for _, edge := range c.edges {
		cutTo(edge.key)
		rank := uint(c.rank[edge.index/2])
		c.crossed[rank/wordSize] ^= 1 << (rank % wordSize)
	}
	cutTo(c.room.bottom)
}

// cut finds the free floor in a band that no edge crosses.
func (c *Counter) cut(top, bottom float64) {
	c.below = c.below[:0]
	left, next := c.room.left, 0
	for word, set := range c.crossed {
		for ; set != 0; set &= set - 1 {
			solid := &c.solids[c.byLeft[word*wordSize+bits.TrailingZeros64(set)].index]
			if solid.left > left && left < c.room.right {
				next = c.add(box{left, top, min(solid.left, c.room.right), bottom}, next)
			}
			if solid.right > left {
				left = solid.right
			}
		}
	}
	if left < c.room.right {
		c.add(box{left, top, c.room.right, bottom}, next)
	}
	c.above, c.below = c.below, c.above
}

// add joins free floor to the patches above it. next is the first of those that can lie so far right, and is passed on.
func (c *Counter) add(free box, next int) int {
	for next < len(c.above) && c.patches[c.above[next]].right <= free.left {
		next++
	}
	if next < len(c.above) {
		if same := &c.patches[c.above[next]]; same.left == free.left && same.right == free.right {
			same.bottom, c.below = free.bottom, append(c.below, c.above[next])
			return next
		}
	}
	own := len(c.patches)
	c.patches, c.below = append(c.patches, patch{free, own, 1}), append(c.below, own)
	for _, other := range c.above[next:] {
		if c.patches[other].left >= free.right {
			break
		}
		if root, joined := c.root(other), c.root(own); root != joined {
			c.patches[joined].parent = root
			c.patches[root].size += c.patches[joined].size
		}
	}
	return next
}

func (c *Counter) root(at int) int {
	for c.patches[at].parent != at {
		c.patches[at].parent = c.patches[c.patches[at].parent].parent
		at = c.patches[at].parent
	}
	return at
}

// missedFrom counts the targets that a region does not reach, up to a limit.
func (c *Counter) missedFrom(root, limit int) int {
	c.region = c.region[:0]
	for at := 0; len(c.region) < c.patches[root].size; at++ {
		if c.patches[at].parent == root {
			c.region = append(c.region, c.patches[at].box)
		}
	}
	missed := 0
	for at := 0; at < len(c.targets) && missed < limit; at++ {
		target := &c.targets[at]
		if last := c.lastHit[at]; last < len(c.region) && target.overlaps(&c.region[last]) {
			continue
		}
		if hit := slices.IndexFunc(c.region, func(free box) bool { return target.overlaps(&free) }); hit >= 0 {
			c.lastHit[at] = hit
		} else {
			missed++
		}
	}
	return missed
}
