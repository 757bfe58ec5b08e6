package routing

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/roles"
	"cellwright/io/internal/table"
)

// detection is how a file is to be read: its routings, and the lists beside them.
type detection struct {
	readings.Outcome
	lists roles.Lists
	// sources are the tables that the routings come from: one, or all that were joined.
	sources []*table.Sheet
	// given is the planner's choice. Its Elsewhere also has the columns that were found in a list only.
	given Choice
}

func (s *Source) detect(choice Choice) (detection, error) {
	found, err := s.findRoutings(choice)
	if err != nil {
		return found, err
	}
	found.given = choice
	found.given.Elsewhere = slices.Clone(choice.Elsewhere)
	for _, column := range choice.Columns {
		if _, err := column.wish().In(found.Table); err != nil && column.wish().Optional {
			found.given.Elsewhere = append(found.given.Elsewhere, Column{Header: column.Header, Role: column.Role, InList: true})
		}
	}
	wishes := lists.Map(found.given.Elsewhere, func(c Column) mapping.Wish { return Column{Header: c.Header, Role: c.Role}.wish() })
	found.lists = roles.FindLists(s.tablesBeside(found.sources), wishes)
	for _, wish := range found.lists.Missing {
		if wish.Role != mapping.Ignored {
			return found, mapping.NoColumn(found.Table, wish.Header)
		}
	}
	return found, nil
}

// findRoutings joins tables only where none is plainly the routings by itself.
func (s *Source) findRoutings(choice Choice) (detection, error) {
	isOnOtherSheet := func(sheet *table.Sheet) bool {
		return choice.Sheet != "" && !strings.EqualFold(sheet.Name, choice.Sheet)
	}
	tables := slices.DeleteFunc(slices.Clone(s.tables), func(r regions.Region) bool { return isOnOtherSheet(r.Sheet) })
	if len(tables) == 0 && choice.Sheet != "" {
		return detection{}, phrase.Errorf("There is no sheet %q with anything on it. Choose one of: %s.", choice.Sheet,
			phrase.Series(s.Sheets()))
	}
	outcome, err := readings.Best(tables, choice.wishes())
	best := detection{Outcome: outcome, sources: []*table.Sheet{outcome.Region.Sheet}}
	if len(s.tables) < 2 || err == nil && (outcome.Sure() && !outcome.NamesRoutingsOnly() || outcome.Vouched()) {
		return best, err
	}
	for _, joined := range s.joined() {
		if isOnOtherSheet(joined.Sheet) {
			continue
		}
		outcome, failure := readings.Best([]regions.Region{joined.Region}, choice.wishes())
		if failure == nil && (err != nil || outcome.Verdict.Score > best.Verdict.Score) {
			best, err = detection{Outcome: outcome, sources: joined.Sources}, nil
		}
	}
	return best, err
}

// tablesBeside lists all tables and lists but those with the routings.
func (s *Source) tablesBeside(routings []*table.Sheet) []*table.Sheet {
	sheets := lists.Map(s.tables, func(r regions.Region) *table.Sheet { return r.Sheet })
	sheets = slices.DeleteFunc(sheets, func(sheet *table.Sheet) bool { return slices.Contains(routings, sheet) })
	return append(sheets, s.lists...)
}

// choice is the complete choice for one of the readings.
func (d detection) choice(m *mapping.Mapping) Choice {
	choice := d.given
	choice.Sheet, choice.HeaderRow, choice.Form = m.Sheet.Name, m.HeaderRow().Number, Form(m.Form)
	choice.Columns = lists.Map(m.Columns, func(c *profile.Column) Column { return columnOf(c, m.Role(c)) })
	return choice
}

// offers has one column for each role, that of the routings before that of a list.
func (d detection) offers() []Column {
	var offers []Column
	isOpen := func(role mapping.Role) bool {
		uses := func(m *mapping.Mapping) bool { return m.Uses(role) }
		offered := slices.ContainsFunc(offers, func(offer Column) bool { return offer.Role == Role(role) })
		declined := role == mapping.Time && d.given.TimeIs == NoTime
		return !offered && !declined && !uses(d.Mapping) && !slices.ContainsFunc(d.lists.Found, uses)
	}
	for _, offer := range roles.Offers(d.Mapping) {
		if isOpen(offer.Role) {
			offers = append(offers, columnOf(offer.Column, offer.Role))
		}
	}
	for _, offer := range d.lists.Offers {
		if isOpen(offer.Role) {
			offers = append(offers, Column{Header: offer.Column.Header, Role: Role(offer.Role), InList: true})
		}
	}
	return offers
}
