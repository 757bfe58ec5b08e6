package review

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

func roleLabels() []string {
	var labels []string
	for role := range routing.RoleNames() {
		labels = append(labels, routing.Role(role).Label())
	}
	return labels
}

const previewRows, previewColumns = 14, 40

// withRole takes a role away from any other column, unless several can have it.
func withRole(choice routing.Choice, index int, role routing.Role) routing.Choice {
	choice.Columns = slices.Clone(choice.Columns)
	several := role == routing.Marks || choice.Form == routing.Across && (role == routing.Machine || role == routing.Time)
	for other := range choice.Columns {
		if choice.Columns[other].Role == role && !several {
			choice.Columns[other].Role = routing.Ignored
		}
	}
	choice.Columns[index].Role = role
	return choice
}

// firstRows shows the rows from just above the header, each column under what it is taken for.
func firstRows(table importing.Table, choose func(routing.Choice)) fyne.CanvasObject {
	choice := table.Choice
	rows := table.Source.Preview(choice, headerChoices+previewRows)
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
	number := func(row routing.PreviewRow) *widget.RichText { return kit.Muted(strconv.Itoa(row.Number)) }
	box, order := container.NewHBox(columnOf(kit.OneLine(kit.Muted(phrase.Say("Row"))), number)), usedFirst(choice.Columns)
	for _, index := range order[:min(len(order), previewColumns)] {
		column := choice.Columns[index]
		role := kit.NewChooser(roleLabels(), func(role int) { choose(withRole(choice, index, routing.Role(role))) })
		role.PlaceHolder = column.Role.String()
		role.Set(int(column.Role))
		top := kit.Beside(kit.OneLine(kit.Muted(column.Letter)), kit.AtLeast(136, 0, role.Select), nil)
		box.Add(widget.NewSeparator())
		box.Add(columnOf(top, func(row routing.PreviewRow) *widget.RichText {
			words := phrase.Clip(strings.Join(strings.Fields(row.Cells[index]), " "), 44)
			if column.Role == routing.Ignored || row.Number < choice.HeaderRow {
				return kit.Text(words, theme.ColorNameDisabled)
			}
			return kit.Plain(words)
		}))
	}
	if more := len(order) - previewColumns; more > 0 {
		box.Add(kit.OneLine(kit.Muted(phrase.Plural(more, "and # more column", "and # more columns"))))
	}
	return box
}

// usedFirst orders the columns so that those in use are in view, however wide the table is.
func usedFirst(columns []routing.Column) []int {
	const fitting = 8
	var used, unused []int
	for index, column := range columns {
		if column.Role == routing.Ignored && len(columns) > fitting {
			unused = append(unused, index)
		} else {
			used = append(used, index)
		}
	}
	return append(used, unused...)
}
