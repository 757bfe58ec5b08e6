package vocabulary

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const digits = "0123456789"

var bracketed = regexp.MustCompile(`[(\[（].*?[)\]）]`)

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
	return strings.Fields(strings.ReplaceAll(norm.NFC.String(text.String()), "ß", "ss"))
}

// Key is equal for headers that differ only in case, accents, spaces or punctuation.
func Key(header string) string {
	return strings.Join(Words(header), "")
}

func withoutBrackets(header string) string {
	if !strings.ContainsAny(header, "([（") {
		return header
	}
	return bracketed.ReplaceAllString(header, " ")
}

func isDigits(word string) bool {
	return word != "" && strings.Trim(word, digits) == ""
}

// phrases lists the words, and each two neighbours joined, since the dictionary holds "work center" as one word.
// Chinese, Japanese and Korean write no spaces in a header, so there any few characters in a row may be a word.
func phrases(words []string) []string {
	const shortest, longest = 2, 4
	all := make([]string, 0, 2*len(words))
	for at, word := range words {
		all = append(all, word)
		if at > 0 {
			all = append(all, words[at-1]+word)
		}
		if !strings.ContainsFunc(word, isUnspaced) {
			continue
		}
		characters := []rune(word)
		for start := range characters {
			for end := start + shortest; end <= min(start+longest, len(characters)); end++ {
				all = append(all, string(characters[start:end]))
			}
		}
	}
	return all
}

func isUnspaced(r rune) bool {
	return r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hangul, unicode.Katakana)
}
