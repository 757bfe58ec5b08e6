package solver_test

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func mustPlace(t testing.TB, s *shop.Shop, l layout.Layout, start floor.Plan, options solver.PlaceOptions) *solver.PlaceResult {
	t.Helper()
	result, err := solver.Place(t.Context(), s, l, start, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// standingAs returns the shop with a plan's places as today's.
func standingAs(s *shop.Shop, p floor.Plan) *shop.Shop {
	return floor.Today{Plan: p}.Stored(s)
}

// scatter gives the machines random places in rows of a grid, off the blocked areas and the fixed machines.
func scatter(random *rand.Rand, s *shop.Shop, p floor.Plan, pitch floor.Point) *shop.Shop {
	var places []floor.Rect
	for y := 0.0; y+pitch.Y <= p.Hall.Depth+p.Gap; y += pitch.Y {
		for x := 0.0; x+pitch.X <= p.Hall.Width+p.Gap; x += pitch.X {
			place := floor.Rect{X: x, Y: y, Width: pitch.X - p.Gap, Depth: pitch.Y - p.Gap}
			if !slices.ContainsFunc(p.Hall.Blocks, func(b floor.Block) bool { return b.Overlaps(place) }) {
				places = append(places, place)
			}
		}
	}
	p = p.Clone()
	for machine, at := range random.Perm(len(places))[:len(p.Machines)] {
		p.Machines[machine].X, p.Machines[machine].Y = places[at].X, places[at].Y
	}
	return standingAs(s, p)
}

// unitShop stands at random on a grid, which has some places to spare.
func unitShop(random *rand.Rand, machines int, hall floor.Hall) (*shop.Shop, layout.Layout, floor.Plan) {
	s, l := measuredShop(random, machines, 0)
	for at := range s.Machines {
		s.Machines[at].Width, s.Machines[at].Depth = 1, 1
	}
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Gap, start.Aisle = hall, 0, 0
	return scatter(random, s, start, floor.Point{X: 1, Y: 1}), l, start
}

// leastWithin tries every choice of machines to move, from one on, and every place for them.
func leastWithin(s *shop.Shop, l layout.Layout, p floor.Plan, from, moves int) float64 {
	if moves == 0 {
		return leastTravel(s, l, p.Clone(), 0)
	}
	least := math.Inf(1)
	for machine := from; machine < len(p.Machines); machine++ {
		least = min(least, leastWithin(s, l, p.WithFixed([]int{machine}, false), machine+1, moves-1))
	}
	return least
}

func TestFewMovesEqualEnumeration(t *testing.T) {
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 21))
		most := 2 + int(seed%3)
		s, l, start := unitShop(random, 9-int(seed%4), floor.Hall{Width: 3, Depth: 3})
		today := floor.NewToday(s, start)
		result := mustPlace(t, s, l, start, solver.PlaceOptions{Seed: seed, MaxMoves: &most})
		expectValid(t, s, l, start, result)
		least := leastWithin(s, l, today.WithFixed(lists.Indices(len(start.Machines)), true), 0, most)
		if moves := len(today.ToMove(result.Plan)); moves > most || math.Abs(result.Travel-least) > 1e-9*least {
			t.Errorf("seed %d: travel %v with %d moves, enumeration finds %v with %d", seed, result.Travel, moves, least, most)
		}
	}
}

func TestAMachineInAWallIsWarnedOfOnce(t *testing.T) {
	s, l, start := unitShop(rand.New(rand.NewPCG(1, 1)), 3, floor.Hall{Width: 4, Depth: 3})
	first := floor.NewToday(s, start).Machines[0]
	start.Hall.Blocks = []floor.Block{{Rect: first.Rect, Solid: true}}
	result := mustPlace(t, s, l, start, solver.PlaceOptions{})
	ofWall := lists.Filter(result.Warnings, func(warning string) bool { return strings.Contains(warning, "wall") })
	if len(ofWall) != 1 || !strings.HasPrefix(ofWall[0], first.Name+" stands in a wall today, so it must move") {
		t.Errorf("%q", result.Warnings)
	}
}

// hallInUse has cells to build, a wall, a column, a door and a fixed machine, and stands at random today.
func hallInUse(seed uint64) (*shop.Shop, layout.Layout, floor.Plan) {
	random := rand.New(rand.NewPCG(seed, 22))
	s, l := measuredShop(random, 11, 2)
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 40, Depth: 28, Doors: []floor.Door{{Point: floor.Point{Y: 12}, In: true}}, Blocks: []floor.Block{
		{Rect: floor.Rect{X: 20, Width: 0.3, Depth: 12}, Solid: true}, {Rect: floor.Rect{X: 10, Y: 19, Width: 0.5, Depth: 0.5}, Solid: true},
	}}
	s = scatter(random, s, start, floor.Point{X: 5, Y: 7})
	last := len(start.Machines) - 1
	start.Machines[last].Rect, start.Machines[last].Fixed = floor.NewToday(s, start).Machines[last].Rect, true
	return s, l, start
}

func TestEveryChoiceIsValidAndTheDefaultHasTheFewestMoves(t *testing.T) {
	for seed := range uint64(3) {
		s, l, start := hallInUse(seed)
		start.Cells[0].Shape = floor.Shape(seed)
		result := mustPlace(t, s, l, start, solver.PlaceOptions{Seed: seed})
		today, routes, last := floor.NewToday(s, start), floor.NewRoutes(s, l, start), len(start.Machines)-1
		isBuilt := func(p floor.Plan) bool {
			return !slices.ContainsFunc(p.Cells, func(c floor.Cell) bool { return c.Deferred })
		}
		for _, choice := range result.Choices {
			isWorseInReach := len(choice.Unreachable()) > len(today.Unreachable())
			if choice.Faults() != nil || isWorseInReach || choice.Machines[last] != start.Machines[last] {
				t.Errorf("seed %d, %d moves: %v, %v", seed, len(today.ToMove(choice)), choice.Faults(), choice.Unreachable())
			}
		}
		if moves := today.ToMove(result.Choices[0]); moves != nil {
			t.Errorf("seed %d: the first choice moves %v", seed, moves)
		}
		built := lists.Filter(result.Choices, isBuilt)
		least := slices.Min(lists.Map(built, routes.Travel))
		want := lists.Find(built, func(p floor.Plan) bool { return routes.Travel(p) <= 1.02*least })
		if !reflect.DeepEqual(result.Plan, want) || result.Travel >= today.Travel() {
			t.Errorf("seed %d: travel %v with %d moves, and the least is %v", seed, result.Travel, len(today.ToMove(result.Plan)), least)
		}
		if members := result.Plan.Members(0); start.Cells[0].Shape == floor.Line && min(result.Plan.Bounds(members).Width, result.Plan.Bounds(members).Depth) > 6 {
			t.Errorf("the line takes %+v", result.Plan.Bounds(members))
		}
	}
}

func TestTooFewMovesForTheCellsDeferThem(t *testing.T) {
	s, l, start := hallInUse(1)
	result := mustPlace(t, s, l, start, solver.PlaceOptions{MaxMoves: new(2)})
	today := floor.NewToday(s, start)
	deferred := lists.Filter(result.Plan.Cells, func(cell floor.Cell) bool { return cell.Deferred })
	if len(today.ToMove(result.Plan)) != 2 || result.Travel >= today.Travel() || len(deferred) == 0 || result.Plan.Faults() != nil {
		t.Fatalf("%+v", result)
	}
	again := mustPlace(t, s, l, result.Plan, solver.PlaceOptions{MaxMoves: new(2), Seed: 2})
	if again.Travel > result.Travel {
		t.Errorf("placed again, %v became %v", result.Travel, again.Travel)
	}
}

func TestAnAnswerTellsOfFarFewerMovesThatLeaveCellsUnbuilt(t *testing.T) {
	// M3 and M4 have no trips, so only building the cell would fetch them. M5 stands in its way.
	s := shopgen.FromRoutes("1 2", "3", "4", "5")
	for machine, x := range []float64{0, 40, 80, 120, 20} {
		s.Machines[machine].Places = at(x)
	}
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 2, 3}}}, Parts: make([]layout.Placement, 4), Remainder: true}
	l.Parts[3].Cell = layout.NoCell
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Aisle = floor.Hall{Width: 130, Depth: 2}, 0
	for want, most := range map[string]*int{"For travel alone, 1 move would do": nil, "A is not built within the limit on moves. A plan with 3 moves": new(1)} {
		result := mustPlace(t, s, l, start, solver.PlaceOptions{MaxMoves: most})
		if !strings.Contains(strings.Join(result.Warnings, " "), want) {
			t.Errorf("got %q, want %q", result.Warnings, want)
		}
	}
}

func TestAGoodFloorIsLeftAsItIs(t *testing.T) {
	s, l := measuredShop(rand.New(rand.NewPCG(4, 23)), 9, 2)
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 36, Depth: 24}
	s = standingAs(s, mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan)
	// Placing again may close up what the rows of the first plan left open. After that there is nothing to gain.
	good := mustPlace(t, s, l, start, solver.PlaceOptions{})
	mirrored := good.Choices[len(good.Choices)-1].Clone()
	for at, machine := range mirrored.Machines {
		mirrored.Machines[at].X = start.Hall.Width - machine.Right()
	}
	s = standingAs(s, mirrored)
	if moves := floor.NewToday(s, start).ToMove(mustPlace(t, s, l, good.Plan, solver.PlaceOptions{}).Plan); moves != nil {
		t.Errorf("%v move", moves)
	}
}

func TestACompactCellIsNotLoosenedIntoAT(t *testing.T) {
	s := shopgen.FromRoutes("2 1 3", "4 1")
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 2, 3}}}, Parts: make([]layout.Placement, 2)}
	for machine := range s.Machines {
		s.Machines[machine].Width, s.Machines[machine].Depth = 2, 2
	}
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 30, Depth: 20}
	s = standingAs(s, mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan)
	if moved := movedNames(s, mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan); moved != "" {
		t.Errorf("%s move", moved)
	}
}

func TestMovesSealNoMachineIntoItsCell(t *testing.T) {
	boxedIn := func(p floor.Plan) int {
		p = p.Clone()
		for cell := range p.Cells {
			p.Cells[cell].Deferred = true
		}
		return len(p.Unreachable())
	}
	s, l := measuredShop(rand.New(rand.NewPCG(1, 1)), 24, 4)
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 50, Depth: 40}
	today := mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan
	for _, choice := range mustPlace(t, standingAs(s, today), l, start, solver.PlaceOptions{}).Choices {
		if boxedIn(choice) > boxedIn(today) {
			t.Fatalf("%d machines are boxed in, and %d today", boxedIn(choice), boxedIn(today))
		}
	}
}

// threeInARow is a route from M1 to M2 to M3 in a hall one machine deep, with the places of each today.
func threeInARow(places ...[]shop.Place) (*shop.Shop, layout.Layout, floor.Plan) {
	s := shopgen.FromRoutes("1 2 3")
	for at := range s.Machines {
		s.Machines[at].Places, s.Machines[at].Copies = places[at], max(1, len(places[at]))
	}
	l := floor.WithoutCells(s, layout.Layout{})
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Aisle = floor.Hall{Width: 60, Depth: 2}, 0
	return s, l, start
}

func at(xs ...float64) []shop.Place {
	return lists.Map(xs, func(x float64) shop.Place { return shop.Place{X: x} })
}

func movedNames(s *shop.Shop, p floor.Plan) string {
	return strings.Join(lists.Map(floor.NewToday(s, p).ToMove(p), func(machine int) string { return p.Machines[machine].Name }), " ")
}

func TestTheCheaperMachinesMove(t *testing.T) {
	s, l, start := threeInARow(at(10), at(14), at(50))
	if moved := movedNames(s, mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan); moved != "M3" {
		t.Errorf("without costs, %s move", moved)
	}
	for machine, cost := range []float64{100, 100, 5000} {
		s.Machines[machine].MoveCost = cost
	}
	if moved := movedNames(s, mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan); moved != "M1 M2" {
		t.Errorf("with costs, %s move", moved)
	}
	if moved := movedNames(s, mustPlace(t, s, l, start, solver.PlaceOptions{MaxMoves: new(1)}).Plan); moved != "M3" {
		t.Errorf("with one move, %s move", moved)
	}
}

func TestANewMachineIsPlacedAndIsNoMove(t *testing.T) {
	s, l, start := threeInARow(at(10), at(14), nil)
	result := mustPlace(t, s, l, start, solver.PlaceOptions{MaxMoves: new(0)})
	if x := result.Plan.Machines[2].X; x != 18 || movedNames(s, result.Plan) != "" || result.Plan.Departments.Basis != "" {
		t.Errorf("%+v", result.Plan)
	}
	if warnings := strings.Join(result.Warnings, " "); !strings.Contains(warnings, "no place today is known for M3.") {
		t.Error(warnings)
	}
}

func TestCopiesOfOneNameChangeCellsWithoutAMove(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 3")
	s.Machines[0].Copies, s.Machines[0].Places, s.Machines[1].Places, s.Machines[2].Places = 2, at(30, 0), at(4), at(34)
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{0, 2}}},
		Parts: []layout.Placement{{Cell: 0}, {Cell: 1}},
	}
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Aisle = floor.Hall{Width: 60, Depth: 2}, 0
	if result := mustPlace(t, s, l, start, solver.PlaceOptions{}); movedNames(s, result.Plan) != "" || result.Travel != 8 {
		t.Errorf("%+v", result.Plan)
	}
}

func TestAFloorThatBreaksARuleTodaySaysTheLeastMoves(t *testing.T) {
	s, l, start := threeInARow(at(10), at(12), at(70))
	_, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{MaxMoves: new(1)})
	if err == nil || !strings.Contains(err.Error(), "Allow 2 moves") || !strings.Contains(err.Error(), "M1 and M2 overlap") {
		t.Errorf("got %v", err)
	}
	result := mustPlace(t, s, l, start, solver.PlaceOptions{MaxMoves: new(2)})
	if result.Plan.Faults() != nil || !strings.Contains(strings.Join(result.Warnings, " "), "Today's floor breaks the rules in 2 places") {
		t.Errorf("%+v", result)
	}
}

func TestALimitOnMovesNeedsTodaysPlaces(t *testing.T) {
	s, l, start := threeInARow(nil, nil, nil)
	for most, want := range map[int]string{3: "no machine has a place today", -1: "0 or more"} {
		if _, err := solver.Place(t.Context(), s, l, start, solver.PlaceOptions{MaxMoves: &most}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestDepartmentsAreRearrangedAsWholes(t *testing.T) {
	s, l, start := threeInARow(at(10), at(30), at(14))
	alone := mustPlace(t, s, l, start, solver.PlaceOptions{}).Plan
	if got, _ := alone.CurrentDepartments(s, floor.NewToday(s, alone)); got.Travel != 8 || got.Moves != 2 {
		t.Errorf("each on its own: %+v", got)
	}
	for machine, name := range []string{"Ends", "Middle", "Ends"} {
		s.Machines[machine].Departments = []string{name}
	}
	if _, isCurrent := alone.CurrentDepartments(s, floor.NewToday(s, alone)); isCurrent {
		t.Error("new departments left the figure current")
	}
	p := mustPlace(t, s, l, alone, solver.PlaceOptions{}).Plan
	if got, _ := p.CurrentDepartments(s, floor.NewToday(s, p)); got.Travel != 12 || got.Moves != 1 {
		t.Errorf("in departments: %+v", got)
	}
	wider := p
	wider.Gap = 2
	for name, changed := range map[string]floor.Plan{"gap": wider, "lock": p.WithFixed([]int{0}, true), "drag": p.Shifted([]int{0}, floor.Point{X: 1})} {
		if _, isCurrent := changed.CurrentDepartments(s, floor.NewToday(s, changed)); isCurrent != (name == "drag") {
			t.Errorf("after a %s, current is %v", name, isCurrent)
		}
	}
}

func TestChoicesDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	s, l, start := hallInUse(5)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var fronts [][]floor.Plan
	for _, cores := range []int{1, 3} {
		runtime.GOMAXPROCS(cores)
		fronts = append(fronts, mustPlace(t, s, l, start, solver.PlaceOptions{Seed: 7}).Choices)
	}
	if !reflect.DeepEqual(fronts[0], fronts[1]) {
		t.Errorf("%+v", fronts)
	}
}

func TestARunThatIsCutShortAddsNoTravel(t *testing.T) {
	s, l, start := hallInUse(7)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	choices := mustPlace(t, s, l, start, solver.PlaceOptions{}).Choices
	best := choices[len(choices)-1]
	if again, err := solver.Place(stopped, s, l, best, solver.PlaceOptions{}); err != nil || !reflect.DeepEqual(again.Plan, best) {
		t.Errorf("%+v, %v", again, err)
	}
}

func TestAStopKeepsTheLimitOnMoves(t *testing.T) {
	s, l, start := hallInUse(6)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	today, done := floor.NewToday(s, start), 0.0
	progress := func(report solver.PlaceProgress) {
		if report.Done < done || report.Plan != nil && len(today.ToMove(*report.Plan)) > 3 {
			t.Errorf("after %v came %+v", done, report)
		}
		if done = report.Done; report.Plan != nil {
			stop()
		}
	}
	result, err := solver.Place(ctx, s, l, start, solver.PlaceOptions{MaxMoves: new(3), Progress: progress})
	if err != nil || result.Ending != solver.Cancelled || len(today.ToMove(result.Plan)) > 3 || result.Plan.Departments.Basis != "" {
		t.Errorf("%+v, %v", result, err)
	}
}

// BenchmarkPlaceInUse has 100 machines in 10 departments today, and 20 walls and columns.
func BenchmarkPlaceInUse(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 24))
	s, l := measuredShop(random, 100, 14)
	start := floor.New(s, l, floor.Metres)
	start.Hall = floor.Hall{Width: 90, Depth: 63, Doors: []floor.Door{{Point: floor.Point{Y: 26}, In: true}, {Point: floor.Point{X: 90, Y: 40}, Out: true}}}
	walls := []floor.Rect{{X: 44.2, Width: 0.3, Depth: 18}, {X: 44.2, Y: 45, Width: 0.3, Depth: 18}, {Y: 56, Width: 14, Depth: 7}, {X: 80, Width: 10, Depth: 6}}
	for column := range 16 {
		walls = append(walls, floor.Rect{X: float64(14 + 20*(column%4)), Y: float64(13 + 14*(column/4)), Width: 0.5, Depth: 0.5})
	}
	start.Hall.Blocks = lists.Map(walls, func(wall floor.Rect) floor.Block { return floor.Block{Rect: wall, Solid: true} })
	s = scatter(random, s, start, floor.Point{X: 5, Y: 7})
	for at, machine := range s.Machines {
		s.Machines[at].Departments = []string{string(rune('A' + int(machine.Places[0].X/20) + 5*int(machine.Places[0].Y/32)))}
	}
	for b.Loop() {
		result := mustPlace(b, s, l, start, solver.PlaceOptions{})
		today := floor.NewToday(s, start)
		b.ReportMetric(result.Travel/today.Travel(), "of-today")
		b.ReportMetric(float64(len(today.ToMove(result.Plan))), "moves")
	}
}

// A new copy can stand so near to today's that both seem at home. A machine may even be too small to overlap itself.
func TestVerySmallMachinesArePlacedFromToday(t *testing.T) {
	for _, side := range []float64{0.2, floor.Slack / 2} {
		s := shopgen.FromRoutes("1 2")
		for machine := range s.Machines {
			s.Machines[machine].Width, s.Machines[machine].Depth = side, side
			s.Machines[machine].Places = at(1 + float64(machine))
		}
		s.Machines[0].Copies = 2
		l := layout.Layout{Parts: []layout.Placement{{Cell: layout.NoCell}}, Remainder: true}
		start := floor.New(s, l, floor.Metres)
		start.Hall, start.Gap, start.Aisle = floor.Hall{Width: 5, Depth: 5}, 0, 0
		expectValid(t, s, l, start, mustPlace(t, s, l, start, solver.PlaceOptions{}))
	}
}
