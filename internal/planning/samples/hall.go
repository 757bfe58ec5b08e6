package samples

import (
	"cellwright/internal/planning/naming"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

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
		Blocks: []floor.Block{{Name: naming.Office.String(), Rect: floor.Rect{Y: 21, Width: 9, Depth: 6}, Solid: true}},
		Doors: []floor.Door{
			{Name: naming.GoodsIn.String(), Point: floor.Point{Y: 6.5}, In: true},
			{Name: naming.GoodsOut.String(), Point: floor.Point{X: 44, Y: 18.5}, Out: true},
		},
	}
	for _, x := range []float64{15, 29} {
		p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: floor.Rect{X: x, Y: 13, Width: 0.5, Depth: 0.5}, Solid: true})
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
