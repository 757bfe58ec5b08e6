package importing

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/routing"
)

// A correction gives the choice to read a table by next. It holds all that the planner has said and all that was sure,
// so that mending one thing spoils no other. It leaves open what is in doubt, so that this is still asked.

// WithSheet corrects the sheet. Nothing that was said of another sheet applies to it.
func (t *Table) WithSheet(sheet string) routing.Choice {
	if sheet != t.Choice.Sheet {
		return routing.Choice{Sheet: sheet}
	}
	choice := t.Asked
	choice.Sheet = sheet
	return choice
}

// WithHeaderRow corrects the header. The columns that the planner has named stay where they are.
func (t *Table) WithHeaderRow(number int) routing.Choice {
	choice := t.WithSheet(t.Choice.Sheet)
	choice.HeaderRow = number
	return without(choice, routing.Ignored)
}

// WithForm corrects the layout, and keeps those of the part, the machine and the order that mean the same in it.
func (t *Table) WithForm(form routing.Form) routing.Choice {
	choice, present := t.kept(), t.Choice.Form
	choice.Form = form
	if form == present {
		return choice
	}
	hasOneMachineColumn := func(form routing.Form) bool { return form == routing.Operations || form == routing.Routes }
	stays := map[routing.Role]bool{
		routing.Part:    form != routing.MachineRows,
		routing.Machine: hasOneMachineColumn(form) && hasOneMachineColumn(present),
		routing.Order:   hasOneMachineColumn(form),
	}
	choice.Columns = lists.Filter(choice.Columns, func(column routing.Column) bool { return stays[column.Role] })
	choice.TimeIs = routing.AnyBasis
	return choice
}

// WithRole corrects what a column is taken for. It takes the role from any other column, unless the layout has several.
func (t *Table) WithRole(column routing.Column, role routing.Role) routing.Choice {
	choice, former := t.kept(), t.Choice.Columns[t.place(column)].Role
	if t.hasSeveral(role) || t.hasSeveral(former) {
		choice = choice.With(slices.Concat(t.columns(routing.Marks), t.columns(routing.Machine), t.columns(routing.Time))...)
		choice.Form = t.Choice.Form
	}
	if !t.hasSeveral(role) && role != routing.Ignored {
		choice = without(choice, role)
	}
	return t.giving(choice, column, role)
}

// naming makes one column the part, the machine or the order. That ends a layout which has these in its headers, or in several columns.
func (t *Table) naming(column routing.Column, role routing.Role) routing.Choice {
	if t.Choice.Columns[t.place(column)].Role == role {
		return t.kept().With(t.columns(role)...)
	}
	choice := without(t.kept(), role)
	if t.hasSeveral(role) || t.inHeaders(role) {
		choice = without(without(choice, routing.Marks), routing.Ignored)
		choice.Form = routing.AnyForm
	}
	return t.giving(choice, column, role)
}

// giving also sees to the role that the column loses. A part or a machine is looked for anew, while no other column steps in for the rest.
func (t *Table) giving(choice routing.Choice, column routing.Column, role routing.Role) routing.Choice {
	former := t.Choice.Columns[t.place(column)].Role
	switch isLost := former != role && len(t.columns(former)) == 1; {
	case isLost && (former == routing.Part || former == routing.Machine):
		choice = without(choice, routing.Ignored)
	case isLost && role == routing.Ignored && former == routing.Time:
		choice.TimeIs = routing.NoTime
		return choice
	case isLost && role == routing.Ignored:
		inDoubt := t.columnsInDoubt()
		choice = choice.With(lists.Filter(t.columns(routing.Ignored), func(unused routing.Column) bool { return !lettered(inDoubt, unused) })...)
	}
	if (role == routing.Time) != (former == routing.Time) {
		choice.TimeIs = routing.AnyBasis // it was said of another column
	}
	column.Role = role
	return choice.With(column)
}

// kept is what the planner has said, where the table stands, and whichever of its part, machine and order are sure.
func (t *Table) kept() routing.Choice {
	choice := t.Asked
	choice.Sheet, choice.HeaderRow = t.Choice.Sheet, t.Choice.HeaderRow
	if t.doubts(routing.LayoutTopic) || t.Reading == nil {
		return choice
	}
	if t.inHeaders(routing.Part) || t.inHeaders(routing.Machine) {
		choice.Form = t.Choice.Form
	}
	for _, topic := range topics {
		if topic.role != routing.Ignored && !t.doubts(topic.name) {
			choice = choice.With(t.columns(topic.role)...)
		}
	}
	return choice
}

func (t *Table) doubts(topic routing.Topic) bool { return slices.Contains(t.InDoubt, topic) }

// columnsInDoubt are those that the open questions offer.
func (t *Table) columnsInDoubt() []routing.Column {
	var columns []routing.Column
	for _, question := range t.Review.Questions {
		if question.InDoubt {
			columns = append(columns, lists.Map(question.Answers, func(answer routing.Answer) routing.Column { return answer.Column })...)
		}
	}
	return columns
}

func (t *Table) hasSeveral(role routing.Role) bool {
	return role == routing.Marks || t.Choice.Form == routing.Across && (role == routing.Machine || role == routing.Time)
}

// inHeaders reports whether the table is a matrix whose headers name the parts, or the machines.
func (t *Table) inHeaders(role routing.Role) bool {
	return role == routing.Machine && t.Choice.Form == routing.Matrix || role == routing.Part && t.Choice.Form == routing.MachineRows
}

func (t *Table) columns(role routing.Role) []routing.Column {
	return lists.Filter(t.Choice.Columns, func(column routing.Column) bool { return column.Role == role })
}

// without leaves the columns that have a role to detection.
func without(choice routing.Choice, role routing.Role) routing.Choice {
	choice.Columns = lists.Filter(choice.Columns, func(column routing.Column) bool { return column.Role != role })
	return choice
}

func lettered(columns []routing.Column, wanted routing.Column) bool {
	return slices.ContainsFunc(columns, func(column routing.Column) bool { return column.Letter == wanted.Letter })
}
