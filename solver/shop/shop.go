// Package shop describes a machine shop: its machine types, its parts and their process plans.
//
// A Shop is not changed once it is built, so goroutines and undo steps may share it.
// Machines, parts and plans are referred to by their index.
package shop

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"

	"cellwright/internal/lists"
)

// Shop is the input of cell formation.
type Shop struct {
	Machines []Machine
	Parts    []Part
	// Ordered is set where plans list their steps in visiting order, which a matrix of ones does not.
	Ordered bool
	// TimeUnit is the unit of Plan.Times and Plan.Setups.
	TimeUnit TimeUnit
	// Period is the hours on the calendar from a log's first start to its last end; 0 if unknown.
	Period float64
}

// Machine is a machine type. Its copies are interchangeable.
type Machine struct {
	Name   string
	Copies int
	// Capacity is the hours that one copy can work in the period of Part.Demand; 0 if unknown.
	Capacity float64
	// Departments names where the copies stand today; empty if unknown.
	Departments []string
	// Shared marks a service, such as packing, that stays out of the cells and the figures.
	Shared bool
	// Members lists the real machines of a kind, and is empty for any other type. See Shop.WithKinds.
	Members []Machine
	// Width and Depth are the footprint of one copy; 0 if unknown. In a kind, they stand in for those that a member lacks.
	Width, Depth float64
	// Places has where the first copies stand today, as far as that is known. A kind leaves that to its members.
	Places []Place
	// CapacityGuessed is set where Capacity is only a suggestion, which neither the file nor the planner gave.
	CapacityGuessed bool
	// Operations tells what the table says that it does, the most frequent first. A kind leaves that to its members.
	Operations []Operation
	// MoveCost is what it costs to move one copy, in the planner's money; 0 if unknown.
	// In a kind, it stands in for those that a member lacks.
	MoveCost float64
}

// Operation is work that a machine does, such as turning.
type Operation struct {
	Name string
	// Rows is how many rows of the table name it for the machine.
	Rows int
}

// Place is where a machine's top left corner is, measured from that of the hall.
type Place struct {
	X, Y float64
	// Turned is set where the machine's width runs along y.
	Turned bool
}

// Part is a product with one or more alternative plans.
type Part struct {
	Name  string
	Plans []Plan
	// Demand is the pieces made in a period. It counts only where HasDemand is set.
	Demand    float64
	HasDemand bool
	// Load is the pieces that are carried at a time; 0 if unknown.
	Load float64
	// Lot is the pieces that are made after one set-up; 0 if unknown.
	Lot float64
}

// Plan is one way to make a part.
type Plan struct {
	Name string
	// Steps holds the machine of each operation, repeat visits included.
	Steps []int
	// Times holds the time a piece for each step, or is empty.
	Times []float64
	// Members tells, for each step on a kind, which of its members the routing named.
	// It is empty, or has an entry for each step.
	Members []int
	// Setups holds the time to set up for a lot at each step, or is empty.
	Setups []float64
	// Orders are the real orders that were made by this plan. Times and Setups are then means over all their pieces and lots,
	// those that pass a step by included.
	Orders []Order
}

// Volume is the part's demand, or 1 where none is given.
func (p Part) Volume() float64 {
	if p.HasDemand {
		return p.Demand
	}
	return 1
}

// Route lists the machine types that a plan visits, each once, in the order of the first visit.
// Shared services are left out.
func (s *Shop) Route(part, plan int) []int {
	return s.AppendRoute(nil, part, plan)
}

// AppendRoute appends Route to buffer, for loops that must not allocate.
func (s *Shop) AppendRoute(buffer []int, part, plan int) []int {
	start := len(buffer)
	for _, machine := range s.Parts[part].Plans[plan].Steps {
		if !s.Machines[machine].Shared && !slices.Contains(buffer[start:], machine) {
			buffer = append(buffer, machine)
		}
	}
	return buffer
}

// WithMachines returns the same parts on changed machines, which must keep their order.
func (s *Shop) WithMachines(machines []Machine) *Shop {
	changed := *s
	changed.Machines = machines
	return &changed
}

// FindMachine returns the index of the machine type with this name, as NameKey compares names.
func (s *Shop) FindMachine(name string) (index int, found bool) {
	key := NameKey(name)
	index = slices.IndexFunc(s.Machines, func(m Machine) bool { return NameKey(m.Name) == key })
	return index, index >= 0
}

// NameKey is equal for names that differ only in letter case, in spaces, or in the full-width forms
// that East Asian keyboards type. They are one name.
func NameKey(name string) string {
	name = strings.Join(strings.Fields(name), " ")
	// Folding allocates, and most names are ASCII, which it leaves as they are.
	if utf8.RuneCountInString(name) < len(name) {
		name = width.Fold.String(name)
	}
	return strings.ToLower(name)
}

// PlanCount is the number of plans of all parts together.
func (s *Shop) PlanCount() int {
	return lists.Sum(s.Parts, func(part Part) int { return len(part.Plans) })
}

// HasDemand reports whether any part has a demand.
func (s *Shop) HasDemand() bool {
	return slices.ContainsFunc(s.Parts, func(p Part) bool { return p.HasDemand })
}

// HasCapacity reports whether loads can be held against capacities: there are times, and a machine with a capacity.
func (s *Shop) HasCapacity() bool {
	return slices.ContainsFunc(s.Machines, func(m Machine) bool { return m.Capacity > 0 }) && s.HasTimes()
}

// StepHours is the work that a step of a plan makes at the part's Volume: its run time, and a set-up for each of the Lots.
func (s *Shop) StepHours(part, plan, step int) float64 {
	made, by := &s.Parts[part], &s.Parts[part].Plans[plan]
	hours := s.TimeUnit.InHours(timeAt(by.Times, step)) * made.Volume()
	if setup := timeAt(by.Setups, step); setup > 0 {
		hours += s.TimeUnit.InHours(setup) * made.lotCount(plan)
	}
	return hours
}

// HasSetups reports whether any plan has set-up times.
func (s *Shop) HasSetups() bool {
	return s.anyPlan(func(plan Plan) bool { return len(plan.Setups) > 0 })
}

// HasTimes reports whether any plan has run times. Set-ups alone give no load that could be trusted.
func (s *Shop) HasTimes() bool {
	return s.anyPlan(func(plan Plan) bool { return len(plan.Times) > 0 })
}
