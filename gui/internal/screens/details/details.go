// Package details is the panel that explains the selection, and offers what could be done with it.
package details

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
)

// Editor holds the selection, and changes what is selected.
type Editor interface {
	Selection() document.Selection
	Apply(document.Edit) bool
	Move(selection document.Selection, cell int)
	MakeMove(v *document.View, move advice.Move)
	RenameCell(cell int)
	AskDemand(part int)
	AskCapacity(machine int)
	ToggleLock()
	ShowMenu(at fyne.Position)
}

// panel explains the selection. With none, it lists the cells and the best single moves.
type panel struct {
	editor Editor
	jobs   *jobs.Runner
	reveal func(document.Selection)
	tell   func(title, words string)
	box    *fyne.Container
	pricer pricer
	// insight is worked out in the background for the view insightOf, and is nil until then.
	insight   *insight
	insightOf *document.View
	abandon   func()
}

// insight is what takes too long to work out between two frames.
type insight struct {
	moves   []advice.Move
	outside []study.NameList
	// partTypes and findings are the paper's, and are left out under rules that it does not know.
	partTypes []solver.PartType
	findings  []solver.MachineFinding
}

// New makes the panel. reveal selects something, and shows it in the matrix. tell shows a message that is too long for the panel.
func New(editor Editor, runner *jobs.Runner, reveal func(document.Selection), tell func(title, words string)) kit.Panel {
	p := &panel{editor: editor, jobs: runner, reveal: reveal, tell: tell, box: container.NewVBox(), abandon: func() {}}
	p.pricer = pricer{jobs: runner, abandon: func() {}}
	return kit.Panel{Content: p.box, Show: p.show}
}

func (p *panel) show(v *document.View) {
	if p.insightOf != v {
		p.think(v)
	}
	selection := p.editor.Selection()
	e := explainer{View: v, editor: p.editor, insight: p.insight, reveal: p.reveal, tell: p.tell}
	e.alternatives, e.priced = p.pricer.price(v, selection, func() { p.show(p.insightOf) })
	kit.Replace(p.box, e.explain(selection)...)
}

func (p *panel) think(v *document.View) {
	const movesShown = 4
	p.abandon()
	p.insight, p.insightOf = nil, v
	if !v.Formed || v.Preview {
		return
	}
	p.abandon = p.jobs.AfterFrame(func(ctx context.Context) func() {
		found := &insight{moves: v.Ledger.BestMoves(ctx, movesShown), outside: study.OutsideCells(v.Shop, v.Layout)}
		if ctx.Err() == nil && !v.Layout.Remainder {
			found.partTypes, found.findings = solver.Classify(v.Shop, v.Layout)
		}
		return func() {
			p.insight = found
			p.show(v)
		}
	})
}

// explainer words one view.
type explainer struct {
	*document.View
	editor  Editor
	insight *insight
	reveal  func(document.Selection)
	tell    func(title, words string)
	// alternatives are those of the selection, once they are priced.
	alternatives []advice.Move
	priced       bool
}

func (e explainer) explain(selection document.Selection) []fyne.CanvasObject {
	single := selection.Count() == 1 && !selection.IsCell
	switch {
	case single && len(selection.Parts) == 1:
		return e.part(selection.Parts[0])
	case single:
		return e.machine(selection.Machines[0])
	case !e.Formed:
		return []fyne.CanvasObject{kit.Muted(phrase.Say("Each row is a part, and each column a machine. " +
			"Press Solve to sort them, so that the marks gather in blocks. Each block is a cell."))}
	case selection.IsCell:
		return e.cell(selection.Cell)
	case selection.Count() > 0:
		return e.several(selection)
	}
	return e.overview()
}

func (e explainer) placeName(cell int) string { return study.CellName(e.Layout, cell) }

func effectText(effect advice.Effect) *widget.RichText {
	return kit.Strong(kit.Text(effect.Short(), kit.GainColour(effect.Gain())))
}

func (e explainer) offerMove(words string, move advice.Move) fyne.CanvasObject {
	return kit.NewOffer(words, effectText(move.Effect), func() { e.editor.MakeMove(e.View, move) })
}

func (e explainer) buttons(selection document.Selection) fyne.CanvasObject {
	lock := widget.NewButton(document.LockLabel(e.State, selection, "Lock", "Unlock"), e.editor.ToggleLock)
	return kit.Buttons(lock, e.moreButton())
}

// moreButton opens the selection's menu.
func (e explainer) moreButton() fyne.CanvasObject {
	button := widget.NewButton(phrase.Say("More…"), nil)
	button.OnTapped = func() {
		corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(button)
		e.editor.ShowMenu(corner.AddXY(0, button.Size().Height))
	}
	return button
}

// withChange follows a figure with a link that changes it.
func withChange(figure *widget.RichText, label phrase.Text, change func()) fyne.CanvasObject {
	return kit.Beside(nil, figure, kit.Link(label.String(), change))
}

// wonType follows the meaning of one of the paper's types with its name.
func wonType(meaning string, name fmt.Stringer) *widget.RichText {
	return kit.Muted(phrase.Say("%s (Won's %s)", meaning, name))
}
