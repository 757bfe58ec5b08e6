package regions

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// A grouped report names each machine or operation in a heading, over the parts that it works on.

// group is such a heading, and the rows under it.
type group struct {
	name string
	// labelled is set for a heading such as "Work center: Saw".
	labelled bool
	rows     []table.Row
}

// unfoldGroups gives a grouped report a column for its headings.
func unfoldGroups(r Region) Region {
	at := slices.IndexFunc(top(r.Sheet), func(row table.Row) bool { return len(row.Cells) > 1 && hasHeader(row, vocabulary.Part) })
	if at < 0 || mayHaveHeader(r.Rows[at], vocabulary.Machine, vocabulary.Machines, vocabulary.Route) {
		return r
	}
	header := r.Rows[at]
	groups := splitGroups(Grid{r.Sheet, at})
	if len(groups) < 2 || !lists.All(groups, func(g group) bool { return g.labelled }) && !areWork(groups, header) {
		return r
	}
	column := nextColumn(r.Rows)
	// Not translated: the header is looked up in the vocabulary.
	rows := append(slices.Clone(r.Rows[:at]), header.With(table.Cell{Text: "Machine", Column: column}))
	for _, g := range groups {
		for _, row := range g.rows {
			rows = append(rows, row.With(table.Cell{Text: g.name, Column: column}))
		}
	}
	return r.reshaped(rows, phrase.Say("Each machine was taken from the heading over its parts, such as %q, and stands in column %s here. "+
		"Without step numbers, a route has the order of the headings.", groups[0].name, table.ColumnName(int(column))))
}

// splitGroups is nil unless a heading stands over the first row, or over the header. It leaves out repeated headers and totals.
func splitGroups(grid Grid) []group {
	var groups []group
	for _, row := range slices.Backward(grid.Sheet.Rows[:grid.Header]) {
		if g, found := groupHeading(row, grid.HeaderRow()); found && g.labelled {
			groups = append(groups, g)
			break
		}
	}
	for _, row := range grid.Body() {
		first := row.Cells[0].Text
		g, isHeading := groupHeading(row, grid.HeaderRow())
		switch {
		case grid.RepeatsHeader(row), len(row.Cells) < len(grid.HeaderRow().Cells) && (IsTotal(first) || pageText().MatchString(first)):
		case isHeading && len(groups) > 0 && groups[0].labelled && !g.labelled: // a page's title
		case isHeading:
			groups = append(groups, g)
		case groups == nil:
			return nil
		default:
			groups[len(groups)-1].rows = append(groups[len(groups)-1].rows, row)
		}
	}
	return lists.Filter(groups, func(g group) bool { return len(g.rows) > 0 })
}

// groupHeading reads "Work center: Saw", or a name that stands alone in its row. A sum may follow the name.
func groupHeading(row, header table.Row) (g group, found bool) {
	first := row.Cells[0]
	if len(row.Cells) >= max(len(header.Cells), 3) || first.Kind != table.Text || notation.IsNumeric(first) {
		return g, false
	}
	label, name, _ := strings.Cut(strings.ReplaceAll(first.Text, "：", ":"), ":")
	if name == "" && len(row.Cells) > 1 {
		name = row.Cells[1].Text
	}
	if name = withoutSum(name); name != "" && says(label, vocabulary.Machine, vocabulary.Operation) {
		return group{name: name, labelled: true}, true
	}
	return group{name: withoutSum(first.Text)}, len(row.Cells) == 1
}

// withoutSum cuts "Saw Total: 12.5" down to "Saw".
func withoutSum(heading string) string {
	words := strings.Fields(heading)
	for at := 1; at < len(words); at++ {
		if label, _, _ := strings.Cut(words[at], ":"); vocabulary.Total.Has(strings.TrimPrefix(label, "(")) {
			return strings.Join(words[:at], " ")
		}
	}
	return strings.Join(words, " ")
}

// areWork tells bare headings of machines from those of customers or of families: some are named like machines,
// the columns are not, and a part comes under several.
func areWork(groups []group, header table.Row) bool {
	const oneIn = 3
	namesMachine := func(text string) bool { return vocabulary.NamedIn(text).Machine }
	named := lists.Count(groups, func(g group) bool { return namesMachine(g.name) })
	isMatrix := lists.Count(header.Cells, func(cell table.Cell) bool { return namesMachine(cell.Text) }) > 1
	if oneIn*named < len(groups) || isMatrix || mayHaveHeader(header, vocabulary.Operation) {
		return false
	}
	return slices.ContainsFunc(header.Cells, func(cell table.Cell) bool {
		return vocabulary.Interpret(cell.Text).Is(vocabulary.Part) && spansGroups(groups, int(cell.Column))
	})
}

func spansGroups(groups []group, column int) bool {
	firstGroups := map[string]string{}
	for _, g := range groups {
		for _, row := range g.rows {
			part := row.At(column).Text
			if first, seen := firstGroups[part]; seen && part != "" && first != g.name {
				return true
			}
			firstGroups[part] = g.name
		}
	}
	return false
}
