package floor

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Fault is a rule that a plan breaks.
type Fault struct {
	// Machines and Cells are those to flag.
	Machines, Cells []int
	// Message says what is wrong, in the planner's words.
	Message string
	// Blocks has the blocked area that a machine stands on.
	Blocks []int
	// Doors has the door that walls cut off.
	Doors []int
}

// Faults lists every rule that the plan breaks. A valid plan has each machine in the hall, off the blocked areas,
// and at least the gap away from every other. No cell's area holds another machine, or overlaps another area.
// Walls leave a way between all machines and doors.
func (p Plan) Faults() []Fault {
	return slices.Concat(p.machineFaults(), p.areaFaults(), p.wallFaults())
}

func (p Plan) wallFaults() []Fault {
	var faults []Fault
	machines, doors := p.cutOff()
	for _, index := range machines {
		message := phrase.Say("Walls leave no way to %s. Leave an opening in them, or move it.", p.Machines[index].Name)
		faults = append(faults, Fault{Machines: []int{index}, Message: message})
	}
	for _, index := range doors {
		door := p.Hall.Doors[index]
		message := phrase.Say("Walls leave no way to the door at %s. Leave an opening in them, or move the door.",
			coordinates(door.X, door.Y))
		faults = append(faults, Fault{Doors: []int{index}, Message: message})
	}
	return faults
}

// cutOff lists the machines and doors that have no way to most of the others. Machines outside the hall do not count.
func (p Plan) cutOff() (machines, doors []int) {
	w := NewWays(p.Hall)
	if w.grid == nil {
		return nil, nil
	}
	ends, spots := w.endsOf(p), make([]int, w.grid.regionCount+1)
	inHall := func(spot int) bool { return spot >= len(p.Machines) || w.floor.Holds(p.Machines[spot].Rect) }
	counted := lists.Filter(lists.Indices(len(ends)), inHall)
	for _, spot := range counted {
		spots[w.grid.region(ends[spot].free.tile)]++
	}
	main := int32(slices.Index(spots, slices.Max(spots)))
	for _, spot := range counted {
		isApart := w.grid.region(ends[spot].free.tile) != main
		switch door := spot - len(p.Machines); {
		case door < 0 && isApart:
			machines = append(machines, spot)
		case door >= 0 && (isApart || p.isWalledUp(w, ends[spot])):
			doors = append(doors, door)
		}
	}
	return machines, doors
}

// isWalledUp lets a door lead through a wall that is drawn along the hall's edge, but not through an office.
func (p Plan) isWalledUp(w *Ways, door end) bool {
	hall, thickestWall := w.floor.box(), p.Unit.Defaults().Gap
	return door.free.Distance(Point{hall[0].clamp(door.X), hall[1].clamp(door.Y)}) > thickestWall
}

func (p Plan) machineFaults() []Fault {
	var faults []Fault
	flag := func(message string, machines ...int) {
		faults = append(faults, Fault{Machines: machines, Message: message})
	}
	for index, machine := range p.Machines {
		if !p.Hall.Floor().Holds(machine.Rect) {
			flag(phrase.Say("%s is outside the hall.", machine.Name), index)
		}
		for at, block := range p.Hall.Blocks {
			if machine.Overlaps(block.Rect) {
				faults = append(faults, Fault{Machines: []int{index}, Blocks: []int{at}, Message: standsOn(machine, block)})
			}
		}
		reach := machine.Grown(p.Gap)
		for earlier := range index {
			switch other := &p.Machines[earlier]; {
			case !reach.Overlaps(other.Rect):
			case machine.Overlaps(other.Rect):
				flag(phrase.Say("%s and %s overlap.", other.Name, machine.Name), earlier, index)
			default:
				flag(phrase.Say("%s and %s are less than %s apart.", other.Name, machine.Name, p.Unit.Length(p.Gap)), earlier, index)
			}
		}
	}
	return faults
}

func standsOn(machine Machine, block Block) string {
	if block.Name != "" {
		return phrase.Say("%s stands on %s.", machine.Name, block.Name)
	}
	if block.Solid {
		return phrase.Say("%s stands in the wall at %s.", machine.Name, coordinates(block.X, block.Y))
	}
	return phrase.Say("%s stands on the blocked area at %s.", machine.Name, coordinates(block.X, block.Y))
}

func (p Plan) areaFaults() []Fault {
	var faults []Fault
	areas := p.Areas()
	for cell, area := range areas {
		if p.Cells[cell].Deferred {
			continue
		}
		name := p.Cells[cell].Name
		for other := range cell {
			if !p.Cells[other].Deferred && area.Overlaps(areas[other]) {
				message := phrase.Say("The areas of %s and %s overlap.", p.Cells[other].Name, name)
				faults = append(faults, Fault{Cells: []int{other, cell}, Message: message})
			}
		}
		for index, machine := range p.Machines {
			if !p.InCell(machine) && area.Overlaps(machine.Rect) {
				message := phrase.Say("%s stands in the area of %s, but does not belong to it.", machine.Name, name)
				faults = append(faults, Fault{Machines: []int{index}, Cells: []int{cell}, Message: message})
			}
		}
	}
	return faults
}
