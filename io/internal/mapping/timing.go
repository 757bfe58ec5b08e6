package mapping

import (
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/solver/shop"
)

// Basis is what the figures in a column of times stand for. Package routing explains each.
type Basis int

// The bases.
const (
	AnyBasis Basis = iota
	PerPiece
	PerOrder
	PiecesAnHour
	NoTime
)

// BasisNames are the bases' names on the command line.
var BasisNames = []string{"auto", "piece", "order", "rate", "none"}

// DaysAYear bounds the period of a demand or a capacity, where nothing shows a longer one.
const DaysAYear = 366.0

// Timing says how to read a table's times. The zero Timing takes them for a piece's, and as minutes unless they name a unit.
type Timing struct {
	// Column holds the times, or would if the planner took the offer. It is nil in a matrix.
	Column *profile.Column
	Basis  Basis
	// Unit is that of the figures that name none, and becomes the shop's.
	Unit shop.TimeUnit
	// InDoubt is set where the evidence for the Basis is not plain.
	InDoubt bool
	// Reasons tell the planner what was taken, and why.
	Reasons []string
}

// UnitsOf is the column with the unit of a column's figures, or nil. SAP has one behind each of its times.
func (m *Mapping) UnitsOf(figures *profile.Column) *profile.Column {
	if figures == nil {
		return m.First(Unit)
	}
	return Nearest(m.With(Unit), figures)
}

// Nearest is the first of the columns to the right of another, else the last to its left, or nil.
func Nearest(columns []*profile.Column, to *profile.Column) (nearest *profile.Column) {
	for _, nearest = range columns {
		if nearest.Index > to.Index {
			break
		}
	}
	return nearest
}

// ShowsNumbersAsDates tells a column of plain figures in a date's format from one of durations, which are seldom whole days.
func ShowsNumbersAsDates(c *profile.Column) bool {
	const manyWhole = 0.03
	return c.Share(notation.IsCountAsDate) > manyWhole
}
