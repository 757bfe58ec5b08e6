package matrix

import (
	"fyne.io/fyne/v2"

	"cellwright/internal/core/matrix"
)

// arrangement puts a line of controls over the maps. The legend shares that line where it has room, and else stands below.
type arrangement struct {
	choices, legend, zoom, maps fyne.CanvasObject
}

const padding, legendWidth = 3, 470

// MinSize is part of fyne.Layout.
func (a *arrangement) MinSize([]fyne.CanvasObject) fyne.Size {
	choices, maps := a.choices.MinSize(), a.maps.MinSize()
	width := max(choices.Width+a.zoom.MinSize().Width+2*padding, maps.Width)
	return fyne.NewSize(width, padding+choices.Height+maps.Height+matrix.LegendHeight)
}

// Layout is part of fyne.Layout.
func (a *arrangement) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	place := func(object fyne.CanvasObject, left, top, right, bottom float32) {
		object.Move(fyne.NewPos(left, top))
		object.Resize(fyne.NewSize(right-left, bottom-top))
	}
	choicesEnd, zoomStart := padding+a.choices.MinSize().Width, size.Width-padding-a.zoom.MinSize().Width
	top, bottom := padding+a.choices.MinSize().Height, size.Height
	place(a.choices, padding, padding, choicesEnd, top)
	place(a.zoom, zoomStart, padding, size.Width-padding, top)
	if zoomStart-choicesEnd >= legendWidth {
		place(a.legend, choicesEnd+4*padding, padding, zoomStart, top)
	} else {
		bottom -= matrix.LegendHeight
		place(a.legend, 0, bottom, size.Width, size.Height)
	}
	place(a.maps, 0, top, size.Width, bottom)
}
