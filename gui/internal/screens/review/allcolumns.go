package review

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// askColumn answers a question with any column.
func (p *page) askColumn(q importing.Question) {
	p.listColumns(importing.Wording(q.Question), func(column routing.Column) { p.choose(p.table.WithColumn(q, column)) })
}

// askAnyRole leads from the list of all columns to the roles of one.
func (p *page) askAnyRole() {
	p.listColumns(phrase.Say("Which column do you want to change?"), func(column routing.Column) {
		var sheet *dialogs.Sheet
		roles := container.NewGridWithColumns(3)
		for role, label := range roleLabels() {
			roles.Add(widget.NewButton(label, func() {
				sheet.Close()
				p.choose(p.table.WithRole(column, routing.Role(role)))
			}))
		}
		title := phrase.Say(`What does "%s" hold?`, importing.ColumnLabel(column))
		sheet = p.dialogs.Show(title, 560, container.NewVBox(valuesLine(p.table.Values(column)), roles), phrase.Cancel)
	})
}

// listColumns shows every column with its values and its role, under a field that narrows the list.
func (p *page) listColumns(title string, picked func(routing.Column)) {
	const width, height = 820, 300
	var sheet *dialogs.Sheet
	found := p.table.Choice.Columns
	list := widget.NewList(func() int { return len(found) }, newColumnLine, func(at widget.ListItemID, line fyne.CanvasObject) {
		line.(*columnLine).show(found[at], p.table.Values(found[at]))
	})
	list.OnSelected = func(at widget.ListItemID) {
		sheet.Close()
		picked(found[at])
	}
	search := kit.NewField("")
	search.PlaceHolder = phrase.Say("Find a header, a value or a column's letter")
	search.OnChanged = func(text string) {
		found = p.table.FindColumns(text)
		list.ScrollToTop()
		list.Refresh()
	}
	content := container.NewBorder(search, nil, nil, nil, kit.AtLeast(0, height, kit.On(kit.PaperColour, list)))
	sheet = p.dialogs.Show(title, width, content, phrase.Cancel)
	sheet.Focus(search)
	search.OnSubmitted = func(string) {
		if len(found) == 1 {
			list.Select(0)
		}
	}
}

// columnLine is a line of the list of columns.
type columnLine struct {
	kit.Widget
	letter, header, values, role *widget.RichText
}

func newColumnLine() fyne.CanvasObject {
	const letterWidth, headerWidth = 40, 220
	l := &columnLine{
		letter: kit.OneLine(kit.Muted("")), header: kit.Clipped(kit.Title("")), values: valuesLine(nil), role: kit.OneLine(kit.Muted("")),
	}
	l.Extend(l, kit.Beside(kit.Tight(kit.AtLeast(letterWidth, 0, l.letter), kit.AtLeast(headerWidth, 0, l.header)), l.values, l.role))
	return l
}

func (l *columnLine) show(column routing.Column, values []string) {
	role := ""
	if column.Role != routing.Ignored {
		role = column.Role.Label()
	}
	kit.SetText(l.letter, column.Letter)
	kit.SetText(l.header, importing.OnOneLine(column.Header))
	kit.SetText(l.values, joinValues(values))
	kit.SetText(l.role, role)
	l.Refresh()
}
