// Package draft is a shop while it is being read. Names and operations go in as the file has them: spelled in several ways,
// unsorted, repeated, or with a choice of machines. A shop.Shop comes out. It knows nothing of tables.
package draft

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/io/internal/notes"
	"cellwright/solver/shop"
)

// MaxCopies is the most copies of one machine type.
const MaxCopies = 1_000

// Shop gathers machines and parts. They are referred to by their index.
type Shop struct {
	Machines []Machine
	Parts    []Part
	// Ordered is cleared where the file does not give the order of operations.
	Ordered bool
	// Timed is set once the file is known to give times, in TimeUnit.
	Timed    bool
	TimeUnit shop.TimeUnit
	// TimesAreTotals is set where times are those of all pieces together, until Finish divides them.
	TimesAreTotals bool
	// period spans the timestamps of a log's reports.
	period interval
	// setupsAreTotals is set where a log without orders gives the set-ups of all lots together, until Finish divides them.
	setupsAreTotals bool
	// block holds the operations of the latest plans.
	block []Operation

	machineNames, partNames, activityNames *names
	log                                    *notes.Log
}

// Machine is a machine type.
type Machine struct {
	shop.Machine
	// HasCopies is set once the file has given its copies.
	HasCopies bool
	// Listed keeps it in the shop even if no part visits it.
	Listed bool
	kind   string
	// rows counts, by Activity, the rows that name it for the machine.
	rows map[int32]int
}

// Part is a part with its plans so far.
type Part struct {
	Name      string
	Plans     []Plan
	Demand    float64
	HasDemand bool
	Load, Lot float64
	// spoiled holds the work orders of which a step could not be read. In a table without orders, that is the nameless one.
	spoiled map[string]bool
	leftOut bool
}

// Plan is a plan whose operations may still be unsorted, or have a choice of machines.
type Plan struct {
	Name       string
	Operations []Operation
	// orders refer to the Operations by index, so those keep their places once the reports are folded.
	orders []shop.Order
}

// Operation is a step of a plan, or in a log one report of work.
type Operation struct {
	// Machines can each do it. The list may be shared, so only Offer changes it.
	Machines []int
	Step     string
	Time     float64
	HasTime  bool
	// Activity tells the operations of an order apart where they have no step numbers. See Shop.Activity.
	Activity int32
	// Setup is the time to set the machine up for a lot.
	Setup float64
	// Order is the work order in a log, and Day the report's date, or 0. Pieces is the quantity in the report's row.
	Order       string
	Day, Pieces float64
	// End is when the report ended, in days like Day. It is 0 unless both are timestamps of the work.
	End float64
}

// New is an empty shop, which tells the log what it merges or leaves out.
func New(log *notes.Log) *Shop {
	merged := func(first, other string) {
		var message phrase.Text = "Names that differ only in letter case or spaces were taken as one: %s."
		if shop.NameKey(first) != shop.NameKey(tidy(other)) {
			message = `Names that differ only in a closing "." or ".0", or in the form of a dash or a quotation mark, were taken as one: %s.`
		}
		log.Example(message, phrase.Quote(other)+" = "+phrase.Quote(first))
	}
	return &Shop{
		Ordered: true, machineNames: newNames(machineKey, merged), partNames: newNames(partKey, merged),
		activityNames: newNames(partKey, func(_, _ string) {}), log: log,
	}
}

// Machine finds a machine by name, or adds it.
func (s *Shop) Machine(name string) int {
	index := s.machineNames.number(name)
	if index == len(s.Machines) {
		s.Machines = append(s.Machines, Machine{Machine: shop.Machine{Name: s.machineNames.shown[index], Copies: 1}})
	}
	return index
}

// Part finds a part by name, or adds it.
func (s *Shop) Part(name string) int {
	index := s.partNames.number(name)
	if index == len(s.Parts) {
		s.Parts = append(s.Parts, Part{Name: s.partNames.shown[index]})
	}
	return index
}

// FindMachine adds nothing.
func (s *Shop) FindMachine(name string) (index int, found bool) { return s.machineNames.find(name) }

// FindPart adds nothing.
func (s *Shop) FindPart(name string) (index int, found bool) { return s.partNames.find(name) }

// PlanIndex finds a plan by name, or adds it. The latest is tried first, since a plan's rows mostly stand together.
func (p *Part) PlanIndex(name string) int {
	if last := len(p.Plans) - 1; last >= 0 && p.Plans[last].Name == name {
		return last
	}
	key := shop.NameKey(name)
	if at := slices.IndexFunc(p.Plans, func(plan Plan) bool { return plan.Name == name || shop.NameKey(plan.Name) == key }); at >= 0 {
		return at
	}
	return p.AddPlan(name, nil)
}

// AddPlan adds a plan, even where one has its name, and returns its index.
func (p *Part) AddPlan(name string, operations []Operation) int {
	p.Plans = append(p.Plans, Plan{Name: name, Operations: operations})
	return len(p.Plans) - 1
}

// Add appends an operation to a plan. A plan's rows mostly stand together, so plans are cut from shared blocks.
// Lists that grow one by one take three times the memory.
func (s *Shop) Add(p *Plan, op Operation) {
	const blockSize = 1024
	count := len(p.Operations)
	endsBlock := count == 0 || len(s.block) > 0 && &p.Operations[count-1] == &s.block[len(s.block)-1]
	if !endsBlock {
		p.Operations = append(p.Operations, op)
		return
	}
	if len(s.block) == cap(s.block) {
		s.block = append(make([]Operation, 0, max(blockSize, 2*count)), p.Operations...)
	}
	s.block = append(s.block, op)
	p.Operations = slices.Clip(s.block[len(s.block)-count-1:])
}

// Offer adds further machines that can do the operation.
func (op *Operation) Offer(machines ...int) {
	for _, machine := range machines {
		if !slices.Contains(op.Machines, machine) {
			op.Machines = append(slices.Clip(op.Machines), machine)
		}
	}
}

// AddDepartment notes where a copy stands, unless that department is noted already.
func (m *Machine) AddDepartment(name string) {
	name = tidy(name)
	key := shop.NameKey(name)
	known := slices.ContainsFunc(m.Departments, func(other string) bool { return shop.NameKey(other) == key })
	if !known && len(m.Departments) < MaxCopies {
		m.Departments = append(m.Departments, name)
	}
}
