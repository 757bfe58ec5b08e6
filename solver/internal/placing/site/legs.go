package site

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// Leg is the trips between a machine and a spot, with both directions in one.
type Leg struct {
	Machine, Spot int
	Trips         float64
	// OtherDoors has the spots that serve as well, where the spot is one of several doors. The trips take the nearest.
	OtherDoors []int
}

// Length is that of one trip, around the walls of ways. With nil it goes straight.
func (l *Leg) Length(centres []floor.Point, ways *floor.Ways) float64 {
	distance := func(spot int) float64 {
		if ways == nil {
			return centres[l.Machine].Distance(centres[spot])
		}
		return ways.Distance(centres[l.Machine], centres[spot])
	}
	length := distance(l.Spot)
	for _, door := range l.OtherDoors {
		length = min(length, distance(door))
	}
	return length
}

// legsOf does not mind which door a flow names, so the legs are the same wherever the machines stand.
func legsOf(p floor.Plan, flows []floor.Flow) []Leg {
	type ends struct {
		machine, spot int
		leaves        bool
	}
	doors := func(serves func(floor.Door) bool) []int {
		return lists.Map(lists.Where(p.Hall.Doors, serves), func(door int) int { return len(p.Machines) + door })
	}
	in, out := doors(func(d floor.Door) bool { return d.In }), doors(func(d floor.Door) bool { return d.Out })
	var legs []Leg
	known := map[ends]int{}
	for _, flow := range flows {
		leg, leaves := Leg{Machine: min(flow.From, flow.To), Spot: max(flow.From, flow.To)}, flow.To >= len(p.Machines)
		if leg.Machine == leg.Spot || leg.Machine >= len(p.Machines) {
			continue
		}
		choice := in
		if leaves {
			choice = out
		}
		if len(choice) > 1 && slices.Contains(choice, leg.Spot) {
			leg.Spot, leg.OtherDoors = choice[0], choice[1:]
		}
		key := ends{leg.Machine, leg.Spot, leaves}
		if _, found := known[key]; !found {
			known[key], legs = len(legs), append(legs, leg)
		}
		legs[known[key]].Trips += flow.Trips
	}
	return legs
}
