package stored

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

// This file holds what the releases of format 1 wrote. It must not follow today's sheets.

// fingerprint1 cannot tell a size limit that the planner set from one that the solver chose.
// Not translated: it is digested.
func (d Document) fingerprint1() string {
	var text []byte
	for _, machine := range d.Shop.Machines {
		text = fmt.Appendln(text, machine.Copies, machine.Shared)
	}
	for _, part := range d.Shop.Parts {
		text = fmt.Appendf(text, "part %.12g\n", part.Volume())
		for _, plan := range part.Plans {
			text = fmt.Appendln(text, plan.Steps)
		}
	}
	r := d.Settings.Rules.Tidied()
	r.MinSize = cmp.Or(r.MinSize, d.Solved.MinSize)
	r.MaxSize = cmp.Or(r.MaxSize, d.Solved.MaxSize)
	pins := lists.Map(r.Pins, func(pin layout.Pin) string { return braced(pin.Machine, pin.Cell) })
	partPins := lists.Map(r.PartPins, func(pin layout.PartPin) string { return braced(pin.Part, braced(pin.Cell, pin.Plan)) })
	plans := func(refs []layout.PlanRef) []string {
		return lists.Map(refs, func(ref layout.PlanRef) string { return braced(ref.Part, ref.Plan) })
	}
	text = fmt.Appendln(text, r.Cells, r.MinSize, r.MaxSize, pins, partPins, r.Together, r.Apart, plans(r.FixedPlans),
		plans(r.ForbiddenPlans))
	digest := sha256.Sum256(text)
	return fmt.Sprintf("%x", digest[:8])
}

// isWiderThanInFormat1 reports whether there are layouts that a proof of format 1 did not look at: by the rules
// that it lacked, or by a plan that visits only shared services, which its solver dropped where a part had another.
func (d Document) isWiderThanInFormat1() bool {
	rules := d.Settings.Rules
	required := rules.RequiredPlans()
	for index, part := range d.Shop.Parts {
		needsCell, needsNone := false, false
		for plan := range part.Plans {
			ref := layout.PlanRef{Part: index, Plan: plan}
			isOther := func(fixed layout.PlanRef) bool { return fixed.Part == index && fixed != ref }
			if len(d.Shop.Route(index, plan)) > 0 {
				needsCell = true
			} else if !slices.Contains(rules.ForbiddenPlans, ref) && !slices.ContainsFunc(required, isOther) {
				needsNone = true
			}
		}
		if needsCell && needsNone {
			return true
		}
	}
	return rules.HasPracticalRules() || len(laterSettings(d.Settings)) > 0
}

var symbols1 = []string{"●", "·", "▲", "○"}

var colours1 = strings.Fields(`1E2933 5F6B76 FFFFFF D5DAE0
	1F6FB5 148F6E 7B52AE 1B8FB0 5F7D22 4552B8 A84F96 526B7E 7A838C DBE8F3 D9EDE8 EAE3F2 DBEDF2 E5EADC E1E3F4 F1E3EE E3E7EA EAEBED
	D54E00 F9E6DB FCF1EB F8E3D6 F5D5C2 F2C6AD EEB899 EBAA85`)

// outlines1 describes the report sheets of format 1, which stored no outlines, by their words and the names in the workbook.
// Not translated: format 1 was English.
func outlines1(book *table.Book, names map[string]string) map[string]trace.Outline {
	settings := book.Sheet(SettingsSheet)
	cells, scenarios := firstValues(settings, cellKey), firstValues(settings, scenarioKey)
	var matrix, exceptions, flows, loads, compared trace.Outline
	once := func(end int) trace.Label { return trace.Label{End: end, Count: 1} }
	often := func(end int) trace.Label { return trace.Label{End: end} }

	const firstMark = 3
	matrix.Symbols = symbols1
	matrix.AddHeaders("Cell", "Part", "Plan")
	matrix.AddHeaders(machineHeaders1(book.Sheet(names["Matrix"]), book.Sheet(names[machinesForm.Title]))...)
	matrix.AddLabels(0, once(1), "●  operation in the part's cell      ·  void      ▲  operation outside the cell")
	matrix.AddLabels(firstMark, often(table.MaxColumns), slices.Concat(cells, []string{"Whole shop", "No cell", "Shared"})...)

	exceptions.AddHeaders("Cell", "Part", "Plan", "Leaves for", "Goes to", "Demand")

	flows.AddHeaders(slices.Concat(cells, []string{`From \ to`, "Total"})...)
	flows.AddLabels(0, once(1), "Moves between cells",
		"Pieces carried from one cell to another, at the given demand",
		"Steps from one cell to another, for one piece of each part")

	loads.AddHeaders("Cell", "Machine", "Load (hours)", "Capacity (hours)", "Use")
	loads.Marks = []string{"Overloaded"} // in a column without a header

	compared.AddHeaders("Scenario", "Cells", "Grouping efficacy", "Exceptions", "Voids", "Moves", "Machines to move")
	compared.AddLabels(0, once(1), "Scenarios side by side", "Machines that would have to move")
	compared.AddLabels(0, once(4), "Scenario")
	scenarios = append(scenarios, "Today", "Current layout")
	compared.AddLabels(0, trace.Label{End: 7, Count: 1, BeforeNumber: true}, scenarios...)
	compared.AddLabels(0, often(4), scenarios...)

	return map[string]trace.Outline{
		"Summary": summaryOutline1(book.Sheet(names["Summary"]), cells),
		"Matrix":  matrix, "Exceptions": exceptions, "Flows": flows, "Loads": loads, "Scenarios": compared,
	}
}

// Not translated: format 1 was English.
func summaryOutline1(sheet *table.Sheet, cells []string) trace.Outline {
	var o trace.Outline
	o.AddHeaders("Cell", "Machines", "Parts", "Efficacy", "Exceptions", "Voids", "Machines in the cell")
	o.AddLabels(0, trace.Label{End: 1, Count: 1}, "Cells and part families", "Cells", "To note", "Settings",
		"No cells have been formed yet. Open this workbook in Cellwright and press Solve.",
		"Before: today's departments, with each part on its first plan.",
		"Before: the whole shop as one cell, with each part on its first plan.")
	o.AddLabels(0, trace.Label{End: 3, Count: 1}, "Figure")
	o.AddLabels(0, trace.Label{End: 4, Count: 1}, "Grouping efficacy", "Exceptional elements", "Voids", "Operations",
		"Moves between cells")
	o.AddLabels(0, trace.Label{End: 7, Count: 1}, cells...)
	o.AddLabels(0, trace.Label{End: 2, Count: 1}, "Needed, but in no cell", "Spare machines", "Shared services", "Limits",
		"Goal", "Method")
	o.AddLabels(0, trace.Label{End: 2}, "Broken rule", "Overload", "Rule")
	for _, row := range rowsOf(sheet) {
		for _, cell := range row.Cells {
			isSize := strings.Contains(cell.Text, " part") && strings.Contains(cell.Text, " machine type")
			isResult := strings.HasPrefix(cell.Text, "Result: ") && strings.Contains(cell.Text, " with a grouping efficacy of ")
			if isSize || isResult {
				o.AddLabels(0, trace.Label{End: 1, Count: 1}, cell.Text)
			}
		}
	}
	return o
}

// machineHeaders1 lists the names on Machines, and those over the matrix's marks, in case one was renamed there since.
// Not translated: format 1 was English.
func machineHeaders1(matrix, machines *table.Sheet) []string {
	names := lists.Map(rowsOf(machines), func(row table.Row) string { return row.Cells[0].Text })
	var header table.Row
	marked := map[int32]bool{}
	for _, row := range rowsOf(matrix) {
		if header.Cells == nil && trace.Find(textsOf(row), "Plan") >= 0 {
			header = row
		}
		for _, cell := range row.Cells {
			if !marked[cell.Column] && slices.Contains(symbols1, cell.Text) {
				marked[cell.Column], names = true, append(names, header.At(int(cell.Column)).Text)
			}
		}
	}
	return names
}
