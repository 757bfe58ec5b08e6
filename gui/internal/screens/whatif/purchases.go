package whatif

import (
	"context"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
)

// purchases ranks one more copy of each machine.
type purchases struct {
	plan    Plan
	jobs    *jobs.Runner
	again   func()
	content fyne.CanvasObject
	table   *kit.Listing
	note    *widget.RichText
	// ranked is the view that the table is complete for.
	ranked     *document.View
	simulation *jobs.Errand
}

func newPurchases(plan Plan, runner *jobs.Runner, again func()) *purchases {
	p := &purchases{plan: plan, jobs: runner, again: again, table: kit.NewListing(), note: kit.Muted(""), simulation: runner.NewErrand()}
	p.content = kit.Under(p.note, p.table.Table)
	return p
}

func (p *purchases) show(v *document.View) {
	label := phrase.Say("Trying one more machine of each type…")
	if p.ranked == v {
		return
	}
	p.simulation.Abandon()
	p.table.SetRows(0)
	if p.jobs.Running() {
		kit.SetText(p.note, phrase.Say("This is worked out when nothing else is running. Come back to this tab then."))
		return
	}
	kit.SetText(p.note, label)
	p.jobs.Start(label, func(job *jobs.Job) func() {
		ranking := v.Ledger.RankPurchases(job.Context(), job.Progress(label))
		stopped := job.Stopped()
		return func() {
			if p.plan.View() == v {
				p.list(v, advice.Purchases{Moves: ranking}, stopped)
				p.simulate(v, ranking)
			} else {
				p.again()
			}
		}
	})
}

// simulate adds the lead times to a ranking that is complete, where the shop has any.
func (p *purchases) simulate(v *document.View, ranking []advice.Move) {
	if p.ranked != v {
		return
	}
	p.simulation.Run(func(ctx context.Context) func() {
		simulated, err := v.Ledger.SimulatePurchases(ctx, ranking)
		return func() {
			if err == nil {
				p.list(v, simulated, false)
			}
		}
	})
}

func (p *purchases) list(v *document.View, found advice.Purchases, stopped bool) {
	ranking := found.Moves
	note := phrase.Say("Each row shows what one more machine would change, if all else stayed as it is. Click a row to try it. Undo takes it back.")
	if len(ranking) == 0 {
		note = phrase.Say("No further machine would keep more work in its cell, or relieve an overloaded machine.")
	}
	if stopped {
		note = phrase.Say("Stopped early, so some machines are missing from this list.")
	} else {
		p.ranked = v
	}
	kit.SetText(p.note, note)
	columns := []kit.Column{
		kit.TextColumn(phrase.Say("What to do"), 296, func(row int) string { return v.Ledger.Describe(ranking[row]) }),
	}
	if found.After != nil {
		columns = append(columns, leadTimeColumn(found.Before, found.After))
	}
	exceptions := func(row int) float64 { return float64(ranking[row].Exceptions) }
	columns = append(columns, kit.FigureColumn(phrase.Say("Exceptions"), phrase.Change, exceptions))
	add := func(title phrase.Text, word func(float64) string, figure func(advice.Move) float64) {
		columns = append(columns, kit.FigureColumn(title.String(), word, func(row int) float64 { return figure(ranking[row]) }))
	}
	if v.Shop.Ordered {
		add("Moves", phrase.Change, func(m advice.Move) float64 { return m.Moves })
	}
	if v.Shop.HasCapacity() {
		add("Overload", phrase.Change, func(m advice.Move) float64 { return m.Overload })
	}
	if !v.Settings.Rules.ScoresEfficacy() {
		add("Score", phrase.Points, func(m advice.Move) float64 { return m.Score })
	}
	add("Efficacy", phrase.Points, func(m advice.Move) float64 { return m.Efficacy })
	p.table.Chosen = func(row, _ int) { p.plan.MakeMove(v, ranking[row]) }
	columns = append(columns, kit.TextColumn(phrase.Say("Remark"), 120, func(row int) string {
		if v.Ledger.Overfills(ranking[row]) {
			return phrase.Say("The cell is full")
		}
		return ""
	}))
	p.table.SetRows(len(ranking), columns...)
}

// leadTimeColumn has the change, or the hours themselves where an overloaded layout has none to change.
// It is blank for the moves that were not simulated.
func leadTimeColumn(before float64, after []float64) kit.Column {
	title, word := phrase.Say("Lead time, h"), func(hours float64) string { return phrase.Change(hours - before) }
	if math.IsInf(before, 1) {
		title, word = phrase.Say("Lead time then, h"), phrase.Amount
	}
	orWhyNot := func(hours float64) string {
		switch {
		case math.IsNaN(hours):
			return ""
		case math.IsInf(hours, 1):
			return phrase.Say("Overloaded")
		}
		return word(hours)
	}
	return kit.FigureColumn(title, orWhyNot, func(row int) float64 { return after[row] })
}
