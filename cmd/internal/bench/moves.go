//go:build unix

package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"cellwright/internal/lists"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

// moves sets the objective moves beside METIS, which gets as much time as the longest of our runs.
func moves(folder, scratch string) {
	printHeader("Shop", "Cells × size", "Reference", "Moves", "s", "METIS", "METIS above ours", "Bound in 30 s")
	for _, c := range casesOf(folder, "moves") {
		var cells, size int
		_, err := fmt.Sscan(c["settings"], &cells, &size)
		check(err)
		path := filepath.Join(folder, c["file"])
		flags := []string{"--objective", "moves", "--cells", strconv.Itoa(cells), "--max-size", strconv.Itoa(size)}
		s, flow := solveSeeds(path, flags...), func(a answer) float64 { return a.Moves }
		_, worst := s.ends(flow)
		reading, err := routing.ReadFile(context.Background(), path, routing.Options{}, routing.Choice{})
		check(err)
		peer := metis(scratch, flowsOf(reading.Shop), cells, size, time.Duration(s.longest()*float64(time.Second)))
		bound := solve(path, flags, "--method", "exact", "--time-limit", "30s").MovesBound
		printRow(c.name(), fmt.Sprintf("%d × %d", cells, size), whole(c.number("reference")), s.span(flow, whole), seconds(s.longest()),
			whole(peer), fmt.Sprintf("%.1f%%", 100*(peer/worst-1)), whole(bound))
	}
}

// flowsOf sums the pieces between each two machines, on each part's first plan.
func flowsOf(s *shop.Shop) [][]float64 {
	flows := lists.Matrix[float64](len(s.Machines), len(s.Machines))
	for _, part := range s.Parts {
		steps := slices.Compact(slices.Clone(part.Plans[0].Steps))
		for step := 1; step < len(steps); step++ {
			flows[steps[step-1]][steps[step]] += part.Volume()
			flows[steps[step]][steps[step-1]] += part.Volume()
		}
	}
	return flows
}

// metis runs gpmetis with one seed after another, and returns the least cut that keeps the size limit.
func metis(scratch string, flows [][]float64, cells, size int, allowed time.Duration) float64 {
	path, least := writeGraph(scratch, flows), math.Inf(1)
	imbalance := fmt.Sprint("-ufactor=", 1000*size*cells/len(flows)-999) // rounded up, so that a full cell is allowed
	for seed, began := 1, time.Now(); time.Since(began) < allowed; seed++ {
		execute(nil, "gpmetis", "-ncuts=10", imbalance, fmt.Sprint("-seed=", seed), path, strconv.Itoa(cells))
		answer, err := os.ReadFile(fmt.Sprint(path, ".part.", cells))
		check(err)
		homes, cut, sizes := strings.Fields(string(answer)), 0.0, map[string]int{}
		for one, home := range homes {
			sizes[home]++
			for other := range homes {
				if homes[other] != home {
					cut += flows[one][other] / 2
				}
			}
		}
		if !slices.ContainsFunc(homes, func(home string) bool { return sizes[home] > size }) {
			least = min(least, cut)
		}
	}
	return least
}

func writeGraph(scratch string, flows [][]float64) string {
	var lines strings.Builder
	ends := 0
	for _, row := range flows {
		for other, flow := range row {
			if flow > 0 {
				fmt.Fprintf(&lines, "%d %.0f ", other+1, flow)
				ends++
			}
		}
		lines.WriteString("\n")
	}
	path := filepath.Join(scratch, "flow.graph")
	check(os.WriteFile(path, fmt.Appendf(nil, "%d %d 001\n%s", len(flows), ends/2, lines.String()), 0o600))
	return path
}
