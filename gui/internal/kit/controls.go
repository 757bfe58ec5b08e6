package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// SetEnabled enables or disables, and spares the refresh where nothing changes.
func SetEnabled(control fyne.Disableable, enabled bool) {
	if enabled && control.Disabled() {
		control.Enable()
	} else if !enabled && !control.Disabled() {
		control.Disable()
	}
}

// FlatButton is a button without a frame.
func FlatButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
}

// MainButton is the button that most planners want.
func MainButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.HighImportance}
}

// Link is a few words that act as a button.
func Link(label string, tapped func()) *widget.Hyperlink {
	return &widget.Hyperlink{Text: label, OnTapped: tapped}
}

// LongLink is a Link that has a line to itself, and wraps.
func LongLink(label string, tapped func()) *widget.Hyperlink {
	return &widget.Hyperlink{Text: label, OnTapped: tapped, Wrapping: fyne.TextWrapWord}
}

// Chooser is a drop-down list that reports indexes, and only those that the planner chose. It asks for the width of what is chosen.
type Chooser struct {
	*widget.Select
	setting bool
}

// NewChooser lists some options, with none chosen.
func NewChooser(options []string, chosen func(index int)) *Chooser {
	c := &Chooser{Select: widget.NewSelect(nil, nil)}
	for _, option := range options {
		for slices.Contains(c.Options, option) {
			option += " " // Fyne knows an option only by its words
		}
		c.Options = append(c.Options, option)
	}
	c.PlaceHolder = " " // in place of Fyne's English
	c.OnChanged = func(option string) {
		c.fit(option)
		if !c.setting {
			chosen(c.SelectedIndex())
		}
	}
	return c
}

// fit sets the placeholder, which is all that Fyne measures a list by.
func (c *Chooser) fit(option string) { c.PlaceHolder = option }

// Set shows an option as chosen, and reports nothing.
func (c *Chooser) Set(index int) *Chooser {
	if index != c.SelectedIndex() {
		c.setting = true
		c.SetSelectedIndex(index)
		c.setting = false
	}
	return c
}

// Submenu is an item that opens others. It is disabled where there are none.
func Submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...), Disabled: len(items) == 0}
}

// MenuButton is a flat button that drops a menu. With a label, its icon follows that.
func MenuButton(label string, icon fyne.Resource, items func() []*fyne.MenuItem) *widget.Button {
	button := FlatButton(label, icon, nil)
	button.IconPlacement = widget.ButtonIconTrailingText
	button.OnTapped = func() {
		canvas, below := fyne.CurrentApp().Driver().CanvasForObject(button), fyne.NewPos(0, button.Size().Height)
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items()...), canvas, below, button)
	}
	return button
}
