package whatif

import (
	"context"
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
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/leadtime"
)

// cellCounts is the chart of the best layout for each number of cells.
type cellCounts struct {
	plan    Plan
	jobs    *jobs.Runner
	content fyne.CanvasObject
	chart   *kit.Drawing
	// scroll holds the chart, which may be higher than a small window.
	scroll  *container.Scroll
	note    *widget.RichText
	recount *widget.Button
	again   func()

	curve      diagram.Curve
	study      document.CellCountStudy
	simulation *jobs.Errand
	// assumed is what the curve's lead times rest on.
	assumed leadtime.Settings
}

func newCellCounts(plan Plan, runner *jobs.Runner, paints kit.Paints, again func()) *cellCounts {
	c := &cellCounts{plan: plan, jobs: runner, again: again, note: kit.Muted(""), simulation: runner.NewErrand()}
	c.chart = paints.NewDrawing(func(canvas sketch.Canvas) { c.curve.Paint(canvas) })
	c.chart.OnTapped = c.load
	c.recount = widget.NewButtonWithIcon(phrase.Say("Work it out"), theme.ViewRefreshIcon(), c.start)
	c.scroll = container.NewVScroll(c.chart)
	c.content = kit.Under(kit.Beside(nil, c.note, container.NewCenter(c.recount)), c.scroll)
	return c
}

func (c *cellCounts) show(v *document.View) {
	if c.study.Began.Shop == nil && !c.jobs.Running() {
		c.start()
		return
	}
	note := phrase.Say("Each column is the best layout found with that many cells, within your size limits and rules. Click one to load it.")
	switch {
	case !c.study.IsFor(v.State):
		c.curve, note = diagram.Curve{}, phrase.Say("The shop or the settings have changed. Work the chart out again.")
	case len(c.curve.Counts) == 0:
		note = phrase.Say("The size limits and rules allow no other number of cells.")
	default:
		c.curve.Points = c.study.Bettered(c.curve.Points, v.State)
	}
	c.simulate(v)
	c.curve.Present = len(v.Layout.Cells)
	unfinished := len(c.curve.Points) < len(c.curve.Counts) && !c.jobs.Running()
	kit.SetVisible(c.recount, !c.study.IsFor(v.State) || unfinished)
	kit.SetText(c.note, note)
	c.repaint()
}

// simulate adds the lead times once no solve needs the cores.
func (c *cellCounts) simulate(v *document.View) {
	if c.jobs.Running() {
		c.simulation.Abandon()
		return
	}
	points := c.curve.Points
	if c.assumed != v.Settings.LeadTime {
		c.assumed, c.curve.LeadTimes = v.Settings.LeadTime, advice.CellCountLeadTimes{}
	}
	c.simulation.Run(func(ctx context.Context) func() {
		times := advice.SimulateCellCounts(ctx, points, v.Settings)
		return func() {
			c.curve.LeadTimes = times
			c.repaint()
		}
	})
}

func (c *cellCounts) start() {
	label := phrase.Say("Solving for each number of cells…")
	state := c.plan.Document().State()
	c.study.Begin(state)
	settings := c.study.Settings
	empty := diagram.Curve{Settings: settings, WithMoves: state.Shop.Ordered, Counts: []int{len(state.Layout.Cells)}}
	c.curve = empty
	c.jobs.Start(label, func(job *jobs.Job) func() {
		curve := empty
		curve.Counts = advice.CellCounts(state.Shop, settings, len(state.Layout.Cells))
		advice.SolveCellCounts(job.Context(), state.Shop, settings, curve.Counts, func(point advice.CellCount) {
			curve.Points = append(slices.Clip(curve.Points), point)
			soFar := curve
			job.Update(label, float64(len(soFar.Points))/float64(len(soFar.Counts)), func() { c.take(soFar) })
		})
		stopped := job.Stopped()
		return func() {
			c.take(curve)
			if !stopped {
				c.again() // another question may be waiting for the cores
			}
		}
	})
	c.show(c.plan.View())
}

func (c *cellCounts) take(curve diagram.Curve) {
	c.curve = curve
	c.show(c.plan.View())
}

func (c *cellCounts) load(share float64) {
	if point, found := c.curve.At(share); found && c.study.IsFor(c.plan.View().State) {
		c.plan.Apply(document.TakeCellCount(c.plan.Document().State(), point))
	}
}

func (c *cellCounts) repaint() {
	c.chart.LeastHeight = c.curve.LeastHeight()
	c.scroll.Refresh()
}
