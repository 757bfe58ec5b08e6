package details

import (
	"context"
	"reflect"
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
)

// alternativesShown is how many other places are offered for what is selected.
const alternativesShown = 5

// pricer keeps the alternatives of one selection. Where they take recounts, it works them out in the background.
type pricer struct {
	jobs *jobs.Runner

	view      *document.View
	selection document.Selection
	moves     []advice.Move
	ready     bool
	abandon   func()
}

// price calls later once alternatives that are not ready are.
func (p *pricer) price(v *document.View, selection document.Selection, later func()) (moves []advice.Move, ready bool) {
	if p.view == v && reflect.DeepEqual(p.selection, selection) {
		return p.moves, p.ready
	}
	p.abandon()
	// The selection's lists are the matrix's own, which it may change in place.
	selection.Parts, selection.Machines = slices.Clone(selection.Parts), slices.Clone(selection.Machines)
	p.view, p.selection, p.moves = v, selection, nil
	p.ready = !v.Ledger.NeedsRecount() || selection.Count() == 0
	if p.ready {
		p.moves = v.Alternatives(selection, alternativesShown)
		return p.moves, true
	}
	p.abandon = p.jobs.AfterFrame(func(context.Context) func() {
		found := v.Alternatives(selection, alternativesShown)
		return func() {
			p.moves, p.ready = found, true
			later()
		}
	})
	return nil, false
}
