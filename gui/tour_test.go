package gui

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/assets"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/store"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/source"
	"cellwright/internal/planning/study"
	"cellwright/internal/version"
	"cellwright/io/routing"
	"cellwright/solver/floor"
	"fyne.io/fyne/v2/driver/desktop"
)

// tourTable has what every tab needs: steps, times, demand, alternatives, like machines, a service, a loner and today's places.
// It is German, so that its names hide no English.
const tourTable = `Artikel,Alternative,Vorgang,Arbeitsplatz,Stückzeit (min),Bedarf,Kapazität,Abteilung,X,Y,Werk
Rad,1,10,Drehbank 1,6,400,100,Dreherei,2,2,Nord
Rad,1,20,Fräse,4,400,100,Fräserei,26,2,Nord
Rad,1,30,Verpackung,1,400,100,Versand,14,14,Nord
Ritzel,1,10,Drehbank 1,5,300,100,Dreherei,2,2,Nord
Ritzel,1,20,Fräse,5,300,100,Fräserei,26,2,Nord
Ritzel,2,10,Drehbank 2,5,300,100,Dreherei,8,2,Nord
Ritzel,2,20,Fräse,6,300,100,Fräserei,26,2,Nord
Achse,1,10,Säge,2,300,100,Zuschnitt,26,14,Süd
Achse,1,20,Drehbank 2,5,300,100,Dreherei,8,2,Süd
Achse,1,30,Schleifer,5,300,100,Schleiferei,2,14,Süd
Achse,1,40,Verpackung,1,300,100,Versand,14,14,Süd
Welle,1,10,Säge,2,200,100,Zuschnitt,26,14,Süd
Welle,1,20,Drehbank 2,7,200,100,Dreherei,8,2,Süd
Welle,1,30,Schleifer,4,200,100,Schleiferei,2,14,Süd
Bolzen,1,10,Säge,2,20,100,Zuschnitt,26,14,Süd
Bolzen,1,20,Drehbank 2,3,20,100,Dreherei,8,2,Süd
Bolzen,1,30,Schleifer,3,20,100,Schleiferei,2,14,Süd
Bolzen,1,40,Fräse,3,20,100,Fräserei,26,2,Süd
Schild,1,10,Gravur,9,5,100,Werkstatt,14,2,Nord
Schild,1,20,Politur,9,5,100,Werkstatt,20,2,Nord
`

// The tour finds tabs, buttons, menus and dialogs by itself. A screen that it cannot reach fails the test, until a stop is added for it.
func TestEveryScreenSpeaksTheLanguageAndHoldsItsLongerWords(t *testing.T) {
	if testing.Short() {
		t.Skip("the tour takes minutes under the race detector, and hands nothing over that other tests do not")
	}
	path := writeTable(t, tourTable)
	names := strings.FieldsFunc(tourTable, func(r rune) bool { return !unicode.IsLetter(r) })
	names = append(names, filepath.Dir(path), "plant", version.Name, version.Number, filepath.Base(store.LogPath("")), assets.Credits)
	names = append(names, "Ctrl+") // Fyne words the shortcuts in its menus itself
	tour := newTourist(t, append(names, routing.Encodings()...)...)
	tour.takeTheWayIn(path)
	tour.visitTheTabs()
	tour.selectInTheMatrix()
	tour.dragInTheMatrix()
	tour.makeMistakes(path)
	tour.workTheFloor()
	tour.readTheMenus()
	tour.expectAllScreensSeen()
}

func (t *tourist) takeTheWayIn(path string) {
	t.place = "the first screen"
	t.look()
	review := func() {
		t.work.Opener.OpenPath(path)
		t.settle()
	}
	t.explore("the preview", review)
	t.place = "the suggestions"
	t.work.Intake.Accept(*t.display.reviewed)
	t.look()
	t.key(fyne.KeyReturn)
	if t.view() == nil || len(t.view().Layout.Cells) < 2 {
		t.t.Fatal("the table gave no cells")
	}
}

// at brings back a tab, with the side panels open and nothing selected.
func (t *tourist) at(title phrase.Text) func() {
	return func() {
		t.display.ShowPlan()
		t.display.ClearNotice()
		t.display.plan.editor.Pick(document.Selection{})
		if !t.display.plan.GoTo(title) {
			t.t.Fatalf("the tour's table does not call for the tab %q", title)
		}
		t.settle()
	}
}

func (t *tourist) visitTheTabs() {
	// These only show and hide what the tour reads anyway, and would leave it hidden.
	t.tried.Add(kit.LeftPanelIcon.Name())
	t.tried.Add(kit.RightPanelIcon.Name())
	for _, title := range t.display.plan.Titles() {
		t.tried.Add(particulars.ReplaceAllString(title.String(), ""))
	}
	for _, title := range t.display.plan.Titles() {
		t.at(title)()
		t.eachInnerTab(func() { t.explore(string(title), t.at(title)) })
	}
	t.at("Matrix")()
	t.commands.foldSettings.Run()
	for _, more := range onShow[*widget.Accordion](t.planner) {
		more.OpenAll()
	}
	t.explore("the settings", t.at("Matrix"))
	t.commands.foldFigures.Run()
}

func (t *tourist) selectInTheMatrix() {
	v, editor := t.view(), t.display.plan.editor
	selections := []document.Selection{document.WholeCell(v.Layout, 0), {Parts: []int{0, 1}}, {Machines: v.Grid.Columns[:2]}}
	for part := range v.Shop.Parts {
		selections = append(selections, document.Selection{Parts: []int{part}})
	}
	for _, column := range v.Grid.Columns {
		selections = append(selections, document.Selection{Machines: []study.GridColumn{column}})
	}
	for _, selection := range selections {
		pick := func() { editor.Pick(selection) }
		t.explore("a selection", pick)
		t.exploreMenu(editor.MenuItems(t.view(), selection), pick)
	}
	t.exploreMenu(t.display.plan.matrix.ShowItems(), func() {})
}

func (t *tourist) dragInTheMatrix() {
	t.place = "a drag"
	t.at("Matrix")()
	heat, columns := t.display.plan.matrix.Heat, t.view().Grid.Columns
	at := func(column int) fyne.PointEvent {
		return fyne.PointEvent{Position: heat.Locate(document.Selection{Machines: columns[column : column+1]})}
	}
	heat.MouseDown(&desktop.MouseEvent{PointEvent: at(0), Button: desktop.MouseButtonPrimary})
	heat.Dragged(&fyne.DragEvent{PointEvent: at(len(t.view().Layout.Cells[0].Machines)), Dragged: fyne.NewDelta(9, 0)})
	t.readIn(heat)
	t.try(heat.DragEnd, t.at("Matrix"))
}

// makeMistakes brings up the refusals, notices and questions that no control leads to.
func (t *tourist) makeMistakes(path string) {
	t.place = "a mistake"
	work := t.work
	for _, act := range []func(){
		func() {
			t.commands.machines.Run()
			t.settle()
			lists.Find(onShow[*kit.Field](t.planner), func(f *kit.Field) bool { return f.Text == "100" }).SetText("?")
			t.key(fyne.KeyReturn)
		},
		func() {
			work.Plan.Apply(document.RenameCell(0, "Rad"))
			work.Solver.Rework(document.SetCapacity(0, 1))
		},
		func() { work.Solver.Rework(document.SetAim(document.Efficacy)) },
		func() { work.Solver.Rework(document.SetAim(document.Moves)) },
		func() { work.Opener.OpenPath(filepath.Join(t.folder, "plant.xlsx")) },
		func() { work.Opener.OpenPasted("") },
		func() { work.Opener.ReloadFrom(path) },
		func() {
			t.display.plan.matrix.FocusFind()
			t.fillIn("?")
		},
		t.quit,
	} {
		t.try(act, t.at("Matrix"))
	}
}

func (t *tourist) workTheFloor() {
	tab := t.display.plan.floor
	t.at("Floor")()
	t.work.Placer.Begin(floor.Metres)
	t.look()
	back := func() {
		tab.Typed(fyne.KeyEscape)
		t.at("Floor")()
	}
	t.explore("the floor", back)
	t.exploreMenu(slices.Concat(tab.HallItems(), tab.AddItems(), tab.PictureItems()), back)

	t.work.Plan.Apply(flooring.AddBlock(floor.Block{Rect: t.view().Floor.Machines[0].Rect}))
	t.work.Plan.Apply(flooring.AddDoor(floor.Door{In: true}))
	for _, target := range []flooring.Target{
		flooring.OfMachines(0), flooring.OfCell(t.view().Floor, 0), {Kind: flooring.Block}, {Kind: flooring.Door},
	} {
		pick := func() { tab.Picked(flooring.Planned, target) }
		t.explore("a selection on the floor", pick)
		t.exploreMenu(tab.MenuItems(), pick)
	}
	machine := t.view().Floor.Machines[1].Centre()
	pane := t.holdOnFloor(machine, floor.Point{})
	t.readIn(pane)
	tab.Stage.Abandon()
	pane.DragEnd()

	t.work.Plan.Apply(t.board().ForgetToday(flooring.OfMachines(0)))
	t.tap(phrase.Say("Today"))
	t.explore("today's floor", back)
}

// readTheMenus leaves alone the submenus, which open other shops and change the language, and reads no language's own name.
func (t *tourist) readTheMenus() {
	t.place = "the menus"
	t.app.Clipboard().SetContent(tourTable)
	for _, language := range phrase.Languages() {
		t.names = append(t.names, language.Name())
	}
	t.names = append(t.names, " / Language")
	for _, menu := range t.MainMenu().Items {
		t.note(menu.Label)
		for _, item := range menu.Items {
			if item.ChildMenu == nil {
				t.exploreMenu([]*fyne.MenuItem{item}, t.at("Matrix"))
				continue
			}
			t.note(item.Label)
			for _, inner := range item.ChildMenu.Items {
				t.note(inner.Label)
			}
		}
	}
}

var placeholders = regexp.MustCompile(`%(\[\d\])?.|#`)

// expectAllScreensSeen fails for a file of the window that has messages of its own, none of which was read.
func (t *tourist) expectAllScreensSeen() {
	packages, err := source.Load("cellwright/gui/internal/...")
	must(t.t, err)
	files := map[string][]string{}
	for _, p := range packages {
		for _, use := range p.Messages() {
			files[use.English] = lists.Distinct(append(files[use.English], use.Place.Filename))
		}
	}
	read, seen := strings.Join(slices.Collect(maps.Keys(t.read)), "\n"), map[string]bool{}
	for english, in := range files {
		if len(in) == 1 {
			pieces := placeholders.Split(phrase.Text(english).String(), -1)
			seen[in[0]] = seen[in[0]] || lists.All(pieces, func(piece string) bool { return strings.Contains(read, piece) })
		}
	}
	for _, file := range slices.Sorted(maps.Keys(seen)) {
		if !seen[file] {
			t.t.Errorf("the tour never shows a message of %s: add a stop that does", file)
		}
	}
}
