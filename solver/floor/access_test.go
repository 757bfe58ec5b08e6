package floor_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// seededFloor has every length in whole metres. Its first two machines are a cell, and its last block is no wall.
func seededFloor(seed uint64) floor.Plan {
	random := rand.New(rand.NewPCG(seed, 2))
	whole := func(n int) float64 { return float64(random.IntN(n)) }
	p := floor.Plan{Hall: seededHall(random, 1+random.IntN(5)), Gap: whole(2), Aisle: 1 + whole(3), Cells: []floor.Cell{{Name: "A"}}}
	p.Hall.Blocks[len(p.Hall.Blocks)-1].Solid = false
	p.Hall.Doors = []floor.Door{{Point: floor.Point{Y: whole(15)}}, {Point: floor.Point{X: whole(21), Y: 14}}}
	for range 2 + random.IntN(8) {
		p.Machines = append(p.Machines, floor.Machine{Cell: layout.NoCell, Rect: floor.Rect{X: whole(18), Y: whole(12), Width: 1 + whole(3), Depth: 1 + whole(2)}})
	}
	p.Machines[0].Cell, p.Machines[1].Cell, p.Machines[1].X = 0, 0, p.Machines[0].X
	return p
}

// standsOf gives the solid rectangles of a seededFloor, and its targets.
func standsOf(p floor.Plan) (solids, targets []floor.Rect) {
	targets = append(p.Areas(), lists.Map(p.Machines[2:], func(m floor.Machine) floor.Rect { return m.Rect })...)
	solids = slices.Clone(targets)
	for _, block := range p.Hall.Blocks[:len(p.Hall.Blocks)-1] {
		solids = append(solids, block.Rect)
	}
	for _, door := range p.Hall.Doors {
		targets = append(targets, floor.Rect{X: door.X, Y: door.Y})
	}
	return solids, targets
}

// serves reports whether a truck or an aisle is within the gap of a door, or faces a side of anything else from within the gap.
func serves(p floor.Plan, truck, target floor.Rect) bool {
	const rounding = 1e-4
	facesAlongX := min(truck.Right(), target.Right())-max(truck.X, target.X) > min(p.Aisle, target.Width)/2-rounding
	facesAlongY := min(truck.Bottom(), target.Bottom())-max(truck.Y, target.Y) > min(p.Aisle, target.Depth)/2-rounding
	return truck.Grown(p.Gap+rounding).Overlaps(target) && (target.Width == 0 || facesAlongX || facesAlongY)
}

// missedByDriving drives the truck a metre at a time from every place, and gives what each start misses.
func missedByDriving(p floor.Plan) (missed [][]floor.Rect) {
	solids, targets := standsOf(p)
	seen := map[floor.Rect]bool{}
	missed = append(missed, targets)
	for start := range int(p.Hall.Width * p.Hall.Depth) {
		left := slices.Clone(targets)
		queue := []floor.Rect{{X: float64(start % int(p.Hall.Width)), Y: float64(start / int(p.Hall.Width)), Width: p.Aisle, Depth: p.Aisle}}
		for ; len(queue) > 0; queue = queue[1:] {
			truck := queue[0]
			if seen[truck] || !p.Hall.Floor().Holds(truck) || slices.ContainsFunc(solids, truck.Overlaps) {
				continue
			}
			seen[truck] = true
			left = slices.DeleteFunc(left, func(target floor.Rect) bool { return serves(p, truck, target) })
			for _, by := range []floor.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
				queue = append(queue, floor.Rect{X: truck.X + by.X, Y: truck.Y + by.Y, Width: p.Aisle, Depth: p.Aisle})
			}
		}
		missed = append(missed, left)
	}
	return missed
}

func rectsOf(targets []floor.Target) []floor.Rect {
	return lists.Map(targets, func(target floor.Target) floor.Rect { return target.Rect })
}

func TestUnreachableEqualsDrivingOnSeededFloors(t *testing.T) {
	const floors = 500
	whole := 0
	for seed := range uint64(floors) {
		p := seededFloor(seed)
		got, starts := rectsOf(p.Unreachable()), missedByDriving(p)
		isBetter := func(missed []floor.Rect) bool { return len(missed) < len(got) }
		isSame := func(missed []floor.Rect) bool { return slices.Equal(missed, got) }
		if slices.ContainsFunc(starts, isBetter) || !slices.ContainsFunc(starts, isSame) {
			t.Fatalf("seed %d: %v", seed, got)
		}
		if len(got) == 0 {
			whole++
		}
	}
	if whole < floors/10 || whole > floors*9/10 {
		t.Errorf("all is reached on %d floors", whole)
	}
}

func TestAislesAreClearJoinedAndReachAll(t *testing.T) {
	for seed := range uint64(500) {
		p := seededFloor(seed)
		access := p.Access()
		solids, targets := standsOf(p)
		for _, aisle := range access.Aisles {
			if min(aisle.Width, aisle.Depth) != p.Aisle || !p.Hall.Floor().Holds(aisle) || slices.ContainsFunc(solids, aisle.Overlaps) {
				t.Fatalf("seed %d: the truck cannot drive along %v", seed, aisle)
			}
		}
		joined := slices.Clone(access.Aisles[:min(len(access.Aisles), 1)])
		for at := 0; at < len(joined); at++ {
			// Two aisles are joined where their middle lines meet.
			middle := joined[at].Grown(1e-4 - p.Aisle/2)
			for _, aisle := range access.Aisles {
				if !slices.Contains(joined, aisle) && middle.Overlaps(aisle.Grown(-p.Aisle/2)) {
					joined = append(joined, aisle)
				}
			}
		}
		missed := lists.Filter(targets, func(target floor.Rect) bool {
			return !slices.ContainsFunc(joined, func(aisle floor.Rect) bool { return serves(p, aisle, target) })
		})
		if len(joined) != len(access.Aisles) || !slices.Equal(missed, rectsOf(access.Unreachable)) {
			t.Fatalf("seed %d: %v of %v are joined, and miss %v", seed, joined, access, missed)
		}
	}
}

func TestOneAisleRunsDownTheMiddleBetweenTwoRows(t *testing.T) {
	p := floor.Plan{Hall: floor.Hall{Width: 20, Depth: 8, Doors: []floor.Door{{Point: floor.Point{Y: 4}}}}, Gap: 1, Aisle: 3}
	for index := range 8 {
		at := floor.Rect{X: float64(2 + index/2*4), Y: float64(index % 2 * 6), Width: 3, Depth: 2}
		p.Machines = append(p.Machines, floor.Machine{Name: "Saw", Cell: layout.NoCell, Rect: at})
	}
	if got := p.Access(); !slices.Equal(got.Aisles, []floor.Rect{{Y: 2.5, Width: 17, Depth: 3}}) || got.Unreachable != nil {
		t.Errorf("%+v", got)
	}
	p.Aisle = 9
	missed := p.Unreachable()
	if len(missed) != 9 || !strings.HasPrefix(p.Warning(missed[0]), "No aisle of 9 m leads to Saw. Move") ||
		!strings.HasPrefix(p.Warning(missed[8]), "No aisle of 9 m leads to the door at 0, 4. Clear") {
		t.Errorf("%+v", missed)
	}
	if p.Aisle = 0; p.Unreachable() != nil || p.Access().Aisles != nil {
		t.Error("reach is checked without an aisle")
	}
}

func TestAMachineIsNotReachedAcrossItsCorner(t *testing.T) {
	p := floor.Plan{Hall: floor.Hall{Width: 20, Depth: 20}, Gap: 1, Aisle: 3}
	for _, at := range []floor.Point{{X: 9, Y: 9}, {X: 6, Y: 9}, {X: 12, Y: 9}, {X: 9, Y: 6}, {X: 9, Y: 12}} {
		p.Machines = append(p.Machines, floor.Machine{Cell: layout.NoCell, Rect: floor.Rect{X: at.X, Y: at.Y, Width: 2, Depth: 2}})
	}
	if missed := p.Unreachable(); len(missed) != 1 || missed[0].Index != 0 {
		t.Errorf("the middle of a cross is boxed in, but these are out of reach: %+v", missed)
	}
}

func TestADeferredCellIsLoneMachines(t *testing.T) {
	s, l, p := row()
	p = p.Shifted([]int{1}, floor.Point{X: 2, Y: 2})
	travel := floor.NewRoutes(s, l, p).Travel(p)
	p.Cells[0].Deferred, p.Cells[1].Deferred = true, true
	carried, notes := floor.Carry(s, l, p)
	if p.Faults() != nil || p.Areas()[0] != (floor.Rect{}) || p.CellName(p.Machines[0]) != "" || floor.NewRoutes(s, l, p).Travel(p) != travel {
		t.Errorf("%v", p.Faults())
	}
	if !slices.Equal(carried.Cells, p.Cells) || !slices.Equal(carried.Machines, p.Machines) || notes != nil {
		t.Errorf("%+v, %q", carried, notes)
	}
	if missed := p.Unreachable(); len(missed) != 2 || missed[0].Kind != floor.MachineTarget || missed[0].Index != 3 {
		t.Errorf("%+v", missed)
	}
}
