// Package demand is the dialog of the parts' demand.
package demand

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/phrase"
)

// Edit sets the demand of any parts, as one step of undo.
func Edit(stack *dialogs.Stack, v *document.View, clipboard fyne.Clipboard, rework func(document.Edit)) {
	d, find, note := drafts.NewDemand(v.Shop), kit.NewField(""), kit.Muted("")
	shown := d.Matching("")
	list := kit.NewFieldList(func() int { return len(shown) }, func() (fyne.CanvasObject, func(int)) {
		name, pieces, part := kit.Clipped(kit.Plain("")), kit.NewListField(), 0
		pieces.OnChanged = func(typed string) { d.Typed[part] = typed }
		return kit.Beside(nil, name, kit.AtLeast(130, 0, pieces)), func(at int) {
			part = shown[at]
			kit.SetText(name, v.Shop.Parts[part].Name)
			pieces.Keep(d.Typed[part])
		}
	})
	find.PlaceHolder = phrase.Say("Find a part")
	find.OnChanged = func(wanted string) {
		shown = d.Matching(wanted)
		list.ScrollToTop()
		list.Refresh()
	}
	paste := widget.NewButtonWithIcon(phrase.Say("Paste from Excel"), theme.ContentPasteIcon(), func() {
		kit.SetText(note, d.Paste(clipboard.Content()))
		list.Refresh()
	})
	top := container.NewVBox(
		kit.Muted(phrase.Say("The pieces made in a period, such as a year. A part that is left blank counts as one piece. "+
			"To paste, copy two columns in Excel: the parts, and their demand.")),
		kit.Beside(nil, find, paste))
	content := container.NewBorder(top, kit.AtLeast(0, 44, note), nil, nil, kit.AtLeast(0, 210, list))
	stack.ShowDraft(phrase.Say("Demand"), 580, content, d.Edit, rework)
}
