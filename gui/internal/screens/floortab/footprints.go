package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

func footprintColumns(name, width, depth fyne.CanvasObject) fyne.CanvasObject {
	const fieldWidth = 90
	return kit.Beside(nil, name, container.NewHBox(kit.AtLeast(fieldWidth, 0, width), kit.AtLeast(fieldWidth, 0, depth)))
}

func newFootprintRow(d drafts.Footprints, usual floor.Defaults) (content fyne.CanvasObject, show func(row int)) {
	typed, name, width, depth := &drafts.Footprint{}, kit.Clipped(kit.Plain("")), kit.NewListField(), kit.NewListField()
	width.PlaceHolder, depth.PlaceHolder = drafts.AboveZero.Format(usual.Width), drafts.AboveZero.Format(usual.Depth)
	width.OnChanged = func(text string) { typed.TypedWidth = text }
	depth.OnChanged = func(text string) { typed.TypedDepth = text }
	return footprintColumns(name, width, depth), func(row int) {
		typed = &d[row]
		kit.SetText(name, typed.Machine.Name)
		width.Keep(typed.TypedWidth)
		depth.Keep(typed.TypedDepth)
	}
}

// askFootprints sets the footprints of any machines, as one step of undo.
func askFootprints(stack *dialogs.Stack, board *flooring.Board, take func(document.Edit)) {
	d, unit := drafts.NewFootprints(board), board.Plan.Unit
	list := kit.NewFieldList(func() int { return len(d) }, func() (fyne.CanvasObject, func(int)) {
		return newFootprintRow(d, unit.Defaults())
	})
	draft := func() (document.Edit, error) {
		edit, row, err := d.Edit()
		list.ScrollTo(row)
		return edit, err
	}
	title := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Title(words)) }
	top := kit.Lines(
		kit.Muted(phrase.Say("How much floor each machine takes. Where you leave a blank, the size in grey is used. "+
			"Columns named Width and Depth in your file fill these in.")),
		footprintColumns(title(phrase.Say("Machine")), title(phrase.Say("Width (%s)", unit)), title(phrase.Say("Depth (%s)", unit))))
	stack.ShowDraft(phrase.Say("Footprints"), 520, container.NewBorder(top, nil, nil, nil, kit.AtLeast(0, 260, list)), draft, take)
}
