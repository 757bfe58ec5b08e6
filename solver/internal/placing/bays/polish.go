package bays

import (
	"context"
	"math/rand/v2"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// scope is what a run may change: the inside of the unit with this number, or one of these.
type scope int

const (
	everything scope = -1
	// arrangement is where the units stand, and which way they face.
	arrangement scope = -2
)

// polish anneals a plan's arrangement and each cell's inside in turn, and keeps what is better.
// One run seldom gets them all right at once. Without such cells, or without a plan, it starts afresh.
func (b *board) polish(ctx context.Context, best found, moves int, random *rand.Rand) found {
	const passes = 3
	cells := lists.Where(b.units, func(u unit) bool { return u.isFreeCell() && len(u.machines) > 1 })
	if len(cells) == 0 || best.state == nil {
		return b.anneal(ctx, nil, everything, moves, random)
	}
	improve := func(within scope, moves int) {
		if ctx.Err() != nil {
			return
		}
		if found := b.anneal(ctx, best.state, within, moves, random); found.beats(best) {
			best = found
		}
	}
	half, movable := moves/passes/2, len(b.Movable())
	for range passes {
		for _, cell := range cells {
			improve(scope(cell), half*len(b.units[cell].machines)/movable)
		}
		improve(arrangement, half)
	}
	return best
}

func (u *unit) isFreeCell() bool {
	return u.cell != layout.NoCell && u.shape == floor.Free
}
