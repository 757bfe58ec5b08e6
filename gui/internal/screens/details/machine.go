package details

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func (e explainer) machine(column study.GridColumn) []fyne.CanvasObject {
	machine := e.Shop.Machines[column.Machine]
	said := kit.Lines(kit.Heading(study.MachineLabel(e.Shop, column.Machine)))
	if len(machine.Members) > 0 {
		said.Add(kit.Title(phrase.ShortList(study.Counted(e.realNames(column)), 8)))
	}
	said.Add(kit.Plain(e.whoUses(column)))
	if machine.Copies > 1 {
		said.Add(kit.Muted(phrase.Plural(machine.Copies, "The shop has # machine of this type.", "The shop has # machines of this type.")))
	}
	if e.Formed && e.Shop.HasTimes() {
		said.Add(withChange(e.loadLine(column), "Capacity…", func() { e.editor.AskCapacity(column.Machine) }))
	}
	if !e.Formed || machine.Shared {
		return []fyne.CanvasObject{said, e.moreButton()}
	}
	if e.insight != nil && e.insight.partTypes != nil && column.Cell != layout.NoCell {
		said.Add(e.finding(column))
	}
	selection := document.Selection{Machines: []study.GridColumn{column}}
	return []fyne.CanvasObject{said, e.otherCells(column), e.swaps(column), e.buttons(selection)}
}

func (e explainer) realNames(column study.GridColumn) []string {
	if at := slices.Index(e.Grid.Columns, column); at >= 0 {
		return e.Grid.Names(at)
	}
	return nil
}

func (e explainer) whoUses(column study.GridColumn) string {
	machine, visitors := column.Machine, 0
	for cell := layout.NoCell; cell < len(e.Ledger.Layout.Cells); cell++ {
		if !e.Formed || !e.Ledger.Holds(cell, machine) {
			visitors += e.Ledger.Users(cell, machine)
		}
	}
	switch {
	case e.Shop.Machines[machine].Shared:
		return phrase.Say("It is a shared service: it serves the whole shop, stands in no cell, and is left out of the figures.")
	case !e.Formed:
		return phrase.Plural(visitors, "# part visits it.", "# parts visit it.")
	case column.Cell == layout.NoCell:
		return verdict.WhyMachine(e.Shop, e.Layout, e.Rules(), machine)
	}
	words := phrase.Plural(e.Ledger.Members(column.Cell), "It stands in %s, and works on %s of that cell's # part.",
		"It stands in %s, and works on %s of that cell's # parts.", e.placeName(column.Cell), e.users(column.Cell, machine))
	if visitors > 0 {
		words += " " + phrase.Plural(visitors, "# part from elsewhere needs this type too.", "# parts from elsewhere need this type too.")
	}
	return words
}

// users counts a cell's parts that visit a machine.
func (e explainer) users(cell, machine int) string {
	return phrase.Number(e.Ledger.Users(cell, machine))
}

func (e explainer) finding(column study.GridColumn) *widget.RichText {
	for _, f := range e.insight.findings {
		if f.Machine == column.Machine && f.Cell == column.Cell {
			return wonType(f.Type.Meaning(), f.Type)
		}
	}
	return kit.Muted(solver.WellPlaced.Meaning())
}

func (e explainer) loadLine(column study.GridColumn) *widget.RichText {
	for _, load := range e.Ledger.Loads() {
		switch {
		case load.Machine != column.Machine || load.Cell != column.Cell:
		case load.Overloaded():
			return kit.Alert(phrase.Say("It is overloaded: it has %s hours of work, and can do %s.", phrase.Amount(load.Hours), phrase.Amount(load.Capacity)))
		case load.Capacity > 0:
			return kit.Plain(phrase.Say("It has %s hours of work, and can do %s.", phrase.Amount(load.Hours), phrase.Amount(load.Capacity)))
		default:
			return kit.Plain(phrase.Say("It has %s hours of work.", phrase.Amount(load.Hours)))
		}
	}
	return kit.Plain(phrase.Say("It has no work."))
}

func (e explainer) otherCells(column study.GridColumn) fyne.CanvasObject {
	machine, moves := column.Machine, e.alternatives
	choices := kit.Lines(kit.Title(phrase.Say("Other places")))
	for _, move := range moves {
		words := e.placeName(move.To)
		if move.To != layout.NoCell {
			words = phrase.Plural(e.Ledger.Members(move.To), "%s, for %s of its # part", "%s, for %s of its # parts",
				e.placeName(move.To), e.users(move.To, machine))
		}
		choices.Add(e.offerMove(words, move))
	}
	kit.SetVisible(choices, len(moves) > 0)
	return choices
}

// swaps offers the other real machines of a kind for the last one in a cell.
func (e explainer) swaps(column study.GridColumn) fyne.CanvasObject {
	choices, here := kit.Lines(), e.realNames(column)
	for at, other := range e.Grid.Columns {
		if other.Machine != column.Machine || other == column || column.Cell == layout.NoCell {
			continue
		}
		for _, name := range slices.Compact(slices.Clone(e.Grid.Names(at))) {
			isMember := name != e.Shop.Machines[column.Machine].Name
			if isMember && !slices.Contains(here, name) && len(choices.Objects) < alternativesShown {
				swap := func() { e.editor.Apply(document.SwapMachines(here[len(here)-1], name)) }
				choices.Add(kit.NewOffer(name, kit.Muted(e.placeName(other.Cell)), swap))
			}
		}
	}
	if len(choices.Objects) == 0 {
		return choices
	}
	return kit.Lines(kit.Title(phrase.Say("Swap %s for one of these", here[len(here)-1])), choices)
}
