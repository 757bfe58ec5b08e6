package flooring

import (
	"image"
	"math"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// hallEdit gives its change a hall with lists of its own.
func hallEdit(label string, change func(*floor.Hall)) document.Edit {
	return document.FloorEdit(label, func(s *document.State) error {
		s.Floor = s.Floor.Clone()
		change(&s.Floor.Hall)
		return nil
	})
}

// SetHall changes the hall's size, and the room between machines.
func SetHall(width, depth, gap, aisle float64) document.Edit {
	return document.FloorEdit(phrase.Say("Change the hall"), func(s *document.State) error {
		s.Floor.Hall, s.Floor.Gap, s.Floor.Aisle = s.Floor.Hall.Resized(width, depth), gap, aisle
		return nil
	})
}

// Between is the rectangle with two points as its corners.
func Between(one, other floor.Point) floor.Rect {
	width, depth := floor.Round(math.Abs(one.X-other.X)), floor.Round(math.Abs(one.Y-other.Y))
	return floor.Rect{X: min(one.X, other.X), Y: min(one.Y, other.Y), Width: width, Depth: depth}
}

// AddDoor adds a door in the nearest wall, as the last.
func AddDoor(door floor.Door) document.Edit {
	return hallEdit(phrase.Say("Add %s", door.Name), func(hall *floor.Hall) {
		door.Point = OnWall(door.Point, *hall)
		hall.Doors = append(hall.Doors, door)
	})
}

// SetDoor replaces a door.
func SetDoor(index int, door floor.Door) document.Edit {
	return hallEdit(phrase.Say("Change a door"), func(hall *floor.Hall) { hall.Doors[index] = door })
}

// Remove deletes a block or a door.
func (b *Board) Remove(t Target) document.Edit {
	return hallEdit(phrase.Say("Delete %s", b.Name(t)), func(hall *floor.Hall) {
		if t.Kind == Block {
			hall.Blocks = slices.Delete(hall.Blocks, t.Index, t.Index+1)
		} else {
			hall.Doors = slices.Delete(hall.Doors, t.Index, t.Index+1)
		}
	})
}

// SetPicture lays a picture of so many pixels behind the hall, as large as fits, until it is scaled.
func SetPicture(data []byte, pixels image.Point) document.Edit {
	return hallEdit(phrase.Say("Add a picture of the hall"), func(hall *floor.Hall) {
		scale := min(hall.Width/float64(pixels.X), hall.Depth/float64(pixels.Y))
		hall.Picture = floor.Picture{Data: data, Rect: floor.Rect{Width: scale * float64(pixels.X), Depth: scale * float64(pixels.Y)}}
	})
}

// RemovePicture takes the picture away.
func RemovePicture() document.Edit {
	return hallEdit(phrase.Say("Remove the picture"), func(hall *floor.Hall) { hall.Picture = floor.Picture{} })
}

// ScalePicture enlarges the picture so that two points on it lie a known length apart.
func ScalePicture(from, to floor.Point, length float64) document.Edit {
	return document.FloorEdit(phrase.Say("Scale the picture"), func(s *document.State) error {
		drawn := math.Hypot(to.X-from.X, to.Y-from.Y)
		if drawn == 0 {
			return phrase.Errorf("The line has no length. Drag from one end of the known length to the other.")
		}
		s.Floor.Hall.Picture.Rect = s.Floor.Hall.Picture.Scaled(length / drawn)
		return nil
	})
}

// MarkWalls makes a rectangle of the picture the hall.
func MarkWalls(walls floor.Rect) document.Edit {
	return document.FloorEdit(phrase.Say("Mark the hall's walls"), func(s *document.State) error {
		size := OnGrid(floor.Point{X: walls.Width, Y: walls.Depth}, s.Floor.Unit)
		if min(size.X, size.Y) == 0 {
			return phrase.Errorf("That is no rectangle. Drag from one corner of the hall to the opposite one.")
		}
		hall := s.Floor.Hall.Resized(size.X, size.Y)
		hall.Picture.X, hall.Picture.Y = hall.Picture.X-walls.X, hall.Picture.Y-walls.Y
		s.Floor.Hall = hall
		return nil
	})
}

// SetUnit changes the unit, for the scenarios' floors too. It converts every length, or else keeps the numbers,
// for a file whose lengths were in that unit all along.
func SetUnit(unit floor.Unit, convert bool) document.Edit {
	return document.FloorEdit(phrase.Say("Change the unit of length"), func(s *document.State) error {
		factor := 1.0
		if convert {
			factor = s.Floor.Unit.In(unit)
			s.Shop = floor.ScaledShop(s.Shop, factor)
		}
		restated := func(p floor.Plan) floor.Plan {
			was, is := p.Unit.Defaults(), unit.Defaults()
			p = p.Scaled(factor)
			p.Unit = unit
			if !convert && p.Gap == was.Gap && p.Aisle == was.Aisle {
				p.Gap, p.Aisle = is.Gap, is.Aisle
			}
			return p
		}
		s.Floor = restated(s.Floor)
		for name, p := range s.ScenarioFloors {
			s.ScenarioFloors[name] = restated(p)
		}
		return nil
	})
}
