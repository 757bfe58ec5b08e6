// Package report makes the short PDF report and the pictures for a meeting.
package report

import (
	"cmp"
	"context"
	"unicode"
	"unicode/utf8"

	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/matrix"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/staging"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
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

// MatrixPNG is the matrix as a picture.
func (r Report) MatrixPNG() ([]byte, error) {
	return sketch.PNG(matrix.Picture(r.Scene, r.Fonts))
}

// FlowPNG is the flow diagram as a picture.
func (r Report) FlowPNG() ([]byte, error) {
	return sketch.PNG(diagram.FlowPicture(r.Scene.View, r.Fonts))
}

// PDF is the report on a formed layout: a page for the decision, the figures, the cells, what it takes, and the pictures.
func (r Report) PDF() ([]byte, error) {
	v := r.Scene.View
	compared := Compared(v)
	current := compared[len(compared)-len(v.Scenarios)-1]
	ctx := context.Background()
	o, err := outlook.Of(ctx, v.Shop, v.Layout, v.Settings)
	if err != nil {
		return nil, err
	}
	steps, err := o.Steps(ctx)
	if err = cmp.Or(err, tables.AddLeadTimes(ctx, v.Shop, v.Settings, compared)); err != nil {
		return nil, err
	}
	var order staging.Order
	if current.Floor != nil {
		order = staging.Of(*current.Floor)
	}
	p := r.begin(o, steps, current, order)
	p.heading("Figures {key figures}")
	p.paragraph(ended(v.Standing.Sentence()), noteStyle)
	writeTable(p, tables.Scenarios(v.Shop, v.Settings.Rules, compared))
	p.heading("Cells")
	writeTable(p, tables.Cells(v.Shop, v.Layout, v.Settings.Rules, v.Ledger.Figures, mostNames))
	writeLeadTimes(p, o)
	writeNotes(p, v)
	if len(current.Relocations) > 0 {
		p.heading("Machines that would leave their department")
		writeTable(p, tables.Relocations(current))
	}
	if current.Floor != nil {
		r.writeFloor(p, tables.Travel(compared))
		writeOrderOfMoves(p, order)
	}
	p.picture(textHeight, "The matrix", matrix.Picture(r.Scene, r.Fonts))
	if v.Shop.Ordered && len(v.Layout.Cells) > 0 {
		p.picture(textHeight, "Moves between cells", diagram.FlowPicture(v, r.Fonts))
	}
	if v.Shop.HasDemand() {
		p.picture(textHeight, "Parts by demand", diagram.ParetoPicture(v, r.Fonts))
	}
	return p.pdf.Bytes()
}

// Compared lists a view's layouts, each with its floor if it has one.
func Compared(v *document.View) []tables.Comparison {
	compared, current := tables.Compare(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules), flooring.NewBoard(v.State)
	for at, c := range compared {
		board := current
		if c.Kept {
			board = flooring.ScenarioBoard(v.State, c.Scenario)
		}
		if board != nil {
			compared[at].Floor = &board.Summary
		}
	}
	return compared
}

// mostNames keeps a list of machines to a few lines.
const mostNames = 30

func writeNotes(p *pages, v *document.View) {
	p.heading("Rules and remarks")
	for _, fault := range v.Faults {
		p.paragraph(fault.Message, alertStyle)
	}
	for _, overload := range study.Overloads(v.Shop, v.Layout) {
		p.paragraph(overload, alertStyle)
	}
	settings := v.Settings
	settings.Rules = v.Rules()
	for _, line := range setting.Summary(v.Shop, settings) {
		p.paragraph(titled(line.Title, line.Text), bodyStyle)
	}
	for _, rule := range study.ListRules(v.Shop, v.Layout, v.Settings.Rules) {
		p.paragraph(ended(rule.Text), bodyStyle)
	}
	for _, list := range study.OutsideCells(v.Shop, v.Layout) {
		p.paragraph(titled(list.Title, phrase.ShortList(list.Names, mostNames)), bodyStyle)
	}
}

// ended gives a text a full stop, unless it has one.
func ended(text string) string {
	if last, _ := utf8.DecodeLastRuneInString(text); unicode.Is(unicode.Sentence_Terminal, last) {
		return text
	}
	return phrase.Say("%s. {ends a sentence}", text)
}

func titled(title, text string) string { return ended(phrase.Say("%s: %s", title, text)) }
