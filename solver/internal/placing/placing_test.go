package placing_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// families has cells of four machines, and rare parts that stray between them by way of three lone machines.
func families(random *rand.Rand, count int) (*shop.Shop, layout.Layout) {
	const size, lone = 4, 3
	var routes []string
	var demands []int
	l := layout.Layout{Remainder: true}
	add := func(cell, demand int, machines ...int) {
		routes = append(routes, strings.Trim(fmt.Sprint(lists.Map(machines, func(m int) int { return m + 1 })), "[]"))
		demands, l.Parts = append(demands, demand), append(l.Parts, layout.Placement{Cell: cell})
	}
	for cell := range count {
		inCell := func(at int) int { return size*cell + at }
		l.Cells = append(l.Cells, layout.Cell{Name: layout.CellName(cell), Machines: lists.Map(lists.Indices(size), inCell)})
		add(cell, 60+random.IntN(40), l.Cells[cell].Machines...)
		for range 3 {
			add(cell, 20+random.IntN(41), lists.Map(random.Perm(size)[:3], inCell)...)
		}
	}
	for machine := range lone {
		first := random.IntN(size * count)
		add(first/size, 2, first, size*count+machine, random.IntN(size*count))
	}
	s := shopgen.FromRoutes(routes...)
	for at, demand := range demands {
		s.Parts[at].Demand, s.Parts[at].HasDemand = float64(demand), true
	}
	for at := range s.Machines {
		s.Machines[at].Width, s.Machines[at].Depth = 2, 2
	}
	return s, l
}

func wall(x, y, width, depth float64) floor.Block {
	return floor.Block{Rect: floor.Rect{X: x, Y: y, Width: width, Depth: depth}, Solid: true}
}

func measure(random *rand.Rand, s *shop.Shop) {
	for at := range s.Machines {
		s.Machines[at].Width, s.Machines[at].Depth = []float64{1.5, 2, 3, 5}[random.IntN(4)], []float64{1, 2, 2.5, 3}[random.IntN(4)]
	}
}

// hallInUse has an office, a line of columns and two doors. Its area is so many times that of the machines with their gaps.
func hallInUse(random *rand.Rand, cells int, room float64) (floor.Plan, *floor.Routes) {
	s, l := families(random, cells)
	measure(random, s)
	p := floor.New(s, l, floor.Metres)
	area := lists.Sum(p.Machines, func(m floor.Machine) float64 { return (m.Width + p.Gap) * (m.Depth + p.Gap) })
	depth := float64(18 + random.IntN(9))
	width := math.Round(room * area / depth)
	p.Aisle, p.Hall = 2.5, floor.Hall{Width: width, Depth: depth, Blocks: []floor.Block{wall(0, depth-5, 7, 5)}}
	for x := 12.0; x < width-6; x += 12 {
		p.Hall.Blocks = append(p.Hall.Blocks, wall(x, math.Floor(depth/2), 0.5, 0.5))
	}
	p.Hall.Doors = []floor.Door{
		{Point: floor.Point{Y: float64(3 + random.IntN(7))}, In: true},
		{Point: floor.Point{X: width, Y: float64(3 + random.IntN(int(depth)-5))}, Out: true},
	}
	return p, floor.NewRoutes(s, l, p)
}

func search(t testing.TB, p floor.Plan, routes *floor.Routes, options placing.Options) *placing.Answer {
	t.Helper()
	answer := placing.Search(t.Context(), p, routes, options)
	if answer == nil {
		t.Fatalf("no plan in %+v", p.Hall)
	}
	if faults := answer.Faults(); faults != nil {
		t.Fatal(faults)
	}
	return answer
}

func TestAislesReachEverythingInHallsInUse(t *testing.T) {
	for seed := range uint64(8) {
		p, routes := hallInUse(rand.New(rand.NewPCG(seed, 5)), 3+int(seed%4), 2.8)
		answer := search(t, p, routes, placing.Options{Seed: seed, Quick: true})
		if missed := answer.Unreachable(); missed != nil || answer.Cramped {
			t.Errorf("seed %d: no aisle leads to %+v", seed, missed)
		}
		for _, door := range p.Hall.Doors {
			if apron := (floor.Rect{X: door.X, Y: door.Y}).Grown(p.Aisle); slices.ContainsFunc(answer.Areas(), apron.Overlaps) {
				t.Errorf("seed %d: a cell crowds the door at %v", seed, door.Point)
			}
		}
	}
}

func TestADoorThatIsWalledInCostsNoOtherAisle(t *testing.T) {
	p, routes := hallInUse(rand.New(rand.NewPCG(1, 7)), 3, 4)
	p.Hall.Doors[0].Y = 2
	p.Hall.Blocks = append(p.Hall.Blocks, wall(4, 0, 0.3, 4), wall(0, 4, 3, 0.3)) // wide enough only for a person
	answer := search(t, p, routes, placing.Options{Seed: 1, Quick: true, InStyle: true})
	if missed := answer.Unreachable(); len(missed) != 1 || missed[0].Kind != floor.DoorTarget || answer.Cramped {
		t.Errorf("out of reach: %+v, cramped: %v", missed, answer.Cramped)
	}
}

// The fixed machine is nearer to the far side of the wall than to any free place on its own.
func TestTravelGoesAroundWalls(t *testing.T) {
	s := shopgen.FromRoutes("1 2")
	l := floor.WithoutCells(s, layout.Layout{})
	p := floor.New(s, l, floor.Metres)
	p.Aisle, p.Gap = 0, 0
	p.Hall = floor.Hall{Width: 30, Depth: 20, Blocks: []floor.Block{wall(15, 0, 0.5, 18), {Rect: floor.Rect{X: 9, Width: 3, Depth: 20}}}}
	p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: floor.Rect{X: 12, Y: 2, Width: 3, Depth: 18}})
	p.Machines[0].X, p.Machines[0].Fixed = 12, true
	if answer := search(t, p, floor.NewRoutes(s, l, p), placing.Options{Seed: 1}); answer.Machines[1].Right() != 9 {
		t.Errorf("%+v", answer.Machines)
	}
}

func TestNoMachineIsPutInAClosedRoom(t *testing.T) {
	s, l := families(rand.New(rand.NewPCG(1, 8)), 2)
	p := floor.New(s, l, floor.Metres)
	p.Aisle, p.Hall = 0, floor.Hall{Width: 30, Depth: 12, Blocks: []floor.Block{wall(20, 0, 0.3, 12)}}
	for _, doors := range [][]floor.Door{nil, {{Point: floor.Point{X: 25}, In: true}}} {
		p.Hall.Doors = doors
		for _, machine := range search(t, p, floor.NewRoutes(s, l, p), placing.Options{Seed: 1}).Machines {
			if isBehindWall := machine.X > 20; isBehindWall != (doors != nil) {
				t.Errorf("with doors %v: %+v", doors, machine)
			}
		}
	}
}

func TestPartsTakeTheNearestOfSeveralDoors(t *testing.T) {
	s := shopgen.FromRoutes("1 2")
	l := floor.WithoutCells(s, layout.Layout{})
	p := floor.New(s, l, floor.Metres)
	p.Aisle, p.Hall = 0, floor.Hall{Width: 60, Depth: 4}
	for _, x := range []float64{0, 60} {
		p.Hall.Doors = append(p.Hall.Doors, floor.Door{Point: floor.Point{X: x, Y: 1.5}, In: true})
	}
	routes := floor.NewRoutes(s, l, p)
	// Both stand with their long sides to one door: 2 m are kept free, it is 1 m to the first centre, and 3 m to the next.
	if travel := routes.Travel(search(t, p, routes, placing.Options{Seed: 1}).Plan); travel != 6 {
		t.Errorf("travel %v", travel)
	}
}

func TestADoorIsCrowdedOnlyInAHallThatIsFull(t *testing.T) {
	s := shopgen.FromRoutes("1 2")
	l := floor.WithoutCells(s, layout.Layout{})
	p := floor.New(s, l, floor.Metres)
	for width, x := range map[float64]float64{7: 0, 9: 2} {
		p.Aisle, p.Hall = 0, floor.Hall{Width: width, Depth: 2, Doors: []floor.Door{{Point: floor.Point{Y: 1}, In: true}}}
		if answer := search(t, p, floor.NewRoutes(s, l, p), placing.Options{Seed: 1}); answer.Machines[0].X != x {
			t.Errorf("%+v", answer.Plan)
		}
	}
}

func TestAPlanIsCentredOnlyWhereThatClosesNoAisle(t *testing.T) {
	p := floor.Plan{Hall: floor.Hall{Width: 30, Depth: 10}, Aisle: 3}
	for _, x := range []float64{0, 5, 10} { // only the way below them leads to all three
		p.Machines = append(p.Machines, floor.Machine{Cell: layout.NoCell, Rect: floor.Rect{X: x, Width: 5, Depth: 7}})
	}
	if first := placing.Settled(p, false).Machines[0]; first.X != 7 || first.Y != 0 {
		t.Errorf("%+v", first)
	}
}

func TestPlantedFloorsAreNearlyMatched(t *testing.T) {
	for variant := range 8 {
		recipe := shopgen.FloorRecipe{Across: 2, Down: 2, Length: 3, Mixed: variant&1 > 0, Aisles: variant&2 > 0, Walls: variant&4 > 0, Seed: 1}
		s, l, planted := shopgen.PlantedFloor(recipe)
		routes := floor.NewRoutes(s, l, planted)
		bound := lists.Sum(routes.EvenFlows(), func(flow floor.Flow) float64 {
			from, to := planted.Machines[flow.From], planted.Machines[flow.To]
			return flow.Trips * (planted.Gap + (min(from.Width, from.Depth)+min(to.Width, to.Depth))/2)
		})
		if travel := routes.Travel(planted); math.Abs(travel/bound-1) > 1e-6 || planted.Faults() != nil || planted.Unreachable() != nil {
			t.Fatalf("%+v: the planted plan has %v of %v, and %v", recipe, travel, bound, planted.Faults())
		}
		start := floor.New(s, l, floor.Metres)
		start.Hall, start.Aisle = planted.Hall, planted.Aisle
		answer := search(t, start, routes, placing.Options{Seed: 1})
		if above := routes.Travel(answer.Plan)/bound - 1; above < -1e-9 || above > 0.05 || answer.Unreachable() != nil {
			t.Errorf("%+v: %.1f%% above the least, and out of reach: %v", recipe, 100*above, answer.Unreachable())
		}
	}
}

// BenchmarkSearch places 100 machines in cells, among 20 walls and columns.
func BenchmarkSearch(b *testing.B) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 100, Parts: 200, Plans: 200, Cells: 13, Strays: 0.7, Seed: 1})
	l.Remainder = true
	l = l.Reordered(lists.Indices(12))
	measure(rand.New(rand.NewPCG(1, 1)), s)
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 84, Depth: 48, Blocks: []floor.Block{
		wall(42, 0, 0.3, 20), wall(42, 26, 0.3, 22), wall(0, 40, 12, 8), wall(72, 0, 12, 6), wall(60, 30, 24, 0.3),
	}}
	for at := range 15 {
		p.Hall.Blocks = append(p.Hall.Blocks, wall(float64(10+15*(at%5)), float64(12+12*(at/5)), 0.5, 0.5))
	}
	p.Hall.Doors = []floor.Door{{Point: floor.Point{Y: 20}, In: true}, {Point: floor.Point{X: 84, Y: 20}, Out: true}}
	routes := floor.NewRoutes(s, l, p)
	for _, name := range []string{"full", "quick"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				answer := search(b, p, routes, placing.Options{Seed: 1, Quick: name == "quick"})
				b.ReportMetric(routes.Travel(answer.Plan), "m")
				b.ReportMetric(float64(len(answer.Unreachable())), "unreachable")
			}
		})
	}
}
