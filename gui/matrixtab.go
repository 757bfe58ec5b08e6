package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/heatmap"
	"cellwright/gui/internal/sketch"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// matrixTab is the heat-map with its controls.
type matrixTab struct {
	w   *window
	box fyne.CanvasObject

	scene          *heatmap.Scene
	heat, unsorted *heatmap.Map
	maps           *fyne.Container
	legend         *drawing
	heatKind       heatmap.Heat
	// heats lists the kinds of heat that the shop has the data for.
	heats                         []heatmap.Heat
	colours                       *chooser
	onlyExceptional, showUnsorted *widget.Check
	find                          *field
	// found counts the presses of Enter, each of which goes to the next match.
	found int
}

var heatLabels = []string{heatmap.NoHeat: "Plain colours", heatmap.DemandHeat: "By demand", heatmap.HoursHeat: "By hours", heatmap.StepHeat: "By step order"}

func newMatrixTab(w *window) *matrixTab {
	m := &matrixTab{w: w, find: newField("")}
	m.heat, m.unsorted = heatmap.New(w.fonts, w.scheme, m), heatmap.New(w.fonts, w.scheme, nil)
	m.unsorted.Hide()
	m.maps = container.NewGridWithRows(1, m.unsorted, m.heat)
	m.legend = w.newDrawing(func(c sketch.Canvas) { heatmap.PaintLegend(c, m.scene) })
	redisplay := func() { w.display(w.view.State) }
	m.colours = newChooser(nil, func(index int) {
		m.heatKind = m.heats[index]
		m.show()
	})
	m.onlyExceptional = widget.NewCheck("Exceptions only", func(bool) { redisplay() })
	m.showUnsorted = widget.NewCheck("Before", func(bool) { m.show() })
	m.find.PlaceHolder = "Find a part or machine"
	m.find.OnChanged = func(string) { m.findNext(0) }
	m.find.OnSubmitted = func(string) { m.findNext(m.found + 1) }
	m.find.escaped = func() { w.Canvas().Focus(m.heat) }

	c := &w.commands
	tool := func(command *command, icon fyne.Resource) fyne.CanvasObject {
		return command.follow(flatButton("", icon, nil))
	}
	controls := container.NewHBox(tool(c.undo, theme.ContentUndoIcon()), tool(c.redo, theme.ContentRedoIcon()), atLeast(170, 0, m.find), fynelayout.NewSpacer(),
		m.onlyExceptional, m.showUnsorted, m.colours.Select, tool(c.zoomOut, theme.ZoomOutIcon()), tool(c.zoomIn, theme.ZoomInIcon()), tool(c.fit, theme.ZoomFitIcon()))
	m.box = container.NewBorder(padded(4, controls), atLeast(0, heatmap.LegendHeight, m.legend), nil, nil, m.maps)
	return m
}

func (m *matrixTab) show() {
	v := m.w.view
	newShop := m.scene == nil || m.scene.Shop != v.Shop
	if newShop {
		m.offerHeats(v.Shop)
	}
	m.scene = heatmap.NewScene(v, m.heatKind)
	m.heat.SetScene(m.scene)
	m.legend.Refresh()
	setEnabled(m.onlyExceptional, v.HasCells)
	setEnabled(m.showUnsorted, v.HasCells)
	paired := m.showUnsorted.Checked && v.HasCells
	if paired && (newShop || !m.unsorted.Visible()) {
		m.unsorted.SetScene(heatmap.NewScene(document.NewView(document.State{Shop: v.Shop}, false), heatmap.NoHeat))
	}
	if paired != m.unsorted.Visible() {
		setVisible(m.unsorted, paired)
		m.maps.Refresh()
	}
}

// offerHeats starts on demand where the shop has it.
func (m *matrixTab) offerHeats(s *shop.Shop) {
	if m.scene == nil && s.HasDemand() {
		m.heatKind = heatmap.DemandHeat
	}
	m.heats, m.colours.Options = nil, nil
	for heat, available := range []bool{heatmap.NoHeat: true, heatmap.DemandHeat: s.HasDemand(), heatmap.HoursHeat: s.HasTimes(), heatmap.StepHeat: s.Ordered} {
		if available {
			m.heats, m.colours.Options = append(m.heats, heatmap.Heat(heat)), append(m.colours.Options, heatLabels[heat])
		}
	}
	if !slices.Contains(m.heats, m.heatKind) {
		m.heatKind = heatmap.NoHeat
	}
	m.colours.set(slices.Index(m.heats, m.heatKind))
	setVisible(m.colours.Select, len(m.heats) > 1)
}

// pick selects as a click would.
func (m *matrixTab) pick(selection document.Selection) {
	m.heat.Select(selection)
	m.Selected(selection)
}

func (m *matrixTab) focusFind() {
	m.w.plan.tabs.SelectIndex(0)
	m.w.Canvas().Focus(m.find)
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

func (m *matrixTab) findNext(turn int) {
	wanted := shop.NameKey(m.find.Text)
	if m.found = turn; wanted == "" {
		return
	}
	found := matches(m.w.view, wanted)
	if len(found) == 0 {
		m.w.notify(`No part or machine has "` + m.find.Text + `" in its name.`)
		return
	}
	match := found[turn%len(found)]
	if len(match.Parts) > 0 && m.w.view.Ledger.Figures.Parts[match.Parts[0]].Exceptions == 0 {
		m.onlyExceptional.SetChecked(false)
	}
	m.w.plan.reveal(match)
	m.w.notify("Match " + phrase.Number(turn%len(found)+1) + " of " + phrase.Number(len(found)) + ". Enter goes to the next, and Esc to the matrix.")
}
