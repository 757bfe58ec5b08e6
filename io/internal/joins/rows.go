package joins

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// joinedRow is a row of the first table with what has been added to it, and the row that the latest link led to.
type joinedRow struct {
	table.Row
	latest table.Row
}

// join gives each row of the first table once for every row that the path leads to. It fails where that is past the limits.
func join(start *profile.Table, path []link) (Joined, bool) {
	header := start.HeaderRow()
	next := start.Columns[len(start.Columns)-1].Index + 1
	first := next
	var rows []joinedRow
	for _, row := range start.Body() {
		// Cells beyond the known columns would collide with those that are added.
		kept := slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return int(cell.Column) >= first })
		if len(kept) > 0 && (path[0].to != start || !partOf(start).In(row).Blank()) {
			rows = append(rows, joinedRow{table.Row{Number: row.Number, Cells: kept}, row})
		}
	}
	sources, hops := []*table.Sheet{start.Sheet}, []string{}
	for _, l := range path {
		added := l.to.Where(func(c *profile.Column) bool {
			return !slices.ContainsFunc(l.keys, func(k key) bool { return k.to == c }) && (l.to != start || c != partOf(start))
		})
		var ok bool
		if rows, ok = l.follow(rows, added, next); !ok || next+len(added) > table.MaxColumns {
			return Joined{}, false
		}
		header, next = extended(header, l.to.HeaderRow(), added, next), next+len(added)
		sources, hops = append(sources, l.to.Sheet), append(hops, l.String())
	}
	body := lists.Map(rows, func(row joinedRow) table.Row { return row.Row })
	all := slices.Concat(start.Sheet.Rows[:start.Header], []table.Row{header}, body)
	change := phrase.Say("The machines were looked up in another table, as VLOOKUP would: %s. What was found stands here from column %s on.",
		phrase.List(hops), table.ColumnName(first))
	return Joined{regions.Region{Sheet: start.Sheet.WithRows(all), Changes: []string{change}}, sources}, true
}

func (l link) String() string {
	labels := lists.Map(l.keys, func(k key) string { return k.from.Label() })
	where := phrase.Quote(l.to.Sheet.Name)
	if l.to.Sheet.Name == l.from.Sheet.Name {
		where = l.keys[0].to.Label()
	}
	return phrase.Say("%s in %s {a column is looked up in a sheet}", phrase.List(labels), where)
}

// follow keeps a row that leads nowhere, so that its part is reported as having no machine.
func (l link) follow(rows []joinedRow, added []*profile.Column, from int) ([]joinedRow, bool) {
	targets := map[string][]table.Row{}
	for _, row := range l.to.Body() {
		if value := l.valueIn(row, func(k key) *profile.Column { return k.to }); value != "" {
			targets[value] = append(targets[value], row)
		}
	}
	var followed []joinedRow
	cells := 0
	for _, row := range rows {
		matches := targets[l.valueIn(row.latest, func(k key) *profile.Column { return k.from })]
		if matches == nil && l.to == l.from { // an operation that is a routing by itself
			matches = []table.Row{row.latest}
		} else if matches == nil {
			followed = append(followed, joinedRow{Row: row.Row})
		}
		for _, match := range matches {
			followed = append(followed, joinedRow{extended(row.Row, match, added, from), match})
		}
		cells += len(matches) * (len(row.Cells) + len(added))
		if len(followed) > table.MaxRows || cells > table.MaxCells {
			return nil, false
		}
	}
	return followed, true
}

// valueIn joins a row's keys. It is empty where all are blank.
func (l link) valueIn(row table.Row, side func(key) *profile.Column) string {
	var value strings.Builder
	for _, k := range l.keys {
		value.WriteString(shop.NameKey(side(k).In(row).Text) + "\n")
	}
	return strings.TrimRight(value.String(), "\n")
}

// extended is a row with some cells of another, from a column on.
func extended(row, other table.Row, columns []*profile.Column, from int) table.Row {
	row.Cells = slices.Grow(slices.Clip(row.Cells), len(columns))
	for at, c := range columns {
		if cell := c.In(other); !cell.Blank() {
			cell.Column = int32(from + at)
			row.Cells = append(row.Cells, cell)
		}
	}
	return row
}
