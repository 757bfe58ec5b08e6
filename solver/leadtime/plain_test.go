package leadtime_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// plainCopy is a machine of plainLeadTime.
type plainCopy struct {
	machine, cell int
	free          float64
}

type plainLot struct {
	part, step     int
	arrival, ready float64
	factors        []float64
}

// plainLeadTime follows docs/leadtime.md and docs/method.md line by line, with none of the simulator's code.
// It knows lot sizes but no orders,
// departments or capacities, and a variation of 0 or 0.5. It gives the mean, and its standard error.
func plainLeadTime(s *shop.Shop, l layout.Layout, a leadtime.Assumptions, lots int) (mean, standardError float64) {
	const batches = 20
	random, copies := rand.New(rand.NewPCG(5, 5)), plainCopies(s, l)
	inCell := func(lot *plainLot, step int) bool {
		at := l.Parts[lot.part]
		return at.Cell != layout.NoCell && l.Cells[at.Cell].Copies(s.Parts[lot.part].Plans[at.Plan].Steps[step]) > 0
	}
	hours := func(lot *plainLot, step int) (setup, run float64) {
		part := s.Parts[lot.part]
		plan := part.Plans[l.Parts[lot.part].Plan]
		setup, run = lot.factors[step]*plan.Setups[step], lot.factors[step]*plan.Times[step]*part.Lot
		if inCell(lot, step) {
			setup *= 1 - a.SetupSaving
		}
		return setup, run
	}
	arrive := func(part int, after float64) *plainLot {
		lot := &plainLot{part: part, arrival: after + random.ExpFloat64()*a.Period*s.Parts[part].Lot/s.Parts[part].Demand}
		lot.ready = lot.arrival
		for range s.Parts[part].Plans[l.Parts[part].Plan].Steps {
			factor := 1.0
			if a.Variation > 0 {
				factor = (random.ExpFloat64() + random.ExpFloat64() + random.ExpFloat64() + random.ExpFloat64()) / 4
			}
			lot.factors = append(lot.factors, factor)
		}
		return lot
	}
	var waiting []*plainLot
	for part := range s.Parts {
		waiting = append(waiting, arrive(part, 0))
	}
	sums := make([]float64, batches+1)
	for finished := 0; finished < lots/batches*(batches+1); {
		first := 0
		for at := range waiting {
			if waiting[at].ready < waiting[first].ready {
				first = at
			}
		}
		lot := waiting[first]
		if lot.step == 0 {
			waiting = append(waiting, arrive(lot.part, lot.arrival))
		}
		at, pieces := l.Parts[lot.part], s.Parts[lot.part].Lot
		steps := s.Parts[lot.part].Plans[at.Plan].Steps
		setup, run := hours(lot, lot.step)
		start := lot.ready
		if !s.Machines[steps[lot.step]].Shared {
			taken := plainChoice(copies, steps[lot.step], at.Cell, inCell(lot, lot.step), lot.ready)
			start = max(start, taken.free)
			taken.free = start + setup + run
		}
		end := start + setup + run
		lot.step++
		switch {
		case lot.step == len(steps):
			sums[finished/(lots/batches)] += (end - lot.arrival) / float64(lots/batches)
			waiting, finished = slices.Delete(waiting, first, first+1), finished+1
		case steps[lot.step] == steps[lot.step-1]:
			lot.ready = end
		case !inCell(lot, lot.step) || !inCell(lot, lot.step-1):
			lot.ready = end + a.HandOver
		case a.Overlap:
			nextSetup, nextRun := hours(lot, lot.step)
			lot.ready = max(start+setup+run/pieces, end+nextRun/pieces-nextSetup-nextRun)
		default:
			lot.ready = end
		}
	}
	squares := 0.0
	for _, sum := range sums[1:] { // the first is the warm-up
		mean, squares = mean+sum/batches, squares+sum*sum/batches
	}
	return mean, math.Sqrt((squares - mean*mean) / (batches - 1))
}

// plainCopies lists those in no cell first.
func plainCopies(s *shop.Shop, l layout.Layout) (copies []plainCopy) {
	for machine, placed := range layout.PlacedCopies(s, l) {
		copies = append(copies, slices.Repeat([]plainCopy{{machine: machine, cell: layout.NoCell}}, s.Machines[machine].Copies-placed)...)
	}
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			copies = append(copies, plainCopy{machine: machine, cell: index})
		}
	}
	return copies
}

func plainChoice(copies []plainCopy, machine, cell int, inCell bool, now float64) (taken *plainCopy) {
	for index, c := range copies {
		if c.machine != machine || inCell && c.cell != cell {
			continue
		}
		if c.cell == layout.NoCell && c.free <= now {
			return &copies[index]
		}
		if taken == nil || c.free < taken.free {
			taken = &copies[index]
		}
	}
	return taken
}

// drawShop has five types and a shared service, two cells and a remainder, and parts with two plans.
func drawShop(random *rand.Rand) (*shop.Shop, layout.Layout) {
	const types, parts = 6, 8
	s, l := shopOf(make([]int, types)), cells(nil, nil, nil)
	for machine := range s.Machines {
		s.Machines[machine].Copies, s.Machines[machine].Shared = 1+random.IntN(4), machine == 0
		for range s.Machines[machine].Copies {
			if cell := random.IntN(3) - 1; cell != layout.NoCell && machine > 0 {
				l.Cells[cell].Machines = append(l.Cells[cell].Machines, machine)
			}
		}
	}
	for range parts {
		made := shop.Part{Demand: 100 + 900*random.Float64(), HasDemand: true, Lot: float64(1 + random.IntN(20))}
		for range 2 {
			visits := make([]visit, 1+random.IntN(5))
			for at := range visits {
				visits[at] = visit{random.IntN(types), random.Float64(), random.Float64() / 2}
			}
			made.Plans = append(made.Plans, part(0, visits...).Plans[0])
		}
		s.Parts, l.Parts = append(s.Parts, made), append(l.Parts, layout.Placement{Cell: random.IntN(3) - 1, Plan: random.IntN(2)})
	}
	return s, l
}

func TestAgreesWithAPlainSimulator(t *testing.T) {
	const plainLots, busiest = 100_000, 0.75
	for seed := range uint64(8) {
		s, l := drawShop(rand.New(rand.NewPCG(seed, 0)))
		assumed := leadtime.Assumptions{
			Period: 1e6, HandOver: 2, Overlap: seed&1 > 0, Variation: float64(seed&2) / 4, SetupSaving: float64(seed&4) / 10,
		}
		idle, use := compare(t, s, l, assumed, leadtime.Quick), 0.0
		for _, pool := range slices.Concat(idle.Today.Pools, idle.Plan.Pools) {
			use = max(use, pool.Use)
		}
		assumed.Period *= use / busiest
		got := compare(t, s, l, assumed, leadtime.Precise)
		for name, c := range map[string]struct {
			side   leadtime.Side
			layout layout.Layout
		}{"today": {got.Today, noCells(s)}, "the plan": {got.Plan, l}} {
			want, standardError := plainLeadTime(s, c.layout, assumed, plainLots)
			if !(math.Abs(c.side.Hours-want) <= c.side.Margin+3*standardError) {
				t.Errorf("seed %d: %s has %.4g ± %.2g hours, want %.4g ± %.2g",
					seed, name, c.side.Hours, c.side.Margin, want, 2*standardError)
			}
		}
	}
}
