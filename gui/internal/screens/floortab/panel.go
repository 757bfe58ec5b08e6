package floortab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// panel is the right side: the figures, what is wrong, the selection and the moves, over the buttons that place.
type panel struct {
	content          fyne.CanvasObject
	scroll           *container.Scroll
	lines            *fyne.Container
	buttons, compare fyne.CanvasObject
	chart            *Chart
	// find outlives the details, so that it keeps the keyboard while they follow it.
	find    *kit.Field
	findsIn list
}

// list is one of those that the finder narrows.
type list int

const (
	ofParts list = iota + 1
	ofMachines
)

// newPanel calls sought whenever the name to find has changed.
func newPanel(parts Parts, sought func()) *panel {
	p := &panel{lines: container.NewVBox(), find: kit.NewField(""), chart: newChart(parts.Paints, parts.Placer.Choose)}
	p.find.OnEscaped = parts.Canvas.Unfocus
	p.find.OnChanged = func(string) { sought() }
	p.compare = parts.Compare.Explained(widget.NewButton(parts.Compare.Item.Label, nil))
	p.buttons = kit.Padded(3, kit.Buttons(
		parts.Improve.Explained(widget.NewButton(phrase.Say("Improve the rest"), nil)),
		parts.Place.Explained(widget.NewButton(phrase.Say("Place again"), nil))))
	p.scroll = container.NewVScroll(kit.Padded(3, p.lines))
	p.content = kit.Framed(nil, p.scroll, p.buttons)
	return p
}

// finder is the field that narrows a list. It starts empty for another list.
func (p *panel) finder(in list, hint phrase.Text) fyne.CanvasObject {
	if p.findsIn != in {
		p.findsIn, p.find.Text = in, ""
		p.find.SetPlaceHolder(hint.String())
	}
	return kit.Padded(6, p.find)
}

func (p *panel) sought() string { return shop.NameKey(p.find.Text) }

func (p *panel) show(lines []fyne.CanvasObject) { p.fill(lines, true) }

func (p *panel) fill(lines []fyne.CanvasObject, hasFloor bool) {
	kit.SetVisible(p.buttons, hasFloor)
	kit.Replace(p.lines, lines...)
	p.content.Refresh()
}

// showOutlook is for a shop that has no floor yet.
func (p *panel) showOutlook(s *shop.Shop) {
	lines := []fyne.CanvasObject{
		kit.Title(phrase.Say("After the first plan")),
		kit.Muted(phrase.Say("Give the hall its true size, walls, pillars, offices and doors. " +
			"Drag machines and cells, lock them, and have the rest improved.")),
	}
	if !slices.ContainsFunc(s.Machines, hasPlace) {
		lines = append(lines, kit.Muted(phrase.Say("To see how much travel the plan saves, say where the machines stand today: "+
			"give your file the columns x and y, or drag the machines over a picture of the hall.")))
	}
	p.fill(lines, false)
}

func hasPlace(machine shop.Machine) bool {
	return len(machine.Places) > 0 || slices.ContainsFunc(machine.Members, hasPlace)
}

// counter is a figure under its name, with a few small words beside it. Figures side by side stay level where a name takes two lines.
func counter(name phrase.Text, value, aside string, colour fyne.ThemeColorName) fyne.CanvasObject {
	const closer, toBaseline = -12, 2
	figure := kit.OneLine(kit.Sized(kit.Strong(kit.Text(value, colour)), theme.SizeNameHeadingText))
	small := container.New(fynelayout.NewCustomPaddedLayout(0, toBaseline, closer, 0), kit.Caption(aside))
	line := kit.Beside(figure, container.NewBorder(nil, small, nil, nil), nil)
	title := container.New(fynelayout.NewCustomPaddedLayout(0, closer, 0, 0), kit.Caption(name.String()))
	return kit.Framed(nil, title, line)
}

func section(title string, lines ...fyne.CanvasObject) []fyne.CanvasObject {
	heading := []fyne.CanvasObject{kit.Title(title)}
	return []fyne.CanvasObject{widget.NewSeparator(), kit.Lines(append(heading, lines...)...)}
}
