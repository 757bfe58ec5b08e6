package leadtime

import (
	"slices"
	"sync"

	"cellwright/solver/shop"
)

// lot is a shop.Lot with its machines and hours worked out, since every layout needs them again.
type lot struct {
	count, pieces float64
	steps         []step
}

type step struct {
	machine    int
	setup, run float64
}

func (l lot) takesTime() bool {
	return slices.ContainsFunc(l.steps, func(s step) bool { return s.setup+s.run > 0 })
}

// lotsOf works out a plan's lots when they are first asked for, since most plans are never chosen.
func lotsOf(s *shop.Shop) [][]func() []lot {
	byPart := make([][]func() []lot, len(s.Parts))
	for part, made := range s.Parts {
		if len(made.Plans) == 0 {
			byPart[part] = []func() []lot{func() []lot { return nil }}
		}
		for plan := range made.Plans {
			byPart[part] = append(byPart[part], sync.OnceValue(func() []lot { return planLots(s, part, plan) }))
		}
	}
	return byPart
}

func planLots(s *shop.Shop, part, plan int) (lots []lot) {
	machines := s.Parts[part].Plans[plan].Steps
	for given := range s.Lots(part, plan) {
		steps := make([]step, len(given.Steps))
		for at, index := range given.Steps {
			steps[at].machine = machines[index]
			steps[at].setup, steps[at].run = given.Hours(at)
		}
		if len(steps) > 0 {
			lots = append(lots, lot{count: given.Count, pieces: max(1, given.Pieces), steps: steps})
		}
	}
	return lots
}
