package problem

// Sums are the entries of the matrix, each times its part's weight.
type Sums struct{ Inside, Operations, Voids int64 }

// Add adds a part's row. A negative weight takes it away.
func (s *Sums) Add(weight int64, inside, routeSize, cellTypes int) {
	s.Inside += weight * int64(inside)
	s.Operations += weight * int64(routeSize)
	s.Voids += weight * int64(cellTypes-inside)
}

// Union is the score's denominator.
func (s Sums) Union(voidWeight float64) float64 {
	return float64(s.Operations) + voidWeight*float64(s.Voids)
}

// Value is what the methods optimise: the least excess, then the shortest lead time or the fewest moves,
// then the highest score, Inside / Union.
type Value struct {
	// Excess and Moves are 0 unless the problem counts them.
	Excess        Excess
	Moves, Inside int64
	Union         float64
	// LeadTime is 0 unless a search for it has timed the layout.
	LeadTime float64
}

// sameScore is above the rounding of two products, and far below the gap between two efficacies.
const sameScore = 1e-15

// Beats reports whether v is strictly better.
func (v Value) Beats(other Value) bool {
	switch {
	case v.Excess != other.Excess:
		return v.Excess.Less(other.Excess)
	case v.LeadTime != other.LeadTime:
		return v.LeadTime < other.LeadTime
	case v.Moves != other.Moves:
		return v.Moves < other.Moves
	case other.Inside == 0:
		return v.Inside > 0
	default:
		return float64(v.Inside)*other.Union > float64(other.Inside)*v.Union*(1+sameScore)
	}
}

// Perfect reports whether no value could be better.
func (v Value) Perfect() bool {
	return v.Excess == Excess{} && v.LeadTime == 0 && v.Moves == 0 && v.Score() == 1
}

// Score is 0 where there is nothing to count.
func (v Value) Score() float64 {
	if v.Inside == 0 {
		return 0
	}
	return float64(v.Inside) / v.Union
}

// UsualScore is a first guess at λ. Any will do, but a near one saves rounds.
const UsualScore = 0.5

// Trial is Dinkelbach's objective at a trial score λ: Inside − λ·Union. It is above 0 exactly where
// a layout's score is above λ, and it is a sum with one term for each part.
type Trial struct {
	// Ratio is λ. PerInside and PerType are what a part gains by a machine of its route in its cell,
	// and what it pays for each type in the cell.
	Ratio, PerInside, PerType float64
}

// Trial prices the entries of the matrix at a trial score.
func (p *Problem) Trial(ratio float64) Trial {
	return Trial{Ratio: ratio, PerInside: 1 + ratio*p.VoidWeight, PerType: ratio * p.VoidWeight}
}

// TrialAt is Trial at the score of an incumbent, or at 0 without one.
func (p *Problem) TrialAt(incumbent *Solution) Trial {
	if incumbent == nil {
		return p.Trial(0)
	}
	return p.Trial(incumbent.Value.Score())
}

// Worth is a part's term for each unit of its weight. Outside the cells, inside and cellTypes are 0.
func (t Trial) Worth(inside, routeSize, cellTypes int) float64 {
	return t.PerInside*float64(inside) - t.Ratio*float64(routeSize) - t.PerType*float64(cellTypes)
}

// MayBeBeaten reports whether v can be beaten with its own excess, with at least so many moves,
// and with at most this worth at its own score.
func (v Value) MayBeBeaten(moves int64, worth float64) bool {
	const rounding = 1e-13 // of a sum of worths, against the size of its terms
	return moves < v.Moves || moves == v.Moves && worth > rounding*v.Union
}
