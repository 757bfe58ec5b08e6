//go:build unix

package main

import (
	"encoding/json"
	"path/filepath"
	"strconv"
)

// suggested solves real plants as the window would, and again with one cell at most.
func suggested(folder string) {
	printHeader("Plant", "Needs no cell", "Cells", "Finished in cell", "With `--max-cells 1`", "CPU s")
	for _, plant := range []struct{ name, file string }{
		{"machine shop, its own log", "../inputs/real_Production_Data.xlsx"},
		{"carton plant", "orders/carton_plant.csv"},
		{"harness plant", "orders/harness_plant.csv"},
		{"one-step plant", "orders/one_step_plant.csv"},
		{"tube plant", "shops/tube_plant.csv"},
	} {
		path, flags := filepath.Join(folder, plant.file), []string{"--suggested"}
		a, one := solve(path, flags), solve(path, flags, "--max-cells", "1")
		spread{a}.mustFit(plant.name)
		printRow(plant.name, whole(100*a.NeedsNoCell), strconv.Itoa(len(a.Cells)), whole(100*a.Finished), whole(100*one.Finished), seconds(a.cpu))
	}
}

// travel places the invented machine shop in its hall.
func travel(scratch string) {
	const metresInAKilometre = 1000
	path := filepath.Join(scratch, "shop.xlsx")
	execute(nil, "bin/cellwright-cli", "sample", "machine-shop", path)
	type plan struct {
		Travel float64 `json:"travel"`
		Moves  int     `json:"moves"`
	}
	var answer struct {
		Today       float64  `json:"travel_today"`
		Travel      float64  `json:"travel"`
		ToMove      []string `json:"machines_to_move"`
		Departments plan     `json:"departments"`
	}
	place := func(flags ...string) plan {
		arguments := append([]string{"place", path, "--suggested", "--json"}, flags...)
		check(json.Unmarshal(execute(nil, "bin/cellwright-cli", arguments...).output, &answer))
		return plan{answer.Travel, len(answer.ToMove)}
	}
	row := func(name string, p plan) {
		printRow(name, whole(float64(p.Moves)), whole(p.Travel/metresInAKilometre), whole(100*(1-p.Travel/answer.Today))+"%")
	}
	few, cells := place("--max-moves", "5"), place()
	printHeader("The invented machine shop", "Machines moved", "Travel km", "Less")
	row("today", plan{Travel: answer.Today})
	row("every cell built", cells)
	row("today's departments, rearranged", answer.Departments)
	row("`--max-moves 5`", few)
}
