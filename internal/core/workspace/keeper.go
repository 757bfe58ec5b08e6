package workspace

import (
	"context"
	"log"
	"sync"

	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

// Keeper brings the recovery copy up to date, one write at a time. The edits made during a write go into the next.
type Keeper struct {
	services
	folder string
	copy   *store.Recovery

	busy bool
	// kept is what the copy holds, or is about to.
	kept work
	// requests numbers the writes, so that a slow one cannot land after a later one.
	requests int

	mutex sync.Mutex
	done  int
}

// work is a state of a document. It is zero where nothing is unsaved.
type work struct {
	doc      *document.Document
	revision int
}

func (k *Keeper) unsaved() work {
	if !k.plan.Unsaved() {
		return work{}
	}
	return work{k.plan.doc, k.plan.doc.Revision()}
}

// update starts a write if the copy is out of date.
func (k *Keeper) update() {
	if k.busy || k.unsaved() == k.kept {
		return
	}
	k.busy = true
	write := k.nextWrite()
	k.jobs.Quietly(func() func() {
		err := write()
		return func() {
			k.busy = false
			if err != nil {
				k.ui.Warn(phrase.Say("No recovery copy could be kept, so save your work soon. %v", err))
			}
			k.update()
		}
	})
}

// KeepNow writes the copy at once, for when the program is about to end.
func (k *Keeper) KeepNow() error { return k.nextWrite()() }

// Release leaves the copy for a later start, as the end of the program does.
func (k *Keeper) Release() { k.copy.Release() }

// nextWrite takes what is to be kept now, and returns the write, which any goroutine may run.
func (k *Keeper) nextWrite() func() error {
	k.kept = k.unsaved()
	k.requests++
	request, recovery := k.requests, k.copy
	write := func() error {
		recovery.Discard()
		return nil
	}
	if doc := k.kept.doc; doc != nil {
		state, title, file := doc.State(), k.plan.Title(), doc.File
		write = func() error { return recovery.Keep(state, title, file) }
	}
	return func() error {
		k.mutex.Lock()
		defer k.mutex.Unlock()
		if request < k.done {
			return nil
		}
		k.done = request
		return write()
	}
}

// Rescue logs an unexpected error, keeps any unsaved work, and returns what to tell the planner.
func (k *Keeper) Rescue(cause string, stack []byte) string {
	log.Printf("Cellwright %s met an unexpected error: %s\n%s", version.Number, cause, stack)
	message := phrase.Say("Cellwright met an unexpected error. The details are in %s.", store.LogPath(k.folder)) + "\n\n"
	if !k.plan.Unsaved() {
		return message + phrase.Say("There was no unsaved work.")
	}
	if err := k.KeepNow(); err != nil {
		return message + phrase.Say("Your latest changes could not be kept: %v", err)
	}
	return message + phrase.Say("Your work is kept in %s, and the next start will offer it.", k.copy.Path())
}

// OfferRecovery offers the work that a crash or a kill left behind. otherwise runs unless that is opened.
func (k *Keeper) OfferRecovery(otherwise func()) {
	left := store.Abandoned(k.folder)
	if left == nil {
		otherwise()
		return
	}
	words := phrase.Say("Cellwright closed before %s was saved.", left.Note.Title)
	if !left.Note.Time.IsZero() {
		words += " " + phrase.Say("It has your work as of %s.", left.Note.Time.Format(phrase.Say("2 January 2006, 15:04")))
	}
	k.ui.Ask(phrase.Say("Recover your unsaved work?"), words,
		phrase.Answer{Label: "Ask me next time", Act: func() {
			left.Release()
			otherwise()
		}},
		phrase.Answer{Label: "Discard it", Act: func() {
			left.Discard()
			k.OfferRecovery(otherwise)
		}},
		phrase.Answer{Label: "Recover", Act: func() { k.recoverFrom(left) }})
}

func (k *Keeper) recoverFrom(left *store.Recovery) {
	k.jobs.Start(phrase.Say("Recovering…"), func(*jobs.Job) func() {
		state, err := left.Load(context.Background())
		return func() {
			if err != nil {
				left.Release()
				k.ui.refuse("The work cannot be recovered", phrase.Errorf("%w\n\nThe copy stays in %s.", err, left.Path()))
				return
			}
			doc := document.New(state, left.Note.File)
			doc.MarkSaved(-1)
			k.copy = left
			k.plan.replace(doc, nil)
			k.ui.Say(phrase.Say("Recovered your work. It is not saved yet."))
		}
	})
}
