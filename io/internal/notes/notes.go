// Package notes gathers what the stages of reading have to tell the planner: warnings, and cells that cannot be read.
package notes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
)

// examplesShown is how many places a warning or an error lists before it counts the rest.
const examplesShown = 5

// Log keeps one warning of each kind, however often it occurs. The zero Log is ready for use.
type Log struct {
	warnings []*warning
	faults   examples
}

type warning struct {
	// message has one %s for the examples, if there are any.
	message string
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

// Say adds warnings.
func (l *Log) Say(messages ...string) {
	for _, message := range messages {
		l.warning(message)
	}
}

// Sayf adds a formatted warning.
func (l *Log) Sayf(format string, arguments ...any) {
	l.warning(fmt.Sprintf(format, arguments...))
}

// Example adds a place to a warning, whose message has a %s for the places.
func (l *Log) Example(message, example string) {
	l.warning(message).add(example)
}

// Name adds a quoted name as an example.
func (l *Log) Name(message, name string) {
	l.Example(message, strconv.Quote(name))
}

// Row adds a row's number as an example.
func (l *Log) Row(message string, row int) {
	l.Example(message, strconv.Itoa(row))
}

func (l *Log) warning(message string) *warning {
	for _, w := range l.warnings {
		if w.message == message {
			return w
		}
	}
	l.warnings = append(l.warnings, &warning{message: message})
	return l.warnings[len(l.warnings)-1]
}

// Warnings lists the warnings in the order in which they first came. It is never nil.
func (l *Log) Warnings() []string {
	messages := []string{}
	for _, w := range l.warnings {
		message, places := w.message, slices.Clip(w.shown)
		if more := w.count - len(places); more > 0 {
			places = append(places, phrase.Number(more)+" more")
		}
		if len(places) > 0 {
			message = strings.Replace(message, "%s", phrase.List(places), 1)
		}
		messages = append(messages, message)
	}
	return messages
}

// Fault records a cell that cannot be read. Reading goes on, so that the planner can mend several at once.
func (l *Log) Fault(address, message string) {
	l.faults.add(address + ": " + message)
}

// Err lists the faults, or is nil.
func (l *Log) Err() error {
	if l.faults.count == 0 {
		return nil
	}
	listed := strings.Join(l.faults.shown, "\n")
	if more := l.faults.count - len(l.faults.shown); more > 0 {
		return fmt.Errorf("%s\nAnd %s like these.", listed, phrase.Count(more, "more cell"))
	}
	return errors.New(listed)
}
