package details

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
)

func (e explainer) part(index int) []fyne.CanvasObject {
	part := e.Shop.Parts[index]
	said := kit.Lines(kit.Heading("Part " + part.Name))
	if e.Formed {
		said.Add(kit.Plain(e.whereMade(index)))
	}
	if e.insight != nil && e.insight.partTypes != nil && e.Layout.Parts[index].Cell != layout.NoCell {
		kind := e.insight.partTypes[index]
		said.Add(kit.Muted(kind.Meaning() + " (Won's " + kind.String() + ")"))
	}
	for _, route := range e.routes(index) {
		said.Add(route)
	}
	demand, ask := kit.Muted("No demand is given."), func() { e.editor.AskDemand(index) }
	if part.HasDemand {
		demand = kit.Plain("Demand: " + phrase.Amount(part.Demand))
	}
	said.Add(withChange(demand, "Change…", ask))
	if !e.Formed {
		return []fyne.CanvasObject{said}
	}
	return []fyne.CanvasObject{said, e.otherPlaces(index), e.buttons(document.Selection{Parts: []int{index}})}
}

// routes words the first few plans of a part, and the one in use in any case.
func (e explainer) routes(part int) []fyne.CanvasObject {
	plans, inUse := e.Shop.Parts[part].Plans, e.Ledger.Layout.Parts[part].Plan
	var routes []fyne.CanvasObject
	for index, plan := range plans {
		route := phrase.Clip(study.RouteText(e.Shop, part, index), 300)
		switch {
		case len(plans) == 1:
			routes = append(routes, kit.Muted(route))
		case index == inUse:
			routes = append(routes, kit.Plain("Plan "+plan.Name+", in use: "+route))
		case index <= alternativesShown:
			routes = append(routes, kit.Muted("Plan "+plan.Name+": "+route))
		}
	}
	return routes
}

func (e explainer) whereMade(part int) string {
	at := e.Layout.Parts[part]
	if at.Cell == layout.NoCell {
		return verdict.WhyPart(e.Shop, e.Layout, e.Rules(), part)
	}
	var outside []string
	for _, machine := range e.Shop.Route(part, at.Plan) {
		if !e.Ledger.Holds(at.Cell, machine) {
			outside = append(outside, study.MachineLabel(e.Shop, machine))
		}
	}
	if len(outside) == 0 {
		return "It is made wholly in " + e.placeName(at.Cell) + "."
	}
	return "It belongs to " + e.placeName(at.Cell) + ", and leaves it for " + phrase.ShortList(outside, 6) + "."
}

func (e explainer) otherPlaces(part int) fyne.CanvasObject {
	plans, options := e.Shop.Parts[part].Plans, e.alternatives
	choices := kit.Lines(kit.Strong(kit.Plain("Other plans and cells")))
	for _, option := range options {
		words := e.placeName(option.Placement.Cell)
		if len(plans) > 1 {
			words = "Plan " + plans[option.Placement.Plan].Name + " in " + words
		} else if option.Placement.Cell == layout.NoCell {
			words = capitalised(words)
		}
		choices.Add(e.offerMove(words, option))
	}
	if e.priced && len(options) == 0 {
		choices.Add(kit.Muted("No other cell has enough of its machines."))
	}
	return choices
}
