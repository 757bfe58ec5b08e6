package formula

// Index finds the areas at a place. The zero value is empty.
type Index struct {
	// flat has the areas of one row, by that row, since a long list may have some in each.
	flat map[int][]Area
	tall []Area
}

// Add takes an area, whether or not it overlaps another.
func (x *Index) Add(a Area) {
	if a.IsTall() {
		x.tall = append(x.tall, a)
		return
	}
	if x.flat == nil {
		x.flat = map[int][]Area{}
	}
	x.flat[a.From.Row] = append(x.flat[a.From.Row], a)
}

// Claim adds an area unless it overlaps another, and reports whether it did.
func (x *Index) Claim(a Area) bool {
	_, isTaken := x.Find(a)
	if !isTaken {
		x.Add(a)
	}
	return !isTaken
}

// Find gives one of the areas that overlap another.
func (x *Index) Find(a Area) (Area, bool) {
	for _, other := range x.tall {
		if other.Overlaps(a) {
			return other, true
		}
	}
	for row := a.From.Row; row <= a.To.Row; row++ {
		for _, other := range x.flat[row] {
			if other.Overlaps(a) {
				return other, true
			}
		}
	}
	return Area{}, false
}
