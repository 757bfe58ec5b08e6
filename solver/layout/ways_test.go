package layout_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// withOrders has a part of cell A whose orders go 1 2 (90 pieces), 3 4 (6) and 3 (4).
func withOrders() (*shop.Shop, layout.Layout) {
	s, l := twoCells("1 2 3 4")
	s.Parts[0].Demand, s.Parts[0].HasDemand = 100, true
	s.Parts[0].Plans[0].Orders = []shop.Order{
		{Count: 1, Pieces: 6, Steps: []int{2, 3}},
		{Count: 2, Pieces: 20, Steps: []int{0, 1}},
		{Count: 1, Pieces: 4, Steps: []int{2}},
		{Count: 1, Pieces: 50, Steps: []int{0, 1}},
	}
	return s, l
}

func TestOrdersMakeOnlyTheirOwnMoves(t *testing.T) {
	s, l := withOrders()
	if ways := layout.Ways(s, 0, 0); len(ways) != 3 || ways[0].Orders != 3 || ways[0].Pieces != 90 {
		t.Errorf("ways %v", ways)
	}
	if moves := layout.Flow(s, l).Moves; moves != 0 {
		t.Errorf("%v moves, though no order goes from one cell to the other", moves)
	}
	if cell := layout.Paths(s, l)[0][2].Cell; cell != 1 {
		t.Errorf("machine 3 works in cell %d, though most of its pieces are in B", cell)
	}
	if exceptions := layout.Exceptions(s, l); len(exceptions) != 1 || exceptions[0].Pieces(s, l) != 6 {
		t.Errorf("exceptions %v", exceptions)
	}
}

func TestNoPiecesGiveSharesOfZero(t *testing.T) {
	s, l := withOrders()
	for part := range s.Parts {
		s.Parts[part].Demand, s.Parts[part].HasDemand = 0, true
	}
	merit := layout.Assess(s, l, layout.Rules{Linked: true, Scoring: layout.Scoring{Weight: layout.ByDemand}})
	if merit.FinishedInCell != 0 || layout.NeedsNoCell(s, l) != 0 || layout.Flow(s, l).Moves != 0 {
		t.Errorf("%+v, and %v needs no cell", merit, layout.NeedsNoCell(s, l))
	}
}

func randomLayout(random *rand.Rand, s *shop.Shop) layout.Layout {
	l := layout.Layout{Remainder: true, Cells: make([]layout.Cell, 2)}
	for index, machine := range s.Machines {
		for range machine.Copies {
			if cell := random.IntN(3); cell < len(l.Cells) && !machine.Shared {
				l.Cells[cell].Machines = append(l.Cells[cell].Machines, index)
			}
		}
	}
	for _, part := range s.Parts {
		l.Parts = append(l.Parts, layout.Placement{Cell: random.IntN(3) - 1, Plan: random.IntN(len(part.Plans))})
	}
	return l
}

// fewestMoves tries every copy for every step.
func fewestMoves(l layout.Layout, visited []int, here int) float64 {
	if len(visited) == 0 {
		return 0
	}
	places := lists.Where(l.Cells, func(cell layout.Cell) bool { return slices.Contains(cell.Machines, visited[0]) })
	if len(places) == 0 {
		places = []int{len(l.Cells) + visited[0]}
	}
	return slices.Min(lists.Map(places, func(there int) float64 {
		if here >= 0 && there != here {
			return 1 + fewestMoves(l, visited[1:], there)
		}
		return fewestMoves(l, visited[1:], there)
	}))
}

// recount has pieces, counted on the orders as they are stored.
type recount struct {
	all, flowing, finished, moves float64
	visiting                      map[[2]int]float64
}

func recountOrders(s *shop.Shop, l layout.Layout) recount {
	r := recount{visiting: map[[2]int]float64{}}
	for part, at := range l.Parts {
		plan := s.Parts[part].Plans[at.Plan]
		for _, order := range plan.Orders {
			visited := lists.Map(order.Steps, func(step int) int { return plan.Steps[step] })
			visited = lists.Filter(visited, func(machine int) bool { return !s.Machines[machine].Shared })
			pieces, types := float64(order.Count)*order.Pieces, lists.Distinct(visited)
			r.all += pieces
			r.moves += pieces * fewestMoves(l, visited, -1)
			for _, machine := range types {
				r.visiting[[2]int{part, machine}] += pieces
			}
			if len(types) < 2 {
				continue
			}
			r.flowing += pieces
			if at.Cell != layout.NoCell && lists.Overlap(types, l.Cells[at.Cell].Machines) == len(types) {
				r.finished += pieces
			}
		}
	}
	return r
}

func TestFiguresEqualARecountOfTheOrders(t *testing.T) {
	rules := layout.Rules{Remainder: true, Linked: true, Scoring: layout.Scoring{Weight: layout.ByDemand}}
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := shopgen.Small(random, 5, 8)
		s.Machines[0].Shared = seed%3 == 0
		// A part's weight is the same on all its plans, so only with one is it exactly the pieces that need a cell.
		onePlan := seed%2 == 0
		for part := 0; onePlan && part < len(s.Parts); part++ {
			s.Parts[part].Plans = s.Parts[part].Plans[:1]
		}
		shopgen.AddOrders(random, s)
		l := randomLayout(random, s)
		want := recountOrders(s, l)
		expect := func(figure string, got, want float64) {
			if math.IsNaN(got) || math.Abs(got-want) > 1e-9 {
				t.Errorf("seed %d: %s is %v, and a recount gives %v", seed, figure, got, want)
			}
		}
		expect("moves", layout.Flow(s, l).Moves, want.moves)
		expect("needs no cell", layout.NeedsNoCell(s, l), 1-want.flowing/want.all)
		if onePlan {
			expect("finished", layout.Assess(s, l, rules).FinishedInCell, want.finished/max(want.flowing, 1))
		}
		for _, e := range layout.Exceptions(s, l) {
			expect("an exception's pieces", e.Pieces(s, l), want.visiting[[2]int{e.Part, e.Machine}])
		}
	}
}

func TestACellGetsTheRealMachineThatMostPiecesWentTo(t *testing.T) {
	s := shopgen.FromRoutes("1 2 3")
	s.Parts[0].Plans[0].Orders = []shop.Order{{Count: 1, Pieces: 1, Steps: []int{0, 2}}, {Count: 1, Pieces: 9, Steps: []int{1, 2}}}
	s, err := s.WithKinds([]shop.Kind{{Name: "Lathe", Machines: []string{"M1", "M2"}}})
	if err != nil {
		t.Fatal(err)
	}
	l := layout.Layout{Cells: []layout.Cell{{Machines: []int{0, 1}}}, Parts: []layout.Placement{{}}}
	if got := layout.Stations(s, l)[0].Name; got != "M2" {
		t.Errorf("the cell gets %s", got)
	}
}

func TestWithoutLinkedAnOrderOnOneMachineIsFinishedToo(t *testing.T) {
	s, l := withOrders()
	tallies := layout.Weigh(s, l, layout.Evaluate(s, l), layout.Scoring{Weight: layout.ByDemand})
	if own := tallies.Cells[0]; own.Finished != 94 || own.Weight != 100 {
		t.Errorf("%+v", own)
	}
}
