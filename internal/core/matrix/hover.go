package matrix

import (
	"image"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
)

// Tip is what to say beside the pointer. Without a title there is nothing to say.
type Tip struct {
	Title string
	Lines []string
}

// Hover tells what is under the pointer, and where its row and column are. Either area may be empty.
// They are for overlays, so that the matrix is not painted again.
func (v *Viewer) Hover(position sketch.Point) (tip Tip, row, column image.Rectangle) {
	at := v.placeAt(position)
	if at == nowhere {
		if v.scene != nil && v.scrollerAt(position) == scrollLocator {
			tip = Tip{phrase.Say("The whole matrix"), []string{phrase.Say("Click or drag to go there")}}
		}
		return tip, row, column
	}
	f := v.frame()
	if at.row >= 0 && !at.onBand {
		stripe := box{f.matrix.left, f.rowEdge(at.row), f.matrix.right, f.rowEdge(at.row + 1)}.within(f.matrix)
		stripe.left, stripe.bottom = f.labelled().left, max(stripe.bottom, stripe.top+1)
		row = stripe.pixels(1)
	}
	if at.column >= 0 && !at.onBand {
		stripe := box{f.columnEdge(at.column), f.matrix.top, f.columnEdge(at.column + 1), f.matrix.bottom}.within(f.matrix)
		stripe.top, stripe.right = f.labelled().top, max(stripe.right, stripe.left+1)
		column = stripe.pixels(1)
	}
	tip.Title, tip.Lines = v.scene.describe(at)
	if !f.partsNamed && v.Editable() && v.scene.bandAt(at) == nil {
		tip.Lines = append(tip.Lines, phrase.Say("A double click zooms in here"))
	}
	return tip, row, column
}
