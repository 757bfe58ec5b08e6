package floortab

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/floorview"
	"cellwright/internal/core/drafts"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// PictureItems is the menu of the hall's picture. Each of its steps leads on to the next.
func (t *Tab) PictureItems() []*fyne.MenuItem {
	ofPicture := func(label phrase.Text, act func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label.String(), Action: act, Disabled: len(t.picture) == 0}
	}
	choose := func() { t.parts.Picker.PickPicture(phrase.Say("Choose a picture of the hall"), t.LoadPicture) }
	return []*fyne.MenuItem{
		fyne.NewMenuItem(phrase.Say("Choose a picture of the hall…"), choose),
		ofPicture("Scale it by a known length", t.scalePicture),
		ofPicture("Mark the hall's walls on it", t.markWalls),
		ofPicture("Remove it", func() { t.parts.Plan.Apply(flooring.RemovePicture()) }),
	}
}

// LoadPicture lays a picture file behind today's floor, and asks for its scale.
func (t *Tab) LoadPicture(path string) {
	t.parts.Placer.LoadPicture(path, func() {
		t.showing.choose(todayAlone)
		t.scalePicture()
	})
}

func (t *Tab) scalePicture() {
	instruction := phrase.Say("Drag a line along a length that you know, such as a wall. The wheel zooms.")
	t.tools.take(instruction, floorview.Tool{IsLine: true, OnPicture: true, Done: func(from, to floor.Point) {
		if from == to {
			t.scalePicture()
			return
		}
		var length float64
		f := newForm(t.parts.Dialogs, t.board.Plan.Unit)
		f.length("Its true length", &length, drafts.AboveZero)
		f.show(phrase.Say("Scale the picture"), "How long is the line that you drew?", func() {
			if t.parts.Plan.Apply(flooring.ScalePicture(from, to, length)) {
				t.markWalls()
			}
		})
	}})
}

func (t *Tab) markWalls() {
	instruction := phrase.Say("Drag from one corner of the hall to the opposite one. That sets its size.")
	t.tools.take(instruction, floorview.Tool{OnPicture: true, Done: func(from, to floor.Point) {
		if from == to || !t.parts.Plan.Apply(flooring.MarkWalls(flooring.Between(from, to))) {
			t.markWalls()
		}
	}})
}
