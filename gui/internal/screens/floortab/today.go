package floortab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/shop"
)

// waitingMachines lists those without a place today. In a large hall, a click is easier than a drag from below it.
func (t *Tab) waitingMachines() []fyne.CanvasObject {
	find := t.panel.finder(ofMachines, "Find a machine")
	var names []string
	for _, machine := range t.board.Today.Unknown {
		name := t.board.Plan.Machines[machine].Name
		if strings.Contains(shop.NameKey(name), t.panel.sought()) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	lines := []fyne.CanvasObject{
		kit.Muted(phrase.Say("Drag each to where it stands, or click its name and then its place. A picture of the hall helps.")),
		find,
	}
	for _, name := range names[:min(len(names), mostListed)] {
		lines = append(lines, kit.NewOffer(phrase.Clip(name, 30), kit.Muted(""), func() { t.putToday(name) }))
	}
	title := phrase.Plural(len(t.board.Today.Unknown), "# machine without a place today", "# machines without a place today")
	return append(section(title, lines...),
		kit.Muted(phrase.Say("Or give your file the columns x and y, and choose File > Load new routings.")))
}

// putToday goes by the name, since the machines may be numbered anew before the click.
func (t *Tab) putToday(name string) {
	t.tools.take(phrase.Say("Click where %s stands today.", name), floorview.Tool{IsLine: true, Done: func(_, at floor.Point) {
		waiting := t.board.Today.Unknown
		found := slices.IndexFunc(waiting, func(machine int) bool { return t.board.Plan.Machines[machine].Name == name })
		if found >= 0 {
			t.apply(t.board.PutToday(waiting[found], at))
		}
	}})
}
