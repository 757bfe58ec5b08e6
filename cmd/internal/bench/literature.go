//go:build unix

package main

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// wonsFigure finds the efficacy that the paper reports, in a case's note on its source.
var wonsFigure = regexp.MustCompile(`Won 2020 reports (0\.\d+)`)

// literature solves the instances that a folder's cases.tsv lists, with the limits that it gives them.
func literature(folder string) {
	const seeds = 5
	data, err := os.ReadFile(filepath.Join(folder, "cases.tsv"))
	check(err)
	table := csv.NewReader(strings.NewReader(string(data)))
	table.Comma = '\t'
	rows, err := table.ReadAll()
	check(err)
	printHeader("Instance", "Published", "Annealer", "`pmp`", "`best`", "`best` s", "`exact`", "`exact` s")
	var reached, tried, proven int
	var slowest float64
	for _, row := range rows[1:] {
		field := func(name string) string { return row[slices.Index(rows[0], name)] }
		path := filepath.Join(folder, field("file"))
		flags := []string{"--cells", cmp.Or(field("cells"), "auto"), "--min-size", field("min_size"), "--max-size", cmp.Or(field("max_size"), "0"), "--copies", field("copies")}
		reference, err := strconv.ParseFloat(field("efficacy"), 64)
		check(err)
		published, annealer := percent(reference), ""
		if strings.HasPrefix(field("source"), "annealing") {
			published, annealer = "", published
		}
		if match := wonsFigure.FindStringSubmatch(field("source")); match != nil {
			figure, _ := strconv.ParseFloat(match[1], 64)
			published = percent(figure)
		}
		worst := answer{Efficacy: 1}
		for seed := range seeds {
			a := solve(path, flags, "--time-limit", "2s", "--seed", strconv.Itoa(seed+1))
			worst.Efficacy, worst.wall = min(worst.Efficacy, a.Efficacy), max(worst.wall, a.wall)
		}
		const rounding = 6e-5 // published efficacies have four decimals
		if slowest = max(slowest, worst.wall); worst.Efficacy >= reference-rounding {
			reached++
		}
		var proof, proofSeconds string
		if !strings.HasPrefix(field("file"), "large/") {
			a := solve(path, flags, "--method", "exact", "--time-limit", "60s")
			if tried, proof, proofSeconds = tried+1, "≤ "+percent(a.Bound), seconds(a.wall); a.Proven {
				proven, proof = proven+1, "proven"
			}
		}
		name := strings.ReplaceAll(strings.TrimSuffix(filepath.Base(path), ".csv"), "_", " ")
		printRow(name, published, annealer, percent(solve(path, flags, "--method", "pmp").Efficacy), percent(worst.Efficacy), seconds(worst.wall), proof, proofSeconds)
	}
	fmt.Printf("\n`best` reaches the best reference on %d of %d instances with each of %d seeds, in at most %.2f s. `exact` proves %d of %d.\n", reached, len(rows)-1, seeds, slowest, proven, tried)
}
