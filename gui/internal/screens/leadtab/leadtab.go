// Package leadtab is the tab that walks from today's lead time to the plan's.
package leadtab

import (
	"context"
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/forecast"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
	"cellwright/solver/leadtime"
)

// Plan takes the tab's edits, and says how its routings were read.
type Plan interface {
	View() *document.View
	Apply(document.Edit) bool
	Try(document.Edit) error
	Imported() *importing.Table
}

// Parts are what the tab works with.
type Parts struct {
	Plan    Plan
	Jobs    *jobs.Runner
	Paints  kit.Paints
	Dialogs *dialogs.Stack
	// Faster forms the cells with the shortest lead time. The others supply what a shop lacks for one.
	Faster, ReviewAgain       func()
	Demand, Machines, NewData *command.Command
}

// Tab has the answer, over the chart and its tables.
type Tab struct {
	kit.Panel
	parts     Parts
	forecast  *forecast.Forecast
	questions *questions

	remedies *fyne.Container
	results  fyne.CanvasObject
	chart    *kit.Drawing
	walk     diagram.Walk
	walking  *jobs.Errand

	families, waits *kit.Listing
}

// New makes the tab.
func New(parts Parts) *Tab {
	t := &Tab{parts: parts, questions: newQuestions(parts.Plan, parts.Dialogs), walking: parts.Jobs.NewErrand()}
	t.forecast = forecast.New(parts.Jobs, parts.Faster, t.showOutlook)
	t.chart = parts.Paints.NewDrawing(t.paint)
	t.families, t.waits, t.remedies = kit.NewListing(), kit.NewListing(), kit.Row()
	titled := func(title phrase.Text, table *kit.Listing) fyne.CanvasObject {
		return kit.Framed(kit.Title(title.String()), table.Table, nil)
	}
	help := container.NewVBox(kit.Beside(nil, kit.Strut(0, 0), kit.IconButton(theme.HelpIcon(), t.explain, phrase.Say("What the bars mean"))))
	above := container.NewHSplit(container.NewStack(t.chart, help), titled("Each family's lead time, and its lots in progress", t.families))
	above.Offset = 0.4
	t.results = kit.Split(0.56, above, titled("Where lots wait in the plan, the worst first", t.waits))
	t.results.Hide()
	answer := kit.Beside(nil, kit.Lines(t.forecast.Headline, t.forecast.Reasons), container.NewCenter(t.forecast.Faster))
	t.Panel = kit.Panel{Content: kit.Under(container.NewVBox(answer, t.remedies), t.results), Show: t.show}
	return t
}

// Side has the assumptions, to stand beside the tab.
func (t *Tab) Side() fyne.CanvasObject { return t.questions.content }

func (t *Tab) show(v *document.View) {
	t.questions.follow(v)
	t.forecast.Follow(v)
	if v.Preview {
		t.walking.Abandon()
		t.results.Hide()
	}
	t.Content.Refresh()
}

func (t *Tab) showOutlook(o *outlook.Outlook) {
	t.questions.showBasis(o)
	remedies := t.remediesFor(o)
	kit.SetVisible(t.remedies, len(remedies) > 0)
	kit.Replace(t.remedies, remedies...)
	kit.ShowTable(t.families, tables.FamilyLeadTimes(o), nil)
	kit.ShowTable(t.waits, tables.Waits(o), nil)
	kit.SetVisible(t.results, o.IsKnown())
	t.showWalk(nil)
	t.walking.Run(func(ctx context.Context) func() {
		steps, _ := o.Steps(ctx) // the error is the context's
		return func() { t.showWalk(steps) }
	})
	t.Content.Refresh()
}

func (t *Tab) showWalk(walk diagram.Walk) {
	t.walk = walk
	t.chart.Refresh()
}

func (t *Tab) paint(c sketch.Canvas) {
	t.walk.Paint(c)
	if t.walk == nil {
		c.Write(sketch.Text{Words: phrase.Say("Simulating each change…"), Size: 13}, c.Rect, sketch.Centre, c.Muted)
	}
}

// explain says what the bars stand for.
func (t *Tab) explain() {
	t.parts.Dialogs.Tell(phrase.Say("From today to the plan"), strings.Join([]string{
		phrase.Say("The first bar is today, and the last is the plan. Each bar between them adds one change that the cells bring."),
		phrase.Say("Split queues: today a lot takes the first free machine of its type. In a cell it waits for that cell's own."),
		phrase.Say("Queues and routes: the same, but some parts also take another route than today. " +
			"You could have that part of the gain without cells."),
		phrase.Say("Spared hand-overs: inside its cell, a lot does not wait to be carried to the next department."),
		phrase.Say("Overlap: the next machine starts on the first pieces while the last are still being made."),
		phrase.Say("Shorter set-ups: like parts follow one another. This counts only if you assume it."),
	}, "\n\n"))
}

// Walk is what the chart shows.
func (t *Tab) Walk() diagram.Walk { return t.walk }

// remediesFor leads to where the planner can give what is missing, or mend what cannot be true.
func (t *Tab) remediesFor(o *outlook.Outlook) []fyne.CanvasObject {
	button := func(label phrase.Text, tapped func()) fyne.CanvasObject {
		return widget.NewButton(label.String(), tapped)
	}
	reload := button("Load new routings…", t.parts.NewData.Run)
	switch lacksTimes := errors.Is(o.Obstacle, leadtime.ErrNoTimes); {
	case lacksTimes && t.parts.Plan.Imported() != nil:
		return []fyne.CanvasObject{button("Choose the column of times…", t.parts.ReviewAgain), reload}
	case lacksTimes:
		return []fyne.CanvasObject{reload}
	case errors.Is(o.Obstacle, leadtime.ErrNoDemand):
		return []fyne.CanvasObject{button("Type in demand…", t.parts.Demand.Run)}
	case !o.IsKnown() || o.Today.IsOverloaded():
		period := button("Type in the period…", t.questions.askPeriod)
		return []fyne.CanvasObject{period, button("Type in capacities…", t.parts.Machines.Run)}
	}
	return nil
}
