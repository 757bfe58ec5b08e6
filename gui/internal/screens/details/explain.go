package details

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/advice"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// alternativesShown is how many other places are offered for a part or a machine.
const alternativesShown = 5

func (p *Panel) part(v *document.View, index int) []fyne.CanvasObject {
	part, at := v.Shop.Parts[index], v.Ledger.Layout.Parts[index]
	said := kit.Lines(kit.Heading("Part " + part.Name))
	if at.Cell == layout.NoCell {
		said.Add(kit.Plain("It visits no machine of the cells, so it counts in no figure."))
		return []fyne.CanvasObject{said}
	}
	for plan := range part.Plans[:min(len(part.Plans), alternativesShown+1)] {
		if route := phrase.Clip(study.RouteText(v.Shop, index, plan), 300); len(part.Plans) == 1 {
			said.Add(kit.Plain(route))
		} else if plan == at.Plan {
			said.Add(kit.Plain("Plan " + part.Plans[plan].Name + ", in use: " + route))
		} else {
			said.Add(kit.Muted("Plan " + part.Plans[plan].Name + ": " + route))
		}
	}
	if at.Plan > alternativesShown {
		said.Add(kit.Plain("Plan " + part.Plans[at.Plan].Name + ", in use: " + phrase.Clip(study.RouteText(v.Shop, index, at.Plan), 300)))
	}
	if part.HasDemand {
		said.Add(kit.Plain("Demand: " + phrase.Amount(part.Demand)))
	}
	if !v.HasCells {
		return []fyne.CanvasObject{said}
	}
	said.Add(kit.Plain(whereMade(v, index)))
	if p.insight != nil {
		kind := p.insight.partTypes[index]
		said.Add(kit.Muted(kind.Meaning() + " (Won's " + kind.String() + ")"))
	}
	choices := kit.Lines(kit.Strong(kit.Plain("Other plans and cells")))
	for _, option := range v.Ledger.Options(index, v.Settings.Rules) {
		if words := v.Layout.Cells[option.Cell].Name; option.Placement != at && len(choices.Objects) <= alternativesShown {
			if len(part.Plans) > 1 {
				words = "Plan " + part.Plans[option.Plan].Name + " in " + words
			}
			choices.Add(p.offerMove(v, words, v.Ledger.PartMoveTo(index, option)))
		}
	}
	if len(choices.Objects) == 1 {
		choices.Add(kit.Muted("No other cell has any of its machines."))
	}
	return []fyne.CanvasObject{said, choices, p.buttons(v, document.Selection{Parts: []int{index}})}
}

func whereMade(v *document.View, part int) string {
	at := v.Layout.Parts[part]
	outside := slices.DeleteFunc(v.Shop.Route(part, at.Plan), func(machine int) bool { return v.Ledger.Holds(at.Cell, machine) })
	if len(outside) == 0 {
		return "It is made wholly in " + v.Layout.Cells[at.Cell].Name + "."
	}
	labels := make([]string, len(outside))
	for i, machine := range outside {
		labels[i] = study.MachineLabel(v.Shop, machine)
	}
	return "It belongs to " + v.Layout.Cells[at.Cell].Name + ", and leaves it for " + phrase.ShortList(labels, 6) + "."
}

func (p *Panel) machine(v *document.View, column study.GridColumn) []fyne.CanvasObject {
	machine, label := v.Shop.Machines[column.Machine], study.MachineLabel(v.Shop, column.Machine)
	if label != machine.Name {
		label = strings.ToUpper(label[:1]) + label[1:]
	}
	said, selection := kit.Lines(kit.Heading(label)), document.Selection{Machines: []study.GridColumn{column}}
	if machine.Shared {
		said.Add(kit.Plain("A shared service: it stands in no cell, and counts in no figure."))
		return []fyne.CanvasObject{said, p.moreButton()}
	}
	said.Add(kit.Plain(whoUses(v, column)))
	if machine.Copies > 1 {
		said.Add(kit.Plain(fmt.Sprintf("The shop has %d of this type.", machine.Copies)))
	}
	if !v.HasCells {
		return []fyne.CanvasObject{said, p.moreButton()}
	}
	if v.Shop.HasTimes() {
		said.Add(loadLine(v, column))
	}
	if p.insight != nil && column.Cell != layout.NoCell {
		if at := slices.IndexFunc(p.insight.findings, func(f solver.MachineFinding) bool { return f.Machine == column.Machine && f.Cell == column.Cell }); at >= 0 {
			kind := p.insight.findings[at].Type
			said.Add(kit.Muted(kind.Meaning() + " (Won's " + kind.String() + ")"))
		} else {
			said.Add(kit.Muted(solver.WellPlaced.Meaning()))
		}
	}
	var moves []advice.Move
	for cell := range v.Layout.Cells {
		if !v.Ledger.Holds(cell, column.Machine) {
			moves = append(moves, v.Ledger.MachineMoveTo(column.Machine, column.Cell, cell))
		}
	}
	slices.SortStableFunc(moves, func(a, b advice.Move) int { return advice.CompareScores(b.Score, a.Score) })
	choices := kit.Lines(kit.Strong(kit.Plain("Other cells")))
	for _, move := range moves[:min(len(moves), alternativesShown)] {
		choices.Add(p.offerMove(v, fmt.Sprintf("%s, to serve %d of its %s", v.Layout.Cells[move.To].Name, v.Ledger.Users(move.To, column.Machine), phrase.Count(v.Ledger.Members(move.To), "part")), move))
	}
	kit.SetVisible(choices, len(moves) > 0)
	return []fyne.CanvasObject{said, choices, p.buttons(v, selection)}
}

func whoUses(v *document.View, column study.GridColumn) string {
	visitors := 0
	for cell := range v.Ledger.Layout.Cells {
		if !v.HasCells || !v.Ledger.Holds(cell, column.Machine) {
			visitors += v.Ledger.Users(cell, column.Machine)
		}
	}
	switch {
	case !v.HasCells:
		return "It is on the first plan of " + phrase.Count(visitors, "part") + "."
	case column.Cell == layout.NoCell:
		return "This copy stands in no cell. Drag it to one to place it."
	}
	words := fmt.Sprintf("It stands in %s, and serves %d of its %s.", v.Layout.Cells[column.Cell].Name, v.Ledger.Users(column.Cell, column.Machine), phrase.Count(v.Ledger.Members(column.Cell), "part"))
	if visitors > 0 {
		words += " Other cells send " + phrase.Count(visitors, "part") + " to this type."
	}
	return words
}

func loadLine(v *document.View, column study.GridColumn) fyne.CanvasObject {
	for _, load := range layout.Loads(v.Shop, v.Layout) {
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
