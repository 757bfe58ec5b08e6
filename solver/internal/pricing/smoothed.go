package pricing

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
)

// SmoothedDual looks for prices with a low bound where there are too many parts for a linear program.
//
// It keeps a pool of cells, whose families follow the prices. Each cell is taken in the amount exp(reduced cost / τ),
// and each price moves against the room that is left in its row, by Adam's steps (Kingma and Ba 2015). That descends
// a smoothed dual of the master. Its prices lie inside the feasible ones rather than at a corner, so they do not swing.
type SmoothedDual struct {
	model  *Model
	branch *Branch
	ratio  float64
	// prices are for each unit of a part's weight, unlike those of the model. scale is each row's natural size.
	prices, scale []float64
	least, most   []float64
	// firstMoment and secondMoment are Adam's running means of the gradient and of its square.
	firstMoment, secondMoment []float64
	steps                     int
	pool                      []*column
	known                     map[string]bool
}

// column is a cell of the pool.
type column struct {
	cell Cell
	// candidates lists the parts that fit, with the gain for each unit of weight before its price.
	candidates []pooledCandidate
	// size is what the cell could be worth, which sets its τ.
	size   float64
	amount float64
}

type pooledCandidate struct {
	part         int32
	gain, weight float32
}

// NewSmoothedDual starts from some prices, at a trial score.
func (m *Model) NewSmoothedDual(b *Branch, prices []float64, ratio float64) *SmoothedDual {
	rows := m.Rows()
	d := &SmoothedDual{
		model: m, branch: b, ratio: ratio, prices: slices.Clone(prices), known: map[string]bool{},
		scale: make([]float64, rows), firstMoment: make([]float64, rows), secondMoment: make([]float64, rows),
	}
	d.least, d.most = m.Limits(b)
	for part, weight := range m.Weights {
		d.scale[part], d.prices[part] = float64(max(1, m.shortest[part])), 0
		if weight > 0 {
			d.prices[part] = prices[part] / weight
		}
	}
	for machine, kind := range m.Problem.Machines {
		row := m.MachineRow(int32(machine))
		for _, plan := range kind.Plans {
			d.scale[row] += m.Weights[m.Problem.Plans[plan].Part] / float64(max(1, kind.Copies))
		}
		d.scale[row] = max(d.scale[row], 1)
		d.scale[rows-1] += d.scale[row] / float64(len(m.Problem.Machines))
	}
	return d
}

// Prices gives the model's prices.
func (d *SmoothedDual) Prices() []float64 {
	prices := slices.Clone(d.prices)
	for part, weight := range d.model.Weights {
		prices[part] *= weight
	}
	return prices
}

// Pricer values cells at the present prices.
func (d *SmoothedDual) Pricer() *Pricer {
	return d.model.Pricer(d.branch, d.Prices(), d.ratio)
}

// AddColumns adds cells to the pool, and counts those that are new.
func (d *SmoothedDual) AddColumns(cells []Cell) (added int) {
	free := d.model.Pricer(d.branch, make([]float64, len(d.prices)), d.ratio).CellPricer()
	for _, cell := range cells {
		if d.known[cell.Key()] || !free.Valid(cell) {
			continue
		}
		c := &column{cell: cell, size: 1, amount: 1}
		free.count(cell)
		for first := int32(0); int(first) < len(free.plans); {
			var best candidate
			best, first = free.bestCandidate(first, len(cell))
			if part := free.plans[best.plan].part; best.gain > 0 || best.gain > -bigM && free.inside[best.plan] > 0 {
				c.candidates = append(c.candidates, pooledCandidate{part, float32(best.gain), float32(best.weight)})
				c.size += best.weight * max(0, best.gain)
			}
		}
		d.known[cell.Key()], d.pool, added = true, append(d.pool, c), added+1
	}
	return added
}

// ActiveCells lists the cells that are taken in at least some amount, the most taken first.
func (d *SmoothedDual) ActiveCells(amount float64) []Cell {
	slices.SortStableFunc(d.pool, func(a, b *column) int { return cmp.Compare(b.amount, a.amount) })
	active := lists.Filter(d.pool, func(c *column) bool { return c.amount >= amount })
	return lists.Map(active, func(c *column) Cell { return c.cell })
}

// Descend takes so many steps, each of about this share of a price's natural size.
// A cell that is in use then has a reduced cost below 0 by some such shares of its worth.
func (d *SmoothedDual) Descend(ctx context.Context, steps int, stepSize float64) {
	const wakeEvery, asleep, meanOver = 20, 1e-4, 30 // cells that are hardly taken are seldom looked at
	const learningRate = 0.3
	used, mean := make([]float64, len(d.prices)), make([]float64, len(d.prices))
	var unprofitable []pooledCandidate
	for step := 0; step < steps && ctx.Err() == nil; step++ {
		clear(used)
		for _, c := range d.pool {
			if c.amount > asleep || step%wakeEvery == 0 {
				unprofitable = d.take(c, stepSize, used, unprofitable[:0])
			}
		}
		d.move(used, stepSize*learningRate)
		for row := 0; row < len(mean) && step >= steps-meanOver; row++ {
			mean[row] += d.prices[row] / meanOver
		}
	}
	if ctx.Err() == nil {
		d.prices = mean
	}
}

// take sets a cell's amount, and adds what it uses to the rows. unprofitable is scratch memory.
func (d *SmoothedDual) take(c *column, share float64, used []float64, unprofitable []pooledCandidate) []pooledCandidate {
	const leastAmount, mostAmount = 1e-6, 3
	reducedCost, lacking := -d.prices[len(d.prices)-1], d.model.Need
	for _, machine := range c.cell {
		reducedCost -= d.prices[d.model.MachineRow(machine)]
	}
	for _, b := range c.candidates {
		if gain := float64(b.gain) - d.prices[b.part]; gain > 0 {
			reducedCost, lacking = reducedCost+float64(b.weight)*gain, lacking-float64(b.weight)
		} else if lacking > 0 {
			unprofitable = append(unprofitable, pooledCandidate{b.part, float32(gain), b.weight})
		}
	}
	if lacking > 0 {
		slices.SortFunc(unprofitable, func(a, b pooledCandidate) int { return cmp.Compare(b.gain, a.gain) })
	}
	forced := 0
	for ; lacking > 0 && forced < len(unprofitable); forced++ {
		taken := min(lacking, float64(unprofitable[forced].weight))
		reducedCost, lacking = reducedCost+taken*float64(unprofitable[forced].gain), lacking-taken
		unprofitable[forced].weight = float32(taken) / unprofitable[forced].weight
	}
	reducedCost -= bigM * max(lacking, 0)
	c.amount = min(math.Exp(reducedCost/(share*c.size)), mostAmount)
	if c.amount < leastAmount {
		return unprofitable
	}
	for _, b := range c.candidates {
		if float64(b.gain) > d.prices[b.part] {
			used[b.part] += c.amount
		}
	}
	for _, b := range unprofitable[:forced] {
		used[b.part] += c.amount * float64(b.weight)
	}
	for _, machine := range c.cell {
		used[d.model.MachineRow(machine)] += c.amount
	}
	used[len(used)-1] += c.amount
	return unprofitable
}

// move raises the price of each row that is overused, and lowers that of the others.
func (d *SmoothedDual) move(used []float64, stepSize float64) {
	const firstDecay, secondDecay, epsilon = 0.8, 0.97, 0.01 // Adam's β₁, β₂ and ε
	d.steps++
	biasCorrection := math.Sqrt(1-math.Pow(secondDecay, float64(d.steps))) / (1 - math.Pow(firstDecay, float64(d.steps)))
	for row, price := range d.prices {
		limit := min(max(used[row], d.least[row]), d.most[row])
		if price > 0 {
			limit = d.most[row]
		} else if price < 0 {
			limit = d.least[row]
		}
		excess := used[row] - limit
		d.firstMoment[row] = firstDecay*d.firstMoment[row] + (1-firstDecay)*excess
		d.secondMoment[row] = secondDecay*d.secondMoment[row] + (1-secondDecay)*excess*excess
		next := price + stepSize*d.scale[row]*biasCorrection*d.firstMoment[row]/(math.Sqrt(d.secondMoment[row])+epsilon)
		// A row with a range has a kink at the price 0, which a step must not jump.
		if d.least[row] < d.most[row] && (next*price < 0 || next < 0 && d.least[row] == 0) {
			next = 0
		}
		d.prices[row] = next
	}
}
