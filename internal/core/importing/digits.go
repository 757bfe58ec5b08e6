package importing

import (
	"math"
	"strconv"

	"cellwright/solver/shop"
)

// savedDigits is how many digits of a number Excel keeps.
const savedDigits = 15

// roundAsSaved rounds the figures of a shop that was just read, such as the mean times of a log, to the digits that a workbook holds.
// So a plan has the very same figures before a save and after.
func roundAsSaved(s *shop.Shop) {
	for index := range s.Machines {
		if machine := &s.Machines[index]; len(machine.Members) == 0 {
			machine.Capacity = rounded(machine.Capacity)
		}
	}
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.Load, part.Lot = rounded(part.Demand), rounded(part.Load), rounded(part.Lot)
		for _, plan := range part.Plans {
			roundAll(plan.Times)
			roundAll(plan.Setups)
			for at := range plan.Orders {
				order := &plan.Orders[at]
				order.Pieces, order.LeadTime = rounded(order.Pieces), rounded(order.LeadTime)
				roundAll(order.Setups)
				roundAll(order.Runs)
			}
		}
	}
}

func roundAll(figures []float64) {
	for at, figure := range figures {
		figures[at] = rounded(figure)
	}
}

func rounded(figure float64) float64 {
	if figure == math.Trunc(figure) {
		return figure
	}
	figure, _ = strconv.ParseFloat(strconv.FormatFloat(figure, 'e', savedDigits-1, 64), 64) // it reads what it wrote
	return figure
}
