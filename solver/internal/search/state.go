// Package search improves a layout on the objective itself, by annealing over machines, plans,
// families and the number of cells.
//
// A move shifts, swaps, adds or drops machines, or opens, merges, splits or closes a cell, and the parts that visit those
// machines follow. A run may break the least share and capacity, at penalties that rise as it cools. A move that unlinks a
// cell draws in the parts that link it again, or is refused. Each round has sixteen runs from the eight best layouts, half
// of them from a crossover of two, and each run ends with the best families for its cells. The numbers are in recipe.go.
// Under the objective of moves, most runs go to package partition.
//
// For lead time, package flowtime steers each run and the simulator judges its result. The formulas err either way, so each
// run scales their waits by a factor of its own. That search ends after three rounds that gain under 0.3%.
package search

import (
	"slices"

	"cellwright/solver/internal/problem"
)

// spare is the place of a copy that stands in no cell.
const spare = -1

// evaluation is what a move is judged by.
type evaluation struct {
	problem.Sums
	moves int64
	// overload is the hours that are penalised: see hours.
	overload int64
	// shortfall sums the weight that families lack for their least share.
	shortfall int64
	// violations measures how far the layout is from keeping the other rules. Pins, fit and doubled machines
	// are not counted, since no move breaks them.
	violations int
	// leadTime is the pace's, as of the last commit.
	leadTime float64
}

func (s evaluation) valid() bool {
	return s.violations == 0 && s.shortfall == 0
}

// cell is a slot for a cell. It is open while it has a machine, a part or a pin.
type cell struct {
	machines []int32
	// types counts the machines without further copies, members the parts, and weight sums those.
	types, members, weight int64
	// short is 1 while an open cell's family is below the least share.
	short int64
	// gaps counts the links that the cell lacks, as of the last relink. They are among the violations.
	gaps int
}

// state is one worker's layout, with the counts that make a machine's move cost O(1)
// and a part's move O(route). Once loaded it allocates nothing.
type state struct {
	problem *problem.Problem
	// groups lists, for each machine type, the Together groups that name it.
	groups [][][]int
	// seaters keep the rules on real machines, and seatersOf lists those that a type's moves bear on.
	seaters   []*problem.Seater
	seatersOf [][]*problem.Seater

	evaluation
	// cells has a slot for every cell that may open, and then one without machines, numbered outside, for parts in no cell.
	cells     []cell
	outside   int32
	openCells int
	homes     problem.Homes
	// placed counts each type's copies in cells, and unplaced the types without any, where that breaks a rule.
	placed   []int32
	unplaced int
	// holds and users are indexed by at. holds is 1 where the cell has the type, and users weighs its parts that visit it.
	holds []uint8
	users []int64
	// visitors counts the parts that visit each machine type.
	visitors  []int32
	choices   []problem.Choice
	partMoves []int64
	// hours is nil unless capacity counts.
	hours *hours
	// pace is nil unless lead time counts.
	pace *pace

	// before, shifts, reassigned and recounts let the move in progress be undone.
	before     evaluation
	shifts     []shift
	reassigned []reassignment
	recounts   []recount
}

type shift struct{ machine, from, to int32 }

type reassignment struct {
	part   int32
	choice problem.Choice
	moves  int64
}

func newState(p *problem.Problem) *state {
	const roomyCell = 128 // a larger cell grows once, rather than every slot taking that memory
	types, slots := len(p.Machines), p.MaxCells+1
	s := &state{
		problem: p, groups: make([][][]int, types), cells: make([]cell, slots), outside: int32(p.MaxCells),
		homes: make(problem.Homes, types), placed: make([]int32, types), visitors: make([]int32, types),
		holds: make([]uint8, slots*types), users: make([]int64, slots*types),
		choices: make([]problem.Choice, len(p.Parts)), partMoves: make([]int64, len(p.Parts)),
		shifts: make([]shift, 0, 4*types), reassigned: make([]reassignment, 0, 2*len(p.Parts)+1024),
		recounts: make([]recount, 0, slots),
	}
	for index := range s.cells {
		s.cells[index].machines = make([]int32, 0, min(2*types, roomyCell))
	}
	for index, machine := range p.Machines {
		s.homes[index] = make([]int32, 0, min(machine.Copies, slots))
	}
	for _, group := range p.Rules.Together {
		for _, machine := range group {
			s.groups[machine] = append(s.groups[machine], group)
		}
	}
	if p.Rules.WithinCapacity {
		s.hours = newHours(p, s.homes, slots)
	}
	s.addSeaters()
	return s
}

func (s *state) value() problem.Value {
	value := problem.Value{LeadTime: s.leadTime, Moves: s.moves, Inside: s.Inside, Union: s.Union(s.problem.VoidWeight)}
	if s.hours != nil {
		value.Excess = s.hours.excess(s.overload)
	}
	return value
}

func (s *state) at(cell, machine int32) int {
	return int(cell)*len(s.homes) + int(machine)
}

func (s *state) has(cell, machine int32) bool {
	return s.holds[s.at(cell, machine)] != 0
}

func (s *state) size(cell int32) int {
	return len(s.cells[cell].machines)
}

func (s *state) isOpen(cell int32) bool {
	inUse := s.size(cell) > 0 || s.cells[cell].members > 0 || int(cell) < s.problem.PinnedCells
	return inUse && cell != s.outside
}

// account adds a cell's violations to the evaluation (sign 1), or takes them out (sign -1) before the cell changes.
func (s *state) account(index int32, sign int) {
	c := &s.cells[index]
	c.short = 0
	if !s.isOpen(index) {
		return
	}
	rules, size := &s.problem.Rules, len(c.machines)
	violations := max(0, rules.MinSize-size) + max(0, size-rules.MaxSize)
	if c.members == 0 {
		violations++
	}
	// A missing cell counts as one without machines or parts, and a little more.
	if min(s.openCells, s.openCells+sign) < s.problem.MinCells {
		violations -= s.missingCellViolations()
	}
	if lacking := s.problem.LeastFamily - c.weight; lacking > 0 {
		s.shortfall += int64(sign) * lacking
		c.short = 1
	}
	s.openCells += sign
	s.violations += sign * violations
}

func (s *state) missingCellViolations() int {
	return s.problem.Rules.MinSize + 2
}

// shift moves a copy between cells or the spares, as part of the move in progress.
func (s *state) shift(machine, from, to int32) {
	s.shifts = append(s.shifts, shift{machine, from, to})
	s.carry(machine, from, to)
}

func (s *state) carry(machine, from, to int32) {
	s.violations -= s.machineViolations(machine)
	if from != spare {
		s.stand(machine, from, -1)
	}
	if to != spare {
		s.stand(machine, to, 1)
	}
	s.violations += s.machineViolations(machine)
}

// stand adds a copy to a cell (sign 1) or takes it out (sign -1).
func (s *state) stand(machine, index int32, sign int32) {
	s.account(index, -1)
	c := &s.cells[index]
	if sign > 0 {
		c.machines = append(c.machines, machine)
	} else {
		c.machines = without(c.machines, machine)
	}
	s.placed[machine] += sign
	holds := sign > 0 || s.hours != nil && slices.Contains(c.machines, machine)
	if holds != s.has(index, machine) {
		s.hold(machine, index, int64(sign))
	}
	s.reseat(s.seatersOf[machine])
	if s.hours != nil {
		s.overload += s.hours.change(machine, index, 0, int(sign))
		s.reweigh(s.seatersOf[machine])
	}
	if s.pace != nil {
		s.pace.stand(machine, index, sign)
	}
	s.account(index, 1)
}

// hold counts a type into a cell (sign 1) or out of it (sign -1).
func (s *state) hold(machine, index int32, sign int64) {
	if sign > 0 {
		s.homes[machine] = append(s.homes[machine], index)
	} else {
		s.homes[machine] = without(s.homes[machine], index)
	}
	if isFirstOrLast := int64(len(s.homes[machine])) == max(sign, 0); isFirstOrLast && !s.problem.Rules.Remainder {
		s.unplaced -= int(sign)
	}
	at, c := s.at(index, machine), &s.cells[index]
	s.holds[at] = uint8(max(sign, 0))
	c.types += sign
	s.Inside += sign * s.users[at]
	s.Voids += sign * (c.weight - s.users[at])
}

func without(list []int32, item int32) []int32 {
	list[slices.Index(list, item)] = list[len(list)-1]
	return list[:len(list)-1]
}

func (s *state) machineViolations(machine int32) int {
	violations := 0
	if len(s.homes[machine]) == 0 && !s.problem.Rules.Remainder {
		violations = int(s.visitors[machine])
	}
	for _, other := range s.problem.Machines[machine].Apart {
		for _, cell := range s.homes[machine] {
			violations += int(s.holds[s.at(cell, int32(other))])
		}
	}
	for _, group := range s.groups[machine] {
		violations += s.homes.Scattered(group)
	}
	return violations
}

// reassign gives a part another plan or cell, as part of the move in progress.
func (s *state) reassign(part int32, choice problem.Choice) {
	moves := s.problem.PlanMoves(choice.Plan, s.homes)
	if choice != s.choices[part] || moves != s.partMoves[part] {
		s.reassigned = append(s.reassigned, reassignment{part, s.choices[part], s.partMoves[part]})
		s.replace(part, choice, moves)
	}
}

func (s *state) replace(part int32, choice problem.Choice, moves int64) {
	if choice != s.choices[part] {
		s.join(s.choices[part], -1)
		s.join(choice, 1)
	}
	s.moves += moves - s.partMoves[part]
	s.choices[part], s.partMoves[part] = choice, moves
}

// join adds a part to a family (sign 1) or takes it out (sign -1).
func (s *state) join(choice problem.Choice, sign int32) {
	plan, c := &s.problem.Plans[choice.Plan], &s.cells[choice.Cell]
	weight := int64(sign) * s.problem.Parts[plan.Part].Weight
	s.account(choice.Cell, -1)
	c.members, c.weight = c.members+int64(sign), c.weight+weight
	s.account(choice.Cell, 1)
	inside, first := 0, s.at(choice.Cell, 0)
	for _, machine := range plan.Route {
		inside += int(s.holds[first+int(machine)])
		s.users[first+int(machine)] += weight
		s.visitors[machine] += sign
	}
	s.violations += int(sign) * s.missing(plan.Route)
	s.Add(weight, inside, len(plan.Route), int(c.types))
	if s.hours != nil {
		s.overload += s.hours.add(choice, int64(sign))
	}
	if s.pace != nil {
		s.pace.Add(choice, float64(sign))
	}
}

// missing counts the machines of a route that stand nowhere, where that breaks a rule.
func (s *state) missing(route []int32) int {
	missing := 0
	if s.unplaced > 0 {
		for _, machine := range route {
			if len(s.homes[machine]) == 0 {
				missing++
			}
		}
	}
	return missing
}

// commit ends the move in progress and keeps it.
func (s *state) commit() {
	if s.pace != nil {
		s.leadTime = s.pace.settle()
	}
	s.before, s.shifts, s.reassigned, s.recounts = s.evaluation, s.shifts[:0], s.reassigned[:0], s.recounts[:0]
}

// undo ends the move in progress and takes it back.
func (s *state) undo() {
	for i := len(s.reassigned) - 1; i >= 0; i-- {
		s.replace(s.reassigned[i].part, s.reassigned[i].choice, s.reassigned[i].moves)
	}
	for i := len(s.shifts) - 1; i >= 0; i-- {
		s.carry(s.shifts[i].machine, s.shifts[i].to, s.shifts[i].from)
	}
	for _, r := range s.recounts {
		s.setGaps(r.cell, r.gaps)
	}
	s.commit()
}

// clear empties the layout. The parts must then join it.
func (s *state) clear() {
	for index, c := range s.cells {
		s.cells[index] = cell{machines: c.machines[:0]}
	}
	s.openCells, s.unplaced = 0, 0
	for machine, kind := range s.problem.Machines {
		s.homes[machine] = s.homes[machine][:0]
		if kind.Copies > 0 && !s.problem.Rules.Remainder {
			s.unplaced++
		}
	}
	clear(s.placed)
	clear(s.holds)
	clear(s.users)
	clear(s.visitors)
	if s.hours != nil {
		s.hours.clear()
	}
	if s.pace != nil {
		s.pace.clear()
	}
	s.evaluation = evaluation{violations: s.problem.MinCells * s.missingCellViolations()}
	for cell := range int32(s.problem.PinnedCells) {
		s.account(cell, 1)
	}
	for _, group := range s.problem.Rules.Together {
		s.violations += len(group)
	}
	for _, seater := range s.seaters {
		seater.Run(seatingSteps + len(seater.Named))
		s.violations += seater.Unseated
	}
}
