package workspace

import (
	"path/filepath"

	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

// Exporter writes the files that are not the plan: pictures, reports and the blank template.
type Exporter struct{ services }

// Export asks for a name, and makes and writes a file in the background.
func (e *Exporter) Export(title, kind phrase.Text, name string, content func() ([]byte, error)) {
	e.export(title, kind, name, func(path string) (remark string, err error) {
		data, err := content()
		if err != nil {
			return "", err
		}
		return "", safefile.Write(path, data)
	})
}

// SaveTemplate writes a blank routing table. A workbook that it replaces is left beside it.
func (e *Exporter) SaveTemplate() {
	e.export("Save a blank template", workbookKind, phrase.Say("Routings")+".xlsx", func(path string) (remark string, err error) {
		draft, err := workbook.PrepareTemplate(path)
		if err != nil {
			return "", err
		}
		err = draft.Write()
		if draft.Backup != "" {
			remark = "  ·  " + phrase.Say("The earlier file is now %s.", filepath.Base(draft.Backup))
		}
		return remark, err
	})
}

func (e *Exporter) export(title, kind phrase.Text, name string, write func(path string) (remark string, err error)) {
	e.ui.PickToSave(title, kind, name, func(path string) {
		if e.inUse(path) {
			e.ui.Tell(phrase.Say("That file is in use"),
				phrase.Say("%s holds the open plan or its routings. Choose another name.", filepath.Base(path)))
			return
		}
		e.plan.Notify(phrase.Say("Writing %s…", filepath.Base(path)))
		e.jobs.Quietly(func() func() {
			var remark string
			err := e.catch(func() (err error) {
				remark, err = write(path)
				return err
			})
			if err != nil {
				return func() {
					e.plan.Notify("")
					e.ui.refuse("The file was not saved", err)
				}
			}
			return func() { e.plan.Notify(phrase.Say("Saved %s", path) + remark) }
		})
	})
}

func (e *Exporter) inUse(path string) bool {
	doc := e.plan.doc
	return doc != nil && (safefile.Same(path, doc.File.Path) || safefile.Same(path, doc.File.Source))
}
