package carry

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// columnsOf gives the element that describes each column, of which one may serve many.
func columnsOf(frame *etree.Element) map[int]*etree.Element {
	columns := map[int]*etree.Element{}
	for _, element := range opc.Descendants(frame, "col") {
		if element.Parent().Tag != "cols" {
			continue
		}
		for column := max(opc.Number(element, "min"), 1); column <= min(opc.Number(element, "max"), formula.LastColumn+1); column++ {
			columns[column-1] = element
		}
	}
	return columns
}

func widthOf(column *etree.Element) float64 {
	width, _ := strconv.ParseFloat(opc.Attribute(column, "width"), 64)
	return width
}

// Columns keeps the earlier columns' formats. Cellwright's get their fresh widths, unless the planner has resized them.
func (s Sheet) Columns(fresh *etree.Element) {
	columns, origins := map[int]*etree.Element{}, map[int]int{}
	for column, element := range columnsOf(s.Frame) {
		if to, exists := s.Map.Column(column); exists {
			columns[to], origins[to] = element, column
		}
	}
	for column, element := range columnsOf(fresh) {
		to := s.Map.Fresh(formula.Point{Column: column}).Column
		if columns[to] == nil {
			columns[to] = element
			continue
		}
		if was, is := widthOf(columns[to]), widthOf(element); math.Abs(was-is) >= 1 && !s.Map.Resized(origins[to], was, is) {
			columns[to] = columns[to].Copy()
			columns[to].CreateAttr("width", opc.Attribute(element, "width"))
			columns[to].CreateAttr("customWidth", "1")
		}
	}
	for _, list := range s.Frame.SelectElements("cols") {
		opc.Remove(list)
	}
	var last *etree.Element
	for _, column := range slices.Sorted(maps.Keys(columns)) {
		if columns[column] != columns[column-1] {
			last = opc.Append(s.ensure("cols"), "col")
			for _, attribute := range columns[column].Attr {
				last.CreateAttr(attribute.FullKey(), attribute.Value)
			}
			opc.SetNumber(last, "min", column+1)
		}
		opc.SetNumber(last, "max", column+1)
	}
}
