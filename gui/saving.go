package gui

import (
	"errors"
	"path/filepath"
	"strings"

	"cellwright/gui/internal/diagram"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/heatmap"
	"cellwright/gui/internal/report"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

const workbookKind = "Excel workbook"

// whenSafeToLeave runs leave once the planner has saved their work, or agreed to lose it.
func (w *window) whenSafeToLeave(leave func()) {
	switch {
	case w.saving:
		w.afterSave = func() { w.whenSafeToLeave(leave) }
	case w.doc == nil || !w.doc.Dirty():
		leave()
	default:
		if w.leaving != nil {
			w.leaving.close() // the later wish to leave replaces the earlier
		}
		w.leaving = w.showSheet("Save your changes to "+w.title()+"?", messageWidth, message("They are lost if you do not save them."),
			cancel, answer{label: "Don't save", act: leave}, answer{label: "Save", act: func() { w.save(func() { w.whenSafeToLeave(leave) }) }})
	}
}

// save runs saved once the workbook is on disk.
func (w *window) save(saved func()) {
	if w.doc.File.Path == "" {
		w.saveAs("Save as", saved)
	} else {
		w.saveTo(w.doc.File.Path, false, saved)
	}
}

// proposedName is the document's name with a suffix, and never that of the imported table.
func (w *window) proposedName(suffix string) string {
	name := w.title()
	if w.doc.File.Path != "" || w.doc.File.Source != "" {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name + suffix
}

func (w *window) saveAs(title string, saved func()) {
	name := w.proposedName(" cells.xlsx")
	if w.doc.File.Path != "" {
		name = w.proposedName(".xlsx")
	}
	w.pickToSave(title, workbookKind, name, func(path string) { w.saveTo(path, false, saved) })
}

func (w *window) saveTo(path string, confirmed bool, saved func()) {
	if w.saving {
		w.afterSave = func() { w.saveTo(path, confirmed, saved) }
		return
	}
	// The planner means to save what they see, which during a solve is its layout so far.
	if w.previewing {
		w.apply(document.TakeLayout("Take the solver's layout so far", w.view.Layout))
	}
	doc, state, revision, file, name := w.doc, w.doc.State(), w.doc.Revision(), w.doc.File, filepath.Base(path)
	w.saving = true
	w.notify("Saving " + name + "…")
	w.background(func() func() {
		file, err := file.Save(state, path, confirmed)
		return func() {
			next := w.afterSave
			w.saving, w.afterSave = false, nil
			if err != nil {
				w.notify("")
				w.explainUnsaved(err, path, saved)
				return
			}
			doc.File = file
			doc.MarkSaved(revision)
			w.addRecent(path)
			w.refresh()
			w.notify("Saved " + path)
			if saved(); next != nil {
				next()
			}
		}
	}, func() { w.saving, w.afterSave = false, nil })
}

func (w *window) explainUnsaved(err error, path string, saved func()) {
	name := filepath.Base(path)
	overwrite := answer{label: "Overwrite", act: func() { w.saveTo(path, true, saved) }}
	elsewhere := answer{label: "Save under another name…", act: func() { w.saveAs("Save as", saved) }}
	switch {
	case errors.Is(err, document.ErrIsSource):
		w.ask("Overwrite your routing table?", name+" is the file that these routings were read from. Saving would replace it, with all of its sheets.", cancel, overwrite, elsewhere)
	case errors.Is(err, document.ErrChangedOnDisk):
		w.ask(name+" has changed on disk", "It was saved by another program or person since you opened it. Overwriting keeps the sheets that were added, but loses changes to Cellwright's own sheets.",
			cancel, answer{label: "Open that version", act: func() { w.openPath(path) }}, overwrite, elsewhere)
	default:
		w.ask("The workbook was not saved", err.Error(), cancel, elsewhere, answer{label: "Try again", act: func() { w.saveTo(path, false, saved) }})
	}
}

// notify puts a message on the status bar, unless a job is using it.
func (w *window) notify(words string) {
	if w.job == nil {
		w.status.say(words)
	}
}

// exportFile asks for a name, and makes and writes a file in the background.
func (w *window) exportFile(title, kind, name string, content func() ([]byte, error)) {
	w.pickToSave(title, kind, name, func(path string) {
		if w.doc != nil && (safefile.Same(path, w.doc.File.Path) || safefile.Same(path, w.doc.File.Source)) {
			w.tell("That file is in use", filepath.Base(path)+" holds the open plan or its routings. Choose another name.")
			return
		}
		w.notify("Writing " + filepath.Base(path) + "…")
		w.quietly(func() func() {
			data, err := content()
			if err == nil {
				err = safefile.Write(path, data)
			}
			return func() {
				if w.notify("Saved " + path); err != nil {
					w.notify("")
					w.tell("The file was not saved", err.Error())
				}
			}
		})
	})
}

func (w *window) saveTemplate() {
	w.exportFile("Save a blank template", workbookKind, "Routings.xlsx", workbook.Template)
}

// wholeScene is the matrix without the window's filter.
func (w *window) wholeScene() *heatmap.Scene {
	return heatmap.NewScene(document.NewView(w.view.State, false), w.plan.matrix.heatKind)
}

func (w *window) exportMatrix() {
	scene := w.wholeScene()
	w.exportFile("Export the matrix", "PNG picture", w.proposedName(" matrix.png"), func() ([]byte, error) { return report.PNG(heatmap.Picture(scene, w.fonts)) })
}

func (w *window) exportFlow() {
	view := w.view
	w.exportFile("Export the flow diagram", "PNG picture", w.proposedName(" flow.png"), func() ([]byte, error) { return report.PNG(diagram.FlowPicture(view, w.fonts)) })
}

func (w *window) exportReport() {
	scene := w.wholeScene()
	w.exportFile("Export a report", "PDF document", w.proposedName(" report.pdf"), func() ([]byte, error) { return report.PDF(scene, w.fonts) })
}
