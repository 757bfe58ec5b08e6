package workspace

import (
	"path/filepath"

	"cellwright/internal/core/jobs"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

// Exporter writes the files that are not the plan: pictures, reports and the blank template.
type Exporter struct {
	ui   *UI
	jobs *jobs.Runner
	plan *Plan
}

// Export asks for a name, and makes and writes a file in the background.
func (e *Exporter) Export(title, kind, name string, content func() ([]byte, error)) {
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
	e.export("Save a blank template", workbookKind, "Routings.xlsx", func(path string) (remark string, err error) {
		draft, err := workbook.PrepareTemplate(path)
		if err != nil {
			return "", err
		}
		err = draft.Write()
		if draft.Backup != "" {
			remark = ". The earlier file is now " + filepath.Base(draft.Backup) + "."
		}
		return remark, err
	})
}

func (e *Exporter) export(title, kind, name string, write func(path string) (remark string, err error)) {
	e.ui.PickToSave(title, kind, name, func(path string) {
		if e.inUse(path) {
			e.ui.Tell("That file is in use", filepath.Base(path)+" holds the open plan or its routings. Choose another name.")
			return
		}
		e.plan.Notify("Writing " + filepath.Base(path) + "…")
		e.jobs.Quietly(func() func() {
			remark, err := write(path)
			if err != nil {
				return func() {
					e.plan.Notify("")
					e.ui.Tell("The file was not saved", err.Error())
				}
			}
			return func() { e.plan.Notify("Saved " + path + remark) }
		})
	})
}

func (e *Exporter) inUse(path string) bool {
	doc := e.plan.doc
	return doc != nil && (safefile.Same(path, doc.File.Path) || safefile.Same(path, doc.File.Source))
}
