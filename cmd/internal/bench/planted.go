//go:build unix

package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"syscall"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
)

// plantedFloors places shops whose least travel is known, and prints how far above it the plans are.
func plantedFloors() {
	const shops = 3
	printHeader("Machines", "Cells", "No aisles", "With walls", "Aisles", "With walls", "Out of reach", "Most CPU s")
	for _, recipe := range []shopgen.FloorRecipe{
		{Across: 2, Down: 2, Length: 3}, {Across: 3, Down: 2, Length: 4}, {Across: 4, Down: 3, Length: 4},
		{Across: 2, Down: 2, Length: 5, Mixed: true}, {Across: 2, Down: 4, Length: 6, Mixed: true},
	} {
		var row []string
		var runs []floorRun
		for _, hall := range []struct{ aisles, walls bool }{{false, false}, {false, true}, {true, false}, {true, true}} {
			var above []float64
			for seed := range uint64(shops) {
				recipe.Aisles, recipe.Walls, recipe.Seed = hall.aisles, hall.walls, seed+1
				run := placePlanted(recipe)
				runs, above = append(runs, run), append(above, 100*run.above)
			}
			row = append(row, fmt.Sprintf("%.1f–%.1f%%", slices.Min(above), slices.Max(above)))
		}
		size := fmt.Sprint(runs[0].machines, " equal")
		if recipe.Mixed {
			size = fmt.Sprint(runs[0].machines, " mixed")
		}
		unreachable := lists.Sum(runs, func(r floorRun) int { return r.unreachable })
		longest := slices.Max(lists.Map(runs, func(r floorRun) float64 { return r.seconds }))
		printRow(slices.Concat([]string{size, strconv.Itoa(recipe.Across * recipe.Down)}, row, []string{strconv.Itoa(unreachable), seconds(longest)})...)
	}
}

type floorRun struct {
	machines, unreachable int
	above, seconds        float64
}

func placePlanted(recipe shopgen.FloorRecipe) floorRun {
	s, l, planted := shopgen.PlantedFloor(recipe)
	start := floor.New(s, l, floor.Metres)
	start.Hall, start.Gap, start.Aisle = planted.Hall, planted.Gap, planted.Aisle
	before := cpuSoFar()
	result, err := solver.Place(context.Background(), s, l, start, solver.PlaceOptions{})
	check(err)
	return floorRun{
		machines: len(start.Machines), unreachable: len(result.Plan.Unreachable()),
		above: result.Travel/floor.NewRoutes(s, l, planted).Travel(planted) - 1, seconds: cpuSoFar() - before,
	}
}

func cpuSoFar() float64 {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()).Seconds()
}
