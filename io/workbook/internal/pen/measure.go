package pen

import (
	"math"

	"golang.org/x/text/width"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// TextWidth estimates a text's width in Excel's unit, the width of a digit.
func TextWidth(text string) float64 {
	total := 0.0
	for _, r := range text {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			total++
		}
		total += 1.05
	}
	return total
}

// WidthFor fits a column to the longest of some names, within reason.
func WidthFor[T any](items []T, text func(T) string) float64 {
	widest := max(10, lists.Max(items, func(item T) float64 { return TextWidth(text(item)) }))
	return min(math.Ceil(widest)+2, 50)
}

// HeightFor is the height in points of a row whose text wraps at a width.
func HeightFor(text string, width float64) float64 {
	const lineHeight, tallest = 15, 400
	return min(lineHeight*max(1, math.Ceil(TextWidth(text)/width))+4, tallest)
}

// NameWidths fit the columns that many sheets have.
type NameWidths struct {
	Cell, Part, Machine, Plan float64
}

// MeasureNames fits the columns to a shop's names, those of its real machines among them.
func MeasureNames(s *shop.Shop, l layout.Layout) NameWidths {
	machineName := func(machine shop.Machine) string { return machine.Name }
	widths := NameWidths{
		Cell:    WidthFor(l.Cells, func(cell layout.Cell) string { return cell.Name }),
		Part:    WidthFor(s.Parts, func(part shop.Part) string { return part.Name }),
		Machine: WidthFor(s.Machines, machineName),
		Plan:    10,
	}
	for _, machine := range s.Machines {
		widths.Machine = max(widths.Machine, WidthFor(machine.Members, machineName))
	}
	return widths
}
