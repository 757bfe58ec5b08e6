package floor

// Ways measures the shortest ways through a hall, along x and y. It is safe for several goroutines.
type Ways struct{}

// NewWays prepares the ways of a hall.
func NewWays(Hall) *Ways { return &Ways{} }

// Distance is the length of the shortest way.
func (w *Ways) Distance(a, b Point) float64 { return a.Distance(b) }

// Path is a shortest way as it is driven: its start, its bends and its end.
func (w *Ways) Path(a, b Point) []Point { return []Point{a, {b.X, a.Y}, b} }
