package figures

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// headlines are the few figures that decide. That of the goal comes first.
type headlines struct {
	box                                 *fyne.Container
	finished, efficacy, moves, overload *counter
}

func newHeadlines() *headlines {
	h := &headlines{
		box:      kit.Buttons(),
		finished: newHeadline("Finished in cell"),
		efficacy: newHeadline("Grouping efficacy"),
		moves:    newHeadline("Moves between cells"),
		overload: newHeadline("Hours of overload"),
	}
	kit.StyleOf(h.overload.value).ColorName = theme.ColorNameError
	return h
}

func (h *headlines) show(v *document.View) {
	now, solved := v.SinceSolve()
	h.finished.setShare(now.Merit.FinishedInCell, solved.Merit.FinishedInCell)
	h.efficacy.setShare(now.Score.Efficacy(), solved.Score.Efficacy())
	h.moves.setAmount(now.Moves, solved.Moves)
	shown := []*counter{h.finished, h.efficacy}
	switch goal := advice.GoalOf(v.Settings); {
	case !v.Formed:
		shown = []*counter{h.efficacy}
	case goal == advice.HighestEfficacy:
		shown = []*counter{h.efficacy, h.finished}
	case goal == advice.FewestMoves:
		shown = []*counter{h.moves, h.finished, h.efficacy}
	}
	if overload := v.Ledger.Overload(); v.Formed && overload > 0 {
		h.overload.setAmount(overload, overload)
		shown = append(shown, h.overload)
	}
	kit.Replace(h.box, lists.Map(shown, func(c *counter) fyne.CanvasObject { return c.box })...)
}

// others are the figures that are a click away, each with its meaning.
type others struct {
	box, list                             *fyne.Container
	toggle                                *widget.Button
	basis                                 *widget.RichText
	done, score, exceptions, voids, moves *counter
}

// newOthers calls resized when they are opened or put away.
func newOthers(resized func()) *others {
	o := &others{
		basis:      kit.Caption(""),
		done:       newDetail("Done in cell", "The share of all operations that is done in the part's own cell."),
		score:      newDetail("Score", "What Solve tries to raise. It grows with the work done in its cell, and falls with unused machines."),
		exceptions: newDetail("Exceptions", "Operations that are done outside the part's cell."),
		voids:      newDetail("Voids", "How often a part does not use a machine of its cell."),
		moves:      newDetail("Moves between cells", "How often a piece is carried to another cell."),
	}
	o.list = container.New(fynelayout.NewCustomPaddedVBoxLayout(-4), o.done.box, o.score.box, o.exceptions.box, o.voids.box, o.moves.box, o.basis)
	o.list.Hide()
	o.toggle = kit.FlatButton(phrase.Say("More figures"), theme.MenuExpandIcon(), func() {
		o.open(!o.list.Visible())
		resized()
	})
	o.toggle.Alignment = widget.ButtonAlignLeading
	o.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(0), o.toggle, o.list)
	return o
}

func (o *others) open(open bool) {
	kit.SetVisible(o.list, open)
	if open {
		o.toggle.SetIcon(theme.MenuDropDownIcon())
	} else {
		o.toggle.SetIcon(theme.MenuExpandIcon())
	}
}

func (o *others) show(v *document.View) {
	kit.SetVisible(o.box, v.Formed)
	if !v.Formed || !o.list.Visible() {
		return
	}
	now, solved := v.SinceSolve()
	o.done.setShare(now.Merit.DoneInCell, solved.Merit.DoneInCell)
	o.score.setShare(now.Merit.Score, solved.Merit.Score)
	o.exceptions.setAmount(float64(now.Score.Exceptions), float64(solved.Score.Exceptions))
	o.voids.setAmount(float64(now.Score.Voids), float64(solved.Score.Voids))
	o.moves.setAmount(now.Moves, solved.Moves)
	kit.SetVisible(o.score.box, !v.Settings.Rules.ScoresEfficacy())
	kit.SetVisible(o.moves.box, v.Shop.Ordered && advice.GoalOf(v.Settings) != advice.FewestMoves)
	kit.SetText(o.basis, sentences(study.SharesText(v.Shop, v.Settings.Rules), study.FinishedNote(v.Shop, v.Settings.Rules)))
}
