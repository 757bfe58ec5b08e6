package flooring

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/study"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// TravelChange words the step from one travel to another, such as "1,200 m less travel (3.1%)".
func TravelChange(before, after float64, unit floor.Unit) string {
	change := math.Abs(after - before)
	length, share := floorplan.Distance(change, unit), phrase.Percent(math.Abs(floor.Saved(before, after)))
	switch {
	case change <= floor.Slack*max(before, 1):
		return phrase.Say("The same travel")
	case before == 0:
		return phrase.Say("%s more travel", length)
	case after < before:
		return phrase.Say("%s less travel (%s)", length, share)
	}
	return phrase.Say("%s more travel (%s)", length, share)
}

// Effect says what an edit has done to the floor, in sentences that each begin with a space. It may be empty.
func Effect(before, after document.State) string {
	if !before.Floor.Exists() || !after.Floor.Exists() || before.Floor.Unit != after.Floor.Unit {
		return ""
	}
	was, is, words := NewBoard(before), NewBoard(after), ""
	if math.Abs(is.Travel-was.Travel) > floor.Slack*was.Travel {
		words = " " + phrase.Say("On the floor: %s.", TravelChange(was.Travel, is.Travel, is.Plan.Unit))
	}
	if len(is.Faults) == 0 && len(is.Access.Unreachable) > len(was.Access.Unreachable) {
		words += " " + is.outOfReach(is.Access.Unreachable...)
	}
	if len(is.Faults) > len(was.Faults) && !reflect.DeepEqual(before.Layout, after.Layout) {
		words += " " + phrase.Say("The floor plan no longer fits these cells.")
	}
	return words
}

// Changes says what has become of an earlier board's floor, where the cells or the machines have changed under it.
func (b *Board) Changes(earlier *Board) []string {
	if earlier == nil {
		return nil
	}
	carried, notes := floor.Carry(b.Shop, b.Layout, earlier.Plan)
	sameMembers := slices.EqualFunc(earlier.Plan.Machines, b.Plan.Machines, func(one, other floor.Machine) bool {
		return one.Name == other.Name && one.Cell == other.Cell
	})
	if sameMembers || len(notes) == 0 || !slices.Equal(carried.Machines, b.Plan.Machines) {
		return nil
	}
	return slices.Insert(notes, 0, phrase.Say("The cells have changed. The machines have kept their places and locks."))
}

// Describe gives a machine's cell and footprint, and its place on one side.
func (b *Board) Describe(side Side, machine int) []string {
	planned, there, unit := b.Plan.Machines[machine], b.Floor(side).Machines[machine], b.Plan.Unit
	home := cmp.Or(b.Plan.CellName(planned), phrase.Say("In no cell"))
	if b.Shop.Machines[planned.Type].Shared {
		home = phrase.Say("Shared service")
	} else if planned.Cell != layout.NoCell && !b.Plan.InCell(planned) {
		home = phrase.Say("%s (not built)", b.Plan.Cells[planned.Cell].Name)
	}
	place := phrase.Say("At %s", Place(there.Rect, unit))
	if side == Today && !b.PlacedToday(machine) {
		place = phrase.Say("No place today")
	} else if there.Fixed {
		place = phrase.Say("At %s, locked", Place(there.Rect, unit))
	}
	return []string{home + " · " + unit.Size(there.Width, there.Depth), place}
}

// Basis says what the travel is counted for.
func (b *Board) Basis() string { return study.TripsMeaning(b.Shop) }
