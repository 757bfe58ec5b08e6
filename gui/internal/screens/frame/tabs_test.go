package frame

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

func TestTabsWithoutRoomGoToAMenuButNeverTheOneInFront(t *testing.T) {
	test.NewTempApp(t)
	all := lists.Map([]phrase.Text{"First tab", "Second tab", "Third tab", "Fourth tab"}, func(title phrase.Text) Tab {
		return Tab{Title: title, Panel: kit.Panel{Content: kit.Strut(0, 0)}, Applies: func(*document.View) bool { return true }}
	})
	strip := newTabs(all, func() {})
	strip.offer(nil)
	expectInMenu := func(want ...string) {
		t.Helper()
		got := lists.Map(strip.crowdedOut(), func(item *fyne.MenuItem) string { return item.Label })
		if !slices.Equal(got, want) || strip.more.Visible() != (len(want) > 0) {
			t.Errorf("the menu has %q, want %q", got, want)
		}
	}
	strip.strip.Resize(fyne.NewSize(600, 30))
	expectInMenu()
	strip.strip.Resize(fyne.NewSize(240, 30))
	expectInMenu("Third tab", "Fourth tab")
	strip.crowdedOut()[1].Action()
	expectInMenu("Second tab", "Third tab")
}
