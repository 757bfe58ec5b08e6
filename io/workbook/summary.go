package workbook

import (
	"math"
	"strings"

	"cellwright/internal/palette"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

var summaryWidths = []float64{22, 11, 11, 10, 11, 8, 50}

func (w *writer) writeSummary() {
	s := w.newSheet(summarySheet, page{widths: summaryWidths, plain: true})
	defer s.close()
	s.tallRow(30, words("Cells and part families", titleLook))
	s.row(words(strings.TrimPrefix(w.Source+"  ·  "+study.SizeText(w.Shop), "  ·  "), noteLook))
	if w.solved() {
		w.writeFigures(s)
		w.writeCellLines(s)
		w.writeAttention(s)
	} else {
		s.heading("No cells have been formed yet. Open this workbook in Cellwright and press Solve.")
	}
	w.writeSettingsInWords(s)
}

func (w *writer) writeFigures(s *sheet) {
	today := study.Today(w.Shop)
	before, after := layout.Evaluate(w.Shop, today).Score, w.figures.Score
	s.heading("Result: " + phrase.Count(len(w.Layout.Cells), "cell") + " with a grouping efficacy of " + phrase.Percent(after.Efficacy()) + ". " + w.Standing().Verdict + ".")
	s.header("Figure", ">Before", ">After", "", "", "", "")
	line := func(label string, before, after entry, meaning string) {
		after.look.bold = true
		s.row(words(label, look{rule: true}), before.ruled(), after.ruled(), words("   "+meaning, noteLook).ruled(), entry{}.ruled(), entry{}.ruled(), entry{}.ruled())
		s.merge(3, 6)
	}
	line("Grouping efficacy", number(before.Efficacy(), percentFormat), number(after.Efficacy(), percentFormat), "100% means that each part uses every machine of its cell, and no other")
	line("Exceptional elements", count(before.Exceptions), count(after.Exceptions), "Operations for which a part must leave its cell")
	line("Voids", count(before.Voids), count(after.Voids), "Machines in a part's cell that the part does not use")
	line("Operations", count(before.Operations), count(after.Operations), "Pairs of a part and a machine that its plan visits")
	if w.Shop.Ordered {
		line("Moves between cells", number(layout.Flow(w.Shop, today).Moves, wholeFormat), number(layout.Flow(w.Shop, w.Layout).Moves, wholeFormat), study.MovesMeaning(w.Shop))
	}
	if study.HasToday(w.Shop) {
		s.row(words("Before: today's departments, with each part on its first plan.", noteLook))
	} else {
		s.row(words("Before: the whole shop as one cell, with each part on its first plan.", noteLook))
	}
}

func (w *writer) writeCellLines(s *sheet) {
	s.heading("Cells")
	s.header("Cell", ">Machines", ">Parts", ">Efficacy", ">Exceptions", ">Voids", " Machines in the cell")
	for index, family := range w.Layout.Families() {
		cell, score := w.Layout.Cells[index], w.figures.Cells[index]
		machines := phrase.ShortList(study.MachineNames(w.Shop, cell.Machines), 60)
		s.tallRow(heightFor(machines, summaryWidths[6]+2),
			words(cell.Name, look{bold: true, ink: palette.White, fill: palette.Cell(index), grid: true, wrap: true}),
			count(len(cell.Machines)).ruled(), count(len(family)).ruled(), number(score.Efficacy(), percentFormat).ruled(),
			count(score.Exceptions).ruled(), count(score.Voids).ruled(), words(phrase.Clip(machines, 2000), look{wrap: true, rule: true, indent: true}))
	}
}

// heightFor is the height in points of a row whose text wraps at a width.
func heightFor(text string, width float64) float64 {
	const lineHeight, tallest = 15, 400
	return min(lineHeight*max(1, math.Ceil(textWidth(text)/width))+4, tallest)
}

// paragraph writes a label and a text that runs over the rest of the summary's width.
func (s *sheet) paragraph(label entry, text string) {
	s.tallRow(heightFor(text, 104), label, words(phrase.Clip(text, 2000), look{wrap: true}))
	s.merge(1, len(summaryWidths)-1)
}

func (w *writer) writeAttention(s *sheet) {
	outside := study.OutsideCells(w.Shop, w.Layout)
	faults, overloads := layout.Faults(w.Shop, w.Layout, w.Rules()), study.Overloads(w.Shop, w.Layout)
	if len(outside)+len(faults)+len(overloads) == 0 {
		return
	}
	s.heading("To note")
	for _, fault := range faults {
		s.paragraph(words("Broken rule", alertLook), fault.Message)
	}
	for _, overload := range overloads {
		s.paragraph(words("Overload", alertLook), overload)
	}
	for _, list := range outside {
		s.paragraph(words(list.Title, look{}), phrase.ShortList(list.Names, 60))
	}
}

func (w *writer) writeSettingsInWords(s *sheet) {
	s.heading("Settings")
	method := map[solver.Method]string{
		solver.Best: "Search for the best cells", solver.PMP: "The p-median method of Won (2020)", solver.Exact: "Search, and then a proof",
	}[w.Settings.Method]
	goal := "Highest grouping efficacy"
	if w.Settings.Objective == solver.Moves {
		goal = "Fewest moves between cells, and then highest grouping efficacy"
	}
	limits := study.LimitsText(w.Rules())
	s.paragraph(words("Limits", look{}), strings.ToUpper(limits[:1])+limits[1:])
	s.paragraph(words("Goal", look{}), goal)
	s.paragraph(words("Method", look{}), method)
	for _, rule := range study.ListRules(w.Shop, w.Layout, w.Settings.Rules) {
		s.paragraph(words("Rule", look{}), rule.Text)
	}
}
