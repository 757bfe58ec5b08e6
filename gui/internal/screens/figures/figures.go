// Package figures is the panel of a layout's figures.
package figures

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/forecast"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
)

// panel says what the layout achieves, what is proven of it, and which rules it breaks.
type panel struct {
	tell      func(title, words string)
	selecting func() bool
	jobs      *jobs.Runner
	box       *fyne.Container
	// judged is the view that the verdict is on.
	judged *document.View
	// abandon ends the wait for a verdict that an edit has outdated.
	abandon func()
	// forecast leads the verdict. lead holds its widgets.
	forecast *forecast.Forecast
	lead     *fyne.Container
	// finding and outlook arrive apart, and the verdict's words follow from both.
	finding verdict.Verdict
	outlook *outlook.Outlook

	finished, done, efficacy        *counter
	score, exceptions, voids, moves *counter
	counts, faults                  *fyne.Container
	basis, verdict, standing        *widget.RichText
	limits                          *widget.RichText
	within                          *widget.Hyperlink
}

// New makes the panel. tell shows a message that is too long for it.
// faster forms the cells with the shortest lead time, and toLeadTime opens that tab.
// While the planner is selecting, it keeps to its figures, so that there is room to explain the selection.
func New(runner *jobs.Runner, tell func(title, words string), faster, toLeadTime func(), selecting func() bool) kit.Panel {
	const large, small = theme.SizeNameHeadingText, theme.SizeNameText
	p := &panel{
		tell:       tell,
		selecting:  selecting,
		jobs:       runner,
		abandon:    func() {},
		finished:   newCounter("Finished in cell", large),
		done:       newCounter("Done in cell", large),
		efficacy:   newCounter("Efficacy", large),
		score:      newCounter("Score", small),
		exceptions: newCounter("Exceptions", small),
		voids:      newCounter("Voids", small),
		moves:      newCounter("Moves", small),
		basis:      kit.Sized(kit.Muted(""), theme.SizeNameCaptionText),
		verdict:    kit.Plain(""),
		standing:   kit.Title(""),
		limits:     kit.Sized(kit.Muted(""), theme.SizeNameCaptionText),
		within:     kit.Link(phrase.Say("Limits…"), nil),
		faults:     kit.Lines(),
	}
	p.counts = spread(p.score, p.exceptions, p.voids, p.moves)
	supply := kit.Link(phrase.Say("Give what is missing…"), toLeadTime)
	supply.Hide()
	p.forecast = forecast.New(runner, faster, func(o *outlook.Outlook) {
		p.outlook = o
		kit.SetVisible(supply, !o.IsKnown())
		p.showVerdict()
	})
	kit.Sized(p.forecast.Reasons, theme.SizeNameCaptionText)
	p.lead = container.NewVBox(kit.Lines(p.forecast.Headline, p.forecast.Reasons, supply), p.forecast.Faster, widget.NewSeparator())
	p.box = container.NewVBox(p.lead, kit.Lines(spread(p.finished, p.done, p.efficacy), p.basis), p.faults, p.verdict, p.counts,
		kit.Lines(kit.Beside(nil, p.standing, p.within), p.limits), widget.NewSeparator())
	return kit.Panel{Content: p.box, Show: p.show}
}

func (p *panel) show(v *document.View) {
	p.showLeadTime(v)
	p.showFigures(v)
	p.finished.setVisible(v.Formed)
	p.done.setVisible(v.Formed)
	kit.SetVisible(p.counts, v.Formed)
	kit.SetText(p.basis, basis(v))
	kit.SetVisible(p.verdict, v.Formed && !v.Preview && !p.selecting())
	if p.verdict.Visible() && p.judged != v {
		p.judge(v)
	}
	p.showStanding(v)
	p.showFaults(v)
	p.box.Refresh()
}

func (p *panel) showLeadTime(v *document.View) {
	hasTimes := v.Shop.HasTimes()
	kit.SetVisible(p.lead, hasTimes && v.Formed)
	kit.SetVisible(p.forecast.Reasons, !v.Preview && !p.selecting())
	if hasTimes {
		p.forecast.Follow(v)
	} else {
		p.outlook = nil
	}
}

// judge works in the background, since a verdict walks through every route.
func (p *panel) judge(v *document.View) {
	p.abandon()
	p.judged = v
	p.abandon = p.jobs.AfterFrame(func(context.Context) func() {
		finding := verdict.Of(v.Shop, v.Layout, v.Rules())
		return func() {
			p.finding = finding
			p.showVerdict()
		}
	})
}

func (p *panel) showVerdict() {
	kit.SetText(p.verdict, p.finding.Beside(p.outlook))
	p.box.Refresh()
}

func (p *panel) showFigures(v *document.View) {
	now, solved := v.SinceSolve()
	p.finished.setShare(now.Merit.FinishedInCell, solved.Merit.FinishedInCell)
	p.done.setShare(now.Merit.DoneInCell, solved.Merit.DoneInCell)
	p.efficacy.setShare(now.Score.Efficacy(), solved.Score.Efficacy())
	p.score.setShare(now.Merit.Score, solved.Merit.Score)
	p.exceptions.setAmount(float64(now.Score.Exceptions), float64(solved.Score.Exceptions))
	p.voids.setAmount(float64(now.Score.Voids), float64(solved.Score.Voids))
	p.moves.setAmount(now.Moves, solved.Moves)
	p.score.setVisible(!v.Settings.Rules.ScoresEfficacy())
	p.moves.setVisible(v.Shop.Ordered)
}

func basis(v *document.View) string {
	if !v.Formed {
		return phrase.Say("With the whole shop as one cell.")
	}
	words := phrase.Say("Finished and done: shares of %s.", study.FinishedText(v.Shop, v.Settings.Rules))
	if noCell := study.NoCellText(v.Shop, v.Layout, v.Settings.Rules); noCell != "" {
		words += " " + noCell
	}
	if v.Solved != nil && !v.AsSolved() {
		words += " " + phrase.Say("Changes are since the solve.")
	}
	return words
}

func (p *panel) showStanding(v *document.View) {
	words, limits, colour := v.Standing.Verdict, v.Standing.Limits, theme.ColorNamePlaceHolder
	switch {
	case !v.Formed:
		words = phrase.Say("Not solved yet")
	case v.Preview:
		words, limits = phrase.Say("Still searching…"), ""
	case len(v.Faults) > 0:
		colour = theme.ColorNameError
	case v.Standing.Best:
		colour = theme.ColorNameSuccess
	}
	kit.StyleOf(p.standing).ColorName = colour
	kit.SetText(p.standing, words)
	kit.SetText(p.limits, phrase.Say("for %s", limits))
	// A proof shows what it rests on, where there is room. Anything else has that a click away.
	inFull := v.Standing.Best && !p.selecting()
	kit.SetVisible(p.limits, limits != "" && inFull)
	kit.SetVisible(p.within, limits != "" && !inFull)
	p.within.OnTapped = func() { p.tell(words, v.Standing.Sentence()+".") }
}

func (p *panel) showFaults(v *document.View) {
	const mostShown = 3
	var problems []string
	if v.Formed && !v.Preview {
		problems = lists.Map(v.Faults, func(fault layout.Fault) string { return fault.Message })
		if v.Ledger.Overload() > 0 {
			problems = append(problems, study.Overloads(v.Shop, v.Layout)...)
		}
	}
	var paragraphs []fyne.CanvasObject
	for _, problem := range problems[:min(len(problems), mostShown)] {
		paragraphs = append(paragraphs, kit.Alert(problem))
	}
	if more := len(problems) - mostShown; more > 0 {
		showAll := func() { p.tell(phrase.Say("To look into"), strings.Join(problems, "\n")) }
		paragraphs = append(paragraphs, kit.Link(phrase.Say("and %s more…", phrase.Number(more)), showAll))
	}
	kit.SetVisible(p.faults, len(paragraphs) > 0)
	kit.Replace(p.faults, paragraphs...)
}
