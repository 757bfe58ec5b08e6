package routing

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
)

// detection is how a file is to be read: its routings, and the lists beside them.
type detection struct {
	routings readings.Reading
	lists    readings.Lists
	// elsewhere are the planner's choices among the lists' columns.
	elsewhere []Column
}

func (s *Source) detect(choice Choice) (detection, error) {
	tables, err := s.tablesOn(choice.Sheet)
	if err != nil {
		return detection{}, err
	}
	routings, err := readings.Best(tables, choice.wishes())
	if err != nil {
		return detection{}, err
	}
	found := detection{routings: routings, elsewhere: slices.Clone(choice.Elsewhere)}
	for _, column := range choice.Columns {
		if _, err := column.wish().In(routings.Table); err != nil && column.wish().Optional {
			found.elsewhere = append(found.elsewhere, Column{Header: column.Header, Role: column.Role, InList: true})
		}
	}
	var wishes []readings.Wish
	for _, column := range found.elsewhere {
		wishes = append(wishes, Column{Header: column.Header, Role: column.Role}.wish())
	}
	found.lists = readings.FindLists(s.tablesBeside(routings.Sheet), wishes)
	for _, wish := range found.lists.Missing {
		if wish.Role != mapping.Ignored {
			return detection{}, fmt.Errorf("There is no column %q. The table has: %s.", wish.Header, routings.ListColumns())
		}
	}
	return found, nil
}

// tablesOn lists the tables of one sheet, or with an empty name of all.
func (s *Source) tablesOn(sheet string) ([]regions.Region, error) {
	var tables []regions.Region
	for _, page := range s.pages {
		if sheet == "" || strings.EqualFold(page.Main.Name, sheet) {
			tables = append(tables, page.Main)
		}
	}
	if len(tables) == 0 && sheet != "" {
		return nil, fmt.Errorf("There is no sheet %q with anything on it. Choose one of: %s.", sheet, strings.Join(s.Sheets(), ", "))
	}
	return tables, nil
}

// tablesBeside lists all tables but the one with the routings.
func (s *Source) tablesBeside(routings *table.Sheet) []*table.Sheet {
	var sheets []*table.Sheet
	for _, page := range s.pages {
		sheets = append(append(sheets, page.Main.Sheet), page.Lists...)
	}
	return slices.DeleteFunc(sheets, func(sheet *table.Sheet) bool { return sheet == routings })
}

func (d detection) choice() Choice {
	choice := choiceOf(d.routings.Mapping)
	choice.Elsewhere = d.elsewhere
	return choice
}

// offers has one column for each role, that of the routings before that of a list.
func (d detection) offers() []Column {
	var offers []Column
	isOpen := func(role mapping.Role) bool {
		uses := func(m *mapping.Mapping) bool { return m.Uses(role) }
		offered := slices.ContainsFunc(offers, func(offer Column) bool { return offer.Role == Role(role) })
		return !offered && !uses(d.routings.Mapping) && !slices.ContainsFunc(d.lists.Found, uses)
	}
	for _, offer := range readings.Offers(d.routings.Mapping) {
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
