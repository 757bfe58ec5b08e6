package shopgen

import (
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// FloorRecipe describes a shop whose cells stand in a grid. Each cell is two rows of square machines.
type FloorRecipe struct {
	// Across and Down count the cells, and Length the machines in each row of a cell.
	Across, Down, Length int
	// Aisles asks for an aisle to every cell.
	Aisles bool
	// Walls adds columns among the machines, and a second room behind a wall with a doorway.
	Walls bool
	Seed  uint64
}

const (
	side, gap, aisle = 2.0, 1.0, 3.0
	pitch            = side + gap
	rowsOfCell       = 2
	// margin is the room around the planted machines.
	margin = 2 * pitch
)

// PlantedFloor makes a shop, its cells, and a valid plan that has the least travel of all.
//
// Two machines are at least the gap apart along x or y, so no trip is shorter than a side and a gap, and walls only add to that.
// In the planted plan every trip is just so long, since parts only ever step to a machine's neighbour.
func PlantedFloor(recipe FloorRecipe) (*shop.Shop, layout.Layout, floor.Plan) {
	random := rand.New(rand.NewPCG(recipe.Seed, 3))
	g := floorGrid{recipe, random.Perm(recipe.Across * recipe.Length * recipe.Down * rowsOfCell)}
	s := &shop.Shop{Machines: numberedMachines(len(g.machines)), Ordered: true}
	l := layout.Layout{Cells: make([]layout.Cell, recipe.Across*recipe.Down)}
	for place, machine := range g.machines {
		s.Machines[machine].Width, s.Machines[machine].Depth = side, side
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
		p.Machines[index].Rect = g.rect(slices.Index(g.machines, machine.Type))
	}
	return s, l, p
}

// floorGrid has the machine at each place. Places are numbered row by row.
type floorGrid struct {
	FloorRecipe
	machines []int
}

func (g floorGrid) columns() int { return g.Across * g.Length }

func (g floorGrid) cellOf(place int) int {
	return place/g.columns()/rowsOfCell*g.Across + place%g.columns()/g.Length
}

func (g floorGrid) rect(place int) floor.Rect {
	column, row := place%g.columns(), place/g.columns()
	rect := floor.Rect{X: margin + float64(column)*pitch, Y: margin + float64(row)*pitch, Width: side, Depth: side}
	if g.Aisles {
		rect.Y += float64(row/rowsOfCell) * (aisle - gap)
	}
	return rect
}

// addParts starts a busy part at each machine, which stays in its cell, and a rare one across each border between two cells' machines.
func (g floorGrid) addParts(random *rand.Rand, s *shop.Shop, l *layout.Layout) {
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

// neighbours lists the places that are just a gap away.
func (g floorGrid) neighbours(place int) []int {
	return lists.Filter(lists.Indices(len(g.machines)), func(other int) bool {
		return g.rect(place).Centre().Distance(g.rect(other).Centre()) == pitch
	})
}

func (g floorGrid) hall() floor.Hall {
	const thickness, doorway, columnEvery = 0.5, 4.0, 4
	last := g.rect(len(g.machines) - 1)
	hall := floor.Hall{Width: last.Right() + margin, Depth: last.Bottom() + margin}
	if !g.Walls {
		return hall
	}
	hall.Blocks = []floor.Block{{Rect: floor.Rect{X: hall.Width, Width: thickness, Depth: hall.Depth - doorway}, Solid: true}}
	hall.Width += hall.Width / 2
	// A column stands where the gaps between four machines cross, so no trip meets it.
	for place := range g.machines {
		if place/g.columns()%rowsOfCell == 0 && place%g.columns()%columnEvery == 0 {
			machine, inset := g.rect(place), (gap-thickness)/2
			column := floor.Rect{X: machine.Right() + inset, Y: machine.Bottom() + inset, Width: thickness, Depth: thickness}
			hall.Blocks = append(hall.Blocks, floor.Block{Rect: column, Solid: true})
		}
	}
	return hall
}
