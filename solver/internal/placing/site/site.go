// Package site is the floor as its searches see it: rectangles to place, and the trips between them.
package site

import (
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// Site is a plan with its traffic. A search answers with a rectangle for each of its machines, or nil.
type Site struct {
	floor.Plan
	Flows []floor.Flow
	// Links has, for each machine, its trips to and from other spots, with both directions in one.
	Links [][]Link
	// Legs has each pair's trips once, and knows where there is a choice of doors.
	Legs []Leg
	// Aprons has the floor that is kept free at each door.
	Aprons []floor.Rect
	// closed covers the rooms to which no way leads.
	closed []floor.Rect
}

// Link is the trips between a machine and a spot.
type Link struct {
	Spot  int
	Trips float64
}

// New joins a plan and its flows.
func New(p floor.Plan, flows []floor.Flow) *Site {
	s := &Site{Plan: p, Flows: flows, Links: make([][]Link, len(p.Machines)), Legs: legsOf(p, flows)}
	s.closed = s.closedRooms()
	const gapsAtDoor = 2 // without aisles there must still be room to set a load down
	if room := max(p.Aisle, gapsAtDoor*p.Gap); room > 0 {
		s.Aprons = lists.Map(p.Hall.Doors, func(door floor.Door) floor.Rect { return floor.Rect{X: door.X, Y: door.Y}.Grown(room) })
	}
	link := func(machine, spot int, trips float64) {
		if machine >= len(s.Links) || machine == spot {
			return
		}
		if at := slices.IndexFunc(s.Links[machine], func(l Link) bool { return l.Spot == spot }); at >= 0 {
			s.Links[machine][at].Trips += trips
		} else {
			s.Links[machine] = append(s.Links[machine], Link{spot, trips})
		}
	}
	for _, flow := range flows {
		link(flow.From, flow.To, flow.Trips)
		link(flow.To, flow.From, flow.Trips)
	}
	return s
}

// WithIdleDrawnIn gives those of some machines that have no trips a few with the busiest, or they would be left anywhere.
func (s *Site) WithIdleDrawnIn(machines []int) *Site {
	const shareOfUsual = 0.02
	if len(s.Flows) == 0 {
		return s
	}
	flows, total := slices.Clone(s.Flows), s.Trips()
	busiest := min(flows[0].From, flows[0].To) // the doors come after the machines
	for _, machine := range machines {
		if len(s.Links[machine]) == 0 {
			flows = append(flows, floor.Flow{From: machine, To: busiest, Trips: shareOfUsual * total / float64(len(s.Links))})
		}
	}
	return New(s.Plan, flows)
}

// Rects lists where the machines stand in the site's plan.
func (s *Site) Rects() []floor.Rect {
	return lists.Map(s.Machines, func(m floor.Machine) floor.Rect { return m.Rect })
}

// Movable lists the machines that are not fixed.
func (s *Site) Movable() []int {
	return lists.Where(s.Machines, func(m floor.Machine) bool { return !m.Fixed })
}

// Obstacles lists what a movable machine must not overlap: the blocked areas, the fixed machines with their gaps,
// the aprons and the closed rooms.
func (s *Site) Obstacles() []floor.Rect {
	obstacles := lists.Map(s.Hall.Blocks, func(block floor.Block) floor.Rect { return block.Rect })
	for _, machine := range s.Machines {
		if machine.Fixed {
			obstacles = append(obstacles, machine.Grown(s.Gap))
		}
	}
	return slices.Concat(obstacles, s.Aprons, s.closed)
}

// IsBare reports a hall with no obstacle and no door, in which a plan can be shifted as a whole.
func (s *Site) IsBare() bool {
	return len(s.Obstacles())+len(s.Hall.Doors) == 0
}

// Centres gives the centre of each spot, with the machines in these rectangles.
func (s *Site) Centres(rects []floor.Rect) []floor.Point {
	doors := lists.Map(s.Hall.Doors, func(door floor.Door) floor.Point { return door.Point })
	return append(lists.Map(rects, floor.Rect.Centre), doors...)
}

// Travel sums the trips times their distances, around the walls and to the nearest door.
func (s *Site) Travel(rects []floor.Rect) float64 {
	centres, ways := s.Centres(rects), floor.NewWays(s.Hall)
	return lists.Sum(s.Legs, func(leg Leg) float64 { return leg.Trips * leg.Length(centres, ways) })
}

// Placed is the site's plan with the machines that are not fixed in these rectangles.
func (s *Site) Placed(rects []floor.Rect) floor.Plan {
	p := s.Clone()
	for index, rect := range rects {
		if machine := &p.Machines[index]; !machine.Fixed {
			machine.Turned = machine.Turned != (rect.Width != machine.Width)
			machine.Rect = floor.Rect{X: floor.Round(rect.X), Y: floor.Round(rect.Y), Width: rect.Width, Depth: rect.Depth}
		}
	}
	return p
}

// Trips sums the flows.
func (s *Site) Trips() float64 {
	return lists.Sum(s.Flows, func(flow floor.Flow) float64 { return flow.Trips })
}

// Transposed is the site with x and y exchanged, so that a search of rows finds columns.
func (s *Site) Transposed() *Site {
	t := &Site{Plan: s.Clone(), Flows: s.Flows, Links: s.Links, Legs: s.Legs, Aprons: Transpose(s.Aprons), closed: Transpose(s.closed)}
	t.Hall.Width, t.Hall.Depth = s.Hall.Depth, s.Hall.Width
	for index, machine := range s.Machines {
		t.Machines[index].Rect = transpose(machine.Rect)
	}
	for index, block := range s.Hall.Blocks {
		t.Hall.Blocks[index].Rect = transpose(block.Rect)
	}
	for index, door := range s.Hall.Doors {
		t.Hall.Doors[index].Point = floor.Point{X: door.Y, Y: door.X}
	}
	return t
}

// Transpose exchanges x and y in an answer, which may be nil.
func Transpose(rects []floor.Rect) []floor.Rect {
	if rects == nil {
		return nil
	}
	return lists.Map(rects, transpose)
}

func transpose(r floor.Rect) floor.Rect {
	return floor.Rect{X: r.Y, Y: r.X, Width: r.Depth, Depth: r.Width}
}

// Options steer a search. Its effort does not depend on the clock or the cores, so a seed fixes its answer.
type Options struct {
	Seed uint64
	// Quick asks for a small share of the effort.
	Quick bool
	// Report is told the share of the work that is done, with a valid answer or nil. Several goroutines may call it.
	Report func(done float64, rects []floor.Rect)
}

// Random is the generator of one numbered task.
func (o Options) Random(task int) *rand.Rand {
	return rand.New(rand.NewPCG(o.Seed, uint64(task)))
}
