package gui

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// figuresPanel is the top right: efficacy, what is proven of it, the counts, and the broken rules.
type figuresPanel struct {
	w                         *window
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
	c := &counter{value: oneLine(heading("")), change: oneLine(sized(muted(""), theme.SizeNameCaptionText))}
	c.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(-12), oneLine(sized(muted(name), theme.SizeNameCaptionText)), c.value, c.change)
	return c
}

// set shows a figure of which less is better, and how far it is from the solver's.
func (c *counter) set(value, solved float64) {
	setText(c.value, phrase.Amount(value))
	showChange(c.change, phrase.Change(value-solved), solved-value)
}

// showChange colours a change by whether it is a gain, and shows nothing for none.
func showChange(paragraph *widget.RichText, words string, gain float64) {
	styleOf(paragraph).ColorName = gainColour(gain)
	if math.Abs(gain) < 1e-9 {
		words = ""
	}
	setText(paragraph, words)
}

func gainColour(gain float64) fyne.ThemeColorName {
	switch {
	case gain > 1e-12:
		return theme.ColorNameSuccess
	case gain < -1e-12:
		return theme.ColorNameError
	}
	return theme.ColorNamePlaceHolder
}

func newFiguresPanel(w *window) *figuresPanel {
	p := &figuresPanel{
		w: w, caption: muted(""), efficacy: oneLine(sized(strong(plain("")), sizeFigure)), change: oneLine(plain("")), verdict: strong(plain("")),
		exceptions: newCounter("Exceptions"), voids: newCounter("Voids"), moves: newCounter("Moves"), faults: lines(),
	}
	p.counts = container.NewGridWithColumns(3, p.exceptions.box, p.voids.box, p.moves.box)
	top := container.New(fynelayout.NewCustomPaddedVBoxLayout(-14), p.caption, container.NewHBox(p.efficacy, container.NewCenter(p.change)), p.verdict)
	p.box = container.NewVBox(top, p.counts, p.faults, widget.NewSeparator())
	return p
}

func (p *figuresPanel) show() {
	v := p.w.view
	score, solved, solvedMoves := v.Ledger.Figures.Score, v.Ledger.Figures.Score, v.Traffic.Moves
	if v.Solved != nil && v.HasCells {
		solved, solvedMoves = v.Solved.Score, v.Solved.Moves
	}
	setText(p.efficacy, phrase.Percent(score.Efficacy()))
	gain := score.Efficacy() - solved.Efficacy()
	showChange(p.change, phrase.Points(gain)+" since\nthe solve", gain)
	p.exceptions.set(float64(score.Exceptions), float64(solved.Exceptions))
	p.voids.set(float64(score.Voids), float64(solved.Voids))
	if setVisible(p.moves.box, v.Shop.Ordered); v.Shop.Ordered {
		p.moves.set(v.Traffic.Moves, solvedMoves)
	}
	setVisible(p.counts, v.HasCells)

	caption, verdict, colour := "Grouping efficacy", v.Standing.Verdict, theme.ColorNamePlaceHolder
	switch {
	case !v.HasCells:
		caption, verdict = "Grouping efficacy, as one cell", "Not solved yet"
	case p.w.previewing:
		verdict = "Still searching…"
	case len(v.Faults) > 0:
		colour = theme.ColorNameError
	case v.Standing.Proven || v.Standing.MovesProven:
		verdict, colour = verdict+", with these settings", theme.ColorNameSuccess
	}
	styleOf(p.verdict).ColorName = colour
	setText(p.caption, caption)
	setText(p.verdict, verdict)
	p.showFaults()
}

func (p *figuresPanel) showFaults() {
	const mostShown = 4
	var problems []string
	if v := p.w.view; v.HasCells && !p.w.previewing {
		for _, fault := range v.Faults {
			problems = append(problems, fault.Message)
		}
		problems = append(problems, study.Overloads(v.Shop, v.Layout)...)
	}
	var paragraphs []fyne.CanvasObject
	for _, problem := range problems[:min(len(problems), mostShown)] {
		paragraphs = append(paragraphs, alert(problem))
	}
	if more := len(problems) - mostShown; more > 0 {
		paragraphs = append(paragraphs, link("and "+phrase.Number(more)+" more…", func() { p.w.tell("To look into", strings.Join(problems, "\n")) }))
	}
	setVisible(p.faults, len(paragraphs) > 0)
	replace(p.faults, paragraphs...)
}
