// Package help has the dialogs of the Help menu.
package help

import (
	"cellwright/assets"
	"cellwright/gui/internal/command"
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

// entry is a word or a key, and what it means.
type entry struct{ name, meaning string }

func words() []entry {
	return []entry{
		{phrase.Say("Cell, family"), phrase.Say("A cell is a group of machines that stand together. Its family is the parts that are made there.")},
		{phrase.Say("Remainder"), phrase.Say("The machines and parts outside the cells. They go on working as they do today.")},
		{phrase.Say("Kind"), phrase.Say("Machines that can do each other's work, such as five lathes.")},
		{phrase.Say("Plan of a part"), phrase.Say("One route by which a part can be made. If a part has several, Cellwright chooses one.")},
		{phrase.Say("Exception"), phrase.Say("An operation for which a part must leave its cell.")},
		{phrase.Say("Void"), phrase.Say("A machine in a part's cell that the part does not use: a gap in the cell's block.")},
		{phrase.Say("Grouping efficacy"),
			phrase.Say("How well parts and cells match. It is 100%% if no part leaves its cell, and each uses every machine there.")},
		{phrase.Say("Finished in cell"), phrase.Say("The share of the parts, or of their demand, that never leaves its cell.")},
		{phrase.Say("Done in cell"), phrase.Say("The share of all operations that is done in the part's own cell.")},
		{phrase.Say("Score"),
			phrase.Say("Like grouping efficacy, but parts that you make more of can count more, and an unused machine counts less.")},
		{phrase.Say("Lead time"), phrase.Say("The working hours from a lot's arrival to the end of its last step, as simulated.")},
	}
}

func keys() []entry {
	modifier := command.Modifier()
	return []entry{
		{phrase.Say("Dragging"), phrase.Say("Drag a part, a machine or a cell's name to move it. Hold Shift or %s to select several.", modifier)},
		{phrase.Say("Double click"), phrase.Say("Double-click a cell's name to see that cell alone, and again to see all cells.")},
		{phrase.Say("Arrow keys"), phrase.Say("Up and down select parts. Left and right select machines. Hold Shift to select several.")},
		{phrase.Say("Enter"), phrase.Say("Opens the menu for the selection, as a right click does.")},
		{"1…9, N, R", phrase.Say("A digit moves the selection to the cell of that number, N to a new cell, and R to the remainder.")},
		{"L, P", phrase.Say("L locks or unlocks the selection. P gives the part its next plan.")},
		{"F2", phrase.Say("Renames the cell.")},
		{phrase.Say("Del"), phrase.Say("Takes the machine out of its cell, or deletes the selected cell.")},
		{"+, –, 0", phrase.Say("Zoom in, zoom out, or show all. You can also hold %s and turn the mouse wheel.", modifier)},
	}
}

// ShowWords explains the words and the keys.
func ShowWords(d *dialogs.Stack) {
	entries := append(words(), keys()...)
	width := kit.Widest(kit.Title, lists.Map(entries, func(e entry) string { return e.name })...)
	form := kit.Lines()
	for _, e := range entries {
		form.Add(kit.Beside(kit.AtLeast(width, 0, kit.OneLine(kit.Title(e.name))), kit.Plain(e.meaning), nil))
	}
	d.Show(phrase.Say("Words and keys"), 820, form, phrase.Answer{Label: "Close"})
}

// ShowAbout gives the version, the credits and the place of the log.
func ShowAbout(d *dialogs.Stack, logPath string) {
	closing := phrase.Answer{Label: "Close"}
	credits := func() { d.Show(phrase.Say("Credits and licences"), 660, kit.Plain(assets.Credits), closing) }
	about := kit.Lines(
		kit.Plain(phrase.Say("Cellwright is free software, and never uses the network.")),
		kit.Plain(phrase.Say("Cellwright notes its errors in %s.", logPath)),
		kit.LongLink(phrase.Say("Credits and licences, in English…"), credits))
	d.Show(version.Name+" "+version.Number, 560, about, closing)
}
