// Package flooring is what the planner does on the floor, without widgets: what is under the pointer,
// drags with their snapping, and the edits that they end in.
package flooring

import (
	"cmp"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Side is one of a board's two floors. They have the same hall, and the same machines in the same order.
type Side int

// The sides.
const (
	Planned Side = iota
	Today
)

// Board is a state's floor plan and today's floor, counted. It is never changed.
type Board struct {
	floorplan.Summary
	Shop *shop.Shop
	// Layout is the one that the floor follows. It has no cells where the machines were placed freely.
	Layout layout.Layout
}

// NewBoard is nil for a state without a floor.
func NewBoard(state document.State) *Board {
	if !state.Floor.Exists() {
		return nil
	}
	l := floor.Followed(state.Shop, state.Layout, state.Floor)
	plan, _ := floor.Carry(state.Shop, l, state.Floor)
	return &Board{Summary: floorplan.Summarise(state.Shop, l, plan), Shop: state.Shop, Layout: l}
}

// ScenarioBoard is nil for a scenario without a floor.
func ScenarioBoard(state document.State, scenario layout.Scenario) *Board {
	state.Layout, state.Floor = scenario.Layout, state.ScenarioFloors[scenario.Name]
	return NewBoard(state)
}

// Floor is the machines of one side.
func (b *Board) Floor(side Side) floor.Plan {
	if side == Today {
		return b.Today.Plan
	}
	return b.Plan
}

// RoutesOn is where the parts go on one side.
func (b *Board) RoutesOn(side Side) *floor.Routes {
	if side == Today {
		return b.Today.Routes
	}
	return b.Routes
}

// PlacedToday reports whether a machine's place today is known.
func (b *Board) PlacedToday(machine int) bool { return !slices.Contains(b.Today.Unknown, machine) }

// AnyPlacedToday reports whether a target has a machine whose place today is known.
func (b *Board) AnyPlacedToday(t Target) bool { return slices.ContainsFunc(t.Machines, b.PlacedToday) }

// FaultsOf lists what is wrong with a side's floor, or with a changed copy of it.
// Today's floor is a fact, and need keep no gap. Machines that wait for their place there are not at fault.
func (b *Board) FaultsOf(side Side, p floor.Plan) []floor.Fault {
	if side == Planned {
		return p.Faults()
	}
	p.Gap = 0
	waits := func(machine int) bool {
		return p.Machines[machine] == b.Today.Machines[machine] && !b.PlacedToday(machine)
	}
	return slices.DeleteFunc(p.Faults(), func(fault floor.Fault) bool { return slices.ContainsFunc(fault.Machines, waits) })
}

// Way is how far a part goes on one trip.
func (b *Board) Way(side Side, part int) float64 {
	return b.RoutesOn(side).Way(b.Floor(side), part)
}

// Traveller is a part, and how far all its trips take it.
type Traveller struct {
	Part   int
	Travel float64
}

// Travellers lists the parts, those first that travel furthest in the plan.
func (b *Board) Travellers() []Traveller {
	all := make([]Traveller, len(b.Shop.Parts))
	for part, travel := range b.Routes.TravelByPart(b.Plan) {
		all[part] = Traveller{part, travel}
	}
	slices.SortStableFunc(all, func(one, other Traveller) int { return cmp.Compare(other.Travel, one.Travel) })
	return all
}
