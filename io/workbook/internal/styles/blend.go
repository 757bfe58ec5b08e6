package styles

import (
	"cmp"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"cellwright/io/workbook/internal/opc"
)

type blend struct {
	earlier, now int
	bothFilled   bool
}

// Blend gives the style of one of Cellwright's cells: the imported one that it has now, with whatever the planner
// had changed in its earlier one. A colour is the planner's if Cellwright did not use it. Number formats and
// alignments are compared only between two values.
func (m *Merger) Blend(earlier, now int, bothFilled bool) int {
	key := blend{earlier, now, bothFilled}
	if earlier == now || earlier == 0 {
		return now
	}
	if known, ok := m.blended[key]; ok {
		return known
	}
	was, format := m.earlier.formats.at(earlier), m.earlier.formats.at(now).Copy()
	keep := func(attribute, flag string) {
		opc.SetNumber(format, attribute, opc.Number(was, attribute))
		format.CreateAttr(flag, "1")
	}
	if m.isPlannersFont(m.component(was, fontID), m.component(format, fontID)) && opc.Number(was, fontID) != 0 {
		keep(fontID, "applyFont")
	}
	if m.isPlannersFill(m.component(was, fillID)) {
		keep(fillID, "applyFill")
	}
	if m.isPlannersBorder(m.component(was, borderID)) {
		keep(borderID, "applyBorder")
	}
	code := m.earlier.code(opc.Number(was, numberID))
	if bothFilled && code != general && code != m.earlier.code(opc.Number(format, numberID)) {
		keep(numberID, "applyNumberFormat")
	}
	if alignment := was.SelectElement("alignment"); bothFilled && isRealigned(alignment, format.SelectElement("alignment")) {
		opc.Remove(format.SelectElement("alignment"))
		format.InsertChildAt(0, alignment.Copy())
		format.CreateAttr("applyAlignment", "1")
	}
	if protection := was.SelectElement("protection"); isUnlocked(protection) {
		format.AddChild(protection.Copy())
		format.CreateAttr("applyProtection", "1")
	}
	m.blended[key] = m.earlier.formats.add(format)
	return m.blended[key]
}

func (m *Merger) component(format *etree.Element, attribute string) *etree.Element {
	return m.earlier.components[attribute].at(opc.Number(format, attribute))
}

// rgb is empty for a colour of the theme, and for none.
func rgb(colour *etree.Element) string {
	const digits = len("RRGGBB")
	text := strings.ToUpper(opc.Attribute(colour, "rgb"))
	return text[max(len(text)-digits, 0):]
}

func (m *Merger) isOwn(colour *etree.Element) bool {
	return slices.Contains(m.ownColours, rgb(colour))
}

func has(font *etree.Element, tag string) bool {
	element := font.SelectElement(tag)
	return element != nil && !slices.Contains([]string{"0", "false", "none"}, opc.Attribute(element, "val"))
}

func (m *Merger) isPlannersFont(was, now *etree.Element) bool {
	colour := was.SelectElement("color")
	if !m.isOwn(colour) || has(was, "i") || has(was, "u") || has(was, "strike") {
		return true
	}
	// Cellwright changes a cell's font only together with its colour.
	differs := func(tag string) bool {
		return opc.Attribute(was.SelectElement(tag), "val") != opc.Attribute(now.SelectElement(tag), "val")
	}
	sameColour := rgb(colour) == rgb(now.SelectElement("color"))
	return sameColour && (has(was, "b") != has(now, "b") || differs("name") || differs("sz"))
}

func (m *Merger) isPlannersFill(fill *etree.Element) bool {
	pattern := fill.SelectElement("patternFill")
	if pattern == nil {
		return fill.SelectElement("gradientFill") != nil
	}
	isFilled := cmp.Or(opc.Attribute(pattern, "patternType"), "none") != "none"
	return isFilled && !m.isOwn(pattern.SelectElement("fgColor"))
}

func (m *Merger) isPlannersBorder(border *etree.Element) bool {
	return slices.ContainsFunc(border.ChildElements(), func(side *etree.Element) bool {
		isDrawn := cmp.Or(opc.Attribute(side, "style"), "none") != "none"
		return isDrawn && !m.isOwn(side.SelectElement("color"))
	})
}

func isRealigned(was, now *etree.Element) bool {
	horizontal := cmp.Or(opc.Attribute(was, "horizontal"), "general")
	isMoved := horizontal != "general" && horizontal != opc.Attribute(now, "horizontal")
	return isMoved || opc.IsTrue(opc.Attribute(was, "wrapText")) && !opc.IsTrue(opc.Attribute(now, "wrapText"))
}

func isUnlocked(protection *etree.Element) bool {
	locked := opc.Attribute(protection, "locked")
	return locked != "" && !opc.IsTrue(locked)
}
