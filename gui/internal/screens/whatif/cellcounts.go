package whatif

import (
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/sketch"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// cellCounts is the chart of the best layout for each number of cells.
type cellCounts struct {
	plan    Plan
	jobs    *jobs.Runner
	content fyne.CanvasObject
	chart   *kit.Drawing
	note    *widget.RichText
	recount *widget.Button

	curve diagram.Curve
	// began is the state that the chart was started from, and settings those that its points are held to.
	began    document.State
	settings solver.Settings
	// known has the layouts that have been on show since then, the best one for each number of cells.
	known []layout.Layout
}

func newCellCounts(plan Plan, runner *jobs.Runner, paints kit.Paints) *cellCounts {
	c := &cellCounts{plan: plan, jobs: runner, note: kit.Muted("")}
	c.chart = paints.NewDrawing(func(canvas sketch.Canvas) { c.curve.Paint(canvas) })
	c.chart.OnTapped = c.load
	c.recount = widget.NewButtonWithIcon("Work it out", theme.ViewRefreshIcon(), c.start)
	c.content = kit.Under(kit.Beside(nil, c.note, container.NewCenter(c.recount)), c.chart)
	return c
}

// isCurrent reports whether the chart is for this shop and these settings, whatever their number of cells.
func (c *cellCounts) isCurrent(v *document.View) bool {
	was := c.began.Settings
	was.Rules.Cells, was.Rules.MaxCells = v.Settings.Rules.Cells, v.Settings.Rules.MaxCells
	return c.began.Shop == v.Shop && reflect.DeepEqual(was, v.Settings)
}

func (c *cellCounts) show(v *document.View) {
	if c.began.Shop == nil && !c.jobs.Running() {
		c.start()
		return
	}
	note := "The best layout known for each number of cells, within your size limits and rules. Click one to load it."
	switch {
	case !c.isCurrent(v):
		c.curve, note = diagram.Curve{}, "The shop or the settings have changed. Work the chart out again."
	case len(c.curve.Counts) == 0:
		note = "The size limits and rules allow no other number of cells."
	default:
		c.takeKnown(v)
	}
	c.curve.Present = len(v.Layout.Cells)
	unfinished := len(c.curve.Points) < len(c.curve.Counts) && !c.jobs.Running()
	kit.SetVisible(c.recount, !c.isCurrent(v) || unfinished)
	kit.SetText(c.note, note)
	c.chart.Refresh()
}

// takeKnown puts the layout on show, the scenarios and those shown before in place of any worse points.
func (c *cellCounts) takeKnown(v *document.View) {
	known := append(c.known, v.Layout)
	for _, scenario := range v.Scenarios {
		known = append(known, scenario.Layout)
	}
	c.curve.Points, c.known = advice.Bettered(c.curve.Points, v.Shop, c.settings, known...), nil
	for _, point := range c.curve.Points {
		if point.Best != nil && point.Result == nil {
			c.known = append(c.known, point.Best.Layout)
		}
	}
}

func (c *cellCounts) start() {
	const label = "Solving for each number of cells…"
	state := c.plan.Document().State()
	if !c.isCurrent(c.plan.View()) {
		c.known = nil
	}
	// Left open, the smallest size would drop to 1 for many cells, and the points could not be compared.
	settings := state.Settings
	settings.Rules.MinSize = state.Rules().MinSize
	empty := diagram.Curve{Settings: settings, WithMoves: state.Shop.Ordered, Counts: []int{len(state.Layout.Cells)}}
	c.began, c.settings, c.curve = state, settings, empty
	c.jobs.Start(label, func(job *jobs.Job) func() {
		curve := empty
		curve.Counts = advice.CellCounts(state.Shop, settings, len(state.Layout.Cells))
		advice.SolveCellCounts(job.Context(), state.Shop, settings, curve.Counts, func(point advice.CellCount) {
			curve.Points = append(slices.Clip(curve.Points), point)
			soFar := curve
			job.Update(label, float64(len(soFar.Points))/float64(len(soFar.Counts)), func() { c.take(soFar) })
		})
		return func() { c.take(curve) }
	})
	c.show(c.plan.View())
}

func (c *cellCounts) take(curve diagram.Curve) {
	c.curve = curve
	c.show(c.plan.View())
}

func (c *cellCounts) load(share float64) {
	if point, found := c.curve.At(share); found && c.isCurrent(c.plan.View()) {
		c.plan.Apply(document.TakeCellCount(c.plan.Document().State(), point))
	}
}
