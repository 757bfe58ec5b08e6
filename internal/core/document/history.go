package document

import (
	"reflect"
	"slices"

	"cellwright/internal/phrase"
)

// historyBytes is the memory that the states may take together. Beside the window and a solve, it suits an office laptop.
const historyBytes = 256 << 20

// history is the states that Undo and Redo lead to, the oldest first.
type history struct {
	steps []step
	// at is the present step.
	at     int
	memory memory
	limit  int
}

type step struct {
	state    *State
	revision int
	// label names the edit that led to the state, in a language.
	label    string
	language phrase.Language
}

func newHistory(first State, limit int) history {
	h := history{at: -1, limit: limit, memory: memory{holders: map[block]int{}}}
	h.add(step{state: &first})
	return h
}

func (h *history) present() step { return h.steps[h.at] }

// add puts a step after the present one, in place of any that were undone. It forgets the oldest steps
// that are over the limit, but the latest edit can always be undone.
func (h *history) add(next step) {
	h.memory.count(reflect.ValueOf(next.state), hold)
	h.forget(h.at+1, len(h.steps))
	h.steps = append(h.steps, next)
	for h.memory.bytes > h.limit && len(h.steps) > 2 {
		h.forget(0, 1)
	}
	h.at = len(h.steps) - 1
}

func (h *history) forget(from, to int) {
	for _, gone := range h.steps[from:to] {
		h.memory.count(reflect.ValueOf(gone.state), release)
	}
	h.steps = slices.Delete(h.steps, from, to)
}

// UndoLabel names the edit that Undo takes back; empty if there is none.
func (d *Document) UndoLabel() string { return d.history.labelOf(d.history.at) }

// RedoLabel names the edit that Redo makes again; empty if there is none.
func (d *Document) RedoLabel() string { return d.history.labelOf(d.history.at + 1) }

// labelOf names the edit that led to a step from the one before it, if there are both.
func (h *history) labelOf(index int) string {
	if index == 0 || index == len(h.steps) {
		return ""
	}
	if h.steps[index].language != phrase.Current() {
		return phrase.Say("An earlier change")
	}
	return h.steps[index].label
}

// Undo takes back the latest edit, if there is one.
func (d *Document) Undo() { d.history.at = max(d.history.at-1, 0) }

// Redo makes the latest undone edit again, if there is one.
func (d *Document) Redo() { d.history.at = min(d.history.at+1, len(d.history.steps)-1) }
