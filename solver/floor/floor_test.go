package floor_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// row has unit squares at x = 0, 2, 4, 6 and 8: M1 and M2 in cell A, M3 and a second M2 in B, and the service M4.
func row() (*shop.Shop, layout.Layout, floor.Plan) {
	s := shopgen.FromRoutes("1 2 4", "3 2 2 4")
	for index := range s.Machines {
		s.Machines[index].Width, s.Machines[index].Depth = 1, 1
	}
	s.Machines[1].Copies, s.Machines[3].Shared = 2, true
	s.Parts[0].Demand, s.Parts[0].HasDemand, s.Parts[0].Load = 100, true, 10
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 1}}},
		Parts: []layout.Placement{{}, {Cell: 1}},
	}
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 9, Depth: 3}
	for index := range p.Machines {
		p.Machines[index].X = 2 * float64(index)
	}
	return s, l, p
}

func TestTravelFollowsTheCopiesOfTheEvaluator(t *testing.T) {
	s, l, p := row()
	routes := floor.NewRoutes(s, l, p)
	if got := routes.Travel(p); got != 10*8+4 || !slices.Equal(routes.Path(p, 1), []int{2, 3, 4}) {
		t.Errorf("travel %v, path %v", got, routes.Path(p, 1))
	}
	want := []floor.Flow{{From: 0, To: 1, Trips: 10}, {From: 1, To: 4, Trips: 10}, {From: 2, To: 3, Trips: 1}, {From: 3, To: 4, Trips: 1}}
	if got := routes.Flows(p, nil); !slices.Equal(got, want) || !slices.Equal(routes.EvenFlows(), want) {
		t.Errorf("%v", got)
	}
	if got := routes.Travel(p.Shifted([]int{4}, floor.Point{Y: 2})); got != 10*10+6 || p.Machines[4].Y != 0 {
		t.Errorf("after a drag: %v", got)
	}
}

func TestATripIsALoadOrElseAnOrderOrALot(t *testing.T) {
	orders := []shop.Order{{Count: 3, Pieces: 30, Steps: []int{0, 1}}, {Count: 1, Pieces: 10, Steps: []int{0, 2}}}
	for _, c := range []struct {
		load, lot float64
		orders    []shop.Order
		want      []floor.Flow
	}{
		{0, 25, nil, []floor.Flow{{From: 0, To: 1, Trips: 4}, {From: 1, To: 4, Trips: 4}}},
		{0, 0, orders, []floor.Flow{{From: 0, To: 1, Trips: 3}, {From: 0, To: 4, Trips: 1}}},
		{5, 0, orders, []floor.Flow{{From: 0, To: 1, Trips: 18}, {From: 0, To: 4, Trips: 2}}},
	} {
		s, l, p := row()
		s.Parts[0].Load, s.Parts[0].Lot, s.Parts[0].Plans[0].Orders = c.load, c.lot, c.orders
		routes, isFirst := floor.NewRoutes(s, l, p), func(part int) bool { return part == 0 }
		if got := routes.Flows(p, isFirst); !slices.Equal(got, c.want) {
			t.Errorf("load %v and lot %v: %v", c.load, c.lot, got)
		}
		if byPart := routes.TravelByPart(p); byPart[0]+byPart[1] != routes.Travel(p) {
			t.Errorf("the parts travel %v, but together %v", byPart, routes.Travel(p))
		}
		today := floor.NewToday(floor.Today{Plan: p}.Stored(s), p)
		if got := today.Routes.Flows(today.Plan, isFirst); got[0] != c.want[0] {
			t.Errorf("today, load %v and lot %v: %v", c.load, c.lot, got)
		}
	}
}

func TestCopiesShareTheTripsAndAPartTakesTheNearestDoor(t *testing.T) {
	s, l, p := row()
	free := floor.WithoutCells(s, l)
	p, _ = floor.Carry(s, free, p)
	p.Hall.Doors = []floor.Door{{Point: floor.Point{X: 0, Y: 0.5}, In: true}, {Point: floor.Point{X: 9, Y: 0.5}, In: true, Out: true}}
	p = p.Shifted([]int{1}, floor.Point{Y: 2})
	routes := floor.NewRoutes(s, free, p)
	if got := routes.Travel(p); got != 10*(9+13)/2+(9+17)/2 || !slices.Equal(routes.Path(p, 0), []int{5, 0, 1, 4, 6}) {
		t.Errorf("travel %v, path %v", got, routes.Path(p, 0))
	}
}

func TestFaults(t *testing.T) {
	_, _, p := row()
	blocked := p
	blocked.Hall.Blocks = []floor.Block{
		{Name: "Office", Rect: floor.Rect{X: 8.5, Width: 1, Depth: 1}}, {Rect: floor.Rect{X: 1, Width: 1, Depth: 1}},
	}
	intruding := p.Shifted([]int{1}, floor.Point{Y: 2}).Shifted([]int{4}, floor.Point{X: -6})
	for want, plan := range map[string]floor.Plan{
		"":                                   p,
		"M4 is outside the hall.":            p.Shifted([]int{4}, floor.Point{X: 0.1}),
		"M4 stands on Office.":               blocked,
		"M1 and M2 overlap.":                 p.Shifted([]int{0}, floor.Point{X: 1.5}),
		"M1 and M2 are less than 1 m apart.": p.Shifted([]int{0}, floor.Point{X: 0.5, Y: 1.5}),
		"The areas of A and B overlap.":      p.Shifted([]int{1}, floor.Point{X: 2, Y: 2}),
		"M4 stands in the area of A, but does not belong to it.": intruding,
	} {
		var messages []string
		for _, fault := range plan.Faults() {
			messages = append(messages, fault.Message)
		}
		if got := strings.Join(messages, " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestACellTurnsAsOneBody(t *testing.T) {
	_, _, p := row()
	cell := p.Members(0)
	turned := p.Turned(cell)
	if got := turned.Areas()[0]; got != (floor.Rect{X: 1, Y: -1, Width: 1, Depth: 3}) || turned.Machines[0].Y != -1 {
		t.Errorf("%+v", got)
	}
	if again := turned.Turned(cell).Turned(cell).Turned(cell); !reflect.DeepEqual(again, p) {
		t.Errorf("%+v", again)
	}
}

func TestCarryKeepsWhatStillHolds(t *testing.T) {
	s, l, p := row()
	p.Cells[1].Shape, p.Machines[3].Fixed = floor.U, true
	if same, notes := floor.Carry(s, l, p); !reflect.DeepEqual(same, p) || notes != nil {
		t.Errorf("%+v, %q", same, notes)
	}
	swapped, _ := floor.Carry(s, l.Reordered([]int{1, 0}), p)
	if m := swapped.Machines[1]; m.X != 6 || !m.Fixed || swapped.Cells[0].Shape != floor.U {
		t.Errorf("%+v", swapped)
	}
	s.Machines[0].Copies = 2
	l.Cells[0].Machines, l.Cells[1].Machines = []int{0, 1, 2}, []int{1}
	changed, notes := floor.Carry(floor.WithFootprint(s, p.Machines[4], 0.5, 2), l, p.Shifted([]int{2}, floor.Point{X: 3, Y: 2}))
	want := []string{"M1 has no place yet.", "A and B no longer have an area to themselves. Place the machines again."}
	if !slices.Equal(notes, want) || changed.Machines[4].Y < 3 || changed.Machines[5].Rect != (floor.Rect{X: 8, Width: 0.5, Depth: 2}) {
		t.Errorf("%+v, %q", changed, notes)
	}
}

func TestTodayFollowsTheMachinesThatTheRoutingNames(t *testing.T) {
	single := shopgen.FromRoutes("1 3", "2 3")
	for index, x := range []float64{0, 20, 4} {
		single.Machines[index].Places = []shop.Place{{X: x}}
	}
	s, err := single.WithKinds([]shop.Kind{{Name: "Lathe", Machines: []string{"M1", "M2"}}})
	if err != nil {
		t.Fatal(err)
	}
	p := floor.New(s, floor.WithoutCells(s, layout.Layout{}), floor.Metres)
	today := floor.NewToday(s, p)
	if !today.Complete || today.Travel() != 2*(4+16)/2 || len(today.ToMove(p)) != 2 || today.ToMove(today.Plan) != nil {
		t.Errorf("%+v travels %v", today, today.Travel())
	}
	today.Plan, today.Unknown = today.Turned([]int{2}), []int{0}
	again := floor.NewToday(today.Stored(s), p)
	if again.Complete || len(again.Unknown) != 1 || again.Machines[2] != today.Machines[2] || len(s.Machines[0].Members[0].Places) != 1 {
		t.Errorf("%+v", again)
	}
}

// BenchmarkDrag is the work of one frame of a drag in the largest shop.
func BenchmarkDrag(b *testing.B) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 5000, Cells: 30, Strays: 1, Seed: 1})
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 40, Depth: 90}
	for index := range p.Machines {
		p.Machines[index].X, p.Machines[index].Y = 4*float64(index%10), 3*float64(index/10)
	}
	routes := floor.NewRoutes(s, l, p)
	for b.Loop() {
		moved := p.Shifted([]int{7}, floor.Point{X: 1})
		routes.Travel(moved)
		moved.Faults()
	}
}
