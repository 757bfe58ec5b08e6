package draft

import (
	"encoding/binary"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// orderList gathers a plan's orders as the shop keeps them: alike ones together, and with one list of steps for all that go one way.
type orderList struct {
	orders []shop.Order
	// ways finds a list of steps by its bytes, and alike an order's index by those of all its figures.
	ways  map[string][]int
	alike map[string]int
	key   []byte
}

func (l *orderList) add(order Order, steps []int) {
	if l.ways == nil {
		l.ways, l.alike = map[string][]int{}, map[string]int{}
	}
	kept := shop.Order{
		Count: 1, Pieces: order.Pieces, LeadTime: rounded(order.worked.hours()), Steps: l.way(steps),
		Setups: timesOf(order.Steps, func(step Step) float64 { return step.Setup }),
		Runs:   timesOf(order.Steps, func(step Step) float64 { return step.Work }),
	}
	for _, figures := range [...][]float64{{kept.Pieces, kept.LeadTime}, kept.Setups, kept.Runs} {
		l.key = binary.AppendUvarint(l.key, uint64(len(figures)))
		for _, figure := range figures {
			l.key = binary.LittleEndian.AppendUint64(l.key, math.Float64bits(figure))
		}
	}
	if at, seen := l.alike[string(l.key)]; seen {
		l.orders[at].Count++
		return
	}
	l.alike[string(l.key)], l.orders = len(l.orders), append(l.orders, kept)
}

// way is the shared list of these steps. It begins the key with them.
func (l *orderList) way(steps []int) []int {
	l.key = binary.AppendUvarint(l.key[:0], uint64(len(steps)))
	for _, step := range steps {
		l.key = binary.AppendUvarint(l.key, uint64(step))
	}
	if shared, seen := l.ways[string(l.key)]; seen {
		return shared
	}
	l.ways[string(l.key)] = steps
	return steps
}

// timesOf is nil where no step has such a time.
func timesOf(steps []Step, time func(Step) float64) []float64 {
	if lists.Max(steps, time) == 0 {
		return nil
	}
	return lists.Map(steps, func(step Step) float64 { return rounded(time(step)) })
}

// rounded drops the noise of sums and products, which would keep alike orders apart and show in the workbook.
func rounded(time float64) float64 {
	const millionths = 1e6
	return math.Round(time*millionths) / millionths
}

// renumbered gives the orders with new numbers for their steps.
func (l *orderList) renumbered(numbers []int) []shop.Order {
	for _, steps := range l.ways {
		for at, step := range steps {
			steps[at] = numbers[step]
		}
	}
	return slices.Clone(l.orders)
}
