package dialogs

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/phrase"
)

// Amounts is a dialog with a figure for each of some names, to type or to paste from Excel.
type Amounts struct {
	// Find is the hint of the field that narrows the list.
	Title, Hint, Find phrase.Text
	Rows              *drafts.Amounts
	// Paste fills in rows, and says what came of it.
	Paste func(content string) string
	// Total, if set, sums up the rows as they are typed.
	Total func() string
	Edit  func() (document.Edit, error)
}

// ShowAmounts opens such a dialog, whose rows are applied as one edit.
func (d *Stack) ShowAmounts(a Amounts, clipboard fyne.Clipboard, take func(document.Edit)) {
	find, note, total, shown := kit.NewField(""), kit.Muted(""), kit.Title(""), a.Rows.Matching("")
	sumUp := func() {
		if a.Total != nil {
			kit.SetText(total, a.Total())
		}
	}
	list := kit.NewFieldList(func() int { return len(shown) }, func() (fyne.CanvasObject, func(int)) {
		name, amount, row := kit.Clipped(kit.Plain("")), kit.NewListField(), 0
		amount.OnEscaped = d.canvas.Unfocus
		amount.OnChanged = func(typed string) {
			if a.Rows.Typed[row] != typed {
				a.Rows.Typed[row] = typed
				sumUp()
			}
		}
		return kit.Beside(nil, name, kit.AtLeast(130, 0, amount)), func(at int) {
			row = shown[at]
			kit.SetText(name, a.Rows.Names[row])
			amount.Keep(a.Rows.Typed[row])
		}
	})
	find.PlaceHolder, find.OnEscaped = a.Find.String(), d.canvas.Unfocus
	find.OnChanged = func(wanted string) {
		shown = a.Rows.Matching(wanted)
		list.ScrollToTop()
		list.Refresh()
	}
	paste := widget.NewButtonWithIcon(phrase.Say("Paste from Excel"), theme.ContentPasteIcon(), func() {
		kit.SetText(note, a.Paste(clipboard.Content()))
		list.Refresh()
		sumUp()
	})
	sumUp()
	kit.SetVisible(total, a.Total != nil)
	top := container.NewVBox(kit.Muted(a.Hint.String()), kit.Beside(nil, find, paste))
	content := container.NewBorder(top, kit.Lines(total, kit.AtLeast(0, 44, note)), nil, nil, kit.AtLeast(0, 180, list))
	d.ShowDraft(a.Title.String(), 580, content, a.Edit, take)
}
