package floor

import (
	"slices"

	"cellwright/solver/shop"
)

// In is the length of one u in another unit.
func (u Unit) In(other Unit) float64 {
	const metresInAFoot = 0.3048
	switch u {
	case other:
		return 1
	case Feet:
		return metresInAFoot
	default:
		return 1 / metresInAFoot
	}
}

// Scaled multiplies the corner and the size by a factor.
func (r Rect) Scaled(factor float64) Rect {
	return Rect{Round(r.X * factor), Round(r.Y * factor), Round(r.Width * factor), Round(r.Depth * factor)}
}

// Scaled multiplies every length by a factor. ScaledShop does so for the footprints, which Carry takes from the shop.
func (p Plan) Scaled(factor float64) Plan {
	p = p.Clone()
	p.Gap, p.Aisle = Round(p.Gap*factor), Round(p.Aisle*factor)
	hall := &p.Hall
	hall.Width, hall.Depth, hall.Picture.Rect = Round(hall.Width*factor), Round(hall.Depth*factor), hall.Picture.Scaled(factor)
	for index, block := range hall.Blocks {
		hall.Blocks[index].Rect = block.Scaled(factor)
	}
	for index, door := range hall.Doors {
		hall.Doors[index].Point = Point{Round(door.X * factor), Round(door.Y * factor)}
	}
	for index, machine := range p.Machines {
		p.Machines[index].Rect = machine.Scaled(factor)
	}
	return p
}

// ScaledShop multiplies the footprints and today's places by a factor.
func ScaledShop(s *shop.Shop, factor float64) *shop.Shop {
	s = withOwnMachines(s)
	scale := func(machine *shop.Machine) {
		machine.Width, machine.Depth = Round(machine.Width*factor), Round(machine.Depth*factor)
		machine.Places = slices.Clone(machine.Places)
		for index, place := range machine.Places {
			machine.Places[index].X, machine.Places[index].Y = Round(place.X*factor), Round(place.Y*factor)
		}
	}
	for index := range s.Machines {
		scale(&s.Machines[index])
		for member := range s.Machines[index].Members {
			scale(&s.Machines[index].Members[member])
		}
	}
	return s
}

// Resized gives the hall another size. Doors move with their walls.
func (h Hall) Resized(width, depth float64) Hall {
	follow := func(at, was, is float64) float64 {
		if was > 0 && at >= was {
			return is
		}
		return min(at, is)
	}
	h.Doors = slices.Clone(h.Doors)
	for index, door := range h.Doors {
		h.Doors[index].Point = Point{follow(door.X, h.Width, width), follow(door.Y, h.Depth, depth)}
	}
	h.Width, h.Depth = width, depth
	return h
}
