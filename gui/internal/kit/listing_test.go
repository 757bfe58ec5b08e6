package kit

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2/test"
)

func TestNamesSortByTheirNumbers(t *testing.T) {
	test.NewTempApp(t)
	names, l := []string{"P10", "p9", "P100"}, NewListing()
	l.SetRows(3, TextColumn("Part", 50, func(row int) string { return names[row] }))
	for _, want := range [][]int{{1, 0, 2}, {2, 0, 1}} {
		l.sortBy("Part")
		if !slices.Equal(l.order, want) {
			t.Errorf("order %v, want %v", l.order, want)
		}
	}
}
