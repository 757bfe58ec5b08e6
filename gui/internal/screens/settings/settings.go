// Package settings is the panel that says what the solver is to look for.
package settings

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/importing"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Plan takes the panel's edits, and says how its routings were read.
type Plan interface {
	Apply(document.Edit) bool
	Imported() *importing.Table
}

// Actions are what the panel can ask for.
type Actions struct {
	Solve, ReviewAgain func()
	Machines, Rules    *command.Command
}

// Panel is the left side: the shop, and the settings in plain words.
type Panel struct {
	plan Plan
	box  *fyne.Container

	name, size, warning     *widget.RichText
	howRead                 *widget.Hyperlink
	cells, minSize, maxSize *kit.NumberField
	goal, method, timeLimit *kit.Chooser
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

// New makes the panel.
func New(plan Plan, actions Actions) *Panel {
	p := &Panel{plan: plan, name: kit.Clipped(kit.Strong(kit.Plain(""))), size: kit.Muted(""), warning: kit.Alert("")}
	p.howRead = kit.Link("How it was read…", actions.ReviewAgain)
	change := func(label string, set func(*solver.Settings)) { plan.Apply(document.ChangeSettings(label, set)) }
	limit := func(hint, label string, field func(*layout.Rules) *int) *kit.NumberField {
		return kit.NewNumberField(hint, func(value int) { change(label, func(s *solver.Settings) { *field(&s.Rules) = value }) }, actions.Solve)
	}
	p.cells = limit("auto", "Change the number of cells", func(r *layout.Rules) *int { return &r.Cells })
	p.minSize = limit("2", "Change the smallest size", func(r *layout.Rules) *int { return &r.MinSize })
	p.maxSize = limit("any", "Change the largest size", func(r *layout.Rules) *int { return &r.MaxSize })
	p.goal = kit.NewChooser([]string{solver.Efficacy: "Highest efficacy", solver.Moves: "Fewest moves"}, func(index int) {
		change("Change the goal", func(s *solver.Settings) { s.Objective = solver.Objective(index) })
	})
	p.method = kit.NewChooser([]string{solver.Best: "Best cells", solver.PMP: "Won's p-median", solver.Exact: "Best, with proof"}, func(index int) {
		change("Change the method", func(s *solver.Settings) { s.Method = solver.Method(index) })
	})
	p.timeLimit = kit.NewChooser(timeLimitLabels, func(index int) {
		change("Change the time limit", func(s *solver.Settings) { s.TimeLimit = timeLimits[index] })
	})
	label := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Plain(words)) }
	form := func(objects ...fyne.CanvasObject) *fyne.Container {
		return container.New(fynelayout.NewFormLayout(), objects...)
	}
	p.goalRow = []fyne.CanvasObject{label("Goal"), p.goal.Select}
	more := widget.NewAccordion(widget.NewAccordionItem("More", form(p.goalRow[0], p.goalRow[1], label("Method"), p.method.Select, label("Time"), p.timeLimit.Select)))

	button := func(words string) *widget.Button { return &widget.Button{Text: words} }
	p.machines, p.rules = actions.Machines.Follow(button("Machines…")), actions.Rules.Follow(button("Rules…"))
	p.box = container.NewVBox(
		kit.Lines(p.name, p.size, p.howRead), widget.NewSeparator(),
		kit.Beside(label("Number of cells"), container.NewHBox(fynelayout.NewSpacer(), kit.AtLeast(72, 0, p.cells)), nil),
		kit.Lines(label("Machines in a cell"), kit.Padded(4, container.NewGridWithColumns(2, kit.Beside(kit.OneLine(kit.Muted("from")), p.minSize, nil), kit.Beside(kit.OneLine(kit.Muted("to")), p.maxSize, nil)))),
		container.NewGridWithColumns(2, p.machines, p.rules), more, p.warning)
	return p
}

// Content is part of frame.Panel.
func (p *Panel) Content() fyne.CanvasObject { return p.box }

// Show is part of frame.Panel.
func (p *Panel) Show(v *document.View) {
	settings := v.Settings
	if p.checked.shop == v.Shop && reflect.DeepEqual(p.checked.settings, settings) {
		return
	}
	p.checked.shop, p.checked.settings = v.Shop, settings
	kit.SetText(p.name, v.Source)
	kit.SetText(p.size, strings.Replace(study.SizeText(v.Shop), "types, ", "types\n", 1))
	if kit.SetVisible(p.howRead, p.plan.Imported() != nil); p.plan.Imported() != nil {
		p.howRead.SetText("How it was read…")
		if notes := len(p.plan.Imported().Reading.Warnings); notes > 0 {
			p.howRead.SetText("How it was read (" + phrase.Count(notes, "note") + ")…")
		}
	}
	p.cells.Set(settings.Rules.Cells)
	p.minSize.Set(settings.Rules.MinSize)
	p.maxSize.Set(settings.Rules.MaxSize)
	p.goal.Set(int(settings.Objective))
	p.method.Set(int(settings.Method))
	if at := slices.Index(timeLimits, settings.TimeLimit); at >= 0 {
		p.timeLimit.Set(at)
	} else {
		p.timeLimit.Selected, p.timeLimit.PlaceHolder = "", settings.TimeLimit.String()
	}
	for _, object := range p.goalRow {
		kit.SetVisible(object, v.Shop.Ordered || settings.Objective == solver.Moves)
	}
	p.rules.Text = "Rules…"
	if rules := len(study.ListRules(v.Shop, v.Layout, settings.Rules)); rules > 0 {
		p.rules.Text = "Rules (" + strconv.Itoa(rules) + ")…"
	}
	problem := solver.Check(v.Shop, settings)
	if kit.SetVisible(p.warning, problem != nil); problem != nil {
		kit.SetText(p.warning, problem.Error())
	}
	p.box.Refresh()
}
