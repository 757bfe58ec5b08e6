package gui

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// listing is a table that sorts by a click on a header.
type listing struct {
	*widget.Table
	columns []column
	// order holds the rows as they are sorted.
	order []int
	// sortedBy is the title of the column that they are sorted by, if any.
	sortedBy   string
	descending bool
	// flagged and chosen may be nil.
	flagged func(row int) bool
	chosen  func(row int)
}

// column gives each row's text, and the number by which it sorts if it is a column of figures.
type column struct {
	title  string
	width  float32
	text   func(row int) string
	number func(row int) float64
}

func textColumn(title string, width float32, text func(row int) string) column {
	return column{title: title, width: width, text: text}
}

func figureColumn(title string, width float32, word func(float64) string, number func(row int) float64) column {
	return column{title: title, width: width, number: number, text: func(row int) string { return word(number(row)) }}
}

func countColumn(title string, width float32, count func(row int) int) column {
	return figureColumn(title, width, phrase.Amount, func(row int) float64 { return float64(count(row)) })
}

func newListing() *listing {
	l := &listing{}
	l.Table = widget.NewTable(func() (int, int) { return len(l.order), len(l.columns) },
		func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} }, l.fill)
	l.ShowHeaderRow = true
	l.CreateHeader = func() fyne.CanvasObject { return flatButton("", nil, nil) }
	l.UpdateHeader = l.fillHeader
	l.OnSelected = func(id widget.TableCellID) {
		if l.UnselectAll(); l.chosen != nil && id.Row >= 0 && id.Row < len(l.order) {
			l.chosen(l.order[id.Row])
		}
	}
	return l
}

func (l *listing) fill(id widget.TableCellID, object fyne.CanvasObject) {
	if id.Row >= len(l.order) || id.Col >= len(l.columns) {
		return
	}
	label, row, c := object.(*widget.Label), l.order[id.Row], l.columns[id.Col]
	label.Alignment, label.Importance = fyne.TextAlignLeading, widget.MediumImportance
	if c.number != nil {
		label.Alignment = fyne.TextAlignTrailing
	}
	if l.flagged != nil && l.flagged(row) {
		label.Importance = widget.DangerImportance
	}
	label.SetText(phrase.Clip(c.text(row), 300))
}

func (l *listing) fillHeader(id widget.TableCellID, object fyne.CanvasObject) {
	if id.Col < 0 || id.Col >= len(l.columns) {
		return
	}
	button, c := object.(*widget.Button), l.columns[id.Col]
	button.Text, button.Icon, button.Alignment, button.IconPlacement = c.title, nil, widget.ButtonAlignLeading, widget.ButtonIconTrailingText
	if c.number != nil {
		button.Alignment, button.IconPlacement = widget.ButtonAlignTrailing, widget.ButtonIconLeadingText
	}
	if c.title == l.sortedBy {
		if button.Icon = theme.MenuDropUpIcon(); l.descending {
			button.Icon = theme.MenuDropDownIcon()
		}
	}
	button.OnTapped = func() { l.sortBy(c.title) }
	button.Refresh()
}

func (l *listing) sortBy(title string) {
	l.descending, l.sortedBy = l.sortedBy == title && !l.descending, title
	l.show(len(l.order), l.columns...)
}

// show replaces the content, and keeps the sorting.
func (l *listing) show(rows int, columns ...column) {
	resized := !slices.EqualFunc(l.columns, columns, func(a, b column) bool { return a.title == b.title && a.width == b.width })
	l.columns, l.order = columns, make([]int, rows)
	for row := range l.order {
		l.order[row] = row
	}
	if at := slices.IndexFunc(columns, func(c column) bool { return c.title == l.sortedBy }); at >= 0 {
		l.sort(columns[at])
	}
	for index := 0; resized && index < len(columns); index++ {
		l.SetColumnWidth(index, columns[index].width)
	}
	l.Refresh()
}

func (l *listing) sort(c column) {
	numbers, texts := make([]float64, len(l.order)), make([]string, len(l.order))
	for row := range l.order {
		if c.number != nil {
			numbers[row] = c.number(row)
		} else {
			texts[row] = naturalKey(c.text(row))
		}
	}
	slices.SortStableFunc(l.order, func(a, b int) int {
		if l.descending {
			a, b = b, a
		}
		return cmp.Or(cmp.Compare(numbers[a], numbers[b]), strings.Compare(texts[a], texts[b]))
	})
}

var digitRun = regexp.MustCompile(`\d+`)

// naturalKey pads numbers, so that P9 sorts before P10.
func naturalKey(name string) string {
	return digitRun.ReplaceAllStringFunc(shop.NameKey(name), func(digits string) string { return strings.Repeat("0", max(0, 20-len(digits))) + digits })
}
