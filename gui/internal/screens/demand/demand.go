// Package demand is the dialog of the parts' demand.
package demand

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/dialogs"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
)

// Edit sets the demand of any parts, as one step of undo.
func Edit(stack *dialogs.Stack, v *document.View, clipboard fyne.Clipboard, rework func(document.Edit)) {
	d := drafts.NewDemand(v.Shop)
	stack.ShowAmounts(dialogs.Amounts{
		Title: "Demand",
		Hint: "How many pieces you make in a period, such as a year. A part that is left blank counts as one piece. " +
			"To paste, copy two columns in Excel: the parts, and their demand.",
		Find: "Find a part",
		Rows: &d.Amounts, Paste: d.Paste, Edit: d.Edit,
	}, clipboard, rework)
}
