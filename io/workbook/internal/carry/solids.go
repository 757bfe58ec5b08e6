package carry

import (
	"slices"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

// Solids lists the areas that nothing else may come to share: tables, pivot tables, arrays, merges and comments.
func (s Sheet) Solids(rows grid.Rows) []formula.Area {
	tables := lists.Map(s.Package.Targets(s.Part, "table"), s.Package.XML)
	solids := slices.Concat(areasIn(tables), s.pivotTables())
	for at, cell := range rows.All() {
		if f := cell.Formula; f != nil && f.Spill != nil {
			solids = append(solids, f.Spill.At(at))
		}
	}
	solids = append(solids, MergesOf(s.Frame)...)
	for _, part := range s.Package.Targets(s.Part, "comments") {
		solids = append(solids, areasIn(opc.Descendants(s.Package.XML(part), "comment"))...)
	}
	return solids
}

func (s Sheet) pivotTables() []formula.Area {
	var locations []*etree.Element
	for _, part := range s.Package.Targets(s.Part, "pivotTable") {
		locations = append(locations, s.Package.XML(part).SelectElement("location"))
	}
	return areasIn(locations)
}

// MergesOf lists the merged ranges of a sheet.
func MergesOf(frame *etree.Element) []formula.Area {
	return areasIn(opc.Descendants(frame, "mergeCell"))
}

func areasIn(elements []*etree.Element) []formula.Area {
	var areas []formula.Area
	for _, element := range elements {
		if area, ok := areaIn(element); ok {
			areas = append(areas, area)
		}
	}
	return areas
}

// ChangedTables are the planner's tables over Cellwright's cells that hold something else after the save.
type ChangedTables struct {
	Names []string
	// Shrunk is set if a row or a column has left one of them.
	Shrunk bool
}

// guard holds the finished cells of a sheet against its earlier ones.
type guard struct {
	Sheet
	earlier grid.Rows
	cells   grid.Builder
	taken   formula.Index
}

// Guard is the last check of a sheet, once all its cells are placed. Excel takes a file for damaged if tables, arrays
// or merges share a cell, or a table's header differs from its cells. So each claims its place, in that order,
// and one that cannot have it, or has lost some of its content, is named as a loss.
//
// It notes in References what has become of the tables' columns, so it comes before formulas are rewritten.
func (s Sheet) Guard(fresh *etree.Element, earlier grid.Rows, cells grid.Builder, changed *ChangedTables) {
	g := &guard{Sheet: s, earlier: earlier, cells: cells}
	for _, was := range s.pivotTables() {
		g.taken.Add(was.At(s.Map.Corner(was.From)))
	}
	for _, link := range s.Package.Links(s.Part) {
		if link.Kind() == "table" {
			g.table(link, changed)
		}
	}
	rows := cells.Rows()
	g.arrays(rows)
	g.merges(fresh, rows)
}

// isIntact reports whether an area holds what another held. A formula's references are yet to be rewritten.
func (g *guard) isIntact(was, is formula.Area, rows grid.Rows) bool {
	if was.At(is.From) != is {
		return false
	}
	step := is.From.Minus(was.From)
	isSame := func(one, other grid.Cell) bool {
		return one.Filled() == other.Filled() && (!one.Filled() || one.Text == other.Text)
	}
	for at, cell := range g.earlier.Within(was) {
		if !isSame(*cell, rows.At(at.Plus(step))) {
			return false
		}
	}
	for at, cell := range rows.Within(is) {
		if !isSame(*cell, g.earlier.At(at.Minus(step))) {
			return false
		}
	}
	return true
}

func (g *guard) table(link opc.Link, changed *ChangedTables) {
	table := g.Package.XML(link.Target)
	was, ok := areaIn(table)
	if !ok || len(opc.Descendants(table, "tableColumn")) != was.To.Column-was.From.Column+1 {
		g.Package.Fail(link.Target, phrase.Errorf("A table's range does not match its columns."))
		return
	}
	name, is := opc.Attribute(table, "displayName"), g.tableArea(was, opc.Number(table, "totalsRowCount"))
	g.References.AddHome(name, g.Name)
	// Another row must not become the header, since a table rewords its header's cells.
	losesHeader := hasHeader(table) && g.Map.OwnsAny(was) && g.Map.RowAt(was.From) != is.From.Row
	if losesHeader || !g.taken.Claim(is) {
		g.removeTable(link, name)
		g.Losses.Add("The table %s on the sheet %s cannot stay a table, since its cells no longer stand together.", name, g.Name)
		return
	}
	g.fitTable(table, was, is, g.cells)
	if g.isIntact(was, is, g.cells.Rows()) {
		return
	}
	ownHaveLeft, plannersHaveLeft := g.haveLeft(was, is)
	if plannersHaveLeft || !g.Map.OwnsAny(was) {
		g.Losses.Add("The table %s on the sheet %s cannot keep all that it held.", name, g.Name)
		return
	}
	changed.Names, changed.Shrunk = append(changed.Names, name), changed.Shrunk || ownHaveLeft
}

// haveLeft reports whose cells of a table are no longer in it. The planner's that go with their row were named then.
func (g *guard) haveLeft(was, is formula.Area) (own, planners bool) {
	for at, cell := range g.earlier.Within(was) {
		to, exists := g.Map.Cell(at)
		if cell.Filled() && (!exists || !is.Contains(to)) {
			own, planners = own || g.Map.Owns(at), planners || exists && !g.Map.Owns(at)
		}
	}
	return own, planners
}

// arrays gives each its new range. One that cannot have it keeps its formula, for its first cell alone.
func (g *guard) arrays(rows grid.Rows) {
	for at, cell := range rows.All() {
		f := cell.Formula
		if f == nil || f.Spill == nil {
			continue
		}
		was, is := *f.Spill, f.Spill.At(at)
		// An array of one cell may stand in a table.
		if is != at.Area() && (!g.isIntact(was, is, rows) || !g.taken.Claim(is)) {
			g.Losses.Add("The array formula in %s can fill only its first cell, since its cells no longer stand together.",
				g.Name+"!"+was.String())
			is = at.Area()
		}
		f.Spill = &is
	}
}

// merges joins the cells that the fresh sheet joins, and then those that the earlier one did, unless that hides a value.
func (g *guard) merges(fresh *etree.Element, rows grid.Rows) {
	var kept []formula.Area
	add := func(area formula.Area) bool {
		for at, cell := range rows.Within(area) {
			if cell.Filled() && at != area.From {
				return false
			}
		}
		fits := area.From == area.To || g.taken.Claim(area)
		if fits && area.From != area.To {
			kept = append(kept, area)
		}
		return fits
	}
	for _, area := range MergesOf(fresh) {
		add(g.Map.FreshArea(area))
	}
	for _, was := range MergesOf(g.Frame) {
		is, exists := g.Map.Area(was)
		switch {
		case g.Map.MayHaveMerged(was.From):
			if exists {
				add(is)
			}
		case !exists:
			g.LoseWithRow(phrase.Say("The merged cells in %s cannot be kept.", g.Address(was.From)), was.From)
		case was.At(is.From) != is || !add(is):
			g.Losses.Add("The range %s cannot stay merged, since its cells no longer stand together.", g.Name+"!"+was.String())
		}
	}
	opc.Remove(g.Frame.SelectElement("mergeCells"))
	if len(kept) == 0 {
		return
	}
	list := g.ensure("mergeCells")
	opc.SetNumber(list, "count", len(kept))
	for _, area := range kept {
		opc.Append(list, "mergeCell", "ref", area.String())
	}
}
