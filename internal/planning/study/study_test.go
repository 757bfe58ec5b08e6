package study_test

import (
	"slices"
	"testing"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/shop"
)

func TestTodayNeedsNoMovesAndALockedMachineStays(t *testing.T) {
	sample := samples.MachineShop()
	s, pins := sample.Shop, sample.Settings.Rules.Pins
	if today := study.Today(s); today.Cells[0].Name != "Heat treatment" || len(study.Relocations(s, today, pins)) != 0 {
		t.Errorf("today: %+v", today.Cells)
	}
	result, err := solver.Solve(t.Context(), s, solver.Options{Settings: sample.Settings, Quick: true})
	if err != nil {
		t.Fatal(err)
	}
	moves := study.Relocations(s, result.Layout, pins)
	if len(moves) == 0 || slices.ContainsFunc(moves, func(r study.Relocation) bool { return r.Machine == pins[0].Machine }) {
		t.Errorf("relocations %+v", moves)
	}
}

func TestEveryStepOfTheSampleHasAMachineATimeAndAPlace(t *testing.T) {
	s := samples.MachineShop().Shop
	untimed := func(part shop.Part) bool {
		return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return slices.Min(plan.Times) <= 0 })
	}
	if err := s.Validate(); err != nil || slices.ContainsFunc(s.Parts, untimed) {
		t.Errorf("a step has no machine or no time: %v", err)
	}
	if today := floor.NewToday(s, samples.MachineShop().Floor); !today.Complete || today.Faults() != nil {
		t.Errorf("today's floor: %v", today.Faults())
	}
}
