package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// invitation is the tab before there is a floor.
type invitation struct {
	content fyne.CanvasObject
	words   *widget.RichText
	units   *kit.Chooser
	view    *document.View
}

func newInvitation(place *command.Command) *invitation {
	i := &invitation{words: kit.Muted("")}
	i.units = kit.NewChooser([]string{floor.Metres: phrase.Say("In metres"), floor.Feet: phrase.Say("In feet")}, func(int) { i.show(i.view) }).Set(0)
	begin := place.Follow(kit.MainButton(place.Item.Label, theme.MediaPlayIcon(), nil))
	i.content = container.NewCenter(kit.AtLeast(440, 0, container.NewVBox(
		kit.Heading(phrase.Say("Where do the machines go?")),
		kit.Plain(phrase.Say("Cellwright puts the cells in a hall, in straight rows, so that the parts travel least.")),
		kit.AtLeast(0, 70, i.words),
		kit.Padded(6, kit.Row(begin, i.units.Select)))))
	return i
}

func (i *invitation) unit() floor.Unit { return floor.Unit(i.units.SelectedIndex()) }

// show says what will be assumed.
func (i *invitation) show(v *document.View) {
	i.view = v
	start := flooring.StartOf(v.State, i.unit()).Plan
	words := phrase.Say("It chooses a hall that fits.")
	if start.Exists() {
		words = phrase.Say("This shop comes with a hall of %s.", start.Unit.Size(start.Hall.Width, start.Hall.Depth))
	}
	if unmeasured := floor.Unmeasured(v.Shop); len(unmeasured) > 0 {
		size := start.Unit.Size(start.Unit.Defaults().Width, start.Unit.Defaults().Depth)
		words += " " + phrase.Plural(len(unmeasured), "Your file gives no size for # machine, so %s is assumed.",
			"Your file gives no size for # machines, so %s is assumed for each.", size)
	}
	kit.SetText(i.words, words+" "+phrase.Say("All of it can be changed afterwards."))
	kit.SetVisible(i.units.Select, !start.Exists())
}
