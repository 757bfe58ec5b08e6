package bays

import (
	"math"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/reach"
)

// truck counts what cannot be reached. A cold search tries the same few moves again and again, and many moves
// leave the outlines as they are, so it remembers its counts.
type truck struct {
	counter *reach.Counter
	// stands has the fixed machines that are in no cell, of which there are so many, and then the units' areas.
	stands []floor.Rect
	fixed  int
	// shutIn is the count that no move can lower.
	shutIn int
	known  [1 << memoryBits]knownCount
	// work is what the counts have cost, in moves.
	work int
}

// memoryBits sizes the tables of known answers, so that they stay in the processor's cache.
const memoryBits = 13

type knownCount struct {
	outlines uint64
	count    int
}

// newTruck returns nil where no aisles are asked for.
func (b *board) newTruck() *truck {
	if b.Aisle == 0 {
		return nil
	}
	t := &truck{counter: reach.NewCounter(b.Plan), shutIn: b.shutIn}
	for _, machine := range b.standing {
		if !b.InCell(machine) {
			t.stands = append(t.stands, machine.Rect)
		}
	}
	t.fixed = len(t.stands)
	return t
}

func (t *truck) unreachable(o *outcome) int {
	const standsPerMove = 8 // so many take as long to count as a move takes to try
	outlines := uint64(0)
	for at := range o.laid {
		area := &o.laid[at].area
		outlines += hash(area.X, area.Y, area.Width, area.Depth) // a sum stays the same when two equal units swap places
	}
	known := &t.known[outlines>>(64-memoryBits)]
	if known.outlines != outlines {
		t.stands = t.stands[:t.fixed]
		for at := range o.laid {
			t.stands = append(t.stands, o.laid[at].area)
		}
		*known = knownCount{outlines, t.counter.Count(t.stands) - t.shutIn}
		t.work += len(t.stands) / standsPerMove
	}
	return known.count
}

// hash mixes as Fibonacci hashing does.
func hash(lengths ...float64) uint64 {
	const golden, halfWord = 0x9e3779b97f4a7c15, 32
	mixed := uint64(1)
	for _, length := range lengths {
		mixed ^= math.Float64bits(length)
		mixed = (mixed ^ mixed>>halfWord) * golden
	}
	return (mixed ^ mixed>>halfWord) * golden
}
