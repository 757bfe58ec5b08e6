// Package leadtime simulates how long lots take through a shop, today and in a layout. docs/leadtime.md has the model,
// and docs/method.md its details.
//
// Time is in working hours. A seed gives one answer on any number of cores, and the same lots to every layout.
package leadtime

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// The assumptions that hold until the planner says otherwise.
const (
	// DefaultHandOver is one shift.
	DefaultHandOver = 8.0
	// DefaultVariation is for planned times. Those of real orders vary already, and get none.
	DefaultVariation = 0.5
)

// MostVariation bounds Variation. Beyond it, a few lots in a million make the mean.
const MostVariation = 3.0

// What a shop may lack for a lead time.
var (
	ErrNoTimes error = phrase.Error("Lead time cannot be simulated, because the routings give no times. " +
		"Read the file again with a column of run or set-up times.")
	ErrNoDemand error = phrase.Error("Lead time cannot be simulated, because no part with times has a demand or an order. " +
		"Give the parts their demand.")
	ErrNoPeriod error = phrase.Error("Lead time cannot be simulated, because nothing tells how many working hours the demand covers. " +
		"Give that period, such as 2000 hours for a year of one shift, or give the machines their capacity.")
)

// Settings are what the planner has said of the Assumptions. The zero value leaves each at its default.
type Settings struct {
	// Simulate asks the command line for the lead time. Nothing in this package heeds it.
	Simulate bool
	// Period is 0 for the largest capacity that is no guess, or else the span of a log.
	Period float64
	// HandOver and Variation are nil for their defaults. Copies of Settings share them, so replace the pointer to change one.
	HandOver, Variation *float64
	NoOverlap           bool
	SetupSaving         float64
}

// Assumptions are what a lead time rests on, beside the shop's own figures.
type Assumptions struct {
	// Period is the working hours that the demand covers.
	Period float64
	// HandOver is the hours that a lot waits to be carried to another department.
	HandOver float64
	// Overlap is set where pieces go on one by one inside a cell.
	Overlap bool
	// SetupSaving is the share by which a part's set-ups are shorter in its own cell.
	SetupSaving float64
	// Variation is the coefficient of variation of a step's time.
	Variation float64
}

// For fills in the defaults for a shop. The Period stays 0 where nothing tells it.
func (c Settings) For(s *shop.Shop) Assumptions {
	a := Assumptions{
		Period: cmp.Or(c.Period, largestCapacity(s.Machines), s.Period), HandOver: DefaultHandOver,
		Overlap: !c.NoOverlap, SetupSaving: c.SetupSaving,
	}
	if c.HandOver != nil {
		a.HandOver = *c.HandOver
	}
	if c.Variation != nil {
		a.Variation = *c.Variation
	} else if !s.HasOrders() {
		a.Variation = DefaultVariation
	}
	return a
}

// Validate names an assumption that is out of its range. A Period of 0 passes, as one that is not known yet.
func (a Assumptions) Validate() error {
	within := func(value, most float64) bool { return value >= 0 && value <= most }
	switch {
	case !within(a.Period, math.MaxFloat64):
		return phrase.Errorf("The period is a number of working hours above 0. Give one such as 2000, for a year of one shift.")
	case !within(a.HandOver, math.MaxFloat64):
		return phrase.Errorf("A hand-over takes 0 hours or more. Give a wait such as 8, for one shift.")
	case !within(a.SetupSaving, 1):
		return phrase.Errorf("The saving on set-ups lies between 0 and 1. Write 30%% as 0.3.")
	case !within(a.Variation, MostVariation):
		return phrase.Errorf("The variation of times lies between 0 and %s. Write 50%% as 0.5.", phrase.Amount(MostVariation))
	}
	return nil
}

// Speed is the share of the Period that a copy of a machine type works. It takes longer for each lot in proportion.
func (a Assumptions) Speed(machine shop.Machine, described shop.Copy) float64 {
	return min(1, cmp.Or(givenCapacity(machine, described), a.Period)/a.Period)
}

// WithHours returns the shop with the period as the capacity of each machine that has none, or only a guess.
// Cells that are formed within that capacity have a lead time. It is marked as a guess, so no lead time changes.
func WithHours(s *shop.Shop, period float64) *shop.Shop {
	machines := slices.Clone(s.Machines)
	for index, machine := range machines {
		if !machine.Shared && largestCapacity(machines[index:index+1]) == 0 {
			machine = machine.WithCapacity(period)
			machine.CapacityGuessed = true
			for at := range machine.Members {
				machine.Members[at].CapacityGuessed = true
			}
			machines[index] = machine
		}
	}
	return s.WithMachines(machines)
}

// largestCapacity passes over guesses, and over shared services, which have no queue.
func largestCapacity(machines []shop.Machine) float64 {
	return lists.Max(machines, func(machine shop.Machine) (largest float64) {
		for index := range machine.Copies {
			largest = max(largest, givenCapacity(machine, machine.Copy(index)))
		}
		return largest
	})
}

// givenCapacity is 0 where that of a copy is unknown, a guess, or of no account.
func givenCapacity(machine shop.Machine, described shop.Copy) float64 {
	isGuess := machine.CapacityGuessed
	if described.Member != shop.NoMember && machine.Members[described.Member].Capacity > 0 {
		isGuess = machine.Members[described.Member].CapacityGuessed
	}
	if isGuess || machine.Shared {
		return 0
	}
	return described.Capacity
}
