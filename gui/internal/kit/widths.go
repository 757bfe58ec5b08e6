package kit

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"cellwright/internal/lists"
)

// fitting is a listing's layout, after which its columns follow its width.
type fitting struct {
	inner   fyne.Layout
	listing *Listing
}

// MinSize is part of fyne.Layout.
func (f fitting) MinSize(objects []fyne.CanvasObject) fyne.Size { return f.inner.MinSize(objects) }

// Layout is part of fyne.Layout.
func (f fitting) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.inner.Layout(objects, size)
	f.listing.fitColumns()
}

// fitColumns has the columns give up what they do not need, before any is pushed out of sight.
func (l *Listing) fitColumns() {
	room := l.grid.Size().Width - float32(len(l.columns))*theme.Padding()
	var needed, spare float32
	for _, c := range l.columns {
		needed, spare = needed+c.needed, spare+c.width-c.needed
	}
	kept := min(max((room-needed)/max(spare, 1), 0), 1)
	widths := lists.Map(l.columns, func(c Column) float32 { return c.needed + float32(int(kept*(c.width-c.needed))) })
	if slices.Equal(widths, l.widths) {
		return
	}
	l.widths = widths
	for index, width := range widths {
		l.grid.SetColumnWidth(index, width)
	}
}

// measured looks only at the first rows, since there may be thousands. Its steps keep the columns still under most edits.
func (c Column) measured(rows int, isSorted bool) Column {
	const rowsMeasured, widestText, usualWidth, step = 30, 420, 72, 4
	size, padding := theme.TextSize(), 2*theme.InnerPadding()
	title := fyne.MeasureText(c.title, size, fyne.TextStyle{Bold: true}).Width + padding
	withSortMark := title + theme.IconInlineSize() + theme.Padding()
	needed := title
	if isSorted {
		needed = withSortMark
	}
	if rows > rowsMeasured || c.width > widestText {
		needed = max(needed, c.width, usualWidth) // for what was not measured
	}
	for row := 0; row < min(rows, rowsMeasured) && needed < widestText; row++ {
		needed = max(needed, min(fyne.MeasureText(c.shown(row), size, fyne.TextStyle{}).Width+padding+1, widestText))
	}
	c.needed = step * float32(math.Ceil(float64(needed/step)))
	c.width = max(c.width, c.needed, usualWidth, withSortMark)
	return c
}
