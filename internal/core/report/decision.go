package report

import (
	"strings"

	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/staging"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/planning/verdict"
	"cellwright/internal/sketch"
)

// begin starts the report with the decision. One that rests on lead times gets the first page to itself,
// in smaller type where a language is too long for that.
func (r Report) begin(o *outlook.Outlook, steps []outlook.Step, current tables.Comparison, order staging.Order) (p *pages) {
	v := r.Scene.View
	for _, scale := range []float64{1, 0.93, 0.86, 0.8} {
		p = newPages(phrase.Say("Cells and part families"), r.Fonts)
		p.paragraph(v.Source+"  ·  "+study.SizeText(v.Shop), noteStyle)
		p.scale = scale
		r.writeDecision(p, o, steps, current, order)
		p.scale = 1
		if !o.IsKnown() {
			break
		}
		if p.pdf.PageNo() == 1 {
			p.turn()
			break
		}
	}
	return p
}

// writeDecision writes what a manager needs for a yes or a no. Its lists are cut, so that it keeps to the first page.
func (r Report) writeDecision(p *pages, o *outlook.Outlook, steps []outlook.Step, current tables.Comparison, order staging.Order) {
	const chartHeight = 62
	v := r.Scene.View
	if o.IsKnown() {
		p.y += 3
		p.paragraph(o.Headline(), style{size: 14, bold: true, ink: sketch.Light.Ink})
		answer := []string{o.Figures(), floorplan.UnbuiltNote(v.Floor), o.BreakEvenText()}
		if o.OffersFaster() {
			answer = append(answer, verdict.FasterGoal.String())
		}
		p.sentences(bodyStyle, answer...)
	}
	if o.IsCompared() {
		p.picture(p.scale*chartHeight, "Lead time, from today to the plan", diagram.WalkPicture(steps, r.Fonts))
		p.paragraph(o.StepsText(), noteStyle)
	}
	p.heading("What the cells achieve")
	p.sentences(bodyStyle, verdict.Of(v.Shop, v.Layout, v.Rules()).Beside(o), study.NoCellText(v.Shop, v.Layout, v.Rules()))
	// A floor with faults has not been placed for these cells, and its figures would mislead.
	isPlaced := current.Floor != nil && len(current.Floor.Faults) == 0
	if isPlaced {
		p.paragraph(current.Floor.Text(), bodyStyle)
	}
	if len(v.Faults) > 0 {
		p.paragraph(phrase.Plural(len(v.Faults), "The plan breaks a rule: see Rules and remarks.",
			"The plan breaks # rules: see Rules and remarks."), alertStyle)
	}
	if isPlaced && current.Floor.Today.Complete {
		writeFirstStages(p, order)
	} else {
		writeMoves(p, v, current.Relocations)
	}
	if !o.IsKnown() {
		p.heading("Lead time")
		p.sentences(bodyStyle, o.Figures(), o.Fact())
		return
	}
	p.heading("What was assumed")
	p.sentences(bodyStyle, o.Assumed(), o.Fact(), o.Caveat())
	p.sentences(noteStyle, o.Basis()...)
}

// writeFirstStages tells what the floor plan moves, which may be far fewer machines than leave their departments.
func writeFirstStages(p *pages, order staging.Order) {
	const mostStages = 5
	stages := lists.Filter(order.Stages, func(s staging.Stage) bool { return s.Number > 0 })
	if len(stages) == 0 {
		return
	}
	p.heading("Which machines move")
	p.paragraph(order.Text(), bodyStyle)
	for _, stage := range stages[:min(len(stages), mostStages)] {
		title := phrase.Say("Stage %s: %s.", phrase.Number(stage.Number), order.Title(stage))
		p.sentences(bodyStyle, title, order.Outcome(stage))
	}
	p.paragraph(phrase.Say("The order of moves, further on, has every stage and machine."), noteStyle)
}

// writeMoves names the machines that go to each cell, where no floor plan tells which must move.
func writeMoves(p *pages, v *document.View, relocations []study.Relocation) {
	const mostCells, lettersInAll = 6, 640
	if len(v.Layout.Cells) == 0 {
		return
	}
	p.heading("Which machines move")
	moving := study.CellMachines(v.Shop, v.Layout)
	if study.HasToday(v.Shop) {
		moving = make([][]string, len(v.Layout.Cells))
		for _, move := range relocations {
			moving[move.To] = append(moving[move.To], move.Name)
		}
		p.paragraph(phrase.Plural(len(relocations), "# machine leaves its department.", "# machines leave their departments."), bodyStyle)
	} else {
		p.paragraph(phrase.Plural(lists.Sum(moving, func(names []string) int { return len(names) }),
			"No departments are given, so the # machine in a cell may have to move.",
			"No departments are given, so any of the # machines in cells may have to move."), bodyStyle)
	}
	cells := lists.Where(moving, func(names []string) bool { return len(names) > 0 })
	shown := cells[:min(len(cells), mostCells)]
	isShort := lists.Sum(shown, func(cell int) int { return letters(moving[cell]) }) <= lettersInAll
	for _, cell := range shown {
		names := study.Counted(moving[cell])
		named := len(names)
		for !isShort && named > 1 && letters(names[:named]) > lettersInAll/len(shown) {
			named--
		}
		p.paragraph(phrase.Say("To %s: %s.", v.Layout.Cells[cell].Name, phrase.ShortList(names, named)), bodyStyle)
	}
	if others := len(cells) - len(shown); others > 0 {
		p.paragraph(phrase.Plural(others, "The next pages have # more cell.", "The next pages have # more cells."), noteStyle)
	}
}

func letters(names []string) int { return len([]rune(strings.Join(names, ", "))) }

// writeLeadTimes gives the families and the worst queues.
func writeLeadTimes(p *pages, o *outlook.Outlook) {
	const mostQueues = 10
	if families := tables.FamilyLeadTimes(o); len(families.Rows) > 0 {
		p.heading("Lead time of each family")
		writeTable(p, families)
	}
	if waits := tables.Waits(o); len(waits.Rows) > 0 {
		waits.Rows = waits.Rows[:min(len(waits.Rows), mostQueues)]
		p.heading("The longest queues")
		writeTable(p, waits)
	}
}
