package shopgen

import (
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// FloorRecipe describes a shop whose cells stand in a grid.
type FloorRecipe struct {
	// Across and Down count the cells, and Length the machines in each row of a cell.
	Across, Down, Length int
	// Mixed makes each cell one row of machines of many sizes, and not two rows of squares.
	Mixed bool
	// Aisles asks for an aisle to every cell.
	Aisles bool
	// Walls adds columns among the machines, and a second room behind a wall with a doorway.
	Walls bool
	Seed  uint64
}

const (
	gap, aisle = 1.0, 3.0
	// margin is the room around the planted machines.
	margin = 2 * aisle
	// rowsOfBay stand between two aisles.
	rowsOfBay = 2
)

// PlantedFloor makes a shop, its cells, and a valid plan that has the least travel of all.
//
// Two machines are at least the gap apart along x or y. However they are turned, no trip between them is shorter than
// the gap and half of each one's shorter side, and walls only add to that. In the planted plan every trip is just so long.
func PlantedFloor(recipe FloorRecipe) (*shop.Shop, layout.Layout, floor.Plan) {
	random := rand.New(rand.NewPCG(recipe.Seed, 3))
	g := newFloorGrid(recipe, random)
	s := &shop.Shop{Machines: numberedMachines(len(g.machines)), Ordered: true}
	l := layout.Layout{Cells: make([]layout.Cell, recipe.Across*recipe.Down)}
	for place, machine := range g.machines {
		s.Machines[machine].Width, s.Machines[machine].Depth = g.rects[place].Width, g.rects[place].Depth
		cell := &l.Cells[g.cellOf(place)]
		cell.Name, cell.Machines = layout.CellName(g.cellOf(place)), append(cell.Machines, machine)
	}
	for _, cell := range l.Cells {
		slices.Sort(cell.Machines)
	}
	g.addParts(random, s, &l)
	p := floor.New(s, l, floor.Metres)
	p.Hall, p.Gap, p.Aisle = g.hall(), gap, 0
	if recipe.Aisles {
		p.Aisle = aisle
	}
	for index, machine := range p.Machines {
		p.Machines[index].Rect = g.rects[slices.Index(g.machines, machine.Type)]
	}
	return s, l, p
}

// floorGrid has the machine at each place, and its rectangle. Places are numbered row by row.
type floorGrid struct {
	FloorRecipe
	rowsOfCell int
	rowDepth   float64
	machines   []int
	rects      []floor.Rect
}

func newFloorGrid(recipe FloorRecipe, random *rand.Rand) *floorGrid {
	widths, depths := []float64{2}, []float64{2}
	g := &floorGrid{FloorRecipe: recipe, rowsOfCell: rowsOfBay}
	if recipe.Mixed {
		widths, depths, g.rowsOfCell = []float64{1, 1.5, 2, 2.5}, []float64{2.5, 3, 3.5, 4}, 1
	}
	g.rowDepth = slices.Max(depths)
	for row := range g.Down * g.rowsOfCell {
		x, middle := margin, margin+float64(row)*(g.rowDepth+gap)+g.rowDepth/2
		if g.Aisles {
			middle += float64(row/rowsOfBay) * (aisle - gap)
		}
		for range g.columns() {
			width, depth := widths[random.IntN(len(widths))], depths[random.IntN(len(depths))]
			g.rects = append(g.rects, floor.Rect{X: x, Y: middle - depth/2, Width: width, Depth: depth})
			x += width + gap
		}
	}
	g.machines = random.Perm(len(g.rects))
	return g
}

func (g *floorGrid) columns() int { return g.Across * g.Length }

func (g *floorGrid) cellOf(place int) int {
	return place/g.columns()/g.rowsOfCell*g.Across + place%g.columns()/g.Length
}

// addParts starts a busy part at each machine, which stays in its cell, and a rare one across each border between two cells' machines.
func (g *floorGrid) addParts(random *rand.Rand, s *shop.Shop, l *layout.Layout) {
	const steps, leastBusy, mostBusy, mostRare = 4, 20, 100, 20
	var walks [][]int
	var demands []int
	for place := range g.machines {
		walk := []int{place}
		for range steps {
			next := lists.Filter(g.neighbours(walk[len(walk)-1]), func(other int) bool {
				return g.cellOf(other) == g.cellOf(place) && !slices.Contains(walk, other)
			})
			if len(next) > 0 {
				walk = append(walk, next[random.IntN(len(next))])
			}
		}
		walks, demands = append(walks, walk), append(demands, leastBusy+random.IntN(mostBusy-leastBusy))
		for _, other := range g.neighbours(place) {
			if g.cellOf(other) > g.cellOf(place) {
				walks, demands = append(walks, []int{place, other}), append(demands, 1+random.IntN(mostRare))
			}
		}
	}
	s.Parts = numberedParts(len(walks))
	for at, walk := range walks {
		part := &s.Parts[at]
		part.Plans = []shop.Plan{{Name: planName(0), Steps: lists.Map(walk, func(place int) int { return g.machines[place] })}}
		part.Demand, part.HasDemand = float64(demands[at]), true
		l.Parts = append(l.Parts, layout.Placement{Cell: g.cellOf(walk[0])})
	}
}

// neighbours lists the places that are as near as their machines can ever be.
func (g *floorGrid) neighbours(place int) []int {
	own := g.rects[place]
	return lists.Where(g.rects, func(other floor.Rect) bool {
		return own.Centre().Distance(other.Centre()) == gap+(min(own.Width, own.Depth)+min(other.Width, other.Depth))/2
	})
}

func (g *floorGrid) hall() floor.Hall {
	const thickness, doorway, columnEvery = 0.5, 4.0, 4
	var bounds floor.Rect
	for _, rect := range g.rects {
		bounds = bounds.Union(rect)
	}
	hall := floor.Hall{Width: bounds.Right() + margin, Depth: bounds.Bottom() + margin}
	if !g.Walls {
		return hall
	}
	hall.Blocks = []floor.Block{{Rect: floor.Rect{X: hall.Width, Width: thickness, Depth: hall.Depth - doorway}, Solid: true}}
	hall.Width += hall.Width / 2
	// A column stands between two rows, and between two machines of the upper one, so no trip meets it.
	for place, machine := range g.rects {
		if place/g.columns()%rowsOfBay == 0 && place%g.columns()%columnEvery == 0 {
			const inset = (gap - thickness) / 2
			corner := floor.Point{X: machine.Right() + inset, Y: machine.Centre().Y + g.rowDepth/2 + inset}
			column := floor.Rect{X: corner.X, Y: corner.Y, Width: thickness, Depth: thickness}
			hall.Blocks = append(hall.Blocks, floor.Block{Rect: column, Solid: true})
		}
	}
	return hall
}
