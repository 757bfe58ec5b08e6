package notation

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
)

// currencyWords are those that are written beside an amount, but are neither a sign nor a code such as EUR.
// Not translated: these are looked for in cells.
var currencyWords = []string{
	"euro", "euros", "dollars", "r", "us", "rp", "rs", "kr", "fr", "zł", "zl",
	"kč", "kc", "ft", "lei", "tl", "руб", "грн", "rmb", "円", "元", "원",
}

// isCurrency passes the code or the short name of a currency.
func isCurrency(word string) bool {
	_, err := currency.ParseISO(word)
	return err == nil || slices.Contains(currencyWords, strings.ToLower(word))
}

// StatesCurrency passes the words with which a header says "in EUR", as vocabulary.Words gives them.
func StatesCurrency(word string) bool {
	return isCurrency(word) || slices.Contains([]string{"in", "en", "em", "w", "в"}, word)
}

// CutCurrency drops a currency from either end of an amount, as in "$1,500", "1.500 €" or "CHF 900".
func CutCurrency(text string) string {
	first, end := strings.IndexAny(text, Digits), strings.LastIndexAny(text, Digits)+1
	if first < 0 || strings.HasSuffix(text[:first], ".") && strings.IndexFunc(text[:first], unicode.IsLetter) < 0 { // "$.50"
		return text
	}
	isSign := func(r rune) bool { return unicode.Is(unicode.Sc, r) || unicode.IsSpace(r) || r == '.' }
	for _, beside := range []string{text[:first], text[end:]} {
		if word := strings.TrimFunc(beside, isSign); word != "" && !isCurrency(word) {
			return text
		}
	}
	return text[first:end]
}
