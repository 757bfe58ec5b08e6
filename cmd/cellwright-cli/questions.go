package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// doubts lists the questions that a table leaves open.
func doubts(table importing.Table) []routing.Question {
	if table.Source == nil || table.Reading != nil && len(table.InDoubt) == 0 {
		return nil
	}
	return lists.Filter(table.Source.Questions(table.Asked), func(q routing.Question) bool { return q.InDoubt })
}

// firstQuestion is the one to answer next, since its answer may settle the others. It is empty where nothing is in doubt.
func firstQuestion(table importing.Table) string {
	open := doubts(table)
	if len(open) == 0 {
		return ""
	}
	text := questionText(table, open[0])
	if more := len(open) - 1; more > 0 {
		text += "\n" + phrase.Plural(more, "# more question may follow.", "# more questions may follow.")
	}
	return text
}

// askedWarnings are those that would only repeat the first question: it shows both ways to read the part or the machine.
func askedWarnings(table importing.Table) []string {
	if table.Reading == nil || len(table.InDoubt) == 0 {
		return nil
	}
	if first := table.InDoubt[0]; first != routing.PartTopic && first != routing.MachineTopic {
		return nil
	}
	return table.Reading.CloseWarnings
}

// questionText has a line for each answer: its flags, its label and its values.
func questionText(table importing.Table, q routing.Question) string {
	const valuesShown = 3
	var rows [][]string
	for _, answer := range q.Answers {
		label := importing.OnOneLine(answer.Label)
		if answer.Taken && table.Reading != nil {
			label += " " + phrase.Say("(taken) {this answer is used for now}")
		}
		if values := answer.Values[:min(len(answer.Values), valuesShown)]; len(values) > 0 && (q.Subject == "" || answer.Taken) {
			label += ": " + strings.Join(lists.Map(values, importing.OnOneLine), " | ")
		}
		rows = append(rows, []string{"  " + answerFlags(table.Asked, answer.Choice), label})
	}
	lines := append([]string{importing.Wording(q) + " " + phrase.Say("Answer with a flag:")}, aligned(2, rows...)...)
	if q.Topic == routing.PartTopic || q.Topic == routing.MachineTopic || q.Topic == routing.OrderTopic {
		lines = append(lines, "  "+phrase.Say("Or give any other column's letter."))
	}
	return strings.Join(lines, "\n")
}

// answerFlags lists what an answer adds to the flags that were given.
// Not translated: they are flags.
func answerFlags(given, answer routing.Choice) string {
	var flags []string
	if answer.Sheet != given.Sheet {
		flags = append(flags, "--sheet "+strconv.Quote(answer.Sheet))
	}
	if answer.Form != given.Form {
		flags = append(flags, "--layout "+answer.Form.String())
	}
	for _, column := range answer.Columns {
		if !slices.Contains(given.Columns, column) {
			flags = append(flags, columnFlag(column))
		}
	}
	if answer.NoOrders != given.NoOrders {
		flags = append(flags, "--no-orders")
	}
	if answer.TimeIs != given.TimeIs {
		flags = append(flags, "--time-is "+answer.TimeIs.String())
	}
	return strings.Join(flags, " ")
}

// Not translated: it is a flag.
func columnFlag(column routing.Column) string {
	return fmt.Sprintf("--column %s=%s", column.Role, cmp.Or(column.Letter, strconv.Quote(column.Header)))
}
