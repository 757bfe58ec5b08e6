package catalogue

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
)

// fixedStart has the first characters of all that fixed matches. Looking for these first saves a quarter in BenchmarkLoading.
const fixedStart = "%#-."

var (
	// fixed matches a placeholder, a percent sign, the # of a count, a flag, or a file's ending.
	fixed = regexp.MustCompile(`^(?:%[-+\d.\[\]]*[a-zA-Z]|%%?|#|--[a-z]+(?:-[a-z]+)*|\.(?:xls[xmb]?|ods|csv|txt|pdf|png|dxf|exe|dll)\b)`)
	// numbered matches the number of a placeholder's argument.
	numbered = regexp.MustCompile(`\[(\d+)\]`)
)

// Span is a piece of a text, in bytes.
type Span struct{ From, To int }

// Fixed finds the pieces of a message that are the same in every language.
func Fixed(message string) []Span {
	var spans []Span
	for at := 0; ; {
		ahead := strings.IndexAny(message[at:], fixedStart)
		if ahead < 0 {
			return spans
		}
		at += ahead
		length := len(fixed.FindString(message[at:]))
		if length > 0 {
			spans = append(spans, Span{at, at + length})
		}
		at += max(length, 1)
	}
}

// needs lists what a translation must have too, each once, with every placeholder numbered: "%[1]s", "#", "--out".
func needs(message string) []string {
	var needed []string
	argument := 0
	for _, span := range Fixed(message) {
		piece := message[span.From:span.To]
		if piece[0] == '%' && strings.Trim(piece, "%") != "" {
			argument++
			if number := numbered.FindStringSubmatch(piece); number != nil {
				argument, _ = strconv.Atoi(number[1]) // too large a number differs from the English all the same
				piece = strings.Replace(piece, number[0], "", 1)
			}
			verb := len(piece) - 1
			piece = piece[:verb] + "[" + strconv.Itoa(argument) + "]" + piece[verb:]
		}
		needed = append(needed, piece)
	}
	slices.Sort(needed)
	return slices.Compact(needed)
}

// check says why a translation cannot be used.
func check(message *i18n.Message) error {
	if message.Other == "" {
		return fmt.Errorf("%q: the plural form other is missing", message.ID)
	}
	english := WithoutNote(message.ID)
	wanted := needs(english)
	for _, f := range formsOf(message) {
		if got := needs(f.words); !slices.Equal(got, wanted) {
			return fmt.Errorf("%q has %v, but %q has %v", message.ID, wanted, f.words, got)
		}
		if english != message.ID && WithoutNote(f.words) != f.words {
			return fmt.Errorf("%q: leave the note out of %q", message.ID, f.words)
		}
	}
	return nil
}

// Faults tells of each translation whose placeholders, flags or endings differ from those of its English.
func (c Catalogue) Faults() []error {
	var faults []error
	for _, english := range slices.Sorted(maps.Keys(c)) {
		if err := check(c[english]); err != nil {
			faults = append(faults, err)
		}
	}
	return faults
}

// Usable lists the translations that have no fault.
func (c Catalogue) Usable() []*i18n.Message {
	return slices.DeleteFunc(slices.Collect(maps.Values(c)), func(message *i18n.Message) bool { return check(message) != nil })
}
