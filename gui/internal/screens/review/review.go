// Package review is the page that shows how a routing table is read, before it is opened.
package review

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/importing"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
)

// Opener does what the planner decides about a table.
type Opener interface {
	Reread(table importing.Table, choice routing.Choice, encoding string)
	Accept(table importing.Table)
	Decline()
}

// Page shows one reading of a table. Each change gives another page.
type Page struct {
	opener Opener
	in     importing.Table
}

var (
	formLabels = []string{
		routing.Operations: "A row for each operation", routing.Routes: "A route in one cell", routing.Across: "Operations across columns",
		routing.Matrix: "Matrix, parts in rows", routing.MachineRows: "Matrix, machines in rows",
	}
	roleLabels = []string{
		routing.Ignored: "Not used", routing.Part: "Part", routing.Plan: "Plan", routing.Step: "Step number", routing.Machine: "Machine",
		routing.Demand: "Demand", routing.Time: "Time", routing.Copies: "Copies", routing.Capacity: "Capacity",
		routing.Department: "Department", routing.Order: "Work order", routing.Marks: "Matrix column",
		routing.Kind: "Kind of machine", routing.Process: "Process", routing.Unit: "Unit of time", routing.BaseQuantity: "Base quantity",
	}
)

const (
	previewRows    = 14
	previewColumns = 40
	// headerChoices is how many of the first rows are offered as the header.
	headerChoices = 40
)

// New makes the page.
func New(table importing.Table, opener Opener) *Page { return &Page{opener: opener, in: table} }

// Content builds the page.
func (r *Page) Content() fyne.CanvasObject {
	verb := "Open"
	if r.in.KeepsLayout {
		verb = "Use these routings"
	}
	open := kit.MainButton(verb, theme.ConfirmIcon(), func() { r.opener.Accept(r.in) })
	kit.SetEnabled(open, r.in.Reading != nil)
	buttons := container.NewHBox(kit.AtLeast(90, 0, widget.NewButton("Cancel", r.opener.Decline)), kit.AtLeast(130, 0, open))
	title := kit.Lines(kit.Clipped(kit.Heading(r.in.Name)), kit.Muted("Check that each column is taken for the right thing."))
	bottom := kit.Beside(nil, r.outcome(), container.NewVBox(fynelayout.NewSpacer(), buttons))
	table := kit.On(kit.PaperColour, container.NewScroll(kit.Padded(4, r.table())))
	return kit.Padded(12, container.NewBorder(container.NewVBox(title, r.choices()), kit.AtLeast(0, 190, bottom), nil, nil, table))
}

// Typed takes Enter for Open, and Escape for Cancel.
func (r *Page) Typed(key fyne.KeyName) {
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		r.opener.Accept(r.in)
	case fyne.KeyEscape:
		r.opener.Decline()
	}
}

func (r *Page) reread(choice routing.Choice, encoding string) {
	r.opener.Reread(r.in, choice, encoding)
}

func (r *Page) choices() fyne.CanvasObject {
	choice, encoding := r.in.Choice, r.in.Options.Encoding
	row := container.NewHBox()
	add := func(label string, width float32, c *kit.Chooser) {
		row.Add(kit.OneLine(kit.Plain(label)))
		row.Add(kit.AtLeast(width, 0, c.Select))
	}
	if sheets := r.in.Source.Sheets(); len(sheets) > 1 {
		add("Sheet", 190, kit.NewChooser(sheets, func(index int) { r.reread(routing.Choice{Sheet: sheets[index]}, encoding) }).Set(slices.Index(sheets, choice.Sheet)))
	}
	labels, numbers := []string{"None"}, []int{routing.NoHeader}
	for _, previewed := range r.in.Source.Preview(choice, headerChoices) {
		labels, numbers = append(labels, "Row "+strconv.Itoa(previewed.Number)), append(numbers, previewed.Number)
	}
	add("Header", 110, kit.NewChooser(labels, func(index int) {
		r.reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: numbers[index]}, encoding)
	}).Set(slices.Index(numbers, choice.HeaderRow)))
	add("Layout", 220, kit.NewChooser(formLabels[1:], func(index int) {
		r.reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: choice.HeaderRow, Form: routing.Form(index + 1)}, encoding)
	}).Set(int(choice.Form)-1))
	if detected := r.in.Source.Encoding(); detected != "" && r.in.Path != "" {
		encodings := routing.Encodings()
		if !slices.Contains(encodings, detected) {
			encodings = append(encodings, detected)
		}
		add("Encoding", 150, kit.NewChooser(encodings, func(index int) { r.reread(routing.Choice{}, encodings[index]) }).Set(slices.Index(encodings, detected)))
	}
	return row
}

// setRole takes a role away from any other column, unless several can have it.
func (r *Page) setRole(index int, role routing.Role) {
	choice := r.in.Choice
	choice.Columns = slices.Clone(choice.Columns)
	several := role == routing.Marks || choice.Form == routing.Across && (role == routing.Machine || role == routing.Time)
	for other := range choice.Columns {
		if choice.Columns[other].Role == role && !several {
			choice.Columns[other].Role = routing.Ignored
		}
	}
	choice.Columns[index].Role = role
	r.reread(choice, r.in.Options.Encoding)
}

// table shows the rows from just above the header, each column under what it is taken for.
func (r *Page) table() fyne.CanvasObject {
	choice := r.in.Choice
	rows := r.in.Source.Preview(choice, headerChoices+previewRows)
	header := slices.IndexFunc(rows, func(row routing.PreviewRow) bool { return row.Number == choice.HeaderRow })
	rows = rows[max(0, header-2):]
	rows = rows[:min(len(rows), previewRows)]
	columnOf := func(top fyne.CanvasObject, cell func(routing.PreviewRow) *widget.RichText) fyne.CanvasObject {
		cells := container.New(fynelayout.NewCustomPaddedVBoxLayout(-6))
		for _, row := range rows {
			paragraph := kit.OneLine(cell(row))
			kit.StyleOf(paragraph).TextStyle.Bold = row.Number == choice.HeaderRow
			cells.Add(kit.AtLeast(0, 30, paragraph))
		}
		return container.NewVBox(kit.AtLeast(0, 32, top), cells)
	}
	table := container.NewHBox(columnOf(kit.OneLine(kit.Muted("Row")), func(row routing.PreviewRow) *widget.RichText { return kit.Muted(strconv.Itoa(row.Number)) }))
	// The columns that are used must be in view, however wide the table is.
	order := make([]int, len(choice.Columns))
	for index := range order {
		order[index] = index
	}
	if len(order) > 8 {
		slices.SortStableFunc(order, func(a, b int) int { return min(int(choice.Columns[b].Role), 1) - min(int(choice.Columns[a].Role), 1) })
	}
	for _, index := range order[:min(len(order), previewColumns)] {
		column := choice.Columns[index]
		role := kit.NewChooser(roleLabels, func(role int) { r.setRole(index, routing.Role(role)) }).Set(int(column.Role))
		table.Add(widget.NewSeparator())
		table.Add(columnOf(kit.Beside(kit.OneLine(kit.Muted(column.Letter)), kit.AtLeast(124, 0, role.Select), nil), func(row routing.PreviewRow) *widget.RichText {
			words := phrase.Clip(strings.Join(strings.Fields(row.Cells[index]), " "), 44)
			if column.Role == routing.Ignored || row.Number < choice.HeaderRow {
				return kit.Text(words, theme.ColorNameDisabled)
			}
			return kit.Plain(words)
		}))
	}
	if more := len(order) - previewColumns; more > 0 {
		table.Add(kit.OneLine(kit.Muted("and " + phrase.Count(more, "more column"))))
	}
	return table
}

func (r *Page) outcome() fyne.CanvasObject {
	if r.in.Reading == nil {
		return container.NewVScroll(kit.Lines(kit.Heading("This table cannot be read yet"), kit.Alert(r.in.Err.Error())))
	}
	s := r.in.Reading.Shop
	first := s.Parts[0]
	said := kit.Lines(kit.Heading(study.SizeText(s)), kit.Plain(phrase.Clip(fmt.Sprintf("For example, part %s visits: %s", first.Name, study.RouteText(s, 0, 0)), 260)))
	if r.in.Recalled {
		said.Add(kit.Muted("Read as you chose last time for a table with these headers."))
	}
	for _, warning := range r.in.Reading.Warnings {
		said.Add(kit.Beside(container.NewVBox(kit.Padded(6, widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon())))), kit.Plain(warning), nil))
	}
	return container.NewVScroll(said)
}
