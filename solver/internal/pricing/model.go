// Package pricing is column generation's subproblem: it finds the cells that are worth more than their parts and machines
// cost at some dual prices. The difference is a cell's reduced cost, and since we maximise, a positive one is wanted.
// Any prices give a true bound on every layout, so a proof rests on this search, and not on how the prices were found.
package pricing

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
)

// Model is a problem seen as a choice of cells, each with its family. It is a relaxation: parts may be split
// between families, and it knows nothing of capacity or of the parts' pins. A cell counts as linked if all parts that fit it would link it.
//
// Prices have an entry for each row: the parts, then the machine types, and last the number of cells.
type Model struct {
	Problem *problem.Problem
	// Weights has each part's weight, in a unit of the caller's choosing.
	Weights []float64
	// Need is the least weight of a family.
	Need float64
	// MinSize and MaxSize count a cell's types.
	MinSize, MaxSize int
	// LeastUnion is at most the denominator of any layout's score.
	LeastUnion float64
	// shortest is the size of each part's shortest route. Worth is counted from that route done outside.
	shortest []int
}

// NewModel takes a problem, perhaps merged, in which so much weight counts as 1, and no part is lighter than lightest.
func NewModel(p *problem.Problem, unit float64, lightest int64) *Model {
	m := &Model{Problem: p, Need: float64(max(p.LeastFamily, lightest)) / unit}
	m.MinSize, m.MaxSize = p.FewestTypes(), min(p.Rules.MaxSize, len(p.Machines))
	for _, part := range p.Parts {
		plans := p.Plans[part.First:part.End]
		shortest := len(slices.MinFunc(plans, func(a, b problem.Plan) int { return len(a.Route) - len(b.Route) }).Route)
		m.Weights, m.shortest = append(m.Weights, float64(part.Weight)/unit), append(m.shortest, shortest)
		union := float64(shortest)
		if !m.optional(part) {
			union += p.VoidWeight * float64(max(0, m.MinSize-shortest))
		}
		m.LeastUnion += union * float64(part.Weight) / unit
	}
	return m
}

// optional reports whether a part may be in no cell.
func (m *Model) optional(part problem.Part) bool {
	plans := m.Problem.Plans[part.First:part.End]
	return slices.ContainsFunc(plans, func(plan problem.Plan) bool { return m.Problem.MayStayOutside(&plan) })
}

// Rows is the number of prices.
func (m *Model) Rows() int {
	return len(m.Weights) + len(m.Problem.Machines) + 1
}

// MachineRow is the row of a machine type.
func (m *Model) MachineRow(machine int32) int {
	return len(m.Weights) + int(machine)
}

// Limits gives the fewest and the most cells of a layout in the branch that have each row.
func (m *Model) Limits(b *Branch) (least, most []float64) {
	p := m.Problem
	least, most = make([]float64, m.Rows()), make([]float64, m.Rows())
	for row, part := range p.Parts {
		most[row] = 1
		if !m.optional(part) {
			least[row] = 1
		}
	}
	for machine, kind := range p.Machines {
		row := m.MachineRow(int32(machine))
		if b.placed[machine] {
			least[row] = 1
		}
		if b.usable[machine] {
			most[row] = float64(min(kind.Copies, p.MaxCells))
		}
	}
	least[m.Rows()-1], most[m.Rows()-1] = float64(p.MinCells), float64(p.MaxCells)
	return least, most
}

// Base is the worth of a layout at a trial score, less that of its blocks.
func (m *Model) Base(ratio float64) float64 {
	shortestRow := func(part int) float64 { return ratio * m.Weights[part] * float64(m.shortest[part]) }
	return -lists.Sum(lists.Indices(len(m.Weights)), shortestRow)
}

// Cell is a set of machine types, in rising order. It is not changed once it is made.
type Cell []int32

// CellOf makes a cell of some machines, which may repeat.
func CellOf[M int | int32](machines []M) Cell {
	cell := lists.Map(machines, func(machine M) int32 { return int32(machine) })
	slices.Sort(cell)
	return slices.Compact(cell)
}

// Has reports whether the cell holds a type.
func (c Cell) Has(machine int32) bool {
	_, found := slices.BinarySearch(c, machine)
	return found
}

// With returns the cell with some more machines.
func (c Cell) With(machines Cell) Cell {
	return CellOf(slices.Concat(c, machines))
}

// Without returns the cell without some machines.
func (c Cell) Without(machines Cell) Cell {
	return slices.DeleteFunc(slices.Clone(c), machines.Has)
}

// Key is equal for equal cells.
func (c Cell) Key() string {
	return string(c) // no shop has so many types that one would be an invalid character
}

// Member is a part of a family, by its plan, and the share of it that is in this family.
type Member struct {
	Plan  int32
	Share float64
}

// Block is a cell with its family: a column of the master.
type Block struct {
	Cell   Cell
	Family []Member
	// inside and union sum the family's rows, less what each would add to the union in no cell.
	inside, union float64
}

// NewBlock counts a block.
func (m *Model) NewBlock(cell Cell, family []Member) Block {
	b := Block{Cell: cell, Family: family}
	for _, member := range family {
		plan := &m.Problem.Plans[member.Plan]
		inside := lists.Count(plan.Route, cell.Has)
		weight, voids := member.Share*m.Weights[plan.Part], float64(len(cell)-inside)
		b.inside += weight * float64(inside)
		b.union += weight * (float64(len(plan.Route)-m.shortest[plan.Part]) + m.Problem.VoidWeight*voids)
	}
	return b
}

// Worth is the block's term in Dinkelbach's objective.
func (b Block) Worth(ratio float64) float64 {
	return b.inside - ratio*b.union
}

// ReducedCost is a block's worth less the prices of its rows.
func (m *Model) ReducedCost(b Block, ratio float64, prices []float64) float64 {
	reducedCost := b.Worth(ratio) - prices[len(prices)-1]
	for _, member := range b.Family {
		reducedCost -= member.Share * prices[m.Problem.Plans[member.Plan].Part]
	}
	for _, machine := range b.Cell {
		reducedCost -= prices[m.MachineRow(machine)]
	}
	return reducedCost
}

// PricesOf shares out what a solution's blocks are worth, half to the parts and half to the machines.
func (m *Model) PricesOf(blocks []Block, ratio float64) []float64 {
	prices, trial := make([]float64, m.Rows()), m.Problem.Trial(ratio)
	for _, b := range blocks {
		for _, member := range b.Family {
			plan := &m.Problem.Plans[member.Plan]
			weight := member.Share * m.Weights[plan.Part]
			for _, machine := range b.Cell {
				half := -weight * trial.PerType / 2
				if slices.Contains(plan.Route, machine) {
					half = weight / 2
				}
				prices[plan.Part] += half
				prices[m.MachineRow(machine)] += half / math.Max(1, float64(m.Problem.Machines[machine].Copies))
			}
			prices[plan.Part] -= weight * ratio * float64(len(plan.Route)-m.shortest[plan.Part])
		}
	}
	return prices
}
