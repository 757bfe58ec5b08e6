package carry

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

// Filters fits the sheet's own filter, and those of its custom views, to the list.
func (s Sheet) Filters(cells grid.Builder) {
	for _, filter := range opc.Descendants(s.Frame, "autoFilter") {
		was, ok := areaIn(filter)
		if !ok {
			continue
		}
		applyTo := cells
		if isOfView := filter.Parent() != s.Frame; isOfView {
			applyTo = nil
		}
		s.moveFilter(filter, s.tableArea(was, 0), applyTo)
	}
	s.moveSortStates(s.Frame)
}

// moveSortStates keeps the last sort at hand for Excel's Reapply. The rows themselves are in Cellwright's order.
func (s Sheet) moveSortStates(root *etree.Element) {
	for _, state := range opc.Descendants(root, "sortState") {
		for _, element := range append(state.SelectElements("sortCondition"), state) {
			was, _ := areaIn(element)
			is, exists := s.Map.Area(was)
			if !exists {
				opc.Remove(state)
			}
			element.CreateAttr("ref", is.String())
		}
	}
}

func (s Sheet) moveFilter(filter *etree.Element, is formula.Area, cells grid.Builder) {
	was, _ := areaIn(filter)
	filter.CreateAttr("ref", is.String())
	for _, element := range filter.SelectElements("filterColumn") {
		column := s.Map.ColumnAt(was.From.Plus(formula.Point{Column: opc.Number(element, "colId")}))
		if column >= is.From.Column && column <= is.To.Column {
			opc.SetNumber(element, "colId", column-is.From.Column)
			s.rewordAll(opc.Descendants(element, "filter", "customFilter"), "val")
		} else {
			opc.Remove(element)
		}
	}
	if cells != nil {
		reapply(filter, is, cells)
	}
}

// reapply hides the rows that a filter by ticked texts leaves out now, so that "Cell 2" shows today's Cell 2.
// Under any other filter, each row stays as hidden as it was.
func reapply(filter *etree.Element, area formula.Area, cells grid.Builder) {
	ticked := map[int][]string{}
	for _, element := range filter.SelectElements("filterColumn") {
		if len(element.ChildElements()) == 0 {
			continue
		}
		values := element.SelectElement("filters")
		if values == nil || values.SelectElement("dateGroupItem") != nil {
			return
		}
		column := area.From.Column + opc.Number(element, "colId")
		for _, value := range values.SelectElements("filter") {
			ticked[column] = append(ticked[column], strings.ToLower(opc.Attribute(value, "val")))
		}
		if opc.IsTrue(opc.Attribute(values, "blank")) {
			ticked[column] = append(ticked[column], "")
		}
	}
	hidden := map[int]bool{}
	for index, row := range cells {
		if index <= area.From.Row || index > area.To.Row {
			continue
		}
		for column, texts := range ticked {
			// A filter goes by what a cell shows, which for a number or a formula is not known here.
			cell := row.At(column)
			if _, isNumber := cell.Number(); isNumber || cell.Formula != nil {
				return
			}
			hidden[index] = hidden[index] || !slices.Contains(texts, strings.ToLower(cell.Text))
		}
	}
	for index, isHidden := range hidden {
		cells.Row(index).Hidden = isHidden
	}
}
