package heatmap

import (
	"slices"

	"cellwright/internal/planning/study"
)

// span is a range of slots, rows or columns.
type span struct{ first, end int }

func (s span) holds(at int) bool { return at >= s.first && at < s.end }

func (s span) all() []int {
	all := make([]int, s.end-s.first)
	for at := range all {
		all[at] = s.first + at
	}
	return all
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
	// items holds each slot's row or column, and slots each row's or column's slot. Both have -1 where there is none.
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
		a.slots[item] = len(a.items)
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
	return slices.DeleteFunc(items, func(item int) bool { return item < 0 })
}
