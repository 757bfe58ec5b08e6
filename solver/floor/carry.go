package floor

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Defaults is what a plan assumes until the planner says otherwise.
type Defaults struct{ Width, Depth, Gap, Aisle float64 }

// Defaults gives the footprint of a middling machine tool, room to work, and an aisle for a fork lift.
func (u Unit) Defaults() Defaults {
	if u == Feet {
		return Defaults{Width: 10, Depth: 7, Gap: 3, Aisle: 10}
	}
	return Defaults{Width: 3, Depth: 2, Gap: 1, Aisle: 3}
}

// New has every copy of the layout, with the default gap and aisle. It has no hall yet, and solver.Place gives it one.
func New(s *shop.Shop, l layout.Layout, unit Unit) Plan {
	defaults := unit.Defaults()
	p := Plan{Unit: unit, Gap: defaults.Gap, Aisle: defaults.Aisle}
	for _, cell := range l.Cells {
		p.Cells = append(p.Cells, Cell{Name: cell.Name})
	}
	for _, station := range layout.Stations(s, l) {
		footprint := Rect{Width: cmp.Or(station.Width, defaults.Width), Depth: cmp.Or(station.Depth, defaults.Depth)}
		p.Machines = append(p.Machines, Machine{Name: station.Name, Type: station.Machine, Cell: station.Cell, Rect: footprint})
	}
	return p
}

// WithoutCells is the shop as one job shop, for placing machines freely. Parts keep the plans of l, if it is formed.
func WithoutCells(s *shop.Shop, l layout.Layout) layout.Layout {
	free := layout.Layout{Remainder: true, Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts))}
	for part, at := range l.Parts {
		free.Parts[part].Plan = at.Plan
	}
	return free
}

// Followed is the layout that a plan is for: l, or else WithoutCells where the plan has no cells or l is not formed.
func Followed(s *shop.Shop, l layout.Layout, p Plan) layout.Layout {
	if len(p.Cells) == 0 || !l.Formed() {
		return WithoutCells(s, l)
	}
	return l
}

// Carry brings a plan up to date with a changed shop or layout. Every machine that is still there stays where it is,
// with its present footprint and cell. New ones wait below the hall. The notes say what no longer holds.
// Of the earlier machines it reads only Name, Cell, X, Y, Turned and Fixed.
func Carry(s *shop.Shop, l layout.Layout, earlier Plan) (p Plan, notes []string) {
	p = New(s, l, earlier.Unit)
	p.Hall, p.Gap, p.Aisle, p.Departments = earlier.Hall, earlier.Gap, earlier.Aisle, earlier.Departments
	var added []int
	var addedNames, removedNames []string
	matches := match(p, earlier)
	for index, at := range matches {
		machine := &p.Machines[index]
		if at < 0 {
			added, addedNames = append(added, index), append(addedNames, machine.Name)
			continue
		}
		before := earlier.Machines[at]
		machine.standAt(shop.Place{X: before.X, Y: before.Y, Turned: before.Turned})
		machine.Fixed = before.Fixed
	}
	for at, machine := range earlier.Machines {
		if !slices.Contains(matches, at) {
			removedNames = append(removedNames, machine.Name)
		}
	}
	p.park(added)
	p.inheritShapes(earlier, matches)
	if len(added) > 0 {
		notes = append(notes, phrase.Plural(len(added), "%s has no place yet.", "%s have no place yet.", phrase.ShortList(addedNames, 4)))
	}
	if len(removedNames) > 0 {
		notes = append(notes, phrase.Say("%s left the floor.", phrase.ShortList(removedNames, 4)))
	}
	return p, append(notes, p.scatteredCells()...)
}

// inheritShapes gives each cell the shape of the earlier one that most of its machines stood in, and defers it if that was,
// since names and numbers change. Where there is none, it goes by the name.
func (p Plan) inheritShapes(earlier Plan, matches []int) {
	for index := range p.Cells {
		cell, members, shared := &p.Cells[index], p.Members(index), make([]int, len(earlier.Cells))
		source := slices.IndexFunc(earlier.Cells, func(other Cell) bool { return other.Name == cell.Name })
		for _, member := range members {
			if matches[member] < 0 || earlier.Machines[matches[member]].Cell == layout.NoCell {
				continue
			}
			was := earlier.Machines[matches[member]].Cell
			if shared[was]++; 2*shared[was] > len(members) {
				source = was
			}
		}
		if source >= 0 {
			cell.Shape, cell.Deferred = earlier.Cells[source].Shape, earlier.Cells[source].Deferred
		}
	}
}

// standAt places a machine, and turns it if need be.
func (m *Machine) standAt(place shop.Place) {
	if place.Turned != m.Turned {
		m.Width, m.Depth = m.Depth, m.Width
	}
	m.X, m.Y, m.Turned = place.X, place.Y, place.Turned
}

// match gives each machine's index in the earlier plan, or -1. Among copies of one name, those keep their place
// that are in a cell of the same name, and then those that stand nearest to their cell's other machines.
func match(p, earlier Plan) []int {
	waiting := map[string][]int{}
	for at, machine := range earlier.Machines {
		waiting[shop.NameKey(machine.Name)] = append(waiting[shop.NameKey(machine.Name)], at)
	}
	matches, areas := slices.Repeat([]int{-1}, len(p.Machines)), make([]Rect, len(p.Cells))
	pass := func(pick func(machine Machine, copies []int) int) {
		for index, machine := range p.Machines {
			key := shop.NameKey(machine.Name)
			if matches[index] >= 0 || len(waiting[key]) == 0 {
				continue
			}
			if at := pick(machine, waiting[key]); at >= 0 {
				matches[index] = waiting[key][at]
				waiting[key] = slices.Delete(waiting[key], at, at+1)
				if machine.Cell != layout.NoCell {
					areas[machine.Cell] = areas[machine.Cell].Union(earlier.Machines[matches[index]].Rect)
				}
			}
		}
	}
	pass(func(machine Machine, copies []int) int {
		return slices.IndexFunc(copies, func(at int) bool { return earlier.ownCellName(earlier.Machines[at]) == p.ownCellName(machine) })
	})
	pass(func(_ Machine, copies []int) int {
		if len(copies) > 1 {
			return -1
		}
		return 0
	})
	pass(func(machine Machine, copies []int) int {
		if machine.Cell == layout.NoCell {
			return 0
		}
		distance := func(at int) float64 { return areas[machine.Cell].Centre().Distance(earlier.Machines[at].Centre()) }
		return slices.Index(copies, slices.MinFunc(copies, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) }))
	})
	return matches
}

// ownCellName is CellName, also where the cell is deferred.
func (p Plan) ownCellName(machine Machine) string {
	if machine.Cell == layout.NoCell {
		return ""
	}
	return p.Cells[machine.Cell].Name
}

// park sets machines in rows below the hall and all others, where they are seen and in nobody's way.
func (p Plan) park(machines []int) {
	space, x, y := max(p.Gap, 1), 0.0, p.Hall.Depth
	for index, machine := range p.Machines {
		if !slices.Contains(machines, index) {
			y = max(y, machine.Bottom())
		}
	}
	y += 2 * space
	bottom, width := y, max(p.Hall.Width, 10*p.Unit.Defaults().Width)
	for _, index := range machines {
		machine := &p.Machines[index]
		if x > 0 && x+machine.Width > width {
			x, y = 0, bottom+space
		}
		machine.X, machine.Y = x, y
		x, bottom = machine.Right()+space, max(bottom, machine.Bottom())
	}
}

func (p Plan) scatteredCells() []string {
	scattered := slices.Concat(lists.Map(p.areaFaults(), func(fault Fault) []int { return fault.Cells })...)
	names := lists.Map(lists.Distinct(scattered), func(cell int) string { return p.Cells[cell].Name })
	if len(names) == 0 {
		return nil
	}
	return []string{phrase.Plural(len(names), "%s no longer has an area to itself. Place the machines again.",
		"%s no longer have an area to themselves. Place the machines again.", phrase.ShortList(names, 6))}
}
