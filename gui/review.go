package gui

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

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
)

// review is the page that shows how a routing table is read, before it is opened.
type review struct {
	w  *window
	in importing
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
	}
)

const (
	previewRows    = 14
	previewColumns = 40
	// headerChoices is how many of the first rows are offered as the header.
	headerChoices = 40
)

func (w *window) showReview(in importing) {
	r := &review{w: w, in: in}
	w.review = r
	verb := "Open"
	if in.keepsLayout {
		verb = "Use these routings"
	}
	open := mainButton(verb, theme.ConfirmIcon(), r.accept)
	setEnabled(open, in.reading != nil)
	top := container.NewVBox(lines(clipped(heading(in.name)), muted("Check that each column is taken for the right thing.")), r.choices())
	bottom := beside(nil, r.outcome(), container.NewVBox(fynelayout.NewSpacer(), container.NewHBox(atLeast(90, 0, widget.NewButton("Cancel", w.showDocument)), atLeast(130, 0, open))))
	w.showPage(padded(12, container.NewBorder(top, atLeast(0, 190, bottom), nil, nil, on(paperColour, container.NewScroll(padded(4, r.table()))))))
}

func (r *review) accept() {
	if r.in.reading != nil && r.w.job == nil {
		r.w.accept(r.in)
	}
}

func (r *review) typed(key fyne.KeyName) {
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		r.accept()
	case fyne.KeyEscape:
		r.w.showDocument()
	}
}

// reread reads again by another choice, or in another encoding.
func (r *review) reread(choice routing.Choice, encoding string) {
	w, in := r.w, r.in
	in.changed, in.recalled = true, false
	w.startJob("Reading again…", func(j *job) func() {
		var err error
		if encoding != in.options.Encoding {
			in.options.Encoding, in.options.Progress = encoding, j.progress("Reading again…")
			err = in.parse(j.ctx)
		}
		if err == nil {
			in.readAs(j.ctx, choice)
		}
		stopped := j.ctx.Err() != nil
		return func() {
			switch {
			case w.review != r:
			case stopped:
				w.showReview(r.in)
			case err != nil:
				w.showReview(r.in)
				w.tell("That encoding does not fit", err.Error())
			default:
				w.showReview(in)
			}
		}
	})
}

func (r *review) choices() fyne.CanvasObject {
	choice, encoding := r.in.choice, r.in.options.Encoding
	row := container.NewHBox()
	add := func(label string, width float32, c *chooser) {
		row.Add(oneLine(plain(label)))
		row.Add(atLeast(width, 0, c.Select))
	}
	if sheets := r.in.source.Sheets(); len(sheets) > 1 {
		add("Sheet", 190, newChooser(sheets, func(index int) { r.reread(routing.Choice{Sheet: sheets[index]}, encoding) }).set(slices.Index(sheets, choice.Sheet)))
	}
	labels, numbers := []string{"None"}, []int{routing.NoHeader}
	for _, previewed := range r.in.source.Preview(choice, headerChoices) {
		labels, numbers = append(labels, "Row "+strconv.Itoa(previewed.Number)), append(numbers, previewed.Number)
	}
	add("Header", 110, newChooser(labels, func(index int) {
		r.reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: numbers[index]}, encoding)
	}).set(slices.Index(numbers, choice.HeaderRow)))
	add("Layout", 220, newChooser(formLabels[1:], func(index int) {
		r.reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: choice.HeaderRow, Form: routing.Form(index + 1)}, encoding)
	}).set(int(choice.Form)-1))
	if detected := r.in.source.Encoding(); detected != "" && r.in.path != "" {
		encodings := routing.Encodings()
		if !slices.Contains(encodings, detected) {
			encodings = append(encodings, detected)
		}
		add("Encoding", 150, newChooser(encodings, func(index int) { r.reread(routing.Choice{}, encodings[index]) }).set(slices.Index(encodings, detected)))
	}
	return row
}

// setRole takes a role away from any other column, unless several can have it.
func (r *review) setRole(index int, role routing.Role) {
	choice := r.in.choice
	choice.Columns = slices.Clone(choice.Columns)
	several := role == routing.Marks || choice.Form == routing.Across && (role == routing.Machine || role == routing.Time)
	for other := range choice.Columns {
		if choice.Columns[other].Role == role && !several {
			choice.Columns[other].Role = routing.Ignored
		}
	}
	choice.Columns[index].Role = role
	r.reread(choice, r.in.options.Encoding)
}

// table shows the rows from just above the header, each column under what it is taken for.
func (r *review) table() fyne.CanvasObject {
	choice := r.in.choice
	rows := r.in.source.Preview(choice, headerChoices+previewRows)
	header := slices.IndexFunc(rows, func(row routing.PreviewRow) bool { return row.Number == choice.HeaderRow })
	rows = rows[max(0, header-2):]
	rows = rows[:min(len(rows), previewRows)]
	columnOf := func(top fyne.CanvasObject, cell func(routing.PreviewRow) *widget.RichText) fyne.CanvasObject {
		cells := container.New(fynelayout.NewCustomPaddedVBoxLayout(-6))
		for _, row := range rows {
			paragraph := oneLine(cell(row))
			styleOf(paragraph).TextStyle.Bold = row.Number == choice.HeaderRow
			cells.Add(atLeast(0, 30, paragraph))
		}
		return container.NewVBox(atLeast(0, 32, top), cells)
	}
	table := container.NewHBox(columnOf(oneLine(muted("Row")), func(row routing.PreviewRow) *widget.RichText { return muted(strconv.Itoa(row.Number)) }))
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
		role := newChooser(roleLabels, func(role int) { r.setRole(index, routing.Role(role)) }).set(int(column.Role))
		table.Add(widget.NewSeparator())
		table.Add(columnOf(beside(oneLine(muted(column.Letter)), atLeast(124, 0, role.Select), nil), func(row routing.PreviewRow) *widget.RichText {
			words := phrase.Clip(strings.Join(strings.Fields(row.Cells[index]), " "), 44)
			if column.Role == routing.Ignored || row.Number < choice.HeaderRow {
				return text(words, theme.ColorNameDisabled)
			}
			return plain(words)
		}))
	}
	if more := len(order) - previewColumns; more > 0 {
		table.Add(oneLine(muted("and " + phrase.Count(more, "more column"))))
	}
	return table
}

func (r *review) outcome() fyne.CanvasObject {
	if r.in.reading == nil {
		return container.NewVScroll(lines(heading("This table cannot be read yet"), alert(r.in.err.Error())))
	}
	s := r.in.reading.Shop
	first := s.Parts[0]
	said := lines(heading(study.SizeText(s)), plain(phrase.Clip(fmt.Sprintf("For example, part %s visits: %s", first.Name, study.RouteText(s, 0, 0)), 260)))
	if r.in.recalled {
		said.Add(muted("Read as you chose last time for a table with these headers."))
	}
	for _, warning := range r.in.reading.Warnings {
		said.Add(beside(container.NewVBox(padded(6, widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon())))), plain(warning), nil))
	}
	return container.NewVScroll(said)
}
