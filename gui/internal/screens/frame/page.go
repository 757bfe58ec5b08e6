// Package frame is what surrounds the panels and the tabs: the page of an open plan, its notices, and the status bar.
package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
)

// Panel shows something of a view.
type Panel interface {
	Content() fyne.CanvasObject
	Show(v *document.View)
}

// Tab is a panel in the middle of the page. It is there only for the views that it applies to.
type Tab interface {
	Panel
	Title() string
	Applies(v *document.View) bool
}

// Parts are what a page is made of.
type Parts struct {
	Open, Save *command.Command
	Exports    []*fyne.MenuItem
	// Settings and Solve stand on the left, Figures and Details on the right.
	Settings, Solve, Figures, Details Panel
	// The first of Tabs holds the selection, so it is always kept up to date. Any other is only while it is in front.
	Tabs []Tab
}

// Page is the page of an open plan: settings on the left, the tabs in the middle, figures on the right.
type Page struct {
	Notice *Notice

	parts   Parts
	content fyne.CanvasObject
	tabs    *container.AppTabs
	// items has an item for each of the parts' tabs.
	items []*container.TabItem
	view  *document.View
}

const settingsWidth, figuresWidth = 226, 272

// NewPage arranges the parts.
func NewPage(parts Parts) *Page {
	p := &Page{parts: parts, Notice: newNotice()}
	for _, tab := range parts.Tabs {
		p.items = append(p.items, container.NewTabItem(tab.Title(), kit.On(kit.PaperColour, tab.Content())))
	}
	p.tabs = container.NewAppTabs(p.items[0])
	p.tabs.OnSelected = func(*container.TabItem) { p.RefreshTab() }
	left := container.NewBorder(toolbar(parts), nil, nil, nil, side(settingsWidth, parts.Settings, parts.Solve))
	middle := container.NewBorder(p.Notice.box, nil, nil, nil, p.tabs)
	p.content = kit.Beside(left, middle, side(figuresWidth, parts.Figures, parts.Details))
	return p
}

func side(width float32, upper, lower Panel) fyne.CanvasObject {
	both := container.NewVBox(upper.Content(), lower.Content())
	return kit.AtLeast(width, 0, container.NewVScroll(kit.Padded(4, both)))
}

func toolbar(parts Parts) fyne.CanvasObject {
	export := kit.FlatButton("Export", theme.UploadIcon(), nil)
	export.OnTapped = func() {
		canvas, below := fyne.CurrentApp().Driver().CanvasForObject(export), fyne.NewPos(0, export.Size().Height)
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", parts.Exports...), canvas, below, export)
	}
	open := parts.Open.Follow(kit.FlatButton("Open", theme.FolderOpenIcon(), nil))
	save := parts.Save.Follow(kit.FlatButton("Save", theme.DocumentSaveIcon(), nil))
	return kit.Padded(2, container.NewHBox(open, save, export))
}

// Content is the whole page.
func (p *Page) Content() fyne.CanvasObject { return p.content }

// Show brings the page up to date.
func (p *Page) Show(v *document.View) {
	p.view = v
	for _, panel := range []Panel{p.parts.Tabs[0], p.parts.Settings, p.parts.Solve, p.parts.Figures, p.parts.Details} {
		panel.Show(v)
	}
	var items []*container.TabItem
	for index, tab := range p.parts.Tabs {
		if tab.Applies(v) {
			items = append(items, p.items[index])
		}
	}
	if !slices.Equal(items, p.tabs.Items) {
		front := p.tabs.Selected()
		p.tabs.SetItems(items)
		p.tabs.SelectIndex(max(0, slices.Index(items, front)))
	}
	p.RefreshTab()
}

// RefreshTab brings the tab in front up to date.
func (p *Page) RefreshTab() {
	front := slices.Index(p.items, p.tabs.Selected())
	if front > 0 && p.view != nil && p.parts.Tabs[front].Applies(p.view) {
		p.parts.Tabs[front].Show(p.view)
	}
}

// GoTo brings the tab of this title to the front, if it is there.
func (p *Page) GoTo(title string) {
	for _, item := range p.tabs.Items {
		if item.Text == title {
			p.tabs.Select(item)
		}
	}
}
