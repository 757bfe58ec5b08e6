// Package notes gathers what the stages of reading have to tell the planner: warnings, and cells that cannot be read.
package notes

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// examplesShown is how many places a warning or an error lists before it counts the rest.
const examplesShown = 5

// Log keeps one warning of each kind, however often it occurs. The zero Log is ready for use.
type Log struct {
	warnings []*warning
	faults   examples
	// faultKinds counts the different things that are wrong with cells, as far as they have a warning.
	faultKinds int
}

// warning is worded only at the end, since every row of a table may bring it up.
type warning struct {
	message phrase.Text
	// single is the message for one example, in a warning that counts them.
	single    phrase.Text
	arguments []any
	examples
}

type examples struct {
	shown []string
	count int
}

func (e *examples) add(example string) {
	e.count++
	if len(e.shown) < examplesShown {
		e.shown = append(e.shown, example)
	}
}

// Say adds a warning. Its arguments must be comparable.
func (l *Log) Say(message phrase.Text, arguments ...any) { l.warning(message, arguments) }

// Add adds warnings that are worded already.
func (l *Log) Add(worded ...string) {
	for _, sentence := range worded {
		l.Say("%s", sentence)
	}
}

// Example adds a place to a warning, whose last placeholder is for the places.
func (l *Log) Example(message phrase.Text, example string, arguments ...any) {
	l.warning(message, arguments).add(example)
}

// Name adds a quoted name as an example.
func (l *Log) Name(message phrase.Text, name string) {
	l.Example(message, phrase.Quote(name))
}

// Row adds a row's number as an example.
func (l *Log) Row(message phrase.Text, row int) {
	l.Example(message, strconv.Itoa(row))
}

// Count adds a place to a warning that says how many there are. Its forms are those of phrase.Plural.
func (l *Log) Count(one, other phrase.Text, example string) {
	w := l.warning(other, nil)
	w.single = one
	w.add(example)
}

func (l *Log) find(message phrase.Text, arguments []any) *warning {
	return lists.Find(l.warnings, func(w *warning) bool { return w.message == message && slices.Equal(w.arguments, arguments) })
}

func (l *Log) warning(message phrase.Text, arguments []any) *warning {
	if w := l.find(message, arguments); w != nil {
		return w
	}
	l.warnings = append(l.warnings, &warning{message: message, arguments: arguments})
	return l.warnings[len(l.warnings)-1]
}

// Warnings lists the warnings in the order in which they first came. It is never nil.
func (l *Log) Warnings() []string {
	return lists.Map(l.warnings, (*warning).String)
}

func (e *examples) String() string {
	if more := e.count - len(e.shown); more > 0 {
		return phrase.Say("%s and %s more", phrase.Series(e.shown), phrase.Number(more))
	}
	return phrase.List(e.shown)
}

func (w *warning) String() string {
	switch {
	case w.single != "":
		return phrase.Plural(w.count, w.single, w.message, w.examples.String())
	case w.count > 0:
		return w.message.With(append(w.arguments, w.examples.String())...)
	case len(w.arguments) > 0:
		return w.message.With(w.arguments...)
	}
	return w.message.String()
}

// Fault records a cell that cannot be read, and warns of it together with others that have the same fault.
func (l *Log) Fault(address, message string) {
	const atCells phrase.Text = "%[2]s: %[1]s"
	l.faults.add(address + ": " + message)
	if w := l.find(atCells, []any{message}); w != nil {
		w.add(address)
	} else if l.faultKinds < examplesShown {
		l.faultKinds++
		l.Example(atCells, address, message)
	}
}

// Err lists the faults, for a table of which they leave nothing. It is nil if there are none.
func (l *Log) Err() error {
	if l.faults.count == 0 {
		return nil
	}
	listed := strings.Join(l.faults.shown, "\n")
	if more := l.faults.count - len(l.faults.shown); more > 0 {
		listed += "\n" + phrase.Plural(more, "And # more cell like these.", "And # more cells like these.")
	}
	return errors.New(listed)
}
