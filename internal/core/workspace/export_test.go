package workspace

// Fail ends a solve with an error. No test can time a real Stop so that it comes before the first layout.
func (s *Solver) Fail(err error) { s.fail("", err) }

// The waits of the recovery copy.
const EditingPause, LongestUnkept = editingPause, longestUnkept

func (o *Opener) ReadWith(read readFunc)    { o.read = read }
func (s *Solver) SolveWith(solve solveFunc) { s.solve = solve }
func (p *Placer) PlaceWith(place placeFunc) { p.place = place }
