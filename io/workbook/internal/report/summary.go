package report

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/planning/verdict"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Title heads the summary, and is the workbook's own.
const Title phrase.Text = "Cells and part families"

// Not translated: all but the Name are keys.
var summaryForm = trace.Form{
	Title: "Summary", Name: "Summary {a sheet's name}", Signature: []string{"Cells and part families"},
	Anchor: []string{cellHeader, "Machines", "Parts"}, Opening: 2,
}

var summaryWidths = []float64{22, 11, 11, 9, 12, 7, 8, 10, 44}

const (
	longestText = 2000
	mostNames   = 60
)

type summary struct {
	Plan
	sheet   *pen.Sheet
	figures layout.Figures
}

// WriteSummary writes the verdict, the figures before and after, a line for each cell, remarks and the settings.
func WriteSummary(book *pen.Book, p Plan) {
	s, widths := summary{Plan: p}, summaryWidths
	var cells tables.Table[tables.Group]
	if p.Layout.Formed() {
		s.figures = layout.Evaluate(p.Shop, p.Layout)
		cells = tables.Cells(p.Shop, p.Layout, p.Settings.Rules, s.figures, mostNames)
		widths = fitted(widths, cells)
	}
	s.sheet = book.NewSheet(summaryForm, pen.Page{Widths: widths, Plain: true})
	defer s.sheet.Close()
	s.sheet.TallRow(30, pen.Label(summaryForm.Signature[0], Title, pen.TitleLook))
	s.sheet.Row(pen.Words(strings.TrimPrefix(p.Source+"  ·  "+study.SizeText(p.Shop), "  ·  "), pen.NoteLook))
	if p.Layout.Formed() {
		s.writeResult()
		s.writeFigures()
		s.writeCells(cells)
		s.writeRemarks(cells.Rows)
	} else {
		const key = "No cells have been formed yet. Open this workbook in Cellwright and press Solve." // Not translated: it is a key.
		s.sheet.Skip(1)
		s.sheet.Across(22, pen.Label(key, "No cells have been formed yet. Open this workbook in Cellwright and press Solve.", pen.HeadingLook))
	}
	s.writeSettings()
}

func (s summary) section(key string, heading phrase.Text) {
	s.sheet.Skip(1)
	s.sheet.Heading(key, heading)
}

func text(words string) pen.Entry { return pen.Words(phrase.Clip(words, longestText), pen.Look{}) }

func (s summary) writeResult() {
	judged := verdict.Of(s.Shop, s.Layout, s.Settings.Rules).LedBy(s.outlook).Offering(verdict.FasterGoal)
	heading := pen.HeadingLook
	heading.Low = true
	s.sheet.Across(34, pen.Words(s.resultText(judged), heading).Keyed("result:"))
	writeParagraph(s.sheet, label("verdict", "Verdict"), judged.Text, s.Unbuilt)
}

func (s summary) resultText(judged verdict.Verdict) string {
	rules, cells := s.Settings.Rules, len(s.Layout.Cells)
	switch {
	case judged.Headline() != "":
		return phrase.Say("Result: %s", judged.Headline())
	case cells == 0:
		return phrase.Say("Result: no cells")
	case s.Layout.Remainder:
		finished := phrase.Percent(rules.Weigh(s.Shop, s.Layout, s.figures).Merit(rules.Scoring).FinishedInCell)
		return phrase.Plural(cells, "Result: # cell, with %s finished in cell", "Result: # cells, with %s finished in cell", finished)
	}
	return phrase.Plural(cells, "Result: # cell with a grouping efficacy of %s", "Result: # cells with a grouping efficacy of %s",
		phrase.Percent(s.figures.Efficacy()))
}

// writeFigures keeps the first figures where they have always been, since other workbooks and macros may point at them.
func (s summary) writeFigures() {
	rules, right := s.Settings.Rules, pen.HeaderLook
	right.Align = "right"
	titles := slices.Repeat([]pen.Entry{pen.Words("", pen.HeaderLook)}, len(summaryWidths))
	titles[0] = pen.Label("figure", "Figure {a key figure}", pen.HeaderLook)
	titles[1], titles[2] = pen.Label("before", "Before", right), pen.Label("after", "After", right)
	s.sheet.Header(titles...)
	sides := tables.BeforeAndAfter(s.Shop, s.Layout, rules)
	if s.outlook.IsKnown() {
		sides[0].LeadTime, sides[1].LeadTime = &s.outlook.Today, &s.outlook.Plan
	}
	t := tables.Scenarios(s.Shop, rules, sides)
	for _, c := range t.On(tables.Summary) {
		s.sheet.Paragraph(text(c.Label).Keyed(c.LabelKey).Ruled(), entry(c, t.Rows[0]).Ruled(), entry(c, t.Rows[1]).Bold().Ruled(),
			pen.Words(c.Meaning, pen.NoteLook).Indented().Ruled())
	}
	s.writeBeforeNote()
	proof := []string{phrase.Say("%s. {ends a sentence}", s.Standing)}
	if !rules.ScoresEfficacy() && s.Settings.Objective == solver.Efficacy {
		proof = append(proof, phrase.Say("This is about the score, and not about grouping efficacy."))
	}
	writeParagraph(s.sheet, label("proof", "Proof"), proof...)
	if s.outlook.IsKnown() {
		writeParagraph(s.sheet, label("lead_time", "Lead time"), s.outlook.Fact(), s.outlook.Caveat())
	}
}

func (s summary) writeBeforeNote() {
	note := phrase.Say("Before: today's shop without cells, with each part on its first plan. " +
		"Every operation is outside a cell, and each change of machine type is a move.")
	if study.HasToday(s.Shop) {
		note = phrase.Say("Before: today's departments as cells, with each part on its first plan. " +
			"For overload and lead time, machines of one type share their work.")
	}
	s.sheet.Across(0, pen.Words(note, pen.NoteLook).Keyed("before:"))
}

func (s summary) writeCells(cells tables.Table[tables.Group]) {
	columns, widths := cells.On(tables.Sheet), s.sheet.Record.Widths
	s.section("cells", "Cells")
	s.sheet.Header(headers(columns)...)
	for _, group := range cells.Rows {
		row := entries(columns, group, true)
		name, machines := &row[0], &row[len(widths)-1]
		name.Look, machines.Look.Format = pen.CellLook(group.Cell), "" // Excel shows a long text as #### in the format for text
		name.Look.Wrap, machines.Look.Wrap, machines.Text = true, true, phrase.Clip(machines.Text, longestText)
		s.sheet.TallRow(pen.HeightFor(machines.Text, widths[len(widths)-1]-2), row...)
	}
}

func (s summary) writeRemarks(groups []tables.Group) {
	outside := study.OutsideCells(s.Shop, s.Layout)
	if s.Layout.Remainder && len(groups[len(groups)-1].Machines) > 0 {
		outside = outside[1:] // they have their line among the cells
	}
	faults, overloads := layout.Faults(s.Shop, s.Layout, s.Settings.Rules), study.Overloads(s.Shop, s.Layout)
	if len(outside)+len(faults)+len(overloads) == 0 {
		return
	}
	s.section("to_note", "To note")
	for _, fault := range faults {
		s.sheet.Paragraph(label("broken_rule", "Broken rule").Alerting(true),
			text(fault.Message).About(strconv.Itoa(fault.Cell), strconv.Itoa(fault.Rule)))
	}
	s.writeOverloads(overloads)
	for _, list := range outside {
		s.sheet.Paragraph(text(list.Title).Keyed(list.Key), text(phrase.ShortList(list.Names, mostNames)))
	}
}

func (s summary) writeOverloads(overloads []string) {
	if len(overloads) == 0 {
		return
	}
	for at, load := range lists.Filter(layout.Loads(s.Shop, s.Layout), layout.Load.Overloaded) {
		s.sheet.Paragraph(label("overloaded", "Overloaded").Alerting(true),
			text(overloads[at]).About(s.Shop.Machines[load.Machine].Name, strconv.Itoa(load.Cell)))
	}
}

func (s summary) writeSettings() {
	s.section("settings", "Settings")
	for _, line := range setting.Summary(s.Shop, s.Settings) {
		s.sheet.Paragraph(text(line.Title).Keyed(line.Key), text(line.Text))
	}
	for _, kind := range s.Shop.Kinds() {
		s.sheet.Paragraph(label("kind_of_machine", "Kind of machine"),
			text(kind.Name+": "+phrase.ShortList(kind.Machines, mostNames)).About(kind.Name))
	}
	for _, rule := range study.ListRules(s.Shop, s.Layout, s.Settings.Rules) {
		s.sheet.Paragraph(label("rule", "Rule"), text(rule.Text).About(rule.Subjects...))
	}
}
