package carry

import (
	"slices"

	"github.com/beevik/etree"

	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

func mergesOf(frame *etree.Element) []formula.Area {
	return areasIn(opc.Descendants(frame, "mergeCell"))
}

// Merges joins the cells that the fresh sheet joins, and then those that the earlier one did.
// It leaves out a merge that would hide a value or overlap another.
func (s Sheet) Merges(fresh *etree.Element, rows grid.Rows) {
	var kept []formula.Area
	add := func(area formula.Area) bool {
		for at, cell := range rows.Within(area) {
			if cell.Filled() && at != area.From {
				return false
			}
		}
		fits := !slices.ContainsFunc(kept, area.Overlaps)
		if fits && area.From != area.To {
			kept = append(kept, area)
		}
		return fits
	}
	for _, area := range mergesOf(fresh) {
		add(formula.Area{From: s.Map.Fresh(area.From), To: s.Map.Fresh(area.To)})
	}
	for _, area := range mergesOf(s.Frame) {
		moved, exists := s.Map.Area(area)
		if exists && !add(moved) && !s.Map.Owns(area.From) {
			s.Losses.Add("The cells %s!%s cannot stay merged, since their rows no longer stand together.", s.Name, area)
		}
	}
	opc.Remove(s.Frame.SelectElement("mergeCells"))
	if len(kept) == 0 {
		return
	}
	list := s.ensure("mergeCells")
	opc.SetNumber(list, "count", len(kept))
	for _, area := range kept {
		opc.Append(list, "mergeCell", "ref", area.String())
	}
}
