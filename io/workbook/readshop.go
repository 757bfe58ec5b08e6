package workbook

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cellwright/solver/shop"
)

func (r *reader) readMachines() {
	const mostCopies = 1000
	list := r.listing(machinesSheet, []string{machineHeader, copiesHeader}, capacityHeader, departmentHeader, sharedHeader)
	nameColumn, copiesColumn := list.column(machineHeader), list.column(copiesHeader)
	for _, at := range list.rows {
		name, ok := r.text(at, nameColumn, "machine")
		if !ok {
			continue
		}
		if earlier, twice := r.machines[shop.NameKey(name)]; twice {
			r.fault(at, nameColumn, fmt.Sprintf("%s is listed twice, also at %s. Keep one row, and give it the copies.", name, r.machineRows[earlier]))
			continue
		}
		machine := shop.Machine{Name: name, Copies: r.whole(at, copiesColumn, 1), Shared: isSet(at.At(list.column(sharedHeader)))}
		if machine.Copies > mostCopies {
			r.fault(at, copiesColumn, fmt.Sprintf("%s has more than the limit of %d copies. Correct it.", name, mostCopies))
		}
		machine.Capacity, _ = r.amount(at, list.column(capacityHeader))
		for department := range strings.SplitSeq(at.At(list.column(departmentHeader)).Text, ";") {
			if department = strings.TrimSpace(department); department != "" {
				machine.Departments = append(machine.Departments, department)
			}
		}
		r.machines[shop.NameKey(name)] = len(r.Shop.Machines)
		r.Shop.Machines, r.machineRows = append(r.Shop.Machines, machine), append(r.machineRows, at.address(nameColumn))
	}
}

// operationRow is a row of Routings that names a machine.
type operationRow struct {
	part, plan, machine int
	step, time          float64
	hasTime             bool
}

func (r *reader) readRoutings() {
	list := r.listing(routingsSheet, []string{partHeader, planHeader, machineHeader}, stepHeader, timeHeader, demandHeader)
	partColumn, planColumn, machineColumn := list.column(partHeader), list.column(planHeader), list.column(machineHeader)
	stepColumn, timeColumn, demandColumn := list.column(stepHeader), list.column(timeHeader), list.column(demandHeader)
	operations := make([]operationRow, 0, len(list.rows))
	for _, at := range list.rows {
		name, ok := r.text(at, partColumn, "part")
		if !ok {
			continue
		}
		op := operationRow{part: r.partNumber(name, at, partColumn)}
		part := &r.Shop.Parts[op.part]
		r.readDemand(at, demandColumn, part)
		planName, hasMachine := at.At(planColumn).Text, !at.At(machineColumn).Blank()
		if op.plan = findPlan(part.Plans, planName); op.plan < 0 && (hasMachine || planName != "") {
			op.plan, part.Plans = len(part.Plans), append(part.Plans, shop.Plan{Name: planName})
		}
		if !hasMachine {
			continue
		}
		op.machine, _ = r.machineAt(at, machineColumn)
		op.time, op.hasTime = r.amount(at, timeColumn)
		if op.step, ok = r.amount(at, stepColumn); !ok && len(operations) > 0 {
			op.step = operations[len(operations)-1].step
		}
		operations = append(operations, op)
	}
	slices.SortStableFunc(operations, func(a, b operationRow) int { return cmp.Or(a.part-b.part, cmp.Compare(a.step, b.step)) })
	for _, op := range operations {
		plan := &r.Shop.Parts[op.part].Plans[op.plan]
		if op.hasTime || len(plan.Times) > 0 {
			plan.Times = append(append(plan.Times, make([]float64, len(plan.Steps)-len(plan.Times))...), op.time)
		}
		plan.Steps = append(plan.Steps, op.machine)
	}
}

func (r *reader) partNumber(name string, at place, column int) int {
	if last := len(r.Shop.Parts) - 1; last >= 0 && r.Shop.Parts[last].Name == name {
		return last
	}
	key := shop.NameKey(name)
	if _, known := r.parts[key]; !known {
		r.parts[key] = len(r.Shop.Parts)
		r.Shop.Parts, r.partRows = append(r.Shop.Parts, shop.Part{Name: name}), append(r.partRows, at.address(column))
	}
	return r.parts[key]
}

func (r *reader) readDemand(at place, column int, part *shop.Part) {
	if demand, given := r.amount(at, column); given && part.HasDemand && demand != part.Demand {
		r.fault(at, column, fmt.Sprintf("the demand of %s differs from that on its earlier rows. Give all of its rows the same demand.", part.Name))
	} else if given {
		part.Demand, part.HasDemand = demand, true
	}
}
