package figures

import (
	"slices"

	"fyne.io/fyne/v2"
)

// spread sets counters in a row, with the room that is left shared among them. Their own padding may overlap.
type spread struct{}

const overlap = 4

func (spread) MinSize(objects []fyne.CanvasObject) fyne.Size {
	var size fyne.Size
	for _, object := range objects {
		if object.Visible() {
			least := object.MinSize()
			size = fyne.NewSize(size.Width+least.Width-overlap, max(size.Height, least.Height))
		}
	}
	return size
}

func (s spread) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	shown := slices.DeleteFunc(slices.Clone(objects), func(object fyne.CanvasObject) bool { return !object.Visible() })
	gap, x := (size.Width-s.MinSize(objects).Width)/float32(max(len(shown), 1)), float32(0)
	for _, object := range shown {
		object.Move(fyne.NewPos(x, 0))
		object.Resize(object.MinSize())
		x += object.MinSize().Width - overlap + gap
	}
}
