//go:build unix

package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"cellwright/internal/lists"
)

// fastest holds the cells with the shortest lead time against today, those with the best score, and a known layout.
func fastest(folder string) {
	printHeader("Plant", "Today", "Best score", "A known layout", "Shortest lead time", "Cells", "CPU s")
	for _, plant := range readRecords(filepath.Join(folder, "orders.tsv")) {
		if plant["suite"] != "shortest" {
			continue
		}
		path := filepath.Join(folder, "orders", plant["file"])
		flags := []string{"--suggested", "--period", plant["period"], "--variation", "0", "--time-limit", "1m"}
		byScore := solve(path, flags)
		answers := lists.Map([]string{"1", "2", "3"}, func(seed string) answer {
			return solve(path, flags, "--objective", "lead-time", "--seed", seed)
		})
		span := func(format string, figure func(answer) float64) string {
			figures := lists.Map(answers, figure)
			least, most := fmt.Sprintf(format, slices.Min(figures)), fmt.Sprintf(format, slices.Max(figures))
			return strings.Join(slices.Compact([]string{least, most}), " to ")
		}
		printRow(plant.name(), fmt.Sprintf("%.3g", byScore.LeadTime.Today.Hours), fmt.Sprintf("%.3g", byScore.LeadTime.Plan.Hours),
			plant["reference"], span("%.3g", func(a answer) float64 { return a.LeadTime.Plan.Hours }),
			span("%.0f", func(a answer) float64 { return float64(len(a.Cells)) }), span("%.1f", func(a answer) float64 { return a.cpu }))
	}
}
