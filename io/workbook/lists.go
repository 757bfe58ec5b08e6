package workbook

import (
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The headers of the columns that are read back.
const (
	cellHeader       = "Cell"
	machineHeader    = "Machine"
	partHeader       = "Part"
	planHeader       = "Plan"
	lockedHeader     = "Locked"
	stepHeader       = "Step"
	timeHeader       = "Time"
	demandHeader     = "Demand"
	copiesHeader     = "Copies"
	capacityHeader   = "Capacity (hours)"
	departmentHeader = "Department"
	sharedHeader     = "Shared service"
	routeHeader      = "Route"
	yes              = "yes"
)

func (w *writer) cellWidth() float64 {
	return widthFor(w.Layout.Cells, func(cell layout.Cell) string { return cell.Name })
}

func (w *writer) partWidth() float64 {
	return widthFor(w.Shop.Parts, func(part shop.Part) string { return part.Name })
}

func (w *writer) machineWidth() float64 {
	return widthFor(w.Shop.Machines, func(machine shop.Machine) string { return machine.Name })
}

func (w *writer) cellEntry(cell int) entry {
	return name(w.cellName(cell)).filled(tint(cell))
}

func tick(set bool) entry {
	if set {
		return words(yes, look{})
	}
	return entry{}
}

// optionalColumn is a column that is left out where it would be empty.
type optionalColumn struct {
	title string
	width float64
	shown bool
}

// columnTable is a table with optional columns.
type columnTable struct {
	*longTable
	columns []optionalColumn
}

func (w *writer) newTable(title string, columns ...optionalColumn) columnTable {
	p, titles, total := page{frozenRows: 1}, []string{}, 0.0
	for _, column := range columns {
		if column.shown {
			p.widths, titles, total = append(p.widths, column.width), append(titles, column.title), total+column.width
		}
	}
	p.landscape = total > 100
	return columnTable{w.newLongTable(title, p, titles...), columns}
}

func (t columnTable) row(entries ...entry) {
	t.tallRow(0, entries...)
}

// tallRow takes an entry for each column, shown or not.
func (t columnTable) tallRow(height float64, entries ...entry) {
	shown := entries[:0]
	for at, e := range entries {
		if t.columns[at].shown {
			shown = append(shown, e)
		}
	}
	t.longTable.tallRow(height, shown...)
}

func (t columnTable) close() { t.longTable.close() }

func always(title string, width float64) optionalColumn {
	return optionalColumn{title, width, true}
}

func (w *writer) writeCells() {
	pins := w.Settings.Rules.Pins
	t := w.newTable(cellsSheet, always(cellHeader, w.cellWidth()), always(machineHeader, w.machineWidth()), optionalColumn{lockedHeader, 10, len(pins) > 0})
	defer t.close()
	for index, cell := range w.Layout.Cells {
		if len(cell.Machines) == 0 {
			t.row(w.cellEntry(index), name(""))
		}
		for _, machine := range cell.Machines {
			t.row(w.cellEntry(index), name(w.Shop.Machines[machine].Name), tick(slices.Contains(pins, layout.Pin{Machine: machine, Cell: index})))
		}
	}
}

// keptPartPins marks the parts that are locked where they stand.
func (d Document) keptPartPins() []bool {
	locked := make([]bool, len(d.Shop.Parts))
	for _, pin := range d.Settings.Rules.PartPins {
		locked[pin.Part] = locked[pin.Part] || len(d.Layout.Cells) > 0 && d.Layout.Parts[pin.Part] == pin.Placement
	}
	return locked
}

func (w *writer) writeFamilies() {
	const routeWidth = 90
	t := w.newTable(familiesSheet, always(cellHeader, w.cellWidth()), always(partHeader, w.partWidth()), always(planHeader, 10),
		optionalColumn{lockedHeader, 10, len(w.Settings.Rules.PartPins) > 0}, always(routeHeader, routeWidth))
	defer t.close()
	locked := w.keptPartPins()
	for cell, family := range w.Layout.Families() {
		for _, part := range family {
			route := phrase.Clip(study.RouteText(w.Shop, part, w.Layout.Parts[part].Plan), 1000)
			t.tallRow(heightFor(route, routeWidth), w.cellEntry(cell), name(w.Shop.Parts[part].Name), name(w.plan(part).Name), tick(locked[part]), words(route, routeLook))
		}
	}
}

func (w *writer) writeExceptions() {
	t := w.newTable(exceptionsSheet, always(cellHeader, w.cellWidth()), always(partHeader, w.partWidth()), always(planHeader, 10),
		always("Leaves for", w.machineWidth()), always("Goes to", w.cellWidth()), optionalColumn{">" + demandHeader, 12, w.Shop.HasDemand()})
	defer t.close()
	exceptions := layout.Exceptions(w.Shop, w.Layout)
	slices.SortStableFunc(exceptions, func(a, b layout.Exception) int { return w.Layout.Parts[a.Part].Cell - w.Layout.Parts[b.Part].Cell })
	for _, e := range exceptions {
		part := w.Shop.Parts[e.Part]
		t.row(w.cellEntry(w.Layout.Parts[e.Part].Cell), name(part.Name), name(w.plan(e.Part).Name),
			name(w.Shop.Machines[e.Machine].Name), w.cellEntry(e.To), number(part.Volume(), wholeFormat))
	}
}

func (w *writer) writeRoutings() {
	t := w.newTable(routingsSheet, always(partHeader, w.partWidth()), always(planHeader, 10), optionalColumn{stepHeader, 8, w.Shop.Ordered},
		always(machineHeader, w.machineWidth()), optionalColumn{">" + timeHeader + " (" + w.Shop.TimeUnit.String() + ")", 16, w.Shop.HasTimes()},
		optionalColumn{">" + demandHeader, 12, w.Shop.HasDemand()})
	defer t.close()
	for _, part := range w.Shop.Parts {
		var demand entry
		if part.HasDemand {
			demand = number(part.Demand, "")
		}
		if len(part.Plans) == 0 {
			t.row(name(part.Name), entry{}, entry{}, entry{}, entry{}, demand)
		}
		for _, plan := range part.Plans {
			if len(plan.Steps) == 0 {
				t.row(name(part.Name), name(plan.Name), entry{}, entry{}, entry{}, demand)
			}
			for step, machine := range plan.Steps {
				var time entry
				if len(plan.Times) > 0 {
					time = number(plan.Times[step], "")
				}
				place := count(step + 1)
				place.look.align = "left"
				t.row(name(part.Name), name(plan.Name), place, name(w.Shop.Machines[machine].Name), time, demand)
			}
		}
	}
}

func (w *writer) writeMachines() {
	machines := w.Shop.Machines
	departments := func(m shop.Machine) string { return strings.Join(m.Departments, "; ") }
	t := w.newTable(machinesSheet, always(machineHeader, w.machineWidth()), always(">"+copiesHeader, 10),
		optionalColumn{">" + capacityHeader, 18, slices.ContainsFunc(machines, func(m shop.Machine) bool { return m.Capacity > 0 })},
		optionalColumn{" " + departmentHeader, widthFor(machines, departments) + 2, slices.ContainsFunc(machines, func(m shop.Machine) bool { return len(m.Departments) > 0 })},
		optionalColumn{sharedHeader, 16, len(study.SharedServices(w.Shop)) > 0})
	defer t.close()
	for _, machine := range machines {
		var capacity entry
		if machine.Capacity > 0 {
			capacity = number(machine.Capacity, "")
		}
		t.row(name(machine.Name), count(machine.Copies), capacity, entry{text: departments(machine), look: look{format: textFormat, indent: true}}, tick(machine.Shared))
	}
}
