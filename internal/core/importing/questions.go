package importing

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// Question is one thing about a table that the planner confirms or corrects. Each answer's Choice is a correction.
type Question struct {
	routing.Question
	// Title names it in a word, and Reading says how the table is read now.
	Title, Reading string
	// Hint says what to look for.
	Hint string
	// Role is what the answer's column is taken for. It is Ignored where the answer is no column.
	Role routing.Role
}

// topic is how a question is put.
type topic struct {
	name              routing.Topic
	title, text, hint phrase.Text
	role              routing.Role
}

// topics are in the order in which they are asked.
var topics = []topic{
	{
		name: routing.SheetTopic, title: "Sheet", text: "Which sheet has the routings?",
		hint: "The one that says which machines work on each part.",
	},
	{name: routing.LayoutTopic, title: "Table form", text: "How is the table laid out?", hint: "Look at where the machines' names are."},
	{
		name: routing.PartTopic, title: "Part", text: "Which column names the part?",
		hint: "What you make, by its number or its name.", role: routing.Part,
	},
	{
		name: routing.MachineTopic, title: "Machine", text: "Which column names the machine?",
		hint: "Where the work is done: a machine, a line or a work centre.", role: routing.Machine,
	},
	{
		name: routing.OrderTopic, title: "Work order", text: "Which column names the work order?",
		hint: "One lot of one part, on its way through the shop.", role: routing.Order,
	},
	{name: routing.TimeTopic, title: "Times", text: "What do the figures stand for?", hint: "Each machine's hours of work depend on this."},
}

// Wording puts a question in plain words.
func Wording(q routing.Question) string {
	if q.Subject != "" {
		return phrase.Say(`What do the figures under "%s" stand for?`, OnOneLine(q.Subject))
	}
	return topics[slices.IndexFunc(topics, func(t topic) bool { return t.name == q.Topic })].text.String()
}

// OnOneLine shortens a header or a value, which may be a whole paragraph.
func OnOneLine(text string) string {
	const most = 44
	return phrase.Clip(strings.Join(strings.Fields(text), " "), most)
}

// ColumnLabel is a column's header, or else its letter.
func ColumnLabel(column routing.Column) string {
	return cmp.Or(OnOneLine(column.Header), phrase.Say("column %s", column.Letter))
}

// Taken is the answer that the table is read by, or nil.
func (q Question) Taken() *routing.Answer {
	if at := slices.IndexFunc(q.Answers, func(answer routing.Answer) bool { return answer.Taken }); at >= 0 {
		return &q.Answers[at]
	}
	return nil
}

// WithColumn is the correction that answers a question with any column, however unlikely.
func (t *Table) WithColumn(q Question, column routing.Column) routing.Choice {
	return t.naming(column, q.Role)
}

// Values are some of the column that the table is read by, or that the question is about.
func (q Question) Values() []string {
	if taken := q.Taken(); taken != nil && taken.Column.Letter != "" {
		return taken.Values
	}
	return nil
}

func (t *Table) questions() []Question {
	found := t.Source.Questions(t.Asked)
	if t.Reading == nil {
		t.InDoubt = lists.Map(lists.Filter(found, isInDoubt), func(q routing.Question) routing.Topic { return q.Topic })
	}
	var questions []Question
	for _, topic := range topics {
		q := Question{Question: routing.Question{Topic: topic.name}, Title: topic.title.String(), Hint: topic.hint.String(), Role: topic.role}
		if at := slices.IndexFunc(found, func(other routing.Question) bool { return other.Topic == topic.name }); at >= 0 {
			q.Question = found[at]
		}
		if t.raises(q) {
			q.Answers = lists.Map(q.Answers, func(answer routing.Answer) routing.Answer {
				answer.Choice = t.answering(q, answer)
				return answer
			})
			q.Reading = t.readingOf(q)
			questions = append(questions, q)
		}
	}
	return questions
}

func isInDoubt(q routing.Question) bool { return q.InDoubt }

// raises reports whether a question makes sense for the table. One about a column does even where no column is likely.
func (t *Table) raises(q Question) bool {
	switch q.Topic {
	case routing.SheetTopic:
		return len(t.Source.Sheets()) > 1
	case routing.OrderTopic:
		return q.InDoubt || t.Choice.Form == routing.Operations || len(t.columns(routing.Order)) > 0
	case routing.TimeTopic:
		return len(q.Answers) > 0
	}
	return true
}

// answering is the correction that an answer makes.
func (t *Table) answering(q Question, answer routing.Answer) routing.Choice {
	switch {
	case q.Topic == routing.SheetTopic:
		return t.WithSheet(answer.Sheet)
	case q.Topic == routing.LayoutTopic:
		return t.WithForm(answer.Form)
	case q.Role != routing.Ignored && t.place(answer.Column) >= 0:
		named := lists.Filter(answer.Choice.Columns, func(column routing.Column) bool { return column.Role == q.Role })
		return t.naming(answer.Column, q.Role).With(named...)
	case q.Topic == routing.OrderTopic:
		choice := without(t.kept(), routing.Order)
		choice.NoOrders = true
		return choice
	}
	choice := t.kept()
	choice.TimeIs = answer.Choice.TimeIs
	return choice
}

func (t *Table) readingOf(q Question) string {
	const mostNamed = 2
	switch columns := t.columns(q.Role); {
	case q.Topic == routing.SheetTopic:
		return t.Choice.Sheet
	case t.inHeaders(q.Role):
		return phrase.Say("In the headers")
	case q.Role != routing.Ignored && len(columns) > 0:
		return phrase.ShortList(lists.Map(columns, ColumnLabel), mostNamed)
	case q.Taken() != nil:
		return q.Taken().Label
	}
	return phrase.Say("None")
}
