package phrase

// Because gives an error that reads as e, and that wraps a cause whose own words are not for a planner.
func (e Error) Because(cause error) error { return caused{e, cause} }

type caused struct {
	words Error
	cause error
}

func (c caused) Error() string { return c.words.Error() }

func (c caused) Unwrap() []error { return []error{c.words, c.cause} }
