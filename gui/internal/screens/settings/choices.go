package settings

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// option is a value of a setting, under the words for what it does.
type option[T comparable] struct {
	words string
	value T
}

// choice is a drop-down list of a setting's values. It also shows one that a workbook has brought and the list lacks.
type choice[T comparable] struct {
	*kit.Chooser
	options []option[T]
}

func newChoice[T comparable](chosen func(T), options ...option[T]) *choice[T] {
	c := &choice[T]{}
	c.Chooser = kit.NewChooser(nil, func(index int) { chosen(c.options[index].value) })
	c.offer(options...)
	return c
}

func (c *choice[T]) offer(options ...option[T]) {
	c.options, c.Options = options, nil
	for _, o := range options {
		c.Options = append(c.Options, o.words)
	}
}

// show is given the words for a value that is not in the list.
func (c *choice[T]) show(value T, otherwise string) {
	if at := slices.IndexFunc(c.options, func(o option[T]) bool { return o.value == value }); at >= 0 {
		c.Set(at)
		return
	}
	c.Selected, c.PlaceHolder = "", otherwise
	c.Refresh()
}

// labelled puts a control under its name.
func labelled(name string, control fyne.CanvasObject) *fyne.Container {
	label := kit.OneLine(kit.Sized(kit.Muted(name), theme.SizeNameCaptionText))
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-4), label, control)
}

// tick is a check box that reports only what the planner did.
type tick struct {
	*widget.Check
	setting bool
}

func newTick(label string, changed func(bool)) *tick {
	t := &tick{}
	t.Check = widget.NewCheck(label, func(on bool) {
		if !t.setting {
			changed(on)
		}
	})
	return t
}

func (t *tick) show(on bool) {
	t.setting = true
	t.SetChecked(on)
	t.setting = false
}

// limitField edits a whole number among the rules.
func limitField(plan Plan, hint, label string, field func(*layout.Rules) *int, submitted func()) *kit.NumberField {
	return kit.NewNumberField(hint, func(value int) {
		plan.Apply(document.ChangeSettings(label, func(s *solver.Settings) { *field(&s.Rules) = value }))
	}, submitted)
}
