// Package solver forms manufacturing cells and part families. See docs/method.md.
package solver

import (
	"cmp"
	"time"

	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// Method is a way to form cells.
type Method int

const (
	// Best searches on the objective itself, from the cells of the p-median model.
	Best Method = iota
	// PMP is the p-median method of Won (2020), as published.
	PMP
	// Exact goes on from Best until it has a proof, or else returns a bound.
	Exact
)

var methodNames = map[Method]string{Best: "best", PMP: "pmp", Exact: "exact"}

// String is the method's name on the command line and in a workbook.
func (m Method) String() string {
	return cmp.Or(methodNames[m], methodNames[Best])
}

// Objective is what a solve optimises.
type Objective int

const (
	// Efficacy maximises grouping efficacy, or the score that the rules' Scoring makes of it.
	Efficacy Objective = iota
	// Moves minimises the moves between cells, and breaks ties by efficacy.
	Moves
	// LeadTime shortens the simulated lead time, under Settings.LeadTime. It may give one cell or, beside a remainder, none.
	// Nothing is proven of its layout.
	LeadTime
)

var objectiveNames = map[Objective]string{Efficacy: "efficacy", Moves: "moves", LeadTime: "lead-time"}

// String is the objective's name on the command line and in a workbook.
func (o Objective) String() string {
	return cmp.Or(objectiveNames[o], objectiveNames[Efficacy])
}

// Settings are the planner's choices, which a workbook stores. The zero value is the default.
type Settings struct {
	Method    Method
	Objective Objective
	Rules     layout.Rules
	// TimeLimit ends a solve with its best so far; 0 picks a limit that grows with the shop.
	TimeLimit time.Duration
	// Seed fixes the layout on any number of cores, unless the run is cut short. 0 means 1.
	Seed uint64
	// LeadTime has the assumptions under which lead time is simulated. No proof rests on them.
	LeadTime leadtime.Settings
}

// Options steer one solve.
type Options struct {
	Settings
	// Start is a layout to improve on. The result keeps its cells' names and order where it can,
	// and is no worse if Start keeps the rules. PMP does not use it.
	Start *layout.Layout
	// Quick leaves out the full search that follows the short one, for comparing many settings.
	Quick bool
	// Progress, if set, is called from the solver's goroutines, one call at a time. It must return quickly.
	Progress func(Progress)
}

// Progress is a report from a running solve.
type Progress struct {
	// Stage says what the solver is doing, in the planner's words.
	Stage string
	// Done estimates the share of the work that is finished, from 0 to 1.
	Done float64
	// Layout is set where this report brings a better layout. The receiver may keep it.
	Layout *layout.Layout
	// Efficacy is that of the best layout so far, or 0 before the first.
	Efficacy float64
	// Score is its layout.Merit.Score, and Bound a score that no layout exceeds; 1 where nothing is known.
	Score, Bound float64
	// Moves and MovesBound are the same for the objective Moves, and 0 otherwise.
	Moves, MovesBound float64
	// LeadTime is its hours by a quick simulation, for the objective LeadTime, and 0 otherwise.
	LeadTime float64
}
