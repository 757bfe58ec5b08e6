// Package workbook writes a plan as an Excel workbook, and reads it back. The workbook is both the report
// for the plant manager and the saved document. See docs/workbook.md.
package workbook

import (
	"cellwright/io/workbook/internal/stored"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// NewestFormat is the version of the newest format that this release reads, which is the one that it writes.
func NewestFormat() int {
	return stored.Format
}

// FormatVersion is the first format. An exported constant cannot change without breaking programs.
//
// Deprecated: Use NewestFormat.
const FormatVersion = 1

// Document is all that a workbook holds.
type Document struct {
	// Source names the routing file or sample that the shop came from.
	Source   string
	Shop     *shop.Shop
	Settings solver.Settings
	// Layout is not Formed before the first solve.
	Layout layout.Layout
	// Solved is nil where the layout does not stem from a solve.
	Solved    *Solved
	Scenarios []layout.Scenario
	// Floor is saved if it Exists. ScenarioFloors has the floors of those scenarios that have one, by their names.
	Floor          floor.Plan
	ScenarioFloors map[string]floor.Plan
}

// Solved is what the latest solve found.
type Solved struct {
	Score layout.Score
	Moves float64
	// MinSize and MaxSize are the limits that it kept, which the solver chooses where the settings leave them open.
	MinSize, MaxSize int
	// UpperBound, MovesProven and the fields after Merit are as in solver.Result. They hold only while the shop
	// and the rules stay as they were, so whoever changes those must call Document.WithoutProof.
	UpperBound  float64
	MovesProven bool
	Merit       layout.Merit
	// ScoreBound says nothing where it is 0, unless ScoreProven is set.
	ScoreBound  float64
	ScoreProven bool
	MovesBound  float64
}

// WithResult returns the document with a solve's layout.
func (d Document) WithResult(result *solver.Result) Document {
	d.Layout = result.Layout
	d.Solved = &Solved{
		Score: result.Score, Merit: result.Merit, Moves: layout.Flow(d.Shop, result.Layout).Moves,
		MinSize: result.Rules.MinSize, MaxSize: result.Rules.MaxSize,
		UpperBound: result.UpperBound, ScoreBound: result.ScoreBound, ScoreProven: result.ScoreProven,
		MovesBound: result.MovesBound, MovesProven: result.MovesProven,
	}
	return d
}

// WithoutProof returns the document with no bound or proof, for after a change to the shop or the settings.
// Where the settings differ from those before in what the solver chose its size limits by, it forgets these too.
func (d Document) WithoutProof(before solver.Settings) Document {
	if d.Solved == nil {
		return d
	}
	solved := Solved{Score: d.Solved.Score, Merit: d.Solved.Merit, Moves: d.Solved.Moves, UpperBound: 1, ScoreBound: 1}
	was, is := before.Rules, d.Settings.Rules
	sameCount := was.Cells == is.Cells && was.MaxCells == is.MaxCells && was.Remainder == is.Remainder
	sameSizes := was.MinSize == is.MinSize && was.MaxSize == is.MaxSize
	if sameCount && sameSizes && before.Objective == d.Settings.Objective {
		solved.MinSize, solved.MaxSize = d.Solved.MinSize, d.Solved.MaxSize
	}
	d.Solved = &solved
	return d
}

// WithProofsOf adds what an earlier solve proved, of the same shop under the same rules or looser ones.
func (d Document) WithProofsOf(earlier *Solved) Document {
	if d.Solved == nil || earlier == nil || !earlier.covers(d.Solved.Merit) {
		return d
	}
	solved := *d.Solved
	solved.UpperBound = min(solved.UpperBound, earlier.UpperBound)
	solved.ScoreBound = min(solved.scoreBound(), earlier.scoreBound())
	solved.ScoreProven = solved.ScoreProven || earlier.ScoreProven && solved.Merit.Score >= earlier.Merit.Score-sameScore
	solved.MovesBound = max(solved.MovesBound, earlier.MovesBound)
	solved.MovesProven = solved.MovesProven || earlier.MovesProven && solved.Moves <= earlier.Moves
	d.Solved = &solved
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
