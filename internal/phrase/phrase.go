// Package phrase makes every message that a planner reads, in their language, with its plurals, numbers and lists.
//
// A message is a whole sentence or label, written as one constant in English where it is used. Names, figures and
// lists go into its placeholders. It is never joined from pieces, whose order differs between languages,
// and no logic compares it. Its English is its key in the files of the folder languages.
//
// A note in braces at its end is for translators, and tells two meanings apart: "Plan {of the floor}" shows as "Plan".
package phrase

import (
	"fmt"
	"strings"
)

// Say words a message. Its placeholders are those of fmt, and %q takes the language's quotation marks.
func Say(message string, arguments ...any) string {
	s := speaking()
	if s.leavesAlone(message) {
		return fmt.Sprintf(message, arguments...) // by this call, go vet knows to check the callers' placeholders
	}
	return s.fill(s.translate(message), arguments)
}

// Errorf is Say for an error, which may wrap another with %w.
func Errorf(message string, arguments ...any) error {
	s := speaking()
	if s.leavesAlone(message) {
		return fmt.Errorf(message, arguments...)
	}
	return fmt.Errorf(s.translate(message), s.adapt(arguments)...)
}

// Text is a message that is worded later, as in a table of labels or a function's parameter.
type Text string

// String words a message that has no placeholders.
func (t Text) String() string { return speaking().translate(string(t)) }

// With words a message that has some.
func (t Text) With(arguments ...any) string { return t.In(Current(), arguments...) }

// In is With for a given language, by which to know a name that was made in another.
func (t Text) In(language Language, arguments ...any) string {
	s := language.speech()
	return s.fill(s.translate(string(t)), arguments)
}

// Error is a Text that serves as a sentinel error.
type Error Text

func (e Error) Error() string { return Text(e).String() }

// Plural words the form of a message that goes with a count. A # stands for the count, and may be left out.
// Both forms take the same arguments. A language with more plurals than English has them all under the second.
func Plural(n int, one, other Text, arguments ...any) string {
	form, s := other, speaking()
	if n == 1 {
		form = one
	}
	return s.fill(strings.ReplaceAll(s.translateFor(n, string(form)), "#", Number(n)), arguments)
}
