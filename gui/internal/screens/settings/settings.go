// Package settings is the panel that says what the solver is to look for.
package settings

import (
	"reflect"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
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
	// Rework makes an edit that calls for other cells.
	Rework                  func(document.Edit) bool
	Machines, Demand, Rules *command.Command
}

// Panel is the shop, and the settings in plain words.
type Panel struct {
	plan Plan
	box  *fyne.Container

	name, size, warning     *widget.RichText
	howRead                 *widget.Hyperlink
	goal                    *choice[document.Aim]
	cells, minSize, maxSize *kit.NumberField
	rules                   *widget.Button
	more                    *more
	// checked is what the panel was last shown for, since checking the settings takes a pass over the shop.
	checked struct {
		shop     *shop.Shop
		settings solver.Settings
	}
}

// New makes the panel.
func New(plan Plan, actions Actions) *Panel {
	p := &Panel{plan: plan, name: kit.Clipped(kit.Strong(kit.Plain(""))), size: kit.Muted(""), warning: kit.Alert("")}
	p.howRead = kit.Link("How it was read…", actions.ReviewAgain)
	p.goal = newChoice(func(aim document.Aim) { actions.Rework(document.SetAim(aim)) })
	p.cells = limitField(plan, "auto", "Change the number of cells", func(r *layout.Rules) *int { return &r.Cells }, actions.Solve)
	p.minSize = limitField(plan, "2", "Change the smallest size", func(r *layout.Rules) *int { return &r.MinSize }, actions.Solve)
	p.maxSize = limitField(plan, "any", "Change the largest size", func(r *layout.Rules) *int { return &r.MaxSize }, actions.Solve)
	p.more = newMore(plan, actions)

	button := func(c *command.Command, words string) *widget.Button { return c.Follow(widget.NewButton(words, nil)) }
	p.rules = button(actions.Rules, "Rules…")
	sizes := container.NewGridWithColumns(2,
		kit.Beside(kit.OneLine(kit.Muted("from")), p.minSize, nil),
		kit.Beside(kit.OneLine(kit.Muted("to")), p.maxSize, nil))
	p.box = container.NewVBox(
		kit.Lines(p.name, p.size, p.howRead),
		container.NewGridWithColumns(2, button(actions.Machines, "Machines…"), button(actions.Demand, "Demand…")),
		widget.NewSeparator(),
		kit.Beside(kit.OneLine(kit.Plain("Goal")), p.goal.Select, nil),
		numberRow("Number of cells", p.cells),
		kit.Lines(kit.OneLine(kit.Plain("Machines in a cell")), kit.Padded(4, sizes)),
		p.rules,
		widget.NewAccordion(widget.NewAccordionItem("More", p.more.box)),
		p.warning)
	return p
}

func numberRow(name string, field *kit.NumberField) fyne.CanvasObject {
	return kit.Beside(nil, kit.OneLine(kit.Plain(name)), kit.AtLeast(72, 0, field))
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
	p.showShop(v)
	aims := []option[document.Aim]{{"Practical cells", document.Practical}, {"Highest efficacy", document.Efficacy}}
	if v.Shop.Ordered {
		aims = append(aims, option[document.Aim]{"Fewest moves", document.Moves})
	}
	p.goal.offer(aims...)
	p.goal.show(document.AimOf(settings), "Fewest moves")
	p.cells.Set(settings.Rules.Cells)
	p.minSize.Set(settings.Rules.MinSize)
	p.maxSize.Set(settings.Rules.MaxSize)
	p.more.show(v.Shop, settings)
	p.rules.Text = "Rules…"
	if rules := len(study.ListRules(v.Shop, v.Layout, settings.Rules)); rules > 0 {
		p.rules.Text = "Rules (" + strconv.Itoa(rules) + ")…"
	}
	problem := solver.Check(v.Shop, settings)
	kit.SetVisible(p.warning, problem != nil)
	if problem != nil {
		kit.SetText(p.warning, problem.Error())
	}
	p.box.Refresh()
}

func (p *Panel) showShop(v *document.View) {
	kit.SetText(p.name, v.Source)
	kit.SetText(p.size, strings.Replace(study.SizeText(v.Shop), "types, ", "types\n", 1))
	imported := p.plan.Imported()
	kit.SetVisible(p.howRead, imported != nil)
	if imported != nil && len(imported.Reading.Warnings) > 0 {
		p.howRead.SetText("How it was read (" + phrase.Count(len(imported.Reading.Warnings), "note") + ")…")
	} else {
		p.howRead.SetText("How it was read…")
	}
}
