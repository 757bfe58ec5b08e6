package problem

import (
	"encoding/binary"
	"slices"
)

// Merger is a problem in which parts with the same plans are one heavier part. Each of its solutions stands for one
// of the original's with the same value. The reverse fails only where equal parts are split to fill up a family.
type Merger struct {
	*Problem
	original *Problem
	// into gives the merged part of each original one.
	into []int32
}

// Merged joins equal parts. It returns nil if that would leave more than this share of them.
func (p *Problem) Merged(share float64) *Merger {
	// Where hardly any of the first parts are equal, few of all are.
	const sample, hardlyFewer = 5000, 4900
	if len(p.Parts) > 2*sample && share < 1 {
		if _, firsts := p.findEqualParts(sample); len(firsts) > hardlyFewer {
			return nil
		}
	}
	into, firsts := p.findEqualParts(len(p.Parts))
	if float64(len(firsts)) > share*float64(len(p.Parts)) {
		return nil
	}
	merged := *p
	merged.Machines, merged.Parts, merged.Plans = slices.Clone(p.Machines), nil, nil
	for index := range merged.Machines {
		merged.Machines[index].Plans = nil
	}
	for _, first := range firsts {
		part := p.Parts[first]
		merged.adopt(part, p.Plans[part.First:part.End])
	}
	for index, part := range p.Parts {
		merged.Parts[into[index]].Weight += part.Weight
		merged.Parts[into[index]].Volume += part.Volume
	}
	m := &Merger{Problem: &merged, original: p, into: into}
	for index, plan := range p.Plans {
		for at, way := range plan.Ways {
			merged.Plans[m.PlanOf(int32(index))].Ways[at].Volume += way.Volume
		}
	}
	return m
}

// findEqualParts numbers the sets of equal parts among so many, and lists the first part of each.
func (p *Problem) findEqualParts(count int) (into, firsts []int32) {
	into = make([]int32, count)
	known := map[string]int32{}
	var key []byte
	for index := range count {
		key = p.appendKey(key[:0], index)
		number, found := known[string(key)]
		if !found {
			number, firsts = int32(len(firsts)), append(firsts, int32(index))
			known[string(key)] = number
		}
		into[index] = number
	}
	return into, firsts
}

// appendKey appends what tells a part from others. One with work is like no other, since equal parts
// are split between cells to fit their hours. Nor is one with several ways, whose volumes decide which plan is best for it.
func (p *Problem) appendKey(key []byte, index int) []byte {
	part := p.Parts[index]
	key = binary.AppendVarint(key, int64(part.Pin))
	var buffer [32]int32
	for _, plan := range p.Plans[part.First:part.End] {
		if len(plan.Work) > 0 || len(plan.Ways) > 1 {
			key = binary.AppendVarint(key, int64(-2-index)) // unlike any machine, and the -1 that ends a list
		}
		machines := append(buffer[:0], plan.Route...)
		slices.Sort(machines)
		key = appendMachines(key, machines)
		for _, way := range plan.Ways {
			key = appendMachines(key, way.Steps)
		}
	}
	return key
}

// appendMachines appends a list, and a -1 to end it.
func appendMachines(key []byte, machines []int32) []byte {
	for _, machine := range machines {
		key = binary.AppendVarint(key, int64(machine))
	}
	return binary.AppendVarint(key, -1)
}

// adopt adds a part without weight or volume.
func (p *Problem) adopt(part Part, plans []Plan) int32 {
	number, first := int32(len(p.Parts)), int32(len(p.Plans))
	for _, plan := range plans {
		for _, machine := range plan.Route {
			p.Machines[machine].Plans = append(p.Machines[machine].Plans, int32(len(p.Plans)))
		}
		plan.Part, plan.Ways = number, slices.Clone(plan.Ways)
		for at := range plan.Ways {
			plan.Ways[at].Volume = 0
		}
		p.Plans = append(p.Plans, plan)
	}
	p.Parts = append(p.Parts, Part{Index: part.Index, First: first, End: int32(len(p.Plans)), Pin: part.Pin})
	return number
}

// PlanOf is the merged plan that stands for an original one.
func (m *Merger) PlanOf(plan int32) int32 {
	part := m.original.Plans[plan].Part
	return m.Parts[m.into[part]].First + plan - m.original.Parts[part].First
}

// Expand gives each original part the choice of its merged one. It keeps nil.
func (m *Merger) Expand(s *Solution) *Solution {
	if s == nil {
		return nil
	}
	choices := make([]Choice, len(m.into))
	for part, into := range m.into {
		choice := s.Choices[into]
		choices[part] = Choice{Plan: m.original.Parts[part].First + choice.Plan - m.Parts[into].First, Cell: choice.Cell}
	}
	return &Solution{Cells: s.Cells, Choices: choices, Value: s.Value}
}

// Shrink is the reverse of Expand. Where equal parts differ in their choices, it gives only the cells, as a rough start.
func (m *Merger) Shrink(s *Solution) *Solution {
	rough := &Solution{Cells: s.Cells}
	if s.Choices == nil {
		return rough
	}
	choices := slices.Repeat([]Choice{{Cell: Free}}, len(m.Parts))
	for part, into := range m.into {
		choice := s.Choices[part]
		choice.Plan = m.PlanOf(choice.Plan)
		if choices[into].Cell != Free && choices[into] != choice {
			return rough
		}
		choices[into] = choice
	}
	return &Solution{Cells: s.Cells, Choices: choices, Value: s.Value}
}
