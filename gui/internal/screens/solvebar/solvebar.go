// Package solvebar offers the other ways to solve, each where it applies. Solve itself is always in the page's head.
package solvebar

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/solver"
)

type bar struct {
	box                      *fyne.Container
	improve, reassign, prove fyne.CanvasObject
}

// New makes a button for each way to solve that starts from a layout.
func New(improve, reassign, prove *command.Command) kit.Panel {
	button := func(c *command.Command) fyne.CanvasObject { return c.Explained(widget.NewButton(c.Item.Label, nil)) }
	b := &bar{improve: button(improve), reassign: button(reassign), prove: button(prove)}
	b.box = kit.Buttons(b.improve, b.reassign, b.prove)
	for _, hidden := range []fyne.CanvasObject{b.improve, b.reassign, b.prove, b.box} {
		hidden.Hide()
	}
	return kit.Panel{Content: b.box, Show: b.show}
}

// show offers to carry on from the planner's own layout, or to prove the solver's.
func (b *bar) show(v *document.View) {
	if v.Preview {
		return
	}
	byHand := v.Formed && (!v.AsSolved() || len(v.Faults) > 0)
	unproven := v.Formed && !byHand && !v.Standing.Best && v.Settings.Objective != solver.LeadTime
	if byHand == b.improve.Visible() && unproven == b.prove.Visible() {
		return
	}
	kit.SetVisible(b.improve, byHand)
	kit.SetVisible(b.reassign, byHand)
	kit.SetVisible(b.prove, unproven)
	kit.SetVisible(b.box, byHand || unproven)
	b.box.Refresh()
}
