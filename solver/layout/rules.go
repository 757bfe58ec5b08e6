package layout

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"cellwright/internal/lists"
)

// Rules are the limits that a layout must keep. The zero value leaves the choices to the solver.
type Rules struct {
	// Cells is the number of cells; 0 leaves it free.
	Cells int
	// MinSize is the fewest machines in a cell. 0 asks the solver for 2, or 1 where the shop is too small for that.
	MinSize int
	// MaxSize is the most machines in a cell; 0 sets no limit.
	MaxSize int
	// MaxCells is the most cells; 0 sets no limit.
	MaxCells int

	// Remainder lets machines and parts stay outside the cells. There may then be one cell, or none.
	Remainder bool
	// MinFit is the least share of its plan's machine types that a part finds in its cell. It needs Remainder.
	// A locked part need not fit.
	MinFit float64
	// MinShare is the least share of all parts' weight that a family has.
	MinShare float64
	// WithinCapacity makes the least overload the first objective. A cell may then hold several copies
	// of a type that has a capacity, each counting towards its size.
	WithinCapacity bool
	// MostUse is the share of its hours to which a machine is filled at most, or as little above it as can be.
	// It counts only WithinCapacity, where it comes after the overload and before all else. 0 means 1.
	MostUse float64
	// Linked asks that a cell has at least two machine types, and that its family links them all: from any type,
	// any other is reached through parts that visit both. Work that visits fewer than two types needs no cell.
	// It goes with its machine, and counts in no score and no family's share. MinShare is still one of all the weight.
	Linked bool
	// Scoring says what parts and voids count for.
	Scoring Scoring

	// Pins and PartPins hold machines and parts in place. Cells beyond the pinned ones are still free.
	// With Remainder, a pin to NoCell keeps a copy or a part out of the cells.
	Pins     []Pin
	PartPins []PartPin
	// Each group of Together has one cell that holds all of its machine types.
	Together [][]int
	// No cell holds two machine types of a group of Apart.
	Apart [][]int
	// Named has the rules of these three sorts that name a real machine of a kind. See With.
	Named []MachineRule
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
	locked := lists.Map(r.PartPins, func(pin PartPin) PlanRef { return PlanRef{Part: pin.Part, Plan: pin.Plan} })
	return append(slices.Clone(r.FixedPlans), locked...)
}

// PinnedCells lists the cells that a pin names, in rising order.
func (r Rules) PinnedCells() []int {
	ofMachines := lists.Map(r.Pins, func(pin Pin) int { return pin.Cell })
	ofParts := lists.Map(r.PartPins, func(pin PartPin) int { return pin.Cell })
	for _, rule := range r.Named {
		if rule.Relation == Pinned {
			ofMachines = append(ofMachines, rule.Cell)
		}
	}
	return slices.DeleteFunc(lists.Distinct(append(ofMachines, ofParts...)), func(cell int) bool { return cell == NoCell })
}

// roundingMargin keeps a share that is met exactly, such as 3 of 30 for 0.1, from failing by a rounding.
const roundingMargin = 1e-12

// LeastInside is the fewest machine types of a route of this size that a part's cell must have.
func (r Rules) LeastInside(routeSize int) int {
	return int(math.Ceil(r.MinFit * float64(routeSize) * (1 - roundingMargin)))
}

// LeastFamily is the least weight of a family, where all parts together have the given weight.
func (r Rules) LeastFamily(total float64) float64 {
	return r.MinShare * total * (1 - roundingMargin)
}

// WithoutPracticalRules keeps only the number and size of the cells, and the rules on machines and plans.
func (r Rules) WithoutPracticalRules() Rules {
	return Rules{
		Cells: r.Cells, MinSize: r.MinSize, MaxSize: r.MaxSize, MaxCells: r.MaxCells,
		Pins: r.Pins, PartPins: r.PartPins, Together: r.Together, Apart: r.Apart, Named: r.Named,
		FixedPlans: r.FixedPlans, ForbiddenPlans: r.ForbiddenPlans,
	}
}

// HasPracticalRules reports whether any rule for real shops is in use, which the paper's model does not know.
func (r Rules) HasPracticalRules() bool {
	return r.MaxCells > 0 || !reflect.DeepEqual(r, r.WithoutPracticalRules())
}

// ScoresEfficacy reports whether the score is plain grouping efficacy, in any shop.
func (r Rules) ScoresEfficacy() bool {
	return r.Scoring == Scoring{} && !r.Linked
}

// HasShopRules reports whether there is any rule beyond the number and size of the cells.
func (r Rules) HasShopRules() bool {
	return len(r.Pins)+len(r.PartPins)+len(r.Together)+len(r.Apart)+len(r.Named)+len(r.FixedPlans)+len(r.ForbiddenPlans) > 0
}

// Tidied returns the rules with the pins in order, each once, and nil for each empty list,
// so that equal rules compare equal.
func (r Rules) Tidied() Rules {
	byMachine := func(a, b Pin) int { return cmp.Or(a.Machine-b.Machine, a.Cell-b.Cell) }
	byPart := func(a, b PartPin) int { return a.Part - b.Part }
	r.Pins = slices.Compact(slices.SortedFunc(slices.Values(r.Pins), byMachine))
	r.PartPins = slices.Compact(slices.SortedStableFunc(slices.Values(r.PartPins), byPart))
	r.Together, r.Apart, r.Named = slices.Concat(r.Together), slices.Concat(r.Apart), tidiedNamed(r.Named)
	r.FixedPlans, r.ForbiddenPlans = slices.Concat(r.FixedPlans), slices.Concat(r.ForbiddenPlans)
	return r
}
