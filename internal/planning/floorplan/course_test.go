package floorplan

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// crowded has 100 machines in 10 cells, 4 walls and 16 columns between their rows, and 300 flows.
func crowded(seed uint64) Scene {
	random := rand.New(rand.NewPCG(seed, 0))
	p := floor.Plan{Hall: floor.Hall{Width: 100, Depth: 60}, Gap: 1, Aisle: 2}
	for index := range 100 {
		rect := floor.Rect{X: float64(index%10*10 + 3), Y: float64(index/10*6 + 2), Width: 4, Depth: 2}
		p.Machines = append(p.Machines, floor.Machine{Name: fmt.Sprint("Lathe ", index), Cell: index / 10, Rect: rect})
	}
	for cell := range 10 {
		p.Cells = append(p.Cells, floor.Cell{Name: fmt.Sprint("Cell ", cell), Deferred: cell < 2})
	}
	for index := range 20 {
		wall := floor.Rect{X: float64(10 + 10*random.IntN(9)), Y: float64(6 + 6*random.IntN(9)), Width: 0.5, Depth: 0.5}
		if index < 4 {
			wall = floor.Rect{X: float64(20 + 20*index), Y: float64(index % 2 * 20), Width: 0.3, Depth: 40}
		}
		p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: wall, Solid: true})
	}
	scene := Scene{Plan: p, Access: p.Access(), Moving: lists.Indices(100)}
	for index := range 300 {
		from := random.IntN(100)
		scene.Flows = append(scene.Flows, floor.Flow{From: from, To: (from + 1 + random.IntN(99)) % 100, Trips: float64(300 - index)})
	}
	return scene
}

func TestNoLinePassesThroughAWall(t *testing.T) {
	const step = 0.05 // well below the thinnest wall
	for seed := range uint64(3) {
		scene := crowded(seed)
		c := newCourses(scene.Plan)
		for _, flow := range scene.Flows {
			for _, line := range [][]floor.Point{c.direct(flow), c.driven(flow)} {
				for at := 1; at < len(line); at++ {
					direction, length := heading(line[at-1], line[at])
					for along := 0.0; along < length; along += step {
						point := shifted(line[at-1], direction, along)
						if wall := lists.Find(c.walls, between(point, point).Overlaps); wall.Width > 0 {
							t.Fatalf("%v passes through %v", line, wall)
						}
					}
				}
			}
			driven := c.driven(flow)
			if math.Abs(lengthOf(driven)-c.ways.Distance(c.ends(flow))) > 2*c.clearance*float64(len(driven)) {
				t.Fatalf("%v is not the way that travel counts", driven)
			}
		}
	}
}

func TestALineDoesNotSlipBetweenWallsThatTouch(t *testing.T) {
	c := courses{walls: []floor.Rect{{X: 5, Width: 1, Depth: 4}, {X: 5, Y: 4, Width: 1, Depth: 4}}}
	if c.isOpen([]floor.Point{{Y: 4}, {X: 9, Y: 4}}) || !c.isOpen([]floor.Point{{Y: 4}, {X: 5, Y: 4}}) {
		t.Error("a line may end at a wall, and no more")
	}
}

func TestTheFramesOfCellsThatTouchDoNotOverlap(t *testing.T) {
	p := floor.Plan{Hall: floor.Hall{Width: 20, Depth: 20}, Gap: 5, Cells: make([]floor.Cell, 2), Machines: []floor.Machine{
		{Cell: 0, Rect: floor.Rect{X: 1, Y: 5, Width: 4, Depth: 2}}, {Cell: 1, Rect: floor.Rect{X: 5, Y: 5, Width: 4, Depth: 2}},
	}}
	want := []floor.Rect{{Y: 3, Width: 5, Depth: 6}, {X: 5, Y: 3, Width: 6, Depth: 6}}
	if got := cellFrames(p); !slices.Equal(got, want) {
		t.Error(got)
	}
}

func BenchmarkPaint(b *testing.B) {
	fonts, err := DefaultFonts()
	if err != nil {
		b.Fatal(err)
	}
	c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, 1400, 850)), Fonts: fonts, Scheme: sketch.Light, Scale: 1}
	scene := crowded(1)
	for b.Loop() {
		Paint(c, Fit(Extent(scene.Plan), c.Rect), scene)
	}
}
