package report

import (
	"slices"
	"strings"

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

// Title heads the summary, and is the workbook's own. Not translated: the next save knows the sheet by it.
const Title = "Cells and part families"

// Not translated: the next save knows the sheet by it.
var summaryForm = trace.Form{Title: "Summary", Signature: []string{Title}, Anchor: []string{cellHeader, "Machines", "Parts"}}

var summaryWidths = []float64{22, 11, 11, 9, 12, 7, 8, 10, 44}

const (
	// paragraphWidth is a little below that of all columns but the first, since lines break between words.
	paragraphWidth = 116
	longestText    = 2000
	mostNames      = 60
)

type summary struct {
	Plan
	sheet   *pen.Sheet
	figures layout.Figures
}

// WriteSummary writes the verdict, the figures before and after, a line for each cell, remarks and the settings.
func WriteSummary(book *pen.Book, p Plan) {
	s := summary{Plan: p, sheet: book.NewSheet(summaryForm, pen.Page{Widths: summaryWidths, Plain: true})}
	defer s.sheet.Close()
	s.sheet.TallRow(30, pen.Words(Title, pen.TitleLook))
	s.sheet.Row(pen.Words(strings.TrimPrefix(p.Source+"  ·  "+study.SizeText(p.Shop), "  ·  "), pen.NoteLook))
	if p.Layout.Formed() {
		s.figures = layout.Evaluate(p.Shop, p.Layout)
		s.writeResult()
		s.writeFigures()
		cells := tables.Cells(p.Shop, p.Layout, p.Settings.Rules, s.figures, mostNames)
		s.writeCells(cells)
		s.writeRemarks(cells.Rows)
	} else {
		s.section("No cells have been formed yet. Open this workbook in Cellwright and press Solve.")
	}
	s.writeSettings()
}

func (s summary) section(heading phrase.Text) {
	s.sheet.Skip(1)
	s.sheet.Heading(heading.String())
}

// paragraph writes a label and a text that runs over the rest of the sheet's width.
func (s summary) paragraph(label pen.Entry, text string) {
	s.sheet.TallRow(pen.HeightFor(text, paragraphWidth), label, pen.Words(phrase.Clip(text, longestText), pen.Look{Wrap: true}))
	s.sheet.Merge(1, len(summaryWidths)-1)
}

func label(text phrase.Text) pen.Entry { return pen.Words(text.String(), pen.Look{}) }

func (s summary) writeResult() {
	judged := verdict.Of(s.Shop, s.Layout, s.Settings.Rules).LedBy(s.outlook).Offering(verdict.FasterGoal)
	heading := pen.HeadingLook
	heading.Low = true
	s.sheet.TallRow(34, pen.Words(s.resultText(judged), heading))
	s.paragraph(label("Verdict").Bold(), judged.Text)
}

// resultText keeps the word before its colon, by which the next save knows the line.
func (s summary) resultText(judged verdict.Verdict) string {
	rules, cells := s.Settings.Rules, phrase.Count(len(s.Layout.Cells), "cell")
	switch {
	case judged.Headline() != "":
		return phrase.Say("Result: %s", judged.Headline())
	case len(s.Layout.Cells) == 0:
		return phrase.Say("Result: no cells")
	case s.Layout.Remainder:
		finished := phrase.Percent(rules.Weigh(s.Shop, s.Layout, s.figures).Merit(rules.Scoring).FinishedInCell)
		return phrase.Say("Result: %s, with %s of %s finished in one cell", cells, finished, study.FinishedText(s.Shop, rules))
	}
	return phrase.Say("Result: %s with a grouping efficacy of %s", cells, phrase.Percent(s.figures.Efficacy()))
}

// writeFigures keeps the first figures where they have always been, since other workbooks and macros may point at them.
func (s summary) writeFigures() {
	rules := s.Settings.Rules
	titles := []string{phrase.Say("Figure"), ">" + phrase.Say("Before"), ">" + phrase.Say("After")}
	s.sheet.Header(append(titles, make([]string, len(summaryWidths)-len(titles))...)...)
	sides := tables.BeforeAndAfter(s.Shop, s.Layout, rules)
	if s.outlook.IsKnown() {
		sides[0].LeadTime, sides[1].LeadTime = &s.outlook.Today, &s.outlook.Plan
	}
	t := tables.Scenarios(s.Shop, rules, sides)
	for _, c := range t.On(tables.Summary) {
		s.figure(c.Label, entry(c, t.Rows[0]), entry(c, t.Rows[1]), c.Meaning)
	}
	s.writeBeforeNote()
	proof := s.Standing + "."
	if !rules.ScoresEfficacy() && s.Settings.Objective == solver.Efficacy {
		proof += " " + phrase.Say("This speaks of the score.")
	}
	s.paragraph(label("Proof").Bold(), proof)
	if s.outlook.IsKnown() {
		s.paragraph(label("Lead time").Bold(), strings.TrimSpace(s.outlook.Fact()+" "+s.outlook.Caveat()))
	}
}

func (s summary) writeBeforeNote() {
	note := phrase.Say("Before: today's shop without cells, on first plans. " +
		"Every operation is outside a cell, and each change of machine type is a move.")
	if study.HasToday(s.Shop) {
		note = phrase.Say("Before: today's departments as cells, on first plans. For overload and lead time, like machines share their work.")
	}
	s.sheet.Row(pen.Words(note, pen.NoteLook))
}

func (s summary) figure(name string, before, after pen.Entry, meaning string) {
	row := []pen.Entry{
		pen.Words(name, pen.Look{}).Ruled(), before.Ruled(), after.Bold().Ruled(), pen.Words("   "+meaning, pen.NoteLook).Ruled(),
	}
	first := len(row) - 1
	s.sheet.Row(append(row, slices.Repeat([]pen.Entry{pen.Entry{}.Ruled()}, len(summaryWidths)-len(row))...)...)
	s.sheet.Merge(first, len(summaryWidths)-1)
}

func (s summary) writeCells(cells tables.Table[tables.Group]) {
	columns := cells.On(tables.Sheet)
	s.section("Cells")
	s.sheet.Header(headers(columns)...)
	for _, group := range cells.Rows {
		row := entries(columns, group, true)
		name, machines := &row[0], &row[len(summaryWidths)-1]
		name.Look, machines.Look.Format = pen.CellLook(group.Cell), "" // Excel shows a long text as #### in the format for text
		name.Look.Wrap, machines.Look.Wrap, machines.Text = true, true, phrase.Clip(machines.Text, longestText)
		s.sheet.TallRow(pen.HeightFor(machines.Text, summaryWidths[len(summaryWidths)-1]-2), row...)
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
	s.section("To note")
	for _, fault := range faults {
		s.paragraph(label("Broken rule").Alerting(true), fault.Message)
	}
	for _, overload := range overloads {
		s.paragraph(label("Overloaded").Alerting(true), overload)
	}
	for _, list := range outside {
		s.paragraph(pen.Words(list.Title, pen.Look{}), phrase.ShortList(list.Names, mostNames))
	}
}

func (s summary) writeSettings() {
	rules := s.Settings.Rules
	s.section("Settings")
	for _, line := range setting.Summary(s.Shop, s.Settings) {
		s.paragraph(pen.Words(line.Title, pen.Look{}), line.Text)
	}
	for _, kind := range s.Shop.Kinds() {
		s.paragraph(label("Kind of machine"), kind.Name+": "+phrase.ShortList(kind.Machines, mostNames))
	}
	for _, rule := range study.ListRules(s.Shop, s.Layout, rules) {
		s.paragraph(label("Rule"), rule.Text)
	}
}
