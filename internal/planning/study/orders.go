package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// TakenWay is the machine types that some real orders went to, with their figures as the table gave them.
type TakenWay struct {
	Machines []int
	Orders   int
	// Pieces is 0 where the table has no quantities.
	Pieces float64
}

// TakenWays lists the ways of a plan's orders, the one with most pieces first. Steps that stay on one type are one.
func TakenWays(plan shop.Plan) []TakenWay {
	var ways []TakenWay
	known := map[string]int{}
	for _, order := range plan.Orders {
		machines := slices.Compact(lists.Map(order.Steps, func(step int) int { return plan.Steps[step] }))
		key := fmt.Sprint(machines)
		at, found := known[key]
		if !found {
			at = len(ways)
			known[key], ways = at, append(ways, TakenWay{Machines: machines})
		}
		ways[at].Orders += order.Count
		ways[at].Pieces += float64(order.Count) * order.Pieces
	}
	slices.SortStableFunc(ways, func(a, b TakenWay) int { return cmp.Or(cmp.Compare(b.Pieces, a.Pieces), b.Orders-a.Orders) })
	return ways
}

// Text words the way's machines.
func (w TakenWay) Text(s *shop.Shop) string {
	return strings.Join(MachineNames(s, w.Machines), stepSeparator)
}

// OrdersText counts what took some ways, such as "3 orders, 250 pieces".
func OrdersText(ways ...TakenWay) string {
	orders := phrase.Plural(lists.Sum(ways, func(w TakenWay) int { return w.Orders }), "# order {a work order}", "# orders {work orders}")
	pieces := lists.Sum(ways, func(w TakenWay) float64 { return w.Pieces })
	if pieces == 0 {
		return orders
	}
	return phrase.Series([]string{orders, PiecesText(pieces)})
}

// PiecesText words a number of pieces, which need not be whole.
func PiecesText(pieces float64) string {
	if phrase.Amount(pieces) == phrase.Amount(1) {
		return phrase.Say("1 piece")
	}
	return phrase.Say("%s pieces", phrase.Amount(pieces))
}

// FinishedNote says what the shares finished and done in cell leave out. It is empty where that is nothing.
func FinishedNote(s *shop.Shop, rules layout.Rules) string {
	onFirstPlans := layout.Layout{Parts: make([]layout.Placement, len(s.Parts))}
	if !rules.Linked || layout.NeedsNoCell(s, onFirstPlans) == 0 {
		return ""
	}
	return phrase.Say("Work that stays on one type of machine is not counted.")
}

// NoCellText tells how much work the rule Linked leaves out of the shares. It is empty where there is none.
func NoCellText(s *shop.Shop, l layout.Layout, rules layout.Rules) string {
	if !rules.Linked {
		return ""
	}
	share := layout.NeedsNoCell(s, l)
	switch {
	case share == 0:
		return ""
	case s.HasDemand():
		return phrase.Say("%s of the pieces stay on one type of machine, and need no cell.", phrase.Percent(share))
	case s.HasOrders():
		return phrase.Say("%s of the work stays on one type of machine, and needs no cell.", phrase.Percent(share))
	}
	return phrase.Say("%s of the parts stay on one type of machine, and need no cell.", phrase.Percent(share))
}

// TripsMeaning says which period the travel covers, and what one trip on the floor carries.
func TripsMeaning(s *shop.Shop) string {
	if !s.HasOrders() && !s.HasDemand() {
		return phrase.Say("Travel is for one piece of each part.")
	}
	period := phrase.Text("Travel is for the whole demand: a year's, if the demand is a year's.")
	if s.HasOrders() {
		period = "Travel is for the table's orders."
	}
	return period.String() + " " + tripText(s).String()
}

func tripText(s *shop.Shop) phrase.Text {
	hasLoads := slices.ContainsFunc(s.Parts, func(part shop.Part) bool { return part.Load > 0 })
	hasLots := slices.ContainsFunc(s.Parts, func(part shop.Part) bool { return part.Lot > 0 })
	switch {
	case s.HasOrders() && hasLoads:
		return "One trip carries a load, such as a pallet, or a whole order where no load is given."
	case s.HasOrders():
		return "One trip carries a whole order."
	case hasLoads && hasLots:
		return "One trip carries a load, such as a pallet, or a whole lot where no load is given."
	case hasLoads:
		return "One trip carries a load, such as a pallet."
	case hasLots:
		return "One trip carries a whole lot."
	}
	return "One trip carries one piece."
}
