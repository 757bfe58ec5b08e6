package document

import (
	"strings"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// FamilySize counts the parts of a cell, or of the remainder.
func (v *View) FamilySize(cell int) string {
	return phrase.Plural(v.Ledger.Members(cell), "# part", "# parts")
}

// FamilyShare is the share of a cell's parts, or of the remainder's, in whatever the parts are counted by.
func (v *View) FamilyShare(cell int) string {
	share := phrase.WholePercent(v.Tallies.ShareOf(cell))
	switch weight := v.Settings.Rules.Scoring.Weight; {
	case weight == layout.ByDemand && v.Shop.HasDemand():
		return phrase.Say("%s of demand", share)
	case weight == layout.ByHours:
		return phrase.Say("%s of hours", share)
	}
	return phrase.Say("%s of parts", share)
}

// CellFacts says how large a cell is, and how well it does, in a line each.
func (v *View) CellFacts(cell int) []string {
	machines := phrase.Plural(len(v.Layout.Cells[cell].Machines), "# machine", "# machines")
	finished := v.Tallies.Cells[cell].Merit(v.Settings.Rules.Scoring).FinishedInCell
	return []string{
		strings.Join([]string{machines, v.FamilySize(cell), v.FamilyShare(cell)}, " · "),
		phrase.Say("Finished in cell %s · Efficacy %s", phrase.Percent(finished), phrase.Percent(v.Ledger.Figures.Cells[cell].Efficacy())),
	}
}
