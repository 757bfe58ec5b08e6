package review

import (
	"slices"
	"strconv"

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

const previewRows = 14

// firstRows shows the rows from just above the header, each column under what it is taken for.
func (p *page) firstRows() fyne.CanvasObject {
	choice, rows := p.table.Choice, p.table.Review.Rows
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
	box := container.NewHBox(columnOf(kit.OneLine(kit.Muted(phrase.Say("Row"))), number))
	for _, index := range p.table.FrontColumns() {
		column := choice.Columns[index]
		role := kit.NewChooser(roleLabels(), func(role int) { p.choose(p.table.WithRole(column, routing.Role(role))) })
		role.Set(int(column.Role))
		top := kit.Beside(kit.OneLine(kit.Muted(column.Letter)), kit.AtLeast(136, 0, role.Select), nil)
		box.Add(widget.NewSeparator())
		box.Add(columnOf(top, func(row routing.PreviewRow) *widget.RichText {
			words := importing.OnOneLine(row.Cells[index])
			if column.Role == routing.Ignored || row.Number < choice.HeaderRow {
				return kit.Text(words, theme.ColorNameDisabled)
			}
			return kit.Plain(words)
		}))
	}
	return box
}
