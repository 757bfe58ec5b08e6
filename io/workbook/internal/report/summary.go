package report

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Title heads the summary, and is the workbook's own.
const Title = "Cells and part families"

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
		s.writeCells()
		s.writeRemarks()
	} else {
		s.section("No cells have been formed yet. Open this workbook in Cellwright and press Solve.")
	}
	s.writeSettings()
}

func (s summary) section(heading string) {
	s.sheet.Skip(1)
	s.sheet.Heading(heading)
}

// paragraph writes a label and a text that runs over the rest of the sheet's width.
func (s summary) paragraph(label pen.Entry, text string) {
	s.sheet.TallRow(pen.HeightFor(text, paragraphWidth), label, pen.Words(phrase.Clip(text, longestText), pen.Look{Wrap: true}))
	s.sheet.Merge(1, len(summaryWidths)-1)
}

func label(text string) pen.Entry {
	return pen.Words(text, pen.Look{})
}

func capitalised(text string) string {
	return strings.ToUpper(text[:1]) + text[1:]
}

func (s summary) writeResult() {
	rules := s.Settings.Rules
	result := phrase.Count(len(s.Layout.Cells), "cell")
	switch {
	case len(s.Layout.Cells) == 0:
		result = "no cells"
	case s.Layout.Remainder:
		finished := layout.Weigh(s.Shop, s.Layout, s.figures, rules.Scoring).Merit(rules.Scoring).FinishedInCell
		result += ", with " + phrase.Percent(finished) + " of " + study.WeightText(s.Shop, rules) + " finished in one cell"
	default:
		result += " with a grouping efficacy of " + phrase.Percent(s.figures.Efficacy())
	}
	heading := pen.HeadingLook
	heading.Low = true
	s.sheet.TallRow(34, pen.Words("Result: "+result, heading))
	s.paragraph(label("Verdict").Bold(), verdict.Of(s.Shop, s.Layout, rules).Text)
}

// writeFigures keeps the first figures where they have always been, since other workbooks and macros may point at them.
func (s summary) writeFigures() {
	today, rules := study.Today(s.Shop), s.Settings.Rules
	before, after := layout.Evaluate(s.Shop, today).Score, s.figures.Score
	s.sheet.Header(append([]string{"Figure", ">Before", ">After"}, make([]string, len(summaryWidths)-3)...)...)
	s.figure("Grouping efficacy", pen.Percent(before.Efficacy()), pen.Percent(after.Efficacy()),
		"100% means that each part uses every machine of its cell, and no other")
	s.figure("Exceptional elements", pen.Count(before.Exceptions), pen.Count(after.Exceptions),
		"Operations for which a part must leave its cell")
	s.figure("Voids", pen.Count(before.Voids), pen.Count(after.Voids), "Machines in a part's cell that the part does not use")
	s.figure("Operations", pen.Count(before.Operations), pen.Count(after.Operations),
		"Pairs of a part and a machine that its plan visits")
	if s.Shop.Ordered {
		moves := func(l layout.Layout) pen.Entry { return pen.Number(layout.Flow(s.Shop, l).Moves, pen.WholeFormat) }
		s.figure("Moves between cells", moves(today), moves(s.Layout), study.MovesMeaning(s.Shop))
	}
	// The whole shop as one cell would finish every part, which is no measure to hold the cells against.
	hasToday, weight := study.HasToday(s.Shop), study.WeightText(s.Shop, rules)
	was, is := layout.Assess(s.Shop, today, rules), layout.Assess(s.Shop, s.Layout, rules)
	s.figure("Done in cell", pen.Percent(was.DoneInCell).If(hasToday), pen.Percent(is.DoneInCell),
		"Share of the operations that are done in their part's own cell, counted by "+weight)
	s.figure("Finished in cell", pen.Percent(was.FinishedInCell).If(hasToday), pen.Percent(is.FinishedInCell),
		"Share of "+weight+" made from start to end in one cell, but for shared services")
	if s.isWeighted() {
		s.figure("Score", pen.Percent(was.Score), pen.Percent(is.Score),
			fmt.Sprintf("Grouping efficacy counted by %s, with a void costing %g of an exception", weight,
				rules.Scoring.VoidWeight()))
	}
	if rules.WithinCapacity {
		s.figure("Overload", pen.Number(was.Overload, pen.AmountFormat),
			pen.Number(is.Overload, pen.AmountFormat).Alerting(is.Overload > 0),
			"Hours of work beyond the machines' capacity")
	}
	beforeMeans := "the whole shop as one cell"
	if hasToday {
		beforeMeans = "today's departments"
	}
	s.sheet.Row(pen.Words("Before: "+beforeMeans+", with each part on its first plan.", pen.NoteLook))
	proof := s.Standing + "."
	if s.isWeighted() && s.Settings.Objective != solver.Moves {
		proof += " This speaks of the score."
	}
	s.paragraph(label("Proof").Bold(), proof)
}

func (s summary) figure(name string, before, after pen.Entry, meaning string) {
	entries := []pen.Entry{
		label(name).Ruled(), before.Ruled(), after.Bold().Ruled(), pen.Words("   "+meaning, pen.NoteLook).Ruled(),
	}
	first := len(entries) - 1
	s.sheet.Row(append(entries, slices.Repeat([]pen.Entry{pen.Entry{}.Ruled()}, len(summaryWidths)-len(entries))...)...)
	s.sheet.Merge(first, len(summaryWidths)-1)
}

func (s summary) writeCells() {
	scoring := s.Settings.Rules.Scoring
	tallies := layout.Weigh(s.Shop, s.Layout, s.figures, scoring)
	line := func(cell int, machines []string, parts int, score layout.Score, tally layout.Tally) {
		names := phrase.Clip(phrase.ShortList(study.Counted(machines), mostNames), longestText)
		look, isCell := pen.CellLook(cell), cell != layout.NoCell
		look.Wrap = true
		s.sheet.TallRow(pen.HeightFor(names, summaryWidths[len(summaryWidths)-1]-2),
			pen.Words(s.placeName(cell), look), pen.Count(len(machines)).Ruled(), pen.Count(parts).Ruled(),
			pen.Percent(score.Efficacy()).If(isCell).Ruled(), pen.Count(score.Exceptions).Ruled(),
			pen.Count(score.Voids).If(isCell).Ruled(),
			pen.Percent(tally.Weight/tallies.Weight).If(tallies.Weight > 0).Ruled(),
			pen.Percent(tally.Merit(scoring).FinishedInCell).If(isCell).Ruled(),
			pen.Words(names, pen.Look{Wrap: true, Rule: true, Indent: true}))
	}
	s.section("Cells")
	s.sheet.Header(cellHeader, ">Machines", ">Parts", ">Efficacy", ">Exceptions", ">Voids", ">Share", ">Finished",
		" Machines in the cell")
	machines := study.CellMachines(s.Shop, s.Layout)
	for cell, family := range s.Layout.Families() {
		line(cell, machines[cell], len(family), s.figures.Cells[cell], tallies.Cells[cell])
	}
	if s.Layout.Remainder {
		line(layout.NoCell, s.remainderMachines(), len(s.Layout.RemainderParts(s.Shop)), s.figures.Remainder, tallies.Remainder)
	}
}

func (s summary) remainderMachines() []string {
	var names []string
	for _, station := range layout.Stations(s.Shop, s.Layout) {
		if station.Cell == layout.NoCell && !station.Spare && !s.Shop.Machines[station.Machine].Shared {
			names = append(names, station.Name)
		}
	}
	return names
}

func (s summary) writeRemarks() {
	outside := study.OutsideCells(s.Shop, s.Layout)
	if s.Layout.Remainder && len(s.remainderMachines()) > 0 {
		outside = outside[1:] // they have their line among the cells
	}
	faults, overloads := layout.Faults(s.Shop, s.Layout, s.Settings.Rules), study.Overloads(s.Shop, s.Layout)
	if len(outside)+len(faults)+len(overloads) == 0 {
		return
	}
	s.section("To note")
	for _, fault := range faults {
		s.paragraph(pen.Words("Broken rule", pen.AlertLook), fault.Message)
	}
	for _, overload := range overloads {
		s.paragraph(pen.Words("Overloaded", pen.AlertLook), overload)
	}
	for _, list := range outside {
		s.paragraph(label(list.Title), phrase.ShortList(list.Names, mostNames))
	}
}

var methodWords = map[solver.Method]string{
	solver.Best:  "Search for the best cells",
	solver.PMP:   "The p-median method of Won (2020)",
	solver.Exact: "Search, and then a proof",
}

func (s summary) writeSettings() {
	rules := s.Settings.Rules
	s.section("Settings")
	s.paragraph(label("Limits"), capitalised(study.LimitsText(rules)))
	if rules.MinFit > 0 {
		s.paragraph(label("Least fit"), "A part joins a cell that has at least "+phrase.Percent(rules.MinFit)+" of its machine types")
	}
	if rules.MinShare > 0 {
		share := phrase.Percent(rules.MinShare) + " of " + study.WeightText(s.Shop, rules)
		s.paragraph(label("Least share"), "Each family has at least "+share)
	}
	s.paragraph(label("Goal"), capitalised(study.GoalText(s.Settings)))
	s.paragraph(label("Method"), methodWords[s.Settings.Method])
	for _, kind := range s.Shop.Kinds() {
		s.paragraph(label("Kind of machine"), kind.Name+": "+phrase.ShortList(kind.Machines, mostNames))
	}
	for _, rule := range study.ListRules(s.Shop, s.Layout, rules) {
		s.paragraph(label("Rule"), rule.Text)
	}
}
