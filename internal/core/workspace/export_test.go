package workspace

// Fail ends a solve with an error. No test can time a real Stop so that it comes before the first layout.
func (s *Solver) Fail(err error) { s.fail("", err) }
