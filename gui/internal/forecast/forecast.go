// Package forecast says whether the cells beat today, for the figures and for the tab of lead time.
package forecast

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/outlook"
)

// Forecast follows a view's lead time in the background. Its owner arranges the widgets.
// All forecasts of one layout share a simulation, which package outlook remembers.
type Forecast struct {
	Headline, Reasons *widget.RichText
	// Faster is on show only where faster cells are worth seeking.
	Faster *widget.Button

	errand *jobs.Errand
	known  func(*outlook.Outlook)
	// followed is the view that was last asked about.
	followed *document.View
}

// New is given what forms the faster cells. known is told of each outlook, once its words are on show.
func New(runner *jobs.Runner, faster func(), known func(*outlook.Outlook)) *Forecast {
	f := &Forecast{Headline: kit.Title(""), Reasons: kit.Plain(""), errand: runner.NewErrand(), known: known}
	f.Faster = kit.MainButton(phrase.Say("Find faster cells"), nil, faster)
	f.clear("")
	return f
}

// Follow simulates a view, unless that is under way or done. Meanwhile the last words stay, greyed, so that nothing jumps.
func (f *Forecast) Follow(v *document.View) {
	if v == f.followed {
		return
	}
	first := f.followed == nil || f.followed.Preview || !f.followed.Formed
	f.followed = v
	if v.Preview || !v.Formed {
		f.errand.Abandon()
		f.clear(phrase.Say("The lead time is simulated once the search has ended."))
		return
	}
	if first {
		f.clear(phrase.Say("Simulating the lead time…"))
	}
	f.colour(theme.ColorNameDisabled, theme.ColorNameDisabled)
	f.errand.Run(func(ctx context.Context) func() {
		o, _ := outlook.Of(ctx, v.Shop, v.Layout, v.Settings) // the error is the context's
		return func() { f.show(o) }
	})
}

func (f *Forecast) clear(words string) {
	kit.SetText(f.Headline, words)
	kit.SetText(f.Reasons, "")
	f.colour(theme.ColorNamePlaceHolder, theme.ColorNamePlaceHolder)
	f.Faster.Hide()
}

func (f *Forecast) colour(headline, reasons fyne.ThemeColorName) {
	kit.StyleOf(f.Headline).ColorName, kit.StyleOf(f.Reasons).ColorName = headline, reasons
	f.Headline.Refresh()
	f.Reasons.Refresh()
}

func (f *Forecast) show(o *outlook.Outlook) {
	headline := o.Headline()
	if !o.IsKnown() {
		headline = phrase.Say("Do these cells beat today? That is not known yet.")
	}
	unbuilt := floorplan.UnbuiltNote(f.followed.Floor)
	reasons := lists.Filter([]string{o.Figures(), o.BreakEvenText(), o.Assumed(), unbuilt}, func(words string) bool { return words != "" })
	kit.SetText(f.Headline, headline)
	kit.SetText(f.Reasons, strings.Join(reasons, " "))
	f.colour(colourOf(o), theme.ColorNameForeground)
	kit.SetVisible(f.Faster, o.OffersFaster())
	f.known(o)
}

func colourOf(o *outlook.Outlook) fyne.ThemeColorName {
	switch {
	case o.Gains():
		return theme.ColorNameSuccess
	case o.Outcome == outlook.Longer || o.IsOverloaded():
		return theme.ColorNameError
	}
	return theme.ColorNameForeground
}
