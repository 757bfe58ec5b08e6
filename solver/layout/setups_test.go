package layout

import (
	"slices"
	"testing"

	"cellwright/solver/shop"
)

func TestSetupHoursFollowTheWork(t *testing.T) {
	// Each part is made in 2 lots of 5, on one of two lathes of 20 hours.
	part := func(setup, run float64) shop.Part {
		plan := shop.Plan{Steps: []int{0}, Setups: []float64{setup}, Times: []float64{run}}
		return shop.Part{Plans: []shop.Plan{plan}, Demand: 10, HasDemand: true, Lot: 5}
	}
	s := &shop.Shop{
		Machines: []shop.Machine{{Name: "Lathe", Copies: 2, Capacity: 20}}, TimeUnit: shop.Hours,
		Parts: []shop.Part{part(1, 0.5), part(5, 2)},
	}
	for name, c := range map[string]struct {
		layout        Layout
		hours, setups []float64
	}{
		"each in its cell": {
			Layout{Cells: []Cell{{Machines: []int{0}}, {Machines: []int{0}}}, Parts: []Placement{{}, {Cell: 1}}},
			[]float64{7, 30}, []float64{2, 10},
		},
		"the remainder spills into the cell": {
			Layout{Cells: []Cell{{Machines: []int{0}}}, Parts: []Placement{{}, {Cell: NoCell}}, Remainder: true, WithinCapacity: true},
			[]float64{17, 20}, []float64{2 + 10.0/3, 20.0 / 3},
		},
	} {
		loads := Loads(s, c.layout)
		isNear := func(a, b float64) bool { return max(a-b, b-a) < 1e-9 }
		hasHours := slices.EqualFunc(loads, c.hours, func(load Load, hours float64) bool { return isNear(load.Hours, hours) })
		if setups := SetupHours(s, c.layout, loads); !hasHours || !slices.EqualFunc(setups, c.setups, isNear) {
			t.Errorf("%s: %v has the set-ups %v", name, loads, setups)
		}
	}
}
