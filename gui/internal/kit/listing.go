package kit

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
	"cellwright/solver/shop"
)

// Listing is a table that sorts by a click on a header, and copies to Excel.
type Listing struct {
	// Table is the grid with its button to copy.
	Table      fyne.CanvasObject
	grid       *widget.Table
	copyButton *widget.Button
	columns    []Column
	// widths are those that the grid was last given.
	widths []float32
	// order holds the rows as they are sorted.
	order []int
	// sortedBy is the title of the column that they are sorted by, if any.
	sortedBy   string
	descending bool
	// Flagged and Chosen may be nil.
	Flagged func(row int) bool
	Chosen  func(row, column int)
}

// Column gives each row's text, and the number by which it sorts if it is a column of figures.
type Column struct {
	title string
	// width is what it takes where there is room, and needed what holds its title and its first rows.
	width, needed float32
	text          func(row int) string
	number        func(row int) float64
}

// TextColumn is a column of names.
func TextColumn(title string, width float32, text func(row int) string) Column {
	return Column{title: title, width: width, text: text}
}

// FigureColumn is a column of numbers, each shown in the words given for it.
func FigureColumn(title string, word func(float64) string, number func(row int) float64) Column {
	return Column{title: title, number: number, text: func(row int) string { return word(number(row)) }}
}

// ShowTable puts a report's table into a listing. chosen, which may be nil, is told of a click on a row.
func ShowTable[R any](l *Listing, t tables.Table[R], chosen func(R)) {
	const letterWidth, longText, lastWidth = 7.5, 40, 900
	var columns []Column
	for _, c := range t.On(tables.Tab) {
		width := letterWidth * c.Letters
		if c.Letters >= longText {
			width = lastWidth
		}
		column := TextColumn(c.Title, float32(width), func(row int) string { return c.Words(t.Rows[row]) })
		if c.Figure != nil {
			column.number = func(row int) float64 { return c.Number(t.Rows[row]) }
		}
		columns = append(columns, column)
	}
	if chosen != nil {
		l.Chosen = func(row, _ int) { chosen(t.Rows[row]) }
	}
	l.SetRows(len(t.Rows), columns...)
}

// NewListing makes an empty table.
func NewListing() *Listing {
	l := &Listing{}
	newCell := func() fyne.CanvasObject { return lowered(&widget.Label{Truncation: fyne.TextTruncateEllipsis}) }
	l.grid = widget.NewTable(func() (int, int) { return len(l.order), len(l.columns) }, newCell, l.fill)
	l.grid.ShowHeaderRow = true
	l.grid.CreateHeader = func() fyne.CanvasObject { return lowered(FlatButton("", nil, nil)) }
	l.grid.UpdateHeader = l.fillHeader
	l.grid.OnSelected = l.choose
	l.copyButton = FlatButton("", theme.ContentCopyIcon(), l.Copy)
	tip := func() []string {
		return []string{phrase.Say("Copy the table"), phrase.Say("To paste into Excel, sorted as it is here")}
	}
	gutter := container.NewVBox(WithTip(l.copyButton, tip))
	l.Table = container.New(fitting{fynelayout.NewBorderLayout(nil, nil, nil, gutter), l}, l.grid, gutter)
	return l
}

// lowered makes a label or a button lower than it would be, so that a small window shows more rows.
func lowered(object fyne.CanvasObject) fyne.CanvasObject {
	const overlap = -4
	return container.New(fynelayout.NewCustomPaddedLayout(overlap, overlap, 0, 0), object)
}

// KeepFirstColumn keeps it in view while the others scroll.
func (l *Listing) KeepFirstColumn() { l.grid.StickyColumnCount = 1 }

func (l *Listing) choose(id widget.TableCellID) {
	l.grid.UnselectAll()
	l.takeCopyKey()
	if l.Chosen != nil && id.Row >= 0 && id.Row < len(l.order) {
		l.Chosen(l.order[id.Row], id.Col)
	}
}

// takeCopyKey has Ctrl+C copy this table while it has the focus. Fyne's table takes no shortcuts itself.
func (l *Listing) takeCopyKey() {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(l.grid); canvas != nil {
		canvas.AddShortcut(&fyne.ShortcutCopy{}, func(fyne.Shortcut) {
			if canvas.Focused() == l.grid {
				l.Copy()
			}
		})
	}
}

// Copy puts the headers and all rows on the clipboard, and ticks its button for a moment.
func (l *Listing) Copy() {
	const tickTime = 1500 * time.Millisecond
	fyne.CurrentApp().Clipboard().SetContent(l.pasted(decimalSign()))
	l.copyButton.SetIcon(theme.ConfirmIcon())
	fyne.NewAnimation(tickTime, func(done float32) {
		if done >= 1 {
			l.copyButton.SetIcon(theme.ContentCopyIcon())
		}
	}).Start()
}

func (l *Listing) pasted(decimalSign string) string {
	var table strings.Builder
	writeLine := func(field func(Column) string) {
		table.WriteString(strings.Join(lists.Map(l.columns, field), "\t") + "\r\n")
	}
	writeLine(func(c Column) string { return pastedText(c.title) })
	for _, row := range l.order {
		writeLine(func(c Column) string {
			if c.number != nil {
				return pastedFigure(c.text(row), decimalSign)
			}
			return pastedText(c.text(row))
		})
	}
	return table.String()
}

func (l *Listing) fill(id widget.TableCellID, object fyne.CanvasObject) {
	if id.Row >= len(l.order) || id.Col >= len(l.columns) {
		return
	}
	label, row, c := object.(*fyne.Container).Objects[0].(*widget.Label), l.order[id.Row], l.columns[id.Col]
	label.Alignment, label.Importance = fyne.TextAlignLeading, widget.MediumImportance
	if c.number != nil {
		label.Alignment = fyne.TextAlignTrailing
	}
	if l.Flagged != nil && l.Flagged(row) {
		label.Importance = widget.DangerImportance
	}
	label.SetText(c.shown(row))
}

func (l *Listing) fillHeader(id widget.TableCellID, object fyne.CanvasObject) {
	if id.Col < 0 || id.Col >= len(l.columns) {
		return
	}
	header, c := object.(*fyne.Container), l.columns[id.Col]
	button := header.Objects[0].(*widget.Button)
	if button.Icon != nil && c.title != l.sortedBy {
		button = FlatButton("", nil, nil) // a button keeps room for an icon that it once had
		Replace(header, button)
	}
	button.Text = c.title
	button.Alignment, button.IconPlacement = widget.ButtonAlignLeading, widget.ButtonIconTrailingText
	if c.number != nil {
		button.Alignment, button.IconPlacement = widget.ButtonAlignTrailing, widget.ButtonIconLeadingText
	}
	if c.title == l.sortedBy {
		button.Icon = theme.MenuDropUpIcon()
		if l.descending {
			button.Icon = theme.MenuDropDownIcon()
		}
	}
	button.OnTapped = func() { l.sortBy(c.title) }
	button.Refresh()
}

// Top is the row that the sorting puts first. There must be one.
func (l *Listing) Top() int { return l.order[0] }

func (l *Listing) sortBy(title string) {
	l.descending, l.sortedBy = l.sortedBy == title && !l.descending, title
	l.SetRows(len(l.order), l.columns...)
}

// SetRows replaces the content, and keeps the sorting.
func (l *Listing) SetRows(rows int, columns ...Column) {
	columns = lists.Map(columns, func(c Column) Column { return c.measured(rows, c.title == l.sortedBy) })
	l.columns, l.order = columns, lists.Indices(rows)
	if at := slices.IndexFunc(columns, func(c Column) bool { return c.title == l.sortedBy }); at >= 0 {
		l.sort(columns[at])
	}
	l.fitColumns()
	SetEnabled(l.copyButton, rows > 0)
	l.grid.Refresh()
}

func (c Column) shown(row int) string {
	const longest = 300
	return phrase.Clip(c.text(row), longest)
}

func (l *Listing) sort(c Column) {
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
	return digitRun.ReplaceAllStringFunc(shop.NameKey(name), func(digits string) string {
		return strings.Repeat("0", max(0, 20-len(digits))) + digits
	})
}
