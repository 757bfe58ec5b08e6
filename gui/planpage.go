package gui

import (
	"cellwright/gui/internal/editing"
	"cellwright/gui/internal/screens/details"
	"cellwright/gui/internal/screens/figures"
	"cellwright/gui/internal/screens/floortab"
	"cellwright/gui/internal/screens/flows"
	"cellwright/gui/internal/screens/frame"
	"cellwright/gui/internal/screens/leadtab"
	"cellwright/gui/internal/screens/loads"
	"cellwright/gui/internal/screens/matrix"
	"cellwright/gui/internal/screens/pareto"
	"cellwright/gui/internal/screens/scenarios"
	"cellwright/gui/internal/screens/settings"
	"cellwright/gui/internal/screens/solvebar"
	"cellwright/gui/internal/screens/tables"
	"cellwright/gui/internal/screens/whatif"
	"cellwright/internal/core/document"
)

// planPage is the screens of one open plan, with those that the commands reach.
type planPage struct {
	*frame.Page
	matrix *matrix.Tab
	floor  *floortab.Tab
	lead   *leadtab.Tab
	editor *editing.Editor
}

// onFloor reports whether the Floor tab is in front.
func (p *planPage) onFloor() bool { return p.Front().Content == p.floor.Content }

// zoomable is a drawing that the zoom commands act on.
type zoomable interface {
	Zoom(factor float64)
	Fit()
}

func (p *planPage) drawing() zoomable {
	if p.onFloor() {
		return p.floor.Stage
	}
	return p.matrix.Heat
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
		ToFront: func() { p.GoTo("Matrix") },
		Notify:  plan.Notify,
		Focus:   w.Canvas().Focus,
	})
	explanation := details.New(p.editor, jobs, p.matrix.Reveal, w.dialogs.Tell)
	p.editor.Selector = p.matrix.Heat
	faster := func() {
		if plan.Apply(document.SetAim(document.LeadTime)) {
			w.work.Solver.Solve()
		}
	}
	toLeadTime := func() { p.GoTo("Lead time") }
	totals := figures.New(jobs, w.dialogs.Tell, faster, toLeadTime, func() bool { return p.editor.Selection().Count() > 0 })
	p.editor.OnSelected = func() {
		totals.Show(plan.View())
		explanation.Show(plan.View())
	}
	p.floor = floortab.New(floortab.Parts{
		Plan: plan, Placer: w.work.Placer, Selector: p.editor, Clipboard: w.app.Clipboard(),
		Paints: w.paints, Jobs: jobs, Canvas: w.Canvas(), Dialogs: w.dialogs, Picker: w.picker,
		Begin: c.beginFloor, Place: c.place, Improve: c.improveFloor, Compare: c.compareMoves,
		ZoomIn: c.zoomIn, ZoomOut: c.zoomOut, Fit: c.fit,
		Exports: append(c.floorExports(), c.exportReport.Item),
	})
	p.lead = leadtab.New(leadtab.Parts{
		Plan: plan, Jobs: jobs, Paints: w.paints, Dialogs: w.dialogs,
		Faster: faster, ReviewAgain: w.work.Intake.ReviewAgain, Demand: c.demand, Machines: c.machines, NewData: c.reload,
	})

	formed := func(v *document.View) bool { return v.Formed }
	hasFlows := func(v *document.View) bool { return v.Formed && v.Shop.Ordered }
	hasDemand := func(v *document.View) bool { return v.Shop.HasDemand() }
	hasLoads := func(v *document.View) bool { return v.Formed && v.Shop.HasTimes() }
	placeable := func(v *document.View) bool { return v.Formed || v.Floor.Exists() }
	p.Page = frame.NewPage(frame.Parts{
		Open: c.open, Save: c.save, Undo: c.undo, Redo: c.redo, Solve: c.solve,
		FoldSettings: c.foldSettings, FoldFigures: c.foldFigures,
		Paints:     w.paints,
		Sides:      &w.preferences.Sides,
		Summarise:  w.status.Summarise,
		Exports:    w.exports,
		TabChanged: w.refreshCommands,
		Settings: settings.New(plan, settings.Actions{
			Solve:       c.solve.Run,
			ReviewAgain: w.work.Intake.ReviewAgain,
			Rework:      w.work.Solver.Rework,
			Machines:    c.machines,
			Demand:      c.demand,
			Rules:       c.rules,
		}),
		Figures: totals,
		Offers:  solvebar.New(c.improve, c.reassign, c.prove),
		Details: explanation,
		Tabs: []frame.Tab{
			{Title: "Matrix", Panel: p.matrix.Panel, Applies: func(*document.View) bool { return true }},
			{Title: "Lead time", Panel: p.lead.Panel, Applies: formed, Side: p.lead.Side()},
			{Title: "Tables", Panel: tables.New(p.editor.Pick), Applies: formed},
			{Title: "Flows", Panel: flows.New(w.paints, p.editor.Pick), Applies: hasFlows},
			{Title: "Demand", Panel: pareto.New(w.paints, p.editor.Pick, c.demand), Applies: hasDemand},
			{Title: "Loads", Panel: loads.New(plan.Apply, p.editor.Pick, c.machines), Applies: hasLoads},
			{Title: "What if", Panel: whatif.New(p.editor, jobs, w.paints, func() { p.RefreshTab() }), Applies: formed},
			{Title: "Floor", Panel: p.floor.Panel, Applies: placeable, Side: p.floor.Side()},
			{Title: "Scenarios", Panel: scenarios.New(plan, jobs, w.dialogs), Applies: formed},
		},
	})
	return p
}
