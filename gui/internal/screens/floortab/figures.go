package floortab

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

func (t *Tab) showPanel() {
	t.panel.show(t.figures(), slices.Concat(t.selectionDetails(), t.faults(), t.overview()))
}

func (t *Tab) distance(length float64) string { return floorplan.Distance(length, t.board.Plan.Unit) }

// figures set the plan against today, as far as that is known.
func (t *Tab) figures() []fyne.CanvasObject {
	board, ink := t.board, theme.ColorNameForeground
	basis := kit.Sized(kit.Muted(board.Basis()), theme.SizeNameCaptionText)
	if board.TravelToday == 0 {
		figures := kit.Lines(counter("Travel in the plan", board.Distance(board.Travel), kit.SizeFigure, ink), basis)
		if !board.Today.Complete && t.showing.chosen == planAlone {
			showToday := func() { t.showing.choose(todayAlone) }
			figures.Add(kit.NewOffer(phrase.Say("Set out today's floor, to see what the plan saves"), kit.Muted(""), showToday))
		}
		return []fyne.CanvasObject{figures}
	}
	name, ifFaulty, colour := phrase.Text("Travel saved"), phrase.Text("Travel saved, by a plan that does not hold"), kit.GainColour(board.Saved())
	if board.Saved() < 0 {
		name, ifFaulty = "More travel", "More travel, by a plan that does not hold"
	}
	if len(board.Faults) > 0 {
		name, colour = ifFaulty, theme.ColorNamePlaceHolder
	}
	share := counter(name, phrase.Amount(math.Round(100*math.Abs(board.Saved())))+"%", kit.SizeFigure, colour)
	small := container.NewGridWithRows(1,
		counter("Today", board.Distance(board.TravelToday), theme.SizeNameSubHeadingText, ink),
		counter("Plan", board.Distance(board.Travel), theme.SizeNameSubHeadingText, ink))
	moving := kit.Plain(phrase.Say("%s of %s", phrase.Number(len(board.ToMove)), phrase.Number(len(board.Plan.Machines))))
	toMove := kit.NewOffer(phrase.Say("Machines to move…"), kit.Strong(moving), func() { listMoves(t.parts.Dialogs, board) })
	return []fyne.CanvasObject{kit.Lines(share, small, basis, toMove)}
}

// faults lists what no longer holds. A click on a fault selects what it is about.
func (t *Tab) faults() []fyne.CanvasObject {
	const mostShown = 4
	lines := lists.Map(t.changes, func(change string) fyne.CanvasObject { return kit.Plain(change) })
	if len(t.board.Plan.Cells) == 0 && len(t.view.Layout.Cells) > 0 {
		lines = append(lines, kit.Plain(phrase.Say("These machines were placed without cells. Placing again puts them in their cells.")))
	}
	side := flooring.Planned
	if t.showing.chosen == todayAlone {
		side = flooring.Today
	}
	faults := t.board.FaultsOf(side, t.board.Floor(side))
	for _, fault := range faults[:min(len(faults), mostShown)] {
		offer := kit.NewOffer(fault.Message, kit.Muted(""), func() { t.Picked(side, t.targetOfFault(fault)) })
		lines = append(lines, offer.Coloured(theme.ColorNameError))
	}
	if more := len(faults) - mostShown; more > 0 {
		lines = append(lines, kit.Alert(phrase.Say("And %s more.", phrase.Number(more))))
	}
	if len(lines) == 0 {
		return nil
	}
	return section(phrase.Say("What does not hold"), lines...)
}

func (t *Tab) targetOfFault(fault floor.Fault) flooring.Target {
	if len(fault.Machines) == 0 {
		return flooring.OfCell(t.board.Plan, fault.Cells[0])
	}
	return flooring.OfMachines(fault.Machines[len(fault.Machines)-1])
}
