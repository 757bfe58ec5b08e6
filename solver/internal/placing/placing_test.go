package placing_test

import (
	"fmt"
	"math"
	"math/rand/v2"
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
	for name, quick := range map[string]bool{"full": false, "quick": true} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				answer := search(b, p, routes, placing.Options{Seed: 1, Quick: quick})
				b.ReportMetric(routes.Travel(answer.Plan), "m")
				b.ReportMetric(float64(len(answer.Unreachable())), "unreachable")
			}
		})
	}
}
