package workspace

import (
	"context"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
)

// Encoding a large shop slows the edits that are made meanwhile, so the copy waits for a pause in them.
// Under steady editing it waits no longer than a planner would mind doing again.
const editingPause, longestUnkept = 2 * time.Second, 15 * time.Second

// Keeper keeps a recovery copy of the unsaved work, and tells the planner what is safe when something goes wrong.
type Keeper struct {
	services
	copier copier
	// seen is the work at the latest update, and edited has it copied soon.
	seen   work
	edited func()

	// warned is set from a failed copy until the next good one.
	warned bool
	// causes has those of the panics that the planner has been told of.
	causes map[string]bool
}

func newKeeper(shared services) *Keeper {
	k := &Keeper{services: shared, causes: map[string]bool{}}
	k.copier.recovery = store.NewRecovery(k.folder)
	k.edited = k.jobs.AfterPause(editingPause, longestUnkept, func() { k.keep(k.report) })
	return k
}

func (k *Keeper) unsaved() work {
	if !k.plan.Unsaved() {
		return work{}
	}
	doc := k.plan.doc
	return work{doc, doc.File.Digest, doc.Revision()}
}

// update follows a change of the plan. A copy that is no longer needed goes at once.
func (k *Keeper) update() {
	before := k.seen
	k.seen = k.unsaved()
	switch {
	case k.seen == before:
	case k.seen.doc == nil:
		k.keep(k.report)
	default:
		k.edited()
	}
}

// takeSnapshot gives the copier the work as it is now.
func (k *Keeper) takeSnapshot() {
	now := snapshot{work: k.unsaved()}
	if now.doc != nil {
		now.state, now.note = now.doc.State(), store.Note{Title: k.plan.Title(), File: now.doc.File, Time: time.Now()}
	}
	k.copier.wanted.Store(&now)
}

// keep writes the copy in the background.
func (k *Keeper) keep(then func(outcome)) {
	k.takeSnapshot()
	k.jobs.Quietly(func() func() {
		written := k.copier.write(k.catch)
		return func() { then(written) }
	})
}

// report tells when copies begin to fail, and when they work again.
func (k *Keeper) report(written outcome) {
	switch {
	case written.err != nil && !k.warned:
		k.warned = true
		k.ui.Tell(phrase.Say("The recovery copy was not written"), paragraphs(written.err.Error(), written.safety(), saveSoon.String()))
	case written.err == nil && written.held.doc != nil && k.warned:
		k.warned = false
		k.plan.Notify(phrase.Say("The recovery copy is up to date again."))
	}
}

const saveSoon phrase.Text = "Your work is still open, so save it soon. Cellwright tries the copy again after each change."

// safety says what a crash would leave of the work that was tried.
func (o outcome) safety() string {
	isEarlier := o.held.doc == o.tried.doc && o.held.digest == o.tried.digest
	switch {
	case o.tried.doc == nil:
		return phrase.Say("There was no unsaved work.")
	case o.err == nil:
		return phrase.Say("Your work is kept in %s, and the next start will offer it.", o.path)
	case !isEarlier:
		return phrase.Say("There is no recovery copy of your unsaved work.")
	case o.note.Time.IsZero():
		return phrase.Say("The recovery copy %s has the work that you recovered, and none of your later changes.", o.path)
	default:
		return phrase.Say("The recovery copy %s has your work as of %s, and none of your later changes.", o.path, phrase.Moment(o.note.Time))
	}
}

// rescue follows a panic that the window has survived. It keeps the work, and then says what is safe.
// A fault that comes back, as it may at every edit, gets no second dialog.
func (k *Keeper) rescue(failure error) {
	if k.causes[failure.Error()] {
		k.ui.Warn(phrase.Say("The same unexpected error came again, and something was left undone."))
		return
	}
	k.causes[failure.Error()] = true
	k.keep(func(written outcome) {
		words := paragraphs(unexpected{k.folder}.Error(), written.safety())
		if written.err != nil {
			k.warned, words = true, paragraphs(words, saveSoon.String())
		}
		k.ui.Tell(phrase.Say("Something went wrong"), words)
	})
}

// KeepNow writes the copy at once, for when the program is about to end.
func (k *Keeper) KeepNow() error { return k.keepNow().err }

func (k *Keeper) keepNow() outcome {
	k.takeSnapshot()
	return k.copier.write(k.catch)
}

// LastWords keeps the work after a panic that ends the program, and returns what to tell the planner.
func (k *Keeper) LastWords() string {
	return paragraphs(unexpected{k.folder}.Error(), k.keepNow().safety())
}

// Release leaves the copy for a later start, as the end of the program does.
func (k *Keeper) Release() { k.copier.recovery.Release() }

// OfferRecovery offers the work that a crash or a kill left behind. otherwise runs unless that is opened.
func (k *Keeper) OfferRecovery(otherwise func()) {
	left := store.Abandoned(k.folder)
	if left == nil {
		otherwise()
		return
	}
	words := phrase.Say("Cellwright closed before %s was saved.", left.Note.Title)
	if !left.Note.Time.IsZero() {
		words += " " + phrase.Say("A recovery copy has your work as of %s.", phrase.Moment(left.Note.Time))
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
			k.plan.replace(doc, nil)
			// Only work that is on show may replace the copy, or remove it.
			k.takeSnapshot()
			k.copier.adopt(left, k.unsaved())
			k.ui.Say(phrase.Say("Recovered your work. It is not saved yet."))
		}
	})
}
