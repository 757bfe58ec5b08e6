package notation

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// Scale is how a figure is to be turned into the time for one piece.
type Scale struct {
	// Unit is minutes unless it is Stated.
	Unit   shop.TimeUnit
	Stated bool
	// Pieces is how many the time is for, as in "min/100". It is 0 where nothing says so.
	Pieces float64
	// Rate is set where the figure is the pieces in one unit of time, as in "pcs/h".
	Rate bool
}

// ScaleIn reads a header, or a cell in a column of units.
func ScaleIn(text string) Scale {
	var scale Scale
	scale.Unit, scale.Stated = UnitIn(text)
	words := vocabulary.Words(strings.ReplaceAll(text, "/", " per ")) // Not translated: it is a word of the vocabulary.
	per := slices.IndexFunc(words, vocabulary.Per.Has)
	if per < 0 || per == len(words)-1 {
		return scale.orRate(text, words)
	}
	_, unitBefore := UnitIn(strings.Join(words[:per], " "))
	_, unitAfter := UnitIn(words[per+1])
	scale.Rate = unitAfter && !unitBefore && (slices.ContainsFunc(words[:per], isOutput) || per > 0 && vocabulary.Rate.Has(words[per-1]))
	if !scale.Rate && isDigit(words[per+1][0]) {
		scale.Pieces = StepValue(words[per+1])
		if per+2 < len(words) && words[per+2] == "000" {
			scale.Pieces *= 1000
		}
	}
	return scale
}

func isOutput(word string) bool {
	return vocabulary.PieceCount.Has(word) || vocabulary.Quantity.In(word)
}

// orRate finds a rate that is written without "per", as in "Pcs_hr", "Cadence (h)" and "UPH".
func (s Scale) orRate(text string, words []string) Scale {
	for at, word := range words {
		if _, isUnit := UnitIn(word); isUnit && at > 0 && vocabulary.PieceCount.Has(words[at-1]) && !vocabulary.PerPiece.Has(words[at-1]) {
			s.Rate = !vocabulary.Time.In(strings.Join(words[:at], " "))
		}
		if vocabulary.Rate.Has(word) && strings.HasSuffix(word, "ph") {
			return Scale{Unit: shop.Hours, Stated: true, Rate: true}
		}
	}
	s.Rate = s.Rate || s.Stated && vocabulary.Rate.In(text) && !vocabulary.OtherMeasure.In(text)
	return s
}

// PerPiece converts a figure to the time for one piece, in another unit.
func (s Scale) PerPiece(figure float64, unit shop.TimeUnit) float64 {
	if s.Rate && figure > 0 {
		figure = 1 / figure
	}
	if s.Unit != unit {
		figure = s.Unit.InHours(figure) / unit.InHours(1)
	}
	return figure / cmp.Or(s.Pieces, 1)
}
