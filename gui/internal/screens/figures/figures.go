// Package figures is the panel of a layout's figures.
package figures

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// Panel is the top right: efficacy, what is proven of it, the counts, and the broken rules.
type Panel struct {
	tell                      func(title, words string)
	box, counts, faults       *fyne.Container
	caption, efficacy, change *widget.RichText
	verdict                   *widget.RichText
	exceptions, voids, moves  *counter
}

// counter is a figure over its name.
type counter struct {
	box           *fyne.Container
	value, change *widget.RichText
}

func newCounter(name string) *counter {
	c := &counter{value: kit.OneLine(kit.Heading("")), change: kit.OneLine(kit.Sized(kit.Muted(""), theme.SizeNameCaptionText))}
	c.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(-12), kit.OneLine(kit.Sized(kit.Muted(name), theme.SizeNameCaptionText)), c.value, c.change)
	return c
}

// set shows a figure of which less is better, and how far it is from the solver's.
func (c *counter) set(value, solved float64) {
	kit.SetText(c.value, phrase.Amount(value))
	showChange(c.change, phrase.Change(value-solved), solved-value)
}

// showChange colours a change by whether it is a gain, and shows nothing for none.
func showChange(paragraph *widget.RichText, words string, gain float64) {
	kit.StyleOf(paragraph).ColorName = kit.GainColour(gain)
	if math.Abs(gain) < 1e-9 {
		words = ""
	}
	kit.SetText(paragraph, words)
}

// New makes the panel. tell shows a message that is too long for it.
func New(tell func(title, words string)) *Panel {
	p := &Panel{tell: tell, caption: kit.Muted(""), verdict: kit.Strong(kit.Plain("")), faults: kit.Lines()}
	p.efficacy, p.change = kit.OneLine(kit.Sized(kit.Strong(kit.Plain("")), kit.SizeFigure)), kit.OneLine(kit.Plain(""))
	p.exceptions, p.voids, p.moves = newCounter("Exceptions"), newCounter("Voids"), newCounter("Moves")
	p.counts = container.NewGridWithColumns(3, p.exceptions.box, p.voids.box, p.moves.box)
	top := container.New(fynelayout.NewCustomPaddedVBoxLayout(-14), p.caption, container.NewHBox(p.efficacy, container.NewCenter(p.change)), p.verdict)
	p.box = container.NewVBox(top, p.counts, p.faults, widget.NewSeparator())
	return p
}

// Content is part of frame.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.box }

// Show is part of frame.Panel.
func (p *Panel) Show(v *document.View) {
	score, solved, solvedMoves := v.Ledger.Figures.Score, v.Ledger.Figures.Score, v.Traffic.Moves
	if v.Solved != nil && v.HasCells {
		solved, solvedMoves = v.Solved.Score, v.Solved.Moves
	}
	kit.SetText(p.efficacy, phrase.Percent(score.Efficacy()))
	gain := score.Efficacy() - solved.Efficacy()
	showChange(p.change, phrase.Points(gain)+" since\nthe solve", gain)
	p.exceptions.set(float64(score.Exceptions), float64(solved.Exceptions))
	p.voids.set(float64(score.Voids), float64(solved.Voids))
	if kit.SetVisible(p.moves.box, v.Shop.Ordered); v.Shop.Ordered {
		p.moves.set(v.Traffic.Moves, solvedMoves)
	}
	kit.SetVisible(p.counts, v.HasCells)

	caption, verdict, colour := "Grouping efficacy", v.Standing.Verdict, theme.ColorNamePlaceHolder
	switch {
	case !v.HasCells:
		caption, verdict = "Grouping efficacy, as one cell", "Not solved yet"
	case v.Preview:
		verdict = "Still searching…"
	case len(v.Faults) > 0:
		colour = theme.ColorNameError
	case v.Standing.Proven || v.Standing.MovesProven:
		verdict, colour = verdict+", with these settings", theme.ColorNameSuccess
	}
	kit.StyleOf(p.verdict).ColorName = colour
	kit.SetText(p.caption, caption)
	kit.SetText(p.verdict, verdict)
	p.showFaults(v)
}

func (p *Panel) showFaults(v *document.View) {
	const mostShown = 4
	var problems []string
	if v.HasCells && !v.Preview {
		for _, fault := range v.Faults {
			problems = append(problems, fault.Message)
		}
		problems = append(problems, study.Overloads(v.Shop, v.Layout)...)
	}
	var paragraphs []fyne.CanvasObject
	for _, problem := range problems[:min(len(problems), mostShown)] {
		paragraphs = append(paragraphs, kit.Alert(problem))
	}
	if more := len(problems) - mostShown; more > 0 {
		paragraphs = append(paragraphs, kit.Link("and "+phrase.Number(more)+" more…", func() { p.tell("To look into", strings.Join(problems, "\n")) }))
	}
	kit.SetVisible(p.faults, len(paragraphs) > 0)
	kit.Replace(p.faults, paragraphs...)
}
