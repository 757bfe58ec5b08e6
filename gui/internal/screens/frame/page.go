// Package frame is what surrounds the panels and the tabs: the page of an open plan, its notices, and the status bar.
package frame

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/store"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Tab is a panel in the middle of the page. It is there only for the views that it applies to.
type Tab struct {
	kit.Panel
	Title   phrase.Text
	Applies func(*document.View) bool
	// Side is set for a tab to which the settings and the figures do not apply. It stands on the right, and nothing on the left.
	Side fyne.CanvasObject
}

// Parts are what a page is made of.
type Parts struct {
	Open, Save, Undo, Redo, Solve *command.Command
	FoldSettings, FoldFigures     *command.Command
	Exports                       func() []*fyne.MenuItem
	// Settings stand on the left. Figures, Offers and Details stand on the right.
	Settings, Figures, Offers, Details kit.Panel
	// The first of Tabs holds the selection, so it is always kept up to date. Any other is only while it is in front.
	Tabs   []Tab
	Paints kit.Paints
	// Sides are the widths and folds to start with. The page keeps them up to date.
	Sides *store.Sides
	// Summarise is given the main figures while their panel is folded, and nothing while it is open.
	Summarise func(words string)
	// TabChanged is told when another tab has come to the front.
	TabChanged func()
}

// Page is the page of an open plan: one line of tabs and buttons, over the settings, the tab in front, and the figures.
type Page struct {
	Notice *Notice

	parts   Parts
	content *fyne.Container
	tabs    *tabs
	columns *columns
	view    *document.View
	// right holds the figures, or a tab's own Side.
	right   *fyne.Container
	figures fyne.CanvasObject
}

const settingsWidth, figuresWidth = 226, 276

// NewPage arranges the parts.
func NewPage(parts Parts) *Page {
	p := &Page{parts: parts}
	p.tabs = newTabs(parts.Tabs, p.tabChanged)
	p.figures = stacked(parts.Figures, parts.Offers, parts.Details)
	p.right = container.NewStack(p.figures)
	p.columns = newColumns(parts.Paints, p.summarise,
		&side{title: phrase.Say("Settings"), usual: settingsWidth, kept: &parts.Sides.Settings, content: stacked(parts.Settings)},
		p.tabs.body,
		&side{title: phrase.Say("Figures"), usual: figuresWidth, kept: &parts.Sides.Figures, content: p.right})
	p.Notice = newNotice(func() { kit.Rearrange(p.content) })
	top := container.New(fynelayout.NewCustomPaddedVBoxLayout(0), p.head(), widget.NewSeparator(), p.Notice.box)
	p.content = kit.Framed(top, p.columns.box, nil)
	return p
}

func stacked(panels ...kit.Panel) fyne.CanvasObject {
	all := container.NewVBox()
	for _, panel := range panels {
		all.Add(panel.Content)
	}
	// Fyne forgets to lay a box out again when two of its objects change height at once, unless the box is resized.
	// The outer box resizes it, which the scroller does not.
	return container.NewVScroll(kit.Padded(3, container.NewVBox(all)))
}

func (p *Page) head() fyne.CanvasObject {
	c := p.parts
	export := kit.MenuButton("", theme.UploadIcon(), c.Exports)
	tools := kit.Tight(
		c.FoldSettings.IconButton(kit.LeftPanelIcon),
		c.Open.IconButton(theme.FolderOpenIcon()),
		c.Save.IconButton(theme.DocumentSaveIcon()),
		kit.WithTip(export, func() []string {
			return []string{phrase.Say("Export"), phrase.Say("To Excel, as a report, or as a picture")}
		}),
		c.Undo.IconButton(theme.ContentUndoIcon()),
		c.Redo.IconButton(theme.ContentRedoIcon()))
	solve := c.Solve.Explained(kit.MainButton(c.Solve.Item.Label, theme.MediaPlayIcon(), nil))
	return kit.Padded(2, kit.Beside(
		container.NewHBox(tools, kit.Padded(5, widget.NewSeparator())),
		p.tabs.strip,
		container.NewHBox(kit.AtLeast(110, 0, solve), c.FoldFigures.IconButton(kit.RightPanelIcon))))
}

// Content is the whole page.
func (p *Page) Content() fyne.CanvasObject { return p.content }

// Show brings the page up to date.
func (p *Page) Show(v *document.View) {
	p.view = v
	for _, panel := range []kit.Panel{p.parts.Tabs[0].Panel, p.parts.Settings, p.parts.Figures, p.parts.Offers, p.parts.Details} {
		panel.Show(v)
	}
	p.tabs.offer(v)
	p.RefreshTab()
	p.summarise()
}

// Titles lists all tabs, whether or not they apply.
func (p *Page) Titles() []phrase.Text {
	return lists.Map(p.parts.Tabs, func(tab Tab) phrase.Text { return tab.Title })
}

// Front is the tab in front.
func (p *Page) Front() Tab { return p.parts.Tabs[p.tabs.front] }

func (p *Page) tabChanged() {
	p.RefreshTab()
	if right := cmp.Or(p.Front().Side, p.figures); right != p.right.Objects[0] {
		p.columns.left.absent = right != p.figures
		kit.Replace(p.right, right)
		kit.Rearrange(p.columns.box)
	}
	p.parts.TabChanged()
}

// RefreshTab brings the tab in front up to date.
func (p *Page) RefreshTab() {
	if front := p.Front(); p.tabs.front > 0 && p.view != nil && front.Applies(p.view) {
		front.Show(p.view)
	}
}

// GoTo brings the tab of this title to the front, and reports whether it is there.
func (p *Page) GoTo(title phrase.Text) bool { return p.tabs.goTo(title) }

// FoldSettings folds the left panel away, or brings it back.
func (p *Page) FoldSettings() { p.columns.toggle(p.columns.left) }

// FoldFigures folds the right panel away, or brings it back.
func (p *Page) FoldFigures() { p.columns.toggle(p.columns.right) }

func (p *Page) summarise() {
	v := p.view
	if v == nil || !v.Formed || p.columns.right.open {
		p.parts.Summarise("")
		return
	}
	words := phrase.Say("Finished in cell %s · Efficacy %s", phrase.Percent(v.Merit.FinishedInCell), phrase.Percent(v.Ledger.Figures.Efficacy()))
	if len(v.Faults) > 0 && !v.Preview {
		words += " · " + phrase.Plural(len(v.Faults), "# rule broken", "# rules broken")
	}
	p.parts.Summarise(words)
}
