package stored

import (
	"cmp"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// layoutReader reads Cells and Families.
type layoutReader struct {
	sheets
	*catalogue
	document *Document
	settings *settingsReader
	format   int

	cells   nameIndex
	outside outside
}

// storeCellNames lets the planner type a cell's name as the report shows it: "Zelle 2" for the stored "Cell 2".
func (r *layoutReader) storeCellNames(rows []place, column int) {
	saved, stored := r.savedCells(), map[string]string{}
	for _, name := range r.settings.cellOrder {
		if shown := naming.Cells.Shown(name); !saved.has(shown) {
			stored[shop.NameKey(shown)] = name
		}
	}
	for _, row := range rows {
		for at, cell := range row.Cells {
			if int(cell.Column) == column {
				row.Cells[at].Text = cmp.Or(stored[shop.NameKey(cell.Text)], cell.Text)
			}
		}
	}
}

// cellAt reads a cell's name, or one of the words for none.
func (r *layoutReader) cellAt(at place, column int) (int, bool) {
	if r.outside.has(at.At(column).Text) {
		return layout.NoCell, true
	}
	return r.cells.lookUp(at, column, cellName, r.names[cellsForm.Title])
}

// nameCells keeps the cells in their saved order however the rows were sorted, and puts new ones last.
func (r *layoutReader) nameCells(rows []place, column int) {
	l := &r.document.Layout
	r.cells = nameIndex{}
	for _, at := range rows {
		name, ok := at.name(column, cellName)
		if ok && !r.cells.has(name) && !r.outside.has(name) {
			r.cells[shop.NameKey(name)], l.Cells = len(l.Cells), append(l.Cells, layout.Cell{Name: name})
		}
	}
	saved := r.savedCells()
	rank := func(cell layout.Cell) int {
		if at, known := saved[shop.NameKey(cell.Name)]; known {
			return at
		}
		return len(r.settings.cellOrder)
	}
	slices.SortStableFunc(l.Cells, func(a, b layout.Cell) int { return rank(a) - rank(b) })
	for index, cell := range l.Cells {
		r.cells[shop.NameKey(cell.Name)] = index
	}
}

func (r *layoutReader) savedCells() nameIndex {
	saved := nameIndex{}
	for at, name := range slices.Backward(r.settings.cellOrder) {
		saved[shop.NameKey(name)] = at
	}
	return saved
}

// firstWithRealLocks is the format from which a tick locks the very machine of its row, and not just one of its kind.
const firstWithRealLocks = 3

func (r *layoutReader) readCells() {
	if r.format > 1 {
		r.outside = outsideNames(r.settings.cellOrder)
	}
	list := r.listing(cellsForm, cellsForm.Anchor...)
	cellColumn, machineColumn, lockedColumn := list.column(cellHeader), list.column(machineHeader), list.column(lockedHeader)
	r.storeCellNames(list.rows, cellColumn)
	saved := r.savedCells()
	rows := list.withoutRemarks(func(at place) bool {
		return saved.has(at.At(cellColumn).Text) || r.machines.has(at.At(machineColumn).Text)
	})
	r.nameCells(rows, cellColumn)
	if len(r.faults) > 0 {
		return
	}
	rowCounts := map[string]int{}
	for _, at := range rows {
		rowCounts[shop.NameKey(at.At(cellColumn).Text)]++
	}
	d, placed := r.document, stock{types: map[int]int{}, members: map[string]int{}}
	for _, at := range rows {
		// A cell without machines has one row with the machine left blank.
		if at.At(machineColumn).Blank() && rowCounts[shop.NameKey(at.At(cellColumn).Text)] == 1 {
			continue
		}
		cell, _ := r.cellAt(at, cellColumn)
		// Which of the other copies the remainder needs follows from the work, so their rows only carry locks.
		into := &layout.Cell{}
		if cell != layout.NoCell {
			into = &d.Layout.Cells[cell]
		}
		machine, ok := r.addMachine(into, at, machineColumn)
		if ok && cell != layout.NoCell {
			r.takeFrom(placed, machine, at, machineColumn)
		}
		if ok && at.isSet(lockedColumn) {
			name := at.At(machineColumn).Text
			if r.format < firstWithRealLocks {
				name = r.shop.Machines[machine].Name
			}
			d.Settings.Rules = d.Settings.Rules.With(r.shop, layout.MachineRule{Relation: layout.Pinned, Names: []string{name}, Cell: cell})
		}
	}
}

// stock counts the copies that are placed, by type and by real machine.
type stock struct {
	types   map[int]int
	members map[string]int
}

func (r *layoutReader) takeFrom(placed stock, machine int, at place, column int) {
	kind := r.shop.Machines[machine]
	placed.types[machine]++
	short, isShort := kind, placed.types[machine] > kind.Copies
	// A copy that was added to a kind goes by the kind's name, which may be a member's too.
	if member, isMember := r.member(machine, at.At(column).Text); isMember && shop.NameKey(member.Name) != shop.NameKey(kind.Name) {
		placed.members[member.Name]++
		if placed.members[member.Name] > member.Copies {
			short, isShort = member, true
		}
	}
	if isShort {
		at.fault(column, "%s is placed more often than its number of copies, %s. Delete a row, or raise that number at %s.",
			short.Name, phrase.Number(short.Copies), r.machineRows[shop.NameKey(short.Name)])
	}
}

func (r *layoutReader) readFamilies() {
	d, list := r.document, r.listing(familiesForm, familiesForm.Anchor...)
	cellColumn, partColumn := list.column(cellHeader), list.column(partHeader)
	planColumn, lockedColumn := list.column(planHeader), list.column(lockedHeader)
	r.storeCellNames(list.rows, cellColumn)
	// A row without a part is a heading or a total. If it was meant for one, that part is reported as missing.
	list.rows = slices.DeleteFunc(list.rows, func(at place) bool { return at.At(partColumn).Blank() })
	rows := list.withoutRemarks(func(at place) bool {
		return r.parts.has(at.At(partColumn).Text)
	})
	if !d.Layout.Formed() && len(rows) == 0 {
		return
	}
	d.Layout.Parts = unplacedParts(r.shop)
	listedIn := make([]int, len(r.shop.Parts))
	for _, at := range rows {
		cell, cellKnown := r.cellAt(at, cellColumn)
		part, plan, partKnown := r.planAt(at, partColumn, planColumn)
		if !cellKnown || !partKnown {
			continue
		}
		if listedIn[part] > 0 {
			at.fault(partColumn, "part %s is listed twice, also in row %d. Delete one of the rows.",
				r.shop.Parts[part].Name, listedIn[part])
		}
		d.Layout.Parts[part], listedIn[part] = layout.Placement{Cell: cell, Plan: plan}, at.Number
		// Outside a remainder, such a part would drop out of the figures and flatter them.
		d.Layout.Remainder = d.Layout.Remainder || cell == layout.NoCell && len(r.shop.Route(part, plan)) > 0
		if at.isSet(lockedColumn) {
			d.Settings.Rules.PartPins = append(d.Settings.Rules.PartPins,
				layout.PartPin{Part: part, Placement: d.Layout.Parts[part]})
		}
	}
	if len(r.faults) == 0 {
		r.reportMissingParts(listedIn)
		r.reportMissingMachines()
	}
}

func unplacedParts(s *shop.Shop) []layout.Placement {
	return slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts))
}

func (r *layoutReader) reportMissingParts(listedIn []int) {
	for index, part := range r.shop.Parts {
		needsCell := false
		for plan := 0; plan < len(part.Plans) && listedIn[index] == 0; plan++ {
			needsCell = needsCell || len(r.shop.Route(index, plan)) > 0
		}
		if needsCell {
			r.faults = append(r.faults, phrase.Say("%s: part %s is missing from the sheet %s. Add a row there with its cell and plan.",
				r.partRows[index], part.Name, r.names[familiesForm.Title]))
		}
	}
}

// reportMissingMachines only warns, since an edit in the window can leave a needed machine without a cell.
func (r *layoutReader) reportMissingMachines() {
	l := r.document.Layout
	homes := l.Homes(len(r.shop.Machines))
	for _, unplaced := range layout.UnplacedMachines(r.shop, l) {
		if name := r.shop.Machines[unplaced.Machine].Name; unplaced.Needed > 0 && len(homes[unplaced.Machine]) == 0 {
			r.warnings = append(r.warnings, phrase.Say("%s: %s is missing from the sheet %s, though a chosen plan needs it.",
				r.machineRows[shop.NameKey(name)], name, r.names[cellsForm.Title]))
		}
	}
}
