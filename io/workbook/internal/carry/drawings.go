package carry

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// corner is an anchor's "from" or "to".
type corner struct {
	row, column *etree.Element
}

func cornerOf(anchor *etree.Element, tag string) (corner, bool) {
	element := anchor.SelectElement(tag)
	if element == nil {
		return corner{}, false
	}
	c := corner{element.SelectElement("row"), element.SelectElement("col")}
	return c, c.row != nil && c.column != nil
}

func (c corner) point() formula.Point {
	row, _ := strconv.Atoi(strings.TrimSpace(c.row.Text()))
	column, _ := strconv.Atoi(strings.TrimSpace(c.column.Text()))
	return formula.Point{Row: max(row, 0), Column: max(column, 0)}
}

// areaOf gives the cells under a picture, a chart or a control. An anchor with only a size has its first cell.
func areaOf(anchor *etree.Element) (formula.Area, bool) {
	from, ok := cornerOf(anchor, "from")
	if !ok {
		return formula.Area{}, false
	}
	if to, hasEnd := cornerOf(anchor, "to"); hasEnd {
		return formula.Area{From: from.point(), To: to.point()}, true
	}
	area := formula.Area{From: from.point(), To: from.point()}
	const unitsInRow = 190_500
	area.To.Row += opc.Number(anchor.SelectElement("ext"), "cy") / unitsInRow
	return area, true
}

func shift(anchor *etree.Element, step formula.Point) {
	for _, tag := range []string{"from", "to"} {
		if c, ok := cornerOf(anchor, tag); ok {
			to := c.point().Plus(step)
			c.row.SetText(strconv.Itoa(min(to.Row, formula.LastRow)))
			c.column.SetText(strconv.Itoa(min(to.Column, formula.LastColumn)))
		}
	}
}

func anchorsIn(root *etree.Element) []*etree.Element {
	return opc.Descendants(root, "twoCellAnchor", "oneCellAnchor", "absoluteAnchor", "anchor")
}

// floatingStep takes what fits in one row along with that row, such as a part's photo. Larger things keep their place.
func (s Sheet) floatingStep(a formula.Area) formula.Point {
	if to, exists := s.Map.Cell(a.From); exists && a.To.Row-a.From.Row <= 1 {
		return to.Minus(a.From)
	}
	return s.Map.Corner(a.From).Minus(a.From)
}

// Drawings carries pictures, charts, shapes and controls.
func (s Sheet) Drawings() {
	drawings := lists.Map(s.Package.Targets(s.Part, "drawing"), s.Package.XML)
	for _, root := range slices.Insert(drawings, 0, s.Frame) {
		for _, shape := range opc.Descendants(root, "sp") {
			s.rewriteAttributes(shape, "textlink")
		}
		for _, anchor := range anchorsIn(root) {
			if area, ok := areaOf(anchor); ok && s.Map != nil {
				shift(anchor, s.floatingStep(area))
			}
		}
	}
	if s.Map == nil {
		return
	}
	for _, part := range s.Package.Targets(s.Part, "pivotTable") {
		location := s.Package.XML(part).SelectElement("location")
		if area, ok := areaIn(location); ok {
			location.CreateAttr("ref", area.At(s.Map.Corner(area.From)).String())
		}
	}
}

// Charts aims the series of every chart at the same cells, and drops the values that the chart has kept of them.
func Charts(p *opc.Package, references *References, losses *Losses) {
	for _, part := range p.Reached() {
		contentType := p.ContentType(part)
		if !strings.HasSuffix(contentType, ".chart+xml") && !strings.HasSuffix(contentType, ".chartex+xml") {
			continue
		}
		for _, f := range opc.Descendants(p.XML(part), "f", "sqref") {
			text, broken := references.Formula(f.Text(), "")
			if broken {
				losses.Add("A chart of %s points to a row or column that is no longer there, and will show #REF!.", f.Text())
			}
			for _, ref := range formula.References(f.Text()) {
				if references.mapOf(ref.Sheet) != nil {
					opc.Remove(f.Parent().SelectElement("numCache"))
					opc.Remove(f.Parent().SelectElement("strCache"))
				}
			}
			f.SetText(text)
		}
	}
}

// PivotCaches aims each pivot table at the same list, and has Excel refresh it, since it holds the old rows.
func PivotCaches(p *opc.Package, workbook string, references *References) {
	for _, part := range p.Targets(workbook, "pivotCacheDefinition") {
		cache := p.XML(part)
		for _, source := range opc.Descendants(cache, "worksheetSource", "rangeSet") {
			if isElsewhere := source.SelectAttr("id") != nil; isElsewhere {
				continue
			}
			cache.CreateAttr("refreshOnLoad", "1")
			sheet := opc.Attribute(source, "sheet")
			m := references.mapOf(cmp.Or(references.homes[strings.ToLower(opc.Attribute(source, "name"))], sheet))
			if m == nil {
				continue
			}
			if sheet != "" {
				source.CreateAttr("sheet", references.sheetName(sheet))
			}
			// A refresh drops a field whose header it does not find.
			Sheet{Map: m}.rewordAll(opc.Descendants(cache, "cacheField"), "name")
			area, ok := areaIn(source)
			if !ok {
				continue
			}
			if moved, exists := m.Area(area); exists {
				// The cache has a field for each column, so it must not gain one before it is refreshed.
				moved.To.Column = moved.From.Column + area.To.Column - area.From.Column
				source.CreateAttr("ref", moved.String())
			}
		}
	}
}
