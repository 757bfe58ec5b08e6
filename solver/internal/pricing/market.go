package pricing

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// Market looks for prices with a low bound where there are too many parts for a linear program.
//
// It keeps a pool of cells, whose families follow the prices. Each cell is taken in the amount exp(profit / τ),
// and each price moves against the room that is left in its row, by Adam's steps (Kingma and Ba 2015). That descends
// a smoothed dual of the master. Its prices lie inside the feasible ones rather than at a corner, so they do not swing.
type Market struct {
	model  *Model
	branch *Branch
	ratio  float64
	// prices are for each unit of a part's weight, unlike those of the model. scale is each row's natural size.
	prices, scale []float64
	least, most   []float64
	// slope and spread are Adam's running means of the gradient and of its square.
	slope, spread []float64
	steps         int
	pool          []*stall
	known         map[string]bool
}

// stall is a cell of the pool.
type stall struct {
	cell Cell
	// bids lists the parts that fit, with the gain for each unit of weight before its price.
	bids []partBid
	// size is what the cell could be worth, which sets its τ.
	size   float64
	amount float64
}

type partBid struct {
	part         int32
	gain, weight float32
}

// NewMarket starts from some prices, at a trial score.
func (m *Model) NewMarket(b *Branch, prices []float64, ratio float64) *Market {
	rows := m.Rows()
	k := &Market{
		model: m, branch: b, ratio: ratio, prices: slices.Clone(prices), known: map[string]bool{},
		scale: make([]float64, rows), slope: make([]float64, rows), spread: make([]float64, rows),
	}
	k.least, k.most = m.Limits(b)
	for part, weight := range m.Weights {
		k.scale[part], k.prices[part] = float64(max(1, m.shortest[part])), 0
		if weight > 0 {
			k.prices[part] = prices[part] / weight
		}
	}
	for machine, kind := range m.Problem.Machines {
		row := m.MachineRow(int32(machine))
		for _, plan := range kind.Plans {
			k.scale[row] += m.Weights[m.Problem.Plans[plan].Part] / float64(max(1, kind.Copies))
		}
		k.scale[row] = max(k.scale[row], 1)
		k.scale[rows-1] += k.scale[row] / float64(len(m.Problem.Machines))
	}
	return k
}

// Prices gives the model's prices.
func (k *Market) Prices() []float64 {
	prices := slices.Clone(k.prices)
	for part, weight := range k.model.Weights {
		prices[part] *= weight
	}
	return prices
}

// Pricer values cells at the present prices.
func (k *Market) Pricer() *Pricer {
	return k.model.Pricer(k.branch, k.Prices(), k.ratio)
}

// Admit adds cells to the pool, and counts those that are new.
func (k *Market) Admit(cells []Cell) (added int) {
	free := k.model.Pricer(k.branch, make([]float64, len(k.prices)), k.ratio).Appraiser()
	for _, cell := range cells {
		if k.known[cell.Key()] || !free.Valid(cell) {
			continue
		}
		s := &stall{cell: cell, size: 1, amount: 1}
		free.count(cell)
		for first := int32(0); int(first) < len(free.offers); {
			var best bid
			best, first = free.bestBid(first, len(cell))
			if part := free.offers[best.plan].part; best.gain > 0 || best.gain > -hopeless && free.inside[best.plan] > 0 {
				s.bids = append(s.bids, partBid{part, float32(best.gain), float32(best.weight)})
				s.size += best.weight * max(0, best.gain)
			}
		}
		k.known[cell.Key()], k.pool, added = true, append(k.pool, s), added+1
	}
	return added
}

// Leaders lists the cells that are taken in at least some amount, the most taken first.
func (k *Market) Leaders(amount float64) []Cell {
	slices.SortStableFunc(k.pool, func(a, b *stall) int { return cmp.Compare(b.amount, a.amount) })
	var cells []Cell
	for _, s := range k.pool {
		if s.amount >= amount {
			cells = append(cells, s.cell)
		}
	}
	return cells
}

// Settle takes so many steps, each of about this share of a price's natural size.
// The prices then leave a cell that is in use short of a profit by some such shares of its worth.
func (k *Market) Settle(ctx context.Context, steps int, stride float64) {
	const wakeEvery, asleep, meanOver = 20, 1e-4, 30
	used, mean := make([]float64, len(k.prices)), make([]float64, len(k.prices))
	var losers []partBid
	for step := 0; step < steps && ctx.Err() == nil; step++ {
		clear(used)
		for _, s := range k.pool {
			if s.amount > asleep || step%wakeEvery == 0 {
				losers = k.take(s, stride, used, losers[:0])
			}
		}
		k.move(used, stride*0.3)
		for row := 0; row < len(mean) && step >= steps-meanOver; row++ {
			mean[row] += k.prices[row] / meanOver
		}
	}
	if ctx.Err() == nil {
		k.prices = mean
	}
}

// take sets a cell's amount, and adds what it uses to the rows. losers is scratch memory.
func (k *Market) take(s *stall, share float64, used []float64, losers []partBid) []partBid {
	const mostAmount = 3
	profit, lacking := -k.prices[len(k.prices)-1], k.model.Need
	for _, machine := range s.cell {
		profit -= k.prices[k.model.MachineRow(machine)]
	}
	for _, b := range s.bids {
		if gain := float64(b.gain) - k.prices[b.part]; gain > 0 {
			profit, lacking = profit+float64(b.weight)*gain, lacking-float64(b.weight)
		} else if lacking > 0 {
			losers = append(losers, partBid{b.part, float32(gain), b.weight})
		}
	}
	if lacking > 0 {
		slices.SortFunc(losers, func(a, b partBid) int { return cmp.Compare(b.gain, a.gain) })
	}
	forced := 0
	for ; lacking > 0 && forced < len(losers); forced++ {
		taken := min(lacking, float64(losers[forced].weight))
		profit, lacking = profit+taken*float64(losers[forced].gain), lacking-taken
		losers[forced].weight = float32(taken) / losers[forced].weight
	}
	profit -= hopeless * max(lacking, 0)
	s.amount = min(math.Exp(profit/(share*s.size)), mostAmount)
	if s.amount < 1e-6 {
		return losers
	}
	for _, b := range s.bids {
		if float64(b.gain) > k.prices[b.part] {
			used[b.part] += s.amount
		}
	}
	for _, b := range losers[:forced] {
		used[b.part] += s.amount * float64(b.weight)
	}
	for _, machine := range s.cell {
		used[k.model.MachineRow(machine)] += s.amount
	}
	used[len(used)-1] += s.amount
	return losers
}

// move raises the price of each row that is overused, and lowers that of the others.
func (k *Market) move(used []float64, stride float64) {
	const slopeMemory, spreadMemory = 0.8, 0.97
	k.steps++
	warmUp := math.Sqrt(1-math.Pow(spreadMemory, float64(k.steps))) / (1 - math.Pow(slopeMemory, float64(k.steps)))
	for row, price := range k.prices {
		limit := min(max(used[row], k.least[row]), k.most[row])
		if price > 0 {
			limit = k.most[row]
		} else if price < 0 {
			limit = k.least[row]
		}
		excess := used[row] - limit
		k.slope[row] = slopeMemory*k.slope[row] + (1-slopeMemory)*excess
		k.spread[row] = spreadMemory*k.spread[row] + (1-spreadMemory)*excess*excess
		next := price + stride*k.scale[row]*warmUp*k.slope[row]/(math.Sqrt(k.spread[row])+0.01)
		// A row with leeway has a kink at the price 0, which a step must not jump.
		if k.least[row] < k.most[row] && (next*price < 0 || next < 0 && k.least[row] == 0) {
			next = 0
		}
		k.prices[row] = next
	}
}
