package floor

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Access is how a truck gets around a plan.
type Access struct {
	// Aisles is a network of straight lanes, each as wide as the truck, that joins all that can be reached.
	Aisles      []Rect
	Unreachable []Target
}

// Target is what a truck must reach: a cell that is built, a machine that stands alone, or a door.
type Target struct {
	Kind TargetKind
	// Index is its place among the plan's cells or machines, or the hall's doors.
	Index int
	Name  string
	// Rect has no size for a door.
	Rect
}

// TargetKind tells cells, machines and doors apart.
type TargetKind int

// The kinds of target.
const (
	CellTarget TargetKind = iota
	MachineTarget
	DoorTarget
)

// Access lays out the aisles, and lists what they cannot reach. It takes about a millisecond for ten cells,
// and five for a hundred scattered machines. Unreachable alone takes a tenth of that.
func (p Plan) Access() Access {
	r := newReach(p)
	return Access{Aisles: r.aisles(), Unreachable: r.missed}
}

// Unreachable lists what a square truck as wide as the aisle cannot come within the gap of, from the part of the floor
// where it reaches most. It must get to a side of a cell or a machine, since nothing can be loaded across a corner.
// It drives over blocks, but not through walls, cells or machines. With no aisle, nothing is listed.
func (p Plan) Unreachable() []Target { return newReach(p).missed }

// Warning says that the truck cannot reach a target, and what to do about it.
func (p Plan) Warning(target Target) string {
	aisle := p.Unit.Length(p.Aisle)
	if target.Kind == DoorTarget {
		return phrase.Say("No aisle of %s leads to the door at %s. Clear a way to it, move the door, or allow a narrower aisle.",
			aisle, coordinates(target.X, target.Y))
	}
	return phrase.Say("No aisle of %s leads to %s. Move it or what stands in the way, or allow a narrower aisle.", aisle, target.Name)
}

func (p Plan) targets() []Target {
	var targets []Target
	for cell, area := range p.Areas() {
		if area != (Rect{}) {
			targets = append(targets, Target{CellTarget, cell, p.Cells[cell].Name, area})
		}
	}
	for index, machine := range p.Machines {
		if !p.InCell(machine) {
			targets = append(targets, Target{MachineTarget, index, machine.Name, machine.Rect})
		}
	}
	for index, door := range p.Hall.Doors {
		targets = append(targets, Target{DoorTarget, index, door.Name, Rect{X: door.X, Y: door.Y}})
	}
	return targets
}

// reach is where the centre of the truck can be: the floor less half a truck around all that is solid.
type reach struct {
	side, gap float64
	floor     Rect
	grid      *grid
	// region is the one from which the truck reaches most.
	region          int32
	reached, missed []Target
}

func newReach(p Plan) reach {
	if !(p.Aisle > 0 && p.Hall.Width > 0) {
		return reach{}
	}
	half, targets := p.Aisle/2-touching, p.targets()
	r := reach{side: p.Aisle, gap: p.Gap, floor: p.Hall.Floor().Grown(-half)}
	if !(min(r.floor.Width, r.floor.Depth) > 0) {
		return reach{missed: targets}
	}
	var solids []Rect
	for _, block := range p.Hall.Blocks {
		if block.Solid {
			solids = append(solids, block.Grown(half))
		}
	}
	for _, target := range targets {
		if target.Kind != DoorTarget {
			solids = append(solids, target.Grown(half))
		}
	}
	r.grid = newGrid(r.floor, solids, Slack)
	near := lists.Map(targets, r.regionsNear)
	r.region = bestRegion(r.grid.regionCount, targets, near)
	for index, target := range targets {
		if slices.Contains(near[index], r.region) {
			r.reached = append(r.reached, target)
		} else {
			r.missed = append(r.missed, target)
		}
	}
	return r
}

// zones is where the truck's centre is within the gap of a door, or of a side of anything else.
// The truck and that side must face each other for half the length of the shorter.
func (r reach) zones(target Target) []Rect {
	near := target.Grown(r.side/2 + r.gap)
	if target.Kind == DoorTarget {
		return []Rect{near}
	}
	centre, width, depth := target.Centre(), max(target.Width, r.side), max(target.Depth, r.side)
	return []Rect{
		{X: near.X, Y: centre.Y - depth/2, Width: near.Width, Depth: depth},
		{X: centre.X - width/2, Y: near.Y, Width: width, Depth: near.Depth},
	}
}

func (r reach) regionsNear(target Target) (regions []int32) {
	for _, zone := range r.zones(target) {
		regions = r.withRegionsIn(zone.Grown(2*touching), regions)
	}
	return regions
}

func (r reach) withRegionsIn(zone Rect, regions []int32) []int32 {
	if !zone.Overlaps(r.floor) {
		return regions
	}
	first, last := r.grid.tileAt(Point{zone.X, zone.Y}), r.grid.tileAt(Point{zone.Right(), zone.Bottom()})
	for row := first[1]; row <= last[1]; row++ {
		for _, region := range r.grid.row(row)[first[0] : last[0]+1] {
			if region != 0 && !slices.Contains(regions, region) {
				regions = append(regions, region)
			}
		}
	}
	return regions
}

// bestRegion is near most targets, and among equals near most doors, since the truck comes in by one.
func bestRegion(count int, targets []Target, near [][]int32) int32 {
	worth := make([]int, count+1)
	for index, regions := range near {
		for _, region := range regions {
			worth[region] += len(targets) + 1
			if targets[index].Kind == DoorTarget {
				worth[region]++
			}
		}
	}
	return int32(slices.Index(worth, slices.Max(worth)))
}
