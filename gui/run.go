// Package gui is Cellwright's window: the wiring between the workspace and the screens, and the menus.
//
// Fyne leaves some gaps. Its save dialog empties the chosen file, so package dialogs has its own. Its text cannot rotate,
// so package sketch draws that. It has no tooltips, so kit.TipLayer draws them. Its Quit skips the close intercept.
// It tells neither the screen's work area nor, before the window is shown, its scale: see monitor.go and scale.go.
// Without OpenGL it only logs a line, which crash.go watches for. On macOS, neither Fyne nor GLFW passes on a file
// from Open With or the Dock icon (https://github.com/glfw/glfw/issues/1024).
package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"cellwright/assets"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/internal/version"
)

// Start says what the window opens with. The zero value shows the first screen.
type Start struct {
	// Path is a routing table or a saved workbook.
	Path string
	// Sample opens the paper's example, where there is no Path.
	Sample bool
}

const appID = "app.cellwright.desktop"

var icon = fyne.NewStaticResource("icon.png", assets.Icon)

// Run shows the window, and returns when it is closed.
func Run(start Start) {
	folder := store.Folder()
	phrase.Use(startingLanguage(store.LoadPreferences(folder).Language)) // first, for the words of any failure to start
	startLog(folder)
	app.SetMetadata(fyne.AppMetadata{
		ID:         appID,
		Name:       version.Name,
		Version:    version.Number,
		Icon:       icon,
		Migrations: map[string]bool{"fyneDo": true},
	})
	application := app.NewWithID(appID)
	w := newWindow(application, folder, fyne.Do)
	application.Lifecycle().SetOnStarted(func() { w.begin(start) })
	application.Lifecycle().SetOnStopped(w.stopped)
	w.surviveCrash(func() {
		showFitted(w.Window, w.preferences)
		application.Run()
	})
}

// begin offers any unsaved work first, since opening a file could otherwise bury it.
func (w *window) begin(start Start) {
	w.work.Keeper.OfferRecovery(func() {
		if start.Path != "" {
			w.work.Opener.OpenPath(start.Path)
		} else if start.Sample {
			w.work.Opener.OpenSample(samples.Paper())
		}
	})
}
