// Package workbook writes a plan as an Excel workbook, and reads it back. The workbook is both the report
// for the plant manager and the saved document. See docs/workbook.md.
package workbook

import (
	"fmt"
	"math"

	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// FormatVersion is the newest format that this release reads, and the one that it writes.
const FormatVersion = 1

// Document is all that a workbook holds.
type Document struct {
	// Source names the routing file or sample that the shop came from.
	Source   string
	Shop     *shop.Shop
	Settings solver.Settings
	// Layout has no cells before the first solve.
	Layout layout.Layout
	// Solved is nil where the layout does not stem from a solve.
	Solved    *Solved
	Scenarios []layout.Scenario
}

// Solved is what the latest solve found.
type Solved struct {
	Score layout.Score
	Moves float64
	// MinSize and MaxSize are the limits that it kept, which the solver chooses where the settings leave them open.
	MinSize, MaxSize int
	// UpperBound and MovesProven are as in solver.Result. They hold only while the shop and the rules stay
	// as they were, so whoever changes those must set them to 1 and false.
	UpperBound  float64
	MovesProven bool
}

// WithResult returns the document with a solve's layout.
func (d Document) WithResult(result *solver.Result) Document {
	d.Layout = result.Layout
	d.Solved = &Solved{
		Score: result.Score, Moves: layout.Flow(d.Shop, result.Layout).Moves, MinSize: result.Rules.MinSize, MaxSize: result.Rules.MaxSize,
		UpperBound: result.UpperBound, MovesProven: result.MovesProven,
	}
	return d
}

// Rules are the settings' rules, with the size limits that the solver chose.
func (d Document) Rules() layout.Rules {
	rules := d.Settings.Rules
	if d.Solved != nil && rules.MinSize == 0 {
		rules.MinSize = d.Solved.MinSize
	}
	if d.Solved != nil && rules.MaxSize == 0 {
		rules.MaxSize = d.Solved.MaxSize
	}
	return rules
}

// Standing is what is known about a layout's distance from the best.
type Standing struct {
	// Proven is set where no layout within the rules has a higher efficacy, and MovesProven where none has fewer moves.
	Proven, MovesProven bool
	// UpperBound is an efficacy that no layout within the rules exceeds; 1 where nothing is known.
	UpperBound float64
	// Verdict says the same in the planner's words.
	Verdict string
}

// Standing holds the layout, as it is now, against what the latest solve proved. A layout that breaks a rule is proven nothing.
func (d Document) Standing() Standing {
	return d.StandingOf(layout.Evaluate(d.Shop, d.Layout).Score, layout.Faults(d.Shop, d.Layout, d.Rules()))
}

// StandingOf is Standing for a caller that has the layout's score and faults already.
func (d Document) StandingOf(score layout.Score, faults []layout.Fault) Standing {
	// sameFigure is far below the gap between two efficacies, and above the rounding of a number in Excel.
	const sameFigure = 1e-13
	efficacy := score.Efficacy()
	standing := Standing{UpperBound: 1, Verdict: "Not proven best"}
	if len(faults) > 0 {
		standing.Verdict = "Breaks a rule"
		return standing
	}
	// A free number of cells means two at least, so a proof says nothing of a single cell that an edit has made.
	covered := d.Solved != nil && (len(d.Layout.Cells) > 1 || score == d.Solved.Score)
	if covered && d.Solved.UpperBound >= efficacy-sameFigure {
		standing.UpperBound = max(d.Solved.UpperBound, efficacy)
		if d.Solved.MovesProven {
			standing.MovesProven = layout.Flow(d.Shop, d.Layout).Moves <= d.Solved.Moves*(1+sameFigure)
		}
	}
	standing.Proven = standing.UpperBound-efficacy <= sameFigure
	switch {
	case standing.MovesProven:
		standing.Verdict = "Proven fewest moves"
	case standing.Proven:
		standing.Verdict = "Proven best"
	case standing.UpperBound < 1:
		// Rounding up keeps the promise true.
		gap := math.Ceil(1000*(standing.UpperBound-efficacy)) / 1000
		standing.Verdict = fmt.Sprintf("At most %s points from the best", phrase.Points(gap)[1:])
	}
	return standing
}
