package report

import (
	"context"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// Not translated: the next save knows the sheet by it.
var leadTimeForm = trace.Form{Title: "Lead time", Signature: []string{"Lead time, today and in the plan"}}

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
	page := pen.Page{Widths: widths, Plain: true, Landscape: true}
	s := book.NewSheet(leadTimeForm, page)
	defer s.Close()
	s.Heading(leadTimeForm.Signature[0])
	if o == nil {
		return
	}
	writeParagraph(s, page, "Answer", o.Headline(), o.Figures(), o.BreakEvenText())
	writeParagraph(s, page, "Assumptions", append([]string{o.Assumed()}, o.Basis()...)...)
	writeParagraph(s, page, "Limits", o.Fact(), o.Caveat())
	if o.IsKnown() {
		writeSection(s, "From today to the plan", tables.Walk(p.steps))
		writeParagraph(s, page, "Steps", o.StepsText())
		writeSection(s, "Families", tables.FamilyLeadTimes(o))
		writeSection(s, "Queues, the longest first", tables.Waits(o))
	}
}

func writeSection[R any](s *pen.Sheet, heading phrase.Text, t tables.Table[R]) {
	s.Skip(1)
	s.Heading(heading.String())
	writeTable(s, t)
}
