package details

import (
	"strings"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
)

func (e explainer) part(index int) []fyne.CanvasObject {
	part := e.Shop.Parts[index]
	said := kit.Lines(kit.Heading(phrase.Say("Part %s", part.Name)))
	if e.Formed {
		said.Add(kit.Plain(e.whereMade(index)))
	}
	if e.insight != nil && e.insight.partTypes != nil && e.Layout.Parts[index].Cell != layout.NoCell {
		kind := e.insight.partTypes[index]
		said.Add(wonType(kind.Meaning(), kind))
	}
	said.Objects = append(said.Objects, e.routes(index)...)
	demand, ask := kit.Muted(phrase.Say("No demand is given.")), func() { e.editor.AskDemand(index) }
	if part.HasDemand {
		demand = kit.Plain(phrase.Say("Demand: %s", phrase.Amount(part.Demand)))
	}
	said.Add(withChange(demand, "Change…", ask))
	said.Objects = append(said.Objects, e.waysTaken(index)...)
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
		case len(plans) == 1 && len(plan.Orders) > 0: // waysTaken tells of it
		case len(plans) == 1:
			routes = append(routes, kit.Muted(route))
		case index == inUse:
			routes = append(routes, kit.Plain(phrase.Say("Plan %s, in use: %s", plan.Name, route)))
		case index <= alternativesShown:
			routes = append(routes, kit.Muted(phrase.Say("Plan %s: %s", plan.Name, route)))
		}
	}
	return routes
}

// waysTaken lists the ways that a part's orders really took. The rarer ones are a click away.
func (e explainer) waysTaken(part int) []fyne.CanvasObject {
	const waysShown, waysTold = 3, 50
	plans, inUse := e.Shop.Parts[part].Plans, e.Ledger.Layout.Parts[part].Plan
	if len(plans) == 0 || len(plans[inUse].Orders) == 0 {
		return nil
	}
	ways := study.TakenWays(plans[inUse])
	lines := []fyne.CanvasObject{kit.Title(phrase.Plural(len(ways), "Its orders took # route", "Its orders took # different routes"))}
	for _, way := range ways[:min(len(ways), waysShown)] {
		lines = append(lines, kit.Plain(study.OrdersText(way)), kit.Muted(phrase.Clip(way.Text(e.Shop), 300)))
	}
	if len(ways) <= waysShown {
		return lines
	}
	rest := func(from int) string {
		return phrase.Plural(len(ways)-from, "# more route: %s", "# more routes: %s", study.OrdersText(ways[from:]...))
	}
	tellAll := func() {
		told := lists.Map(ways[:min(len(ways), waysTold)], func(way study.TakenWay) string {
			return study.OrdersText(way) + "\n" + way.Text(e.Shop)
		})
		if len(ways) > waysTold {
			told = append(told, rest(waysTold))
		}
		e.tell(phrase.Say("The routes that part %s took", e.Shop.Parts[part].Name), strings.Join(told, "\n\n"))
	}
	return append(lines, kit.LongLink(rest(waysShown), tellAll))
}

func (e explainer) whereMade(part int) string {
	at := e.Layout.Parts[part]
	if at.Cell == layout.NoCell {
		return verdict.WhyPart(e.Shop, e.Layout, e.Rules(), part)
	}
	var outside []string
	for _, machine := range e.Shop.Route(part, at.Plan) {
		if !e.Ledger.Holds(at.Cell, machine) {
			outside = append(outside, e.exceptionLabel(layout.Exception{Part: part, Machine: machine}))
		}
	}
	if len(outside) == 0 {
		return phrase.Say("It is made wholly in %s.", e.placeName(at.Cell))
	}
	return phrase.Say("It belongs to %s, and has to leave it to visit %s.", e.placeName(at.Cell), phrase.ShortList(outside, 6))
}

// exceptionLabel names the machine, and the share of the pieces that leave for it unless all do.
func (e explainer) exceptionLabel(exception layout.Exception) string {
	label := study.MachineLabel(e.Shop, exception.Machine)
	if pieces, all := exception.Pieces(e.Shop, e.Layout), e.Shop.Parts[exception.Part].Volume(); pieces < all {
		return phrase.Say("%s (%s of the pieces)", label, phrase.Percent(pieces/all))
	}
	return label
}

func (e explainer) otherPlaces(part int) fyne.CanvasObject {
	plans, options := e.Shop.Parts[part].Plans, e.alternatives
	choices := kit.Lines(kit.Title(phrase.Say("Other plans and cells")))
	for _, option := range options {
		words := e.placeName(option.Placement.Cell)
		if len(plans) > 1 {
			words = phrase.Say("Plan %s in %s", plans[option.Placement.Plan].Name, words)
		}
		choices.Add(e.offerMove(words, option))
	}
	if e.priced && len(options) == 0 {
		choices.Add(kit.Muted(phrase.Say("No other cell has enough of its machines.")))
	}
	return choices
}
