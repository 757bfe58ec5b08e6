package gui

import (
	"cmp"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/store"
)

// The default size fits a screen of 1366 by 768 with its task bar and the window's frame.
const defaultWidth, defaultHeight = 1300, 680

func restoreSize(w fyne.Window, preferences *store.Preferences) {
	w.Resize(fyne.NewSize(cmp.Or(preferences.Width, defaultWidth), cmp.Or(preferences.Height, defaultHeight)))
	w.CenterOnScreen()
}

func rememberSize(w fyne.Window, preferences *store.Preferences) {
	if size := w.Canvas().Size(); size.Width > 0 && size.Height > 0 {
		preferences.Width, preferences.Height = size.Width, size.Height
		preferences.Keep()
	}
}
