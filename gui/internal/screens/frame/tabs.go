package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// tabs are a strip of titles and a body. Fyne's own keep the two together, so that the titles would need a line to themselves.
type tabs struct {
	all         []*tab
	strip, body *fyne.Container
	// more ends the strip where some titles have no room, and drops a menu of those.
	more    fyne.CanvasObject
	front   int
	changed func()
}

// tab is a Tab with its widgets.
type tab struct {
	Tab
	label, underline, page fyne.CanvasObject
	offered                bool
}

func newTabs(all []Tab, changed func()) *tabs {
	t := &tabs{changed: changed}
	t.strip = container.New(t)
	for index, given := range all {
		underline := kit.On(theme.ColorNamePrimary, kit.Strut(0, 3))
		kit.SetVisible(underline, index == 0)
		title := kit.FlatButton(given.Title.String(), nil, func() { t.choose(index) })
		label := container.NewStack(title, container.NewBorder(nil, underline, nil, nil))
		t.all = append(t.all, &tab{Tab: given, label: label, underline: underline, page: kit.On(kit.PaperColour, given.Content)})
		t.strip.Objects = append(t.strip.Objects, label)
	}
	t.more = kit.WithTip(kit.MenuButton("", theme.MoreHorizontalIcon(), t.crowdedOut), func() []string {
		return []string{phrase.Say("More tabs")}
	})
	t.strip.Add(t.more)
	t.body = container.NewStack(t.all[0].page)
	return t
}

func (t *tabs) crowdedOut() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for index, one := range t.all {
		if one.offered && !one.label.Visible() {
			items = append(items, fyne.NewMenuItem(one.Title.String(), func() { t.choose(index) }))
		}
	}
	return items
}

func (one *tab) width() float32 { return one.label.MinSize().Width }

// MinSize is part of fyne.Layout. The tab in front always has its title in the strip.
func (t *tabs) MinSize([]fyne.CanvasObject) fyne.Size {
	return t.more.MinSize().AddWidthHeight(lists.Max(t.all, (*tab).width), 0).Max(t.all[0].label.MinSize())
}

// Layout is part of fyne.Layout. The titles close up before any gives way.
func (t *tabs) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	var needed float32
	for _, one := range t.all {
		if one.offered {
			needed += one.width()
		}
	}
	crowded := needed > size.Width
	gap := max(0, min(theme.Padding(), (size.Width-needed)/float32(len(t.all))))
	room := size.Width - t.more.MinSize().Width - t.all[t.front].width()
	var left float32
	for index, one := range t.all {
		if one.offered && index != t.front {
			room -= one.width()
		}
		kit.SetVisible(one.label, one.offered && (!crowded || room >= 0 || index == t.front))
		if one.label.Visible() {
			kit.Place(one.label, left, 0, left+one.width(), size.Height)
			left += one.width() + gap
		}
	}
	kit.SetVisible(t.more, crowded)
	kit.Place(t.more, left, 0, left+t.more.MinSize().Width, size.Height)
}

func (t *tabs) choose(index int) {
	if index == t.front {
		return
	}
	t.all[t.front].underline.Hide()
	t.all[index].underline.Show()
	t.front = index
	t.strip.Refresh()
	t.changed()
	kit.Replace(t.body, t.all[index].page)
}

func (t *tabs) goTo(title phrase.Text) bool {
	index := slices.IndexFunc(t.all, func(one *tab) bool { return one.offered && one.Title == title })
	if index >= 0 {
		t.choose(index)
	}
	return index >= 0
}

// offer shows the titles of the tabs that apply to a view.
func (t *tabs) offer(v *document.View) {
	changed := false
	for _, one := range t.all {
		applies := one.Applies(v)
		changed, one.offered = changed || applies != one.offered, applies
	}
	if !t.all[t.front].offered {
		t.choose(0)
	}
	if changed {
		t.strip.Refresh()
	}
}
