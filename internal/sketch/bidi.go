package sketch

import (
	"slices"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/text/unicode/bidi"
)

// The levels of Unicode's bidirectional algorithm (UAX #9), as far as text without embedding marks has them.
const (
	levelLeftToRight = iota
	levelRightToLeft
	// levelNested is a number, or a word that runs from left to right, within text that runs the other way.
	levelNested
)

// visualOrder sorts the pieces of a line, which the segmenter gives as they are read, from left to right (rule L2).
// The segmenter and package bidi tell each piece's direction, but neither its level nor its place.
func visualOrder(line []rune, pieces []shaping.Input) []shaping.Input {
	leveled := withLevels(line, pieces)
	for level := levelNested; level >= levelRightToLeft; level-- {
		for start := 0; start < len(leveled); start++ {
			end := start
			for end < len(leveled) && leveled[end].level >= level {
				end++
			}
			slices.Reverse(leveled[start:end])
			start = end
		}
	}
	ordered := make([]shaping.Input, len(leveled))
	for at, piece := range leveled {
		ordered[at] = piece.Input
	}
	return ordered
}

type leveledPiece struct {
	shaping.Input
	level int
}

// withLevels cuts a piece in two where it begins with a number that belongs to the right-to-left words before it.
func withLevels(line []rune, pieces []shaping.Input) []leveledPiece {
	var leveled []leveledPiece
	nestedUntil := 0
	if startsRightToLeft(line) {
		nestedUntil = len(line)
	}
	for _, piece := range pieces {
		if piece.Direction.Progression() == di.TowardTopLeft {
			leveled = append(leveled, leveledPiece{piece, levelRightToLeft})
			nestedUntil = max(nestedUntil, piece.RunEnd+numberLength(line[piece.RunEnd:]))
			continue
		}
		nested, plain := piece, piece
		nested.RunEnd, plain.RunStart = min(piece.RunEnd, nestedUntil), max(piece.RunStart, nestedUntil)
		if nested.RunStart < nested.RunEnd {
			leveled = append(leveled, leveledPiece{nested, levelNested})
		}
		if plain.RunStart < plain.RunEnd {
			leveled = append(leveled, leveledPiece{plain, levelLeftToRight})
		}
	}
	return leveled
}

func classOf(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

// startsRightToLeft goes by the first letter (rule P2), as the segmenter does.
func startsRightToLeft(line []rune) bool {
	for _, r := range line {
		switch classOf(r) {
		case bidi.L:
			return false
		case bidi.R, bidi.AL:
			return true
		default:
		}
	}
	return false
}

// numberLength counts the characters of the number that a text begins with, with its separators and its sign of a unit.
func numberLength(text []rune) (length int) {
	for at, r := range text {
		switch class := classOf(r); {
		case class == bidi.EN, class == bidi.AN, class == bidi.ET, class == bidi.NSM:
			length = at + 1
		case class != bidi.CS && class != bidi.ES, at > length:
			return length
		}
	}
	return length
}

// onOneLine has a space for each line break, at which the segmenter would drop the rest of a name.
func onOneLine(text []rune) []rune {
	line := slices.Clone(text)
	for at, r := range line {
		if classOf(r) == bidi.B {
			line[at] = ' '
		}
	}
	return line
}
