package stored

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const mostCopies = 1000

// shopReader reads the real machines and the routings, and then merges the kinds.
type shopReader struct {
	sheets
	*catalogue
	kinds []shop.Kind
	// steps has the row of each step of a plan.
	steps map[layout.PlanRef][]operationRow
}

func (r *shopReader) readMachines() {
	list := r.listing(machinesForm, machinesForm.Anchor...)
	nameColumn, copiesColumn := list.column(machineHeader), list.column(copiesHeader)
	capacityColumn, departmentColumn := list.column(capacityHeader), list.column(departmentHeader)
	sharedColumn, kindColumn := list.column(sharedHeader), list.column(kindHeader)
	widthColumn, depthColumn := list.column(footprintWidthHeader), list.column(footprintDepthHeader)
	todayColumn, guessColumn, moveCostColumn := list.column(todayHeader), list.column(guessHeader), list.column(moveCostHeader)
	// "Machines in all | 23" below the list looks like one more machine, but no other sheet names it.
	named := sync.OnceValue(r.namedElsewhere)
	for _, at := range list.withoutRemarks(func(at place) bool { return named().has(at.At(nameColumn).Text) }) {
		name, ok := at.name(nameColumn, machineName)
		if !ok {
			continue
		}
		if earlier, twice := r.machineRows[shop.NameKey(name)]; twice {
			at.fault(nameColumn, "%s is listed twice, also at %s. Keep one row, and give it the copies.", name, earlier)
			continue
		}
		machine := shop.Machine{
			Name: name, Copies: at.whole(copiesColumn, 1), Capacity: at.number(capacityColumn),
			Departments: departmentsIn(at.At(departmentColumn).Text), Shared: at.isSet(sharedColumn),
			Width: at.number(widthColumn), Depth: at.number(depthColumn), Places: at.places(todayColumn),
			MoveCost: at.number(moveCostColumn),
		}
		machine.CapacityGuessed = machine.Capacity > 0 && at.number(guessColumn) == machine.Capacity
		if machine.Copies > mostCopies {
			at.fault(copiesColumn, "%s has more than the limit of %s copies. Correct it.", name, phrase.Number(mostCopies))
		}
		r.machines[shop.NameKey(name)], r.machineRows[shop.NameKey(name)] = len(r.shop.Machines), at.address(nameColumn)
		r.shop.Machines = append(r.shop.Machines, machine)
		r.addToKind(at.At(kindColumn).Text, name)
	}
	// A step that names a kind goes to its first machine.
	for _, kind := range r.kinds {
		if !r.machines.has(kind.Name) {
			r.machines[shop.NameKey(kind.Name)] = r.machines[shop.NameKey(kind.Machines[0])]
		}
	}
}

// namedElsewhere holds what may be a machine's name on the other sheets.
func (r *shopReader) namedElsewhere() nameIndex {
	names, unheard := nameIndex{}, sheets{book: r.book, names: r.names, written: r.written, findings: &findings{}}
	for _, form := range []trace.Form{routingsForm, cellsForm} {
		list := unheard.listing(form, machineHeader)
		column := list.column(machineHeader)
		for _, at := range list.rows {
			names[shop.NameKey(at.At(column).Text)] = 0
		}
	}
	for _, at := range unheard.listing(settingsForm, headerKey).rows {
		for _, value := range runOf(at.Row) {
			names[shop.NameKey(value)] = 0
		}
	}
	delete(names, "")
	return names
}

func departmentsIn(text string) []string {
	departments := lists.Map(strings.Split(text, ";"), strings.TrimSpace)
	return lists.Filter(departments, func(name string) bool { return name != "" })
}

func (r *shopReader) addToKind(kind, machine string) {
	if kind == "" {
		return
	}
	at := slices.IndexFunc(r.kinds, func(other shop.Kind) bool { return shop.NameKey(other.Name) == shop.NameKey(kind) })
	if at < 0 {
		at, r.kinds = len(r.kinds), append(r.kinds, shop.Kind{Name: kind})
	}
	r.kinds[at].Machines = append(r.kinds[at].Machines, machine)
}

func (r *shopReader) formKinds() {
	merged, err := r.shop.WithKinds(r.kinds)
	if err != nil {
		r.faults = append(r.faults, phrase.Say("%s, column %q: %v", r.names[machinesForm.Title], kindHeader, err))
		return
	}
	r.shop = merged
	for index, machine := range merged.Machines {
		r.machines[shop.NameKey(machine.Name)] = index
		for _, member := range slices.Backward(machine.Members) {
			r.machines[shop.NameKey(member.Name)] = index
			r.machineRows[shop.NameKey(machine.Name)] = r.machineRows[shop.NameKey(member.Name)]
		}
	}
}

// operationRow is a row of Routings that names a machine.
type operationRow struct {
	part, plan, machine int
	step, time, setup   float64
	hasTime, hasSetup   bool
	// at and machineColumn are where it stands.
	at            *place
	machineColumn int
}

func (r *shopReader) readRoutings() {
	list := r.listing(routingsForm, routingsForm.Anchor...)
	partColumn, planColumn, machineColumn := list.column(partHeader), list.column(planHeader), list.column(machineHeader)
	stepColumn, timeColumn, demandColumn := list.column(stepHeader), list.column(timeHeader), list.column(demandHeader)
	loadColumn, setupColumn, lotColumn := list.column(loadHeader), list.column(setupHeader), list.column(lotHeader)
	operations := make([]operationRow, 0, len(list.rows))
	isOperation := func(at place) bool {
		machine, part := at.At(machineColumn).Text, at.At(partColumn).Text
		namesBoth := machine != "" && part != "" && !trace.IsTotal(part)
		return namesBoth || r.machines.has(machine)
	}
	// A table's row of totals need not have a label.
	list.rows = slices.DeleteFunc(list.rows, func(at place) bool {
		return at.At(partColumn).Blank() && at.At(machineColumn).Blank()
	})
	for _, at := range list.withoutRemarks(isOperation) {
		name, ok := at.name(partColumn, partName)
		if !ok {
			continue
		}
		op := operationRow{part: r.partNumber(name, at, partColumn), at: &at, machineColumn: machineColumn}
		part := &r.shop.Parts[op.part]
		readDemand(at, demandColumn, part)
		readLot(at, lotColumn, part)
		part.Load = cmp.Or(part.Load, at.number(loadColumn))
		planName, hasMachine := at.At(planColumn).Text, !at.At(machineColumn).Blank()
		op.plan = findPlan(part.Plans, planName)
		if op.plan < 0 && (hasMachine || planName != "") {
			op.plan, part.Plans = len(part.Plans), append(part.Plans, shop.Plan{Name: planName})
		}
		if !hasMachine {
			continue
		}
		op.machine, _ = r.machineAt(at, machineColumn)
		op.time, op.hasTime = at.amount(timeColumn)
		op.setup, op.hasSetup = at.amount(setupColumn)
		op.step, ok = at.amount(stepColumn)
		if !ok && len(operations) > 0 {
			op.step = operations[len(operations)-1].step
		}
		operations = append(operations, op)
	}
	r.addSteps(operations)
}

func (r *shopReader) addSteps(operations []operationRow) {
	slices.SortStableFunc(operations, func(a, b operationRow) int { return cmp.Or(a.part-b.part, cmp.Compare(a.step, b.step)) })
	for _, op := range operations {
		plan := &r.shop.Parts[op.part].Plans[op.plan]
		plan.Times = withTime(plan.Times, len(plan.Steps), op.time, op.hasTime)
		plan.Setups = withTime(plan.Setups, len(plan.Steps), op.setup, op.hasSetup)
		plan.Steps = append(plan.Steps, op.machine)
		if r.names[ordersForm.Title] != "" {
			ref := layout.PlanRef{Part: op.part, Plan: op.plan}
			r.steps[ref] = append(r.steps[ref], op)
		}
	}
}

// withTime adds a step's time to those of the steps before it. They stay empty until a step has one.
func withTime(times []float64, step int, time float64, given bool) []float64 {
	if !given && len(times) == 0 {
		return nil
	}
	untimed := make([]float64, step-len(times))
	return append(append(times, untimed...), time)
}

func (r *shopReader) partNumber(name string, at place, column int) int {
	if last := len(r.shop.Parts) - 1; last >= 0 && r.shop.Parts[last].Name == name {
		return last
	}
	key := shop.NameKey(name)
	if _, known := r.parts[key]; !known {
		r.parts[key] = len(r.shop.Parts)
		r.shop.Parts, r.partRows = append(r.shop.Parts, shop.Part{Name: name}), append(r.partRows, at.address(column))
	}
	return r.parts[key]
}

func readLot(at place, column int, part *shop.Part) {
	lot := at.number(column)
	if lot > 0 && part.Lot > 0 && lot != part.Lot {
		at.fault(column, "the lot of %s differs from that on its earlier rows. Give all of its rows the same lot.", part.Name)
	}
	part.Lot = cmp.Or(part.Lot, lot)
}

func readDemand(at place, column int, part *shop.Part) {
	demand, given := at.amount(column)
	switch {
	case !given:
	case part.HasDemand && demand != part.Demand:
		at.fault(column, "the demand of %s differs from that on its earlier rows. Give all of its rows the same demand.", part.Name)
	default:
		part.Demand, part.HasDemand = demand, true
	}
}
