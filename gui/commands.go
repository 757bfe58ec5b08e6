package gui

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/demand"
	"cellwright/gui/internal/screens/machines"
	"cellwright/gui/internal/screens/rules"
	"cellwright/internal/core/document"
	"cellwright/internal/core/report"
	"cellwright/internal/phrase"
)

// commands are all that the menus, the shortcuts and the buttons can ask for.
type commands struct {
	set *command.Set
	// guard lets the window outlive a command that panics.
	guard func(act func())

	open, paste, reload, template, close, save, saveAs *command.Command
	export, exportMatrix, exportFlow, exportReport     *command.Command
	exportFloorPNG, exportFloorPDF, exportFloorDXF     *command.Command
	beginFloor, place, improveFloor, compareMoves      *command.Command
	undo, redo, find, addCell                          *command.Command
	machines, demand, suggest, rules                   *command.Command
	solve, improve, reassign, prove, stop              *command.Command
	zoomIn, zoomOut, fit, showNames                    *command.Command
	foldSettings, foldFigures                          *command.Command
}

// conditions say when a command applies.
type conditions struct{ *window }

func always() bool { return true }

func (c conditions) planning() bool      { return c.display.planning() }
func (c conditions) hasCells() bool      { return c.planning() && c.work.Plan.View().Formed }
func (c conditions) hasFlow() bool       { return c.hasCells() && c.work.Plan.View().Shop.Ordered }
func (c conditions) idle() bool          { return c.planning() && !c.work.Jobs.Running() }
func (c conditions) idleWithCells() bool { return c.idle() && c.hasCells() }
func (c conditions) provable() bool      { return c.idleWithCells() && c.aim() != document.LeadTime }
func (c conditions) aim() document.Aim   { return document.AimOf(c.work.Plan.View().Settings) }
func (c conditions) hasFloor() bool      { return c.planning() && c.work.Plan.View().Floor.Exists() }
func (c conditions) idleWithFloor() bool { return c.idle() && c.hasFloor() }
func (c conditions) offFloor() bool      { return c.planning() && !c.display.plan.onFloor() }
func (c conditions) canUndo() bool       { return c.planning() && c.work.Plan.Document().UndoLabel() != "" }
func (c conditions) canRedo() bool       { return c.planning() && c.work.Plan.Document().RedoLabel() != "" }

func newCommands(w *window) commands {
	c := commands{set: command.NewSet(w.Canvas(), w.dialogs.Open), guard: w.work.Jobs.Guard}
	c.addFiling(w)
	c.addExports(w)
	c.addEditing(w)
	c.addSolving(w)
	c.addPlacing(w)
	c.addViewing(w)
	return c
}

func (c *commands) add(label phrase.Text, keys fyne.Shortcut, enabled func() bool, act func()) *command.Command {
	return c.set.Add(label, keys, enabled, func() { c.guard(act) })
}

func (c *commands) addFiling(w *window) {
	add, when, opener, saver := c.add, conditions{w}, w.work.Opener, w.work.Saver
	c.open = add("Open…", command.Key(fyne.KeyO), always, func() {
		w.picker.PickToOpen("Open a routing table or a workbook", opener.OpenPath)
	})
	c.paste = add("Paste a table", &fyne.ShortcutPaste{Clipboard: w.app.Clipboard()}, always, func() {
		opener.OpenPasted(w.app.Clipboard().Content())
	})
	c.reload = add("Load new routings, keeping the layout…", nil, when.planning, func() {
		w.picker.PickToOpen("Load new routings", opener.ReloadFrom)
	})
	c.template = add("Save a blank template…", nil, always, w.work.Exporter.SaveTemplate)
	c.close = add("Close", command.Key(fyne.KeyW), when.planning, opener.Close)
	c.save = add("Save", command.Key(fyne.KeyS), when.planning, saver.Save)
	c.saveAs = add("Save as…", command.ShiftKey(fyne.KeyS), when.planning, func() { saver.SaveAs("Save as") })
}

func (c *commands) addExports(w *window) {
	add, when, saver := c.add, conditions{w}, w.work.Saver
	export := func(title, kind, name phrase.Text, paint func(report.Report) ([]byte, error)) func() {
		return func() {
			shown := report.Report{Scene: w.display.plan.matrix.WholeScene(), Fonts: w.paints.Fonts}
			w.work.Exporter.Export(title, kind, name.With(w.work.Plan.Stem()), func() ([]byte, error) { return paint(shown) })
		}
	}
	c.export = add("Excel workbook…", command.Key(fyne.KeyE), when.hasCells, func() { saver.SaveAs("Export to Excel") })
	c.exportMatrix = add("Matrix as a picture (PNG)…", nil, when.planning,
		export("Export the matrix", "PNG picture", "%s matrix.png", report.Report.MatrixPNG))
	c.exportFlow = add("Flow diagram as a picture (PNG)…", nil, when.hasFlow,
		export("Export the flow diagram", "PNG picture", "%s flow.png", report.Report.FlowPNG))
	c.exportReport = add("Short report (PDF)…", command.Key(fyne.KeyP), when.hasCells,
		export("Export a report", "PDF document", "%s report.pdf", report.Report.PDF))
	c.exportFloorPNG = add("Floor plan as a picture (PNG)…", nil, when.hasFloor,
		export("Export the floor plan", "PNG picture", "%s floor.png", report.Report.FloorPNG))
	c.exportFloorPDF = add("Floor plan for print (PDF)…", nil, when.hasFloor,
		export("Export the floor plan", "PDF document", "%s floor.pdf", report.Report.FloorPDF))
	c.exportFloorDXF = add("Floor plan for CAD (DXF)…", nil, when.hasFloor,
		export("Export the floor plan", "DXF drawing", "%s floor.dxf", report.Report.FloorDXF))
}

func (c *commands) floorExports() []*fyne.MenuItem {
	return []*fyne.MenuItem{c.exportFloorPNG.Item, c.exportFloorPDF.Item, c.exportFloorDXF.Item}
}

// exports has the floor's only once there is one.
func (w *window) exports() []*fyne.MenuItem {
	c := &w.commands
	items := []*fyne.MenuItem{c.export.Item, c.exportReport.Item, c.exportMatrix.Item, c.exportFlow.Item}
	if w.display.hasFloor {
		items = append(items, c.floorExports()...)
	}
	return items
}

func (c *commands) addEditing(w *window) {
	add, when, plan, rework := c.add, conditions{w}, w.work.Plan, w.work.Solver.Rework
	c.undo = add("Undo", &fyne.ShortcutUndo{}, when.canUndo, plan.Undo)
	c.redo = add("Redo", &fyne.ShortcutRedo{}, when.canRedo, plan.Redo)
	c.undo.Hint = func() string { return plan.Document().UndoLabel() }
	c.redo.Hint = func() string { return plan.Document().RedoLabel() }
	w.Canvas().AddShortcut(command.ShiftKey(fyne.KeyZ), func(fyne.Shortcut) { w.commands.redo.Run() })
	c.find = add("Find a part or machine", command.Key(fyne.KeyF), when.planning, func() { w.display.plan.matrix.FocusFind() })
	c.addCell = add("Add a cell", nil, when.hasCells, func() { w.display.plan.editor.AddCell(document.Selection{}) })
	c.machines = add("Machines…", nil, when.planning, func() { machines.Edit(w.dialogs, plan.View(), rework) })
	c.demand = add("Demand…", nil, when.planning, func() { demand.Edit(w.dialogs, plan.View(), w.app.Clipboard(), rework) })
	c.suggest = add("Suggest kinds and services…", nil, when.idle, w.work.Intake.Suggest)
	c.rules = add("Shop rules…", nil, when.planning, func() { rules.Edit(w.dialogs, plan) })
}

func (c *commands) addSolving(w *window) {
	add, when, solver := c.add, conditions{w}, w.work.Solver
	c.solve = add("Solve", command.Key(fyne.KeyR), when.idle, solver.Solve)
	c.improve = add("Improve the rest", command.Key(fyne.KeyI), when.idleWithCells, func() {
		if w.display.plan.onFloor() {
			w.commands.improveFloor.Run()
		} else {
			solver.Improve()
		}
	})
	c.reassign = add("Reassign parts", nil, when.idleWithCells, solver.ReassignParts)
	c.prove = add("Prove it", nil, when.provable, solver.Prove)
	c.solve.Explain("Forms cells afresh, and keeps what is locked")
	c.improve.Explain("Searches on from this layout, and keeps what is locked")
	c.reassign.Explain("Leaves the machines where they are, and gives each part its best cell")
	c.prove.Explain("Looks for a better layout until it has shown that there is none")
	c.stop = add("Stop", command.Key(fyne.KeyPeriod), w.work.Jobs.Running, w.work.Jobs.Stop)
}

func (c *commands) addPlacing(w *window) {
	add, when, placer := c.add, conditions{w}, w.work.Placer
	c.beginFloor = add("Place the machines", nil, when.idleWithCells, func() { placer.Begin(w.display.plan.floor.Unit()) })
	c.place = add("Place again", nil, when.idleWithFloor, placer.Place)
	c.compareMoves = add("Work out the chart", nil, when.idleWithFloor, placer.Compare)
	c.improveFloor = add("Improve the rest", nil, when.idleWithFloor, placer.Improve)
	c.place.Explain("Places all but the locked machines afresh")
	c.compareMoves.Explain("Finds the least travel for each number of moves, and leaves this floor as it is")
	c.improveFloor.Explain("Looks for less travel around the locked machines, and keeps this floor if it finds none")
}

func (c *commands) addViewing(w *window) {
	add, when := c.add, conditions{w}
	drawing := func() zoomable { return w.display.plan.drawing() }
	c.zoomIn = add("Zoom in", command.Key(fyne.KeyEqual), when.planning, func() { drawing().Zoom(kit.ZoomStep) })
	c.zoomOut = add("Zoom out", command.Key(fyne.KeyMinus), when.planning, func() { drawing().Zoom(1 / kit.ZoomStep) })
	c.fit = add("Show all", command.Key(fyne.Key0), when.planning, func() { drawing().Fit() })
	c.showNames = add("Zoom to the names", command.Key(fyne.Key1), when.offFloor, func() { w.display.plan.matrix.Heat.ShowNames() })
	c.foldSettings = add("Hide or show the settings", command.Key(fyne.KeyB), when.offFloor, func() { w.display.plan.FoldSettings() })
	c.foldFigures = add("Hide or show the figures", command.Key(fyne.KeyJ), when.planning, func() { w.display.plan.FoldFigures() })
}

func (w *window) refreshCommands() {
	changed := w.commands.set.Refresh()
	// Refreshing closes an open menu, so it is done only when needed.
	if menu := w.MainMenu(); changed && menu != nil {
		menu.Refresh()
	}
}
