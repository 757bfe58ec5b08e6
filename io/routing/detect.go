package routing

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// headerSearchRows is how many filled rows may stand above the header.
const headerSearchRows = 40

// Confidences, from headers that say what they are down to a guess from the values alone.
const (
	byHeaders      = 100
	byMatrixCorner = 80
	byMatrixShape  = 50
	bySomeHeaders  = 40
	byValues       = 10
)

// detect finds the likeliest arrangement that agrees with the choice.
func (s *Source) detect(choice Choice) (*arrangement, error) {
	sheets := slices.DeleteFunc(slices.Clone(s.pages), func(p *page) bool { return choice.Sheet != "" && !strings.EqualFold(p.Name, choice.Sheet) })
	if len(sheets) == 0 && choice.Sheet != "" {
		return nil, fmt.Errorf("There is no sheet %q with anything on it. Choose one of: %s.", choice.Sheet, strings.Join(s.Sheets(), ", "))
	} else if len(sheets) == 0 {
		return nil, errors.New("The file holds no table. Check that it was saved with its data.")
	}
	var found []*arrangement
	var firstErr error
	for _, sheet := range sheets {
		if a, err := detectOn(sheet.Sheet, choice); err == nil {
			a.assumptions = slices.Concat(sheet.changes, a.assumptions)
			found = append(found, a)
		} else if firstErr == nil {
			firstErr = err
		}
	}
	if len(found) == 0 {
		return nil, firstErr
	}
	slices.SortStableFunc(found, func(a, b *arrangement) int { return b.rank() - a.rank() })
	var others []string
	for _, other := range found[1:] {
		if other.confidence >= byMatrixCorner {
			others = append(others, `"`+other.sheet.Name+`"`)
		}
	}
	if len(others) > 0 {
		found[0].assume(fmt.Sprintf("Read the sheet %q. Routings seem to stand on %s too, which was not read. Choose the sheet if this is the wrong one.", found[0].sheet.Name, phrase.ShortList(others, 4)))
	}
	return found[0], nil
}

// rank puts sheets in order: the surer first, then the visible, the aptly named and the fuller.
func (a *arrangement) rank() int {
	rank := 8*(a.confidence/10*10) + min(len(a.body())/20, 3)
	if interpret(strings.TrimSuffix(a.sheet.Name, "s")).sense == saysRoute {
		rank += 4
	}
	if a.sheet.Hidden && a.confidence > 0 {
		rank -= 200
	}
	return rank
}

func (a *arrangement) assume(assumption string) {
	a.assumptions = append(a.assumptions, assumption)
}

func detectOn(sheet *table.Sheet, choice Choice) (*arrangement, error) {
	headers, err := headerCandidates(sheet, choice.HeaderRow)
	if err != nil {
		return nil, err
	}
	var best *arrangement
	for _, header := range headers {
		if header < 0 && best != nil && (best.confidence >= byMatrixShape || best.first(Part) != nil && best.first(Part).sense == saysPart) {
			break // a reading without a header is never surer than these
		}
		a := newArrangement(sheet, header)
		if missing := a.apply(choice); missing != nil {
			if err == nil {
				err = missing
			}
			continue
		}
		if a.settle(choice.HeaderRow != 0); best == nil || a.confidence > best.confidence {
			best = a
		}
	}
	if best == nil {
		return nil, err
	}
	return best, nil
}

// headerCandidates lists the rows that could be the header: the first of the table's full width, none at all,
// and any that has two known headers.
func headerCandidates(sheet *table.Sheet, chosen int) ([]int, error) {
	if chosen == NoHeader {
		return []int{-1}, nil
	}
	if chosen != 0 {
		at := slices.IndexFunc(sheet.Rows, func(row table.Row) bool { return row.Number == chosen })
		if at < 0 {
			return nil, fmt.Errorf("Row %d is blank, so it cannot be the header. Choose the row with the column names.", chosen)
		}
		return []int{at}, nil
	}
	top := sheet.Rows[:min(len(sheet.Rows), headerSearchRows)]
	widest := len(slices.MaxFunc(top, func(a, b table.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	first := slices.IndexFunc(top, func(row table.Row) bool { return len(row.Cells) >= min(max(2, widest-1), widest) })
	candidates := []int{first}
	if second := slices.IndexFunc(top, func(row table.Row) bool { return len(row.Cells) >= 2 }); second >= 0 && second != first {
		candidates = append(candidates, second)
	}
	for at, row := range top {
		known := 0
		for _, cell := range row.Cells[:min(len(row.Cells), 200)] {
			if interpret(cell.Text).sense > unrelated {
				known++
			}
		}
		if known >= 2 && !slices.Contains(candidates, at) {
			candidates = append(candidates, at)
		}
	}
	return append(candidates, -1), nil
}

// apply gives the columns the roles that the planner chose.
func (a *arrangement) apply(choice Choice) error {
	a.form = choice.Form
	for _, wanted := range choice.Columns {
		letter := wanted.Letter
		at := -1
		if letter == "" {
			letter = wanted.Header // a header that is not there may be meant as a letter
			at = slices.IndexFunc(a.columns, func(c column) bool { return shop.NameKey(c.header) == shop.NameKey(wanted.Header) })
		}
		if index, isLetter := table.ColumnIndex(letter); at < 0 && isLetter {
			at = slices.IndexFunc(a.columns, func(c column) bool { return c.index == index })
		}
		if at < 0 && wanted.Role != Ignored {
			return fmt.Errorf("There is no column %q. The table has: %s.", letter, a.listColumns())
		}
		if at >= 0 {
			a.columns[at].role, a.columns[at].chosen = wanted.Role, true
		}
	}
	return nil
}

func (a *arrangement) listColumns() string {
	labels := make([]string, len(a.columns))
	for i := range a.columns {
		labels[i] = a.columns[i].label()
	}
	return phrase.ShortList(labels, 15)
}

// settle finds the form and the roles. headerChosen says that the planner has vouched for the header row.
func (a *arrangement) settle(headerChosen bool) {
	a.claimPart()
	if isMatrix := a.form == Matrix || a.form == MachineRows; isMatrix || a.form == AnyForm && a.looksLikeMatrix() {
		a.settleMatrix()
		return
	}
	a.claimMachines()
	a.claimJobAsPart()
	a.claimOthers()
	a.confidence = byHeaders
	if a.first(Part) == nil || a.first(Machine) == nil {
		a.guessFromValues(headerChosen)
	}
	if a.first(Part) == nil || a.first(Machine) == nil || len(a.first(Machine).values) == 0 {
		a.confidence = 0
	}
	if a.form == AnyForm {
		a.form = a.listForm()
	}
	if a.form == Operations {
		a.claimRevisions()
	}
	if a.confidence > 0 {
		a.confidence += min(len(a.columns)-len(a.with(Ignored)), 9)
	}
}
