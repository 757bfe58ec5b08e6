// Package settings is the panel that says what the solver is to look for.
package settings

import (
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/solver"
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
	// Rework makes an edit that calls for other cells.
	Rework                  func(document.Edit)
	Machines, Demand, Rules *command.Command
}

// panel is the shop, and the settings in plain words.
type panel struct {
	plan    Plan
	actions Actions
	box     *fyne.Container

	name, size, warning *widget.RichText
	howRead             *widget.Hyperlink
	goal                *kit.Chooser
	// aims has the one of each of the goal's options.
	aims     []document.Aim
	rules    *widget.Button
	controls []control
	// checked is what the panel was last shown for, since checking the settings takes a pass over the shop.
	checked struct {
		shop     *shop.Shop
		settings solver.Settings
	}
}

// New makes the panel.
func New(plan Plan, actions Actions) kit.Panel {
	p := &panel{plan: plan, actions: actions, name: kit.Clipped(kit.Title("")), size: kit.Muted(""), warning: kit.Alert("")}
	p.howRead = kit.LongLink(phrase.Say("How it was read…"), actions.ReviewAgain)
	p.goal = kit.NewChooser(nil, func(index int) { actions.Rework(document.SetAim(p.aims[index])) })

	button := func(c *command.Command, words phrase.Text) *widget.Button {
		return c.Follow(widget.NewButton(words.String(), nil))
	}
	p.rules = button(actions.Rules, "Rules…")
	p.box = container.NewVBox(
		kit.Lines(p.name, p.size, p.howRead),
		kit.Buttons(button(actions.Machines, "Machines…"), button(actions.Demand, "Demand…")),
		widget.NewSeparator(),
		kit.Labelled(phrase.Say("Goal"), p.goal.Select),
		numberRow(phrase.Say("Number of cells"), p.number(setting.Cells)),
		numberRow(phrase.Say("Fewest machines in a cell"), p.number(setting.MinSize)),
		numberRow(phrase.Say("Most machines in a cell"), p.number(setting.MaxSize)),
		p.rules,
		widget.NewAccordion(widget.NewAccordionItem(phrase.Say("More"), p.more())),
		p.warning)
	return kit.Panel{Content: p.box, Show: p.show}
}

func numberRow(name string, field *kit.NumberField) fyne.CanvasObject {
	const fourDigits = 52
	return kit.Beside(nil, kit.Plain(name), container.NewCenter(field.AtLeast(fourDigits)))
}

func (p *panel) show(v *document.View) {
	settings := v.Settings
	if p.checked.shop == v.Shop && reflect.DeepEqual(p.checked.settings, settings) {
		return
	}
	p.checked.shop, p.checked.settings = v.Shop, settings
	p.showShop(v)
	p.showGoal(v.Shop, document.AimOf(settings))
	for _, show := range p.controls {
		show(v.Shop, settings)
	}
	p.rules.Text = phrase.Say("Rules…")
	if rules := len(study.ListRules(v.Shop, v.Layout, settings.Rules)); rules > 0 {
		p.rules.Text = phrase.Say("Rules (%s)…", phrase.Number(rules))
	}
	problem := solver.Check(v.Shop, settings)
	kit.SetVisible(p.warning, problem != nil)
	if problem != nil {
		kit.SetText(p.warning, problem.Error())
	}
	p.box.Refresh()
}

func (p *panel) showGoal(s *shop.Shop, chosen document.Aim) {
	p.aims, p.goal.Options = nil, nil
	offer := func(aim document.Aim, words phrase.Text, applies bool) {
		if applies || aim == chosen {
			p.aims, p.goal.Options = append(p.aims, aim), append(p.goal.Options, words.String())
		}
	}
	offer(document.Practical, "Practical cells", true)
	offer(document.Efficacy, "Highest efficacy", true)
	offer(document.Moves, "Fewest moves", s.Ordered)
	offer(document.LeadTime, "Shortest lead time", s.HasTimes())
	p.goal.Set(slices.Index(p.aims, chosen))
}

func (p *panel) showShop(v *document.View) {
	kit.SetText(p.name, v.Source)
	kit.SetText(p.size, study.SizeText(v.Shop))
	imported := p.plan.Imported()
	kit.SetVisible(p.howRead, imported != nil)
	if imported != nil && len(imported.Reading.Warnings) > 0 {
		p.howRead.SetText(phrase.Plural(len(imported.Reading.Warnings), "How it was read (# note)…", "How it was read (# notes)…"))
	} else {
		p.howRead.SetText(phrase.Say("How it was read…"))
	}
}
