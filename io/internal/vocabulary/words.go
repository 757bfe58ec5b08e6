package vocabulary

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const digits = "0123456789"

var bracketed = regexp.MustCompile(`[(\[（【].*?[)\]）】]`)

// plainLetters stands in for the letters that Unicode does not take for a plain one with an accent.
var plainLetters = strings.NewReplacer("ß", "ss", "ı", "i", "ł", "l", "đ", "d", "ø", "o", "æ", "ae", "œ", "oe", "ё", "е")

// Words splits a header at punctuation and inner capitals, and drops case and accents.
func Words(header string) []string {
	const endOfLatin = 0x250 // in other scripts a combining mark makes another letter
	var text strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(header) {
		isAccent := r > unicode.MaxASCII && unicode.Is(unicode.Mn, r)
		switch {
		case isAccent && previous < endOfLatin:
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r) && !isAccent:
			text.WriteByte(' ')
		case unicode.IsUpper(r) && unicode.IsLower(previous):
			text.WriteByte(' ')
			fallthrough
		default:
			text.WriteRune(unicode.ToLower(r))
		}
		previous = r
	}
	if isASCII(header) {
		return strings.Fields(text.String())
	}
	return strings.Fields(plainLetters.Replace(norm.NFC.String(text.String())))
}

// Key is equal for headers that differ only in case, accents, spaces or punctuation.
func Key(header string) string {
	return strings.Join(Words(header), "")
}

func withoutBrackets(header string) string {
	if !strings.ContainsAny(header, "([（【") {
		return header
	}
	return bracketed.ReplaceAllString(header, " ")
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

func isDigits(word string) bool {
	return word != "" && strings.Trim(word, digits) == ""
}

// isUnspaced passes the letters of scripts that write no spaces in a header.
func isUnspaced(r rune) bool {
	const firstThai, longVowel = 0xE00, 'ー'
	return r >= firstThai && (r == longVowel || unicode.In(r, unicode.Han, unicode.Hangul, unicode.Katakana, unicode.Hiragana, unicode.Thai))
}
