package floortab

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

func (t *Tab) showPanel() {
	urgent, moves := slices.Concat(t.faults(), t.selectionDetails()), t.moves()
	if len(urgent) > 0 && len(moves) > 0 {
		urgent = append(urgent, widget.NewSeparator())
	}
	t.panel.show(slices.Concat(t.figures(), urgent, moves, t.overview()))
}

func (t *Tab) distance(length float64) string { return floorplan.Distance(length, t.board.Plan.Unit) }

// figures set the plan against today, as far as that is known.
func (t *Tab) figures() []fyne.CanvasObject {
	board := t.board
	if board.TravelToday == 0 {
		travel := counter("Travel in the plan", board.Distance(board.Travel), "", theme.ColorNameForeground)
		figures := kit.Lines(travel, kit.Caption(board.Basis()))
		if !board.Today.Complete && t.showing.chosen == planAlone {
			showToday := func() { t.showing.choose(todayAlone) }
			figures.Add(kit.NewOffer(phrase.Say("Set out today's floor, to see what the plan saves"), kit.Muted(""), showToday))
		}
		return []fyne.CanvasObject{figures}
	}
	if len(board.Faults) > 0 {
		return []fyne.CanvasObject{kit.Lines(t.counters(), kit.Muted(phrase.Say("This floor plan cannot be built as it is, so do not rely on these figures.")))}
	}
	figures := kit.Lines(t.counters())
	if advice := board.Advice(); advice != "" {
		figures.Add(kit.Title(advice))
	}
	return []fyne.CanvasObject{figures}
}

// reasons say where the saving comes from. They may be long, so they follow the chart.
func (t *Tab) reasons() []fyne.CanvasObject {
	if len(t.board.Faults) > 0 {
		return nil
	}
	return lists.Map(t.board.Reasons(), func(reason string) fyne.CanvasObject { return kit.Plain(reason) })
}

// counters are what the plan gives, and what it takes.
func (t *Tab) counters() fyne.CanvasObject {
	board := t.board
	name, colour := phrase.Text("Travel saved"), kit.GainColour(board.Saved())
	if colour == theme.ColorNameError {
		name = "More travel"
	}
	if len(board.Faults) > 0 || board.GainsNothing() && colour == theme.ColorNameSuccess {
		colour = theme.ColorNamePlaceHolder
	}
	share, change := phrase.WholePercent(math.Abs(board.Saved())), board.Distance(math.Abs(board.TravelToday-board.Travel))
	const onePercent = 0.01
	if saved := math.Abs(board.Saved()); saved > floor.Slack && saved < onePercent {
		share = phrase.Percent(saved) // words in its place would not fit
	}
	moving, all := phrase.Number(len(board.ToMove)), phrase.Say("out of %s", phrase.Number(len(board.Plan.Machines)))
	takes := counter("Machines to move", moving, all, theme.ColorNameForeground)
	counters := kit.Lines(container.NewGridWithRows(1, counter(name, share, change, colour), takes))
	if costs := board.Today.Costs; costs.Given {
		cost := phrase.Text("Cost: %s")
		if len(costs.Assumed) > 0 && len(board.ToMove) > 0 {
			cost = "Cost: about %s"
		}
		counters.Add(container.NewGridWithRows(1, kit.Strut(0, 0), kit.Caption(cost.With(phrase.Amount(board.Cost)))))
	}
	return counters
}

// faults lists what does not hold, or cannot be reached. A click on one selects what it is about.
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
	problems := t.board.Problems(side)
	for _, problem := range problems[:min(len(problems), mostShown)] {
		offer := kit.NewOffer(problem.Words, kit.Muted(""), func() { t.Picked(side, problem.Target) })
		lines = append(lines, offer.Coloured(theme.ColorNameError))
	}
	if more := len(problems) - mostShown; more > 0 {
		lines = append(lines, kit.Alert(phrase.Say("And %s more.", phrase.Number(more))))
	}
	if len(lines) == 0 {
		return nil
	}
	return section(phrase.Say("Problems"), lines...)
}
