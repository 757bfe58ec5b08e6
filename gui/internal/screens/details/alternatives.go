package details

import (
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
	// busy is set while the background has a selection, which need not be the latest.
	busy bool
}

// price calls later once alternatives that are not ready may be.
func (p *pricer) price(v *document.View, selection document.Selection, later func()) (moves []advice.Move, ready bool) {
	// The selection's lists are the matrix's own, which it may change in place.
	selection.Parts, selection.Machines = slices.Clone(selection.Parts), slices.Clone(selection.Machines)
	isCurrent := func() bool { return p.view == v && reflect.DeepEqual(p.selection, selection) }
	if !isCurrent() {
		p.view, p.selection, p.moves, p.ready = v, selection, nil, false
	}
	switch {
	case p.ready:
	case !v.Ledger.NeedsRecount() || selection.Count() == 0:
		p.moves, p.ready = v.Alternatives(selection, alternativesShown), true
	case !p.busy:
		p.busy = true
		p.jobs.Background(func() func() {
			found := v.Alternatives(selection, alternativesShown)
			return func() {
				p.busy = false
				if isCurrent() {
					p.moves, p.ready = found, true
				}
				later()
			}
		}, func() { p.busy = false })
	}
	return p.moves, p.ready
}
