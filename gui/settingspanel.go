package gui

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// settingsPanel is the left side: the shop, the settings in plain words, and the buttons that solve.
type settingsPanel struct {
	w   *window
	box *fyne.Container

	name, size, warning     *widget.RichText
	howRead                 *widget.Hyperlink
	cells, minSize, maxSize *numberField
	goal, method, timeLimit *chooser
	goalRow                 []fyne.CanvasObject
	machines, rules         *widget.Button
	// checked is what the panel was last shown for, since checking the settings takes a pass over the shop.
	checked struct {
		shop     *shop.Shop
		settings solver.Settings
	}
}

var (
	timeLimits      = []time.Duration{0, 2 * time.Second, 10 * time.Second, time.Minute, 10 * time.Minute}
	timeLimitLabels = []string{"Automatic", "2 seconds", "10 seconds", "1 minute", "10 minutes"}
)

func newSettingsPanel(w *window) *settingsPanel {
	p := &settingsPanel{w: w, name: clipped(strong(plain(""))), size: muted(""), warning: alert("")}
	p.howRead = link("How it was read…", func() {
		again := *w.imported
		again.keepsLayout = true
		w.showReview(again)
	})
	change := func(label string, set func(*solver.Settings)) { w.apply(document.ChangeSettings(label, set)) }
	limit := func(hint, label string, field func(*layout.Rules) *int) *numberField {
		return newNumberField(hint, func(value int) { change(label, func(s *solver.Settings) { *field(&s.Rules) = value }) }, w.commands.solve.run)
	}
	p.cells = limit("auto", "Change the number of cells", func(r *layout.Rules) *int { return &r.Cells })
	p.minSize = limit("2", "Change the smallest size", func(r *layout.Rules) *int { return &r.MinSize })
	p.maxSize = limit("any", "Change the largest size", func(r *layout.Rules) *int { return &r.MaxSize })
	p.goal = newChooser([]string{solver.Efficacy: "Highest efficacy", solver.Moves: "Fewest moves"}, func(index int) {
		change("Change the goal", func(s *solver.Settings) { s.Objective = solver.Objective(index) })
	})
	p.method = newChooser([]string{solver.Best: "Best cells", solver.PMP: "Won's p-median", solver.Exact: "Best, with proof"}, func(index int) {
		change("Change the method", func(s *solver.Settings) { s.Method = solver.Method(index) })
	})
	p.timeLimit = newChooser(timeLimitLabels, func(index int) {
		change("Change the time limit", func(s *solver.Settings) { s.TimeLimit = timeLimits[index] })
	})
	label := func(words string) fyne.CanvasObject { return oneLine(plain(words)) }
	form := func(objects ...fyne.CanvasObject) *fyne.Container {
		return container.New(fynelayout.NewFormLayout(), objects...)
	}
	p.goalRow = []fyne.CanvasObject{label("Goal"), p.goal.Select}
	more := widget.NewAccordion(widget.NewAccordionItem("More", form(p.goalRow[0], p.goalRow[1], label("Method"), p.method.Select, label("Time"), p.timeLimit.Select)))

	c := &w.commands
	button := func(words string) *widget.Button { return &widget.Button{Text: words} }
	p.machines, p.rules = c.machines.follow(button("Machines…")), c.rules.follow(button("Rules…"))
	p.box = container.NewVBox(
		lines(p.name, p.size, p.howRead), widget.NewSeparator(),
		beside(label("Number of cells"), container.NewHBox(fynelayout.NewSpacer(), atLeast(72, 0, p.cells)), nil),
		lines(label("Machines in a cell"), padded(4, container.NewGridWithColumns(2, beside(oneLine(muted("from")), p.minSize, nil), beside(oneLine(muted("to")), p.maxSize, nil)))),
		container.NewGridWithColumns(2, p.machines, p.rules), more, p.warning,
		atLeast(0, 40, c.solve.follow(mainButton("Solve", theme.MediaPlayIcon(), nil))),
		c.improve.follow(button("Improve the rest")), c.reassign.follow(button("Reassign parts")), c.prove.follow(button("Prove it")))
	return p
}

func (p *settingsPanel) show() {
	v := p.w.view
	settings := v.Settings
	if p.checked.shop == v.Shop && reflect.DeepEqual(p.checked.settings, settings) {
		return
	}
	p.checked.shop, p.checked.settings = v.Shop, settings
	setText(p.name, v.Source)
	setText(p.size, strings.Replace(study.SizeText(v.Shop), "types, ", "types\n", 1))
	if setVisible(p.howRead, p.w.imported != nil); p.w.imported != nil {
		p.howRead.SetText("How it was read…")
		if notes := len(p.w.imported.reading.Warnings); notes > 0 {
			p.howRead.SetText("How it was read (" + phrase.Count(notes, "note") + ")…")
		}
	}
	p.cells.set(settings.Rules.Cells)
	p.minSize.set(settings.Rules.MinSize)
	p.maxSize.set(settings.Rules.MaxSize)
	p.goal.set(int(settings.Objective))
	p.method.set(int(settings.Method))
	if at := slices.Index(timeLimits, settings.TimeLimit); at >= 0 {
		p.timeLimit.set(at)
	} else {
		p.timeLimit.Selected, p.timeLimit.PlaceHolder = "", settings.TimeLimit.String()
	}
	for _, object := range p.goalRow {
		setVisible(object, v.Shop.Ordered || settings.Objective == solver.Moves)
	}
	p.rules.Text = "Rules…"
	if rules := len(study.ListRules(v.Shop, v.Layout, settings.Rules)); rules > 0 {
		p.rules.Text = "Rules (" + strconv.Itoa(rules) + ")…"
	}
	problem := solver.Check(v.Shop, settings)
	if setVisible(p.warning, problem != nil); problem != nil {
		setText(p.warning, problem.Error())
	}
	p.box.Refresh()
}

// numberField takes a whole number, or nothing for 0. It takes no other characters, so it is never wrong.
type numberField struct {
	field
	setting bool
}

func newNumberField(hint string, changed func(int), submitted func()) *numberField {
	const mostDigits = 4
	f := &numberField{}
	f.ExtendBaseWidget(f)
	f.PlaceHolder, f.Scroll = hint, container.ScrollNone
	f.OnSubmitted = func(string) { submitted() }
	f.OnChanged = func(typed string) {
		digits := strings.Map(func(r rune) rune {
			if r < '0' || r > '9' {
				return -1
			}
			return r
		}, typed)
		if digits = digits[:min(len(digits), mostDigits)]; digits != typed {
			f.SetText(digits)
		} else if !f.setting {
			changed(f.value())
		}
	}
	return f
}

func (f *numberField) value() int {
	value, _ := strconv.Atoi(f.Text)
	return value
}

func (f *numberField) set(value int) {
	if value == f.value() {
		return
	}
	f.setting = true
	f.SetText(strings.TrimPrefix(strconv.Itoa(value), "0"))
	f.setting = false
}
