// Package solvebar has the buttons that solve.
package solvebar

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
)

// Commands are the ways to solve.
type Commands struct {
	Solve, Improve, Reassign, Prove *command.Command
}

// Bar is the buttons.
type Bar struct {
	box *fyne.Container
}

// New makes a button for each command.
func New(c Commands) *Bar {
	solve := c.Solve.Follow(kit.MainButton("Solve", theme.MediaPlayIcon(), nil))
	b := &Bar{box: container.NewVBox(kit.AtLeast(0, 40, solve))}
	for _, other := range []*command.Command{c.Improve, c.Reassign, c.Prove} {
		b.box.Add(other.Follow(widget.NewButton(other.Item.Label, nil)))
	}
	return b
}

// Content is part of frame.Panel.
func (b *Bar) Content() fyne.CanvasObject { return b.box }

// Show is part of frame.Panel. The buttons follow their commands, whatever the view.
func (b *Bar) Show(*document.View) {}
