package notation

import "strings"

const openers, closers = "([{", ")]}"

// bracketsLength is the length of the bracketed group that a text begins with, or 0.
func bracketsLength(text string) int {
	if text == "" || strings.IndexByte(openers, text[0]) < 0 {
		return 0
	}
	depth := 0
	for at := range len(text) {
		if strings.IndexByte(openers, text[at]) >= 0 {
			depth++
		} else if strings.IndexByte(closers, text[at]) >= 0 {
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}

// groupLength is bracketsLength for a group within one step. The cap keeps a run of open brackets from taking quadratic time.
func groupLength(text string) int {
	const longestGroup = 200
	return bracketsLength(text[:min(len(text), longestGroup)])
}

// outsideBrackets drops the bracketed groups, whose commas and dashes separate nothing around them.
func outsideBrackets(text string) string {
	if !strings.ContainsAny(text, openers) {
		return text
	}
	var outside []byte
	for at := 0; at < len(text); at++ {
		if length := groupLength(text[at:]); length > 0 {
			at += length - 1
		} else {
			outside = append(outside, text[at])
		}
	}
	return string(outside)
}

// unwrapped takes the brackets off a list such as [1, 2] or ['Saw', 'Mill'], and the quotation marks off its names.
func unwrapped(text string) (list string, wrapped bool) {
	if text == "" || bracketsLength(text) != len(text) {
		return text, false
	}
	list = strings.TrimSpace(text[1 : len(text)-1])
	for _, quote := range []string{"'", `"`} {
		if strings.HasPrefix(list, quote) && strings.HasSuffix(list, quote) {
			list = strings.ReplaceAll(list, quote, "")
		}
	}
	return list, true
}
