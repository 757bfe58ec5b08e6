package floortab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// mostListed is the length of the panel's lists. The field over them finds the rest.
const mostListed = 8

var keyNames = map[fyne.KeyName]phrase.Text{fyne.KeyReturn: "Enter", fyne.KeyDelete: "Del"}

// keyName is what stands on a key. Letters are the same in every language.
func keyName(key fyne.KeyName) string {
	if name, isNamed := keyNames[key]; isNamed {
		return name.String()
	}
	return string(key)
}

// selectionDetails describes what is selected, and offers what can be done with it.
func (t *Tab) selectionDetails() []fyne.CanvasObject {
	board, picked := t.board, t.picked
	if picked.Kind == flooring.Nothing {
		return t.pathDetails()
	}
	var lines []fyne.CanvasObject
	bounds, unit := picked.Bounds(board.Floor(picked.side)), board.Plan.Unit
	switch {
	case picked.Kind == flooring.Cell && board.Plan.Cells[picked.Index].Deferred:
		lines = append(lines, kit.Muted(phrase.Say("This floor plan does not build the cell. Its machines stand apart, and its parts still go to them.")))
	case picked.Kind == flooring.Cell:
		words := phrase.Plural(len(picked.Machines), "Its # machine takes %s.", "Its # machines take %s.", unit.Size(bounds.Width, bounds.Depth))
		words += " " + phrase.Say("The arrows are the main paths of its parts.")
		shape := kit.NewChooser(shapeNames(), t.setShape).Set(int(board.Plan.Cells[picked.Index].Shape))
		lines = append(lines, kit.Muted(words), kit.Padded(6, kit.Beside(kit.OneLine(kit.Plain(phrase.Say("Shape"))), shape.Select, nil)))
	case picked.Kind == flooring.Block:
		words := phrase.Text("It takes %s, at %s. Parts can cross it, but no machine may stand on it.")
		if board.Plan.Hall.Blocks[picked.Index].Solid {
			words = "It takes %s, at %s. It is solid, so parts go around it."
		}
		lines = append(lines, kit.Muted(words.With(unit.Size(bounds.Width, bounds.Depth), flooring.Place(bounds, unit))))
	case picked.Kind == flooring.Door:
		lines = append(lines, kit.Muted(phrase.Say("At %s.", flooring.Place(bounds, unit))))
	case len(picked.Machines) == 1:
		lines = append(lines, kit.Muted(strings.Join(board.Describe(picked.side, picked.Machines[0]), "\n")))
	}
	for _, action := range t.actions() {
		lines = append(lines, kit.NewOffer(action.label.String(), kit.Muted(keyName(action.key)), action.act))
	}
	title := board.Name(picked.Target)
	if picked.side == flooring.Today && !picked.IsFixture() {
		title = phrase.Say("%s, today", title)
	}
	return section(title, lines...)
}

// pathDetails follows a selected part from door to door.
func (t *Tab) pathDetails() []fyne.CanvasObject {
	const mostStops = 30
	board, parts := t.board, t.picked.shared.Parts
	if len(parts) == 0 {
		return nil
	}
	if len(parts) > 1 {
		return section(phrase.Plural(len(parts), "# part", "# parts"), kit.Muted(phrase.Say("The arrows are their main paths.")))
	}
	var stops []string
	for _, spot := range board.Routes.Path(board.Plan, parts[0]) {
		name, _ := board.Plan.Spot(spot)
		stops = append(stops, name)
	}
	if len(stops) > mostStops {
		stops = append(stops[:mostStops], "…")
	}
	planned := t.distance(board.Way(flooring.Planned, parts[0]))
	way := phrase.Say("One trip through the hall is %s long.", planned)
	if board.Today.Complete {
		way = phrase.Say("One trip through the hall is %s long, against %s today.", planned, t.distance(board.Way(flooring.Today, parts[0])))
	}
	if board.Shop.HasOrders() {
		way += " " + phrase.Say("That is for the route that its orders take most. The arrows show all their routes.")
	}
	return section(phrase.Say("Part %s", board.Shop.Parts[parts[0]].Name), kit.Plain(way), kit.Muted(strings.Join(stops, " > ")))
}

// overview says what to do next, and lists the parts whose paths matter most: those of the selected cell, or else all.
func (t *Tab) overview() []fyne.CanvasObject {
	if t.showing.chosen == todayAlone && len(t.board.Today.Unknown) > 0 {
		return t.waitingMachines()
	}
	lines, sought := []fyne.CanvasObject{t.panel.finder(ofParts, "Find a part")}, t.panel.sought()
	for _, traveller := range t.board.Travellers() {
		name := t.board.Shop.Parts[traveller.Part].Name
		elsewhere := t.picked.Kind == flooring.Cell && !slices.Contains(t.picked.shared.Parts, traveller.Part)
		if sought == "" && elsewhere || !strings.Contains(shop.NameKey(name), sought) {
			continue
		}
		travel := kit.Muted(t.distance(traveller.Travel))
		lines = append(lines, kit.NewOffer(phrase.Clip(name, 24), travel, func() { t.pickPart(traveller.Part) }))
		if len(lines) > mostListed {
			break
		}
	}
	if len(lines) == 1 {
		lines = append(lines, kit.Muted(phrase.Say("No part is found.")))
	}
	if t.board.TravelToday != 0 { // else it stands under the travel
		lines = append(lines, kit.Caption(t.board.Basis()))
	}
	return append(section(phrase.Say("Parts that travel most"), lines...),
		kit.Muted(phrase.Say("Drag a machine, or drag a cell by its name. Hold Shift to select several. "+
			"Press T to turn and L to lock. The mouse wheel zooms.")))
}
