package importing

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/routing"
)

// Review is what the planner sees of a table before it is opened. It takes detection, so it is made in the background.
type Review struct {
	// Questions has the sure ones too, so that they can be changed.
	Questions []Question
	// Filters lists the columns that are worth filtering by, each with all of its values.
	Filters []routing.Filter
	// Rows are the first ones, with the titles above the header.
	Rows []routing.PreviewRow
}

// reviewedRows are enough for most columns to show a few different values, though a part or an order fills many rows.
const reviewedRows = 300

// PrepareReview makes the Review, which the command line does without.
func (t *Table) PrepareReview() {
	if t.Source != nil {
		t.Review = Review{Filters: t.Source.Filters(t.Choice), Rows: t.Source.Preview(t.Choice, reviewedRows)}
		t.Review.Questions = t.questions()
	}
}

// FirstDoubt is the question to put next, or nil.
func (r Review) FirstDoubt() *Question {
	if at := slices.IndexFunc(r.Questions, func(q Question) bool { return q.InDoubt }); at >= 0 {
		return &r.Questions[at]
	}
	return nil
}

// Values lists the first different values in a column of the Choice.
func (t *Table) Values(column routing.Column) []string {
	const most = 6
	at := t.place(column)
	var values []string
	for _, row := range t.Review.Rows {
		if at < 0 || len(values) == most {
			break
		}
		if value := row.Cells[at]; row.Number > t.Choice.HeaderRow && value != "" && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

func (t *Table) place(column routing.Column) int {
	return slices.IndexFunc(t.Choice.Columns, func(other routing.Column) bool { return other.Letter == column.Letter })
}

// FindColumns lists the columns that have some text as their letter, or in their header or first values.
func (t *Table) FindColumns(text string) []routing.Column {
	text = strings.ToLower(strings.TrimSpace(text))
	contains := func(words string) bool { return strings.Contains(strings.ToLower(words), text) }
	return lists.Filter(t.Choice.Columns, func(column routing.Column) bool {
		return strings.EqualFold(column.Letter, text) || contains(column.Header) || slices.ContainsFunc(t.Values(column), contains)
	})
}

// FrontColumns lists the places of the columns to preview. Of a wide table these are the part, the machine and the others in use,
// and where there is room those that a question or a suggestion is about.
func (t *Table) FrontColumns() []int {
	const narrow, fitting, most = 8, 5, 40
	columns := t.Choice.Columns
	if len(columns) <= narrow {
		return lists.Indices(len(columns))
	}
	front := slices.Concat(t.columns(routing.Part), t.columns(routing.Machine), lists.Filter(columns, isUsed), t.columnsInDoubt())
	if t.Reading != nil {
		front = append(front, t.Reading.Offers...)
	}
	var places []int
	shown := min(max(lists.Count(columns, isUsed), fitting), most)
	for _, column := range append(front, columns...) {
		if at := t.place(column); at >= 0 && !slices.Contains(places, at) {
			places = append(places, at)
		}
		if len(places) == shown {
			break
		}
	}
	return places
}

func isUsed(column routing.Column) bool { return column.Role != routing.Ignored }
