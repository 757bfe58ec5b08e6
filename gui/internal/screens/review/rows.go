package review

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// rowChoice offers to leave out the hidden rows, and to keep only those with some values in a column.
// It is empty where the table gives no occasion for either.
func (p *page) rowChoice() *fyne.Container {
	row, choice := container.NewHBox(), p.table.Choice
	if hidden := p.table.HiddenRows; hidden > 0 || choice.SkipHidden {
		skip := &widget.Check{Text: phrase.Plural(hidden, "Leave out # hidden row", "Leave out # hidden rows"), Checked: choice.SkipHidden}
		skip.OnChanged = func(on bool) { p.narrow(on, choice.Filters) }
		row.Add(skip)
	}
	for at, filter := range choice.Filters {
		label := phrase.Clip(columnName(filter), 24) + ": " + phrase.Clip(phrase.ShortList(valueNames(filter.Values), 2), 40)
		remove := func() { p.narrow(choice.SkipHidden, slices.Delete(slices.Clone(choice.Filters), at, at+1)) }
		button := widget.NewButtonWithIcon(label, theme.CancelIcon(), remove)
		button.IconPlacement = widget.ButtonIconTrailingText
		row.Add(button)
	}
	if columns := p.table.Review.Filters; len(columns) > 0 {
		names := lists.Map(columns, func(column routing.Filter) string { return phrase.Clip(columnName(column), 30) })
		prompt := phrase.Say("Keep only some rows…")
		var by *kit.Chooser
		by = kit.NewChooser(names, func(index int) {
			by.Selected, by.PlaceHolder = "", prompt // nothing is chosen until the dialog is confirmed
			p.askValues(columns[index])
		})
		by.PlaceHolder = prompt
		row.Add(by.Select)
	}
	return row
}

// narrow leaves the rest of the choice as open as the planner has, so that what was assumed is still told.
func (p *page) narrow(skipHidden bool, filters []routing.Filter) {
	choice := p.table.Asked
	choice.SkipHidden, choice.Filters = skipHidden, filters
	p.choose(choice)
}

func (p *page) askValues(column routing.Filter) {
	others, kept := slices.Clone(p.table.Choice.Filters), column.Values
	if at := slices.IndexFunc(others, func(other routing.Filter) bool { return other.Letter == column.Letter }); at >= 0 {
		kept = others[at].Values
		others = slices.Delete(others, at, at+1)
	}
	list := container.NewVBox()
	ticks := make([]*widget.Check, len(column.Values))
	for at, name := range valueNames(column.Values) {
		ticks[at] = &widget.Check{Text: phrase.Clip(name, 50), Checked: slices.Contains(kept, column.Values[at])}
		list.Add(ticks[at])
	}
	ticked := func() (values []string) {
		for at, tick := range ticks {
			if tick.Checked {
				values = append(values, column.Values[at])
			}
		}
		return values
	}
	none := kit.Link(phrase.Say("Tick none"), func() {
		for _, tick := range ticks {
			tick.SetChecked(false)
		}
	})
	keep := phrase.Answer{Label: "Keep these", Check: func() bool { return len(ticked()) > 0 }, Act: func() {
		if len(ticked()) < len(column.Values) {
			filter := column
			filter.Values = ticked()
			others = append(others, filter)
		}
		p.narrow(p.table.Choice.SkipHidden, others)
	}}
	values := kit.AtLeast(0, min(list.MinSize().Height, 260), container.NewVScroll(list))
	content := container.NewBorder(nil, none, nil, nil, values)
	p.dialogs.Show(phrase.Say("Keep the rows with these values in %q", columnName(column)), 440, content, phrase.Cancel, keep)
}

func columnName(filter routing.Filter) string {
	return importing.ColumnLabel(routing.Column{Letter: filter.Letter, Header: filter.Header})
}

func valueNames(values []string) []string {
	return lists.Map(values, func(value string) string { return cmp.Or(value, phrase.Say("(blank)")) })
}
