package staging

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// parkingPlace is where the machine of the first move waits until its next: a place that nothing else needs meanwhile,
// with an aisle around it if there is such a one. It is the zero Rect where the hall has none.
func (c *crew) parkingPlace(moves []Move) floor.Rect {
	machine, hall := moves[0].Machine, c.plan.Hall
	taken := slices.Delete(slices.Clone(c.standing), machine, machine+1)
	for _, move := range moves[1:] {
		if move.Machine == machine {
			break
		}
		taken = append(taken, move.To)
	}
	taken = lists.Filter(taken, func(place floor.Rect) bool { return place != floor.Rect{} })
	aisle := max(c.plan.Aisle, c.plan.Gap)
	for _, clearance := range []float64{aisle, c.plan.Gap} {
		obstacles := lists.Map(taken, func(place floor.Rect) floor.Rect { return place.Grown(clearance) })
		for _, block := range hall.Blocks {
			obstacles = append(obstacles, block.Rect)
		}
		for _, door := range hall.Doors {
			obstacles = append(obstacles, floor.Rect{X: door.X, Y: door.Y}.Grown(aisle))
		}
		if place, found := nearestFree(hall, obstacles, c.standing[machine], c.plan.Machines[machine].Centre()); found {
			return place
		}
	}
	return floor.Rect{}
}

// nearestFree finds a place for a machine on its way to a goal, with the least driving there and on.
// It tries the places that touch an obstacle or the hall's edge, or are in line with where the machine stands.
func nearestFree(hall floor.Hall, obstacles []floor.Rect, machine floor.Rect, goal floor.Point) (best floor.Rect, found bool) {
	ways, start, least := floor.NewWays(hall), machine.Centre(), math.Inf(1)
	rows := []float64{machine.Y, 0, hall.Depth - machine.Depth}
	for _, obstacle := range obstacles {
		rows = append(rows, obstacle.Bottom(), obstacle.Y-machine.Depth)
	}
	for _, y := range lists.Distinct(rows) {
		row := floor.Rect{Y: y, Width: hall.Width, Depth: machine.Depth}
		inRow, columns := lists.Filter(obstacles, row.Overlaps), []float64{machine.X, 0, hall.Width - machine.Width}
		for _, obstacle := range inRow {
			columns = append(columns, obstacle.Right(), obstacle.X-machine.Width)
		}
		for _, x := range columns {
			place := floor.Rect{X: floor.Round(x), Y: floor.Round(y), Width: machine.Width, Depth: machine.Depth}
			centre := place.Centre()
			if start.Distance(centre)+centre.Distance(goal) >= least || !hall.Floor().Holds(place) || slices.ContainsFunc(inRow, place.Overlaps) {
				continue
			}
			if length := ways.Distance(start, centre) + ways.Distance(centre, goal); length < least && ways.Joined(start, centre) {
				best, least, found = place, length, true
			}
		}
	}
	return best, found
}
