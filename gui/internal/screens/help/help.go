// Package help has the dialogs of the Help menu.
package help

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"

	"cellwright/assets"
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/prompt"
	"cellwright/internal/version"
)

var helpLines = [][2]string{
	{"Cell, family", "A cell is a group of machines. Its family is the parts that are made there."},
	{"Plan", "One way to make a part. A part may have several, and takes one."},
	{"Exception", "An operation for which a part must leave its cell."},
	{"Void", "A machine in a part's cell that the part does not use."},
	{"Efficacy", "100% when there are no exceptions and no voids. Each of them lowers it."},
	{"Drag", "Moves a part, a machine or a cell's name. Shift or Ctrl and a click select several."},
	{"Arrow keys", "Up and down select parts, left and right machines. Shift extends."},
	{"Enter", "Opens the menu for the selection, as a right click does."},
	{"1 to 9, N", "Move the selection to that cell, or to a new one."},
	{"L, P", "Lock or unlock the selection. Give the part its next plan."},
	{"F2, Delete", "Rename the cell. Take out the machine, or delete the cell."},
	{"+, –, 0", "Zoom in, zoom out, fit. Ctrl and the wheel zoom too."},
}

// ShowWords explains the words and the keys.
func ShowWords(d *dialogs.Stack) {
	form := container.New(fynelayout.NewFormLayout())
	for _, line := range helpLines {
		if runtime.GOOS == "darwin" {
			line[1] = strings.ReplaceAll(line[1], "Ctrl", "Cmd")
		}
		form.Add(kit.OneLine(kit.Strong(kit.Plain(line[0]))))
		form.Add(kit.OneLine(kit.Plain(line[1])))
	}
	d.Show("Words and keys", 660, form, prompt.Answer{Label: "Close"})
}

// ShowAbout gives the version, the credits and the place of the log.
func ShowAbout(d *dialogs.Stack, logPath string) {
	words := kit.Plain(assets.Credits + "\nThe log is " + logPath + ".")
	d.Show("Cellwright "+version.Number, 660, kit.AtLeast(0, 440, container.NewVScroll(words)), prompt.Answer{Label: "Close"})
}
