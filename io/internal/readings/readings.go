// Package readings works out how to read a file's tables. Regions go in, with whatever the planner has chosen,
// and the likeliest mapping of columns to roles comes out.
package readings

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Confidences, from headers that say what they are down to a guess from the values alone.
const (
	byHeaders      = 100
	byMatrixCorner = 80
	byMatrixShape  = 50
	bySomeHeaders  = 40
	byValues       = 10
)

// Reading is a mapping, and how sure it is. Its confidence is 0 where it cannot be read.
type Reading struct {
	*mapping.Mapping
	confidence int
}

// Best finds the likeliest reading that agrees with the wishes. It fails only where they name a row or column that is not there.
func Best(tables []regions.Region, wishes Wishes) (Reading, error) {
	var found []Reading
	var firstErr error
	for _, region := range tables {
		reading, err := bestOn(region.Sheet, wishes)
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			continue
		}
		reading.Assumptions = slices.Concat(region.Changes, reading.Assumptions)
		found = append(found, reading)
	}
	if len(found) == 0 {
		return Reading{}, cmp.Or(firstErr, errors.New("The file holds no table. Check that it was saved with its data."))
	}
	slices.SortStableFunc(found, func(a, b Reading) int { return b.rank() - a.rank() })
	var others []string
	for _, other := range found[1:] {
		if other.confidence >= byMatrixCorner {
			others = append(others, `"`+other.Sheet.Name+`"`)
		}
	}
	if len(others) > 0 {
		found[0].Assume("Read the sheet %q. Routings seem to stand on %s too, which was not read. Choose the sheet if this is the wrong one.",
			found[0].Sheet.Name, phrase.ShortList(others, 4))
	}
	return found[0], nil
}

// rank puts sheets in order: the surer first, then the visible, the aptly named and the fuller.
func (r Reading) rank() int {
	rank := 8*(r.confidence/10*10) + min(len(r.Body())/20, 3)
	if vocabulary.Interpret(strings.TrimSuffix(r.Sheet.Name, "s")).Is(vocabulary.Route) {
		rank += 4
	}
	if r.Sheet.Hidden && r.confidence > 0 {
		rank -= 200
	}
	return rank
}

func bestOn(sheet *table.Sheet, wishes Wishes) (Reading, error) {
	grids, err := wishes.grids(sheet)
	var best Reading
	for _, grid := range grids {
		if grid.Header == regions.NoHeader && best.Mapping != nil && best.beatsNoHeader() {
			break
		}
		m, missing := wishes.apply(profile.Of(grid))
		if missing != nil {
			err = cmp.Or(err, missing)
			continue
		}
		if confidence := settle(m, wishes.HeaderRow != 0); best.Mapping == nil || confidence > best.confidence {
			best = Reading{m, confidence}
		}
	}
	if best.Mapping == nil {
		return best, err
	}
	return best, nil
}

func (r Reading) beatsNoHeader() bool {
	return r.confidence >= byMatrixShape || r.Uses(mapping.Part) && r.First(mapping.Part).Is(vocabulary.Part)
}

// settle finds the form and the roles. headerChosen says that the planner has vouched for the header row.
func settle(m *mapping.Mapping, headerChosen bool) (confidence int) {
	claimPart(m)
	if m.Form.IsMatrix() || m.Form == mapping.AnyForm && looksLikeMatrix(m) {
		return settleMatrix(m)
	}
	claimMachines(m)
	claimJobAsPart(m)
	claimOthers(m)
	confidence = byHeaders
	if !m.Uses(mapping.Part) || !m.Uses(mapping.Machine) {
		confidence = guessFromValues(m, headerChosen)
	}
	if m.Form == mapping.AnyForm {
		m.Form = listForm(m)
	}
	if m.Form == mapping.Operations {
		claimRevisions(m)
	}
	if !m.Uses(mapping.Part) || !m.Uses(mapping.Machine) || m.First(mapping.Machine).Empty() {
		return 0
	}
	return confidence + min(len(m.Columns)-len(m.With(mapping.Ignored)), 9)
}

// Refusal says why the reading gives no shop, or is nil. Text that was split at spaces may be prose, and needs a header.
func (r Reading) Refusal(splitAtSpaces bool) error {
	isProse := splitAtSpaces && r.confidence < bySomeHeaders
	switch {
	case len(r.Body()) == 0:
		return fmt.Errorf("%s has a header but no rows under it. Add a row for each operation, with its part and machine.", r.Title())
	case r.Form.IsMatrix() && !r.Uses(mapping.Marks):
		return fmt.Errorf("%s has no columns of marks, such as 1 or x. Choose another layout, or choose the columns.", r.Title())
	case !r.Form.IsMatrix() && (!r.Uses(mapping.Part) || !r.Uses(mapping.Machine) || isProse):
		return fmt.Errorf("%s does not show which column is the part and which the machine. It has %s. "+
			`Head them "Part" and "Machine", or choose the columns.`, r.Title(), r.ListColumns())
	}
	return nil
}
