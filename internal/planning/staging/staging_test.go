package staging

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// seeded has a shop's machines in any order today, and in a row for each cell in the plan.
// Its seed decides on the room to spare, costs, a new machine, a deferred cell and a wall.
func seeded(seed uint64, machines, parts int) floorplan.Summary {
	random := rand.New(rand.NewPCG(seed, 7))
	s, l := shopgen.Planted(shopgen.Recipe{
		Machines: machines, Parts: parts, Plans: parts + 3, Cells: machines / 5, Strays: 1, Replicates: 2, Seed: seed,
	})
	for at := range s.Machines {
		machine := &s.Machines[at]
		machine.Width, machine.Depth = float64(2+random.IntN(3)), float64(2+random.IntN(3))
		machine.MoveCost = float64(seed%2) * float64(100*(1+random.IntN(20)))
	}
	const slot, perRow = 5.0, 7
	p := floor.New(s, l, floor.Metres)
	p.Gap = float64(random.IntN(2))
	filled := make([]int, len(p.Cells)+1)
	for at := range p.Machines {
		machine := &p.Machines[at]
		row := (machine.Cell + len(filled)) % len(filled)
		machine.X, machine.Y = slot*float64(filled[row]), slot*float64(row)
		filled[row]++
	}
	p.Hall = floor.Hall{Width: slot*perRow + float64(10*random.IntN(2)), Depth: slot * float64(len(filled))}
	p.Hall.Doors = []floor.Door{{In: true, Out: true}, {Point: floor.Point{X: p.Hall.Width, Y: p.Hall.Depth}, Out: true}}
	if seed%3 == 0 {
		p.Hall.Blocks = []floor.Block{{Rect: floor.Rect{X: 5, Y: 9.6, Width: 20, Depth: 0.3}, Solid: true}}
	}
	p.Cells[0].Deferred = seed%4 == 0
	offset := random.Float64() / 2 * float64(random.IntN(2))
	for at, other := range random.Perm(len(p.Machines)) {
		machine, there := &s.Machines[p.Machines[at].Type], p.Machines[other]
		if seed%5 > 0 || len(machine.Places) == 0 {
			machine.Places = append(machine.Places, shop.Place{X: there.X + 2*offset, Y: there.Y, Turned: random.IntN(4) == 0})
		}
	}
	return floorplan.Summarise(s, l, p)
}

// replay is the hall while an order is carried out.
type replay struct {
	*testing.T
	Order
	standing []floor.Rect
	done     []Move
}

func newReplay(t *testing.T, o Order) *replay {
	today, p := o.Summary.Today, o.Summary.Plan
	r := &replay{T: t, Order: o, standing: make([]floor.Rect, len(p.Machines))}
	for machine, origin := range today.Origins(p) {
		if origin >= 0 && today.Stays(origin, p.Machines[machine]) {
			r.standing[machine] = p.Machines[machine].Rect
		} else if origin >= 0 {
			r.standing[machine] = today.Machines[origin].Rect
		}
	}
	return r
}

func (r *replay) move(m Move) {
	hall := r.Summary.Plan.Hall
	if m.Number != len(r.done)+1 || m.From != r.standing[m.Machine] {
		r.Fatalf("%+v follows %d moves, with its machine at %v", m, len(r.done), r.standing[m.Machine])
	}
	r.standing[m.Machine] = floor.Rect{}
	onBlock := slices.ContainsFunc(hall.Blocks, func(block floor.Block) bool { return block.Overlaps(m.To) })
	if slices.ContainsFunc(r.standing, m.To.Overlaps) || onBlock || !hall.Floor().Holds(m.To) {
		r.Fatalf("%+v sets its machine down where there is no room", m)
	}
	for _, earlier := range r.done {
		cleared := m.Kind != Park && earlier.Kind != Unpark && earlier.Machine != m.Machine && earlier.From.Overlaps(m.To)
		if slices.Contains(m.After, earlier.Number) != cleared || cleared && !slices.Contains(earlier.MakesWayFor, m.Machine) {
			r.Errorf("%+v and %+v disagree on who makes way", earlier, m)
		}
	}
	r.standing[m.Machine], r.done = m.To, append(r.done, m)
}

// endStage checks that nothing is left parked, that the stage's cells stand by themselves, and the travel.
func (r *replay) endStage(stage Stage) {
	p := r.Summary.Plan.Clone()
	for _, m := range stage.Moves {
		if r.standing[m.Machine] != p.Machines[m.Machine].Rect {
			r.Errorf("stage %d leaves %+v unfinished", stage.Number, m)
		}
	}
	for _, cell := range stage.Cells {
		if inside := lists.Where(r.standing, p.Areas()[cell].Overlaps); !slices.Equal(inside, p.Members(cell)) {
			r.Errorf("after stage %d, cell %d holds %v", stage.Number, cell, inside)
		}
	}
	for machine, origin := range r.Summary.Today.Origins(p) {
		p.Machines[machine].Rect = r.standing[machine]
		// A shift that is too small to be a move counts with the last stage.
		if origin >= 0 && !slices.Contains(r.Summary.ToMove, machine) && len(r.done) < len(r.Moves()) {
			p.Machines[machine].Rect = r.Summary.Today.Machines[origin].Rect
		}
	}
	if travel := r.Summary.Routes.Travel(p); !slices.Contains(r.standing, floor.Rect{}) && math.Abs(travel-stage.Travel) > 1e-9*travel {
		r.Errorf("stage %d claims a travel of %v, but leaves %v", stage.Number, stage.Travel, travel)
	}
}

func TestTheOrderCanBeCarriedOut(t *testing.T) {
	kinds := map[Kind]int{}
	for seed := range uint64(300) {
		summary := seeded(seed, 10+int(seed%26), 40)
		o := Of(summary)
		if len(o.Stages) == 0 {
			t.Fatalf("seed %d: %s %v", seed, o.Text(), summary.Faults)
		}
		r, parkingCost := newReplay(t, o), 0.0
		for _, stage := range o.Stages {
			for _, m := range stage.Moves {
				r.move(m)
				kinds[m.Kind]++
				if m.Kind == Park {
					parkingCost += m.Cost
				}
			}
			r.endStage(stage)
		}
		gain := lists.Sum(o.Stages, func(s Stage) float64 { return s.Gain })
		switch {
		case !slices.Equal(r.standing, lists.Map(summary.Plan.Machines, func(m floor.Machine) floor.Rect { return m.Rect })):
			t.Errorf("seed %d does not end at the plan", seed)
		case o.Stages[len(o.Stages)-1].Travel != summary.Travel || math.Abs(summary.TravelToday-gain-summary.Travel) > 1e-6:
			t.Errorf("seed %d gains %v from %v, but the plan has %v", seed, gain, summary.TravelToday, summary.Travel)
		case o.Count(Direct)+o.Count(Unpark) != len(summary.ToMove) || o.Cost() != summary.Today.Cost(summary.Plan)+parkingCost:
			t.Errorf("seed %d: %s", seed, o.Text())
		case !reflect.DeepEqual(o.Stages, Of(summary).Stages):
			t.Errorf("seed %d gives another order the second time", seed)
		}
	}
	if len(kinds) != 4 {
		t.Errorf("the shops had only these moves: %v", kinds)
	}
}

// lettered calls the machines 1, 2 and so on A, B and so on.
func lettered(routes ...string) *shop.Shop {
	s := shopgen.FromRoutes(routes...)
	for at := range s.Machines {
		s.Machines[at].Name = string(rune('A' + at))
	}
	return s
}

// inRow has machines of 2 × 2 m along a hall, at the x that their names have today and in the plan.
func inRow(s *shop.Shop, l layout.Layout, width float64, xs map[string][2]float64) Order {
	for at := range s.Machines {
		machine := &s.Machines[at]
		machine.Width, machine.Depth, machine.Places = 2, 2, []shop.Place{{X: xs[machine.Name][0]}}
	}
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: width, Depth: 2}
	for at := range p.Machines {
		p.Machines[at].X = xs[p.Machines[at].Name][1]
	}
	return Of(floorplan.Summarise(s, l, p))
}

func told(o Order) string {
	return strings.Join(lists.Map(o.Moves(), func(m Move) string {
		return strings.TrimSpace(o.Summary.Plan.Machines[m.Machine].Name + " to " + o.Place(m.To) + ". " + o.Remark(m))
	}), " | ")
}

func TestTheCheaperOfARingIsParked(t *testing.T) {
	for width, parking := range map[float64]string{20: "11 m, 0 m", 11: "9 m, 0 m", 8: "Outside"} {
		s := lettered("1 2 3")
		s.Machines[0].MoveCost, s.Machines[1].MoveCost, s.Machines[2].MoveCost = 900, 50, 1
		o := inRow(s, floor.WithoutCells(s, layout.Layout{}), width, map[string][2]float64{"A": {3, 0}, "B": {0, 3}, "C": {6, 6}})
		want := "B to " + parking + ". Park it until its new place is free. It makes way for A. | " +
			"A to 0 m, 0 m. It makes way for B. | B to 3 m, 0 m. It was parked."
		if told(o) != want || o.Cost() != 1000 || !strings.Contains(o.Text(), "1 extra move") {
			t.Errorf("in %v m: %s\n%s", width, told(o), o.Text())
		}
	}
}

func TestAChainNeedsNoParking(t *testing.T) {
	s := lettered("1 2 3")
	o := inRow(s, floor.WithoutCells(s, layout.Layout{}), 11, map[string][2]float64{"A": {0, 3}, "B": {3, 6}, "C": {6, 9}})
	if want := "C to 9 m, 0 m. It makes way for B. | B to 6 m, 0 m. It makes way for A. | A to 3 m, 0 m."; told(o) != want {
		t.Error(told(o))
	}
}

func TestCellsAreBuiltByGainForCost(t *testing.T) {
	s := lettered("1 2", "3 4", "5 6", "4 7")
	l := layout.Layout{
		Cells:     []layout.Cell{{Name: "AB", Machines: []int{0, 1}}, {Name: "CD", Machines: []int{2, 3}}, {Name: "EF", Machines: []int{4, 5}}},
		Parts:     []layout.Placement{{Cell: 0}, {Cell: 1}, {Cell: 2}, {Cell: 1}},
		Remainder: true,
	}
	xs := map[string][2]float64{"A": {0, 0}, "B": {13, 3}, "C": {20, 20}, "D": {50, 23}, "G": {53, 26}, "E": {60, 60}, "F": {63, 66}}
	stages := func() []string {
		o := inRow(s, l, 70, xs)
		return lists.Map(o.Stages, func(stage Stage) string { return o.Title(stage) + ": " + o.Summary.Distance(stage.Gain) })
	}
	// The lone G goes with the cell that it serves.
	if got := stages(); !slices.Equal(got, []string{"Build CD: 27 m", "Build AB: 10 m", "Build EF: -3 m"}) {
		t.Errorf("by moves: %q", got)
	}
	for at := range s.Machines {
		s.Machines[at].MoveCost = 100
	}
	s.Machines[3].MoveCost = 5000
	if got := stages(); !slices.Equal(got, []string{"Build AB: 10 m", "Build CD: 27 m", "Build EF: -3 m"}) {
		t.Errorf("by cost: %q", got)
	}
}

func TestAStrangerLeavesACellsArea(t *testing.T) {
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "AB", Machines: []int{0, 1}}}, Parts: []layout.Placement{{}, {Cell: layout.NoCell}}, Remainder: true,
	}
	o := inRow(lettered("1 2", "3"), l, 20, map[string][2]float64{"A": {0, 0}, "B": {8, 8}, "C": {4, 15}})
	if len(o.Stages) != 1 || o.Title(o.Stages[0]) != "Build AB" || told(o) != "C to 15 m, 0 m. It clears the area of AB." {
		t.Errorf("%+v: %s", o.Stages, told(o))
	}
}

func TestThereIsNoOrderWithoutMovesOrWithFaults(t *testing.T) {
	for want, xs := range map[string]map[string][2]float64{
		"No machine must move.":                                 {"A": {0, 0}, "B": {4, 4.1}},
		"There is no order of moves while the plan has faults.": {"A": {0, 3}, "B": {4, 4}},
	} {
		s := lettered("1 2")
		if o := inRow(s, floor.WithoutCells(s, layout.Layout{}), 10, xs); len(o.Stages) > 0 || o.Text() != want {
			t.Errorf("%d stages: %s", len(o.Stages), o.Text())
		}
	}
}

func BenchmarkHundredMachines(b *testing.B) {
	summary := seeded(3, 100, 2000)
	for b.Loop() {
		if len(Of(summary).Stages) == 0 {
			b.Fatal("no order")
		}
	}
}
