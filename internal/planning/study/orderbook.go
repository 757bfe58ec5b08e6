package study

import (
	"math"
	"reflect"

	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

const hoursADay = 24

// OrderBook is what a shop's real orders amount to, whatever demand has been typed since.
type OrderBook struct {
	Orders, Steps int
	// LeadTime is the mean of the real lead times that are known, in hours on the calendar; else 0.
	LeadTime float64
}

// Days is the LeadTime in days.
func (b OrderBook) Days() float64 { return b.LeadTime / hoursADay }

// OrderBookOf counts the real orders of all plans.
func OrderBookOf(s *shop.Shop) OrderBook {
	var book OrderBook
	timed := 0
	for _, part := range s.Parts {
		// The plans of one choice of machines have the same orders.
		var counted []shop.Order
		for _, plan := range part.Plans {
			if len(plan.Orders) == 0 || counted != nil && reflect.DeepEqual(plan.Orders, counted) {
				continue
			}
			counted = plan.Orders
			for _, order := range plan.Orders {
				book.Orders, book.Steps = book.Orders+order.Count, book.Steps+order.Count*len(order.Steps)
				if order.LeadTime > 0 {
					timed, book.LeadTime = timed+order.Count, book.LeadTime+float64(order.Count)*order.LeadTime
				}
			}
		}
	}
	book.LeadTime /= float64(max(timed, 1))
	return book
}

// OrderBookSentences tell of the real orders and of the log's period, as far as the shop has them.
func OrderBookSentences(s *shop.Shop) (sentences []string) {
	book := OrderBookOf(s)
	days := func(hours float64) string { return phrase.Amount(math.Round(10*hours/hoursADay) / 10) }
	if book.Orders > 0 {
		sentences = append(sentences, phrase.Plural(book.Orders, "The table has # work order.", "The table has # work orders."))
	}
	if book.LeadTime > 0 {
		sentences = append(sentences, phrase.Say("On average, an order took %s days from its first start to its last end.", days(book.LeadTime)))
	}
	if s.Period > 0 {
		sentences = append(sentences, phrase.Say("The reports cover %s days.", days(s.Period)))
	}
	return sentences
}
