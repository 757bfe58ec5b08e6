package floor_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// twoCells has the saws M1 and M4 at x = 0 and 40, and each is followed by two lathes of unequal capacity and demand.
// It stands in the cells of its layout, and the plan leaves it there.
func twoCells(t *testing.T, change func(*shop.Shop)) (*shop.Shop, layout.Layout, floor.Plan) {
	t.Helper()
	single := shopgen.FromRoutes("1 2", "1 3", "4 5", "4 6 5")
	for index, x := range []float64{0, 4, 12, 40, 44, 48} {
		single.Machines[index].Places, single.Machines[index].Capacity = []shop.Place{{X: x}}, []float64{9, 300, 100, 9, 100, 100}[index]
	}
	for index, demand := range []float64{10, 90, 7, 3} {
		single.Parts[index].Demand, single.Parts[index].HasDemand = demand, true
	}
	change(single)
	s, err := single.WithKinds([]shop.Kind{{Name: "Lathe", Machines: []string{"M2", "M3", "M5", "M6"}}})
	if err != nil {
		t.Fatal(err)
	}
	find := func(name string) int { machine, _ := s.FindMember(name); return machine }
	lathe := find("M2")
	l := layout.Layout{Parts: []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}}, Cells: []layout.Cell{
		{Name: "A", Machines: []int{find("M1"), lathe, lathe}, Members: []string{"M2", "M3"}},
		{Name: "B", Machines: []int{find("M4"), lathe, lathe}, Members: []string{"M5", "M6"}},
	}}
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 60, Depth: 10}
	cells := p.Cells
	p = floor.NewToday(s, p).Unmoved(p)
	p.Cells = cells
	return s, l, p
}

func isNear(a, b float64) bool { return math.Abs(a-b) < 1e-9*max(a, 1) }

func TestAShopThatStandsInItsCellsSavesNothing(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*shop.Shop)
		travel float64
	}{
		"by capacity": {func(*shop.Shop) {}, 100*(0.75*4+0.25*12) + 10*6},
		"evenly": {func(s *shop.Shop) {
			for index := range s.Machines {
				s.Machines[index].Capacity = 0
			}
		}, 100*8 + 10*6},
		"with orders": {func(s *shop.Shop) {
			s.Parts[3].Plans[0].Orders = []shop.Order{{Count: 1, Pieces: 2, Steps: []int{0, 2}}, {Count: 1, Pieces: 1, Steps: []int{1, 2}}}
		}, 100*6 + 8*6},
	} {
		s, l, p := twoCells(t, c.change)
		today := floor.NewToday(s, p)
		if travel := floor.NewRoutes(s, l, p).Travel(p); !isNear(travel, c.travel) || !isNear(today.Travel(), travel) || today.ToMove(p) != nil {
			t.Errorf("%s: %v, and today %v, want %v", name, travel, today.Travel(), c.travel)
		}
		free := floor.WithoutCells(s, l)
		p, _ = floor.Carry(s, free, p)
		if travel, today := floor.NewRoutes(s, free, p).Travel(p), floor.NewToday(s, p).Travel(); !isNear(travel, today) {
			t.Errorf("%s, without cells: %v, and today %v", name, travel, today)
		}
	}
}

func TestPartingCopiesOfOneNameSavesNothing(t *testing.T) {
	s, l, p := row()
	s = floor.Today{Plan: p}.Stored(s)
	for range 2 {
		if travel, today := floor.NewRoutes(s, l, p).Travel(p), floor.NewToday(s, p); today.Travel() != travel || today.ToMove(p) != nil {
			t.Errorf("%v, and today %v", travel, today.Travel())
		}
		slices.Reverse(s.Machines[1].Places)
	}
}

func TestUnmovedShowsWhatOtherCopiesAloneSave(t *testing.T) {
	s, l, p := twoCells(t, func(s *shop.Shop) { s.Parts[0].Plans[0].Steps = []int{0, 4} })
	moved := p.Shifted(lists.Where(p.Machines, func(m floor.Machine) bool { return m.Name == "M3" }), floor.Point{X: -4})
	routes, today := floor.NewRoutes(s, l, moved), floor.NewToday(s, moved)
	got := []float64{today.Travel(), routes.Travel(today.Unmoved(moved)), routes.Travel(moved)}
	if want := []float64{10*46 + 90*6 + 60, 100*6 + 60, 100*5 + 60}; !slices.EqualFunc(got, want, isNear) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFlowsAndPartsSumToTravel(t *testing.T) {
	s, l, p := twoCells(t, func(*shop.Shop) {})
	p.Hall.Blocks = []floor.Block{wall(9, 0, 1, 6)}
	p.Hall.Doors = []floor.Door{{Point: floor.Point{Y: 5}, In: true, Out: true}, {Point: floor.Point{X: 15, Y: 10}, In: true, Out: true}}
	ways, today := floor.NewWays(p.Hall), floor.NewToday(s, p)
	for _, routes := range []*floor.Routes{floor.NewRoutes(s, l, p), today.Routes} {
		byFlow := lists.Sum(routes.Flows(p, nil), func(flow floor.Flow) float64 {
			_, from := p.Spot(flow.From)
			_, to := p.Spot(flow.To)
			return flow.Trips * ways.Distance(from, to)
		})
		parts := routes.TravelByPart(p)
		byPart := lists.Sum(parts, func(travel float64) float64 { return travel })
		if travel := routes.Travel(p); !isNear(byFlow, travel) || !isNear(byPart, travel) || !isNear(10*routes.Way(p, 0), parts[0]) {
			t.Errorf("travel %v, by flows %v, by parts %v", travel, byFlow, parts)
		}
	}
}

func TestCostsOfMoves(t *testing.T) {
	s, _, p := twoCells(t, func(*shop.Shop) {})
	moved := p.Shifted([]int{0, 1}, floor.Point{Y: 0.3}).Shifted([]int{2}, floor.Point{Y: 0.25})
	if today := floor.NewToday(s, p); today.Cost(moved) != 2 || today.Costs.Given || today.Warnings() != nil {
		t.Errorf("with no costs: %v, %+v", today.Cost(moved), today.Costs)
	}
	for machine, cost := range map[int]float64{1: 9000, 3: 500, 4: 100} {
		s = floor.WithMoveCost(s, p.Machines[machine], cost)
	}
	today := floor.NewToday(s, p)
	if got := today.Warnings(); today.Cost(moved) != 500+9000 || len(got) != 1 || !strings.Contains(got[0], "the median of the others was taken, which is 500") {
		t.Errorf("%v, %q", today.Cost(moved), got)
	}
}

func TestACopyComesFromBesideItsCell(t *testing.T) {
	s, _, p := row()
	s = floor.Today{Plan: p}.Stored(s)
	slices.Reverse(s.Machines[1].Places)
	today := floor.NewToday(s, p)
	swapped := p.Shifted([]int{0, 1}, floor.Point{X: 4, Y: 2}).Shifted([]int{2, 3}, floor.Point{X: -4, Y: 2})
	if got := today.Machines[today.Origins(swapped)[1]].X; got != 2 {
		t.Errorf("the M2 of A comes from x = %v", got)
	}
	if got := today.ToMove(swapped.Shifted([]int{1, 3}, floor.Point{Y: -2})); !slices.Equal(got, []int{0, 2}) {
		t.Errorf("%v move, though both copies can stay", got)
	}
}
