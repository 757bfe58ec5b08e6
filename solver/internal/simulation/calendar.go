package simulation

import (
	"math"
	"math/bits"
)

// event is a lot that will join a queue. Its time is kept as bits, which are in the same order for numbers from 0,
// and compare without a branch.
type event struct {
	at  uint64
	lot int32
}

func eventAt(hours float64, lot int32) event { return event{math.Float64bits(hours), lot} }

func (e event) hours() float64 { return math.Float64frombits(e.at) }

// later is max for two such times, without its care for NaN and the sign of 0.
func later(one, other float64) float64 {
	return math.Float64frombits(max(math.Float64bits(one), math.Float64bits(other)))
}

// never stands after the last event, so that each parent has two children and the first event can always be looked at.
var never = eventAt(math.Inf(1), 0)

// calendar is a binary heap of events, with the earliest first. container/heap would cost several times as much.
type calendar []event

func newCalendar() calendar { return append(apart[event](0), never) }

func (c *calendar) add(e event) {
	*c = append(*c, never)
	heap := *c
	at := len(heap) - 2
	for at > 0 && e.at < heap[(at-1)/2].at {
		heap[at] = heap[(at-1)/2]
		at = (at - 1) / 2
	}
	heap[at] = e
}

func (c *calendar) removeFirst() {
	last := len(*c) - 2
	e := (*c)[last]
	(*c)[last] = never
	*c = (*c)[:last+1]
	if last > 0 {
		c.replaceFirst(e)
	}
}

func (c calendar) replaceFirst(e event) {
	at := 0
	for child := 1; child+1 < len(c); child = 2*at + 1 {
		_, secondIsEarlier := bits.Sub64(c[child+1].at, c[child].at, 0)
		child += int(secondIsEarlier)
		if c[child].at >= e.at {
			break
		}
		c[at], at = c[child], child
	}
	c[at] = e
}
