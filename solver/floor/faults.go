package floor

import "cellwright/internal/phrase"

// Fault is a rule that a plan breaks.
type Fault struct {
	// Machines and Cells are those to flag.
	Machines, Cells []int
	// Message says what is wrong, in the planner's words.
	Message string
	// Blocks has the blocked area that a machine stands on.
	Blocks []int
}

// Faults lists every rule that the plan breaks. A valid plan has each machine in the hall, off the blocked areas,
// and at least the gap away from every other. No cell's area holds another machine, or overlaps another area.
func (p Plan) Faults() []Fault {
	return append(p.machineFaults(), p.areaFaults()...)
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
	return phrase.Say("%s stands on the blocked area at %g, %g.", machine.Name, block.X, block.Y)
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
