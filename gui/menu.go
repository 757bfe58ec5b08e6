package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/help"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
)

func (w *window) buildMenu() {
	c, line := &w.commands, fyne.NewMenuItemSeparator
	w.SetMainMenu(fyne.NewMainMenu(
		fileMenu(w),
		fyne.NewMenu(phrase.Say("Edit"),
			c.undo.Item, c.redo.Item, line(),
			c.find.Item, c.addCell.Item, line(),
			c.machines.Item, c.suggest.Item, c.demand.Item, c.rules.Item),
		fyne.NewMenu(phrase.Say("Cells"), c.solve.Item, c.improve.Item, c.reassign.Item, c.prove.Item, line(), c.stop.Item),
		viewMenu(w),
		fyne.NewMenu(phrase.Say("Help"),
			fyne.NewMenuItem(phrase.Say("Words and keys"), func() { help.ShowWords(w.dialogs) }),
			fyne.NewMenuItem(phrase.Say("About"), func() { help.ShowAbout(w.dialogs, store.LogPath(w.folder)) }))))
}

func fileMenu(w *window) *fyne.Menu {
	c, line, opener := &w.commands, fyne.NewMenuItemSeparator, w.work.Opener
	var recent []*fyne.MenuItem
	for _, path := range w.preferences.Recent {
		recent = append(recent, fyne.NewMenuItem(filepath.Base(path), func() { opener.OpenPath(path) }))
	}
	examples := kit.Submenu(phrase.Say("Open a sample"),
		fyne.NewMenuItem(phrase.Say("Small example, from Won (2020)"), func() { opener.OpenSample(samples.Paper()) }),
		fyne.NewMenuItem(phrase.Say("Invented machine shop"), func() { opener.OpenSample(samples.MachineShop()) }))
	// Fyne's own Quit item would skip the question about unsaved work.
	quit := &fyne.MenuItem{Label: phrase.Say("Quit"), IsQuit: true, Action: w.quit, Shortcut: command.Key(fyne.KeyQ)}
	return fyne.NewMenu(phrase.Say("File"),
		c.open.Item, kit.Submenu(phrase.Say("Open recent"), recent...), examples, c.paste.Item, c.reload.Item, line(),
		c.save.Item, c.saveAs.Item, kit.Submenu(phrase.Say("Export"), w.exports()...), c.template.Item, line(),
		c.close.Item, quit)
}

func viewMenu(w *window) *fyne.Menu {
	c := &w.commands
	theme := func(choice string, label phrase.Text) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label.String(), Checked: w.preferences.Theme == choice, Action: func() { w.setTheme(choice) }}
	}
	return fyne.NewMenu(phrase.Say("View"),
		c.zoomIn.Item, c.zoomOut.Item, c.showNames.Item, c.fit.Item, fyne.NewMenuItemSeparator(),
		c.foldSettings.Item, c.foldFigures.Item, fyne.NewMenuItemSeparator(),
		languageMenu(w), fyne.NewMenuItemSeparator(), // any lower, a small window would cut its last language
		theme("", "Theme of the system"), theme("light", "Light theme"), theme("dark", "Dark theme"))
}
