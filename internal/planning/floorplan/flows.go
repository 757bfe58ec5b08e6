package floorplan

import (
	"image/color"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// flows draws both directions between two spots as one line, whose width follows the root of the trips,
// so that one great flow to the door does not leave all others as hairs.
func (d drawing) flows(c courses) {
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
		share := math.Sqrt(line.Trips / most)
		d.polyline(lists.Map(c.direct(line), d.Pixel), max(0.7*d.unit, share*min(widest*d.unit, d.Scale*0.6)), d.Ink, strength*(0.14+0.45*share))
	}
}

func (d drawing) polyline(points []floor.Point, width float64, ink color.RGBA, opacity float64) {
	for at := 1; at < len(points); at++ {
		d.line(points[at-1], points[at], width, ink, opacity)
	}
}

// paths run from the edge of one machine to that of the next, and so leave their names readable.
func (d drawing) paths(c courses) {
	const mostArrows = 60
	for _, flow := range d.Paths[:min(len(d.Paths), mostArrows)] {
		share := math.Sqrt(flow.Trips / d.Paths[0].Trips)
		width, opacity := d.unit*(0.7+2*share), 0.4+0.6*share
		whole := keptRight(lists.Map(c.driven(flow), d.Pixel), width/2+d.unit)
		way := outside(outside(whole, d.spotArea(flow.From)), d.spotArea(flow.To))
		size := 2.5*d.unit + width
		if lengthOf(way) < size { // they touch or overlap
			way = whole
		}
		if lengthOf(way) < 1 {
			continue
		}
		d.polyline(way, width, d.Exception, opacity)
		if last := len(way) - 1; last > 1 && lengthOf(way[last-1:]) < size { // the last leg is too short for a tip
			way = way[:last]
		}
		tip := way[len(way)-1]
		step, _ := heading(way[len(way)-2], tip)
		for _, side := range [2]float64{0.7, -0.7} {
			d.line(shifted(shifted(tip, step, -size), rightOf(step), side*size), tip, width, d.Exception, opacity)
		}
	}
}

func rightOf(step floor.Point) floor.Point { return floor.Point{X: -step.Y, Y: step.X} }

// keptRight shifts a way along x and y to its right, so that the way back shows beside it.
func keptRight(way []floor.Point, by float64) []floor.Point {
	kept := slices.Clone(way)
	for at := 1; at < len(way); at++ {
		step, _ := heading(way[at-1], way[at])
		kept[at-1], kept[at] = shifted(kept[at-1], rightOf(step), by), shifted(kept[at], rightOf(step), by)
	}
	return kept
}

// outside cuts off the start of a way that lies in an area, and turns the rest round, ready for the other end.
func outside(way []floor.Point, area floor.Rect) []floor.Point {
	way = slices.Clone(way)
	for len(way) > 1 {
		enters, leaves := within(way[0], way[1], area)
		if enters > 0 || leaves < 0 {
			break
		}
		if leaves < 1 {
			step, length := heading(way[0], way[1])
			way[0] = shifted(way[0], step, leaves*length)
			break
		}
		way = way[1:]
	}
	slices.Reverse(way)
	return way
}

// spotArea is the pixels of a machine, or those around a door.
func (d drawing) spotArea(spot int) floor.Rect {
	if spot < len(d.Plan.Machines) {
		return d.Pixels(d.Plan.Machines[spot].Rect)
	}
	_, door := d.Plan.Spot(spot)
	return d.Pixels(between(door, door)).Grown(3 * d.unit)
}

// passedBy marks the machines that no path visits, where there are paths.
func (d drawing) passedBy() []bool {
	passed := slices.Repeat([]bool{len(d.Paths) > 0}, len(d.Plan.Machines)+len(d.Plan.Hall.Doors))
	for _, flow := range d.Paths {
		passed[flow.From], passed[flow.To] = false, false
	}
	return passed
}
