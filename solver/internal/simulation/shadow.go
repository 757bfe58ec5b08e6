package simulation

import (
	"math"

	"cellwright/internal/lists"
)

// shadow stands beside a range of servers: one server as fast as them all, which gets all their work the moment
// that its lot arrives. Its mean wait is known exactly (Pollaczek and Khinchine), and it is crowded when they are.
// So its error in a run tells most of the run's own. That is a control variate, which spares most of the lots.
type shadow struct {
	servers Range
	speed   float64
	// use and squares sum the hours that each lot brings it, and their squares, an hour.
	use, squares float64
}

// feed is the work that a step of a route gives a shadow.
type feed struct {
	step, shadow int32
	hours        float64
	// weight is about the step's true wait for each hour of the shadow's.
	weight float64
}

// shadows are those of a network.
type shadows struct {
	all []shadow
	// feeds lists those of each route.
	feeds [][]feed
	// meanWait is what a lot's weighted waits add up to in the long run.
	meanWait float64
}

func newShadows(n *Network) shadows {
	var s shadows
	fed := map[Range][]int32{}
	for _, route := range n.Routes {
		for _, step := range route.Steps {
			if _, isKnown := fed[step.Servers]; !isKnown && step.Servers.Len() > 0 {
				fed[step.Servers] = nil
				s.all = append(s.all, shadow{servers: step.Servers, speed: n.Speed(step.Servers)})
			}
		}
	}
	for _, inner := range s.all {
		for index, outer := range s.all {
			if outer.servers.First <= inner.servers.First && inner.servers.End <= outer.servers.End {
				fed[inner.servers] = append(fed[inner.servers], int32(index))
			}
		}
	}
	s.feeds = lists.Map(n.Routes, func(route Route) []feed {
		feeds := make([]feed, 0, len(route.Steps))
		for at, step := range route.Steps {
			for _, index := range fed[step.Servers] {
				feeds = append(feeds, feed{step: int32(at), shadow: index, hours: (step.Setup + step.Run) / s.all[index].speed})
			}
		}
		return feeds
	})
	s.eachFeed(n, func(rate float64, f *feed, earlier float64) {
		s.all[f.shadow].use += rate * f.hours
		s.all[f.shadow].squares += rate * f.hours * (f.hours*(1+n.Variation*n.Variation) + 2*earlier)
	})
	weights, total := lists.Map(s.all, shadow.weight), n.Rate()
	s.eachFeed(n, func(rate float64, f *feed, earlier float64) {
		queue := s.all[f.shadow]
		f.weight = weights[f.shadow]
		s.meanWait += rate / total * f.weight * (queue.squares/(2*(1-queue.use)) + earlier)
	})
	return s
}

// eachFeed also gives the route's rate, and the hours that its earlier steps gave the same shadow.
func (s shadows) eachFeed(n *Network, do func(rate float64, f *feed, earlier float64)) {
	given := make([]float64, len(s.all))
	for route, feeds := range s.feeds {
		for at := range feeds {
			f := &feeds[at]
			do(n.Routes[route].Rate, f, given[f.shadow])
			given[f.shadow] += f.hours
		}
		for _, f := range feeds {
			given[f.shadow] = 0
		}
	}
}

// weight is the wait for several servers over that for one fast one, by Sakasegawa's formula.
// It need not be exact: a poor weight only spares fewer lots.
func (s shadow) weight() float64 {
	return math.Pow(s.use, math.Sqrt(2*float64(s.servers.Len()+1))-2)
}

// timeScale is the hours in which the slowest queue forgets how it began. Its work in hand is near
// a reflected Brownian motion, whose time scale is the variance over the square of the drift.
func (s shadows) timeScale() float64 {
	return lists.Max(s.all, func(queue shadow) float64 { return queue.squares / ((1 - queue.use) * (1 - queue.use)) })
}
