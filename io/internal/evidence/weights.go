package evidence

import (
	_ "embed" // for the weights
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/logit"
)

// sign is one thing that may speak for or against a reading. It measures its subject, mostly from 0 to 1.
type sign[T any] struct {
	name    string
	prior   float64
	measure func(T) float64
	// flaw tells the planner why a column was passed over.
	flaw phrase.Text
}

// entry is a sign's line in the catalogue, which has the order of every vector of signs or weights.
type entry struct {
	name  string
	prior float64
	flaw  phrase.Text
}

var catalogue []entry

// group is some signs of one subject, which stand in the catalogue from first on.
type group[T any] struct {
	first int
	signs []sign[T]
}

func declare[T any](prefix string, signs []sign[T]) group[T] {
	g := group[T]{len(catalogue), signs}
	for _, s := range signs {
		catalogue = append(catalogue, entry{prefix + "." + s.name, s.prior, s.flaw})
	}
	return g
}

func (g group[T]) add(to logit.Vector, subject T, scale float64) {
	for at, s := range g.signs {
		to[g.first+at] += scale * s.measure(subject)
	}
}

func noSigns() logit.Vector { return make(logit.Vector, len(catalogue)) }

// gravestFlaw is empty unless a sign with a flaw costs the reading most of its odds.
func gravestFlaw(signs, weights logit.Vector) (flaw phrase.Text) {
	worst := -1.0
	for at, e := range catalogue {
		if cost := signs[at] * weights[at]; e.flaw != "" && cost < worst {
			worst, flaw = cost, e.flaw
		}
	}
	return flaw
}

// Priors are the weights before any file is seen.
func Priors() logit.Vector {
	return lists.Map(catalogue, func(e entry) float64 { return e.prior })
}

//go:embed weights.txt
var weightsFile string

// Fitted are the weights of weights.txt. A sign that is newer than the fit has its prior. They must not be changed.
var Fitted = sync.OnceValue(func() logit.Vector {
	weights := Priors()
	for line := range strings.Lines(weightsFile) {
		var name string
		var weight float64
		_, err := fmt.Sscan(line, &name, &weight)
		if at := slices.IndexFunc(catalogue, func(e entry) bool { return e.name == name }); err == nil && at >= 0 {
			weights[at] = weight
		}
	}
	return weights
})

// Format writes weights as weights.txt has them.
//
// Not translated: only programmers read that file.
func Format(weights logit.Vector) string {
	var lines []string
	for at, e := range catalogue {
		lines = append(lines, fmt.Sprintf("%-36s %6.2f\n", e.name, weights[at]))
	}
	slices.Sort(lines)
	return "# Written by TestFit in io/routing. See docs/benchmarks.md.\n" + strings.Join(lines, "")
}

// Contrast lists the signs that put one reading clearly ahead of another or behind it, for a programmer who wonders why it won.
func Contrast(one, other Verdict, weights logit.Vector) string {
	const leastShown = 0.5
	var leads []string
	for at, e := range catalogue {
		if lead := (one.Signs[at] - other.Signs[at]) * weights[at]; math.Abs(lead) >= leastShown {
			leads = append(leads, fmt.Sprintf("%s=%+.1f", e.name, lead))
		}
	}
	return strings.Join(leads, " ")
}
