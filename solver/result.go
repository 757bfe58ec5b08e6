package solver

import (
	"time"

	"cellwright/solver/layout"
)

// Ending says why a solve stopped.
type Ending int

const (
	// Finished means that the method ran to its own end.
	Finished Ending = iota
	// TimedOut means that the time limit cut it short.
	TimedOut
	// Cancelled means that the caller did.
	Cancelled
)

// Result is the best layout that a solve found, and what is known about it.
type Result struct {
	Layout layout.Layout
	Score  layout.Score
	// Rules are those that were kept: the caller's, with the size limits that the solver chose.
	Rules layout.Rules
	// Proven is set only where no layout within Rules has a higher efficacy.
	Proven bool
	// UpperBound is an efficacy that no layout within Rules exceeds; 1 where nothing is known.
	UpperBound float64
	// MovesProven is set only where the objective was Moves and no layout within Rules has fewer.
	MovesProven bool
	// MovesBound is a number of moves that no layout within Rules goes below; 0 where nothing is known.
	MovesBound float64
	// Merit is what the layout achieves under the rules' scoring.
	Merit layout.Merit
	// ScoreBound is a Merit.Score that no layout within Rules exceeds; 1 where nothing is known. ScoreProven is set
	// where the layout has it. With Rules.WithinCapacity, every bound and proof speaks of the layouts with no more
	// overload than this one, and at the same overload no more Merit.Overuse.
	ScoreBound  float64
	ScoreProven bool
	// Model3 is nil where the p-median model did not run.
	Model3 *Model3
	// PartTypes holds each part's type in the paper's scheme.
	PartTypes []PartType
	// MachineFindings lists the exceptional and redundant machines of the paper's scheme.
	MachineFindings []MachineFinding
	// Doubtful is set where the plain rules gave a cell that nobody would build, which the Practical ones avoid.
	Doubtful bool
	Ending   Ending
	Elapsed  time.Duration
	Warnings []string
}

// Model3 is the answer of the paper's p-median model, before parts are assigned.
type Model3 struct {
	// Cells lists machine types, with each cell's median first.
	Cells [][]int
	// Objective sums the similarity of each machine to its median.
	Objective float64
	// Optimal is set where Objective was proven to be the model's maximum. It says nothing of efficacy.
	Optimal bool
	Elapsed time.Duration
}

// MachineFinding is a machine that the paper's scheme finds misplaced.
type MachineFinding struct {
	Machine int
	Type    MachineType
	// Cell is where the machine stands in the result, or layout.NoCell if it was taken out.
	Cell int
	// Moved is set where the PMP method moved or removed the machine for this finding.
	Moved bool
}
