package notation

import (
	"slices"
	"strings"

	"cellwright/io/internal/vocabulary"
)

// lengthUnits says how many of each unit make a metre, or for inches a foot. Those are the two units of a floor.
var lengthUnits = map[string]float64{
	"m": 1, "metres": 1, "meters": 1, "meter": 1, "cm": 100, "mm": 1000, "ft": 1, "feet": 1, "in": 12, "inch": 12, "inches": 12,
}

// IsLengthUnit passes a word, as vocabulary.Words gives it.
func IsLengthUnit(word string) bool { return lengthUnits[word] > 0 }

// LengthsPerUnit is by how much to divide a length to have metres or feet, going by the last unit in a text. It is 0 without one.
func LengthsPerUnit(text string) float64 {
	for _, word := range slices.Backward(vocabulary.Words(text)) { // "Width in mm"
		if IsLengthUnit(word) {
			return lengthUnits[word]
		}
	}
	return 0
}

// CutLengthUnit drops a unit from the end of a length such as "2.5 m", and gives its LengthsPerUnit.
func CutLengthUnit(text string) (number string, perUnit float64) {
	end := strings.LastIndexAny(text, Digits) + 1
	if perUnit = lengthUnits[strings.ToLower(strings.Trim(text[end:], " ."))]; perUnit == 0 {
		return text, 0
	}
	return text[:end], perUnit
}
