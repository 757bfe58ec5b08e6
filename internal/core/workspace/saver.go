package workspace

import (
	"context"
	"errors"
	"path/filepath"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
	"cellwright/io/workbook"
)

const workbookKind phrase.Text = "Excel workbook"

// Saver writes the plan, and sees that no work is left unsaved unasked.
type Saver struct {
	services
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
		s.withdraw = s.ui.Ask(phrase.Say("Save your changes to %s?", s.plan.Title()),
			phrase.Say("They are lost if you do not save them."),
			phrase.Cancel,
			phrase.Answer{Label: "Don't save", Act: leave},
			phrase.Answer{Label: "Save", Act: func() { s.save(again) }})
	}
}

// Save writes the workbook, and asks for its name the first time.
func (s *Saver) Save() { s.save(func() {}) }

// SaveAs asks for a name, under a title, and writes the workbook there.
func (s *Saver) SaveAs(title phrase.Text) { s.saveAs(title, func() {}) }

// save runs saved once the workbook is on disk.
func (s *Saver) save(saved func()) {
	if path := s.plan.doc.File.Path; path != "" {
		s.prepare(attempt{path: path, saved: saved})
	} else {
		s.saveAs("Save as", saved)
	}
}

func (s *Saver) saveAs(title phrase.Text, saved func()) {
	name := phrase.Say("%s cells.xlsx", s.plan.Stem())
	if path := s.plan.doc.File.Path; strings.EqualFold(filepath.Ext(path), ".xlsm") {
		name = s.plan.Stem() + ".xlsm"
	} else if path != "" {
		name = s.plan.Stem() + ".xlsx"
	}
	s.ui.PickToSave(title, workbookKind, name, func(path string) { s.prepare(attempt{path: path, saved: saved}) })
}

// attempt is one wish to save, with what the planner has answered so far.
type attempt struct {
	path string
	// confirmed lets it replace what the document does not hold.
	confirmed bool
	// password is for the file that is replaced, where the document's own does not open it.
	password string
	saved    func()

	// doc at revision is what the draft holds, and file is the document's with the password in use.
	doc      *document.Document
	revision int
	file     document.File
	draft    *workbook.Draft
}

// inBackground runs one stage of a save. A failure drops whatever waits for the save.
func (s *Saver) inBackground(a attempt, work func() error, then func()) {
	s.plan.Notify(phrase.Say("Saving %s…", filepath.Base(a.path)))
	s.saving = true
	s.jobs.Quietly(func() func() {
		err := s.catch(work)
		return func() {
			s.saving = false
			s.plan.Notify("")
			if err != nil {
				s.afterSave = nil
				s.explainUnsaved(a, err)
			} else {
				then()
			}
		}
	})
}

func (s *Saver) prepare(a attempt) {
	if s.saving {
		s.afterSave = func() { s.prepare(a) }
		return
	}
	// The planner means to save what they see, which during a solve is its layout so far.
	if s.plan.previewing() {
		s.plan.Apply(s.plan.takePreview)
	}
	a.doc, a.revision, a.file = s.plan.doc, s.plan.doc.Revision(), s.plan.doc.File
	if a.password != "" {
		a.file = a.file.WithPassword(a.password)
	}
	state := a.doc.State()
	s.inBackground(a, func() (err error) {
		a.draft, err = a.file.Prepare(context.Background(), state, a.path, a.confirmed)
		return err
	}, func() { s.askAboutLosses(a) })
}

func (s *Saver) askAboutLosses(a attempt) {
	if len(a.draft.Losses) == 0 {
		s.askAboutMarker(a)
		return
	}
	words := paragraphs(a.draft.Losses...)
	if a.draft.Backup != "" {
		words = paragraphs(words, phrase.Say("The earlier file stays whole beside the new one, as %s.", filepath.Base(a.draft.Backup)))
	}
	s.afterSave = nil
	s.ui.Ask(phrase.Say("Not all of the workbook can be kept"), words,
		phrase.Cancel, phrase.Answer{Label: "Save anyway", Act: func() { s.askAboutMarker(a) }})
}

func (s *Saver) askAboutMarker(a attempt) {
	if a.draft.Marker == "" {
		s.write(a)
		return
	}
	words := phrase.Say("Excel keeps the file %s beside a workbook that is open. Close the workbook in Excel, and try again. "+
		"If nobody has it open, a crash has left that file behind, and it is safe to save anyway.", filepath.Base(a.draft.Marker))
	anyway := phrase.Answer{Label: "Save anyway", Act: func() {
		a.draft.IgnoreMarker = true
		s.write(a)
	}}
	s.afterSave = nil
	s.ui.Ask(phrase.Say("%s seems to be open in Excel", filepath.Base(a.path)), words, phrase.Cancel, anyway, s.tryAgain(a))
}

func (s *Saver) tryAgain(a attempt) phrase.Answer {
	return phrase.Answer{Label: "Try again", Act: func() { s.prepare(a) }}
}

func (s *Saver) write(a attempt) {
	s.inBackground(a, a.draft.Write, func() {
		next := s.afterSave
		s.afterSave = nil
		a.doc.File = a.file.SavedAt(a.path, a.draft.Content())
		a.doc.MarkSaved(a.revision)
		s.noteFile(a.path)
		s.plan.refresh()
		s.plan.Notify(strings.Join(append([]string{phrase.Say("Saved %s", a.path)}, a.draft.Notes...), "  ·  "))
		a.saved()
		if next != nil {
			next()
		}
	})
}

func (s *Saver) explainUnsaved(a attempt, err error) {
	name := filepath.Base(a.path)
	elsewhere := phrase.Answer{Label: "Save under another name…", Act: func() { s.saveAs("Save as", a.saved) }}
	overwrite := phrase.Answer{Label: "Overwrite", Act: func() {
		a.confirmed = true
		s.prepare(a)
	}}
	switch {
	case errors.Is(err, document.ErrIsSource):
		words := phrase.Say("%s is the file that these routings were read from. Saving would make it a Cellwright workbook.", name)
		s.ui.Ask(phrase.Say("Overwrite your routing table?"), words, phrase.Cancel, overwrite, elsewhere)
	case errors.Is(err, document.ErrChangedOnDisk), errors.Is(err, workbook.ErrChanged):
		words := phrase.Say("It was saved by another program or person since you opened it. Overwriting keeps the sheets, " +
			"columns and notes that were added, but not changes to the routings, the settings or the layout.")
		open := phrase.Answer{Label: "Open that version", Act: func() { s.reopen(a.path) }}
		s.ui.Ask(phrase.Say("%s has changed on disk", name), words, phrase.Cancel, open, overwrite, elsewhere)
	case errors.Is(err, routing.ErrPassword):
		s.ui.askPassword(name, a.password, func(password string) {
			a.password = password
			s.prepare(a)
		})
	default:
		s.ui.Ask(phrase.Say("The workbook was not saved"), err.Error(), phrase.Cancel, elsewhere, s.tryAgain(a))
	}
}
