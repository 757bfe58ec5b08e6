package details

import (
	"reflect"
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// alternativesShown is how many other places are offered for what is selected.
const alternativesShown = 5

// alternatives prices the best other places for a selection, the best first.
func alternatives(v *document.View, selection document.Selection) []advice.Move {
	var moves []advice.Move
	switch {
	case !v.Formed || selection.IsCell || selection.Count() == 0:
		return nil
	case selection.Count() > 1:
		return best(targets(v, selection))
	case len(selection.Parts) == 1:
		part := selection.Parts[0]
		moves = slices.DeleteFunc(v.Ledger.Options(part), func(m advice.Move) bool { return m.Placement == v.Layout.Parts[part] })
	default:
		moves = machineMoves(v, selection.Machines[0])
	}
	moves = best(moves)
	for at, move := range moves {
		moves[at] = v.Ledger.Judged(move)
	}
	return best(moves)
}

func best(moves []advice.Move) []advice.Move {
	advice.SortBestFirst(moves)
	return moves[:min(len(moves), alternativesShown)]
}

// places lists the remainder, if there is one, and the cells.
func places(l layout.Layout) []int {
	var all []int
	if l.Remainder {
		all = append(all, layout.NoCell)
	}
	for cell := range l.Cells {
		all = append(all, cell)
	}
	return all
}

// targets prices the move of all of a selection to each other place. Only To and the effect are set.
func targets(v *document.View, selection document.Selection) []advice.Move {
	var moves []advice.Move
	for _, place := range places(v.Layout) {
		if effect, isMove := v.Price(selection, place); isMove {
			moves = append(moves, advice.Move{To: place, Effect: effect})
		}
	}
	return moves
}

func machineMoves(v *document.View, column study.GridColumn) []advice.Move {
	var moves []advice.Move
	g, machine := v.Ledger, column.Machine
	for _, place := range places(v.Layout) {
		hasRoom := !g.Holds(place, machine) || g.MayDouble(machine)
		// With a remainder to go to, it need not be offered to a cell that has no use for it.
		hasUse := place == layout.NoCell || !v.Layout.Remainder || g.Users(place, machine) > 0
		if place != column.Cell && hasRoom && hasUse && !v.Shop.Machines[machine].Shared {
			moves = append(moves, g.MachineMoveTo(machine, column.Cell, place))
		}
	}
	return moves
}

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
		p.moves, p.ready = alternatives(v, selection), true
	case !p.busy:
		p.busy = true
		p.jobs.Background(func() func() {
			found := alternatives(v, selection)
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
