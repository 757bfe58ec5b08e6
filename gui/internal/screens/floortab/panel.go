package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// panel is the right side: the figures, the buttons that place, what is wrong, and the selection.
type panel struct {
	content          fyne.CanvasObject
	figures, details *fyne.Container
	buttons          fyne.CanvasObject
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
	p := &panel{figures: container.NewVBox(), details: container.NewVBox(), find: kit.NewField("")}
	p.find.OnEscaped = parts.Canvas.Unfocus
	p.find.OnChanged = func(string) { sought() }
	p.buttons = container.NewGridWithRows(1,
		parts.Improve.Explained(widget.NewButton(phrase.Say("Improve the rest"), nil)),
		parts.Place.Explained(widget.NewButton(phrase.Say("Place again"), nil)))
	p.content = container.NewVScroll(kit.Padded(3, container.NewVBox(p.figures, p.buttons, p.details)))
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

func (p *panel) show(figures, details []fyne.CanvasObject) {
	kit.SetVisible(p.buttons, len(figures) > 0)
	kit.Replace(p.figures, figures...)
	kit.Replace(p.details, details...)
	p.content.Refresh()
}

// showOutlook is for a shop that has no floor yet.
func (p *panel) showOutlook() {
	p.show(nil, []fyne.CanvasObject{
		kit.Title(phrase.Say("After the first plan")),
		kit.Muted(phrase.Say("Give the hall its true size, columns, offices and doors. " +
			"Drag machines and cells, lock them, and have the rest improved.")),
		kit.Muted(phrase.Say("With today's places, from x and y columns in your file or dragged over a picture, " +
			"you see how much travel the plan saves.")),
	})
}

// counter is a figure under its name.
func counter(name phrase.Text, value string, size fyne.ThemeSizeName, colour fyne.ThemeColorName) fyne.CanvasObject {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-12),
		kit.OneLine(kit.Sized(kit.Muted(name.String()), theme.SizeNameCaptionText)),
		kit.OneLine(kit.Sized(kit.Strong(kit.Text(value, colour)), size)))
}

func section(title string, lines ...fyne.CanvasObject) []fyne.CanvasObject {
	heading := []fyne.CanvasObject{kit.Title(title)}
	return []fyne.CanvasObject{widget.NewSeparator(), kit.Lines(append(heading, lines...)...)}
}
