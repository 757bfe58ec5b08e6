package carry

import (
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

func hasHeader(table *etree.Element) bool {
	return opc.Attribute(table, "headerRowCount") != "0"
}

// fitTable gives a table its new range, with its columns and its filter.
func (s Sheet) fitTable(table *etree.Element, was, is formula.Area, cells grid.Builder) {
	table.CreateAttr("ref", is.String())
	s.tableColumns(table, was, is, cells)
	if filter := table.SelectElement("autoFilter"); filter != nil {
		is.To.Row -= opc.Number(table, "totalsRowCount")
		s.moveFilter(filter, is, cells)
	}
	s.moveSortStates(table)
}

// removeTable leaves the table's cells as they are.
func (s Sheet) removeTable(link opc.Link, name string) {
	if s.Package.Target(s.Part, "slicer") != "" {
		s.Package.Fail(link.Target, phrase.Errorf("The table %s has no room, and a slicer may need it.", name))
	}
	for _, element := range opc.Descendants(s.Frame, "tablePart") {
		if opc.Attribute(element, "id") == link.ID {
			s.removeWithLists(element)
		}
	}
	s.Package.RemoveLinkByID(s.Part, link.ID)
	s.References.goneTables = append(s.References.goneTables, strings.ToLower(name))
}

// tableArea is never gone, nor without a row below the header, since formulas need the table.
func (s Sheet) tableArea(was formula.Area, totals int) formula.Area {
	is, exists := s.Map.Area(was)
	if !exists {
		is = formula.Area{From: s.Map.Corner(was.From), To: s.Map.Corner(was.To)}
	}
	if last, hasTotals := s.Map.Cell(was.To); totals > 0 && hasTotals {
		is.To.Row = last.Row
	}
	if was.To.Row-was.From.Row > totals {
		is.To.Row = max(is.To.Row, is.From.Row+1+totals)
	}
	return is
}

// tableColumns makes the table's columns agree with the header cells, as Excel demands.
func (s Sheet) tableColumns(table *etree.Element, was, is formula.Area, cells grid.Builder) {
	list := opc.Ensure(table, "tableColumns")
	kept, nextID := s.takeColumns(table, was, is)
	names := map[string]bool{}
	for column := is.From.Column; column <= is.To.Column; column++ {
		at := formula.Point{Row: is.From.Row, Column: column}
		element, header := kept[column], cells.At(at)
		if element == nil {
			element = opc.Append(list, "tableColumn", "id", strconv.Itoa(nextID))
			nextID++
		}
		list.AddChild(element)
		oldName := opc.Attribute(element, "name")
		name := oldName
		if hasHeader(table) && header.Filled() && unescaped(header.Text) != unescaped(oldName) {
			name = header.Text
		}
		unique := unusedName(name, names)
		_, isNumber := header.Number()
		if hasHeader(table) && (unique != name || !header.Filled() || isNumber) {
			cells.Put(at, grid.TextCell(column, header.Style, unique))
		}
		if oldName != "" && unique != oldName {
			s.References.columns = append(s.References.columns, changedColumn{opc.Attribute(table, "displayName"), oldName, unique})
		}
		element.CreateAttr("name", unique)
		names[strings.ToLower(unique)] = true
	}
	opc.SetNumber(list, "count", len(names))
}

// takeColumns empties the table's list of columns. By new column, it returns those that stay.
func (s Sheet) takeColumns(table *etree.Element, was, is formula.Area) (kept map[int]*etree.Element, nextID int) {
	kept, nextID = map[int]*etree.Element{}, 1
	for offset, element := range opc.Descendants(table, "tableColumn") {
		opc.Remove(element)
		nextID = max(nextID, opc.Number(element, "id")+1)
		to := s.Map.ColumnAt(was.From.Plus(formula.Point{Column: offset}))
		if to >= is.From.Column && to <= is.To.Column {
			kept[to] = element
		} else {
			gone := changedColumn{table: opc.Attribute(table, "displayName"), from: opc.Attribute(element, "name")}
			s.References.columns = append(s.References.columns, gone)
		}
	}
	return kept, nextID
}

// unescaped is equal for a header and its column's name, which spells a line break as an escape.
var unescaped = strings.NewReplacer("_x000a_", "\n", "_x000A_", "\n", "_x000d_", "\r", "_x000D_", "\r", "_x005f_", "_",
	"_x005F_", "_").Replace

func unusedName(name string, taken map[string]bool) string {
	if name == "" {
		// Not translated: Excel names a blank header so.
		name = "Column"
	}
	unique := name
	for number := 2; taken[strings.ToLower(unique)]; number++ {
		unique = name + strconv.Itoa(number)
	}
	return unique
}

// TableFormulas rewrites the formulas that tables give to their new rows and their totals.
func (s Sheet) TableFormulas() {
	for _, part := range s.Package.Targets(s.Part, "table") {
		for _, f := range opc.Descendants(s.Package.XML(part), "calculatedColumnFormula", "totalsRowFormula") {
			noCell := formula.Point{Column: -1}
			text, _ := s.References.Rule(f.Text(), s.Name, noCell, noCell)
			f.SetText(text)
		}
	}
}
