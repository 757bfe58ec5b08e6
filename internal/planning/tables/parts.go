package tables

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func partName[R any](s *shop.Shop, part func(R) int) Column[R] {
	return names("Part", 20, func(row R) string { return s.Parts[part(row)].Name }).keyed("part")
}

func planName[R any](s *shop.Shop, l layout.Layout, part func(R) int) Column[R] {
	return names("Plan {one of a part's alternative routes}", 6, func(row R) string { return s.Parts[part(row)].Plans[l.Parts[part(row)].Plan].Name }).keyed("plan")
}

func demand[R any](s *shop.Shop, part func(R) int) Column[R] {
	return figures("Demand", whole, func(row R) float64 { return s.Parts[part(row)].Volume() }).keyed("demand").when(s.HasDemand())
}

// Families lists the parts cell by cell. A row is a part's index.
func Families(s *shop.Shop, l layout.Layout, counted layout.Figures) Table[int] {
	itself := func(part int) int { return part }
	return table(slices.Concat(append(l.Families(), l.RemainderParts(s))...),
		places("Cell", l, func(part int) int { return l.Parts[part].Cell }),
		partName(s, itself),
		planName(s, l, itself).when(s.PlanCount() > len(s.Parts)),
		demand(s, itself),
		figures("Exceptions", whole, func(part int) int { return counted.Parts[part].Exceptions }),
		figures("Voids", whole, func(part int) int { return counted.Parts[part].Voids }),
		names("Route", 120, func(part int) string { return study.RouteText(s, part, l.Parts[part].Plan) }),
	)
}

// Exceptions lists operations that are not done in their part's cell.
func Exceptions(s *shop.Shop, l layout.Layout, rows []layout.Exception) Table[layout.Exception] {
	part := func(e layout.Exception) int { return e.Part }
	return table(rows,
		places("Cell", l, func(e layout.Exception) int { return l.Parts[e.Part].Cell }).keyed("cell"),
		partName(s, part).leading(),
		planName(s, l, part).only(Sheet),
		names("Leaves for {a machine}", 26, func(e layout.Exception) string { return s.Machines[e.Machine].Name }).keyed("leaves_for"),
		places("Goes to {a cell}", l, func(e layout.Exception) int { return e.To }).keyed("goes_to"),
		demand(s, part),
		figures("Pieces", whole, func(e layout.Exception) float64 { return e.Pieces(s, l) }).headed("Pieces that leave").
			keyed("pieces_that_leave").
			when(s.HasDemand() && s.HasOrders()),
	)
}

// Demand lists the parts, the largest demand first.
func Demand(s *shop.Shop, l layout.Layout) Table[study.Ranked] {
	part := func(r study.Ranked) int { return r.Part }
	return table(study.RankByDemand(s, l),
		figures("Rank", whole, func(r study.Ranked) int { return r.Rank }),
		partName(s, part),
		demand(s, part),
		figures("Share", share, func(r study.Ranked) float64 { return r.Share }),
		figures("Running total", share, func(r study.Ranked) float64 { return r.Cumulative }),
		places("Made in", l, func(r study.Ranked) int { return r.Cell }).when(l.Formed()),
	)
}

// Travellers lists the parts that take a lane.
func Travellers(s *shop.Shop, l layout.Layout, lane study.Lane) Table[study.Traveller] {
	return table(study.Travellers(s, l, lane),
		partName(s, func(t study.Traveller) int { return t.Part }),
		figures("Moves", whole, func(t study.Traveller) float64 { return t.Moves }),
		places("Family", l, func(t study.Traveller) int { return l.Parts[t.Part].Cell }),
		names("From machine", 20, func(t study.Traveller) string { return s.Machines[t.Leaves].Name }),
		names("To machine", 20, func(t study.Traveller) string { return s.Machines[t.Reaches].Name }),
	)
}

// Flows is the from-to table of the cells and any remainder. A row is a place, and each place has a column after the first.
func Flows(l layout.Layout, traffic layout.Traffic) Table[int] {
	const longestName = 20
	t := table(study.Places(l), places("From", l, func(from int) int { return from }))
	for _, to := range t.Rows {
		moves := func(from int) float64 { return traffic.Along(from, to) }
		c := figures("", whole, moves).where(func(from int) bool { return moves(from) > 0 })
		c.Header, c.Key = study.CellName(l, to), PlaceKey(l, to)
		c.Title = phrase.Say("to %s {a cell}", phrase.Clip(c.Header, longestName))
		t.columns = append(t.columns, c)
	}
	return t
}
