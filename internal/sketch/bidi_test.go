package sketch

import (
	"slices"
	"testing"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

// The expected orders are those of GNU FriBidi, before brackets are mirrored.
func TestGlyphsStandInTheOrderThatTheyAreSeen(t *testing.T) {
	fonts, err := NewFonts(goregular.TTF, gobold.TTF)
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ read, seen string }{
		{"Lathe 12", "Lathe 12"},
		{"אבג 12", "12 גבא"},
		{"مخرطة 12", "12 ةطرخم"},
		{"مخرطة ١٢", "١٢ ةطرخم"},
		{"12 אבג", "גבא 12"},
		{"אבג CNC 12 דה", "הד CNC 12 גבא"},
		{"אב 1.5 גד 20", "20 דג 1.5 בא"},
		{"Saw אבג 12", "Saw 12 גבא"},
		{"Saw אבג 12, 3 m", "Saw 3 ,12 גבא m"},
		{"Saw אב 12 גד is far", "Saw דג 12 בא is far"},
		{"Saw אב and 12 גד", "Saw בא and 12 דג"},
		{"אב\n12", "12 בא"},
	} {
		read := []rune(test.read)
		runs, _ := fonts.shape(read, false)
		var seen []rune
		for _, run := range runs {
			var clusters []int
			for _, glyph := range run.Glyphs {
				clusters = append(clusters, glyph.ClusterIndex)
			}
			for _, cluster := range slices.Compact(clusters) {
				seen = append(seen, onOneLine(read)[cluster])
			}
		}
		if string(seen) != test.seen {
			t.Errorf("%q is seen as %q, not %q", test.read, string(seen), test.seen)
		}
	}
}
