package routing

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/table"
)

// Topic is what a question is about. Its value is its name in JSON.
type Topic string

// The topics, in the order in which to ask.
const (
	SheetTopic   Topic = "sheet"
	LayoutTopic  Topic = "layout"
	PartTopic    Topic = "part"
	MachineTopic Topic = "machine"
	OrderTopic   Topic = "order"
	TimeTopic    Topic = "time"
)

// Question is something about a table that the planner can settle.
type Question struct {
	Topic Topic
	// InDoubt is set where the planner should confirm the answer that was taken.
	InDoubt bool
	// Subject is the header of the column that a question of time is about. It is empty for a matrix.
	Subject string
	// Answers are the few likeliest, with the one that was taken first.
	Answers []Answer
}

// Answer is one way to settle a question.
type Answer struct {
	// Label is the column's header, the sheet's name or the layout in words.
	Label string
	// Sheet, Form or Column is the answer, as the topic has it. A Column without a Letter says that there is none.
	// For the time, the answer is Choice.TimeIs.
	Sheet  string
	Form   Form
	Column Column
	// Values are a few of the column's, or a sheet's headers.
	Values []string
	Taken  bool
	// Choice is the one that was given, with this answer. Read by it, and ask again.
	Choice Choice
}

// As many answers and values as can be taken in at a glance.
const (
	mostAnswers     = 5
	mostValuesShown = 4
)

// Questions lists each topic that has answers, whether or not it is in doubt, and also where Read refuses the table.
// A complete choice leaves nothing in doubt.
func (s *Source) Questions(choice Choice) []Question {
	found, err := s.detect(choice)
	if err != nil {
		return nil
	}
	questions := found.questions()
	if found.Refusal(s.book.Separator == ' ') != nil {
		for at, q := range questions {
			isOpen := q.Topic == PartTopic && !choice.gives(Part) || q.Topic == MachineTopic && !choice.gives(Machine)
			questions[at].InDoubt = isOpen || q.InDoubt && q.Topic == SheetTopic
		}
	}
	return questions
}

func (d detection) questions() []Question {
	questions := []Question{
		d.sheetQuestion(), d.layoutQuestion(), d.columnQuestion(PartTopic, Part), d.columnQuestion(MachineTopic, Machine), d.orderQuestion(),
		d.timeQuestion(),
	}
	for at, q := range questions {
		questions[at].Answers = q.Answers[:min(len(q.Answers), mostAnswers)]
	}
	return lists.Filter(questions, func(q Question) bool { return len(q.Answers) > 0 })
}

func topicsInDoubt(questions []Question) []Topic {
	return lists.Map(lists.Filter(questions, func(q Question) bool { return q.InDoubt }), func(q Question) Topic { return q.Topic })
}

// sheetQuestion keeps what was said of rows and columns only for the sheet of which it was said.
func (d detection) sheetQuestion() Question {
	q := Question{Topic: SheetTopic}
	if d.Sheet.Name == "" {
		return q
	}
	q.InDoubt = d.given.Sheet == "" && d.SheetInDoubt()
	for _, r := range d.Sheets() {
		name := r.Sheet.Name
		answer := Answer{Label: name, Sheet: name, Taken: name == d.Sheet.Name, Choice: Choice{SkipHidden: d.given.SkipHidden}}
		if answer.Taken {
			answer.Choice = d.given
		}
		answer.Choice.Sheet, answer.Values = name, someValues(r.HeaderRow().Cells)
		q.Answers = append(q.Answers, answer)
	}
	return q
}

var formLabels = [...]phrase.Text{
	Operations:  "A row for each operation",
	Routes:      "A whole route in one cell",
	Across:      "A column for each step",
	Matrix:      "A column for each machine",
	MachineRows: "A row for each machine, and a column for each part",
}

func (d detection) layoutQuestion() Question {
	q := Question{Topic: LayoutTopic, InDoubt: d.given.Form == AnyForm && d.FormInDoubt()}
	forms := lists.Map(d.Forms(), func(r readings.Reading) Form { return Form(r.Form) })
	for _, form := range append(forms, Operations, Matrix, MachineRows, Routes, Across) {
		if slices.ContainsFunc(q.Answers, func(a Answer) bool { return a.Form == form }) {
			continue
		}
		answer := Answer{Label: formLabels[form].String(), Form: form, Taken: form == Form(d.Form), Choice: d.given}
		if !answer.Taken && (d.Form.IsMatrix() || mapping.Form(form).IsMatrix()) {
			answer.Choice = d.given.without(Machine).without(Marks)
		}
		if !answer.Taken && form == MachineRows {
			answer.Choice = answer.Choice.without(Part)
		}
		answer.Choice.Form = form
		q.Answers = append(q.Answers, answer)
	}
	return q
}

func (d detection) columnQuestion(topic Topic, role Role) Question {
	q := Question{Topic: topic, InDoubt: d.InDoubt(mapping.Role(role))}
	// The columns of a matrix are its machines or its parts. Only where the matrix is a guess can one of them be named instead.
	leavesMatrix := d.Form.IsMatrix() && !d.Uses(mapping.Role(role))
	if leavesMatrix && (d.given.Form != AnyForm || role == Part) {
		return q
	}
	for _, columns := range d.Answers(mapping.Role(role)) {
		q.Answers = append(q.Answers, d.columnAnswer(role, columns...))
	}
	return q
}

func (d detection) columnAnswer(role Role, columns ...*profile.Column) Answer {
	named := lists.Map(columns, func(c *profile.Column) Column { return columnOf(c, mapping.Role(role)) })
	answer := Answer{
		Label: headerOf(columns[0]), Column: named[0], Values: someValues(columns[0].Values),
		Taken: slices.Equal(columns, d.With(mapping.Role(role))), Choice: d.given.without(role).With(named...),
	}
	if len(columns) > 1 {
		answer.Label = phrase.Say("%s to %s {a range of columns or rows}", answer.Label, headerOf(columns[len(columns)-1]))
	}
	return answer
}

func (d detection) orderQuestion() Question {
	q := Question{Topic: OrderTopic, InDoubt: d.InDoubt(mapping.Order)}
	if !d.HasOrders() {
		return q
	}
	taken := d.First(mapping.Order)
	if taken != nil {
		q.Answers = append(q.Answers, d.columnAnswer(Order, taken))
	}
	for _, order := range d.Orders() {
		if order.Column != nil && order.Column != taken && order.IsConceivable() && len(q.Answers) < mostAnswers-1 {
			q.Answers = append(q.Answers, d.columnAnswer(Order, order.Column))
		}
	}
	none := Answer{Label: phrase.Say("None {no column}"), Taken: taken == nil, Choice: d.given.without(Order)}
	none.Choice.NoOrders = true
	if none.Taken {
		q.Answers = slices.Insert(q.Answers, 0, none)
	} else {
		q.Answers = append(q.Answers, none)
	}
	return q
}

func headerOf(c *profile.Column) string {
	if c.Header == "" {
		return c.Label()
	}
	return c.Header
}

// someValues lists the first texts that differ.
func someValues(cells []table.Cell) []string {
	var values []string
	for _, cell := range cells {
		if len(values) < mostValuesShown && !slices.Contains(values, cell.Text) {
			values = append(values, cell.Text)
		}
	}
	return values
}

func (c Choice) gives(role Role) bool {
	return slices.ContainsFunc(c.Columns, func(column Column) bool { return column.Role == role })
}

// without frees the columns that were given a role.
func (c Choice) without(role Role) Choice {
	c.Columns = lists.Filter(c.Columns, func(column Column) bool { return column.Role != role })
	return c
}
