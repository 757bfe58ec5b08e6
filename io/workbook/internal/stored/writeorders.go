package stored

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/shop"
)

// The headers of Orders.
// Not translated: they are read back.
const (
	numberHeader   = "Number"
	alikeHeader    = "Alike orders"
	piecesHeader   = "Pieces"
	leadTimeHeader = "Lead time (hours)"
	stepsHeader    = "Steps"
	wayHeader      = "Machines"
	setupsHeader   = "Set-ups"
	runsHeader     = "Run times"
)

// ordersForm knows a row by its figures, since the numbers close up when an order is deleted.
// Not translated: the title is read back.
var ordersForm = trace.Form{
	Title: "Orders", Anchor: []string{partHeader, planHeader, stepsHeader},
	Signature: []string{partHeader, planHeader, numberHeader, alikeHeader, stepsHeader},
	Keys:      []string{partHeader, planHeader, piecesHeader, runsHeader}, Detail: numberHeader,
	Filled: []string{partHeader, stepsHeader},
	ReadBack: []string{
		partHeader, planHeader, numberHeader, alikeHeader, piecesHeader, leadTimeHeader, stepsHeader, wayHeader, setupsHeader, runsHeader,
	},
}

const (
	// stepsInRow keeps a list of times within the 32,767 characters of a cell. Order 7 goes on in the rows 7.001, 7.002 and so on.
	stepsInRow  = 1000
	rowsInOrder = 1000

	waySeparator = " > "

	stepsWidth, wayWidth, setupsWidth, runsWidth = 24, 70, 22, 30
)

// WriteOrders writes a row for each order, or for those that are alike. A row for each step would make
// the file of a large log five times as slow to save and to open.
func WriteOrders(book *pen.Book, d Document) {
	s := d.Shop
	if !s.HasOrders() && !book.Had(ordersForm) {
		return
	}
	widths, unit := pen.MeasureNames(s, d.Layout), " ("+s.TimeUnit.String()+")"
	some := func(has func(shop.Order) bool) bool { return someOrder(s, has) }
	list := book.NewList(ordersForm, pen.Always(partHeader, widths.Part), pen.Always(planHeader, widths.Plan),
		pen.Always(">"+numberHeader, 10), pen.Always(">"+alikeHeader, 14),
		pen.Always(">"+piecesHeader, 11).If(some(func(o shop.Order) bool { return o.Pieces > 0 })),
		pen.Always(">"+leadTimeHeader, 18).If(some(func(o shop.Order) bool { return o.LeadTime > 0 })),
		pen.Always(" "+stepsHeader, stepsWidth), pen.Always(wayHeader, wayWidth),
		pen.Always(setupsHeader+unit, setupsWidth).If(some(func(o shop.Order) bool { return len(o.Setups) > 0 })),
		pen.Always(runsHeader+unit, runsWidth).If(some(func(o shop.Order) bool { return len(o.Runs) > 0 })))
	defer list.Close()
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			machines := realNames(s, plan)
			for index, order := range plan.Orders {
				for row := 0; row*stepsInRow < len(order.Steps); row++ {
					writeOrderRow(list, part.Name, plan.Name, machines, index+1, order, row)
				}
			}
		}
	}
}

func writeOrderRow(list *pen.List, part, plan string, machines []string, number int, order shop.Order, row int) {
	steps, isFirst := inRow(order.Steps, row), row == 0
	numbers, way := stepsText(steps), wayText(machines, steps)
	setups, runs := timesText(inRow(order.Setups, row)), timesText(inRow(order.Runs, row))
	height := max(pen.HeightFor(numbers, stepsWidth), pen.HeightFor(way, wayWidth), pen.HeightFor(setups, setupsWidth),
		pen.HeightFor(runs, runsWidth))
	list.TallRow(height, pen.Name(part), pen.Name(plan), pen.Number(float64(number)+float64(row)/rowsInOrder, ""),
		pen.Count(order.Count).If(isFirst), pen.Number(order.Pieces, "").If(isFirst && order.Pieces > 0),
		pen.Number(order.LeadTime, pen.AmountFormat).If(isFirst && order.LeadTime > 0),
		pen.Name(numbers).Indented().Wrapped(), pen.Name(way).Wrapped(), pen.Name(setups).Wrapped(), pen.Name(runs).Wrapped())
}

func someOrder(s *shop.Shop, has func(shop.Order) bool) bool {
	return slices.ContainsFunc(s.Parts, func(part shop.Part) bool {
		return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return slices.ContainsFunc(plan.Orders, has) })
	})
}

func inRow[T any](items []T, row int) []T {
	return items[min(row*stepsInRow, len(items)):min((row+1)*stepsInRow, len(items))]
}

// stepsText gives the steps' numbers on Routings.
func stepsText(steps []int) string {
	return strings.Join(lists.Map(steps, func(step int) string { return strconv.Itoa(step + 1) }), "; ")
}

func timesText(times []float64) string {
	const allDigits = 17
	return strings.Join(lists.Map(times, func(time float64) string {
		text := exactText(time)
		if len(text) > allDigits {
			return strconv.FormatFloat(time, 'g', -1, 64)
		}
		return text
	}), "; ")
}

// wayText names the machines of some steps of a plan.
func wayText(machines []string, steps []int) string {
	const longest = 8000
	way := strings.Join(lists.Map(steps, func(step int) string { return machines[step] }), waySeparator)
	if len(way) > longest {
		return phrase.Clip(way, longest)
	}
	return way
}
