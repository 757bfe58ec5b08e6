//go:build unix

package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// wonsFigure finds the efficacy that the paper reports, in a case's note on its source.
var wonsFigure = regexp.MustCompile(`Won 2020 reports (0\.\d+)`)

// literature solves the instances that a folder's cases.tsv lists, with the limits that it gives them.
func literature(folder string) {
	const rounding = 6e-5 // published efficacies have four decimals
	printHeader("Instance", "Published", "Annealer", "`pmp`", "`best`", "`best` s", "`exact`", "`exact` s")
	cases := readRecords(filepath.Join(folder, "cases.tsv"))
	var reached, tried, proven, reachedByPaper int
	var slowest, slowestProof, papersShortfall float64
	for _, c := range cases {
		path := filepath.Join(folder, c["file"])
		flags := []string{
			"--cells", cmp.Or(c["cells"], "auto"), "--min-size", c["min_size"],
			"--max-size", cmp.Or(c["max_size"], "0"), "--copies", c["copies"],
		}
		s := solveSeeds(path, append(flags, "--time-limit", "2s")...)
		worst, _ := s.ends(func(a answer) float64 { return a.Efficacy })
		slowest = max(slowest, s.longest())
		if worst >= c.number("efficacy")-rounding {
			reached++
		}
		var proof, proofSeconds string
		if !strings.HasPrefix(c["file"], "large/") {
			a := solve(path, flags, "--method", "exact", "--time-limit", "60s")
			tried, proof, proofSeconds = tried+1, "≤ "+percent(a.Bound), seconds(a.wall)
			if a.Proven {
				proven, proof, slowestProof = proven+1, "proven", max(slowestProof, a.wall)
			}
		}
		published, annealer := references(c)
		paper := solve(path, flags, "--method", "pmp")
		papersShortfall = max(papersShortfall, c.number("efficacy")-paper.Efficacy)
		if paper.Efficacy >= c.number("efficacy")-rounding {
			reachedByPaper++
		}
		printRow(c.name(), published, annealer, percent(paper.Efficacy), percent(worst), seconds(s.longest()), proof, proofSeconds)
	}
	fmt.Printf("\n`best` reaches the best reference on %d of %d instances with each of %d seeds, in at most %.2f s.\n",
		reached, len(cases), seeds, slowest)
	fmt.Printf("`exact` proves %d of the %d from papers, in at most %.2f s.\n", proven, tried, slowestProof)
	fmt.Printf("`pmp` reaches the reference on %d, and is up to %.1f points below it.\n", reachedByPaper, 100*papersShortfall)
}

func references(c record) (published, annealer string) {
	published = percent(c.number("efficacy"))
	if strings.HasPrefix(c["source"], "annealing") {
		published, annealer = "", published
	}
	if match := wonsFigure.FindStringSubmatch(c["source"]); match != nil {
		figure, _ := strconv.ParseFloat(match[1], 64)
		published = percent(figure)
	}
	return published, annealer
}
