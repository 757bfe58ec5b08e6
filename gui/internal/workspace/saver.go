package workspace

import (
	"errors"
	"path/filepath"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/jobs"
	"cellwright/gui/internal/prompt"
	"cellwright/internal/safefile"
	"cellwright/io/workbook"
)

const workbookKind = "Excel workbook"

// Saver writes the plan and its exports, and sees that no work is left unsaved unasked.
type Saver struct {
	ui     *UI
	jobs   *jobs.Runner
	plan   *Plan
	habits habits
	// reopen opens the version of a workbook that is on disk.
	reopen func(path string)

	// afterSave waits for the save that is being written.
	saving    bool
	afterSave func()
	// withdraw takes back the latest question about unsaved work.
	withdraw func()
}

// WhenSafeToLeave runs leave once the planner has saved their work, or agreed to lose it.
func (s *Saver) WhenSafeToLeave(leave func()) {
	again := func() { s.WhenSafeToLeave(leave) }
	switch {
	case s.saving:
		s.afterSave = again
	case !s.plan.Unsaved():
		leave()
	default:
		if s.withdraw != nil {
			s.withdraw() // the later wish to leave replaces the earlier
		}
		s.withdraw = s.ui.Ask("Save your changes to "+s.plan.Title()+"?", "They are lost if you do not save them.",
			prompt.Cancel,
			prompt.Answer{Label: "Don't save", Act: leave},
			prompt.Answer{Label: "Save", Act: func() { s.save(again) }})
	}
}

// Save writes the workbook, and asks for its name the first time.
func (s *Saver) Save() { s.save(func() {}) }

// SaveAs asks for a name, under a title, and writes the workbook there.
func (s *Saver) SaveAs(title string) { s.saveAs(title, func() {}) }

// save runs saved once the workbook is on disk.
func (s *Saver) save(saved func()) {
	if path := s.plan.doc.File.Path; path != "" {
		s.saveTo(path, false, saved)
	} else {
		s.saveAs("Save as", saved)
	}
}

// ProposedName is the document's name with a suffix, and never that of the imported table.
func (s *Saver) ProposedName(suffix string) string {
	name, file := s.plan.Title(), s.plan.doc.File
	if file.Path != "" || file.Source != "" {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name + suffix
}

func (s *Saver) saveAs(title string, saved func()) {
	name := s.ProposedName(" cells.xlsx")
	if s.plan.doc.File.Path != "" {
		name = s.ProposedName(".xlsx")
	}
	s.ui.PickToSave(title, workbookKind, name, func(path string) { s.saveTo(path, false, saved) })
}

func (s *Saver) saveTo(path string, confirmed bool, saved func()) {
	if s.saving {
		s.afterSave = func() { s.saveTo(path, confirmed, saved) }
		return
	}
	// The planner means to save what they see, which during a solve is its layout so far.
	if s.plan.previewing() {
		s.plan.Apply(s.plan.takePreview())
	}
	doc := s.plan.doc
	state, revision, file := doc.State(), doc.Revision(), doc.File
	s.saving = true
	s.plan.Notify("Saving " + filepath.Base(path) + "…")
	s.jobs.Background(func() func() {
		file, err := file.Save(state, path, confirmed)
		return func() {
			next := s.afterSave
			s.endSaving()
			if err != nil {
				s.plan.Notify("")
				s.explainUnsaved(err, path, saved)
				return
			}
			doc.File = file
			doc.MarkSaved(revision)
			s.habits.noteFile(path)
			s.plan.refresh()
			s.plan.Notify("Saved " + path)
			saved()
			if next != nil {
				next()
			}
		}
	}, s.endSaving)
}

func (s *Saver) endSaving() { s.saving, s.afterSave = false, nil }

func (s *Saver) explainUnsaved(err error, path string, saved func()) {
	name := filepath.Base(path)
	overwrite := prompt.Answer{Label: "Overwrite", Act: func() { s.saveTo(path, true, saved) }}
	elsewhere := prompt.Answer{Label: "Save under another name…", Act: func() { s.saveAs("Save as", saved) }}
	switch {
	case errors.Is(err, document.ErrIsSource):
		words := name + " is the file that these routings were read from. Saving would replace it, with all of its sheets."
		s.ui.Ask("Overwrite your routing table?", words, prompt.Cancel, overwrite, elsewhere)
	case errors.Is(err, document.ErrChangedOnDisk):
		words := "It was saved by another program or person since you opened it. " +
			"Overwriting keeps the sheets that were added, but loses changes to Cellwright's own sheets."
		open := prompt.Answer{Label: "Open that version", Act: func() { s.reopen(path) }}
		s.ui.Ask(name+" has changed on disk", words, prompt.Cancel, open, overwrite, elsewhere)
	default:
		again := prompt.Answer{Label: "Try again", Act: func() { s.saveTo(path, false, saved) }}
		s.ui.Ask("The workbook was not saved", err.Error(), prompt.Cancel, elsewhere, again)
	}
}

// Export asks for a name, and makes and writes a file in the background.
func (s *Saver) Export(title, kind, name string, content func() ([]byte, error)) {
	s.ui.PickToSave(title, kind, name, func(path string) {
		if s.inUse(path) {
			s.ui.Tell("That file is in use", filepath.Base(path)+" holds the open plan or its routings. Choose another name.")
			return
		}
		s.plan.Notify("Writing " + filepath.Base(path) + "…")
		s.jobs.Quietly(func() func() {
			data, err := content()
			if err == nil {
				err = safefile.Write(path, data)
			}
			if err != nil {
				return func() {
					s.plan.Notify("")
					s.ui.Tell("The file was not saved", err.Error())
				}
			}
			return func() { s.plan.Notify("Saved " + path) }
		})
	})
}

func (s *Saver) inUse(path string) bool {
	doc := s.plan.doc
	return doc != nil && (safefile.Same(path, doc.File.Path) || safefile.Same(path, doc.File.Source))
}

// SaveTemplate writes a blank routing table.
func (s *Saver) SaveTemplate() {
	s.Export("Save a blank template", workbookKind, "Routings.xlsx", workbook.Template)
}
