package layout

import (
	"cmp"
	"slices"
)

// Rules are the limits that a layout must keep. The zero value leaves the choices to the solver.
type Rules struct {
	// Cells is the number of cells; 0 leaves it free.
	Cells int
	// MinSize is the fewest machines in a cell. 0 asks the solver for 2, or 1 where the shop is too small for that.
	MinSize int
	// MaxSize is the most machines in a cell; 0 sets no limit.
	MaxSize int

	// Pins and PartPins hold machines and parts in place. Cells beyond the pinned ones are still free.
	Pins     []Pin
	PartPins []PartPin
	// Each group of Together has one cell that holds all of its machine types.
	Together [][]int
	// No cell holds two machine types of a group of Apart.
	Apart [][]int
	// A part with a fixed plan takes that one. No part takes a forbidden plan.
	FixedPlans     []PlanRef
	ForbiddenPlans []PlanRef
}

// Pin demands a copy of a machine type in a cell, counted from 0.
type Pin struct {
	Machine int
	Cell    int
}

// PartPin demands a part in a cell, counted from 0, and with one plan.
type PartPin struct {
	Part int
	Placement
}

// PlanRef names one plan of one part.
type PlanRef struct {
	Part int
	Plan int
}

// RequiredPlans lists the plans that are fixed, by a rule or by a part's pin.
func (r Rules) RequiredPlans() []PlanRef {
	required := slices.Clone(r.FixedPlans)
	for _, pin := range r.PartPins {
		required = append(required, PlanRef{Part: pin.Part, Plan: pin.Plan})
	}
	return required
}

// PinnedCells lists the cells that a pin names, in rising order.
func (r Rules) PinnedCells() []int {
	var cells []int
	for _, pin := range r.Pins {
		cells = append(cells, pin.Cell)
	}
	for _, pin := range r.PartPins {
		cells = append(cells, pin.Cell)
	}
	slices.Sort(cells)
	return slices.Compact(cells)
}

// HasShopRules reports whether there is any rule beyond the number and size of the cells.
func (r Rules) HasShopRules() bool {
	return len(r.Pins)+len(r.PartPins)+len(r.Together)+len(r.Apart)+len(r.FixedPlans)+len(r.ForbiddenPlans) > 0
}

// Tidied returns the rules with the pins in order, each once, and nil for each empty list, so that equal rules compare equal.
func (r Rules) Tidied() Rules {
	r.Pins = slices.Compact(slices.SortedFunc(slices.Values(r.Pins), func(a, b Pin) int { return cmp.Or(a.Machine-b.Machine, a.Cell-b.Cell) }))
	r.PartPins = slices.Compact(slices.SortedStableFunc(slices.Values(r.PartPins), func(a, b PartPin) int { return a.Part - b.Part }))
	r.Together, r.Apart = nilIfEmpty(r.Together), nilIfEmpty(r.Apart)
	r.FixedPlans, r.ForbiddenPlans = nilIfEmpty(r.FixedPlans), nilIfEmpty(r.ForbiddenPlans)
	return r
}

func nilIfEmpty[T any](list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return list
}
