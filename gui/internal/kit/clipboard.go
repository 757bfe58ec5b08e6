package kit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/lang"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"cellwright/internal/phrase"
)

// numeric matches a piece of a number, a date or a time, as Excel reads them in English, German, Spanish or Portuguese.
const numeric = `([\d\s.,:/%()$€£+-]|e|[ap]m|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|` +
	`sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?|mär|mrz|mai|okt|dez|ene|abr|ago|dic|fev|set|out)`

var (
	// misread matches text that Excel would take for a formula, a quotation, a truth value, a number, a date or a time.
	misread   = regexp.MustCompile(`(?i)^\s*([=+@"'#-]|(true|false|wahr|falsch|verdadero|verdadeiro|falso)\s*$|` + numeric + `*\d` + numeric + `*$)`)
	onOneLine = strings.NewReplacer("\t", " ", "\r\n", " ", "\n", " ", "\r", " ")
)

// pastedText is text as Excel must be given it to keep it: a name such as 1-2, 007 or =A1 goes as a formula that is only that text.
func pastedText(words string) string {
	const longestInFormula = 120 // Excel allows 255 units of UTF-16
	words = onOneLine.Replace(words)
	if !misread.MatchString(words) {
		return words
	}
	var pieces []string
	for piece := range slices.Chunk([]rune(words), longestInFormula) {
		pieces = append(pieces, `"`+strings.ReplaceAll(string(piece), `"`, `""`)+`"`)
	}
	return "=" + strings.Join(pieces, "&")
}

// pastedFigure is a figure as Excel reads it: without separators for thousands, and with the given decimal sign.
func pastedFigure(words, decimalSign string) string {
	digits, isNegative := strings.CutPrefix(strings.TrimLeft(strings.Replace(words, "–", "-", 1), "+±"), "-")
	digits, isShare := strings.CutSuffix(digits, "%")
	value, given, err := phrase.ParseAmount(digits)
	if err != nil || !given {
		return pastedText(words)
	}
	if isNegative {
		value = -value
	}
	figure := strings.Replace(strconv.FormatFloat(value, 'f', -1, 64), ".", decimalSign, 1)
	if isShare {
		figure += "%"
	}
	return figure
}

// decimalSign is that of the system's language and region.
func decimalSign() string {
	printer := message.NewPrinter(language.Make(lang.SystemLocale().String()))
	if strings.Contains(printer.Sprint(0.5), ",") {
		return ","
	}
	return "."
}
