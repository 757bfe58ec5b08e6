package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
)

// tabs are a strip of titles and a body. Fyne's own keep the two together, so that the titles would need a line to themselves.
type tabs struct {
	all         []Tab
	strip, body *fyne.Container
	// The strip has a title for each tab, and each title one of the underlines.
	underlines []fyne.CanvasObject
	pages      []fyne.CanvasObject
	front      int
	changed    func()
}

func newTabs(all []Tab, changed func()) *tabs {
	t := &tabs{all: all, strip: container.NewHBox(), changed: changed}
	for index, tab := range all {
		underline := kit.On(theme.ColorNamePrimary, kit.Strut(0, 3))
		kit.SetVisible(underline, index == 0)
		title := kit.FlatButton(tab.Title.String(), nil, func() { t.choose(index) })
		t.strip.Add(container.NewStack(title, container.NewBorder(nil, underline, nil, nil)))
		t.underlines, t.pages = append(t.underlines, underline), append(t.pages, kit.On(kit.PaperColour, tab.Content))
	}
	t.body = container.NewStack(t.pages[0])
	return t
}

func (t *tabs) choose(index int) {
	if index == t.front {
		return
	}
	t.underlines[t.front].Hide()
	t.underlines[index].Show()
	t.front = index
	t.strip.Refresh()
	t.changed()
	kit.Replace(t.body, t.pages[index])
}

func (t *tabs) goTo(title phrase.Text) bool {
	index := slices.IndexFunc(t.all, func(tab Tab) bool { return tab.Title == title })
	if index < 0 || !t.strip.Objects[index].Visible() {
		return false
	}
	t.choose(index)
	return true
}

// offer shows the titles of the tabs that apply to a view.
func (t *tabs) offer(v *document.View) {
	changed := false
	for index, tab := range t.all {
		applies, title := tab.Applies(v), t.strip.Objects[index]
		changed = changed || applies != title.Visible()
		kit.SetVisible(title, applies)
	}
	if !t.strip.Objects[t.front].Visible() {
		t.choose(0)
	}
	if changed {
		t.strip.Refresh()
	}
}
