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
	"cellwright/internal/planning/floorplan"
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
	// forecast leads the verdict. lead holds its widgets, and why leads on to its reasons.
	forecast *forecast.Forecast
	why      *widget.Hyperlink
	lead     *fyne.Container
	// finding and outlook arrive apart, and the verdict's words follow from both.
	finding verdict.Verdict
	outlook *outlook.Outlook

	// shown is the latest view.
	shown                     *document.View
	headlines                 *headlines
	others                    *others
	faults                    *fyne.Container
	remark, verdict, standing *widget.RichText
	limits                    *widget.Hyperlink
}

// New makes the panel. tell shows a message that is too long for it.
// faster forms the cells with the shortest lead time, and toLeadTime opens that tab.
// While the planner is selecting, it keeps to its figures, so that there is room to explain the selection.
func New(runner *jobs.Runner, tell func(title, words string), faster, toLeadTime func(), selecting func() bool) kit.Panel {
	p := &panel{
		tell:      tell,
		selecting: selecting,
		jobs:      runner,
		abandon:   func() {},
		headlines: newHeadlines(),
		why:       kit.LongLink("", toLeadTime),
		remark:    kit.Caption(""),
		verdict:   kit.Plain(""),
		standing:  kit.Title(""),
		limits:    kit.Link(phrase.Say("Limits…"), nil),
		faults:    kit.Lines(),
	}
	p.others = newOthers(func() { p.show(p.shown) })
	p.forecast = forecast.New(runner, faster, p.showOutlook)
	p.lead = container.NewVBox(kit.Lines(p.forecast.Headline, p.why), p.forecast.Faster, widget.NewSeparator())
	p.box = container.NewVBox(p.lead, kit.Lines(p.headlines.box, p.remark), p.faults, p.others.box,
		kit.Lines(p.verdict, kit.Beside(nil, p.standing, p.limits)), widget.NewSeparator())
	return kit.Panel{Content: p.box, Show: p.show}
}

func (p *panel) show(v *document.View) {
	p.shown = v
	p.showLeadTime(v)
	p.headlines.show(v)
	p.others.show(v)
	kit.SetText(p.remark, remark(v))
	kit.SetVisible(p.remark, p.remark.String() != "")
	kit.SetVisible(p.verdict, v.Formed && !v.Preview && !p.selecting())
	if p.verdict.Visible() && p.judged != v {
		p.judge(v)
	}
	p.showStanding(v)
	p.showFaults(v)
	p.box.Refresh()
}

func (p *panel) showOutlook(o *outlook.Outlook) {
	p.outlook = o
	if o.IsKnown() {
		p.why.SetText(phrase.Say("See why, and what is assumed…"))
	} else {
		p.why.SetText(phrase.Say("Give what is missing…"))
	}
	p.showVerdict()
}

func (p *panel) showLeadTime(v *document.View) {
	hasTimes := v.Shop.HasTimes()
	kit.SetVisible(p.lead, hasTimes && v.Formed)
	kit.SetVisible(p.why, !v.Preview && !p.selecting())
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

// remark is what the figures would mislead without. It is mostly empty.
func remark(v *document.View) string {
	if !v.Formed {
		return phrase.Say("That is with the whole shop as one cell.")
	}
	remarks := []string{study.NoCellText(v.Shop, v.Layout, v.Settings.Rules)}
	if v.Shop.HasTimes() {
		remarks = append(remarks, floorplan.UnbuiltNote(v.Floor))
	}
	if v.Solved != nil && !v.AsSolved() {
		remarks = append(remarks, phrase.Say("The small figures show what has changed since the solve."))
	}
	return sentences(remarks...)
}

func sentences(all ...string) string {
	return strings.Join(lists.Filter(all, func(sentence string) bool { return sentence != "" }), " ")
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
	kit.SetVisible(p.limits, limits != "")
	p.limits.OnTapped = func() { p.tell(words, phrase.Say("%s.", v.Standing.Sentence())) }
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
		showAll := func() { p.tell(phrase.Say("Problems"), strings.Join(problems, "\n")) }
		paragraphs = append(paragraphs, kit.LongLink(phrase.Plural(more, "# more problem…", "# more problems…"), showAll))
	}
	kit.SetVisible(p.faults, len(paragraphs) > 0)
	kit.Replace(p.faults, paragraphs...)
}
