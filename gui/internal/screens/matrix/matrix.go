// Package matrix is the tab of the heat-map.
package matrix

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/heatmap"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/shop"
)

// Actions are what the tab can ask for.
type Actions struct {
	Undo, Redo, ZoomIn, ZoomOut, Fit *command.Command
	// ToFront brings the tab to the front, and Notify writes on the status bar.
	ToFront func()
	Notify  func(words string)
	Focus   func(fyne.Focusable)
}

// Tab is the heat-map with its controls.
type Tab struct {
	// Heat is the map that the planner edits.
	Heat *heatmap.Map

	editor  heatmap.Editor
	actions Actions
	view    *document.View
	box     fyne.CanvasObject

	scene    *heatmap.Scene
	unsorted *heatmap.Map
	maps     *fyne.Container
	legend   *kit.Drawing
	heatKind heatmap.Heat
	// heats lists the kinds of heat that the shop has the data for.
	heats                         []heatmap.Heat
	colours                       *kit.Chooser
	onlyExceptional, showUnsorted *widget.Check
	find                          *kit.Field
	// found counts the presses of Enter, each of which goes to the next match.
	found int
}

var heatLabels = []string{
	heatmap.NoHeat:     "Plain colours",
	heatmap.DemandHeat: "By demand",
	heatmap.HoursHeat:  "By hours",
	heatmap.StepHeat:   "By step order",
}

// New makes the tab.
func New(paints kit.Paints, editor heatmap.Editor, actions Actions) *Tab {
	m := &Tab{editor: editor, actions: actions, find: kit.NewField("")}
	m.Heat, m.unsorted = heatmap.New(paints.Fonts, paints.Scheme, editor), heatmap.New(paints.Fonts, paints.Scheme, nil)
	m.unsorted.Hide()
	m.maps = container.NewGridWithRows(1, m.unsorted, m.Heat)
	m.legend = paints.NewDrawing(func(c sketch.Canvas) { heatmap.PaintLegend(c, m.scene) })
	m.colours = kit.NewChooser(nil, func(index int) {
		m.heatKind = m.heats[index]
		m.Show(m.view)
	})
	m.onlyExceptional = widget.NewCheck("Exceptions only", func(bool) { m.Show(m.view) })
	m.showUnsorted = widget.NewCheck("Before", func(bool) { m.Show(m.view) })
	m.find.PlaceHolder = "Find a part or machine"
	m.find.OnChanged = func(string) { m.findNext(0) }
	m.find.OnSubmitted = func(string) { m.findNext(m.found + 1) }
	m.find.OnEscaped = func() { actions.Focus(m.Heat) }

	tool := func(c *command.Command, icon fyne.Resource) fyne.CanvasObject {
		return c.Follow(kit.FlatButton("", icon, nil))
	}
	controls := container.NewHBox(
		tool(actions.Undo, theme.ContentUndoIcon()), tool(actions.Redo, theme.ContentRedoIcon()),
		kit.AtLeast(170, 0, m.find), fynelayout.NewSpacer(),
		m.onlyExceptional, m.showUnsorted, m.colours.Select,
		tool(actions.ZoomOut, theme.ZoomOutIcon()), tool(actions.ZoomIn, theme.ZoomInIcon()),
		tool(actions.Fit, theme.ZoomFitIcon()))
	legend := kit.AtLeast(0, heatmap.LegendHeight, m.legend)
	m.box = container.NewBorder(kit.Padded(4, controls), legend, nil, nil, m.maps)
	return m
}

// Content is part of frame.Panel.
func (m *Tab) Content() fyne.CanvasObject { return m.box }

// Title is part of frame.Tab.
func (m *Tab) Title() string { return "Matrix" }

// Applies is part of frame.Tab.
func (m *Tab) Applies(*document.View) bool { return true }

// WholeScene is the matrix in its present colours, without the tab's filter.
func (m *Tab) WholeScene() *heatmap.Scene { return heatmap.NewScene(m.view, m.heatKind) }

// Show is part of frame.Panel.
func (m *Tab) Show(v *document.View) {
	m.view = v
	newShop := m.scene == nil || m.scene.Shop != v.Shop
	if newShop {
		m.offerHeats(v.Shop)
	}
	shown := v
	if m.onlyExceptional.Checked && v.Formed {
		shown = v.Showing(func(part int) bool { return v.Ledger.Figures.Parts[part].Exceptions > 0 })
	}
	m.scene = heatmap.NewScene(shown, m.heatKind)
	m.Heat.SetScene(m.scene)
	m.legend.Refresh()
	kit.SetEnabled(m.onlyExceptional, v.Formed)
	kit.SetEnabled(m.showUnsorted, v.Formed)
	paired := m.showUnsorted.Checked && v.Formed
	if paired && (newShop || !m.unsorted.Visible()) {
		m.unsorted.SetScene(heatmap.NewScene(document.NewView(document.State{Shop: v.Shop}), heatmap.NoHeat))
	}
	if paired != m.unsorted.Visible() {
		kit.SetVisible(m.unsorted, paired)
		m.maps.Refresh()
	}
}

// offerHeats starts on demand where the shop has it.
func (m *Tab) offerHeats(s *shop.Shop) {
	if m.scene == nil && s.HasDemand() {
		m.heatKind = heatmap.DemandHeat
	}
	m.heats, m.colours.Options = nil, nil
	hasData := []bool{
		heatmap.NoHeat:     true,
		heatmap.DemandHeat: s.HasDemand(),
		heatmap.HoursHeat:  s.HasTimes(),
		heatmap.StepHeat:   s.Ordered,
	}
	for heat, available := range hasData {
		if available {
			m.heats, m.colours.Options = append(m.heats, heatmap.Heat(heat)), append(m.colours.Options, heatLabels[heat])
		}
	}
	if !slices.Contains(m.heats, m.heatKind) {
		m.heatKind = heatmap.NoHeat
	}
	m.colours.Set(slices.Index(m.heats, m.heatKind))
	kit.SetVisible(m.colours.Select, len(m.heats) > 1)
}

// Reveal selects something, and shows it.
func (m *Tab) Reveal(selection document.Selection) {
	m.actions.ToFront()
	m.Heat.Select(selection)
	m.editor.Selected(selection)
	m.Heat.Reveal()
}

// FocusFind readies the search field for typing.
func (m *Tab) FocusFind() {
	m.actions.ToFront()
	m.actions.Focus(m.find)
	m.find.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// matches lists the machines and parts whose names hold a text, whole names first.
func matches(v *document.View, wanted string) []document.Selection {
	var exact, partial []document.Selection
	consider := func(name string, selection document.Selection) {
		if key := shop.NameKey(name); key == wanted {
			exact = append(exact, selection)
		} else if strings.Contains(key, wanted) {
			partial = append(partial, selection)
		}
	}
	for _, column := range v.Grid.Columns {
		consider(v.Shop.Machines[column.Machine].Name, document.Selection{Machines: []study.GridColumn{column}})
	}
	for index, part := range v.Shop.Parts {
		consider(part.Name, document.Selection{Parts: []int{index}})
	}
	return append(exact, partial...)
}

func (m *Tab) findNext(turn int) {
	wanted := shop.NameKey(m.find.Text)
	m.found = turn
	if wanted == "" {
		return
	}
	found := matches(m.view, wanted)
	if len(found) == 0 {
		m.actions.Notify(`No part or machine has "` + m.find.Text + `" in its name.`)
		return
	}
	match := found[turn%len(found)]
	if len(match.Parts) > 0 && m.view.Ledger.Figures.Parts[match.Parts[0]].Exceptions == 0 {
		m.onlyExceptional.SetChecked(false)
	}
	m.Reveal(match)
	place := phrase.Number(turn%len(found)+1) + " of " + phrase.Number(len(found))
	m.actions.Notify("Match " + place + ". Enter goes to the next, and Esc to the matrix.")
}
