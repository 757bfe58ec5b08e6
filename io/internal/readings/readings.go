// Package readings works out how to read a file. Its tables go in, with whatever the planner has chosen. Each is read in
// every likely way, package evidence weighs the readings, and the best comes out with whatever is in doubt about it.
package readings

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/logit"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/roles"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Reading is a mapping with the evidence for it.
type Reading struct {
	*mapping.Mapping
	Region  regions.Region
	Verdict evidence.Verdict
	judge   *evidence.Judge
	// noOrders is set where the planner has said that there are none.
	noOrders bool
	// farFetched is set where the table, however it is read, is more likely no routings at all.
	farFetched bool
	// turnedByGuess is set for a matrix that does not say which way round it is.
	turnedByGuess bool
}

// Outcome is the likeliest reading.
type Outcome struct {
	Reading
	// Rival is a reading of the same table that gives another shop and is nearly as likely, or nil.
	Rival *Reading
	// Doubts tell the planner which columns and tables were guessed at or passed over.
	Doubts []string
	// Tables holds the readings of each table, the likeliest first.
	Tables [][]Reading
	// ranked are the readings of the table that was taken.
	ranked []Reading
}

// Best finds the likeliest reading that agrees with the wishes. It fails only where they name a row or column that is not there.
func Best(tables []regions.Region, wishes mapping.Wishes) (Outcome, error) {
	return BestBy(evidence.Fitted(), tables, wishes)
}

// BestBy is Best with other weights.
func BestBy(weights logit.Vector, tables []regions.Region, wishes mapping.Wishes) (Outcome, error) {
	isOnOtherSheet := func(r regions.Region) bool { return r.Name != tables[0].Name }
	if len(wishes.Columns) == 0 || !slices.ContainsFunc(tables, isOnOtherSheet) {
		return bestAmong(weights, tables, wishes)
	}
	// The planner corrects the sheet that is shown, so a column's letter must not lead to another.
	unaided, err := bestAmong(weights, tables, mapping.Wishes{HeaderRow: wishes.HeaderRow})
	if err != nil {
		return bestAmong(weights, tables, wishes)
	}
	shown := lists.Filter(tables, func(r regions.Region) bool { return r.Name == unaided.Region.Name })
	corrected, err := bestAmong(weights, shown, wishes)
	if err != nil {
		return bestAmong(weights, tables, wishes)
	}
	corrected.Tables = unaided.Tables
	corrected.noteOtherSheets()
	return corrected, nil
}

func bestAmong(weights logit.Vector, tables []regions.Region, wishes mapping.Wishes) (Outcome, error) {
	var found [][]Reading
	var firstErr error
	mostRows := lists.Max(tables, func(r regions.Region) int { return len(r.Rows) })
	for at, region := range tables {
		ranked, err := rankedOn(region, wishes, weights, evidence.Place{Later: at > 0, MostRows: mostRows})
		if len(ranked) > 0 {
			found = append(found, ranked)
		}
		firstErr = cmp.Or(firstErr, err)
	}
	if len(found) == 0 {
		return Outcome{}, cmp.Or(firstErr, phrase.Errorf("The file holds no table. Check that it was saved with its data."))
	}
	slices.SortStableFunc(found, func(a, b []Reading) int { return likelierFirst(a[0], b[0]) })
	// A from-to chart is a good matrix, but any table of routings goes before it.
	if at := slices.IndexFunc(found, func(ranked []Reading) bool { return ranked[0].Refusal(false) == nil }); at > 0 {
		found[0], found[at] = found[at], found[0]
	}
	outcome := Outcome{Reading: found[0][0], Tables: found, ranked: found[0]}
	outcome.explain()
	return outcome, nil
}

func likelierFirst(a, b Reading) int { return cmp.Compare(b.Verdict.Score, a.Verdict.Score) }

// pooled is the score of some readings taken together.
func pooled(readings []Reading) float64 {
	return logit.Pooled(lists.Map(readings, func(r Reading) float64 { return r.Verdict.Score }))
}

// leastScore refuses a table whose odds of being routings are about 1 to 2. A likelier one is read, and questioned.
const leastScore = -0.7

// rankedOn lists the readings of one table under each header that it may have, the likeliest first.
func rankedOn(region regions.Region, wishes mapping.Wishes, weights logit.Vector, place evidence.Place) ([]Reading, error) {
	grids, err := wishes.Grids(region.Sheet)
	var ranked []Reading
	for _, grid := range grids {
		if grid.Header == regions.NoHeader && (region.Headed || slices.ContainsFunc(ranked, Reading.hasPlainHeader)) {
			break
		}
		m, missing := wishes.Apply(profile.Of(grid))
		if missing != nil {
			err = cmp.Or(err, missing)
			continue
		}
		start := Reading{Mapping: m, Region: region, judge: evidence.NewJudge(weights, m.Table, place), noOrders: wishes.NoOrders}
		ranked = append(ranked, propose(start)...)
	}
	slices.SortStableFunc(ranked, likelierFirst)
	farFetched := len(ranked) > 0 && pooled(ranked) < leastScore
	isChart := func(r Reading) bool { return r.readable() && evidence.IsFromTo(r.Mapping) }
	if farFetched && !slices.ContainsFunc(keyRoles, ranked[0].isTold) { // its refusal tells the planner most
		at := max(0, slices.IndexFunc(ranked, isChart))
		ranked[0], ranked[at] = ranked[at], ranked[0]
	}
	for at := range ranked {
		ranked[at].farFetched = farFetched
	}
	return ranked, err
}

// hasPlainHeader reports whether the header row names the part or the machine in so many words.
func (r Reading) hasPlainHeader() bool {
	return r.Find(func(c *profile.Column) bool { return c.Says(vocabulary.Part, vocabulary.Machine) }) != nil
}

// Sure reports whether the table is plainly one of routings.
func (r Reading) Sure() bool {
	return r.Verdict.Headed() && r.Verdict.Flaw == ""
}

// NamesRoutingsOnly reports whether the parts are known by the numbers of their routings, which another table may resolve.
func (r Reading) NamesRoutingsOnly() bool {
	return r.Uses(mapping.Part) && r.First(mapping.Part).Is(vocabulary.Bill)
}

// Separable is a regions.Separable: the list names nothing twice, and what is left is plainly headed as routings.
func Separable(list, rest *table.Sheet) bool {
	if !roles.IsPlainList(list) {
		return false
	}
	ranked, _ := rankedOn(regions.Region{Sheet: rest}, mapping.Wishes{}, evidence.Fitted(), evidence.Place{})
	return len(ranked) > 0 && ranked[0].Verdict.Headed()
}

// Again reads some of a table's rows with the same header, form, part, machines and order. The further roles are found anew.
func Again(m *mapping.Mapping, rows *table.Sheet) *mapping.Mapping {
	again := mapping.New(profile.Of(regions.Grid{Sheet: rows, Header: m.Header}))
	again.Form = m.Form
	for _, c := range m.Columns {
		own, role := again.At(c.Index), m.Role(c)
		switch {
		case own == nil:
		case m.Chosen(c):
			again.Choose(role, own)
		case role == mapping.Marks || role == mapping.Order || slices.Contains(keyRoles, role):
			again.Give(role, own)
		}
	}
	if m.Form.IsMatrix() {
		again.Assumptions = m.Assumptions
		roles.CompleteMatrix(again)
	} else if again.Uses(mapping.Part) && again.Uses(mapping.Machine) {
		roles.Complete(again)
		roles.Refine(again)
	} else {
		return m.On(rows)
	}
	return again
}
