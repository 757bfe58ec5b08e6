package gui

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
	"cellwright/gui/internal/sketch"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// whatIfTab asks three questions of the layout.
type whatIfTab struct {
	w    *window
	tabs *container.AppTabs

	curve diagram.Curve
	// curveFor is the state that the chart was started from.
	curveFor  document.State
	chart     *drawing
	curveNote *widget.RichText
	recount   *widget.Button

	purchases    *listing
	purchasesFor *document.View
	purchaseNote *widget.RichText

	exceptions *listing
	remedies   *fyne.Container
}

func newWhatIfTab(w *window) *whatIfTab {
	t := &whatIfTab{w: w, curveNote: muted(""), purchases: newListing(), purchaseNote: muted(""), exceptions: newListing(), remedies: container.NewVBox()}
	t.chart = w.newDrawing(func(c sketch.Canvas) { t.curve.Paint(c) })
	t.chart.tapped = t.loadPoint
	t.recount = widget.NewButtonWithIcon("Work it out", theme.ViewRefreshIcon(), t.startCurve)
	under := func(top, content fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(padded(4, top), nil, nil, nil, content)
	}
	t.tabs = container.NewAppTabs(
		container.NewTabItem("How many cells?", under(beside(nil, t.curveNote, container.NewCenter(t.recount)), t.chart)),
		container.NewTabItem("Which machine to buy?", under(t.purchaseNote, t.purchases.Table)),
		container.NewTabItem("Remedies for exceptions", container.NewBorder(nil, atLeast(0, 150, on(theme.ColorNameBackground, t.remedies)), nil, nil, t.exceptions.Table)))
	t.tabs.OnSelected = func(*container.TabItem) { t.show() }
	return t
}

func (t *whatIfTab) show() {
	[]func(){t.showCurve, t.showPurchases, t.showExceptions}[t.tabs.SelectedIndex()]()
}

// curveIsCurrent reports whether the chart is for this shop and these settings, whatever their number of cells.
func (t *whatIfTab) curveIsCurrent() bool {
	was, is := t.curveFor, t.w.view.State
	was.Settings.Rules.Cells = is.Settings.Rules.Cells
	return was.Shop == is.Shop && reflect.DeepEqual(was.Settings, is.Settings)
}

func (t *whatIfTab) showCurve() {
	if t.curveFor.Shop == nil && t.w.job == nil {
		t.startCurve()
		return
	}
	note := "The best layout found for each number of cells, within your size limits and rules. Click one to load it."
	if !t.curveIsCurrent() {
		t.curve, note = diagram.Curve{}, "The shop or the settings have changed. Work the chart out again."
	} else if len(t.curve.Counts) == 0 {
		note = "The size limits and rules allow no number of cells from 2 up."
	}
	t.curve.Present = len(t.w.view.Layout.Cells)
	setVisible(t.recount, !t.curveIsCurrent() || len(t.curve.Points) < len(t.curve.Counts) && t.w.job == nil)
	setText(t.curveNote, note)
	t.chart.Refresh()
}

func (t *whatIfTab) startCurve() {
	const label = "Solving for each number of cells…"
	w, state := t.w, t.w.doc.State()
	t.curveFor, t.curve = state, diagram.Curve{WithMoves: state.Shop.Ordered, Counts: []int{len(state.Layout.Cells)}}
	// Left open, the smallest size would drop to 1 for many cells, and the points could not be compared.
	settings := state.Settings
	settings.Rules.MinSize = state.Rules().MinSize
	w.startJob(label, func(j *job) func() {
		curve := diagram.Curve{WithMoves: state.Shop.Ordered, Counts: advice.CellCounts(state.Shop, settings, len(state.Layout.Cells))}
		advice.SolveCellCounts(j.ctx, state.Shop, settings, curve.Counts, func(point advice.CellCount) {
			curve.Points = append(slices.Clip(curve.Points), point)
			soFar := curve
			j.update(func() {
				w.status.showProgress(label, float64(len(soFar.Points))/float64(len(soFar.Counts)))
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

func (t *whatIfTab) loadPoint(share float64) {
	if point, found := t.curve.At(share); found && t.curveIsCurrent() {
		began := t.w.doc.State()
		began.Settings.Rules.Cells, began.Solved = point.Cells, nil
		t.w.apply(document.TakeResult("Load the layout with "+phrase.Count(point.Cells, "cell"), began, point.Result))
	}
}

// moveColumns are the columns that say what each of some moves would do.
func moveColumns(v *document.View, moves []advice.Move) []column {
	columns := []column{figureColumn("Exceptions", 106, phrase.Change, func(row int) float64 { return float64(moves[row].Score.Exceptions - v.Ledger.Figures.Exceptions) })}
	if v.Shop.Ordered {
		columns = append(columns, figureColumn("Moves", 90, phrase.Change, func(row int) float64 { return moves[row].Traffic }))
	}
	return append(columns, figureColumn("Efficacy", 90, phrase.Points, func(row int) float64 { return moves[row].Score.Efficacy() - v.Ledger.Figures.Efficacy() }))
}

func overfills(v *document.View, move advice.Move) string {
	if limit := v.Rules().MaxSize; move.Kind != advice.PartMove && limit > 0 && len(v.Layout.Cells[move.To].Machines) >= limit {
		return "The cell is full"
	}
	return ""
}

func (t *whatIfTab) showPurchases() {
	const label = "Trying one more copy of each machine…"
	w, v := t.w, t.w.view
	if t.purchasesFor == v {
		return
	}
	t.purchases.show(0)
	if w.job != nil {
		setText(t.purchaseNote, "This is worked out when nothing else is running. Come back to this tab then.")
		return
	}
	setText(t.purchaseNote, label)
	w.startJob(label, func(j *job) func() {
		ranking, stopped := v.Ledger.RankPurchases(j.ctx, v.Settings.Rules, j.progress(label)), j.ctx.Err() != nil
		return func() {
			if w.view != v {
				w.plan.showTab()
				return
			}
			t.listPurchases(v, ranking, stopped)
		}
	})
}

func (t *whatIfTab) listPurchases(v *document.View, ranking []advice.Move, stopped bool) {
	note := "What one more copy of each bottleneck would do, with all else as it stands. Click one to try it; Undo takes it back."
	if stopped {
		note = "Stopped early, so some machines are missing from this list."
	} else if t.purchasesFor = v; len(ranking) == 0 {
		note = "No further machine would remove an exception."
	}
	setText(t.purchaseNote, note)
	t.purchases.chosen = func(row int) { t.w.plan.matrix.makeMove(v, ranking[row]) }
	t.purchases.show(len(ranking), slices.Concat(
		[]column{textColumn("Change", 330, func(row int) string { return v.Ledger.Describe(ranking[row]) })}, moveColumns(v, ranking),
		[]column{textColumn("Remark", 120, func(row int) string { return overfills(v, ranking[row]) })})...)
}

func (t *whatIfTab) showExceptions() {
	v := t.w.view
	exceptions := layout.Exceptions(v.Shop, v.Layout)
	columns := []column{
		textColumn("Part", 170, func(row int) string { return v.Shop.Parts[exceptions[row].Part].Name }),
		textColumn("Leaves", 120, func(row int) string { return v.Layout.Cells[v.Layout.Parts[exceptions[row].Part].Cell].Name }),
		textColumn("For the machine", 210, func(row int) string { return v.Shop.Machines[exceptions[row].Machine].Name }),
		textColumn("In", 120, func(row int) string { return study.CellName(v.Layout, exceptions[row].To) }),
	}
	if v.Shop.HasDemand() {
		columns = append(columns, figureColumn("Demand", 92, phrase.Amount, func(row int) float64 { return v.Shop.Parts[exceptions[row].Part].Volume() }))
	}
	t.exceptions.chosen = func(row int) { t.showRemedies(v, exceptions[row]) }
	t.exceptions.show(len(exceptions), columns...)
	if len(exceptions) == 0 {
		replace(t.remedies, muted("There are no exceptions: every part stays in its cell."))
	} else {
		t.showRemedies(v, exceptions[t.exceptions.order[0]])
	}
}

func (t *whatIfTab) showRemedies(v *document.View, e layout.Exception) {
	list := lines(strong(plain(fmt.Sprintf("So that part %s need not leave for %s:", v.Shop.Parts[e.Part].Name, study.MachineLabel(v.Shop, e.Machine)))))
	for _, move := range v.Ledger.Remedies(e, v.Settings.Rules) {
		figures := "exceptions " + phrase.Change(float64(move.Score.Exceptions-v.Ledger.Figures.Exceptions))
		if v.Shop.Ordered {
			figures += " · moves " + phrase.Change(move.Traffic)
		}
		words := v.Ledger.Describe(move)
		if overfills(v, move) != "" {
			words += ", which is full"
		}
		list.Add(newOffer(words, plain(priced(v, figures+" · efficacy", move.Score)), func() { t.w.plan.matrix.makeMove(v, move) }))
	}
	if len(list.Objects) == 1 {
		list.Add(muted("Your rules leave no remedy."))
	}
	replace(t.remedies, list, muted("Click another exception above to see its remedies."))
}
