package simulation

import (
	"math/bits"
	"slices"

	"cellwright/internal/lists"
)

// flatNetwork is a Network as the streams share it, with all steps in one list.
type flatNetwork struct {
	*Network
	steps   []flatStep
	routes  []flatRoute
	chooser chooser
	shadows shadows
	meanGap float64
	// ones are the factors of any lot, where times do not vary.
	ones []float64
}

type flatRoute struct {
	firstStep, steps, part int32
	feeds                  []feed
}

// flatStep is kept small, since in a large shop most of a run's time goes into fetching it.
type flatStep struct {
	hours float64
	// firstPiece is the hours until that is done, where the step overlaps.
	firstPiece float64
	// lag is the Delay. Where the step overlaps it is negative: how long before its end the next may start,
	// at a factor of 1, and never wait for a piece.
	lag              float64
	servers          Range
	preferred        int32
	overlaps, isLast bool
}

func flatten(n *Network) *flatNetwork {
	flat := &flatNetwork{Network: n, chooser: newChooser(n), shadows: newShadows(n), meanGap: 1 / n.Rate()}
	stepsOf := func(route Route) int { return len(route.Steps) }
	flat.ones = slices.Repeat([]float64{1}, lists.Max(n.Routes, stepsOf))
	flat.steps, flat.routes = make([]flatStep, 0, lists.Sum(n.Routes, stepsOf)), make([]flatRoute, len(n.Routes))
	for index, route := range n.Routes {
		flat.routes[index] = flatRoute{int32(len(flat.steps)), int32(len(route.Steps)), int32(route.Part), flat.shadows.feeds[index]}
		for at, step := range route.Steps {
			made := flatStep{
				hours: step.Setup + step.Run, lag: step.Delay, servers: step.Servers, preferred: step.Preferred,
				overlaps: step.Overlaps, isLast: at == len(route.Steps)-1,
			}
			if step.Overlaps {
				next := route.Steps[at+1]
				fastest := slices.Max(n.Speeds[next.Servers.First:next.Servers.End])
				made.firstPiece = step.Setup + step.Run/route.Pieces
				made.lag = (next.Run/route.Pieces - next.Setup - next.Run) / fastest
			}
			flat.steps = append(flat.steps, made)
		}
	}
	return flat
}

// warmUp is the lots that a stream lets pass before it counts. It is a power of two, so that like layouts share it.
func (n *flatNetwork) warmUp(mostSettling int) int {
	// After so many time scales a queue's mean is within a few percent of its limit, and the rest soon fades.
	const timeScales = 3
	const mostFilling = 1 << 20
	settling := timeScales * n.shadows.timeScale() * n.Rate()
	return 1 << bits.Len(uint(min(n.fillingLots(), mostFilling)+min(settling, float64(mostSettling))))
}
