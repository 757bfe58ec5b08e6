package gui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/heatmap"
	"cellwright/internal/planning/samples"
)

// command is something that a menu, a shortcut and a button can all ask for.
type command struct {
	item    *fyne.MenuItem
	enabled func() bool
	act     func()
	window  *window
}

// run checks again, since Fyne fires the shortcut of a disabled item, and fires it under a dialog.
func (c *command) run() {
	if c.enabled() && len(c.window.sheets) == 0 {
		c.act()
	}
}

// follow has a button do the command, and be enabled as the command is.
func (c *command) follow(button *widget.Button) *widget.Button {
	button.OnTapped = c.run
	c.window.plan.buttons = append(c.window.plan.buttons, commandButton{c, button})
	return button
}

type commandButton struct {
	*command
	button *widget.Button
}

type commands struct {
	all []*command

	open, paste, reload, template, close, save, saveAs          *command
	export, exportMatrix, exportFlow, exportReport              *command
	undo, redo, find, addCell, machines, rules                  *command
	solve, improve, reassign, prove, stop, zoomIn, zoomOut, fit *command
}

func shortcut(key fyne.KeyName, more fyne.KeyModifier) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | more}
}

func newCommands(w *window) commands {
	var c commands
	add := func(label string, keys fyne.Shortcut, enabled func() bool, act func()) *command {
		added := &command{item: &fyne.MenuItem{Label: label, Shortcut: keys}, enabled: enabled, act: act, window: w}
		added.item.Action = func() {
			// Undo and Paste belong to a field while it is being typed in.
			if entry, typing := w.Canvas().Focused().(fyne.Shortcutable); typing && keys != nil && slices.Contains([]string{"Undo", "Redo", "Paste"}, keys.ShortcutName()) {
				entry.TypedShortcut(keys)
			} else {
				added.run()
			}
		}
		c.all = append(c.all, added)
		return added
	}
	always := func() bool { return true }
	planning := func() bool { return w.doc != nil && w.review == nil && w.view != nil }
	hasCells := func() bool { return planning() && w.view.HasCells }
	idle := func() bool { return planning() && w.job == nil }
	idleWithCells := func() bool { return idle() && hasCells() }

	c.open = add("Open…", shortcut(fyne.KeyO, 0), always, func() { w.pickToOpen("Open a routing table or a workbook", w.openPath) })
	c.paste = add("Paste a table", &fyne.ShortcutPaste{Clipboard: w.app.Clipboard()}, always, w.openClipboard)
	c.reload = add("Load new routings, keeping the layout…", nil, planning, func() { w.pickToOpen("Load new routings", w.reloadFrom) })
	c.template = add("Save a blank template…", nil, always, w.saveTemplate)
	c.close = add("Close", shortcut(fyne.KeyW, 0), planning, func() { w.whenSafeToLeave(func() { w.setDocument(nil, nil) }) })
	c.save = add("Save", shortcut(fyne.KeyS, 0), planning, func() { w.save(func() {}) })
	c.saveAs = add("Save as…", shortcut(fyne.KeyS, fyne.KeyModifierShift), planning, func() { w.saveAs("Save as", func() {}) })
	c.export = add("Excel workbook…", shortcut(fyne.KeyE, 0), hasCells, func() { w.saveAs("Export to Excel", func() {}) })
	c.exportMatrix = add("Matrix as a picture (PNG)…", nil, planning, w.exportMatrix)
	c.exportFlow = add("Flow diagram as a picture (PNG)…", nil, func() bool { return hasCells() && w.view.Shop.Ordered }, w.exportFlow)
	c.exportReport = add("Short report (PDF)…", shortcut(fyne.KeyP, 0), hasCells, w.exportReport)
	c.undo = add("Undo", &fyne.ShortcutUndo{}, func() bool { return planning() && w.doc.UndoLabel() != "" }, func() { w.travel("Undid", w.doc.UndoLabel(), w.doc.Undo) })
	c.redo = add("Redo", &fyne.ShortcutRedo{}, func() bool { return planning() && w.doc.RedoLabel() != "" }, func() { w.travel("Redid", w.doc.RedoLabel(), w.doc.Redo) })
	c.find = add("Find a part or machine", shortcut(fyne.KeyF, 0), planning, func() { w.plan.matrix.focusFind() })
	c.addCell = add("Add a cell", nil, hasCells, func() { w.plan.matrix.addCell(document.Selection{}) })
	c.machines = add("Machines…", nil, planning, w.editMachines)
	c.rules = add("Shop rules…", nil, planning, w.editRules)
	c.solve = add("Solve", shortcut(fyne.KeyR, 0), idle, w.solveAfresh)
	c.improve = add("Improve the rest", shortcut(fyne.KeyI, 0), idleWithCells, w.improve)
	c.reassign = add("Reassign parts", nil, idleWithCells, w.reassignParts)
	c.prove = add("Prove it", nil, idleWithCells, w.prove)
	c.stop = add("Stop", shortcut(fyne.KeyPeriod, 0), func() bool { return w.job != nil }, w.stopJob)
	c.zoomIn = add("Zoom in", shortcut(fyne.KeyEqual, 0), planning, func() { w.plan.matrix.heat.Zoom(heatmap.ZoomStep) })
	c.zoomOut = add("Zoom out", shortcut(fyne.KeyMinus, 0), planning, func() { w.plan.matrix.heat.Zoom(1 / heatmap.ZoomStep) })
	c.fit = add("Fit the window", shortcut(fyne.Key0, 0), planning, func() { w.plan.matrix.heat.Fit() })
	w.Canvas().AddShortcut(shortcut(fyne.KeyZ, fyne.KeyModifierShift), func(fyne.Shortcut) { c.redo.run() })
	return c
}

func (w *window) refreshCommands() {
	changed := false
	for _, c := range w.commands.all {
		if disabled := !c.enabled(); disabled != c.item.Disabled {
			c.item.Disabled, changed = disabled, true
		}
	}
	for _, b := range w.plan.buttons {
		setEnabled(b.button, !b.item.Disabled)
	}
	// Refreshing closes an open menu, so it is done only when needed.
	if menu := w.MainMenu(); changed && menu != nil {
		menu.Refresh()
	}
}

func submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...), Disabled: len(items) == 0}
}

func (c *commands) exports() []*fyne.MenuItem {
	return []*fyne.MenuItem{c.export.item, c.exportReport.item, c.exportMatrix.item, c.exportFlow.item}
}

func (w *window) buildMenu() {
	c, line := &w.commands, fyne.NewMenuItemSeparator
	var recent, themes []*fyne.MenuItem
	for _, path := range w.preferences.Recent {
		recent = append(recent, fyne.NewMenuItem(filepath.Base(path), func() { w.openPath(path) }))
	}
	for _, choice := range [][2]string{{"", "Theme of the system"}, {"light", "Light theme"}, {"dark", "Dark theme"}} {
		themes = append(themes, &fyne.MenuItem{Label: choice[1], Checked: w.preferences.Theme == choice[0], Action: func() { w.setTheme(choice[0]) }})
	}
	examples := submenu("Open a sample",
		fyne.NewMenuItem("Small example, from Won (2020)", func() { w.openSample(samples.Paper()) }),
		fyne.NewMenuItem("Invented machine shop", func() { w.openSample(samples.MachineShop()) }))
	// Fyne's own Quit item would skip the question about unsaved work.
	quit := &fyne.MenuItem{Label: "Quit", IsQuit: true, Action: w.quit, Shortcut: shortcut(fyne.KeyQ, 0)}
	w.SetMainMenu(fyne.NewMainMenu(
		fyne.NewMenu("File", c.open.item, submenu("Open recent", recent...), examples, c.paste.item, c.reload.item, line(),
			c.save.item, c.saveAs.item, submenu("Export", c.exports()...), c.template.item, line(), c.close.item, quit),
		fyne.NewMenu("Edit", c.undo.item, c.redo.item, line(), c.find.item, c.addCell.item, line(), c.machines.item, c.rules.item),
		fyne.NewMenu("Cells", c.solve.item, c.improve.item, c.reassign.item, c.prove.item, line(), c.stop.item),
		fyne.NewMenu("View", append([]*fyne.MenuItem{c.zoomIn.item, c.zoomOut.item, c.fit.item, line()}, themes...)...),
		fyne.NewMenu("Help", fyne.NewMenuItem("Words and keys", w.showHelp), fyne.NewMenuItem("About", w.showAbout))))
}
