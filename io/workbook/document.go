// Package workbook writes a plan as an Excel workbook, and reads it back. The workbook is both the report
// for the plant manager and the saved document. See docs/workbook.md and docs/format.md.
//
// A save writes a fresh workbook, and merges it into the earlier file's own XML. It skips the merge where nothing has written
// to that file since its export, which a digest in the zip file's comment shows.
//
// To add a sheet, describe it by a trace.Form, list that in report.Forms or among the forms of package stored, and write it
// with package pen from writeSheets. The merge follows from the form. A column that is read back belongs in its form's
// ReadBack, and a key in stored/keys.go. Give a new column an unlikely header, since planners' notes stand beside the old ones.
package workbook

import (
	"cmp"

	"cellwright/io/workbook/internal/stored"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// NewestFormat is the version of the newest format that this release reads, which is the one that it writes.
func NewestFormat() int {
	return stored.Format
}

// FormatVersion is the first format. An exported constant cannot change without breaking programs.
//
// Deprecated: Use NewestFormat.
const FormatVersion = 1

// Document is all that a workbook holds: Source, Shop, Settings, Layout, Solved, Scenarios, Floor and ScenarioFloors.
type Document stored.Contents[Solved]

// Solved is what the latest solve found, with its bounds and proofs.
type Solved stored.Solved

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
	if d.Solved != nil {
		rules.MinSize = cmp.Or(rules.MinSize, d.Solved.MinSize)
		rules.MaxSize = cmp.Or(rules.MaxSize, d.Solved.MaxSize)
	}
	return rules
}
