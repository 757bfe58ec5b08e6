package gui

import (
	"cellwright/gui/internal/editing"
	"cellwright/gui/internal/screens/details"
	"cellwright/gui/internal/screens/figures"
	"cellwright/gui/internal/screens/flows"
	"cellwright/gui/internal/screens/frame"
	"cellwright/gui/internal/screens/loads"
	"cellwright/gui/internal/screens/matrix"
	"cellwright/gui/internal/screens/pareto"
	"cellwright/gui/internal/screens/scenarios"
	"cellwright/gui/internal/screens/settings"
	"cellwright/gui/internal/screens/solvebar"
	"cellwright/gui/internal/screens/tables"
	"cellwright/gui/internal/screens/whatif"
)

// planPage is the screens of one open plan, with those that the commands reach.
type planPage struct {
	*frame.Page
	matrix *matrix.Tab
	editor *editing.Editor
}

func newPlanPage(w *window) *planPage {
	p, plan, jobs, c := &planPage{}, w.work.Plan, w.work.Jobs, &w.commands
	p.editor = &editing.Editor{
		Plan:         plan,
		Canvas:       w.Canvas(),
		Dialogs:      w.dialogs,
		AddCellItem:  c.addCell.Item,
		ReassignItem: c.reassign.Item,
	}
	p.matrix = matrix.New(w.paints, p.editor, matrix.Actions{
		ZoomIn: c.zoomIn, ZoomOut: c.zoomOut, Fit: c.fit, ShowNames: c.showNames,
		ToFront: func() { p.GoTo(p.matrix.Title()) },
		Notify:  plan.Notify,
		Focus:   w.Canvas().Focus,
	})
	explanation := details.New(p.editor, jobs, p.matrix.Reveal)
	p.editor.Selector = p.matrix.Heat
	totals := figures.New(jobs, w.dialogs.Tell, func() bool { return p.editor.Selection().Count() > 0 })
	p.editor.OnSelected = func() {
		totals.Show(plan.View())
		explanation.Show(plan.View())
	}

	p.Page = frame.NewPage(frame.Parts{
		Open: c.open, Save: c.save, Undo: c.undo, Redo: c.redo, Solve: c.solve,
		FoldSettings: c.foldSettings, FoldFigures: c.foldFigures,
		Paints:    w.paints,
		Sides:     &w.preferences.Sides,
		Summarise: w.status.Summarise,
		Exports:   c.exports(),
		Settings: settings.New(plan, settings.Actions{
			Solve:       c.solve.Run,
			ReviewAgain: w.work.Intake.ReviewAgain,
			Rework:      w.work.Solver.Rework,
			Machines:    c.machines,
			Demand:      c.demand,
			Rules:       c.rules,
		}),
		Figures: totals,
		Offers:  solvebar.New(solvebar.Commands{Improve: c.improve, Reassign: c.reassign, Prove: c.prove}),
		Details: explanation,
		Tabs: []frame.Tab{
			p.matrix,
			tables.New(p.editor.Pick),
			flows.New(w.paints, p.editor.Pick),
			pareto.New(w.paints, p.editor.Pick, c.demand),
			loads.New(plan.Apply, p.editor.Pick, c.machines),
			whatif.New(p.editor, jobs, w.paints, func() { p.RefreshTab() }),
			scenarios.New(plan, w.dialogs),
		},
	})
	return p
}
