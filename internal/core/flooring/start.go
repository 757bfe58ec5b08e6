package flooring

import (
	"cellwright/internal/core/document"
	"cellwright/internal/planning/samples"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// Start is what a search for places begins with.
type Start struct {
	Layout layout.Layout
	Plan   floor.Plan
}

// StartOf has the state's cells, if any, and its floor.
// A first floor is in the given unit, and has a hall only if the shop is a sample.
func StartOf(state document.State, unit floor.Unit) Start {
	start := Start{Layout: state.Layout, Plan: state.Floor}
	if !state.Layout.Formed() {
		start.Layout = floor.WithoutCells(state.Shop, state.Layout)
	}
	if !start.Plan.Exists() {
		start.Plan = samples.FloorOf(state.Source)
	}
	if start.Plan.Exists() {
		start.Plan, _ = floor.Carry(state.Shop, start.Layout, start.Plan)
	} else {
		start.Plan = floor.New(state.Shop, start.Layout, unit)
	}
	return start
}

// Afresh takes all but the locked machines out of the hall, so that the search
// does not keep the plan for its short travel alone.
func (s Start) Afresh() Start {
	s.Plan = s.Plan.Clone()
	for index := range s.Plan.Machines {
		if machine := &s.Plan.Machines[index]; !machine.Fixed {
			machine.X, machine.Y = 0, s.Plan.Hall.Depth
		}
	}
	return s
}
