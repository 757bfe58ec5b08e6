package gui

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/sketch"
)

// text is a paragraph in a colour of the theme. Unlike Markdown, it shows the planner's names as they are.
func text(words string, colour fyne.ThemeColorName) *widget.RichText {
	paragraph := widget.NewRichText(&widget.TextSegment{Text: words, Style: widget.RichTextStyle{ColorName: colour, SizeName: theme.SizeNameText}})
	paragraph.Wrapping = fyne.TextWrapWord
	return paragraph
}

func styleOf(paragraph *widget.RichText) *widget.RichTextStyle {
	return &paragraph.Segments[0].(*widget.TextSegment).Style
}

func setText(paragraph *widget.RichText, words string) {
	paragraph.Segments[0].(*widget.TextSegment).Text = words
	paragraph.Refresh()
}

func plain(words string) *widget.RichText { return text(words, theme.ColorNameForeground) }
func muted(words string) *widget.RichText { return text(words, theme.ColorNamePlaceHolder) }
func alert(words string) *widget.RichText { return text(words, theme.ColorNameError) }

func strong(paragraph *widget.RichText) *widget.RichText {
	styleOf(paragraph).TextStyle.Bold = true
	return paragraph
}

func sized(paragraph *widget.RichText, size fyne.ThemeSizeName) *widget.RichText {
	styleOf(paragraph).SizeName = size
	return paragraph
}

// oneLine takes the width that its words need, instead of wrapping.
func oneLine(paragraph *widget.RichText) *widget.RichText {
	paragraph.Wrapping = fyne.TextWrapOff
	return paragraph
}

func clipped(paragraph *widget.RichText) *widget.RichText {
	paragraph.Truncation = fyne.TextTruncateEllipsis
	return oneLine(paragraph)
}

func heading(words string) *widget.RichText {
	return sized(strong(plain(words)), theme.SizeNameSubHeadingText)
}

// lines stacks paragraphs more tightly than their own padding would.
func lines(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-8), objects...)
}

func padded(padding float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedLayout(padding, padding, padding, padding), object)
}

// atLeast gives an object a least size.
func atLeast(width, height float32, object fyne.CanvasObject) *fyne.Container {
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, height))
	return container.NewStack(strut, object)
}

// beside lets the middle take the width that the left and the right leave. Either may be nil.
func beside(left, middle, right fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, left, right, middle)
}

func setVisible(object fyne.CanvasObject, visible bool) {
	if visible && !object.Visible() {
		object.Show()
	} else if !visible && object.Visible() {
		object.Hide()
	}
}

func setEnabled(control fyne.Disableable, enabled bool) {
	if enabled && control.Disabled() {
		control.Enable()
	} else if !enabled && !control.Disabled() {
		control.Disable()
	}
}

func flatButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
}

func mainButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.HighImportance}
}

func link(label string, tapped func()) *widget.Hyperlink {
	return &widget.Hyperlink{Text: label, OnTapped: tapped}
}

// chooser is a drop-down list that reports indexes, and only those that the planner chose.
type chooser struct {
	*widget.Select
	setting bool
}

func newChooser(options []string, chosen func(index int)) *chooser {
	c := &chooser{Select: widget.NewSelect(options, nil)}
	c.OnChanged = func(string) {
		if !c.setting {
			chosen(c.SelectedIndex())
		}
	}
	return c
}

func (c *chooser) set(index int) *chooser {
	if index != c.SelectedIndex() {
		c.setting = true
		c.SetSelectedIndex(index)
		c.setting = false
	}
	return c
}

// ground is a rectangle in a colour of the theme.
type ground struct {
	widget.BaseWidget
	colour    fyne.ThemeColorName
	rectangle canvas.Rectangle
}

func on(colour fyne.ThemeColorName, object fyne.CanvasObject) *fyne.Container {
	g := &ground{colour: colour}
	g.ExtendBaseWidget(g)
	return container.NewStack(g, object)
}

func (g *ground) CreateRenderer() fyne.WidgetRenderer {
	g.rectangle.FillColor = theme.Color(g.colour)
	return widget.NewSimpleRenderer(&g.rectangle)
}

func (g *ground) Refresh() {
	g.rectangle.FillColor = theme.Color(g.colour)
	g.BaseWidget.Refresh()
}

// drawing is a picture that is painted at the screen's own sharpness.
type drawing struct {
	widget.BaseWidget
	raster *canvas.Raster
	// tapped, if set, is told the share of the width at which the planner clicked.
	tapped func(share float64)
}

func (w *window) newDrawing(paint func(sketch.Canvas)) *drawing {
	d := &drawing{}
	d.raster = canvas.NewRaster(func(width, height int) image.Image {
		c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, width, height)), Fonts: w.fonts, Scheme: w.scheme(), Scale: float64(width) / float64(max(d.Size().Width, 1))}
		paint(c)
		return c.RGBA
	})
	d.raster.ScaleMode = canvas.ImageScalePixels
	d.ExtendBaseWidget(d)
	return d
}

func (d *drawing) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(d.raster) }

func (d *drawing) Tapped(event *fyne.PointEvent) {
	if d.tapped != nil {
		d.tapped(float64(event.Position.X / d.Size().Width))
	}
}

func (d *drawing) Cursor() desktop.Cursor {
	if d.tapped != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// offer is a line of text that acts as a button, and may wrap.
type offer struct {
	widget.BaseWidget
	words, figure *widget.RichText
	glow          canvas.Rectangle
	tapped        func()
}

func newOffer(words string, figure *widget.RichText, tapped func()) *offer {
	o := &offer{words: text(words, theme.ColorNamePrimary), figure: oneLine(figure), tapped: tapped, glow: canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 4}}
	o.ExtendBaseWidget(o)
	return o
}

func (o *offer) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(&o.glow, beside(nil, o.words, o.figure)))
}

func (o *offer) light(colour color.Color) {
	o.glow.FillColor = colour
	o.glow.Refresh()
}

func (o *offer) Tapped(*fyne.PointEvent)        { o.tapped() }
func (o *offer) Cursor() desktop.Cursor         { return desktop.PointerCursor }
func (o *offer) MouseIn(*desktop.MouseEvent)    { o.light(theme.Color(theme.ColorNameHover)) }
func (o *offer) MouseMoved(*desktop.MouseEvent) {}
func (o *offer) MouseOut()                      { o.light(color.Transparent) }
func (o *offer) FocusGained()                   { o.light(theme.Color(theme.ColorNameFocus)) }
func (o *offer) FocusLost()                     { o.light(color.Transparent) }
func (o *offer) TypedRune(rune)                 {}

func (o *offer) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeySpace || event.Name == fyne.KeyReturn {
		o.tapped()
	}
}

// replace swaps a container's content. Wrapped text knows its height only once it has its width, so it is laid out twice.
func replace(box *fyne.Container, objects ...fyne.CanvasObject) {
	box.Objects = objects
	box.Layout.Layout(box.Objects, box.Size())
	box.Refresh()
}
