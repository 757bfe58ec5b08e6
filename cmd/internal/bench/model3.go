//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"slices"
	"strconv"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/shop"
)

type model3Case struct {
	kind           string
	recipe         shopgen.Recipe
	doubled        bool
	cells, maxSize int
}

// The first five have the sizes and limits of the paper's Table 4, whose shops are unpublished.
var model3Cases = []model3Case{
	{"doubled", shopgen.Recipe{Machines: 30, Parts: 30, Plans: 89, Cells: 6, Strays: 0.3}, true, 12, 7},
	{"doubled, noisy, full", shopgen.Recipe{Machines: 30, Parts: 70, Plans: 149, Cells: 5, Density: 0.55, Strays: 3}, true, 10, 6},
	{"doubled", shopgen.Recipe{Machines: 30, Parts: 35, Plans: 82, Cells: 5, Strays: 1}, true, 10, 7},
	{"doubled", shopgen.Recipe{Machines: 40, Parts: 45, Plans: 100, Cells: 7, Strays: 0.7}, true, 14, 7},
	{"doubled", shopgen.Recipe{Machines: 55, Parts: 60, Plans: 124, Cells: 8, Strays: 0.7}, true, 16, 9},
	{"replicates", shopgen.Recipe{Machines: 100, Parts: 150, Plans: 320, Cells: 14, Strays: 1, Replicates: 10}, false, 14, 9},
	{"noisy, full", shopgen.Recipe{Machines: 60, Parts: 120, Plans: 240, Cells: 7, Density: 0.4, Strays: 3}, false, 12, 5},
	{
		"noisy, replicates, full",
		shopgen.Recipe{Machines: 56, Parts: 100, Plans: 200, Cells: 6, Density: 0.4, Strays: 2, Replicates: 4}, false, 10, 6,
	},
	{"doubled, noisy", shopgen.Recipe{Machines: 36, Parts: 70, Plans: 70, Cells: 5, Density: 0.3, Strays: 2}, true, 16, 6},
	{"large", shopgen.Recipe{Machines: 300, Parts: 5000, Plans: 10_000, Cells: 30, Strays: 1}, false, 30, 14},
}

// model3 sets pmp beside HiGHS and beside best, on generated shops.
func model3(folder string) {
	printHeader("Shop", "Machines × parts × plans", "Cells × size", "LP gap", "HiGHS s", "Our s", "Ratio",
		"`pmp` GE", "`best` GE", "`best` s")
	var ratios, ours, gains []float64
	for seed, c := range model3Cases {
		c.recipe.Seed = uint64(seed + 1)
		s, _ := shopgen.Planted(c.recipe)
		if c.doubled {
			s = shopgen.Doubled(s, c.recipe.Seed)
		}
		flags := []string{"--cells", strconv.Itoa(c.cells), "--max-size", strconv.Itoa(c.maxSize), "--min-size", "1"}
		for _, machine := range s.Machines {
			if machine.Copies > 1 {
				flags = append(flags, "--copies", fmt.Sprintf("%s=%d", machine.Name, machine.Copies))
			}
		}
		path := writeTable(folder, s)
		runs := lists.Map(lists.Indices(5), func(int) answer { return solve(path, flags, "--method", "pmp", "--time-limit", "10m") })
		slices.SortFunc(runs, func(a, b answer) int { return cmp.Compare(a.PMP.Seconds, b.PMP.Seconds) })
		paper, best := runs[len(runs)/2], solve(path, flags)
		optimum, peerSeconds, linearBound := highs(s, c)
		if !paper.PMP.Optimal || math.Abs(paper.PMP.Objective-optimum) > 1e-5 {
			log.Fatalf("%s: pmp gives %+v, and HiGHS %v", c.kind, paper.PMP, optimum)
		}
		ratio, limits := peerSeconds/paper.PMP.Seconds, fmt.Sprintf("%d × %d", c.cells, c.maxSize)
		ratios, ours, gains = append(ratios, ratio), append(ours, paper.PMP.Seconds), append(gains, best.Efficacy-paper.Efficacy)
		printRow(c.kind, sizeOf(s), limits, percent(max(0, linearBound/optimum-1))+"%", seconds(peerSeconds), seconds(paper.PMP.Seconds),
			whole(ratio), percent(paper.Efficacy), percent(best.Efficacy), seconds(best.wall))
	}
	fmt.Printf("\nModel 3 is solved %.0f times as fast as by HiGHS as a geometric mean, and %.0f times at worst.\n",
		math.Exp(lists.Sum(ratios, math.Log)/float64(len(ratios))), slices.Min(ratios))
	fmt.Printf("Both prove the same optimum on each shop. We take %s s at most, and another %s s to start the program.\n",
		seconds(slices.Max(ours)), seconds(startSeconds()))
	fmt.Printf("On the same shops, the efficacy of `best` is %.1f to %.1f points above that of `pmp`.\n",
		100*slices.Min(gains), 100*slices.Max(gains))
}

// startSeconds is the median time of a process that does no work.
func startSeconds() float64 {
	runs := lists.Map(lists.Indices(21), func(int) float64 { return execute(nil, "bin/cellwright-cli", "version").seconds })
	slices.Sort(runs)
	return runs[len(runs)/2]
}

func highs(s *shop.Shop, c model3Case) (optimum, seconds, linearBound float64) {
	question := struct {
		Routes  [][][]int `json:"routes"`
		Copies  []int     `json:"copies"`
		Cells   int       `json:"cells"`
		MaxSize int       `json:"max_size"`
	}{Routes: make([][][]int, len(s.Parts)), Cells: c.cells, MaxSize: c.maxSize}
	for part := range s.Parts {
		for plan := range s.Parts[part].Plans {
			question.Routes[part] = append(question.Routes[part], s.Route(part, plan))
		}
	}
	question.Copies = lists.Map(s.Machines, func(machine shop.Machine) int { return machine.Copies })
	input, err := json.Marshal(question)
	check(err)
	_, err = fmt.Sscan(string(execute(input, "scripts/highs.py").output), &optimum, &seconds, &linearBound)
	check(err)
	return optimum, seconds, linearBound
}
