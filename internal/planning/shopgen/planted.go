// Package shopgen makes seeded shops for tests and benchmarks.
//
// Not translated: its names are data.
package shopgen

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Recipe describes a shop with planted cells.
type Recipe struct {
	Machines, Parts, Plans, Cells int
	// Density is the chance that a plan visits each machine of its cell; 0 means 0.75.
	Density float64
	// Strays is the mean number of visits that a plan pays to other cells.
	Strays float64
	// Replicates is the number of machine types that have a second copy.
	Replicates int
	Seed       uint64
}

const (
	usualDensity = 0.75
	// A part's other plans are sparser and stray more, so that its planted one is mostly its best.
	otherDensity, otherStrays, leastOtherStrays = 0.8, 2, 0.5
)

// Planted makes a shop, and the layout that it was made from. Each part has one plan in its
// planted cell; its other plans are noisier and belong to cells drawn at random.
func Planted(recipe Recipe) (*shop.Shop, layout.Layout) {
	random := rand.New(rand.NewPCG(recipe.Seed, 1))
	if recipe.Density == 0 {
		recipe.Density = usualDensity
	}
	s := &shop.Shop{Machines: numberedMachines(recipe.Machines), Parts: numberedParts(recipe.Parts), Ordered: true}
	planted := layout.Layout{Cells: make([]layout.Cell, recipe.Cells), Parts: make([]layout.Placement, recipe.Parts)}
	for position, machine := range random.Perm(recipe.Machines) {
		cell := &planted.Cells[position%recipe.Cells]
		cell.Name, cell.Machines = layout.CellName(position%recipe.Cells), append(cell.Machines, machine)
	}
	for _, machine := range random.Perm(recipe.Machines)[:recipe.Replicates] {
		s.Machines[machine].Copies++
	}
	planCounts := slices.Repeat([]int{1}, recipe.Parts)
	for range recipe.Plans - recipe.Parts {
		planCounts[random.IntN(recipe.Parts)]++
	}
	for position, part := range random.Perm(recipe.Parts) {
		at := layout.Placement{Cell: position % recipe.Cells, Plan: random.IntN(planCounts[part])}
		planted.Parts[part] = at
		for plan := range planCounts[part] {
			cell, density, strays := at.Cell, recipe.Density, recipe.Strays
			if plan != at.Plan {
				cell, density, strays = random.IntN(recipe.Cells), otherDensity*density, otherStrays*strays+leastOtherStrays
			}
			steps := drawSteps(random, planted.Cells[cell].Machines, density, strays, recipe.Machines)
			s.Parts[part].Plans = append(s.Parts[part].Plans, shop.Plan{Name: planName(plan), Steps: steps})
		}
	}
	return s, planted
}

func drawSteps(random *rand.Rand, cell []int, density, strays float64, machines int) []int {
	steps := lists.Filter(cell, func(int) bool { return random.Float64() < density })
	if len(steps) == 0 {
		steps = append(steps, cell[random.IntN(len(cell))])
	}
	for random.Float64() < strays/(1+strays) {
		steps = slices.Insert(steps, random.IntN(len(steps)+1), random.IntN(machines))
	}
	return steps
}

func numberedMachines(count int) []shop.Machine {
	return lists.Map(lists.Indices(count), func(i int) shop.Machine { return shop.Machine{Name: "M" + strconv.Itoa(i+1), Copies: 1} })
}

func numberedParts(count int) []shop.Part {
	return lists.Map(lists.Indices(count), func(i int) shop.Part { return shop.Part{Name: "P" + strconv.Itoa(i+1)} })
}

func planName(index int) string {
	if index <= 'z'-'a' {
		return string(rune('a' + index))
	}
	return strconv.Itoa(index + 1)
}
