package document

import (
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// FamilySize counts the parts of a cell, or of the remainder. Like its share and the verdict, it leaves out those that need no cell.
func (v *View) FamilySize(cell int) string {
	parts := v.Ledger.Counted(cell)
	if !v.Formed {
		parts = v.Ledger.Members(cell)
	}
	return phrase.Plural(parts, "# part", "# parts")
}

// FamilyShare is the share of a cell's parts, or of the remainder's, in whatever the parts are counted by.
func (v *View) FamilyShare(cell int) string {
	share := study.ByWeight(v.Shop, v.Settings.Rules, "%s of the whole", "%s of demand", "%s of hours")
	return share.With(phrase.WholePercent(v.Tallies.ShareOf(cell)))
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
