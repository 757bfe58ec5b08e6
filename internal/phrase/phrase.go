// Package phrase makes every message that a planner reads, with its plurals, numbers and lists.
//
// A message is a whole sentence or label, written as one constant in English where it is used. Names, figures and
// lists go into its placeholders. It is never joined from pieces, whose order differs between languages,
// and no logic compares it.
package phrase

import (
	"fmt"
	"strings"
)

// Say words a message. Its placeholders are those of fmt.
func Say(message string, arguments ...any) string {
	return fmt.Sprintf(message, arguments...)
}

// Errorf is Say for an error, which may wrap another with %w.
func Errorf(message string, arguments ...any) error {
	return fmt.Errorf(message, arguments...)
}

// Text is a message that is worded later, as in a table of labels or a function's parameter.
type Text string

// String words a message that has no placeholders.
func (t Text) String() string { return string(t) }

// With words a message that has some.
func (t Text) With(arguments ...any) string { return fmt.Sprintf(t.String(), arguments...) }

// Error is a Text that serves as a sentinel error.
type Error Text

func (e Error) Error() string { return Text(e).String() }

// Plural words the form of a message that goes with a count. A # stands for the count, and may be left out.
// Both forms take the same arguments.
func Plural(n int, one, other Text, arguments ...any) string {
	form := other
	if n == 1 {
		form = one
	}
	return fmt.Sprintf(strings.ReplaceAll(form.String(), "#", Number(n)), arguments...)
}

// Count gives "1 cell" or "1,200 cells", for nouns with a regular plural and for "copy" and "family".
// Where other words of the sentence change with the count, use Plural.
func Count(n int, noun Text) string {
	plural := noun + "s"
	if strings.HasSuffix(string(noun), "py") || strings.HasSuffix(string(noun), "ly") {
		plural = noun[:len(noun)-1] + "ies"
	}
	return Plural(n, "# "+noun, "# "+plural)
}

// List gives "A", "A and B" or "A, B and C".
func List(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return Say("%s and %s", strings.Join(names[:len(names)-1], ", "), names[len(names)-1])
}

// ShortList is List cut after most names: "A, B and 12 more".
func ShortList(names []string, most int) string {
	if len(names) <= most+1 {
		return List(names)
	}
	return Say("%s and %s more", strings.Join(names[:most], ", "), Number(len(names)-most))
}

// Clip shortens a text that is only there to be read.
func Clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
