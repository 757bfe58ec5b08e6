package phrase

import (
	"strings"
	"unicode"

	"cellwright/internal/phrase/catalogue"
)

// growth is how much longer the made-up language is than English. German labels are about as much longer.
const growth = 0.4

// lookalikes stand for A to Z and a to z. All are in the fonts that the window and the reports carry.
var lookalikes = []rune("ÁБÇĎÉΓĞĤÍĴĶĹМÑÓÞΦŔŠŢÚЧŴΧÝŽ" + "áбçđéƒğĥíĵķĺмñóþφŕšţúνŵχýž")

// disguise translates into the made-up language. That can still be read, but has no ASCII letter,
// so a test can tell any English that has gone around this package.
func disguise(english string) string {
	var made strings.Builder
	from := 0
	for _, kept := range catalogue.Fixed(english) {
		made.WriteString(stretch(english[from:kept.From]))
		made.WriteString(english[kept.From:kept.To])
		from = kept.To
	}
	made.WriteString(stretch(english[from:]))
	return made.String()
}

// stretch replaces the letters, and repeats vowels as often as the growth calls for.
func stretch(words string) string {
	var stretched []rune
	owed := 0.5 // so that it rounds
	for _, r := range words {
		owed += growth
		letter := lookalike(r)
		stretched = append(stretched, letter)
		if !strings.ContainsRune("aeiouy", unicode.ToLower(r)) {
			continue
		}
		for ; owed >= 1-growth; owed-- {
			stretched = append(stretched, unicode.ToLower(letter))
		}
	}
	return string(stretched)
}

func lookalike(r rune) rune {
	switch {
	case 'A' <= r && r <= 'Z':
		return lookalikes[r-'A']
	case 'a' <= r && r <= 'z':
		return lookalikes[len(lookalikes)/2+int(r-'a')]
	}
	return r
}
