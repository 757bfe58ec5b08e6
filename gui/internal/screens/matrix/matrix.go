// Package matrix is the tab of the heat-map.
package matrix

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/heatmap"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/matrix"
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// Actions are what the tab can ask for.
type Actions struct {
	ZoomIn, ZoomOut, Fit, ShowNames *command.Command
	// ToFront brings the tab to the front, and Notify writes on the status bar.
	ToFront func()
	Notify  func(words string)
	Focus   func(fyne.Focusable)
}

// Tab is the heat-map with its controls.
type Tab struct {
	kit.Panel
	// Heat is the map that the planner edits.
	Heat *heatmap.Map

	editor  heatmap.Editor
	actions Actions

	showing  showing
	scene    *matrix.Scene
	unsorted *heatmap.Map
	maps     *fyne.Container
	legend   *kit.Drawing
	cells    *kit.Chooser
	finder   *finder
}

// New makes the tab.
func New(paints kit.Paints, editor heatmap.Editor, actions Actions) *Tab {
	m := &Tab{editor: editor, actions: actions}
	m.Heat, m.unsorted = heatmap.New(paints, editor), heatmap.New(paints, nil)
	m.Heat.OnOpened = m.toggleAlone
	m.unsorted.Hide()
	m.maps = container.NewGridWithRows(1, m.unsorted, m.Heat)
	m.legend = paints.NewDrawing(func(c sketch.Canvas) {
		if shown := m.Heat.Shown(); shown != nil {
			matrix.PaintLegend(c, shown)
		}
	})
	m.Heat.OnShown = m.legend.Refresh
	m.cells = kit.NewChooser(nil, m.chooseCell)
	m.finder = newFinder(m.Reveal, actions.Notify)
	m.finder.field.OnEscaped = func() { actions.Focus(m.Heat) }

	show := kit.MenuButton(phrase.Say("Display"), theme.MenuDropDownIcon(), m.ShowItems)
	choices := container.NewHBox(m.finder.field.AtLeast(160), m.cells.Select, show)
	zoom := kit.Tight(
		actions.ZoomOut.IconButton(theme.ZoomOutIcon()), actions.ZoomIn.IconButton(theme.ZoomInIcon()),
		actions.ShowNames.Explained(kit.FlatButton(phrase.Say("Names"), nil, nil)),
		actions.Fit.Explained(kit.FlatButton(phrase.Say("Show all"), nil, nil)))
	arrangement := &arrangement{choices: choices, legend: m.legend, zoom: zoom, maps: m.maps}
	m.Panel = kit.Panel{Content: container.New(arrangement, choices, m.legend, zoom, m.maps), Show: m.show}
	return m
}

// WholeScene is the matrix in its present colours and folding, with nothing left out.
func (m *Tab) WholeScene() *matrix.Scene {
	return matrix.NewScene(m.scene.View, matrix.Options{Heat: m.showing.Heat, Folded: m.showing.Folded})
}

// ShowItems is the menu of what the matrix shows.
func (m *Tab) ShowItems() []*fyne.MenuItem { return m.showing.items(m.scene.View, m.showAgain) }

func (m *Tab) showAgain() { m.show(m.scene.View) }

func (m *Tab) show(v *document.View) {
	var before *document.View
	if m.scene != nil {
		before = m.scene.View
	}
	m.showing.follow(before, v)
	m.scene, m.finder.view = matrix.NewScene(v, m.showing.Options), v
	m.showing.Alone = m.scene.Options().Alone
	m.Heat.SetScene(m.scene)
	m.legend.Refresh()
	m.offerCells(v)

	paired := m.showing.before && v.Formed
	if paired && (before.Shop != v.Shop || !m.unsorted.Visible()) {
		m.unsorted.SetScene(matrix.NewScene(document.NewView(document.State{Shop: v.Shop}), matrix.Options{}))
		m.unsorted.Fit()
	}
	if paired != m.unsorted.Visible() {
		kit.SetVisible(m.unsorted, paired)
		m.maps.Refresh()
	}
}

// offerCells lists all cells, then each one, and then the remainder.
func (m *Tab) offerCells(v *document.View) {
	const longestName = 20
	options, chosen := []string{phrase.Say("All cells")}, 0
	for _, cell := range v.Layout.Cells {
		options = append(options, phrase.Say("%s alone", phrase.Clip(cell.Name, longestName)))
	}
	if v.Layout.Remainder {
		options = append(options, phrase.Say("Remainder alone"))
	}
	if m.showing.Alone && m.showing.Cell == layout.NoCell {
		chosen = len(options) - 1
	} else if m.showing.Alone {
		chosen = m.showing.Cell + 1
	}
	if !slices.Equal(options, m.cells.Options) {
		m.cells.SetOptions(options)
	}
	m.cells.Set(chosen)
	kit.SetEnabled(m.cells.Select, v.Formed)
}

func (m *Tab) chooseCell(option int) {
	cell := option - 1
	if cell == len(m.scene.Layout.Cells) {
		cell = layout.NoCell
	}
	m.open(option > 0, cell)
	m.actions.Focus(m.Heat)
}

func (m *Tab) toggleAlone(cell int) { m.open(!m.showing.Alone || m.showing.Cell != cell, cell) }

func (m *Tab) open(alone bool, cell int) {
	m.showing.Alone, m.showing.Cell = alone, cell
	m.showAgain()
	m.Heat.Restart()
}

// Reveal selects something and shows it, lifting any filter that hides it.
func (m *Tab) Reveal(selection document.Selection) {
	m.actions.ToFront()
	if !m.scene.Shows(selection) {
		m.showing.Alone, m.showing.OnlyExceptional = false, false
		m.showAgain()
	}
	m.Heat.Select(selection)
	m.editor.Selected(selection)
	m.Heat.Reveal()
}

// FocusFind readies the search field for typing.
func (m *Tab) FocusFind() {
	m.actions.ToFront()
	m.actions.Focus(m.finder.field)
	m.finder.field.TypedShortcut(&fyne.ShortcutSelectAll{})
}
