package matrix

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/kit"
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
	choicesEnd, zoomStart := padding+a.choices.MinSize().Width, size.Width-padding-a.zoom.MinSize().Width
	top, bottom := padding+a.choices.MinSize().Height, size.Height
	kit.Place(a.choices, padding, padding, choicesEnd, top)
	kit.Place(a.zoom, zoomStart, padding, size.Width-padding, top)
	if zoomStart-choicesEnd >= legendWidth {
		kit.Place(a.legend, choicesEnd+4*padding, padding, zoomStart, top)
	} else {
		bottom -= matrix.LegendHeight
		kit.Place(a.legend, 0, bottom, size.Width, size.Height)
	}
	kit.Place(a.maps, 0, top, size.Width, bottom)
}
