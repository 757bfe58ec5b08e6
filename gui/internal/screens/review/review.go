// Package review is the page that shows how a routing table is read, before it is opened.
package review

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
)

// Intake does what the planner decides about a table.
type Intake interface {
	Reread(table importing.Table, choice routing.Choice, encoding string)
	Accept(table importing.Table)
	Decline()
}

// page shows one reading of a table. Each change gives another page.
type page struct {
	intake  Intake
	dialogs *dialogs.Stack
	table   importing.Table
}

// New makes the page.
func New(table importing.Table, intake Intake, stack *dialogs.Stack) fyne.CanvasObject {
	p := &page{intake: intake, dialogs: stack, table: table}
	choices := append(p.arrangement().Objects, p.rowChoice().Objects...)
	top := container.NewVBox(kit.Beside(nil, kit.Clipped(kit.Heading(table.Name)), p.allColumnsButton()), kit.Row(choices...))
	rows := kit.On(kit.PaperColour, container.NewScroll(kit.Padded(4, p.firstRows())))
	preview := container.NewBorder(top, p.buttons(), nil, nil, kit.Split(0.5, rows, container.NewVScroll(p.outcome())))
	return kit.Padded(10, kit.Beside(kit.Tight(p.questionList(), kit.Strut(8, 0)), preview, nil))
}

func (p *page) choose(choice routing.Choice) {
	p.intake.Reread(p.table, choice, p.table.Options.Encoding)
}

// allColumnsButton is hidden where the preview has them all.
func (p *page) allColumnsButton() fyne.CanvasObject {
	all := len(p.table.Choice.Columns)
	button := kit.FlatButton(phrase.Say("All %s columns…", phrase.Number(all)), theme.ListIcon(), p.askAnyRole)
	kit.SetVisible(button, len(p.table.FrontColumns()) < all)
	return button
}

// buttons put Open forward only once nothing is in doubt.
func (p *page) buttons() fyne.CanvasObject {
	var sure, unsure phrase.Text = "Open", "Open with the likeliest answers"
	if p.table.KeepsLayout {
		sure, unsure = "Use these routings", "Use them with the likeliest answers"
	}
	accept := func() { p.intake.Accept(p.table) }
	open := kit.MainButton(sure.String(), theme.ConfirmIcon(), accept)
	if p.table.Reading != nil && len(p.table.InDoubt) > 0 {
		open = widget.NewButton(unsure.String(), accept)
	}
	kit.SetEnabled(open, p.table.Reading != nil)
	cancel := widget.NewButton(phrase.Say("Cancel"), p.intake.Decline)
	return kit.Row(fynelayout.NewSpacer(), kit.AtLeast(90, 0, cancel), kit.AtLeast(130, 0, open))
}

func (p *page) outcome() fyne.CanvasObject {
	reading := p.table.Reading
	if reading == nil {
		return kit.Lines(kit.Heading(phrase.Say("This table cannot be read yet")), kit.Alert(p.table.Err.Error()))
	}
	s := reading.Shop
	example := phrase.Say("For example, part %s visits: %s", s.Parts[0].Name, study.RouteText(s, 0, 0))
	said := kit.Lines(kit.Heading(study.SizeText(s)), kit.Plain(phrase.Clip(example, 220)))
	if p.table.Recalled {
		said.Add(kit.Muted(phrase.Say("It is read the way that you chose last time for a table with these headers.")))
	}
	if len(reading.Offers) > 0 && !p.table.KeepsLayout {
		offered := lists.Map(reading.Offers, func(column routing.Column) string { return phrase.Quote(importing.ColumnLabel(column)) })
		said.Add(kit.Muted(phrase.Say("The next step offers to use %s too.", phrase.List(offered))))
	}
	for _, warning := range reading.Warnings {
		offeredNext := !p.table.KeepsLayout && slices.Contains(reading.OfferWarnings, warning)
		asked := len(reading.InDoubt) > 0 && slices.Contains(reading.DoubtWarnings, warning)
		if !offeredNext && !asked {
			said.Add(kit.Beside(icon(theme.NewWarningThemedResource(theme.WarningIcon())), kit.Plain(warning), nil))
		}
	}
	return said
}
