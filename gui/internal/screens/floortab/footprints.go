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

func footprintTitles(unit floor.Unit) []string {
	return []string{phrase.Say("Width (%s)", unit), phrase.Say("Depth (%s)", unit)}
}

func footprintColumns(unit floor.Unit, name, width, depth fyne.CanvasObject) fyne.CanvasObject {
	const sixDigits = 90
	fieldWidth := max(sixDigits, kit.Widest(kit.Title, footprintTitles(unit)...))
	return kit.Beside(nil, name, container.NewHBox(kit.AtLeast(fieldWidth, 0, width), kit.AtLeast(fieldWidth, 0, depth)))
}

func newFootprintRow(d drafts.Footprints, unit floor.Unit) (content fyne.CanvasObject, show func(row int)) {
	usual := unit.Defaults()
	typed, name, width, depth := &drafts.Footprint{}, kit.Clipped(kit.Plain("")), kit.NewListField(), kit.NewListField()
	width.PlaceHolder, depth.PlaceHolder = drafts.AboveZero.Format(usual.Width), drafts.AboveZero.Format(usual.Depth)
	width.OnChanged = func(text string) { typed.TypedWidth = text }
	depth.OnChanged = func(text string) { typed.TypedDepth = text }
	return footprintColumns(unit, name, width, depth), func(row int) {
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
		return newFootprintRow(d, unit)
	})
	draft := func() (document.Edit, error) {
		edit, row, err := d.Edit()
		list.ScrollTo(row)
		return edit, err
	}
	title := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Title(words)) }
	titles := footprintTitles(unit)
	top := kit.Lines(
		kit.Muted(phrase.Say("How much floor each machine takes. Where you leave a blank, the size in grey is used. "+
			"Columns named Width and Depth in your file fill these in.")),
		footprintColumns(unit, title(phrase.Say("Machine")), title(titles[0]), title(titles[1])))
	stack.ShowDraft(phrase.Say("Footprints"), 520, container.NewBorder(top, nil, nil, nil, kit.AtLeast(0, 260, list)), draft, take)
}
