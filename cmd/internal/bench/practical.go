//go:build unix

package main

import (
	"fmt"
	"log"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
)

const seeds = 5

// spread is the answers of several seeds.
type spread []answer

func solveSeeds(path string, flags ...string) spread {
	return lists.Map(lists.Indices(seeds), func(seed int) answer { return solve(path, flags, "--seed", strconv.Itoa(seed+1)) })
}

func (s spread) ends(figure func(answer) float64) (least, most float64) {
	figures := lists.Map(s, figure)
	return slices.Min(figures), slices.Max(figures)
}

// span words the least and the most of a figure.
func (s spread) span(figure func(answer) float64, word func(float64) string) string {
	least, most := s.ends(figure)
	return strings.Join(slices.Compact([]string{word(least), word(most)}), " to ")
}

func (s spread) longest() float64 {
	_, most := s.ends(func(a answer) float64 { return a.wall })
	return most
}

// mustFit fails on an overload, since the page says that there is none.
func (s spread) mustFit(name string) {
	if _, most := s.ends(func(a answer) float64 { return a.Overload }); math.Round(most) > 0 {
		log.Fatalf("%s has %.0f hours of overload", name, most)
	}
}

func casesOf(folder string, suites ...string) []record {
	return slices.DeleteFunc(readRecords(filepath.Join(folder, "practical.tsv")), func(r record) bool {
		return !slices.Contains(suites, r["suite"])
	})
}

func whole(value float64) string { return strconv.FormatFloat(value, 'f', 0, 64) }

// practical solves the real and realistic shops with the rules for real shops.
func practical(folder string) {
	printHeader("Shop", "Reference", "Score", "Cells", "Finished in cell", "s")
	for _, c := range casesOf(folder, "shops", "capacity") {
		s := solveSeeds(filepath.Join(folder, c["file"]), "--practical")
		s.mustFit(c.name())
		printRow(c.name(), percent(c.number("reference")),
			s.span(func(a answer) float64 { return a.Score }, percent),
			s.span(func(a answer) float64 { return float64(len(a.Cells)) }, whole),
			s.span(func(a answer) float64 { return 100 * a.Finished }, whole), seconds(s.longest()))
	}
}

// bounds tries for proofs on the same shops, for the practical score and for plain efficacy.
func bounds(folder string) {
	printHeader("Shop", "Score", "Bound", "s", "GE", "Bound", "s")
	for _, c := range casesOf(folder, "shops") {
		row := []string{c.name()}
		for _, flags := range [][]string{{"--practical"}, nil} {
			a := solve(filepath.Join(folder, c["file"]), flags, "--method", "exact", "--time-limit", "60s")
			bound := percent(math.Ceil(a.ScoreBound*1e4) / 1e4)
			if a.ScoreProven {
				bound = "proven"
			}
			row = append(row, percent(a.Score), bound, fmt.Sprintf("%.1f", a.wall))
		}
		printRow(row...)
	}
}
