package details

import (
	"fmt"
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
	machine, title := e.Shop.Machines[column.Machine], study.MachineLabel(e.Shop, column.Machine)
	if title != machine.Name {
		title = capitalised(title)
	}
	said := kit.Lines(kit.Heading(title))
	if len(machine.Members) > 0 {
		said.Add(kit.Strong(kit.Plain(phrase.ShortList(study.Counted(e.realNames(column)), 8))))
	}
	said.Add(kit.Plain(e.whoUses(column)))
	if machine.Copies > 1 {
		said.Add(kit.Muted(fmt.Sprintf("The shop has %d of this type.", machine.Copies)))
	}
	if e.Formed && e.Shop.HasTimes() {
		said.Add(withChange(e.loadLine(column), "Capacity…", func() { e.editor.AskCapacity(column.Machine) }))
	}
	if !e.Formed || machine.Shared {
		return []fyne.CanvasObject{said, e.moreButton()}
	}
	if e.insight != nil && e.insight.partTypes != nil && column.Cell != layout.NoCell {
		said.Add(kit.Muted(e.finding(column)))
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
		return "A shared service: it stands in no cell, and counts in no figure."
	case !e.Formed:
		return "It is on the first plan of " + phrase.Count(visitors, "part") + "."
	case column.Cell == layout.NoCell:
		return verdict.WhyMachine(e.Shop, e.Layout, e.Rules(), machine)
	}
	words := "It stands in " + e.placeName(column.Cell) + ", and serves " + e.served(column.Cell, machine) + "."
	if visitors > 0 {
		words += " This type is also needed by " + phrase.Count(visitors, "part") + " from elsewhere."
	}
	return words
}

func (e explainer) served(cell, machine int) string {
	return fmt.Sprintf("%d of its %s", e.Ledger.Users(cell, machine), phrase.Count(e.Ledger.Members(cell), "part"))
}

func (e explainer) finding(column study.GridColumn) string {
	for _, f := range e.insight.findings {
		if f.Machine == column.Machine && f.Cell == column.Cell {
			return f.Type.Meaning() + " (Won's " + f.Type.String() + ")"
		}
	}
	return solver.WellPlaced.Meaning()
}

func (e explainer) loadLine(column study.GridColumn) *widget.RichText {
	for _, load := range e.Ledger.Loads() {
		if load.Machine != column.Machine || load.Cell != column.Cell {
			continue
		}
		words := "Load: " + phrase.Amount(load.Hours) + " hours"
		if load.Capacity > 0 {
			words += " of " + phrase.Amount(load.Capacity)
		}
		if load.Overloaded() {
			return kit.Alert(words + ". It is overloaded.")
		}
		return kit.Plain(words + ".")
	}
	return kit.Plain("It has no load.")
}

func (e explainer) otherCells(column study.GridColumn) fyne.CanvasObject {
	machine, moves := column.Machine, e.alternatives
	choices := kit.Lines(kit.Strong(kit.Plain("Other places")))
	for _, move := range moves {
		words := "The remainder"
		if move.To != layout.NoCell {
			words = e.placeName(move.To) + ", to serve " + e.served(move.To, machine)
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
				choices.Add(kit.NewOffer(name, kit.Muted("in "+e.placeName(other.Cell)), swap))
			}
		}
	}
	if len(choices.Objects) == 0 {
		return choices
	}
	return kit.Lines(kit.Strong(kit.Plain("Swap "+here[len(here)-1]+" with")), choices)
}
