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
	verb := phrase.Say("Open")
	if p.table.KeepsLayout {
		verb = phrase.Say("Use these routings")
	}
	open := kit.MainButton(verb, theme.ConfirmIcon(), func() { p.intake.Accept(p.table) })
	kit.SetEnabled(open, p.table.Reading != nil)
	buttons := container.NewHBox(kit.AtLeast(90, 0, widget.NewButton(phrase.Say("Cancel"), p.intake.Decline)), kit.AtLeast(130, 0, open))

	advice := kit.OneLine(kit.Muted(phrase.Say("Check that each column is taken for the right thing.")))
	title := kit.Beside(nil, kit.Clipped(kit.Heading(p.table.Name)), advice)
	top := container.NewVBox(title, container.NewHScroll(arrangement(p.table, p.reread)))
	if rows := p.rowChoice(); len(rows.Objects) > 0 {
		top.Add(container.NewHScroll(rows))
	}
	if len(p.table.Close) > 0 {
		top.Add(p.closeReadings())
	}
	outcome := kit.Beside(nil, container.NewVScroll(p.outcome()), container.NewVBox(fynelayout.NewSpacer(), buttons))
	rows := kit.On(kit.PaperColour, container.NewScroll(kit.Padded(4, firstRows(p.table, p.choose))))
	return kit.Padded(10, container.NewBorder(top, kit.AtLeast(0, 150, outcome), nil, nil, rows))
}

func (p *page) reread(choice routing.Choice, encoding string) {
	p.intake.Reread(p.table, choice, encoding)
}

func (p *page) choose(choice routing.Choice) { p.reread(choice, p.table.Options.Encoding) }

// closeReadings asks which of two readings is right, with a route from each.
func (p *page) closeReadings() fyne.CanvasObject {
	cards := container.NewGridWithColumns(len(p.table.Close))
	for _, candidate := range p.table.Close {
		pick := widget.NewButtonWithIcon(phrase.Say("With %s", phrase.Clip(candidate.Description, 60)), theme.RadioButtonIcon(), func() {
			choice := candidate.Choice
			choice.SkipHidden, choice.Filters = p.table.Choice.SkipHidden, p.table.Choice.Filters
			p.choose(choice)
		})
		pick.Alignment, pick.Importance = widget.ButtonAlignLeading, widget.LowImportance
		if p.table.IsReadAs(candidate) {
			pick.Icon = theme.NewPrimaryThemedResource(theme.RadioButtonCheckedIcon())
		}
		cards.Add(kit.Lines(pick, kit.Clipped(kit.Plain(candidate.Sample))))
	}
	question := kit.Title(phrase.Say("This table can be read in two ways. Which gives a route as your shop has it?"))
	return kit.On(theme.ColorNameSelection, kit.Padded(2, kit.Lines(question, cards)))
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
		said.Add(kit.Muted(phrase.Say("Read as you chose last time for a table with these headers.")))
	}
	for _, warning := range reading.Warnings {
		offeredNext := !p.table.KeepsLayout && slices.Contains(reading.OfferWarnings, warning)
		if !offeredNext && !slices.Contains(reading.CloseWarnings, warning) {
			icon := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
			said.Add(kit.Beside(container.NewVBox(kit.Padded(6, icon)), kit.Plain(warning), nil))
		}
	}
	return said
}
