package slots

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"cellwright/solver/internal/annealing"
)

// annealer swaps machines. Distance is a sum of one term for x and one for y, so it keeps each machine's travel
// for every column and every row that it might stand in. A swap is then priced by eight look-ups,
// and only the few that are taken cost more.
type annealer struct {
	*grid
	random *rand.Rand
	slotOf []int
	// column and row are the lines of each machine's slot.
	column, row []int32
	// travelAt has a row of lines for each machine.
	travelAt []float64
	step     []float64
	// change is the travel since the start, and least that of best.
	change, least float64
	best          []int
}

func (g *grid) newAnnealer(slotOf []int, random *rand.Rand) *annealer {
	a := &annealer{
		grid: g, random: random, slotOf: slices.Clone(slotOf), best: slices.Clone(slotOf),
		travelAt: slices.Clone(g.pull), step: make([]float64, len(g.lines)),
	}
	for _, number := range slotOf {
		a.column, a.row = append(a.column, int32(g.slots[number].column)), append(a.row, int32(g.slots[number].row))
	}
	for machine := range g.movable {
		for line := range g.lines {
			a.step[line] = g.distance(line, g.slots[slotOf[machine]].Centre())
		}
		for other := range g.movable {
			a.addStep(other, g.trips[machine][other])
		}
	}
	return a
}

func (a *annealer) addStep(machine int, trips float64) {
	if trips == 0 {
		return
	}
	travel := a.travelAt[machine*len(a.step):][:len(a.step)]
	for line, step := range a.step {
		travel[line] += trips * step
	}
}

// cool anneals from one temperature down to another, and ends in a local optimum. The best that it met is in a.best.
func (a *annealer) cool(ctx context.Context, hot, cold float64, sweeps int) {
	for sweep := 0; sweep < sweeps && ctx.Err() == nil; sweep++ {
		a.sweep(annealing.Geometric(hot, cold, float64(sweep)/float64(sweeps)))
	}
	const rounding = 1e-6
	for before := math.Inf(1); a.change < before-rounding*cold; {
		before = a.change
		a.sweep(0)
	}
}

// sweep offers every swap once, and counts those that it takes although they lengthen the travel.
func (a *annealer) sweep(temperature float64) (uphill int) {
	// Above this many times the temperature, a swap is taken too seldom to be worth a random number.
	const mostTemperatures = 9
	limit, width := mostTemperatures*temperature, len(a.lines)
	columns, rows, lines := a.column, a.row[:len(a.column)], a.lines
	for first := range a.movable {
		own, trips := a.travelAt[first*width:][:width], a.trips[first][:len(columns)]
		column, row := columns[first], rows[first]
		here := own[column] + own[row]
		for second := first + 1; second < len(columns); second++ {
			theirs, toColumn, toRow := a.travelAt[second*width:], columns[second], rows[second]
			change := own[toColumn] + own[toRow] - here + theirs[column] + theirs[row] - theirs[toColumn] - theirs[toRow]
			if change >= limit {
				continue
			}
			// The tables have each of the two arrive where the other still stands.
			change += 2 * trips[second] * (math.Abs(lines[column]-lines[toColumn]) + math.Abs(lines[row]-lines[toRow]))
			if change >= limit || change > 0 && change > temperature*a.random.ExpFloat64() {
				continue
			}
			if change > 0 {
				uphill++
			}
			a.swap(first, second, change)
			column, row = toColumn, toRow
			here = own[column] + own[row]
		}
	}
	return uphill
}

func (a *annealer) swap(first, second int, change float64) {
	from, to := a.slots[a.slotOf[first]].Centre(), a.slots[a.slotOf[second]].Centre()
	for line := range a.step {
		a.step[line] = a.distance(line, to) - a.distance(line, from)
	}
	firstTrips, secondTrips := a.trips[first], a.trips[second]
	for other := range a.movable {
		a.addStep(other, firstTrips[other]-secondTrips[other])
	}
	a.slotOf[first], a.slotOf[second] = a.slotOf[second], a.slotOf[first]
	a.column[first], a.column[second] = a.column[second], a.column[first]
	a.row[first], a.row[second] = a.row[second], a.row[first]
	a.change += change
	if a.change < a.least {
		a.least = a.change
		copy(a.best, a.slotOf)
	}
}

// temperatures finds the range in which the plan takes shape: from where each machine is displaced about once a sweep,
// to where hardly any is.
func (g *grid) temperatures(ctx context.Context, random *rand.Rand) (hot, cold float64) {
	const cooling, sweeps, melted, frozen, mostSteps = 0.8, 4, 1.0, 0.02, 150
	a, machines := g.newAnnealer(random.Perm(len(g.slots)), random), float64(len(g.movable))
	const firstDivisor = 10 // a tenth of the longest travel melts any plan
	cold = slices.Max(a.travelAt)/firstDivisor + math.SmallestNonzeroFloat32
	hot = cold
	for step := 0; step < mostSteps && ctx.Err() == nil; step++ {
		uphill := 0.0
		for range sweeps {
			uphill += float64(a.sweep(cold)) / sweeps
		}
		if uphill < frozen*machines {
			break
		}
		cold *= cooling
		if uphill > melted*machines {
			hot = cold
		}
	}
	return hot, cold
}
