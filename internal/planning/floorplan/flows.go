package floorplan

import (
	"math"
	"slices"

	"cellwright/solver/floor"
)

// flows draws both directions between two spots as one line, whose width follows the root of the trips,
// so that one great flow to the door does not leave all others as hairs.
func (d drawing) flows() {
	const mostLines, widest = 150, 7
	var lines []floor.Flow
	for _, flow := range d.Flows[:min(len(d.Flows), 2*mostLines)] {
		if back := slices.IndexFunc(lines, func(f floor.Flow) bool { return f.From == flow.To && f.To == flow.From }); back >= 0 {
			lines[back].Trips += flow.Trips
		} else if len(lines) < mostLines {
			lines = append(lines, flow)
		}
	}
	most, strength := 0.0, 1.0
	for _, line := range lines {
		most = max(most, line.Trips)
	}
	if len(d.Paths) > 0 {
		strength = 0.4
	}
	for _, line := range lines {
		from, to := d.ends(line)
		share := math.Sqrt(line.Trips / most)
		d.line(from, to, max(0.7*d.unit, share*min(widest*d.unit, d.Scale*0.6)), d.Ink, strength*(0.14+0.45*share))
	}
}

func (d drawing) ends(flow floor.Flow) (from, to floor.Point) {
	_, from = d.Plan.Spot(flow.From)
	_, to = d.Plan.Spot(flow.To)
	return d.Pixel(from), d.Pixel(to)
}

// paths run from the edge of one machine to that of the next, and so leave their names readable.
func (d drawing) paths() {
	const mostArrows = 60
	for _, flow := range d.Paths[:min(len(d.Paths), mostArrows)] {
		from, to := d.ends(flow)
		share := math.Sqrt(flow.Trips / d.Paths[0].Trips)
		length, width, opacity := math.Hypot(to.X-from.X, to.Y-from.Y), d.unit*(0.7+2*share), 0.4+0.6*share
		if length < 1 {
			continue
		}
		dx, dy, size := (to.X-from.X)/length, (to.Y-from.Y)/length, 2.5*d.unit+width
		leaves, reaches := d.toEdge(flow.From, dx, dy), d.toEdge(flow.To, dx, dy)
		if leaves+reaches >= length-size { // they touch or overlap
			leaves, reaches = max(0, length/2-size), max(0, length/2-size)
		}
		tip := floor.Point{X: to.X - reaches*dx, Y: to.Y - reaches*dy}
		d.line(floor.Point{X: from.X + leaves*dx, Y: from.Y + leaves*dy}, tip, width, d.Exception, opacity)
		for _, side := range [2]float64{0.7, -0.7} {
			d.line(floor.Point{X: tip.X - size*(dx+side*dy), Y: tip.Y - size*(dy-side*dx)}, tip, width, d.Exception, opacity)
		}
	}
}

// toEdge is the pixels from a spot's centre to its edge, in a direction.
func (d drawing) toEdge(spot int, dx, dy float64) float64 {
	if spot >= len(d.Plan.Machines) {
		return 3 * d.unit
	}
	area := d.Pixels(d.Plan.Machines[spot].Rect)
	return min(area.Width/math.Abs(dx), area.Depth/math.Abs(dy)) / 2
}

// passedBy marks the machines that no path visits, where there are paths.
func (d drawing) passedBy() []bool {
	passed := slices.Repeat([]bool{len(d.Paths) > 0}, len(d.Plan.Machines)+len(d.Plan.Hall.Doors))
	for _, flow := range d.Paths {
		passed[flow.From], passed[flow.To] = false, false
	}
	return passed
}
