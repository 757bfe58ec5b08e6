package matrix

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/planning/study"
)

// span is a range of slots, rows or columns.
type span struct{ first, end int }

func (s span) holds(at int) bool { return at >= s.first && at < s.end }

func (s span) all() []int {
	return lists.Map(lists.Indices(s.end-s.first), func(at int) int { return s.first + at })
}

// band is a heading over some slots.
type band struct {
	title string
	kind  study.BandKind
	cell  int
	span
}

func bandOf(heading study.Band) band {
	return band{title: heading.Title, kind: heading.Kind, cell: heading.Cell}
}

func (b band) sameAs(other band) bool { return b.kind == other.kind && b.cell == other.cell }

// hasFamily is true of the cells and the remainder.
func (b band) hasFamily() bool { return b.kind == study.CellBand || b.kind == study.RemainderBand }

// axis lays out rows or columns in slots.
type axis struct {
	// items holds each slot's row or column, and slots each one's first slot. Both have -1 where there is none.
	items, slots []int
	bands        []band
}

func newAxis(items int) axis {
	return axis{items: make([]int, 0, items), slots: slices.Repeat([]int{-1}, items)}
}

// add gives a band without items one empty slot, so that it can be seen and dropped on.
func (a *axis) add(b band, items []int) {
	b.first = len(a.items)
	for _, item := range items {
		if a.slots[item] < 0 {
			a.slots[item] = len(a.items)
		}
		a.items = append(a.items, item)
	}
	if len(items) == 0 {
		a.items = append(a.items, -1)
	}
	b.end = len(a.items)
	a.bands = append(a.bands, b)
}

// bandAt is the band that holds a slot, or nil.
func (a axis) bandAt(slot int) *band {
	if at := slices.IndexFunc(a.bands, func(b band) bool { return b.holds(slot) }); at >= 0 {
		return &a.bands[at]
	}
	return nil
}

// itemsBetween lists the rows or columns from one slot to another. Where the first is no slot, it lists only the second.
func (a axis) itemsBetween(one, other int) []int {
	if one < 0 || one >= len(a.items) {
		one = other
	}
	items := slices.Clone(a.items[min(one, other) : max(one, other)+1])
	return slices.DeleteFunc(slices.Compact(items), func(item int) bool { return item < 0 })
}

// slotIn carries a position, in slots, to another axis of the same rows.
func (a axis) slotIn(other axis, position float64) float64 {
	slot := min(max(int(position), 0), len(a.items)-1)
	if item := a.items[slot]; item >= 0 {
		return float64(other.slots[item])
	}
	return float64(other.bands[slices.IndexFunc(other.bands, a.bandAt(slot).sameAs)].first)
}

// stepped is the slot some way from another. It is that of another item, unless the axis ends first.
func (a axis) stepped(from, by int) int {
	last, direction := len(a.items)-1, cmp.Compare(by, 0)
	slot := min(max(from+by, 0), last)
	onSameItem := func() bool { return from >= 0 && from <= last && a.items[slot] >= 0 && a.items[slot] == a.items[from] }
	for slot > 0 && slot < last && onSameItem() {
		slot += direction
	}
	return slot
}
