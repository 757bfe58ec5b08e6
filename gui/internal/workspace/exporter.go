package workspace

import (
	"path/filepath"

	"cellwright/gui/internal/jobs"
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
	e.ui.PickToSave(title, kind, name, func(path string) {
		if e.inUse(path) {
			e.ui.Tell("That file is in use", filepath.Base(path)+" holds the open plan or its routings. Choose another name.")
			return
		}
		e.plan.Notify("Writing " + filepath.Base(path) + "…")
		e.jobs.Quietly(func() func() {
			data, err := content()
			if err == nil {
				err = safefile.Write(path, data)
			}
			if err != nil {
				return func() {
					e.plan.Notify("")
					e.ui.Tell("The file was not saved", err.Error())
				}
			}
			return func() { e.plan.Notify("Saved " + path) }
		})
	})
}

func (e *Exporter) inUse(path string) bool {
	doc := e.plan.doc
	return doc != nil && (safefile.Same(path, doc.File.Path) || safefile.Same(path, doc.File.Source))
}

// SaveTemplate writes a blank routing table.
func (e *Exporter) SaveTemplate() {
	e.Export("Save a blank template", workbookKind, "Routings.xlsx", workbook.Template)
}
