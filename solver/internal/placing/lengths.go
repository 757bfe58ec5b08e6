package placing

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// longest is beyond any hall, so that a greater length is a slip of the keyboard.
const longest = 1e6

// CheckLengths refuses a length that is too large for any hall, too small, or not a number.
func CheckLengths(p floor.Plan) error {
	return cmp.Or(checkLargest(p), checkLeast(p))
}

// CheckToday refuses a place today that no hall can have.
func CheckToday(today floor.Today) error {
	for index, machine := range today.Machines {
		if isTooLarge(machine.X, machine.Y) && !slices.Contains(today.Unknown, index) {
			return phrase.Errorf("Today's x or y of %s is too large for any hall. The largest allowed is %s.",
				machine.Name, today.Unit.Length(longest))
		}
	}
	return nil
}

// CheckChosenHall refuses a hall that was chosen for lengths so great that it could not be given.
func CheckChosenHall(p floor.Plan) error {
	if isTooLarge(p.Hall.Width, p.Hall.Depth) {
		return phrase.Errorf("The machines need too large a hall. The largest width or depth allowed is %s. "+
			"Correct the gap, the aisle or the footprints.", p.Unit.Length(longest))
	}
	return nil
}

func isTooLarge(lengths ...float64) bool {
	return slices.ContainsFunc(lengths, func(length float64) bool { return math.Abs(length) > longest })
}

func checkLargest(p floor.Plan) error {
	most := p.Unit.Length(longest)
	switch {
	case isTooLarge(max(p.Gap, 0)):
		return phrase.Errorf("The gap is too large for any hall. The largest allowed is %s.", most)
	case isTooLarge(max(p.Aisle, 0)):
		return phrase.Errorf("The aisle is too large for any hall. The largest allowed is %s.", most)
	case isTooLarge(p.Hall.Width, p.Hall.Depth):
		return phrase.Errorf("The hall is too large. The largest width or depth allowed is %s.", most)
	}
	for _, machine := range p.Machines {
		if isTooLarge(machine.Width, machine.Depth) {
			return phrase.Errorf("The footprint of %s is too large for any hall. The largest width or depth allowed is %s.", machine.Name, most)
		}
		if isTooLarge(machine.X, machine.Y) {
			return phrase.Errorf("The x or y of %s is too large for any hall. The largest allowed is %s.", machine.Name, most)
		}
	}
	for _, block := range p.Hall.Blocks {
		switch {
		case !isTooLarge(block.X, block.Y, block.Width, block.Depth):
		case block.Solid:
			return phrase.Errorf("A wall's place or size is too large for any hall. The largest length allowed is %s.", most)
		default:
			return phrase.Errorf("A blocked area's place or size is too large for any hall. The largest length allowed is %s.", most)
		}
	}
	if slices.ContainsFunc(p.Hall.Doors, func(door floor.Door) bool { return isTooLarge(door.X, door.Y) }) {
		return phrase.Errorf("The x or y of a door is too large for any hall. The largest allowed is %s.", most)
	}
	return nil
}

// checkLeast also refuses what is not a number.
func checkLeast(p floor.Plan) error {
	isArea := func(r floor.Rect) bool { return !math.IsNaN(r.X+r.Y) && min(r.Width, r.Depth) > 0 }
	if !(min(p.Gap, p.Aisle) >= 0) {
		return phrase.Errorf("The gap and the aisle must be lengths of 0 or more.")
	}
	if hall := p.Hall.Floor(); hall != (floor.Rect{}) && !isArea(hall) {
		return phrase.Errorf("The hall needs a width and a depth above 0.")
	}
	for _, machine := range p.Machines {
		if !isArea(machine.Rect) {
			return phrase.Errorf("%s needs a width and a depth above 0.", machine.Name)
		}
	}
	for _, block := range p.Hall.Blocks {
		switch {
		case isArea(block.Rect):
		case block.Solid:
			return phrase.Errorf("Each wall needs a width and a depth above 0.")
		default:
			return phrase.Errorf("Each blocked area needs a width and a depth above 0.")
		}
	}
	if slices.ContainsFunc(p.Hall.Doors, func(door floor.Door) bool { return math.IsNaN(door.X + door.Y) }) {
		return phrase.Errorf("Each door needs a number for its x and its y.")
	}
	return nil
}
