//go:build unix

package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"strconv"
	"time"

	"cellwright/internal/planning/shopgen"
	"cellwright/io/routing"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// scale solves ever larger shops with the default settings, each in a process of its own.
func scale(folder string) {
	printHeader("Size", "Machines × parts × plans", "Reading s", "First layout s", "Planted GE reached s",
		"Whole process s", "Planted GE", "`best` GE", "Peak MB", "`--practical` s", "Its peak MB")
	for _, size := range []struct {
		name                   string
		machines, parts, plans int
	}{{"1×", 110, 120, 248}, {"10×", 350, 1200, 2480}, {"100×", 1100, 12_000, 24_800}, {"largest", 1000, 50_000, 100_000}} {
		recipe := shopgen.Recipe{Machines: size.machines, Parts: size.parts, Plans: size.plans, Cells: size.machines / 9, Strays: 1, Seed: 1}
		s, planted := shopgen.Planted(recipe)
		path := writeTable(folder, s)
		target := layout.Evaluate(s, planted).Efficacy()
		p := execute(nil, os.Args[0], "watch", path, fmt.Sprint(target))
		var read, first, reached, efficacy float64
		_, err := fmt.Sscan(string(p.output), &read, &first, &reached, &efficacy)
		check(err)
		practical := solve(path, []string{"--practical"})
		printRow(size.name, sizeOf(s), seconds(read), seconds(first), seconds(reached), seconds(p.seconds),
			percent(target), percent(efficacy), strconv.Itoa(p.megabytes), seconds(practical.wall), strconv.Itoa(practical.megabytes))
	}
}

// watch prints the seconds to read, from then to the first valid layout and to one at the target, and the last efficacy.
func watch(path, targetText string) {
	target, err := strconv.ParseFloat(targetText, 64)
	check(err)
	began := time.Now()
	reading, err := routing.ReadFile(context.Background(), path, routing.Options{}, routing.Choice{})
	check(err)
	read := time.Now()
	first, reached := math.Inf(1), math.Inf(1)
	result, err := solver.Solve(context.Background(), reading.Shop, solver.Options{Progress: func(progress solver.Progress) {
		if progress.Layout != nil {
			first = min(first, time.Since(read).Seconds())
		}
		if progress.Efficacy >= target {
			reached = min(reached, time.Since(read).Seconds())
		}
	}})
	check(err)
	fmt.Println(read.Sub(began).Seconds(), first, reached, result.Score.Efficacy())
}
