// Package prompt describes the answers to a question, for those who ask it and for whatever shows it.
package prompt

// Answer is a button of a dialog or a notice.
type Answer struct {
	Label string
	// Act runs after the question has gone from the screen. It may be nil.
	Act func()
	// Check, if set, keeps a dialog open by returning false.
	Check func() bool
}

// Cancel is the answer that changes nothing.
var Cancel = Answer{Label: "Cancel"}
