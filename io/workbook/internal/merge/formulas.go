package merge

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"cellwright/io/workbook/internal/carry"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

// rewriteFormulas aims the formulas on a sheet of the planner's at the same cells. If any of them looks beyond
// the sheet, all lose their values: a program that does not recalculate on opening would show stale ones.
func rewriteFormulas(s carry.Sheet, rows grid.Rows, definedNames []*etree.Element) {
	looksBeyond := false
	for at, cell := range rows.All() {
		if cell.Formula != nil {
			looksBeyond = looksBeyond || mayLookBeyond(cell.Formula.Text, definedNames)
			rewrite(s, cell.Formula, at)
		}
	}
	if looksBeyond {
		dropValues(rows, nil)
	}
}

// rewrite takes the cell's earlier place, by which a loss names it.
func rewrite(s carry.Sheet, f *grid.Formula, at formula.Point) {
	text, broken := s.References.Formula(f.Text, s.Name)
	f.Text = text
	if broken {
		s.Losses.AddBrokenFormula(s.Address(at))
	}
}

func mayLookBeyond(text string, definedNames []*etree.Element) bool {
	found := strings.Contains(text, "!")
	formula.Rewriter{Name: func(name, brackets string) string {
		isDefined := slices.ContainsFunc(definedNames, func(defined *etree.Element) bool {
			return strings.EqualFold(opc.Attribute(defined, "name"), name)
		})
		found = found || isDefined || brackets != "" || strings.EqualFold(name, "INDIRECT")
		return name + brackets
	}}.Apply(text)
	return found
}

// dropValues clears the results of all formulas but those that are spared.
func dropValues(rows grid.Rows, spared map[formula.Point]bool) {
	for at, cell := range rows.All() {
		if cell.Formula == nil || spared[at] {
			continue
		}
		filled := formula.Area{From: at, To: at}
		if cell.Formula.Spill != nil {
			filled = *cell.Formula.Spill
		}
		for _, result := range rows.Within(filled) {
			*result = result.WithoutValue()
		}
	}
}
