package solver_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// measuredShop has planted cells, and machines of 1 to 4 metres each way. Its last cell is dissolved into the remainder.
func measuredShop(random *rand.Rand, machines, cells int) (*shop.Shop, layout.Layout) {
	s, l := shopgen.Planted(shopgen.Recipe{
		Machines: machines, Parts: 2 * machines, Plans: 2 * machines, Cells: cells + 1, Strays: 0.7, Seed: random.Uint64(),
	})
	for at := range s.Machines {
		s.Machines[at].Width, s.Machines[at].Depth = float64(2+random.IntN(7))/2, float64(2+random.IntN(5))/2
	}
	for at := range s.Parts {
		s.Parts[at].Demand, s.Parts[at].HasDemand, s.Parts[at].Load = float64(1+random.IntN(100)), true, float64(random.IntN(3))
	}
	order := random.Perm(cells + 1)[:cells]
	l.Remainder = true
	return s, l.Reordered(order)
}

// randomHall has blocks, a door, and fixed machines that keep the rules among themselves.
func randomHall(random *rand.Rand, s *shop.Shop, l layout.Layout) floor.Plan {
	p, area := floor.New(s, l, floor.Metres), 0.0
	p.Gap, p.Aisle = float64(random.IntN(4))*0.4, float64(random.IntN(2))*2.5
	for _, machine := range p.Machines {
		area += (machine.Width + p.Gap) * (machine.Depth + p.Gap)
	}
	p.Hall.Width = math.Ceil(math.Sqrt(area) * (1.3 + random.Float64()))
	p.Hall.Depth = math.Ceil(2.3 * area / p.Hall.Width)
	anywhere := func(width, depth float64) floor.Rect {
		x, y := random.Float64()*(p.Hall.Width-width), random.Float64()*(p.Hall.Depth-depth)
		return floor.Rect{X: math.Floor(10*x) / 10, Y: math.Floor(10*y) / 10, Width: width, Depth: depth}
	}
	for range random.IntN(4) {
		p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: anywhere(0.5+2*random.Float64(), 0.5+2*random.Float64())})
	}
	if random.IntN(2) == 0 {
		p.Hall.Doors = []floor.Door{{Point: floor.Point{Y: p.Hall.Depth / 2}, In: true}}
	}
	fixed := floor.Plan{Hall: p.Hall, Gap: p.Gap + 1, Cells: p.Cells}
	for _, at := range random.Perm(len(p.Machines))[:random.IntN(3)] {
		machine := p.Machines[at]
		machine.Rect, machine.Fixed = anywhere(machine.Width, machine.Depth), true
		trial := fixed.Clone()
		trial.Machines = append(trial.Machines, machine)
		if trial.Faults() == nil {
			fixed, p.Machines[at] = trial, machine
		}
	}
	return p
}

// recount is the travel of a shop with one copy of each type, without the evaluator.
func recount(s *shop.Shop, l layout.Layout, p floor.Plan) float64 {
	travel := 0.0
	for index, part := range s.Parts {
		var way []floor.Point
		for _, door := range p.Hall.Doors {
			way = append(way, door.Point)
		}
		for _, step := range part.Plans[l.Parts[index].Plan].Steps {
			m := p.Machines[slices.IndexFunc(p.Machines, func(m floor.Machine) bool { return m.Type == step })]
			way = append(way, floor.Point{X: m.X + m.Width/2, Y: m.Y + m.Depth/2})
		}
		for at := 1; at < len(way); at++ {
			travel += part.Volume() / max(part.Load, 1) * (math.Abs(way[at].X-way[at-1].X) + math.Abs(way[at].Y-way[at-1].Y))
		}
	}
	return travel
}

func expectValid(t *testing.T, s *shop.Shop, l layout.Layout, start floor.Plan, result *solver.PlaceResult) {
	t.Helper()
	if faults := result.Plan.Faults(); faults != nil {
		t.Errorf("%v", faults)
	}
	for at, placed := range result.Plan.Machines {
		footprint := [2]float64{s.Machines[placed.Type].Width, s.Machines[placed.Type].Depth}
		if placed.Turned {
			slices.Reverse(footprint[:])
		}
		if footprint != [2]float64{placed.Width, placed.Depth} || start.Machines[at].Fixed && placed != start.Machines[at] {
			t.Errorf("%+v has become %+v", start.Machines[at], placed)
		}
	}
	if want := recount(s, l, result.Plan); math.Abs(result.Travel-want) > 1e-9*want {
		t.Errorf("travel %v, a recount gives %v", result.Travel, want)
	}
}

func TestPlansInRandomHallsAreValid(t *testing.T) {
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 15))
		s, l := measuredShop(random, 8+random.IntN(8), random.IntN(4))
		start := randomHall(random, s, l)
		for cell := range start.Cells {
			if len(l.Cells[cell].Machines) <= 4 {
				start.Cells[cell].Shape = floor.Shape(random.IntN(3))
			}
		}
		check := func(progress solver.PlaceProgress) {
			if progress.Plan != nil && progress.Plan.Faults() != nil {
				t.Errorf("seed %d shows %v", seed, progress.Plan.Faults())
			}
		}
		result, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{Seed: seed, Progress: check})
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
			continue
		}
		expectValid(t, s, l, start, result)
	}
}

// leastTravel tries every way to put the movable machines on whole-numbered corners.
func leastTravel(s *shop.Shop, l layout.Layout, p floor.Plan, next int) float64 {
	if next == len(p.Machines) {
		return recount(s, l, p)
	}
	machine, least := &p.Machines[next], math.Inf(1)
	if machine.Fixed {
		return leastTravel(s, l, p, next+1)
	}
	for machine.Y = 0; machine.Bottom() <= p.Hall.Depth; machine.Y++ {
		for machine.X = 0; machine.Right() <= p.Hall.Width; machine.X++ {
			isFree := !slices.ContainsFunc(p.Hall.Blocks, func(b floor.Block) bool { return b.Overlaps(machine.Rect) })
			for at, other := range p.Machines {
				isFree = isFree && (at == next || at > next && !other.Fixed || !other.Overlaps(machine.Rect))
			}
			if isFree {
				least = min(least, leastTravel(s, l, p, next+1))
			}
		}
	}
	return least
}

func TestTinyGridsAndRowsEqualEnumeration(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 16))
		s, l := measuredShop(random, 5+random.IntN(2), 0)
		isRow, hall := seed%2 == 0, floor.Hall{Width: 3, Depth: 3}
		if isRow {
			hall = floor.Hall{Width: float64(random.IntN(2)), Depth: 1}
		}
		for at := range s.Machines {
			s.Machines[at].Width, s.Machines[at].Depth = 1, 1
			if isRow {
				s.Machines[at].Width = float64(1 + random.IntN(4))
				hall.Width += s.Machines[at].Width
			}
		}
		start := floor.New(s, l, floor.Metres)
		start.Hall, start.Gap, start.Aisle = hall, 0, 0
		switch random.IntN(4) {
		case 0:
			start.Machines[1].X, start.Machines[1].Fixed = start.Machines[0].Width, true
		case 1:
			start.Hall.Width++
			start.Hall.Blocks = []floor.Block{{Rect: floor.Rect{X: start.Machines[0].Width + start.Machines[1].Width, Width: 1, Depth: 1}}}
		}
		result, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{Seed: seed})
		if err != nil {
			t.Errorf("seed %d: %v", seed, err)
			continue
		}
		expectValid(t, s, l, start, result)
		if least := leastTravel(s, l, start.Clone(), 0); result.Travel > least+1e-9 {
			t.Errorf("seed %d: travel %v, enumeration finds %v", seed, result.Travel, least)
		}
	}
}

func TestAHallThatIsExactlyFull(t *testing.T) {
	s, l := measuredShop(rand.New(rand.NewPCG(1, 17)), 7, 0)
	for at, footprint := range [][2]float64{{3, 2}, {2, 3}, {2, 2}, {4, 1}, {1, 2}, {1, 1}, {1, 1}} {
		s.Machines[at].Width, s.Machines[at].Depth = footprint[0], footprint[1]
	}
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Gap = floor.Hall{Width: 6, Depth: 4}, 0
	result, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{})
	if err != nil || !strings.Contains(strings.Join(result.Warnings, " "), "No room was found for aisles") {
		t.Fatalf("%+v, %v", result, err)
	}
	expectValid(t, s, l, start, result)
}

func TestLinesAndUShapesFollowTheFlow(t *testing.T) {
	s := shopgen.FromRoutes("3 1 4 2 6 5", "3 4 2 5")
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 2, 3, 4, 5}}}, Parts: []layout.Placement{{}, {}}}
	for shape, ends := range map[floor.Shape]float64{floor.Line: 5, floor.U: 1} {
		start := floor.New(s, l, floor.Metres)
		for at := range start.Machines {
			start.Machines[at].Width = 2
		}
		start.Cells[0].Shape = shape
		result, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{})
		if err != nil {
			t.Fatal(err)
		}
		machines, steps := result.Plan.Machines, s.Parts[0].Plans[0].Steps
		pitches := func(from, to int) float64 {
			return machines[steps[from]].Centre().Distance(machines[steps[to]].Centre()) / 3
		}
		if way := pitches(0, 1) + pitches(1, 2) + pitches(2, 3) + pitches(3, 4) + pitches(4, 5); way != 5 || pitches(0, 5) != ends {
			t.Errorf("%v: %+v", shape, machines)
		}
	}
}

func TestAnIdleMachineStaysWhereItIsOrKeepsClose(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3", "4")
	s.Machines[3].Places = []shop.Place{{X: 55, Y: 36}}
	l := floor.WithoutCells(s, layout.Layout{})
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 60, Depth: 40}
	result, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if m := result.Plan.Machines; m[2].Centre().Distance(m[0].Centre()) > 4 || m[3].X != 55 || m[3].Y != 36 {
		t.Errorf("%+v", m)
	}
}

func TestAFloorDependsOnItsSeedAndNotOnTheCores(t *testing.T) {
	s, l := measuredShop(rand.New(rand.NewPCG(2, 18)), 9, 2)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var plans []floor.Plan
	for _, cores := range []int{1, 3} {
		runtime.GOMAXPROCS(cores)
		result, err := solver.Place(t.Context(), s, l, floor.New(s, l, floor.Metres), solver.PlaceOptions{Seed: 7})
		if err != nil {
			t.Fatal(err)
		}
		plans = append(plans, result.Plan)
	}
	if !reflect.DeepEqual(plans[0], plans[1]) {
		t.Errorf("%+v", plans)
	}
}

func TestPlacingAgainIsNoWorseEvenWhenStopped(t *testing.T) {
	s, l := measuredShop(rand.New(rand.NewPCG(3, 19)), 9, 2)
	first, err := solver.Place(t.Context(), s, l, floor.New(s, l, floor.Metres), solver.PlaceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	locked := first.Plan.WithFixed(first.Plan.Members(0), true)
	for ending, ctx := range map[solver.Ending]context.Context{solver.Finished: t.Context(), solver.Cancelled: stopped} {
		again, err := solver.Place(ctx, s, l, locked, solver.PlaceOptions{Seed: 2})
		if err != nil || again.Travel > first.Travel || again.Ending != ending {
			t.Fatalf("%+v, %v", again, err)
		}
		expectValid(t, s, l, locked, again)
	}
}

func TestWhatCannotBePlacedIsRefusedWithTheNumbers(t *testing.T) {
	s := shopgen.FromRoutes("1 2 3 4")
	l := floor.WithoutCells(s, layout.Layout{})
	for want, change := range map[string]func(p *floor.Plan){
		"48 m², and the hall of 6 × 4 m has 24 m²": func(p *floor.Plan) { p.Hall = floor.Hall{Width: 6, Depth: 4} },
		"No plan was found that fits":              func(p *floor.Plan) { p.Hall = floor.Hall{Width: 13.9, Depth: 2.9} },
		"M1 takes 3 × 2 m, and does not fit":       func(p *floor.Plan) { p.Hall = floor.Hall{Width: 60, Depth: 1} },
		"M1 and M2 overlap":                        func(p *floor.Plan) { *p = p.WithFixed([]int{0, 1}, true) },
		"lengths of 0 or more":                     func(p *floor.Plan) { p.Gap = math.NaN() },
		"belongs to other cells":                   func(p *floor.Plan) { p.Machines[0].Cell = 3 },
	} {
		p := floor.New(s, l, floor.Metres)
		change(&p)
		_, err := solver.Place(t.Context(), s, l, p, solver.PlaceOptions{})
		if err == nil || errors.Is(err, solver.ErrNotPlaced) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkPlace puts the largest shop on a floor.
func BenchmarkPlace(b *testing.B) {
	s, l := measuredShop(rand.New(rand.NewPCG(1, 20)), 300, 29)
	for b.Loop() {
		result, err := solver.Place(b.Context(), s, l, floor.New(s, l, floor.Metres), solver.PlaceOptions{})
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(result.Travel, "m")
	}
}
