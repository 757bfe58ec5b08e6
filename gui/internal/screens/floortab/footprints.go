package floortab

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

type typedFootprint struct{ width, depth string }

// footprintRow is a line of the dialog. The list reuses it for one machine after another.
type footprintRow struct {
	widget.BaseWidget
	name         *widget.RichText
	width, depth *kit.Field
	typed        *typedFootprint
}

func newFootprintRow(usual floor.Defaults) *footprintRow {
	r := &footprintRow{name: kit.Clipped(kit.Plain("")), width: kit.NewListField(), depth: kit.NewListField()}
	r.width.PlaceHolder, r.depth.PlaceHolder = aboveZero.format(usual.Width), aboveZero.format(usual.Depth)
	r.width.OnChanged = func(typed string) { r.typed.width = typed }
	r.depth.OnChanged = func(typed string) { r.typed.depth = typed }
	r.ExtendBaseWidget(r)
	return r
}

func footprintColumns(name, width, depth fyne.CanvasObject) fyne.CanvasObject {
	const fieldWidth = 90
	return kit.Beside(nil, name, container.NewHBox(kit.AtLeast(fieldWidth, 0, width), kit.AtLeast(fieldWidth, 0, depth)))
}

func (r *footprintRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(footprintColumns(r.name, r.width, r.depth))
}

func (r *footprintRow) show(name string, typed *typedFootprint) {
	r.typed = typed
	kit.SetText(r.name, name)
	r.width.Keep(typed.width)
	r.depth.Keep(typed.depth)
}

// askFootprints sets the footprints of any machines, as one step of undo.
func askFootprints(stack *dialogs.Stack, board *flooring.Board, take func(document.Edit)) {
	footprints, unit := board.Footprints(), board.Plan.Unit
	typed := make([]typedFootprint, len(footprints))
	for at, footprint := range footprints {
		typed[at] = typedFootprint{aboveZeroOrBlank.format(footprint.Width), aboveZeroOrBlank.format(footprint.Depth)}
	}
	list := widget.NewList(
		func() int { return len(footprints) },
		func() fyne.CanvasObject { return newFootprintRow(unit.Defaults()) },
		func(at widget.ListItemID, row fyne.CanvasObject) {
			row.(*footprintRow).show(footprints[at].Machine.Name, &typed[at])
		})
	list.OnSelected = func(widget.ListItemID) { list.UnselectAll() }

	var read []flooring.Footprint
	apply := phrase.Answer{Label: "Apply", Act: func() { take(flooring.SetFootprints(read...)) }}
	apply.Check = func() bool {
		read = slices.Clone(footprints)
		for at := range read {
			footprint := &read[at]
			err := errors.Join(
				aboveZeroOrBlank.read("The width of "+footprint.Machine.Name, typed[at].width, &footprint.Width),
				aboveZeroOrBlank.read("The depth of "+footprint.Machine.Name, typed[at].depth, &footprint.Depth))
			if err != nil {
				list.ScrollTo(at)
				stack.Tell("That cannot be applied", err.Error())
				return false
			}
		}
		return true
	}
	title := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Strong(kit.Plain(words))) }
	top := kit.Lines(
		kit.Muted("The floor that each machine takes. A blank takes the size in grey. "+
			"Columns named Width and Depth in your file fill these in."),
		footprintColumns(title("Machine"), title("Width ("+unit.String()+")"), title("Depth ("+unit.String()+")")))
	stack.Show("Footprints", 520, container.NewBorder(top, nil, nil, nil, kit.AtLeast(0, 260, list)), phrase.Cancel, apply)
}
