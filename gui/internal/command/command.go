// Package command keeps menu items, shortcuts and buttons in step.
package command

import (
	"runtime"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// Command is something that a menu, a shortcut and a button can all ask for.
type Command struct {
	Item *fyne.MenuItem
	// Hint, if set, says more in a button's tooltip.
	Hint func() string

	enabled func() bool
	act     func()
	set     *Set
	buttons []*widget.Button
}

// Set is the commands of a window.
type Set struct {
	canvas fyne.Canvas
	// suspended reports whether a dialog is in the way.
	suspended func() bool
	all       []*Command
}

// NewSet makes an empty set. No command runs while suspended is true.
func NewSet(canvas fyne.Canvas, suspended func() bool) *Set {
	return &Set{canvas: canvas, suspended: suspended}
}

// Key is the shortcut of a key with Ctrl, or with Cmd on a Mac.
func Key(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

// ShiftKey is Key with Shift as well.
func ShiftKey(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// Add makes a command. keys may be nil.
func (s *Set) Add(label phrase.Text, keys fyne.Shortcut, enabled func() bool, act func()) *Command {
	c := &Command{Item: &fyne.MenuItem{Label: label.String(), Shortcut: keys}, enabled: enabled, act: act, set: s}
	// Undo and Paste belong to a field while it is being typed in. Not translated: these are Fyne's names.
	editsText := keys != nil && slices.Contains([]string{"Undo", "Redo", "Paste"}, keys.ShortcutName())
	c.Item.Action = func() {
		if entry, typing := s.canvas.Focused().(fyne.Shortcutable); typing && editsText {
			entry.TypedShortcut(keys)
		} else {
			c.Run()
		}
	}
	s.all = append(s.all, c)
	return c
}

// Refresh enables the items and their buttons as they now apply, and reports whether any item has changed.
func (s *Set) Refresh() (changed bool) {
	for _, c := range s.all {
		enabled := c.enabled()
		changed = changed || enabled == c.Item.Disabled
		c.Item.Disabled = !enabled
		for _, button := range c.buttons {
			kit.SetEnabled(button, enabled)
		}
	}
	return changed
}

// ForgetButtons lets go of the buttons of a page that is thrown away.
func (s *Set) ForgetButtons() {
	for _, c := range s.all {
		c.buttons = nil
	}
}

// Run checks again, since Fyne fires the shortcut of a disabled item, and fires it under a dialog.
func (c *Command) Run() {
	if c.enabled() && !c.set.suspended() {
		c.act()
	}
}

// Follow has a button do the command, and be enabled as the command is.
func (c *Command) Follow(button *widget.Button) *widget.Button {
	button.OnTapped = c.Run
	c.buttons = append(c.buttons, button)
	return button
}

// Explain gives the command a hint that never changes.
func (c *Command) Explain(hint phrase.Text) { c.Hint = hint.String }

// Explained is Follow with a tooltip: the command's name, its keys and its hint.
func (c *Command) Explained(button *widget.Button) fyne.CanvasObject {
	return kit.WithTip(c.Follow(button), c.tip)
}

// IconButton is a flat button that has its words in a tooltip.
func (c *Command) IconButton(icon fyne.Resource) fyne.CanvasObject {
	return c.Explained(kit.FlatButton("", icon, nil))
}

func (c *Command) tip() []string {
	title := c.Item.Label
	if keys, hasKeys := c.Item.Shortcut.(fyne.KeyboardShortcut); hasKeys {
		title = phrase.Say("%s (%s)", title, keyNames(keys))
	}
	if c.Hint == nil || c.Hint() == "" {
		return []string{title}
	}
	return []string{title, c.Hint()}
}

// Modifier names the key that every shortcut has.
func Modifier() string {
	if runtime.GOOS == "darwin" {
		return phrase.Say("Cmd")
	}
	return phrase.Say("Ctrl")
}

func keyNames(keys fyne.KeyboardShortcut) string {
	names := Modifier() + "+"
	if keys.Mod()&fyne.KeyModifierShift != 0 {
		names += phrase.Say("Shift") + "+"
	}
	return names + string(keys.Key())
}
