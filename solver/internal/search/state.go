// Package search improves a layout on the objective itself, by annealing over machines, plans,
// families and the number of cells.
package search

import (
	"math/rand/v2"
	"slices"

	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// spare is the place of a copy that stands in no cell.
const spare = layout.NoCell

// standing is what a move is judged by.
type standing struct {
	problem.Value
	// breaches measures how far the layout is from keeping the rules. Pins and doubled machines
	// are not counted, since no move breaks them.
	breaches int
}

// state is one worker's layout, with the counts that make a machine's move cost O(1)
// and a part's move O(route). Once loaded it allocates nothing.
type state struct {
	problem *problem.Problem
	random  rand.PCG
	// movable lists the machine types that may stand in cells.
	movable []int32
	// groups lists, for each machine type, the Together groups that name it.
	groups [][][]int

	standing
	// cells has a slot for every cell that may open.
	cells     [][]int32
	homes     problem.Homes
	openCells int
	members   []int32
	// holds and users are indexed by cell*types + machine. users counts the family's parts that visit the machine.
	holds []uint8
	users []int32
	// visitors counts the parts that visit each machine type, and unplaced the types that stand nowhere.
	visitors []int32
	unplaced int
	choices  []problem.Choice
	moves    []int64

	// before, shifts and reassigned let the move in progress be undone.
	before     standing
	shifts     []shift
	reassigned []reassignment

	tally []int64
	// work counts the machines of routes that were looked at, which stands in for time without depending on the computer.
	work      int64
	routeSize int
}

type shift struct{ machine, from, to int32 }

type reassignment struct {
	part   int32
	choice problem.Choice
	moves  int64
}

func newState(p *problem.Problem) *state {
	const roomyCell = 128 // a larger cell grows once, rather than every slot taking that memory
	types, slots := len(p.Machines), p.MaxCells
	s := &state{
		problem: p, groups: make([][][]int, types),
		cells: make([][]int32, slots), homes: make(problem.Homes, types), members: make([]int32, slots),
		holds: make([]uint8, slots*types), users: make([]int32, slots*types), visitors: make([]int32, types),
		choices: make([]problem.Choice, len(p.Parts)), moves: make([]int64, len(p.Parts)),
		shifts: make([]shift, 0, 4*types), reassigned: make([]reassignment, 0, 4*len(p.Parts)),
		tally: make([]int64, slots), routeSize: p.Operations() / len(p.Plans),
	}
	for cell := range s.cells {
		s.cells[cell] = make([]int32, 0, min(types, roomyCell))
	}
	for index, machine := range p.Machines {
		s.homes[index] = make([]int32, 0, min(machine.Copies, slots))
		if machine.Copies > 0 {
			s.movable = append(s.movable, int32(index))
		}
	}
	for _, group := range p.Rules.Together {
		for _, machine := range group {
			s.groups[machine] = append(s.groups[machine], group)
		}
	}
	return s
}

// below draws a number from 0 up to n.
func (s *state) below(n int) int {
	return int((s.random.Uint64() >> 32) * uint64(n) >> 32)
}

func (s *state) chance(percent int) bool {
	return s.below(100) < percent
}

func (s *state) pick(from []int32) int32 {
	return from[s.below(len(from))]
}

func (s *state) at(cell, machine int32) int {
	return int(cell)*len(s.homes) + int(machine)
}

func (s *state) has(cell, machine int32) bool {
	return s.holds[s.at(cell, machine)] != 0
}

func (s *state) isOpen(cell int32) bool {
	return len(s.cells[cell]) > 0 || s.members[cell] > 0 || int(cell) < s.problem.PinnedCells
}

// account adds a cell's breaches to the standing (sign 1), or takes them out (sign -1) before the cell changes.
func (s *state) account(cell int32, sign int) {
	if !s.isOpen(cell) {
		return
	}
	rules, size := &s.problem.Rules, len(s.cells[cell])
	breaches := max(0, rules.MinSize-size) + max(0, size-rules.MaxSize)
	if s.members[cell] == 0 {
		breaches++
	}
	// A missing cell counts as one without machines or parts, and a little more.
	if min(s.openCells, s.openCells+sign) < s.problem.MinCells {
		breaches -= s.missingCellBreaches()
	}
	s.openCells += sign
	s.breaches += sign * breaches
}

func (s *state) missingCellBreaches() int {
	return s.problem.Rules.MinSize + 2
}

// shift moves a copy between cells or the spares, as part of the move in progress.
func (s *state) shift(machine, from, to int32) {
	s.shifts = append(s.shifts, shift{machine, from, to})
	s.carry(machine, from, to)
}

func (s *state) carry(machine, from, to int32) {
	s.breaches -= s.machineBreaches(machine)
	if from != spare {
		s.stand(machine, from, -1)
	}
	if to != spare {
		s.stand(machine, to, 1)
	}
	s.breaches += s.machineBreaches(machine)
}

// stand adds a copy to a cell (sign 1) or takes it out (sign -1).
func (s *state) stand(machine, cell int32, sign int) {
	s.account(cell, -1)
	if len(s.homes[machine]) == 0 {
		s.unplaced--
	}
	if sign > 0 {
		s.cells[cell], s.homes[machine] = append(s.cells[cell], machine), append(s.homes[machine], cell)
	} else {
		s.cells[cell], s.homes[machine] = without(s.cells[cell], machine), without(s.homes[machine], cell)
	}
	if len(s.homes[machine]) == 0 {
		s.unplaced++
	}
	at := s.at(cell, machine)
	s.holds[at] ^= 1
	s.Inside += int64(sign) * int64(s.users[at])
	s.Union += int64(sign) * int64(s.members[cell]-s.users[at])
	s.account(cell, 1)
}

func without(list []int32, item int32) []int32 {
	list[slices.Index(list, item)] = list[len(list)-1]
	return list[:len(list)-1]
}

func (s *state) machineBreaches(machine int32) int {
	breaches := 0
	if len(s.homes[machine]) == 0 {
		breaches = int(s.visitors[machine])
	}
	for _, other := range s.problem.Machines[machine].Apart {
		for _, cell := range s.homes[machine] {
			breaches += int(s.holds[s.at(cell, int32(other))])
		}
	}
	for _, group := range s.groups[machine] {
		breaches += s.homes.Scattered(group)
	}
	return breaches
}

// reassign gives a part another plan or cell, as part of the move in progress.
func (s *state) reassign(part int32, choice problem.Choice) {
	moves := s.planMoves(choice.Plan)
	if choice != s.choices[part] || moves != s.moves[part] {
		s.reassigned = append(s.reassigned, reassignment{part, s.choices[part], s.moves[part]})
		s.replace(part, choice, moves)
	}
}

func (s *state) replace(part int32, choice problem.Choice, moves int64) {
	s.join(s.choices[part], -1)
	s.join(choice, 1)
	s.Moves += moves - s.moves[part]
	s.choices[part], s.moves[part] = choice, moves
}

// join adds a part to a family (sign 1) or takes it out (sign -1).
func (s *state) join(choice problem.Choice, sign int32) {
	s.account(choice.Cell, -1)
	s.members[choice.Cell] += sign
	s.account(choice.Cell, 1)
	route, inside := s.problem.Plans[choice.Plan].Route, 0
	for _, machine := range route {
		at := s.at(choice.Cell, machine)
		inside += int(s.holds[at])
		s.users[at] += sign
		s.visitors[machine] += sign
	}
	s.breaches += int(sign) * s.missing(route)
	s.Inside += int64(sign) * int64(inside)
	s.Union += int64(sign) * int64(len(route)+len(s.cells[choice.Cell])-inside)
}

// missing counts the machines of a route that stand nowhere.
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

func (s *state) planMoves(index int32) int64 {
	if !s.problem.CountMoves {
		return 0
	}
	plan := &s.problem.Plans[index]
	return s.problem.Parts[plan.Part].Volume * s.homes.Moves(plan.Steps)
}

// commit ends the move in progress and keeps it.
func (s *state) commit() {
	s.before, s.shifts, s.reassigned = s.standing, s.shifts[:0], s.reassigned[:0]
}

// undo ends the move in progress and takes it back.
func (s *state) undo() {
	for i := len(s.reassigned) - 1; i >= 0; i-- {
		s.replace(s.reassigned[i].part, s.reassigned[i].choice, s.reassigned[i].moves)
	}
	for i := len(s.shifts) - 1; i >= 0; i-- {
		s.carry(s.shifts[i].machine, s.shifts[i].to, s.shifts[i].from)
	}
	s.commit()
}
