package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
)

// panel is the right side: the figures, the buttons that place, what is wrong, and the selection.
type panel struct {
	content          fyne.CanvasObject
	all              *fyne.Container
	figures, details *fyne.Container
	buttons          fyne.CanvasObject
	// find outlives the details, so that it keeps the keyboard while they follow it.
	find *kit.Field
}

// newPanel calls sought whenever the name of the part to find has changed.
func newPanel(parts Parts, sought func()) *panel {
	p := &panel{figures: container.NewVBox(), details: container.NewVBox(), find: kit.NewField("")}
	p.find.PlaceHolder, p.find.OnEscaped = "Find a part", parts.Canvas.Unfocus
	p.find.OnChanged = func(string) { sought() }
	p.buttons = container.NewGridWithRows(1,
		parts.Improve.Explained(widget.NewButton("Improve the rest", nil)), parts.Place.Explained(widget.NewButton("Place again", nil)))
	p.all = container.NewVBox(p.figures, p.buttons, p.details)
	p.content = container.NewVScroll(kit.Padded(3, p.all))
	return p
}

func (p *panel) show(figures, details []fyne.CanvasObject) {
	kit.SetVisible(p.buttons, len(figures) > 0)
	kit.Replace(p.figures, figures...)
	kit.Replace(p.details, details...)
	p.content.Refresh()
}

// showOutlook is for a shop that has no floor yet.
func (p *panel) showOutlook() {
	p.show(nil, []fyne.CanvasObject{
		kit.Strong(kit.Plain("After the first plan")),
		kit.Muted("Give the hall its true size, columns, offices and doors. Drag machines and cells, lock them, and have the rest improved."),
		kit.Muted("With today's places, from x and y columns in your file or dragged over a picture, you see how much travel the plan saves."),
	})
}

// counter is a figure under its name.
func counter(name, value string, size fyne.ThemeSizeName, colour fyne.ThemeColorName) fyne.CanvasObject {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-12),
		kit.OneLine(kit.Sized(kit.Muted(name), theme.SizeNameCaptionText)), kit.OneLine(kit.Sized(kit.Strong(kit.Text(value, colour)), size)))
}

func section(title string, lines ...fyne.CanvasObject) []fyne.CanvasObject {
	return []fyne.CanvasObject{widget.NewSeparator(), kit.Lines(append([]fyne.CanvasObject{kit.Strong(kit.Plain(title))}, lines...)...)}
}
