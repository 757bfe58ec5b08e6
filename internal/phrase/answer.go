package phrase

// Answer is a button of a dialog or a notice, for those who ask and for whatever shows the question.
type Answer struct {
	Label Text
	// Act runs after the question has gone from the screen. It may be nil.
	Act func()
	// Check, if set, keeps a dialog open by returning false.
	Check func() bool
}

// Cancel is the answer that changes nothing.
var Cancel = Answer{Label: "Cancel"}
