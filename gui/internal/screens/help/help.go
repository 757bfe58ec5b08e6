// Package help has the dialogs of the Help menu.
package help

import (
	"strings"

	"cellwright/assets"
	"cellwright/gui/internal/command"
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

// In helpLines, %s stands for the key of the shortcuts.
var helpLines = [][2]phrase.Text{
	{"Cell, family", "A cell is a group of machines. Its family is the parts that are made there."},
	{"Remainder", "The machines and parts outside the cells, which go on as a job shop."},
	{"Kind", "Machines that can do each other's work, such as five lathes."},
	{"Plan", "One way to make a part. A part may have several, and takes one."},
	{"Exception", "An operation for which a part must leave its cell."},
	{"Void", "A machine in a part's cell that the part does not use."},
	{"Efficacy", "100% when there are no exceptions and no voids. Each of them lowers it."},
	{"Finished in cell", "The share of the parts, or of their demand, that never leaves its cell."},
	{"Done in cell", "The share of all operations that is done in the part's own cell."},
	{"Score", "Efficacy, with parts counted by their demand or hours, and voids for less."},
	{"Lead time", "The working hours from a lot's arrival to the end of its last step, as simulated."},
	{"Drag", "Moves a part, a machine or a cell's name. Shift or %s and a click select several."},
	{"Double click", "On a cell's name, opens the cell alone, and goes back to all cells."},
	{"Arrow keys", "Up and down select parts, left and right machines. Shift extends."},
	{"Enter", "Opens the menu for the selection, as a right click does."},
	{"1 to 9, N, R", "Move the selection to that cell, to a new one, or to the remainder."},
	{"L, P", "Lock or unlock the selection. Give the part its next plan."},
	{"F2, Delete", "Rename the cell. Take out the machine, or delete the cell."},
	{"+, –, 0", "Zoom in, zoom out, show the whole. %s and the wheel zoom too."},
}

// ShowWords explains the words and the keys.
func ShowWords(d *dialogs.Stack) {
	form := kit.Lines()
	for _, line := range helpLines {
		word := kit.AtLeast(116, 0, kit.OneLine(kit.Title(line[0].String())))
		form.Add(kit.Beside(word, kit.OneLine(kit.Plain(strings.ReplaceAll(line[1].String(), "%s", command.Modifier()))), nil))
	}
	d.Show(phrase.Say("Words and keys"), 660, form, phrase.Answer{Label: "Close"})
}

// ShowAbout gives the version, the credits and the place of the log.
func ShowAbout(d *dialogs.Stack, logPath string) {
	words := kit.Plain(assets.Credits + "\n" + phrase.Say("The log is %s.", logPath))
	d.Show(version.Name+" "+version.Number, 660, words, phrase.Answer{Label: "Close"})
}
