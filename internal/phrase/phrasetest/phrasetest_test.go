package phrasetest

import (
	"slices"
	"testing"

	"cellwright/internal/phrase"
)

func TestOnlyEnglishIsFound(t *testing.T) {
	Use(t, phrase.MadeUp)
	text := phrase.Say("%s of %q, %s: add --out a.pdf", phrase.Decimal(1200.5, 1), "Gear hobber", "Gear ho… of plant.csv, 12.5 m")
	if got, want := English(text, "Gear hobber", "plant.csv"), []string{"of", "12.5"}; !slices.Equal(got, want) {
		t.Errorf("%q has %q, want %q", text, got, want)
	}
}
