package gui

import (
	"context"
	"sync"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/store"
)

// keeper brings the recovery copy up to date, one write at a time. The edits made during a write go into the next.
type keeper struct {
	busy bool
	// doc and revision are what the copy holds, or is about to. doc is nil where there is no copy.
	doc      *document.Document
	revision int
	// requests numbers the writes, so that a slow one cannot land after a later one.
	requests int

	mutex sync.Mutex
	done  int
}

// keepWork starts a write if the copy is out of date.
func (w *window) keepWork() {
	k := &w.keeper
	if doc, revision := w.unsavedWork(); k.busy || doc == k.doc && revision == k.revision {
		return
	}
	k.busy = true
	write := w.recoveryWrite()
	w.quietly(func() func() {
		err := write()
		return func() {
			if k.busy = false; err != nil {
				w.status.warn("No recovery copy could be kept, so save your work soon. " + err.Error())
			}
			w.keepWork()
		}
	})
}

// keepNow is keepWork for when the program is about to end.
func (w *window) keepNow() error { return w.recoveryWrite()() }

func (w *window) unsavedWork() (*document.Document, int) {
	if w.doc == nil || !w.doc.Dirty() {
		return nil, 0
	}
	return w.doc, w.doc.Revision()
}

// recoveryWrite takes what is to be kept now, and returns the write, which any goroutine may run.
func (w *window) recoveryWrite() func() error {
	k, recovery := &w.keeper, w.recovery
	k.doc, k.revision = w.unsavedWork()
	k.requests++
	request, unsaved := k.requests, k.doc != nil
	var state document.State
	var file document.File
	var title string
	if unsaved {
		state, title, file = w.doc.State(), w.title(), w.doc.File
	}
	return func() error {
		k.mutex.Lock()
		defer k.mutex.Unlock()
		if request < k.done {
			return nil
		}
		if k.done = request; unsaved {
			return recovery.Keep(state, title, file)
		}
		recovery.Discard()
		return nil
	}
}

// offerRecovery offers the work that a crash or a kill left behind. otherwise runs unless that is opened.
func (w *window) offerRecovery(otherwise func()) {
	left := store.Abandoned(w.folder)
	if left == nil {
		otherwise()
		return
	}
	words := "Cellwright closed before " + left.Note.Title + " was saved."
	if !left.Note.Time.IsZero() {
		words += " It has your work as of " + left.Note.Time.Format("2 January 2006, 15:04") + "."
	}
	w.ask("Recover your unsaved work?", words,
		answer{label: "Ask me next time", act: func() {
			left.Release()
			otherwise()
		}},
		answer{label: "Discard it", act: func() {
			left.Discard()
			w.offerRecovery(otherwise)
		}},
		answer{label: "Recover", act: func() { w.recoverFrom(left) }})
}

func (w *window) recoverFrom(left *store.Recovery) {
	w.startJob("Recovering…", func(*job) func() {
		state, err := left.Load(context.Background())
		return func() {
			if err != nil {
				left.Release()
				w.tell("The work cannot be recovered", err.Error()+"\n\nThe copy stays in "+left.Path()+".")
				return
			}
			doc := document.New(state, left.Note.File)
			doc.MarkSaved(-1)
			w.recovery = left
			w.setDocument(doc, nil)
			w.status.say("Recovered your work. It is not saved yet.")
		}
	})
}
