package settings

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// control brings a widget up to date, and reports no edit.
type control func(*shop.Shop, solver.Settings)

// more has the settings that most planners leave alone.
func (p *panel) more() *fyne.Container {
	box := container.NewVBox()
	for _, s := range setting.All {
		if s.Label == "" || s.Assumption {
			continue
		}
		row := p.row(s)
		box.Add(row)
		if s.Applies != nil {
			p.follow(func(of *shop.Shop, settings solver.Settings) { kit.SetVisible(row, s.Applies(of, settings)) })
		}
	}
	return box
}

func (p *panel) follow(c control) {
	p.controls = append(p.controls, c)
}

func (p *panel) row(s setting.Setting) fyne.CanvasObject {
	switch {
	case s.IsSwitch():
		return p.tick(s)
	case len(s.Options) == 0:
		return numberRow(s.Label.String(), p.number(s))
	}
	label := kit.Caption(s.Label.String())
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-4), label, p.list(s))
}

// change asks for other cells at once where a rule has changed.
func (p *panel) change(s setting.Setting, text string) {
	if s.Reach == setting.Proof {
		p.actions.Rework(document.SetSetting(s, text))
	} else {
		p.plan.Apply(document.SetSetting(s, text))
	}
}

func (p *panel) tick(s setting.Setting) *widget.Check {
	check := widget.NewCheck(s.Label.String(), func(on bool) { p.change(s, setting.Switch(on).String()) })
	p.follow(func(_ *shop.Shop, settings solver.Settings) {
		check.Checked = s.Text(settings) == setting.Switch(true).String()
		check.Refresh()
	})
	return check
}

// number solves only on Enter, since each digit that is typed is an edit.
func (p *panel) number(s setting.Setting) *kit.NumberField {
	typed := func(value int) { p.plan.Apply(document.SetSetting(s, strconv.Itoa(value))) }
	field := kit.NewNumberField(s.Blank.String(), typed, p.actions.Solve)
	p.follow(func(_ *shop.Shop, settings solver.Settings) {
		value, _ := strconv.Atoi(s.Text(settings))
		field.Set(value)
	})
	return field
}

func (p *panel) list(s setting.Setting) *widget.Select {
	list := kit.NewSettingList(s, func(text string) { p.change(s, text) })
	p.follow(list.Follow)
	return list.Select
}
