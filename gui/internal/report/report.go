// Package report makes the short PDF report and the pictures for a meeting.
package report

import (
	"bytes"
	"fmt"
	"image"
	"image/png"

	"cellwright/gui/internal/diagram"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/heatmap"
	"cellwright/internal/palette"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

func encodePNG(picture image.Image) ([]byte, error) {
	var data bytes.Buffer
	err := png.Encode(&data, picture)
	return data.Bytes(), err
}

// MatrixPNG is the matrix as a picture.
func MatrixPNG(scene *heatmap.Scene, fonts *sketch.Fonts) ([]byte, error) {
	return encodePNG(heatmap.Picture(scene, fonts))
}

// FlowPNG is the flow diagram as a picture.
func FlowPNG(scene *heatmap.Scene, fonts *sketch.Fonts) ([]byte, error) {
	return encodePNG(diagram.FlowPicture(scene.View, fonts))
}

// PDF is the report on a scene that has cells: the figures, the cells, what it takes, the matrix and the flow.
func PDF(scene *heatmap.Scene, fonts *sketch.Fonts) ([]byte, error) {
	v, p := scene.View, newPages(fonts)
	p.paragraph("Cells and part families", style{size: 22, bold: true, ink: palette.Ink})
	p.paragraph(v.Source+"  ·  "+study.SizeText(v.Shop), noteStyle)
	p.heading(fmt.Sprintf("%s with a grouping efficacy of %s. %s.", phrase.Count(len(v.Layout.Cells), "cell"), phrase.Percent(v.Ledger.Figures.Efficacy()), v.Standing.Verdict))
	compared := study.Compare(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules.Pins)
	writeComparison(p, v, compared)
	writeCells(p, v)
	writeNotes(p, v)
	if study.HasToday(v.Shop) {
		writeRelocations(p, v)
	}
	p.picture("The matrix", heatmap.Picture(scene, fonts))
	if v.Shop.Ordered {
		p.picture("Moves between cells", diagram.FlowPicture(v, fonts))
	}
	return p.bytes()
}

func writeComparison(p *pages, v *document.View, compared []study.Comparison) {
	columns := []column{{"Layout", 52, false}, {"Cells", 16, true}, {"Efficacy", 22, true}, {"Exceptions", 24, true}, {"Voids", 18, true}, {"Moves", 22, true}, {"To move", 20, true}}
	var rows [][]string
	for _, c := range compared {
		moves, relocations := "–", "–"
		if v.Shop.Ordered {
			moves = phrase.Amount(c.Moves)
		}
		if study.HasToday(v.Shop) {
			relocations = phrase.Number(len(c.Relocations))
		}
		rows = append(rows, []string{c.Name, phrase.Number(len(c.Layout.Cells)), phrase.Percent(c.Score.Efficacy()), phrase.Number(c.Score.Exceptions), phrase.Number(c.Score.Voids), moves, relocations})
	}
	p.table(columns, rows)
	p.paragraph("Efficacy is 100% when each part uses every machine of its cell, and no other. An exception is an operation for which a part leaves its cell. A void is a machine of its cell that a part does not use.", noteStyle)
}

func writeCells(p *pages, v *document.View) {
	p.heading("Cells")
	var rows [][]string
	for index, cell := range v.Layout.Cells {
		rows = append(rows, []string{cell.Name, phrase.ShortList(study.MachineNames(v.Shop, cell.Machines), 30), phrase.Number(v.Ledger.Members(index)), phrase.Percent(v.Ledger.Figures.Cells[index].Efficacy())})
	}
	p.table([]column{{"Cell", 30, false}, {"Machines", 108, false}, {"Parts", 16, true}, {"Efficacy", 20, true}}, rows)
}

func writeNotes(p *pages, v *document.View) {
	p.heading("Rules and remarks")
	for _, fault := range v.Faults {
		p.paragraph(fault.Message, alertStyle)
	}
	for _, overload := range study.Overloads(v.Shop, v.Layout) {
		p.paragraph(overload, alertStyle)
	}
	p.paragraph("Limits: "+study.LimitsText(v.Rules())+".", bodyStyle)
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
		rows = append(rows, []string{v.Shop.Machines[move.Machine].Name, move.Origin(), v.Layout.Cells[move.To].Name})
	}
	if len(rows) > 0 {
		p.heading("Machines that would have to move")
		p.table([]column{{"Machine", 70, false}, {"From", 52, false}, {"To", 52, false}}, rows)
	}
}
