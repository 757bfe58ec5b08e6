// Package staging puts the moves from today's floor to a plan in an order that can be carried out, and parts them into stages.
//
// A stage builds a cell. It takes the cell's machines, the lone machines that mostly serve it, whatever stands in its area,
// and in turn whatever stands where those go. So every stage ends with a floor that can work. The next stage is always the one
// that saves the most travel for its cost; that is greedy, and no order is proven best.
//
// Parts take the plan's routes before the first move, to the machines wherever they stand at the time. Each machine then has
// the plan's load throughout, which a mix of old and new routes would not promise.
package staging

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// Order is the way from today's floor to the plan of its Summary.
type Order struct {
	Summary floorplan.Summary
	// Stages is empty where nothing moves, today's places are unknown, or the plan has faults. The last ends at the plan's travel.
	Stages []Stage
}

// Stage is moves after which the plant can work again.
type Stage struct {
	// Number counts from 1. Stage 0 has no moves: it is there where the plan's routes alone change the travel notably.
	Number int
	// Cells are those that it completes, the one that it is for first. A stage of lone machines has none.
	Cells []int
	Moves []Move
	// Travel is that after the stage. Gain is by how much it fell, and is below 0 where it rose.
	Travel, Gain float64
}

// Move is a machine being lifted and set down once.
type Move struct {
	// Number counts from 1 through all stages.
	Number, Stage int
	// Machine is its index in the plan.
	Machine int
	Kind    Kind
	// From and To are the zero Rect for a place outside the hall.
	From, To floor.Rect
	// Turns is set where it is set down turned by 90° from how it stood.
	Turns bool
	// Cost is 1 where the shop gives no costs, and 0 for a SetUp.
	Cost float64
	// After has the numbers of the moves that clear its new place, and MakesWayFor the machines that take its old one.
	After, MakesWayFor []int
}

// Kind tells a machine's moves apart.
type Kind int

const (
	// Direct goes from today's place to the plan's.
	Direct Kind = iota
	// Park is the extra move out of the way, where machines wait for each other's places. Unpark follows in the same stage.
	Park
	// Unpark goes on to the plan's place.
	Unpark
	// SetUp brings in a machine that has no place today.
	SetUp
)

// Of works out the order for a plan. Its time is mostly that of counting the travel once for each stage.
func Of(summary floorplan.Summary) Order {
	order := Order{Summary: summary}
	if !summary.Today.Complete || len(summary.Faults) > 0 {
		return order
	}
	w := newWorks(summary.Today, summary.Plan)
	batches := newChooser(w, summary.Routes).batches()
	if len(batches) == 0 {
		return order
	}
	c, before := newCrew(w), summary.TravelToday
	add := func(stage Stage, travel float64) {
		stage.Travel, stage.Gain, before = travel, before-travel, travel
		order.Stages = append(order.Stages, stage)
	}
	const worthARow = 0.005 // of the travel. Less counts with the first stage
	if rerouted := summary.Routes.Travel(c.floor()); math.Abs(rerouted-before) > worthARow*before {
		add(Stage{}, rerouted)
	}
	for at, b := range batches {
		stage := Stage{Number: at + 1, Cells: b.cells, Moves: c.carryOut(at+1, b.machines)}
		if stage.Number < len(batches) {
			add(stage, summary.Routes.Travel(c.floor()))
		} else { // with the shifts that are too small to count as moves
			add(stage, summary.Travel)
		}
	}
	return order
}

// Moves lists those of all stages.
func (o Order) Moves() []Move {
	return slices.Concat(lists.Map(o.Stages, func(s Stage) []Move { return s.Moves })...)
}

// Cost includes the extra moves of parked machines.
func (o Order) Cost() float64 { return lists.Sum(o.Stages, Stage.Cost) }

// Count is the number of moves of a kind.
func (o Order) Count(kind Kind) int {
	return lists.Sum(o.Stages, func(s Stage) int { return s.Count(kind) })
}

// Cost sums that of its moves.
func (s Stage) Cost() float64 {
	return lists.Sum(s.Moves, func(m Move) float64 { return m.Cost })
}

// Count is the number of its moves of a kind.
func (s Stage) Count(kind Kind) int {
	return lists.Count(s.Moves, func(m Move) bool { return m.Kind == kind })
}
