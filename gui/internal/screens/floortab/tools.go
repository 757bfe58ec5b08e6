package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// tools hands the stage a tool, and meanwhile covers the toolbar with a strip that says what to draw.
type tools struct {
	stage *floorview.Stage
	strip *fyne.Container
	words *widget.RichText
	// toolbar is hidden while the strip is there.
	toolbar fyne.CanvasObject
}

func newTools(stage *floorview.Stage) *tools {
	t := &tools{stage: stage, words: kit.Plain("")}
	cancel := container.NewCenter(widget.NewButton(phrase.Say("Cancel"), t.putDown))
	t.strip = kit.On(theme.ColorNameSelection, kit.Padded(3, kit.Beside(nil, t.words, cancel)))
	t.strip.Hide()
	return t
}

func (t *tools) inHand() bool { return t.strip.Visible() }

// take has a tool used once.
func (t *tools) take(instruction string, tool floorview.Tool) {
	done := tool.Done
	tool.Done = func(from, to floor.Point) {
		t.putDown()
		done(from, to)
	}
	t.strip.Resize(t.toolbar.Size())
	kit.SetText(t.words, instruction)
	t.toolbar.Hide()
	t.strip.Show()
	t.stage.Use(&tool)
}

func (t *tools) putDown() {
	if t.inHand() {
		t.strip.Hide()
		t.toolbar.Show()
		t.stage.Abandon()
		t.stage.Use(nil)
	}
}
