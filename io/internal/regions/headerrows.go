package regions

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// joinHeaderRows reshapes a header that takes two rows.
func joinHeaderRows(r Region) Region {
	rows := top(r.Sheet)
	for at := 0; at+2 < len(rows); at++ {
		upper, lower, label := rows[at], rows[at+1], int(rows[at+2].Cells[0].Column)
		// Under a row that is as wide, these two are data.
		underHeader := slices.ContainsFunc(rows[:at], func(row table.Row) bool { return len(row.Cells) >= max(len(lower.Cells), 3) })
		if underHeader || lower.Number != upper.Number+1 || len(upper.Cells) < 2 || len(lower.Cells) < 2 {
			continue
		}
		replace := func(change phrase.Text, joined ...table.Row) Region {
			return r.reshaped(slices.Concat(r.Rows[:at], joined, r.Rows[at+2:]), change.With(upper.Number, lower.Number))
		}
		switch {
		case isPartsOverPlans(rows[at:], label):
			return replace("Row %d was taken for the parts of the matrix, and row %d for their plans.",
				partsOverPlans(upper, lower, label)...)
		case isBanner(upper, lower, label):
			return replace("Rows %d and %d were read as one header.", underBanner(upper, lower))
		}
	}
	return r
}

func rightOf(row table.Row, column int) []table.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return int(cell.Column) <= column })
}

func recurs(cells []table.Cell, text string) bool {
	same := func(cell table.Cell) bool { return cell.Text == text }
	return slices.ContainsFunc(cells[slices.IndexFunc(cells, same)+1:], same)
}

// isPartsOverPlans tells a matrix with a row for each machine, and a column for each plan of each part.
func isPartsOverPlans(rows []table.Row, label int) bool {
	parts, plans, name := rightOf(rows[0], label), rightOf(rows[1], label), rows[1].At(label)
	isHeader := func(cell table.Cell) bool { return vocabulary.Interpret(cell.Text).Sense != vocabulary.Unknown }
	if len(parts) < 2 || len(plans) < len(parts) || parts[0].Column != plans[0].Column || slices.ContainsFunc(parts, isHeader) {
		return false
	}
	isLabelled := says(name.Text, vocabulary.Plan, vocabulary.Route)
	if !isLabelled && !name.Blank() && !says(name.Text, vocabulary.Machine, vocabulary.Machines) {
		return false
	}
	for _, row := range rows[2:] {
		if row.At(label).Blank() || !lists.All(rightOf(row, label), notation.IsMark) {
			return false
		}
	}
	return isLabelled || recurs(plans, plans[0].Text) && !recurs(plans, "0") && !lists.All(plans, notation.IsBinaryMark)
}

// partsOverPlans writes each part over every one of its plans.
//
// Not translated: the headers that it makes are looked up in the vocabulary.
func partsOverPlans(upper, lower table.Row, label int) []table.Row {
	plans := rightOf(lower, label)
	parts := []table.Cell{{Text: "Machine", Column: int32(label)}}
	for column := plans[0].Column; column <= max(plans[len(plans)-1].Column, upper.Cells[len(upper.Cells)-1].Column); column++ {
		part := upper.At(int(column))
		if part.Blank() && !lower.At(int(column)).Blank() {
			part = parts[len(parts)-1]
		}
		part.Column = column
		if !part.Blank() {
			parts = append(parts, part)
		}
	}
	return []table.Row{
		{Number: upper.Number, Cells: parts},
		{Number: lower.Number, Cells: append([]table.Cell{{Text: "Plan", Column: int32(label)}}, plans...)},
	}
}

// isBanner tells a header such as "Machines" that spans several columns, each with a name of its own beneath.
func isBanner(upper, lower table.Row, label int) bool {
	corner, _, _ := strings.Cut(upper.At(label).Text, "/")
	under := lower.At(label)
	cornerSpansBoth := under.Blank() || under.Text == upper.At(label).Text
	isUnderSpan := func(cell table.Cell) bool {
		left := int(cell.Column) - 1
		return upper.At(left+1).Blank() && left > label && !upper.At(left).Blank() && !lower.At(left).Blank()
	}
	return says(strings.TrimSuffix(corner, "s"), vocabulary.Part, vocabulary.Machine) && cornerSpansBoth &&
		slices.ContainsFunc(lower.Cells, isUnderSpan)
}

// underBanner keeps the lower name of each column. Names that recur, as "Machine" does under "Op 1" and "Op 2", are numbered.
func underBanner(upper, lower table.Row) table.Row {
	joined := table.Row{Number: lower.Number, Cells: slices.Clone(lower.Cells)}
	seen := map[string]int{}
	for at, cell := range lower.Cells {
		if says(cell.Text, vocabulary.Machine, vocabulary.Time) && recurs(lower.Cells, cell.Text) {
			seen[cell.Text]++
			joined.Cells[at].Text += " " + strconv.Itoa(seen[cell.Text])
		}
	}
	for _, cell := range upper.Cells {
		if lower.At(int(cell.Column)).Blank() {
			joined.Cells = append(joined.Cells, cell)
		}
	}
	slices.SortFunc(joined.Cells, func(a, b table.Cell) int { return int(a.Column - b.Column) })
	return joined
}
