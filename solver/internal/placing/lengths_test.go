package placing

import (
	"math"
	"strings"
	"testing"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

func smallPlan() floor.Plan {
	return floor.Plan{
		Hall:     floor.Hall{Width: 9, Depth: 9, Blocks: []floor.Block{{Rect: floor.Rect{Y: 4, Width: 5, Depth: 5}}}, Doors: []floor.Door{{}}},
		Machines: []floor.Machine{{Name: "Saw", Cell: layout.NoCell, Rect: floor.Rect{Width: 1, Depth: 1}}},
	}
}

func TestLengthsTooLargeForAnyHallAreCalledThat(t *testing.T) {
	for want, length := range map[string]func(p *floor.Plan) *float64{
		"The gap":              func(p *floor.Plan) *float64 { return &p.Gap },
		"The aisle":            func(p *floor.Plan) *float64 { return &p.Aisle },
		"The hall":             func(p *floor.Plan) *float64 { return &p.Hall.Depth },
		"The footprint of Saw": func(p *floor.Plan) *float64 { return &p.Machines[0].Width },
		"The x or y of Saw":    func(p *floor.Plan) *float64 { return &p.Machines[0].Y },
		"The x or y of a door": func(p *floor.Plan) *float64 { return &p.Hall.Doors[0].X },
		"A blocked area":       func(p *floor.Plan) *float64 { return &p.Hall.Blocks[0].Width },
		"A wall":               func(p *floor.Plan) *float64 { p.Hall.Blocks[0].Solid = true; return &p.Hall.Blocks[0].X },
	} {
		p := smallPlan()
		for _, value := range []float64{1e9, math.Inf(1)} {
			*length(&p) = value
			if err := Check(p); err == nil || !strings.HasPrefix(err.Error(), want) || !strings.HasSuffix(err.Error(), "allowed is 1,000,000 m.") {
				t.Errorf("%s of %v: %v", want, value, err)
			}
		}
		if *length(&p) = math.NaN(); Check(p) == nil {
			t.Errorf("%s may be no number", want)
		}
	}
	today := floor.Today{Plan: smallPlan()}
	today.Machines[0].X = -1e9
	if err := CheckToday(today); err == nil || !strings.HasPrefix(err.Error(), "Today's x or y of Saw is too large") {
		t.Error(err)
	}
}

func TestAWalledUpDoorIsNotBlamedOnFixedMachines(t *testing.T) {
	p := smallPlan()
	p.Hall.Blocks[0].Solid, p.Hall.Doors[0].Y = true, 7
	if err := Check(p); err == nil || !strings.HasPrefix(err.Error(), "Walls leave no way to the door at 0, 7.") {
		t.Error(err)
	}
}
