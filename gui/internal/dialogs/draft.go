package dialogs

import (
	"fyne.io/fyne/v2"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
)

// ShowDraft opens a dialog whose content is applied as one edit. It stays open while draft gives none.
func (d *Stack) ShowDraft(title string, width float32, content fyne.CanvasObject, draft func() (document.Edit, error), take func(document.Edit)) {
	var edit document.Edit
	apply := phrase.Answer{Label: "Apply", Act: func() { take(edit) }}
	apply.Check = func() bool {
		var err error
		if edit, err = draft(); err != nil {
			d.Tell(phrase.Say("That cannot be applied"), err.Error())
		}
		return err == nil
	}
	d.Show(title, width, content, phrase.Cancel, apply)
}
