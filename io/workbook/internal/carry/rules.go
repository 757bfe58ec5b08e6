package carry

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// ruleLosses has the elements that apply to a list of ranges. Those that Excel 2010 added have the list as a child.
var ruleLosses = map[string]phrase.Text{
	"conditionalFormatting": "A conditional format in %s cannot be kept.",
	"dataValidation":        "A data validation in %s cannot be kept.",
	"sparkline":             "A sparkline in %s cannot be kept.",
	"protectedRange":        "The permission to edit %s cannot be kept.",
	"ignoredError":          "",
}

// Rules carries conditional formats, validations, sparklines and their like.
func (s Sheet) Rules() {
	for _, element := range opc.Descendants(s.Frame) {
		if loss, isRule := ruleLosses[element.Tag]; isRule {
			s.rule(element, loss)
		}
	}
}

func (s Sheet) rule(element *etree.Element, loss phrase.Text) {
	child := element.SelectElement("sqref")
	areas := formula.ParseAreas(opc.Attribute(element, "sqref"))
	if child != nil {
		areas = formula.ParseAreas(child.Text())
	}
	if len(areas) == 0 {
		return
	}
	moved := s.movedAreas(areas)
	if len(moved) == 0 {
		if loss != "" {
			s.LoseWithRow(loss.With(s.Address(areas[0].From)), areas[0].From)
		}
		s.removeWithLists(element)
		return
	}
	addresses := strings.Join(lists.Map(moved, formula.Area.String), " ")
	if child != nil {
		child.SetText(addresses)
	} else {
		element.CreateAttr("sqref", addresses)
	}
	for _, f := range opc.Descendants(element, "formula", "formula1", "formula2", "f") {
		text, broken := s.References.Rule(f.Text(), s.Name, topLeft(areas), topLeft(moved))
		f.SetText(text)
		if broken {
			s.Losses.Add("A conditional format, validation or sparkline in %s points to a row or column that is no longer there, "+
				"and will show #REF!.", s.Address(areas[0].From))
		}
	}
}

func (s Sheet) movedAreas(areas []formula.Area) []formula.Area {
	if s.Map == nil {
		return areas
	}
	return slices.Concat(lists.Map(areas, s.Map.Areas)...)
}

// topLeft is the cell for which a rule's formulas are written.
func topLeft(areas []formula.Area) formula.Point {
	corner := areas[0].From
	for _, area := range areas {
		corner = formula.Point{Row: min(corner.Row, area.From.Row), Column: min(corner.Column, area.From.Column)}
	}
	return corner
}

// Links carries hyperlinks, and aims those into the workbook at the same cells.
func (s Sheet) Links() {
	for _, link := range opc.Descendants(s.Frame, "hyperlink") {
		if location := link.SelectAttr("location"); location != nil && link.SelectAttr("id") == nil {
			// A link to a row that is gone still leads to the right sheet.
			text, broken := s.References.Formula(location.Value, s.Name)
			if broken {
				text = formula.Rewriter{Sheet: s.References.sheetName}.Apply(location.Value)
			}
			location.Value = text
		}
		area, ok := areaIn(link)
		if !ok || s.Map == nil {
			continue
		}
		if moved, exists := s.Map.Area(area); exists {
			link.CreateAttr("ref", moved.String())
			continue
		}
		s.LoseWithRow(phrase.Say("The link in %s cannot be kept.", s.Address(area.From)), area.From)
		s.Package.RemoveLinkByID(s.Part, opc.Attribute(link, "id"))
		s.removeWithLists(link)
	}
}

// Footer rewords the page's footer, unless that is the planner's.
func (s Sheet) Footer() {
	for _, footer := range opc.Descendants(s.Frame, "oddFooter") {
		if text, changed := s.Map.RewordedCaption(footer.Text()); changed {
			footer.SetText(text)
		}
	}
}

// PageBreaks keeps the manual breaks above and below a list with their rows, and those within it at their distance.
func (s Sheet) PageBreaks() {
	move := func(tag string, place func(int) int) {
		breaks := s.Frame.SelectElement(tag)
		if breaks == nil {
			return
		}
		last := 0
		for _, each := range breaks.ChildElements() {
			last = max(place(opc.Number(each, "id")), last+1)
			opc.SetNumber(each, "id", last)
		}
	}
	move("rowBreaks", func(row int) int { return s.Map.Corner(formula.Point{Row: row}).Row })
	move("colBreaks", func(column int) int { return s.Map.Corner(formula.Point{Column: column}).Column })
}
