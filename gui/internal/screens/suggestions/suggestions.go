// Package suggestions is the step between the preview and the first solve.
package suggestions

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
)

// page offers a proposal's items, each with its reason and a tick.
type page struct {
	proposal *importing.Proposal
	ticks    []*widget.Check
}

// topics has the title and the purpose of each topic.
var topics = [...]struct{ title, purpose phrase.Text }{
	importing.Columns:  {"Figures in the file", "Your file has further columns that make for better cells."},
	importing.Services: {"Shared services", "They serve the whole shop, so they stay outside the cells and the figures."},
	importing.Capacity: {"Capacity", "This is a first guess. You can type in the true hours later, under Machines."},
	importing.Kinds:    {"Kinds of machine", "Tick only machines that can do each other's work. Each cell can then have its own."},
}

// New makes the page. The ticks change the proposal in place.
func New(offered *importing.Proposal, confirm, back func()) fyne.CanvasObject {
	p := &page{proposal: offered}
	title := kit.Lines(
		kit.Clipped(kit.Heading(phrase.Say("What %s suggests", p.proposal.Source))),
		kit.Muted(phrase.Say("Untick what is not true of your shop. You can change any of it later.")))
	left, right := p.sections(importing.Columns, importing.Services), p.sections(importing.Kinds, importing.Capacity)
	sides := slices.DeleteFunc([]fyne.CanvasObject{left, right}, func(side fyne.CanvasObject) bool { return !side.Visible() })
	body := kit.On(kit.PaperColour, container.NewVScroll(kit.Padded(8, container.NewGridWithColumns(len(sides), sides...))))
	buttons := container.NewHBox(
		widget.NewButton(phrase.Say("Tick none"), func() { p.tickAll(false) }),
		widget.NewButton(phrase.Say("Tick all"), func() { p.tickAll(true) }),
		fynelayout.NewSpacer(),
		kit.AtLeast(90, 0, widget.NewButton(phrase.Say("Back"), back)),
		kit.AtLeast(130, 0, kit.MainButton(phrase.Say("Form cells"), theme.MediaPlayIcon(), confirm)))
	return kit.Padded(12, container.NewBorder(title, kit.Padded(4, buttons), nil, nil, body))
}

// sections is hidden where the topics have no items.
func (p *page) sections(wanted ...importing.Topic) fyne.CanvasObject {
	box := container.NewVBox()
	for _, topic := range wanted {
		section := container.NewVBox(kit.Lines(kit.Heading(topics[topic].title.String()), kit.Muted(topics[topic].purpose.String())))
		for at := range p.proposal.Items {
			if item := &p.proposal.Items[at]; item.Topic == topic {
				section.Add(p.offer(item))
			}
		}
		if len(section.Objects) > 1 {
			box.Add(kit.Padded(4, section))
		}
	}
	kit.SetVisible(box, len(box.Objects) > 0)
	return box
}

func (p *page) offer(item *importing.Item) fyne.CanvasObject {
	const underTheLabel = 20
	tick := widget.NewCheck(phrase.Clip(item.Title, 80), func(on bool) { item.Taken = on })
	tick.Checked = item.Taken
	p.ticks = append(p.ticks, tick)
	reason := kit.Caption(phrase.Clip(item.Reason, 600))
	indented := container.New(fynelayout.NewCustomPaddedLayout(0, 0, underTheLabel, 0), reason)
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-12), tick, indented)
}

func (p *page) tickAll(on bool) {
	for _, tick := range p.ticks {
		tick.SetChecked(on)
	}
}
