package gui

import (
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/advice"
	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// detailsPanel explains the selection. With none, it lists the cells and the best single moves.
type detailsPanel struct {
	w   *window
	box *fyne.Container
	// insight is worked out in the background for the view insightOf, and is nil until then.
	insight   *insight
	insightOf *document.View
	abandon   context.CancelFunc
}

// insight is what takes too long to work out between two frames.
type insight struct {
	moves     []advice.Move
	partTypes []solver.PartType
	findings  []solver.MachineFinding
	outside   []study.NameList
}

func newDetailsPanel(w *window) *detailsPanel {
	return &detailsPanel{w: w, box: container.NewVBox(), abandon: func() {}}
}

func (p *detailsPanel) show() {
	v, selection := p.w.view, p.w.plan.matrix.heat.Selection()
	if p.insightOf != v {
		p.think(v)
	}
	switch {
	case len(selection.Parts) == 1 && selection.Count() == 1 && !selection.IsCell:
		replace(p.box, p.part(v, selection.Parts[0])...)
	case len(selection.Machines) == 1 && selection.Count() == 1 && !selection.IsCell:
		replace(p.box, p.machine(v, selection.Machines[0])...)
	case !v.HasCells:
		replace(p.box, muted("Each row is a part, and each column a machine. Solve sorts them so that the marks gather in blocks. Each block is a cell."))
	case selection.IsCell:
		replace(p.box, p.cell(v, selection.Cell)...)
	case selection.Count() > 0:
		replace(p.box, p.several(v, selection)...)
	default:
		replace(p.box, p.overview(v)...)
	}
}

func (p *detailsPanel) think(v *document.View) {
	const movesShown = 4
	p.abandon()
	if p.insight, p.insightOf = nil, v; !v.HasCells || p.w.previewing {
		return
	}
	ctx, abandon := context.WithCancel(context.Background())
	p.abandon = abandon
	p.w.quietly(func() func() {
		settings := v.Settings
		settings.Rules = v.Rules()
		found := &insight{moves: v.Ledger.BestMoves(ctx, settings, movesShown), outside: study.OutsideCells(v.Shop, v.Layout)}
		if ctx.Err() == nil {
			found.partTypes, found.findings = solver.Classify(v.Shop, v.Layout)
		}
		return func() {
			if p.insightOf == v && p.w.view == v {
				p.insight = found
				p.show()
			}
		}
	})
}

// effect words what a score would do to efficacy.
func effect(v *document.View, score layout.Score) *widget.RichText {
	gain := score.Efficacy() - v.Ledger.Figures.Efficacy()
	return strong(text(phrase.Points(gain), gainColour(gain)))
}

func (p *detailsPanel) offerMove(v *document.View, words string, move advice.Move) fyne.CanvasObject {
	return newOffer(words, effect(v, move.Score), func() { p.w.plan.matrix.makeMove(v, move) })
}

func (p *detailsPanel) overview(v *document.View) []fyne.CanvasObject {
	const mostCells = 8
	cells := lines(strong(plain("By cell")))
	for index, cell := range v.Layout.Cells[:min(len(v.Layout.Cells), mostCells)] {
		score := v.Ledger.Figures.Cells[index]
		cells.Add(newOffer(phrase.Clip(cell.Name, 11), muted(fmt.Sprintf("%s · %d exc. · %s", phrase.Percent(score.Efficacy()), score.Exceptions, phrase.Count(score.Voids, "void"))),
			func() { p.w.plan.reveal(document.WholeCell(v.Layout, index)) }))
	}
	if len(v.Layout.Cells) > mostCells {
		cells.Add(muted("The Tables tab has all " + phrase.Count(len(v.Layout.Cells), "cell") + "."))
	}
	if p.insight == nil {
		return []fyne.CanvasObject{cells}
	}
	for _, list := range p.insight.outside {
		cells.Add(muted(list.Title + ": " + phrase.ShortList(list.Names, 6)))
	}
	return []fyne.CanvasObject{cells, widget.NewSeparator(), p.suggestions(v)}
}

func (p *detailsPanel) suggestions(v *document.View) fyne.CanvasObject {
	byMoves := v.Settings.Objective == solver.Moves
	moves := slices.DeleteFunc(slices.Clone(p.insight.moves), func(move advice.Move) bool {
		if byMoves && move.Traffic != 0 {
			return move.Traffic > 0
		}
		return advice.CompareScores(move.Score, v.Ledger.Figures.Score) <= 0
	})
	list := lines(strong(plain("Best single moves")))
	if len(moves) == 0 && len(p.insight.moves) > 0 {
		list.Add(muted("None is a gain. These cost least:"))
		moves = p.insight.moves
	} else if len(moves) == 0 {
		list.Add(muted("The rules leave no single move."))
	}
	for _, move := range moves {
		words := v.Ledger.Describe(move)
		if byMoves {
			words += " (" + phrase.Change(move.Traffic) + " moves)"
		}
		list.Add(p.offerMove(v, words, move))
	}
	return list
}

func (p *detailsPanel) cell(v *document.View, index int) []fyne.CanvasObject {
	cell, score := v.Layout.Cells[index], v.Ledger.Figures.Cells[index]
	said := lines(heading(cell.Name),
		plain(fmt.Sprintf("%s on %s.", phrase.Count(v.Ledger.Members(index), "part"), phrase.Count(len(cell.Machines), "machine"))),
		plain(fmt.Sprintf("Efficacy %s, with %s and %s.", phrase.Percent(score.Efficacy()), phrase.Count(score.Exceptions, "exception"), phrase.Count(score.Voids, "void"))),
		muted(phrase.ShortList(study.MachineNames(v.Shop, cell.Machines), 20)))
	m := p.w.plan.matrix
	return []fyne.CanvasObject{said, container.NewGridWithColumns(2, widget.NewButton("Rename…", func() { m.renameCell(index) }), m.moreButton())}
}

func (p *detailsPanel) several(v *document.View, selection document.Selection) []fyne.CanvasObject {
	const mostShown = 6
	type priced struct {
		cell  int
		score layout.Score
	}
	var targets []priced
	for cell := range v.Layout.Cells {
		if score, moves := selection.Price(v.Ledger, cell); moves {
			targets = append(targets, priced{cell, score})
		}
	}
	slices.SortStableFunc(targets, func(a, b priced) int { return advice.CompareScores(b.score, a.score) })
	list := lines(heading(selection.Describe(v.State)))
	for _, t := range targets[:min(len(targets), mostShown)] {
		list.Add(newOffer("Move to "+v.Layout.Cells[t.cell].Name, effect(v, t.score), func() { p.w.plan.matrix.Move(selection, t.cell) }))
	}
	return []fyne.CanvasObject{list, p.buttons(v, selection)}
}

func (p *detailsPanel) buttons(v *document.View, selection document.Selection) fyne.CanvasObject {
	m := p.w.plan.matrix
	return container.NewGridWithColumns(2, widget.NewButton(lockLabel(v, selection), m.toggleLock), m.moreButton())
}
