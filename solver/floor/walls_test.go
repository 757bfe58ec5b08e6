package floor_test

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/floor"
)

func wall(x, y, width, depth float64) floor.Block {
	return floor.Block{Rect: floor.Rect{X: x, Y: y, Width: width, Depth: depth}, Solid: true}
}

// seededHall has walls at whole metres, so that many touch each other or the edge, or meet at a corner.
func seededHall(random *rand.Rand, walls int) floor.Hall {
	hall := floor.Hall{Width: 20, Depth: 14}
	for range walls {
		long, short := float64(1+random.IntN(9)), float64(1+random.IntN(2))
		if random.IntN(2) == 0 {
			long, short = short, long
		}
		hall.Blocks = append(hall.Blocks, wall(float64(random.IntN(21)-1), float64(random.IntN(15)-1), long, short))
	}
	return hall
}

func isInside(p floor.Point, r floor.Rect) bool {
	return r.X < p.X && p.X < r.Right() && r.Y < p.Y && p.Y < r.Bottom()
}

func isInAWall(hall floor.Hall, p floor.Point, margin float64) bool {
	return slices.ContainsFunc(hall.Blocks, func(b floor.Block) bool { return b.Solid && isInside(p, b.Grown(margin)) })
}

// dijkstra searches the lines through both ends and just outside the walls. It is infinite where there is no way.
func dijkstra(hall floor.Hall, a, b floor.Point) float64 {
	const off = 1e-6
	xs, ys := []float64{a.X, b.X}, []float64{a.Y, b.Y}
	for _, w := range hall.Blocks {
		xs, ys = append(xs, w.X-off, w.Right()+off), append(ys, w.Y-off, w.Bottom()+off)
	}
	xs = lists.Distinct(lists.Filter(xs, func(x float64) bool { return x >= 0 && x <= hall.Width }))
	ys = lists.Distinct(lists.Filter(ys, func(y float64) bool { return y >= 0 && y <= hall.Depth }))
	type label struct {
		i, j   int
		length float64
	}
	open, done := []label{{slices.Index(xs, a.X), slices.Index(ys, a.Y), 0}}, map[floor.Point]bool{}
	for len(open) > 0 {
		at := slices.MinFunc(open, func(a, b label) int { return cmp.Compare(a.length, b.length) })
		open = slices.DeleteFunc(open, func(l label) bool { return l.i == at.i && l.j == at.j })
		here := floor.Point{X: xs[at.i], Y: ys[at.j]}
		if done[here] = true; here == b {
			return at.length
		}
		for _, to := range [][2]int{{at.i - 1, at.j}, {at.i + 1, at.j}, {at.i, at.j - 1}, {at.i, at.j + 1}} {
			if min(to[0], to[1]) < 0 || to[0] == len(xs) || to[1] == len(ys) {
				continue
			}
			next := floor.Point{X: xs[to[0]], Y: ys[to[1]]}
			if !done[next] && !isInAWall(hall, floor.Point{X: (here.X + next.X) / 2, Y: (here.Y + next.Y) / 2}, off/2) {
				open = append(open, label{to[0], to[1], at.length + here.Distance(next)})
			}
		}
	}
	return math.Inf(1)
}

// drivenLength fails for a path that runs aslant or through a wall.
func drivenLength(t *testing.T, hall floor.Hall, path []floor.Point) (length float64) {
	t.Helper()
	for step := 1; step < len(path); step++ {
		a, b := path[step-1], path[step]
		leg := floor.Rect{X: min(a.X, b.X), Y: min(a.Y, b.Y), Width: math.Abs(a.X - b.X), Depth: math.Abs(a.Y - b.Y)}
		if leg.Width*leg.Depth > 0 || slices.ContainsFunc(hall.Blocks, func(w floor.Block) bool { return w.Overlaps(leg) }) {
			t.Fatalf("%v cannot be driven in %v", path, hall.Blocks)
		}
		length += a.Distance(b)
	}
	return length
}

func TestWaysEqualDijkstraOnSeededHalls(t *testing.T) {
	detours, closed := 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 1))
		hall := seededHall(random, 1+int(seed%16))
		ways := floor.NewWays(hall)
		point := func() floor.Point {
			return floor.Point{X: float64(random.IntN(41)) / 2, Y: float64(random.IntN(29)) / 2}
		}
		for range 20 {
			a, b := point(), point()
			got, path := ways.Distance(a, b), ways.Path(a, b)
			if !(got >= a.Distance(b) && got < 1000) || path[0] != a || path[len(path)-1] != b || ways.Table([]floor.Point{b, a})[0][1] != got {
				t.Fatalf("seed %d: %v to %v is %v, by %v", seed, a, b, got, path)
			}
			if isInAWall(hall, a, 0.1) || isInAWall(hall, b, 0.1) {
				continue
			}
			want := dijkstra(hall, a, b)
			switch {
			case ways.Joined(a, b) == math.IsInf(want, 1):
				t.Fatalf("seed %d: %v to %v is %v, but Joined says otherwise", seed, a, b, want)
			case math.IsInf(want, 1):
				closed++
			case math.Abs(got-want) > 1e-4 || drivenLength(t, hall, path) != got:
				t.Fatalf("seed %d: %v to %v is %v by %v, want %v", seed, a, b, got, path, want)
			case got > a.Distance(b):
				detours++
			}
		}
	}
	if detours < 300 || closed < 30 {
		t.Errorf("only %d detours and %d closed ways were tried", detours, closed)
	}
}

func TestAPathHasFewBends(t *testing.T) {
	hall := floor.Hall{Width: 40, Depth: 20, Blocks: []floor.Block{wall(20, 0, 1, 15), wall(5, 5, 1, 1), wall(10, 9, 1, 1), wall(28, 8, 1, 1)}}
	want := []floor.Point{{X: 2, Y: 2}, {X: 2, Y: 15}, {X: 35, Y: 15}, {X: 35, Y: 3}}
	if got := floor.NewWays(hall).Path(want[0], want[3]); !slices.Equal(got, want) {
		t.Errorf("%v", got)
	}
}

func TestTravelGoesAroundWallsAndOverBlocks(t *testing.T) {
	s, l, p := row()
	routes := floor.NewRoutes(s, l, p)
	p.Hall.Blocks = []floor.Block{wall(3.2, 0, 0.3, 2)}
	if got := routes.Travel(p); math.Abs(got-(10*11+4)) > 1e-9 || math.Abs(routes.Way(p, 0)-11) > 1e-9 {
		t.Errorf("travel %v, way %v", got, routes.Way(p, 0))
	}
	p.Hall.Blocks[0].Solid = false
	if got := routes.Travel(p); got != 10*8+4 {
		t.Errorf("over a block: %v", got)
	}
}

func TestWhatWallsCutOffIsAFault(t *testing.T) {
	s, l, p := row()
	p.Hall.Doors = []floor.Door{{Point: floor.Point{X: 9, Y: 3}, In: true}}
	for want, walls := range map[string][]floor.Block{
		"":                                       {wall(0, 2.7, 9, 0.3)},
		"Walls leave no way to M1.":              {wall(1.1, 0, 0.2, 1.5), wall(0, 1.5, 1.1, 0.1)},
		"Walls leave no way to the door at 9, 3": {wall(6, 1.5, 3, 1.5)},
		"M1 stands in the wall at 0, 0.":         {wall(0, 0, 1.5, 3)},
	} {
		p.Hall.Blocks = walls
		faults, travel := p.Faults(), floor.NewRoutes(s, l, p).Travel(p)
		if len(faults) != min(len(want), 1) || want != "" && !strings.HasPrefix(faults[0].Message, want) || !(travel < 1000) {
			t.Errorf("got %v and a travel of %v, want %q", faults, travel, want)
		}
	}
}

func TestTodayMayStandInAWall(t *testing.T) {
	s, _, p := row()
	s = floor.Today{Plan: p}.Stored(s)
	for want, block := range map[string]floor.Block{
		"M3 stands in a wall today":             wall(4.2, 0, 0.6, 2),
		"Walls leave no way to M1 today":        wall(1.2, 0, 0.3, 3),
		"M1, M2, M3 and M4 stand in a wall tod": wall(0, 0, 9, 3),
	} {
		p.Hall.Blocks = []floor.Block{block}
		today := floor.NewToday(s, p)
		if got := today.Warnings(); len(got) != 1 || !strings.HasPrefix(got[0], want) || !(today.Travel() > 0 && today.Travel() < 1000) {
			t.Errorf("got %q and a travel of %v, want %q", got, today.Travel(), want)
		}
	}
}

// busyHall has 100 machines of uneven sizes, alone or in cells of ten, among 20 walls and columns.
func busyHall(inCells bool) (floor.Plan, *floor.Routes) {
	s, l := shopgen.Planted(shopgen.Recipe{Machines: 100, Parts: 1000, Plans: 1000, Cells: 10, Strays: 1, Seed: 1})
	p, random := floor.New(s, l, floor.Metres), rand.New(rand.NewPCG(1, 1))
	p.Hall = floor.Hall{Width: 90, Depth: 80, Doors: []floor.Door{{Point: floor.Point{Y: 20}, In: true}, {Point: floor.Point{X: 90, Y: 50}, Out: true}}}
	for index := range p.Machines {
		p.Machines[index].X, p.Machines[index].Y = 4+8*float64(index%10)+2*random.Float64(), 4+7.5*float64(index/10)+2*random.Float64()
	}
	for index := range 20 {
		block := wall(88*random.Float64(), 78*random.Float64(), 0.5, 0.5)
		if index%4 == 0 {
			block.Depth = 25
		}
		p.Hall.Blocks = append(p.Hall.Blocks, block)
	}
	for cell := range p.Cells {
		p.Cells[cell].Deferred = !inCells
	}
	return p, floor.NewRoutes(s, l, p)
}

// BenchmarkAmongWalls has the parts of a drag's frame, and what a changed wall costs.
func BenchmarkAmongWalls(b *testing.B) {
	inCells, _ := busyHall(true)
	p, routes := busyHall(false)
	changed := p.Clone()
	for _, c := range []struct {
		name string
		work func()
	}{
		{"travel", func() { routes.Travel(p) }},
		{"faults", func() { p.Faults() }},
		{"path", func() { floor.NewWays(p.Hall).Path(p.Machines[0].Centre(), p.Machines[99].Centre()) }},
		{"unreachable", func() { p.Unreachable() }},
		{"access", func() { p.Access() }},
		{"access in cells", func() { inCells.Access() }},
		{"new wall", func() { changed.Hall.Blocks[0].X += 1e-3; routes.Travel(changed) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				c.work()
			}
		})
	}
}
