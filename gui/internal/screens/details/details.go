// Package details is the panel that explains the selection, and offers what could be done with it.
package details

import (
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/advice"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/jobs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Editor holds the selection, and changes what is selected.
type Editor interface {
	Selection() document.Selection
	Move(selection document.Selection, cell int)
	MakeMove(v *document.View, move advice.Move)
	RenameCell(cell int)
	ToggleLock()
	ShowMenu(at fyne.Position)
}

// Panel explains the selection. With none, it lists the cells and the best single moves.
type Panel struct {
	editor Editor
	jobs   *jobs.Runner
	reveal func(document.Selection)
	box    *fyne.Container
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

// New makes the panel. reveal selects something, and shows it in the matrix.
func New(editor Editor, runner *jobs.Runner, reveal func(document.Selection)) *Panel {
	return &Panel{editor: editor, jobs: runner, reveal: reveal, box: container.NewVBox(), abandon: func() {}}
}

// Content is part of frame.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.box }

// Show is part of frame.Panel.
func (p *Panel) Show(v *document.View) {
	selection := p.editor.Selection()
	if p.insightOf != v {
		p.think(v)
	}
	switch {
	case len(selection.Parts) == 1 && selection.Count() == 1 && !selection.IsCell:
		kit.Replace(p.box, p.part(v, selection.Parts[0])...)
	case len(selection.Machines) == 1 && selection.Count() == 1 && !selection.IsCell:
		kit.Replace(p.box, p.machine(v, selection.Machines[0])...)
	case !v.HasCells:
		kit.Replace(p.box, kit.Muted("Each row is a part, and each column a machine. Solve sorts them so that the marks gather in blocks. Each block is a cell."))
	case selection.IsCell:
		kit.Replace(p.box, p.cell(v, selection.Cell)...)
	case selection.Count() > 0:
		kit.Replace(p.box, p.several(v, selection)...)
	default:
		kit.Replace(p.box, p.overview(v)...)
	}
}

func (p *Panel) think(v *document.View) {
	const movesShown = 4
	p.abandon()
	p.insight, p.insightOf = nil, v
	if !v.HasCells || v.Preview {
		return
	}
	ctx, abandon := context.WithCancel(context.Background())
	p.abandon = abandon
	p.jobs.Quietly(func() func() {
		settings := v.Settings
		settings.Rules = v.Rules()
		found := &insight{moves: v.Ledger.BestMoves(ctx, settings, movesShown), outside: study.OutsideCells(v.Shop, v.Layout)}
		if ctx.Err() == nil {
			found.partTypes, found.findings = solver.Classify(v.Shop, v.Layout)
		}
		return func() {
			if p.insightOf == v {
				p.insight = found
				p.Show(v)
			}
		}
	})
}

// effect words what a score would do to efficacy.
func effect(v *document.View, score layout.Score) *widget.RichText {
	gain := score.Efficacy() - v.Ledger.Figures.Efficacy()
	return kit.Strong(kit.Text(phrase.Points(gain), kit.GainColour(gain)))
}

func (p *Panel) offerMove(v *document.View, words string, move advice.Move) fyne.CanvasObject {
	return kit.NewOffer(words, effect(v, move.Score), func() { p.editor.MakeMove(v, move) })
}

func (p *Panel) overview(v *document.View) []fyne.CanvasObject {
	const mostCells = 8
	cells := kit.Lines(kit.Strong(kit.Plain("By cell")))
	for index, cell := range v.Layout.Cells[:min(len(v.Layout.Cells), mostCells)] {
		score := v.Ledger.Figures.Cells[index]
		cells.Add(kit.NewOffer(phrase.Clip(cell.Name, 11), kit.Muted(fmt.Sprintf("%s · %d exc. · %s", phrase.Percent(score.Efficacy()), score.Exceptions, phrase.Count(score.Voids, "void"))),
			func() { p.reveal(document.WholeCell(v.Layout, index)) }))
	}
	if len(v.Layout.Cells) > mostCells {
		cells.Add(kit.Muted("The Tables tab has all " + phrase.Count(len(v.Layout.Cells), "cell") + "."))
	}
	if p.insight == nil {
		return []fyne.CanvasObject{cells}
	}
	for _, list := range p.insight.outside {
		cells.Add(kit.Muted(list.Title + ": " + phrase.ShortList(list.Names, 6)))
	}
	return []fyne.CanvasObject{cells, widget.NewSeparator(), p.suggestions(v)}
}

func (p *Panel) suggestions(v *document.View) fyne.CanvasObject {
	byMoves := v.Settings.Objective == solver.Moves
	moves := slices.DeleteFunc(slices.Clone(p.insight.moves), func(move advice.Move) bool {
		if byMoves && move.Traffic != 0 {
			return move.Traffic > 0
		}
		return advice.CompareScores(move.Score, v.Ledger.Figures.Score) <= 0
	})
	list := kit.Lines(kit.Strong(kit.Plain("Best single moves")))
	if len(moves) == 0 && len(p.insight.moves) > 0 {
		list.Add(kit.Muted("None is a gain. These cost least:"))
		moves = p.insight.moves
	} else if len(moves) == 0 {
		list.Add(kit.Muted("The rules leave no single move."))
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

func (p *Panel) cell(v *document.View, index int) []fyne.CanvasObject {
	cell, score := v.Layout.Cells[index], v.Ledger.Figures.Cells[index]
	said := kit.Lines(kit.Heading(cell.Name),
		kit.Plain(fmt.Sprintf("%s on %s.", phrase.Count(v.Ledger.Members(index), "part"), phrase.Count(len(cell.Machines), "machine"))),
		kit.Plain(fmt.Sprintf("Efficacy %s, with %s and %s.", phrase.Percent(score.Efficacy()), phrase.Count(score.Exceptions, "exception"), phrase.Count(score.Voids, "void"))),
		kit.Muted(phrase.ShortList(study.MachineNames(v.Shop, cell.Machines), 20)))
	return []fyne.CanvasObject{said, container.NewGridWithColumns(2, widget.NewButton("Rename…", func() { p.editor.RenameCell(index) }), p.moreButton())}
}

func (p *Panel) several(v *document.View, selection document.Selection) []fyne.CanvasObject {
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
	list := kit.Lines(kit.Heading(selection.Describe(v.State)))
	for _, t := range targets[:min(len(targets), mostShown)] {
		list.Add(kit.NewOffer("Move to "+v.Layout.Cells[t.cell].Name, effect(v, t.score), func() { p.editor.Move(selection, t.cell) }))
	}
	return []fyne.CanvasObject{list, p.buttons(v, selection)}
}

func (p *Panel) buttons(v *document.View, selection document.Selection) fyne.CanvasObject {
	return container.NewGridWithColumns(2, widget.NewButton(document.LockVerb(v.State, selection), p.editor.ToggleLock), p.moreButton())
}

// moreButton opens the selection's menu.
func (p *Panel) moreButton() fyne.CanvasObject {
	button := widget.NewButton("More…", nil)
	button.OnTapped = func() {
		corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(button)
		p.editor.ShowMenu(corner.AddXY(0, button.Size().Height))
	}
	return button
}
