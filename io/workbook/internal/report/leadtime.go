package report

import (
	"context"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// Not translated: all but the Name are keys.
var leadTimeForm = trace.Form{Title: "Lead time", Name: "Lead time {a sheet's name}", Signature: []string{"Lead time, today and in the plan"}}

// simulated is what has been simulated for the sheets.
type simulated struct {
	// outlook is nil before there are cells.
	outlook *outlook.Outlook
	steps   []outlook.Step
	// compared has today's layout if the shop has one, the current one and the scenarios.
	compared []tables.Comparison
}

// Simulate finds the plan's lead times, as far as its shop allows. The error is the context's.
func (p *Plan) Simulate(ctx context.Context) (err error) {
	if p.outlook, err = outlook.Of(ctx, p.Shop, p.Layout, p.Settings); err != nil || p.outlook == nil {
		return err
	}
	if p.steps, err = p.outlook.Steps(ctx); err != nil || !p.hasComparisons() {
		return err
	}
	p.compared = tables.Compare(p.Shop, p.Layout, p.Scenarios, p.Settings.Rules)
	return tables.AddLeadTimes(ctx, p.Shop, p.Settings, p.compared)
}

// WriteLeadTime writes the answer, what it assumes, the walk from today to the plan, the families and the queues.
func WriteLeadTime(book *pen.Book, p Plan) {
	o := p.outlook
	if !o.IsKnown() && !book.Had(leadTimeForm) {
		return
	}
	names := pen.MeasureNames(p.Shop, p.Layout)
	widths := []float64{max(24, names.Machine, names.Cell), max(18, names.Cell), 16, 14, 24, 28}
	if o.IsKnown() {
		widths = fitted(fitted(fitted(widths, tables.Walk(p.steps)), tables.FamilyLeadTimes(o)), tables.Waits(o))
	}
	s := book.NewSheet(leadTimeForm, pen.Page{Widths: widths, Plain: true, Landscape: true})
	defer s.Close()
	s.Heading(leadTimeForm.Signature[0], "Lead time, today and in the plan")
	if o == nil {
		return
	}
	writeParagraph(s, label("answer", "Answer"), o.Headline(), o.Figures(), p.Unbuilt, o.BreakEvenText())
	writeParagraph(s, label("assumptions", "Assumptions"), append([]string{o.Assumed()}, o.Basis()...)...)
	writeParagraph(s, label("limits", "Bear in mind"), o.Fact(), o.Caveat())
	if o.IsKnown() {
		writeSection(s, "from_today_to_the_plan", "From today to the plan", tables.Walk(p.steps))
		writeParagraph(s, label("steps", "What the steps mean"), o.StepsText())
		writeSection(s, "families", "Families", tables.FamilyLeadTimes(o))
		writeSection(s, "queues,_the_longest_first", "Queues, the longest first", tables.Waits(o))
	}
}

func writeSection[R any](s *pen.Sheet, key string, heading phrase.Text, t tables.Table[R]) {
	s.Skip(1)
	s.Heading(key, heading)
	writeTable(s, t)
}
