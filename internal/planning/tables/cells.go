package tables

import (
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Group is a cell or the remainder, with its figures.
type Group struct {
	// Cell is layout.NoCell for the remainder.
	Cell     int
	Machines []string
	parts    int
	score    layout.Score
	tally    layout.Tally
}

// Cells lists the cells, and then any remainder. Each names at most so many machines.
func Cells(s *shop.Shop, l layout.Layout, rules layout.Rules, counted layout.Figures, mostNames int) Table[Group] {
	tallies := rules.Weigh(s, l, counted)
	var rows []Group
	for cell, family := range l.Families() {
		rows = append(rows, Group{Cell: cell, parts: len(family), score: counted.Cells[cell], tally: tallies.Cells[cell]})
	}
	remainder := Group{Cell: layout.NoCell, parts: len(l.RemainderParts(s)), score: counted.Remainder, tally: tallies.Remainder}
	for _, station := range layout.Stations(s, l) {
		if station.Cell != layout.NoCell {
			rows[station.Cell].Machines = append(rows[station.Cell].Machines, station.Name)
		} else if !station.Spare && !s.Machines[station.Machine].Shared {
			remainder.Machines = append(remainder.Machines, station.Name)
		}
	}
	if l.Remainder {
		rows = append(rows, remainder)
	}
	isCell := func(g Group) bool { return g.Cell != layout.NoCell }
	return table(rows,
		places("Cell", l, func(g Group) int { return g.Cell }).keyed("cell").leading(),
		figures("Machines", whole, func(g Group) int { return len(g.Machines) }).keyed("machines").only(Sheet),
		figures("Parts", whole, func(g Group) int { return g.parts }).keyed("parts").leading(),
		figures("Efficacy", share, func(g Group) float64 { return g.score.Efficacy() }).keyed("efficacy").where(isCell),
		figures("Exceptions", whole, func(g Group) int { return g.score.Exceptions }).keyed("exceptions").only(Tab|Sheet),
		figures("Voids", whole, func(g Group) int { return g.score.Voids }).keyed("voids").where(isCell).only(Tab|Sheet),
		figures("Share", share, func(g Group) float64 { return tallies.ShareOf(g.Cell) }).keyed("share").
			explained(study.ByWeight(s, rules, "The family's share of all parts", "The family's share of the demand",
				"The family's share of the hours").String()).leading(),
		figures("Finished {share made wholly in the cell}", share, func(g Group) float64 { return g.tally.Merit(rules.Scoring).FinishedInCell }).keyed("finished").where(isCell).leading(),
		names("Machines", 40, func(g Group) string { return phrase.ShortList(study.Counted(g.Machines), mostNames) }).
			headed("Machines in the cell").
			keyed("machines_in_the_cell"),
	)
}

// Load is the work on the real machines of one type in one place.
type Load struct {
	layout.Load
	name string
	// setups are those of its Hours that are not run time.
	setups float64
}

// Loads holds hours against capacity.
func Loads(s *shop.Shop, l layout.Layout, loads []layout.Load) Table[Load] {
	var rows []Load
	hasSetups, setups := s.HasSetups(), make([]float64, len(loads))
	if hasSetups && len(loads) > 0 {
		setups = layout.SetupHours(s, l, loads)
	}
	for at, name := range study.LoadNames(s, l, loads) {
		rows = append(rows, Load{loads[at], name, setups[at]})
	}
	place := names("Place {a noun}", 14, func(r Load) string { return study.PlaceOf(s, l, r.Load) })
	place.Cell = func(r Load) int { return r.Cell }
	place.RowKey = func(r Load) string {
		if s.Machines[r.Machine].Shared {
			return "shared_service"
		}
		return PlaceKey(l, r.Cell)
	}
	hasCapacity := func(r Load) bool { return r.Capacity > 0 }
	return table(rows,
		place.headed("Cell").
			keyed("cell"),
		names("Machine", 32, func(r Load) string { return r.name }).keyed("machine"),
		figures("Load, hours", hours, func(r Load) float64 { return r.Hours }).headed("Load (hours)").
			keyed("load_(hours)"),
		figures("Capacity", hours, func(r Load) float64 { return r.Capacity }).headed("Capacity (hours)").
			keyed("capacity_(hours)").where(hasCapacity),
		figures("Use {of a machine's hours}", roughShare, Load.Utilisation).keyed("use").where(hasCapacity).alerting(Load.Overloaded),
		names("Remark", 12, func(Load) string { return phrase.Say("Overloaded") }).headed("Status").
			keyed("status").withRowKeys(func(Load) string { return "overloaded" }).
			where(Load.Overloaded).alerting(Load.Overloaded),
		figures("Set-ups", hours, func(r Load) float64 { return r.setups }).headed("Set-up (hours)").
			keyed("set-up_(hours)").when(hasSetups),
		figures("Run time", hours, func(r Load) float64 { return max(r.Hours-r.setups, 0) }).headed("Run time (hours)").
			keyed("run_(hours)").only(Sheet).when(hasSetups),
	)
}
