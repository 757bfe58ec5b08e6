package drafts

import (
	"errors"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Bound is which lengths a field takes.
type Bound int

// The bounds.
const (
	AboveZero Bound = iota
	ZeroOrMore
	// AboveZeroOrBlank reads a blank as 0, which stands for a default.
	AboveZeroOrBlank
	AnyLength
)

// Format writes a length for its field.
func (b Bound) Format(length float64) string {
	if length == 0 && (b == AboveZero || b == AboveZeroOrBlank) {
		return ""
	}
	return phrase.Length(length)
}

// Read keeps the length as it was, with all its digits, if its text was left alone.
func (b Bound) Read(name, typed string, length *float64) error {
	const longest, example = 100_000, 2.5
	if typed == b.Format(*length) && (typed != "" || b == AboveZeroOrBlank) {
		return nil
	}
	digits, isNegative := strings.CutPrefix(strings.TrimSpace(typed), "-")
	value, given, err := phrase.ParseAmount(digits)
	switch {
	case err != nil || value > longest || !given && b != AboveZeroOrBlank:
		return phrase.Errorf("%s: type a length such as 12 or %s.", name, phrase.Length(example))
	case b == ZeroOrMore && isNegative:
		return phrase.Errorf("%s: type a length of 0 or more.", name)
	case b != AnyLength && b != ZeroOrMore && given && (isNegative || value == 0):
		return phrase.Errorf("%s: type a length above 0.", name)
	case isNegative:
		value = -value
	}
	*length = floor.Round(value)
	return nil
}

// Footprints is each machine's width and depth as they are typed.
type Footprints []Footprint

// Footprint is a row of Footprints.
type Footprint struct {
	flooring.Footprint
	TypedWidth, TypedDepth string
}

// NewFootprints starts from the board's.
func NewFootprints(board *flooring.Board) Footprints {
	return lists.Map(board.Footprints(), func(f flooring.Footprint) Footprint {
		return Footprint{f, AboveZeroOrBlank.Format(f.Width), AboveZeroOrBlank.Format(f.Depth)}
	})
}

// Edit is all of the draft as one step of undo. With an error, it tells the row at fault.
func (d Footprints) Edit() (edit document.Edit, row int, err error) {
	read := make([]flooring.Footprint, len(d))
	for row, f := range d {
		err := errors.Join(
			AboveZeroOrBlank.Read(phrase.Say("The width of %s", f.Machine.Name), f.TypedWidth, &f.Width),
			AboveZeroOrBlank.Read(phrase.Say("The depth of %s", f.Machine.Name), f.TypedDepth, &f.Depth))
		if err != nil {
			return edit, row, err
		}
		read[row] = f.Footprint
	}
	return flooring.SetFootprints(read...), 0, nil
}
