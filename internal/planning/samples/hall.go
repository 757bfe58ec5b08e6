package samples

import (
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// shopFloor gives each machine's footprint and its copies' corners, in metres. The departments lie along two aisles,
// as the shop has grown.
var shopFloor = map[string]struct {
	width, depth float64
	places       []shop.Place
}{
	"Furnace":         {5, 3, []shop.Place{{X: 38, Y: 1}}},
	"Band saw":        {3, 2, []shop.Place{{X: 2, Y: 2}}},
	"Laser cutter":    {5, 3, []shop.Place{{X: 6, Y: 1}}},
	"CNC lathe":       {4, 2, []shop.Place{{X: 4, Y: 9}, {X: 9, Y: 9}}},
	"Bar lathe":       {5, 1.5, []shop.Place{{X: 4, Y: 12}}},
	"Thread roller":   {2, 2, []shop.Place{{X: 10, Y: 12}}},
	"Vertical mill":   {3, 2.5, []shop.Place{{X: 17, Y: 1.5}, {X: 21, Y: 1.5}}},
	"Horizontal mill": {4, 3, []shop.Place{{X: 25, Y: 1}}},
	"Gear hobber":     {3, 2, []shop.Place{{X: 30, Y: 2}}},
	"Broach":          {2, 2, []shop.Place{{X: 34, Y: 2}}},
	"Drill":           {2, 1.5, []shop.Place{{X: 21, Y: 9.5}}},
	"Boring mill":     {4, 3, []shop.Place{{X: 19, Y: 12}}},
	"Round grinder":   {3, 2, []shop.Place{{X: 12, Y: 23}}},
	"Gear grinder":    {3, 2.5, []shop.Place{{X: 16, Y: 23}}},
	"Surface grinder": {3, 2, []shop.Place{{X: 20, Y: 23}}},
	"Press brake":     {4, 2, []shop.Place{{X: 31, Y: 23}}},
	"Welder":          {3, 3, []shop.Place{{X: 36, Y: 23}}},
	"Deburring":       {2, 1.5, []shop.Place{{X: 32, Y: 9.5}}},
	"Washer":          {3, 2, []shop.Place{{X: 35, Y: 9}}},
	"Inspection":      {4, 3, []shop.Place{{X: 33, Y: 12}}},
}

func measuredMachines() []shop.Machine {
	machines := slices.Clone(shopMachines)
	for index := range machines {
		machine, measured := &machines[index], shopFloor[machines[index].Name]
		machine.Width, machine.Depth, machine.Places = measured.width, measured.depth, slices.Clone(measured.places)
	}
	return machines
}

// piecesInALoad follows the demand, since the parts that are made by the thousand are the small ones.
func piecesInALoad(demand float64) float64 {
	switch {
	case demand >= 5000:
		return 50
	case demand >= 2000:
		return 20
	default:
		return 5
	}
}

func todaysFloor(s *shop.Shop) floor.Plan {
	p := floor.New(s, floor.WithoutCells(s, layout.Layout{}), floor.Metres)
	p.Hall = floor.Hall{
		Width: 44, Depth: 27,
		Blocks: []floor.Block{{Name: "Office", Rect: floor.Rect{Y: 21, Width: 9, Depth: 6}}},
		Doors: []floor.Door{
			{Name: "Goods in", Point: floor.Point{Y: 6.5}, In: true},
			{Name: "Goods out", Point: floor.Point{X: 44, Y: 18.5}, Out: true},
		},
	}
	for _, x := range []float64{15, 29} {
		p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: floor.Rect{X: x, Y: 13, Width: 0.5, Depth: 0.5}})
	}
	const furnace = 0
	return floor.NewToday(s, p).WithFixed([]int{furnace}, true)
}

// FloorOf is the floor of the sample with this title. It is zero for a sample without one, and for any other title.
func FloorOf(title string) floor.Plan {
	if sample := MachineShop(); sample.Title == title {
		return sample.Floor
	}
	return floor.Plan{}
}
