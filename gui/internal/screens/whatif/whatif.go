// Package whatif is the tab of the questions that a planner may ask of a layout.
package whatif

import (
	"fmt"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/advice"
	"cellwright/gui/internal/diagram"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/jobs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// Plan is what the tab asks its questions of, and where the answers go.
type Plan interface {
	Document() *document.Document
	View() *document.View
	Apply(document.Edit) bool
	MakeMove(v *document.View, move advice.Move)
}

// Tab asks three questions of the layout.
type Tab struct {
	plan  Plan
	jobs  *jobs.Runner
	again func()
	tabs  *container.AppTabs

	curve diagram.Curve
	// curveFor is the state that the chart was started from.
	curveFor  document.State
	chart     *kit.Drawing
	curveNote *widget.RichText
	recount   *widget.Button

	purchases    *kit.Listing
	purchasesFor *document.View
	purchaseNote *widget.RichText

	exceptions *kit.Listing
	remedies   *fyne.Container
}

// New makes the tab. again is called when the tab has become out of date while it was at work.
func New(plan Plan, runner *jobs.Runner, paints kit.Paints, again func()) *Tab {
	t := &Tab{plan: plan, jobs: runner, again: again}
	t.curveNote, t.purchaseNote = kit.Muted(""), kit.Muted("")
	t.purchases, t.exceptions, t.remedies = kit.NewListing(), kit.NewListing(), container.NewVBox()
	t.chart = paints.NewDrawing(func(c sketch.Canvas) { t.curve.Paint(c) })
	t.chart.OnTapped = t.loadPoint
	t.recount = widget.NewButtonWithIcon("Work it out", theme.ViewRefreshIcon(), t.startCurve)
	t.tabs = container.NewAppTabs(
		container.NewTabItem("How many cells?", kit.Under(kit.Beside(nil, t.curveNote, container.NewCenter(t.recount)), t.chart)),
		container.NewTabItem("Which machine to buy?", kit.Under(t.purchaseNote, t.purchases.Table)),
		container.NewTabItem("Remedies for exceptions", container.NewBorder(nil, kit.AtLeast(0, 150, kit.On(theme.ColorNameBackground, t.remedies)), nil, nil, t.exceptions.Table)))
	t.tabs.OnSelected = func(*container.TabItem) { t.Show(plan.View()) }
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.tabs }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "What if" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.HasCells }

// Show is part of frame.Panel.
func (t *Tab) Show(*document.View) {
	[]func(){t.showCurve, t.showPurchases, t.showExceptions}[t.tabs.SelectedIndex()]()
}

// curveIsCurrent reports whether the chart is for this shop and these settings, whatever their number of cells.
func (t *Tab) curveIsCurrent() bool {
	was, is := t.curveFor, t.plan.View().State
	was.Settings.Rules.Cells = is.Settings.Rules.Cells
	return was.Shop == is.Shop && reflect.DeepEqual(was.Settings, is.Settings)
}

func (t *Tab) showCurve() {
	if t.curveFor.Shop == nil && !t.jobs.Running() {
		t.startCurve()
		return
	}
	note := "The best layout found for each number of cells, within your size limits and rules. Click one to load it."
	if !t.curveIsCurrent() {
		t.curve, note = diagram.Curve{}, "The shop or the settings have changed. Work the chart out again."
	} else if len(t.curve.Counts) == 0 {
		note = "The size limits and rules allow no number of cells from 2 up."
	}
	t.curve.Present = len(t.plan.View().Layout.Cells)
	kit.SetVisible(t.recount, !t.curveIsCurrent() || len(t.curve.Points) < len(t.curve.Counts) && !t.jobs.Running())
	kit.SetText(t.curveNote, note)
	t.chart.Refresh()
}

func (t *Tab) startCurve() {
	const label = "Solving for each number of cells…"
	state := t.plan.Document().State()
	t.curveFor, t.curve = state, diagram.Curve{WithMoves: state.Shop.Ordered, Counts: []int{len(state.Layout.Cells)}}
	// Left open, the smallest size would drop to 1 for many cells, and the points could not be compared.
	settings := state.Settings
	settings.Rules.MinSize = state.Rules().MinSize
	t.jobs.Start(label, func(j *jobs.Job) func() {
		curve := diagram.Curve{WithMoves: state.Shop.Ordered, Counts: advice.CellCounts(state.Shop, settings, len(state.Layout.Cells))}
		advice.SolveCellCounts(j.Context(), state.Shop, settings, curve.Counts, func(point advice.CellCount) {
			curve.Points = append(slices.Clip(curve.Points), point)
			soFar := curve
			j.Update(label, float64(len(soFar.Points))/float64(len(soFar.Counts)), func() {
				t.curve = soFar
				t.showCurve()
			})
		})
		return func() {
			t.curve = curve
			t.showCurve()
		}
	})
	t.showCurve()
}

func (t *Tab) loadPoint(share float64) {
	if point, found := t.curve.At(share); found && t.curveIsCurrent() {
		began := t.plan.Document().State()
		began.Settings.Rules.Cells, began.Solved = point.Cells, nil
		t.plan.Apply(document.TakeResult("Load the layout with "+phrase.Count(point.Cells, "cell"), began, point.Result))
	}
}

// moveColumns are the columns that say what each of some moves would do.
func moveColumns(v *document.View, moves []advice.Move) []kit.Column {
	columns := []kit.Column{kit.FigureColumn("Exceptions", 106, phrase.Change, func(row int) float64 { return float64(moves[row].Score.Exceptions - v.Ledger.Figures.Exceptions) })}
	if v.Shop.Ordered {
		columns = append(columns, kit.FigureColumn("Moves", 90, phrase.Change, func(row int) float64 { return moves[row].Traffic }))
	}
	return append(columns, kit.FigureColumn("Efficacy", 90, phrase.Points, func(row int) float64 { return moves[row].Score.Efficacy() - v.Ledger.Figures.Efficacy() }))
}

func overfills(v *document.View, move advice.Move) string {
	if limit := v.Rules().MaxSize; move.Kind != advice.PartMove && limit > 0 && len(v.Layout.Cells[move.To].Machines) >= limit {
		return "The cell is full"
	}
	return ""
}

func (t *Tab) showPurchases() {
	const label = "Trying one more copy of each machine…"
	v := t.plan.View()
	if t.purchasesFor == v {
		return
	}
	t.purchases.SetRows(0)
	if t.jobs.Running() {
		kit.SetText(t.purchaseNote, "This is worked out when nothing else is running. Come back to this tab then.")
		return
	}
	kit.SetText(t.purchaseNote, label)
	t.jobs.Start(label, func(j *jobs.Job) func() {
		ranking, stopped := v.Ledger.RankPurchases(j.Context(), v.Settings.Rules, j.Progress(label)), j.Stopped()
		return func() {
			if t.plan.View() != v {
				t.again()
				return
			}
			t.listPurchases(v, ranking, stopped)
		}
	})
}

func (t *Tab) listPurchases(v *document.View, ranking []advice.Move, stopped bool) {
	note := "What one more copy of each bottleneck would do, with all else as it stands. Click one to try it; Undo takes it back."
	if stopped {
		note = "Stopped early, so some machines are missing from this list."
	} else if t.purchasesFor = v; len(ranking) == 0 {
		note = "No further machine would remove an exception."
	}
	kit.SetText(t.purchaseNote, note)
	t.purchases.Chosen = func(row int) { t.plan.MakeMove(v, ranking[row]) }
	t.purchases.SetRows(len(ranking), slices.Concat(
		[]kit.Column{kit.TextColumn("Change", 330, func(row int) string { return v.Ledger.Describe(ranking[row]) })}, moveColumns(v, ranking),
		[]kit.Column{kit.TextColumn("Remark", 120, func(row int) string { return overfills(v, ranking[row]) })})...)
}

func (t *Tab) showExceptions() {
	v := t.plan.View()
	exceptions := layout.Exceptions(v.Shop, v.Layout)
	columns := []kit.Column{
		kit.TextColumn("Part", 170, func(row int) string { return v.Shop.Parts[exceptions[row].Part].Name }),
		kit.TextColumn("Leaves", 120, func(row int) string { return v.Layout.Cells[v.Layout.Parts[exceptions[row].Part].Cell].Name }),
		kit.TextColumn("For the machine", 210, func(row int) string { return v.Shop.Machines[exceptions[row].Machine].Name }),
		kit.TextColumn("In", 120, func(row int) string { return study.CellName(v.Layout, exceptions[row].To) }),
	}
	if v.Shop.HasDemand() {
		columns = append(columns, kit.FigureColumn("Demand", 92, phrase.Amount, func(row int) float64 { return v.Shop.Parts[exceptions[row].Part].Volume() }))
	}
	t.exceptions.Chosen = func(row int) { t.showRemedies(v, exceptions[row]) }
	t.exceptions.SetRows(len(exceptions), columns...)
	if len(exceptions) == 0 {
		kit.Replace(t.remedies, kit.Muted("There are no exceptions: every part stays in its cell."))
	} else {
		t.showRemedies(v, exceptions[t.exceptions.Top()])
	}
}

func (t *Tab) showRemedies(v *document.View, e layout.Exception) {
	list := kit.Lines(kit.Strong(kit.Plain(fmt.Sprintf("So that part %s need not leave for %s:", v.Shop.Parts[e.Part].Name, study.MachineLabel(v.Shop, e.Machine)))))
	for _, move := range v.Ledger.Remedies(e, v.Settings.Rules) {
		figures := "exceptions " + phrase.Change(float64(move.Score.Exceptions-v.Ledger.Figures.Exceptions))
		if v.Shop.Ordered {
			figures += " · moves " + phrase.Change(move.Traffic)
		}
		words := v.Ledger.Describe(move)
		if overfills(v, move) != "" {
			words += ", which is full"
		}
		list.Add(kit.NewOffer(words, kit.Plain(v.Priced(figures+" · efficacy", move.Score)), func() { t.plan.MakeMove(v, move) }))
	}
	if len(list.Objects) == 1 {
		list.Add(kit.Muted("Your rules leave no remedy."))
	}
	kit.Replace(t.remedies, list, kit.Muted("Click another exception above to see its remedies."))
}
