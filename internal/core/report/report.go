// Package report makes the short PDF report and the pictures for a meeting.
package report

import (
	"bytes"
	"image"
	"image/png"
	"math"

	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/matrix"
	"cellwright/internal/palette"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// Report is a view, ready to be exported.
type Report struct {
	Scene *matrix.Scene
	Fonts *sketch.Fonts
}

// Of is the report on a view as the window first shows it, for a program that has no fonts of its own.
func Of(v *document.View) (Report, error) {
	fonts, err := floorplan.DefaultFonts()
	return Report{matrix.NewScene(v, matrix.Usual(v)), fonts}, err
}

func encodePNG(picture image.Image) ([]byte, error) {
	var data bytes.Buffer
	err := png.Encode(&data, picture)
	return data.Bytes(), err
}

// MatrixPNG is the matrix as a picture.
func (r Report) MatrixPNG() ([]byte, error) {
	return encodePNG(matrix.Picture(r.Scene, r.Fonts))
}

// FlowPNG is the flow diagram as a picture.
func (r Report) FlowPNG() ([]byte, error) {
	return encodePNG(diagram.FlowPicture(r.Scene.View, r.Fonts))
}

// PDF is the report on a formed layout: the verdict, the figures, the cells, what it takes, and the pictures.
func (r Report) PDF() ([]byte, error) {
	v, p := r.Scene.View, newPages(r.Fonts)
	p.paragraph("Cells and part families", style{size: 22, bold: true, ink: palette.Ink})
	p.paragraph(v.Source+"  ·  "+study.SizeText(v.Shop), noteStyle)
	p.heading("What the cells achieve")
	p.paragraph(verdict.Of(v.Shop, v.Layout, v.Rules()).Text, bodyStyle)
	p.paragraph(v.Standing.Sentence()+".", noteStyle)
	writeComparison(p, v)
	board := flooring.NewBoard(v.State)
	if board != nil {
		p.heading("What the floor plan achieves")
		p.paragraph(board.Text(), bodyStyle)
	}
	writeCells(p, v)
	writeNotes(p, v)
	if study.HasToday(v.Shop) {
		writeRelocations(p, v)
	}
	if board != nil {
		writeFloor(p, v, board)
	}
	p.picture("The matrix", matrix.Picture(r.Scene, r.Fonts))
	if v.Shop.Ordered && len(v.Layout.Cells) > 0 {
		p.picture("Moves between cells", diagram.FlowPicture(v, r.Fonts))
	}
	if v.Shop.HasDemand() {
		p.picture("Parts by demand", diagram.ParetoPicture(v, r.Fonts))
	}
	return p.bytes()
}

func writeComparison(p *pages, v *document.View) {
	var rows [][]string
	for _, c := range study.Comparisons(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules) {
		moves, relocations := "–", "–"
		if v.Shop.Ordered {
			moves = phrase.Amount(c.Moves)
		}
		if study.HasToday(v.Shop) {
			relocations = phrase.Number(len(c.Relocations))
		}
		rows = append(rows, []string{
			c.Name, phrase.Number(len(c.Layout.Cells)),
			phrase.Percent(c.Merit.FinishedInCell), phrase.Percent(c.Merit.DoneInCell), phrase.Percent(c.Score.Efficacy()),
			phrase.Number(c.Score.Exceptions), phrase.Number(c.Score.Voids), moves, relocations,
		})
	}
	p.table([]column{
		{"Layout", 34, false}, {"Cells", 12, true}, {"Finished", 19, true}, {"Done", 17, true}, {"Efficacy", 18, true},
		{"Exceptions", 22, true}, {"Voids", 15, true}, {"Moves", 19, true}, {"To move", 18, true},
	}, rows)
	p.paragraph("Finished is the share of "+study.WeightText(v.Shop, v.Settings.Rules)+" that never leaves its cell, "+
		"and done the share of the operations that stay there. "+
		"Efficacy is 100% when each part uses every machine of its cell, and no other. "+
		"An exception is an operation outside a part's cell. A void is a machine of its cell that a part does not use.", noteStyle)
	if study.HasToday(v.Shop) {
		p.paragraph("To move counts the machines that leave their department.", noteStyle)
	}
}

func writeCells(p *pages, v *document.View) {
	share := func(family layout.Tally) string {
		return phrase.Percent(family.Weight / max(v.Tallies.Weight, math.SmallestNonzeroFloat64))
	}
	var rows [][]string
	for index, names := range study.CellMachines(v.Shop, v.Layout) {
		family := v.Tallies.Cells[index]
		rows = append(rows, []string{
			v.Layout.Cells[index].Name, phrase.ShortList(study.Counted(names), 30), phrase.Number(v.Ledger.Members(index)),
			share(family), phrase.Percent(family.Merit(v.Settings.Rules.Scoring).FinishedInCell),
			phrase.Percent(v.Ledger.Figures.Cells[index].Efficacy()),
		})
	}
	if members := v.Ledger.Members(layout.NoCell); members > 0 {
		rows = append(rows, []string{
			"Remainder", "Goes on as a job shop", phrase.Number(members), share(v.Tallies.Remainder), "–", "–",
		})
	}
	p.heading("Cells")
	p.table([]column{
		{"Cell", 26, false}, {"Machines", 80, false}, {"Parts", 14, true},
		{"Share", 17, true}, {"Finished", 19, true}, {"Efficacy", 18, true},
	}, rows)
}

func writeNotes(p *pages, v *document.View) {
	p.heading("Rules and remarks")
	for _, fault := range v.Faults {
		p.paragraph(fault.Message, alertStyle)
	}
	for _, overload := range study.Overloads(v.Shop, v.Layout) {
		p.paragraph(overload, alertStyle)
	}
	p.paragraph("Goal: "+study.GoalText(v.Settings)+". Limits: "+study.LimitsText(v.Rules())+".", bodyStyle)
	for _, rule := range study.ListRules(v.Shop, v.Layout, v.Settings.Rules) {
		p.paragraph(rule.Text+".", bodyStyle)
	}
	for _, list := range study.OutsideCells(v.Shop, v.Layout) {
		p.paragraph(list.Title+": "+phrase.ShortList(list.Names, 30)+".", bodyStyle)
	}
}

func writeRelocations(p *pages, v *document.View) {
	var rows [][]string
	for _, move := range study.Relocations(v.Shop, v.Layout, v.Settings.Rules.Pins) {
		rows = append(rows, []string{move.Name, move.Origin(), v.Layout.Cells[move.To].Name})
	}
	if len(rows) > 0 {
		p.heading("Machines that would leave their department")
		p.table([]column{{"Machine", 70, false}, {"From", 52, false}, {"To", 52, false}}, rows)
	}
}
