package formula

import (
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

// Broken is what Excel writes for a reference whose cells are gone.
const Broken = "#REF!"

// Shape is the way in which a reference is written.
type Shape int

// The shapes: C6, A1:D31, A:D and 1:3.
const (
	OneCell Shape = iota
	Range
	Columns
	Rows
)

// Fixed tells which halves of an address have a dollar sign.
type Fixed struct {
	Row, Column bool
}

// Ref is a reference in a formula.
type Ref struct {
	// Sheet is empty for the formula's own. For another workbook or a span of sheets, it is the name of no sheet.
	Sheet string
	Area
	Shape              Shape
	FromFixed, ToFixed Fixed
}

// Shifted is the reference in a formula that is copied a step away.
func (r Ref) Shifted(step Point) Ref {
	shift := func(p Point, fixed Fixed) Point {
		if !fixed.Row {
			p.Row += step.Row
		}
		if !fixed.Column {
			p.Column += step.Column
		}
		return p
	}
	r.From, r.To = shift(r.From, r.FromFixed), shift(r.To, r.ToFixed)
	return r
}

func (r Ref) address() string {
	if r.From != r.From.OnSheet() || r.To != r.To.OnSheet() {
		return Broken
	}
	if r.Shape == OneCell {
		return r.corner(r.From, r.FromFixed)
	}
	return r.corner(r.From, r.FromFixed) + ":" + r.corner(r.To, r.ToFixed)
}

func (r Ref) corner(p Point, fixed Fixed) string {
	column, row := table.ColumnName(p.Column), strconv.Itoa(p.Row+1)
	if fixed.Column {
		column = "$" + column
	}
	if fixed.Row {
		row = "$" + row
	}
	switch r.Shape {
	case Columns:
		return column
	case Rows:
		return row
	default:
		return column + row
	}
}

// corner is one side of a colon. It may lack its row or its column.
type corner struct {
	Point
	fixed  Fixed
	shape  Shape
	length int
}

// scanCorner has the length 0 if the text does not begin with a corner.
func scanCorner(text string) corner {
	word := text[:wordLength(text)]
	rest, firstFixed := strings.CutPrefix(word, "$")
	letters := strings.TrimRight(rest, "$0123456789")
	digits, rowFixed := strings.CutPrefix(rest[len(letters):], "$")
	column, isColumn := table.ColumnIndex(letters)
	row, err := strconv.Atoi(digits)
	isRow := err == nil && row >= 1 && row <= LastRow+1
	switch {
	case isColumn && isRow:
		return corner{Point{row - 1, column}, Fixed{rowFixed, firstFixed}, OneCell, len(word)}
	case isColumn && digits == "":
		return corner{Point{0, column}, Fixed{true, firstFixed}, Columns, len(word)}
	case isRow && letters == "":
		return corner{Point{row - 1, 0}, Fixed{firstFixed, true}, Rows, len(word)}
	}
	return corner{}
}

// scanReference reads the reference that a text begins with. The length is 0 if there is none.
func scanReference(text string) (ref Ref, length int) {
	from := scanCorner(text)
	rest := text[from.length:]
	if from.length == 0 || beginsName(rest) {
		return Ref{}, 0
	}
	var to corner
	if after, isRange := strings.CutPrefix(rest, ":"); isRange {
		to = scanCorner(after)
	}
	isPair := to.length > 0 && to.shape == from.shape && !beginsName(rest[1+to.length:])
	if !isPair && from.shape != OneCell {
		return Ref{}, 0
	}
	if !isPair {
		return Ref{Area: Area{from.Point, from.Point}, FromFixed: from.fixed, ToFixed: from.fixed}, from.length
	}
	ref = Ref{Area: Area{from.Point, to.Point}, Shape: from.shape, FromFixed: from.fixed, ToFixed: to.fixed}
	switch ref.Shape {
	case Columns:
		ref.To.Row = LastRow
	case Rows:
		ref.To.Column = LastColumn
	default:
		ref.Shape = Range
	}
	return ref, from.length + 1 + to.length
}

// beginsName reports whether the word before this text names a function, a sheet or a table, as LOG10 does.
func beginsName(text string) bool {
	return text != "" && strings.ContainsRune("(![", rune(text[0]))
}
