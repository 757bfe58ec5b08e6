package details

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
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
		cells.Add(kit.Muted(phrase.Plural(len(e.Layout.Cells), "The Tables tab has the # cell.", "The Tables tab has all # cells.")))
	}
	if e.Ledger.Counted(layout.NoCell) > 0 {
		reveal := func() {
			e.reveal(document.Selection{Parts: lists.Filter(e.Layout.RemainderParts(e.Shop), e.Ledger.NeedsCell)})
		}
		cells.Add(kit.NewOffer(phrase.Say("Remainder"), kit.Muted(e.familyLine(layout.NoCell)), reveal))
	}
	if others := slices.DeleteFunc(lists.Indices(len(e.Shop.Parts)), e.Ledger.NeedsCell); len(others) > 0 {
		reveal := func() { e.reveal(document.Selection{Parts: others}) }
		cells.Add(kit.NewOffer(phrase.Say("Needs no cell"), kit.Muted(phrase.Plural(len(others), "# part", "# parts")), reveal))
	}
	if e.insight == nil {
		return []fyne.CanvasObject{cells}
	}
	outside := kit.Lines()
	for _, list := range e.insight.outside {
		outside.Add(kit.Muted(phrase.Say("%s: %s", list.Title, phrase.ShortList(list.Names, 4))))
	}
	return []fyne.CanvasObject{cells, widget.NewSeparator(), e.bestMoves(), widget.NewSeparator(), outside}
}

func (e explainer) cellLine(cell int) string {
	if advice.GoalOf(e.Settings) == advice.HighestEfficacy {
		efficacy := phrase.Percent(e.Ledger.Figures.Cells[cell].Efficacy())
		return phrase.Plural(e.Ledger.Members(cell), "# part · efficacy %s", "# parts · efficacy %s", efficacy)
	}
	return e.familyLine(cell)
}

func (e explainer) familyLine(cell int) string {
	return e.FamilySize(cell) + " · " + e.FamilyShare(cell)
}

func (e explainer) bestMoves() fyne.CanvasObject {
	if advice.GoalOf(e.Settings) == advice.ShortestLeadTime {
		return kit.Muted(phrase.Say("While you drag, you see what a move does to the score. Its lead time is simulated once you have made it."))
	}
	moves := slices.DeleteFunc(slices.Clone(e.insight.moves), func(move advice.Move) bool { return move.Gain() <= 0 })
	list := kit.Lines(kit.Title(phrase.Say("Changes to try")))
	if len(moves) == 0 && len(e.insight.moves) > 0 {
		list.Add(kit.Muted(phrase.Say("No single change makes it better. These do the least harm:")))
		moves = e.insight.moves
	} else if len(moves) == 0 {
		list.Add(kit.Muted(phrase.Say("Every single change would break a rule.")))
	}
	for _, move := range moves {
		list.Add(e.offerMove(e.Ledger.Describe(move), move))
	}
	return list
}

func (e explainer) cell(index int) []fyne.CanvasObject {
	cell, score := e.Layout.Cells[index], e.Ledger.Figures.Cells[index]
	said := kit.Lines(kit.Heading(cell.Name),
		kit.Plain(strings.Join(e.CellFacts(index), "\n")),
		kit.Plain(phrase.Plural(score.Exceptions, "# operation is done outside the cell.", "# operations are done outside the cell.")),
		kit.Muted(phrase.ShortList(study.Counted(study.CellMachines(e.Shop, e.Layout)[index]), 20)))
	rename := widget.NewButton(phrase.Say("Rename…"), func() { e.editor.RenameCell(index) })
	return []fyne.CanvasObject{said, kit.Buttons(rename, e.moreButton())}
}

func (e explainer) several(selection document.Selection) []fyne.CanvasObject {
	list := kit.Lines(kit.Heading(phrase.Say("Selected: %s", selection.Describe(e.State))))
	for _, target := range e.alternatives {
		move := func() { e.editor.Move(selection, target.To) }
		list.Add(kit.NewOffer(phrase.Say("Move to %s", e.placeName(target.To)), effectText(target.Effect), move))
	}
	return []fyne.CanvasObject{list, e.buttons(selection)}
}
