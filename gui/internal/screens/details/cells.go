package details

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func (e explainer) overview() []fyne.CanvasObject {
	const mostCells = 8
	cells := kit.Lines(kit.Title(phrase.Say("By cell")))
	for index, cell := range e.Layout.Cells[:min(len(e.Layout.Cells), mostCells)] {
		reveal := func() { e.reveal(document.WholeCell(e.Layout, index)) }
		cells.Add(kit.NewOffer(phrase.Clip(cell.Name, 11), kit.Muted(e.cellLine(index)), reveal))
	}
	if len(e.Layout.Cells) > mostCells {
		cells.Add(kit.Muted(phrase.Say("The Tables tab has all %s.", phrase.Count(len(e.Layout.Cells), "cell"))))
	}
	if e.Ledger.Members(layout.NoCell) > 0 {
		reveal := func() { e.reveal(document.Selection{Parts: e.Layout.RemainderParts(e.Shop)}) }
		cells.Add(kit.NewOffer(phrase.Say("Remainder"), kit.Muted(e.familyLine(layout.NoCell)), reveal))
	}
	if e.insight == nil {
		return []fyne.CanvasObject{cells}
	}
	outside := kit.Lines()
	for _, list := range e.insight.outside {
		outside.Add(kit.Muted(list.Title + ": " + phrase.ShortList(list.Names, 4)))
	}
	return []fyne.CanvasObject{cells, widget.NewSeparator(), e.bestMoves(), widget.NewSeparator(), outside}
}

func (e explainer) cellLine(cell int) string {
	if advice.GoalOf(e.Settings) == advice.HighestEfficacy {
		score := e.Ledger.Figures.Cells[cell]
		return phrase.Say("%s · %d exc. · %s",
			phrase.Percent(score.Efficacy()), score.Exceptions, phrase.Count(score.Voids, "void"))
	}
	return e.familyLine(cell)
}

func (e explainer) familyLine(cell int) string {
	return phrase.Say("%s · %s of all", phrase.Count(e.Ledger.Members(cell), "part"), phrase.Percent(e.Tallies.ShareOf(cell)))
}

func (e explainer) bestMoves() fyne.CanvasObject {
	if advice.GoalOf(e.Settings) == advice.ShortestLeadTime {
		return kit.Muted(phrase.Say("A move's price is in points of the score. Its lead time is simulated once you have made it."))
	}
	moves := slices.DeleteFunc(slices.Clone(e.insight.moves), func(move advice.Move) bool { return move.Gain() <= 0 })
	list := kit.Lines(kit.Title(phrase.Say("Best single moves")))
	if len(moves) == 0 && len(e.insight.moves) > 0 {
		list.Add(kit.Muted(phrase.Say("None is a gain. These cost least:")))
		moves = e.insight.moves
	} else if len(moves) == 0 {
		list.Add(kit.Muted(phrase.Say("The rules leave no single move.")))
	}
	for _, move := range moves {
		list.Add(e.offerMove(e.Ledger.Describe(move), move))
	}
	return list
}

func (e explainer) cell(index int) []fyne.CanvasObject {
	cell, score, tally := e.Layout.Cells[index], e.Ledger.Figures.Cells[index], e.Tallies.Cells[index]
	merit := tally.Merit(e.Settings.Rules.Scoring)
	said := kit.Lines(kit.Heading(cell.Name),
		kit.Plain(phrase.Say("%s on %s: %s of %s, of which %s is finished here.",
			phrase.Count(e.Ledger.Members(index), "part"), phrase.Count(len(cell.Machines), "machine"),
			phrase.Percent(e.Tallies.Share(tally)), study.WeightText(e.Shop, e.Settings.Rules), phrase.Percent(merit.FinishedInCell))),
		kit.Plain(phrase.Say("Efficacy %s, with %s and %s.",
			phrase.Percent(score.Efficacy()), phrase.Count(score.Exceptions, "exception"), phrase.Count(score.Voids, "void"))),
		kit.Muted(phrase.ShortList(study.Counted(study.CellMachines(e.Shop, e.Layout)[index]), 20)))
	rename := widget.NewButton(phrase.Say("Rename…"), func() { e.editor.RenameCell(index) })
	return []fyne.CanvasObject{said, container.NewGridWithColumns(2, rename, e.moreButton())}
}

func (e explainer) several(selection document.Selection) []fyne.CanvasObject {
	list := kit.Lines(kit.Heading(phrase.Say("Selected: %s", selection.Describe(e.State))))
	for _, target := range e.alternatives {
		move := func() { e.editor.Move(selection, target.To) }
		list.Add(kit.NewOffer(phrase.Say("Move to %s", e.placeName(target.To)), effectText(target.Effect), move))
	}
	return []fyne.CanvasObject{list, e.buttons(selection)}
}
