package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/help"
	"cellwright/internal/core/store"
	"cellwright/internal/planning/samples"
)

func (w *window) buildMenu() {
	c, line := &w.commands, fyne.NewMenuItemSeparator
	w.SetMainMenu(fyne.NewMainMenu(
		fileMenu(w),
		fyne.NewMenu("Edit",
			c.undo.Item, c.redo.Item, line(),
			c.find.Item, c.addCell.Item, line(),
			c.machines.Item, c.suggest.Item, c.demand.Item, c.rules.Item),
		fyne.NewMenu("Cells", c.solve.Item, c.improve.Item, c.reassign.Item, c.prove.Item, line(), c.stop.Item),
		viewMenu(w),
		fyne.NewMenu("Help",
			fyne.NewMenuItem("Words and keys", func() { help.ShowWords(w.dialogs) }),
			fyne.NewMenuItem("About", func() { help.ShowAbout(w.dialogs, store.LogPath(w.folder)) }))))
}

func fileMenu(w *window) *fyne.Menu {
	c, line, opener := &w.commands, fyne.NewMenuItemSeparator, w.work.Opener
	var recent []*fyne.MenuItem
	for _, path := range w.preferences.Recent {
		recent = append(recent, fyne.NewMenuItem(filepath.Base(path), func() { opener.OpenPath(path) }))
	}
	examples := kit.Submenu("Open a sample",
		fyne.NewMenuItem("Small example, from Won (2020)", func() { opener.OpenSample(samples.Paper()) }),
		fyne.NewMenuItem("Invented machine shop", func() { opener.OpenSample(samples.MachineShop()) }))
	// Fyne's own Quit item would skip the question about unsaved work.
	quit := &fyne.MenuItem{Label: "Quit", IsQuit: true, Action: w.quit, Shortcut: command.Key(fyne.KeyQ)}
	return fyne.NewMenu("File",
		c.open.Item, kit.Submenu("Open recent", recent...), examples, c.paste.Item, c.reload.Item, line(),
		c.save.Item, c.saveAs.Item, kit.Submenu("Export", w.exports()...), c.template.Item, line(),
		c.close.Item, quit)
}

func viewMenu(w *window) *fyne.Menu {
	c := &w.commands
	theme := func(choice, label string) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Checked: w.preferences.Theme == choice, Action: func() { w.setTheme(choice) }}
	}
	return fyne.NewMenu("View",
		c.zoomIn.Item, c.zoomOut.Item, c.showNames.Item, c.fit.Item, fyne.NewMenuItemSeparator(),
		c.foldSettings.Item, c.foldFigures.Item, fyne.NewMenuItemSeparator(),
		theme("", "Theme of the system"), theme("light", "Light theme"), theme("dark", "Dark theme"))
}
