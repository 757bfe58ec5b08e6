package stored

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/io/workbook/internal/pen"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func tick(set bool) pen.Entry {
	return pen.Words(yesOrNo(true), pen.Look{}).If(set)
}

func (d Document) outside() outside {
	return outsideNames(lists.Map(d.Layout.Cells, func(cell layout.Cell) string { return cell.Name }))
}

// listedStations are the rows of Cells: the copies in the cells, and with a remainder all others but shared services.
func (d Document) listedStations() []layout.Station {
	if !d.Layout.Formed() {
		return nil
	}
	return slices.DeleteFunc(layout.Stations(d.Shop, d.Layout), func(station layout.Station) bool {
		return station.Cell == layout.NoCell && (!d.Layout.Remainder || d.Shop.Machines[station.Machine].Shared)
	})
}

// lock is a pin of a type or of a real machine, by name.
type lock struct {
	machine string
	cell    int
}

func lockOf(station layout.Station) lock { return lock{station.Name, station.Cell} }

func (d Document) locks() []lock {
	locks := lists.Map(d.Settings.Rules.Pins, func(pin layout.Pin) lock { return lock{d.Shop.Machines[pin.Machine].Name, pin.Cell} })
	for _, rule := range d.Settings.Rules.Named {
		if rule.Relation == layout.Pinned {
			locks = append(locks, lock{rule.Names[0], rule.Cell})
		}
	}
	return locks
}

// WriteCells writes a row for each real machine, with the cell that it stands in.
func WriteCells(book *pen.Book, d Document) {
	widths, pins := pen.MeasureNames(d.Shop, d.Layout), d.locks()
	list := book.NewList(cellsForm, pen.Always(cellHeader, widths.Cell), pen.Always(machineHeader, widths.Machine),
		pen.Always(kindHeader, max(widths.Machine, 17)).If(len(d.Shop.Kinds()) > 0), pen.Always(lockedHeader, 10).If(len(pins) > 0))
	defer list.Close()
	stations, ticked := d.listedStations(), map[lock]bool{}
	write := func(place string, cell int, isSpare bool) {
		for _, station := range stations {
			if station.Cell != cell || station.Spare != isSpare {
				continue
			}
			machine, pin := d.Shop.Machines[station.Machine], lockOf(station)
			kind := pen.Words(machine.Name, pen.NoteLook).If(len(machine.Members) > 0)
			label := place
			if isSpare && !study.HoursKnown(d.Shop, station.Machine) {
				label = d.outside().noCell
			}
			list.Row(pen.Name(label).Filled(pen.Tint(cell)), pen.Name(station.Name), kind,
				tick(slices.Contains(pins, pin) && !ticked[pin]))
			ticked[pin] = true
		}
	}
	for index, cell := range d.Layout.Cells {
		if len(cell.Machines) == 0 {
			list.Row(pen.Name(cell.Name).Filled(pen.Tint(index)), pen.Name(""))
		}
		write(cell.Name, index, false)
	}
	write(d.outside().remainder, layout.NoCell, false)
	write(d.outside().spare, layout.NoCell, true)
}

// keptPartPins marks the parts that are locked where they stand.
func (d Document) keptPartPins() []bool {
	locked := make([]bool, len(d.Shop.Parts))
	if !d.Layout.Formed() {
		return locked
	}
	outside := d.Layout.RemainderParts(d.Shop)
	for _, pin := range d.Settings.Rules.PartPins {
		_, isListedOutside := slices.BinarySearch(outside, pin.Part)
		if d.Layout.Parts[pin.Part] == pin.Placement && (pin.Cell != layout.NoCell || isListedOutside) {
			locked[pin.Part] = true
		}
	}
	return locked
}

// WriteFamilies writes a row for each part, with its cell and plan.
func WriteFamilies(book *pen.Book, d Document) {
	const routeWidth, longestRoute = 90, 1000
	// A route wraps, since text that spills past its column shrinks the whole printed page.
	routeLook := pen.Look{Ink: sketch.Light.Muted, Wrap: true, Rule: true}
	widths, locked := pen.MeasureNames(d.Shop, d.Layout), d.keptPartPins()
	list := book.NewList(familiesForm,
		pen.Always(cellHeader, widths.Cell), pen.Always(partHeader, widths.Part), pen.Always(planHeader, widths.Plan),
		pen.Always(lockedHeader, 10).If(len(d.Settings.Rules.PartPins) > 0), pen.Always(routeHeader, routeWidth))
	defer list.Close()
	write := func(place string, family []int) {
		for _, index := range family {
			part, at := d.Shop.Parts[index], d.Layout.Parts[index]
			route := phrase.Clip(study.RouteText(d.Shop, index, at.Plan), longestRoute)
			list.TallRow(pen.HeightFor(route, routeWidth), pen.Name(place).Filled(pen.Tint(at.Cell)),
				pen.Name(part.Name), pen.Name(part.Plans[at.Plan].Name), tick(locked[index]), pen.Words(route, routeLook))
		}
	}
	for cell, family := range d.Layout.Families() {
		write(d.Layout.Cells[cell].Name, family)
	}
	if d.Layout.Remainder {
		write(d.outside().remainder, d.Layout.RemainderParts(d.Shop))
	} else if d.Layout.Formed() {
		write(d.outside().noCell, d.Layout.RemainderParts(d.Shop))
	}
}

// WriteRoutings writes a row for each step, with the real machine that the routing named.
func WriteRoutings(book *pen.Book, d Document) {
	s, widths := d.Shop, pen.MeasureNames(d.Shop, d.Layout)
	unit := " (" + s.TimeUnit.String() + ")"
	some := func(has func(shop.Part) bool) bool { return slices.ContainsFunc(s.Parts, has) }
	list := book.NewList(routingsForm, pen.Always(partHeader, widths.Part), pen.Always(planHeader, widths.Plan),
		pen.Always(stepHeader, 8).If(s.Ordered || s.HasOrders()), pen.Always(machineHeader, widths.Machine),
		pen.Always(">"+timeHeader+unit, 16).If(s.HasTimes()),
		pen.Always(">"+demandHeader, 12).If(s.HasDemand()),
		pen.Always(">"+loadHeader, 17).If(some(func(part shop.Part) bool { return part.Load > 0 })),
		pen.Always(">"+setupHeader+unit, 25).If(s.HasSetups()),
		pen.Always(">"+lotHeader, 16).If(some(func(part shop.Part) bool { return part.Lot > 0 })))
	defer list.Close()
	var blank pen.Entry
	for _, part := range s.Parts {
		demand := pen.Number(part.Demand, "").If(part.HasDemand)
		load := pen.Number(part.Load, "").If(part.Load > 0)
		lot := pen.Figure(part.Lot).If(part.Lot > 0)
		if len(part.Plans) == 0 {
			list.Row(pen.Name(part.Name), blank, blank, blank, blank, demand, load, blank, lot)
		}
		for _, plan := range part.Plans {
			if len(plan.Steps) == 0 {
				list.Row(pen.Name(part.Name), pen.Name(plan.Name), blank, blank, blank, demand, load, blank, lot)
			}
			for step, machine := range realNames(s, plan) {
				number := pen.Count(step + 1)
				number.Look.Align = "left"
				list.Row(pen.Name(part.Name), pen.Name(plan.Name), number, pen.Name(machine),
					timeAt(plan.Times, step), demand, load, timeAt(plan.Setups, step), lot)
			}
		}
	}
}

func timeAt(times []float64, step int) pen.Entry {
	if len(times) == 0 {
		return pen.Entry{}
	}
	return pen.Figure(times[step])
}

// realNames has the real machine of each step.
func realNames(s *shop.Shop, plan shop.Plan) []string {
	names := make([]string, len(plan.Steps))
	for step := range names {
		machine := &s.Machines[plan.Steps[step]]
		if len(machine.Members) > 0 {
			machine = &machine.Members[min(max(plan.MemberAt(step), 0), len(machine.Members)-1)]
		}
		names[step] = machine.Name
	}
	return names
}

// WriteMachines writes a row for each real machine, with its kind if it has one.
func WriteMachines(book *pen.Book, d Document) {
	machines, kinds := realMachines(d.Shop)
	departments := func(m shop.Machine) string { return strings.Join(m.Departments, "; ") }
	some := func(has func(shop.Machine) bool) bool { return slices.ContainsFunc(machines, has) }
	hasFootprints := some(func(m shop.Machine) bool { return m.Width+m.Depth > 0 })
	hasDepartments := some(func(m shop.Machine) bool { return departments(m) != "" })
	hasPlaces := some(func(m shop.Machine) bool { return len(m.Places) > 0 })
	nameWidth := pen.MeasureNames(d.Shop, d.Layout).Machine
	list := book.NewList(machinesForm, pen.Always(machineHeader, nameWidth), pen.Always(">"+copiesHeader, 10),
		pen.Always(">"+capacityHeader, 18).If(some(func(m shop.Machine) bool { return m.Capacity > 0 })),
		pen.Always(" "+departmentHeader, pen.WidthFor(machines, departments)+2).If(hasDepartments),
		pen.Always(" "+sharedHeader, 17).If(some(func(m shop.Machine) bool { return m.Shared })),
		pen.Always(" "+kindHeader, max(nameWidth, 17)+2).If(len(d.Shop.Kinds()) > 0),
		pen.Always(">"+footprintWidthHeader, 17).If(hasFootprints), pen.Always(">"+footprintDepthHeader, 17).If(hasFootprints),
		pen.Always(" "+todayHeader, max(pen.WidthFor(machines, placesText), 12)+2).If(hasPlaces),
		pen.Always(">"+guessHeader, 26).If(some(func(m shop.Machine) bool { return m.CapacityGuessed })),
		// Where machines may have to move, the empty column asks for their costs.
		pen.Always(">"+moveCostHeader, 21).If(hasPlaces || some(func(m shop.Machine) bool { return m.MoveCost > 0 })))
	defer list.Close()
	for index, machine := range machines {
		list.Row(pen.Name(machine.Name), pen.Count(machine.Copies), pen.Number(machine.Capacity, "").If(machine.Capacity > 0),
			pen.Name(departments(machine)).Indented(), tick(true).Indented().If(machine.Shared), pen.Name(kinds[index]).Indented(),
			pen.Number(machine.Width, "").If(machine.Width > 0), pen.Number(machine.Depth, "").If(machine.Depth > 0),
			pen.Name(placesText(machine)).Indented(), pen.Number(machine.Capacity, "").If(machine.CapacityGuessed),
			pen.Number(machine.MoveCost, "").If(machine.MoveCost > 0))
	}
}
