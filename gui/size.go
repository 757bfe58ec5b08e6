package gui

import (
	"cmp"
	"image"

	"fyne.io/fyne/v2"

	"cellwright/internal/core/store"
)

// The size that the window takes where the screen has room, and the least at which every page must work.
// That is what a screen of 1366 by 768 has room for at 125%.
var usualSize, leastSize = fyne.NewSize(1500, 900), fyne.NewSize(1000, 490)

// screen is a monitor and the part of it that task bars and docks leave free, in pixels, and the pixels in a unit.
type screen struct {
	whole, free image.Rectangle
	scale       float32
}

// laptop stands in for the screen where there is none to ask.
var laptop = screen{whole: image.Rect(0, 0, 1366, 768), free: image.Rect(0, 0, 1366, 768), scale: 1}

// room is the largest content that stays clear of the screen's edges and bars, with its frame.
// Fyne can place a window only in the middle of the whole monitor, so what is taken on one side is lost on the other too.
func (s screen) room() fyne.Size {
	const border, titleBar, taskBar = 4, 32, 48
	units := func(pixels int) float32 { return float32(pixels) / s.scale }
	above, below := units(s.free.Min.Y-s.whole.Min.Y), units(s.whole.Max.Y-s.free.Max.Y)
	if s.free == s.whole {
		below = taskBar // some desktops do not tell of theirs
	}
	beside := units(max(s.free.Min.X-s.whole.Min.X, s.whole.Max.X-s.free.Max.X)) + border
	return fyne.NewSize(units(s.whole.Dx())-2*beside, units(s.whole.Dy())-2*max(above+titleBar, below))
}

// sizeOn is the remembered size, or the usual one, as far as a screen has room for it.
func sizeOn(s screen, preferences *store.Preferences) fyne.Size {
	wanted := fyne.NewSize(cmp.Or(preferences.Width, usualSize.Width), cmp.Or(preferences.Height, usualSize.Height))
	return wanted.Max(leastSize).Min(s.room())
}

// showFitted gives the window one size only, before it is shown. Under X11 the window manager confirms each size
// in its own time. Fyne takes a late confirmation for the present size, and asks for that again after its first drawing.
func showFitted(w fyne.Window, preferences *store.Preferences) {
	s, known := firstScreen()
	if !known {
		s = laptop
	}
	w.Resize(sizeOn(s, preferences))
	w.CenterOnScreen()
	w.Show()
	if scale := w.Canvas().Scale(); scale != s.scale {
		s.scale = scale // it was foretold wrongly
		w.Resize(sizeOn(s, preferences))
		w.CenterOnScreen()
	}
}

func rememberSize(w fyne.Window, preferences *store.Preferences) {
	if size := w.Canvas().Size(); size.Width > 0 && size.Height > 0 {
		preferences.Width, preferences.Height = size.Width, size.Height
		preferences.Keep()
	}
}
