// Package styles brings the styles of a fresh workbook into an earlier one, each only once,
// and keeps the formats that the planner has given to Cellwright's cells.
//
// Not translated: its English is XML and number formats.
package styles

import (
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/opc"
)

// Merger adds to the earlier workbook's styles. Those that are there keep their numbers.
type Merger struct {
	earlier, fresh *sheet
	ownColours     []string
	imported       map[int]int
	blended        map[blend]int
}

// NewMerger takes the roots of both style parts, and the colours that Cellwright used in the earlier workbook, as RRGGBB.
func NewMerger(earlier, fresh *etree.Element, ownColours []string) *Merger {
	return &Merger{
		earlier: newSheet(earlier), fresh: newSheet(fresh), ownColours: ownColours,
		imported: map[int]int{0: 0}, blended: map[blend]int{},
	}
}

// Import gives the number that a style of the fresh workbook has in the earlier one.
func (m *Merger) Import(id int) int {
	if known, ok := m.imported[id]; ok {
		return known
	}
	format := m.fresh.formats.at(id).Copy()
	for attribute, from := range m.fresh.components {
		component := from.at(opc.Number(format, attribute))
		opc.SetNumber(format, attribute, m.earlier.components[attribute].add(component))
	}
	if code, isCustom := m.fresh.customCode(opc.Number(format, numberID)); isCustom {
		opc.SetNumber(format, numberID, m.earlier.addCode(code))
	}
	m.imported[id] = m.earlier.formats.add(format)
	return m.imported[id]
}

// The attributes by which a cell's format names its components.
const (
	fontID   = "fontId"
	fillID   = "fillId"
	borderID = "borderId"
	numberID = "numFmtId"
)

// sheet is a workbook's style part.
type sheet struct {
	root       *etree.Element
	formats    *list
	components map[string]*list
}

// order is the schema's order of the part's lists.
var order = []string{
	"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors", "extLst",
}

func ensure(root *etree.Element, tag string) *etree.Element {
	return opc.Ensure(root, tag, order[slices.Index(order, tag)+1:]...)
}

func newSheet(root *etree.Element) *sheet {
	listOf := func(tag string) *list { return newList(ensure(root, tag)) }
	return &sheet{
		root: root, formats: listOf("cellXfs"),
		components: map[string]*list{fontID: listOf("fonts"), fillID: listOf("fills"), borderID: listOf("borders")},
	}
}

func (s *sheet) codes() []*etree.Element {
	if codes := s.root.SelectElement("numFmts"); codes != nil {
		return codes.ChildElements()
	}
	return nil
}

func (s *sheet) customCode(id int) (string, bool) {
	code := lists.Find(s.codes(), func(code *etree.Element) bool { return opc.Number(code, numberID) == id })
	return opc.Attribute(code, "formatCode"), code != nil
}

// builtInCodes are those of Excel's numbered formats that Cellwright uses, which LibreOffice spells out.
var builtInCodes = map[int]string{0: general, 3: "#,##0", 9: "0%", 49: "@"}

const general = "General"

func (s *sheet) code(id int) string {
	if code, isCustom := s.customCode(id); isCustom {
		return code
	}
	if code, known := builtInCodes[id]; known {
		return code
	}
	return "built-in " + strconv.Itoa(id)
}

func (s *sheet) addCode(text string) int {
	for _, code := range s.codes() {
		if opc.Attribute(code, "formatCode") == text {
			return opc.Number(code, numberID)
		}
	}
	const firstCustom = 164
	// Conditional formats number theirs in the same series.
	id := max(firstCustom, opc.Highest(opc.Descendants(s.root, "numFmt"), numberID)+1)
	codes := ensure(s.root, "numFmts")
	opc.Append(codes, "numFmt", numberID, strconv.Itoa(id), "formatCode", text)
	opc.SetNumber(codes, "count", len(codes.ChildElements()))
	return id
}

// list is the fonts, fills, borders or formats of a workbook, which go by their place.
type list struct {
	parent *etree.Element
	items  []*etree.Element
	places map[string]int
}

func newList(parent *etree.Element) *list {
	l := &list{parent: parent, items: parent.ChildElements(), places: map[string]int{}}
	for place, item := range slices.Backward(l.items) {
		l.places[spelling(item)] = place
	}
	return l
}

func (l *list) at(place int) *etree.Element {
	if place < 0 || place >= len(l.items) {
		return etree.NewElement("xf")
	}
	return l.items[place]
}

// add gives the place of an equal item, or else of a copy.
func (l *list) add(item *etree.Element) int {
	if place, known := l.places[spelling(item)]; known {
		return place
	}
	item = item.Copy()
	for _, element := range append(opc.Descendants(item), item) {
		if element.Space == "" {
			element.Space = l.parent.Space
		}
	}
	l.parent.AddChild(item)
	l.places[spelling(item)], l.items = len(l.items), append(l.items, item)
	opc.SetNumber(l.parent, "count", len(l.items))
	return len(l.items) - 1
}

// spelling is equal for elements that differ only in prefixes, and in the order of attributes and children.
func spelling(element *etree.Element) string {
	words := lists.Map(element.ChildElements(), spelling)
	for _, attribute := range element.Attr {
		words = append(words, attribute.Key+"="+strconv.Quote(attribute.Value))
	}
	slices.Sort(words)
	return element.Tag + "(" + strings.Join(words, " ") + ")"
}
