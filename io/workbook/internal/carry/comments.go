package carry

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// Comments carries notes and threaded comments with their cells.
func (s Sheet) Comments() {
	// Excel keeps a note as a stand-in for each thread, so the threads go first and speak for both.
	told := map[formula.Point]bool{}
	for _, kind := range []struct{ link, tag string }{{"threadedComment", "threadedComment"}, {"comments", "comment"}} {
		for _, part := range s.Package.Targets(s.Part, kind.link) {
			for _, comment := range opc.Descendants(s.Package.XML(part), kind.tag) {
				area, _ := areaIn(comment)
				if to, exists := s.Map.Cell(area.From); exists {
					comment.CreateAttr("ref", to.String())
					continue
				}
				if !told[area.From] {
					text := phrase.Clip(textIn(comment, "text", "t"), 60)
					s.LoseWithRow(phrase.Say("The comment %q in %s cannot be kept.", text, s.Address(area.From)), area.From)
				}
				told[area.From] = true
				opc.Remove(comment)
			}
		}
	}
}

func textIn(element *etree.Element, tags ...string) string {
	return strings.TrimSpace(strings.Join(lists.Map(opc.Descendants(element, tags...), (*etree.Element).Text), ""))
}

// Excel writes the boxes of notes and form controls in VML that need not be well-formed XML.
// Not translated: these are names in the file format.
var (
	legacyShape   = regexp.MustCompile(`(?s)<(?:\w+:)?shape\s[^>]*[^/]>.*?</(?:\w+:)?shape>`)
	legacyRow     = legacyElement("Row")
	legacyColumn  = legacyElement("Column")
	legacyAnchor  = legacyElement("Anchor")
	legacyFormula = legacyElement("Fmla(?:Link|Range|Txbx|Pict)")
)

func legacyElement(tag string) *regexp.Regexp {
	return regexp.MustCompile(`(<(?:\w+:)?` + tag + `>)([^<]*)`)
}

func changeText(text string, element *regexp.Regexp, change func(string) string) string {
	return element.ReplaceAllStringFunc(text, func(match string) string {
		groups := element.FindStringSubmatch(match)
		return groups[1] + change(groups[2])
	})
}

func numberIn(text string, element *regexp.Regexp) (int, bool) {
	groups := element.FindStringSubmatch(text)
	if groups == nil {
		return 0, false
	}
	number, err := strconv.Atoi(strings.TrimSpace(groups[2]))
	return number, err == nil
}

// LegacyShapes carries the boxes of notes, and form controls with the cells that they are linked to.
func (s Sheet) LegacyShapes() {
	for _, part := range s.Package.Targets(s.Part, "vmlDrawing") {
		earlier := string(s.Package.Bytes(part))
		text := changeText(earlier, legacyFormula, func(link string) string {
			rewritten, _ := s.References.Formula(html.UnescapeString(link), s.Name)
			return html.EscapeString(rewritten)
		})
		if s.Map != nil {
			text = legacyShape.ReplaceAllStringFunc(text, s.moveLegacyShape)
		}
		if text != earlier {
			s.Package.Put(part, []byte(text))
		}
	}
	for _, part := range s.Package.Targets(s.Part, "ctrlProp") {
		s.rewriteAttributes(s.Package.XML(part), "fmlaLink", "fmlaRange", "fmlaTxbx")
	}
	for _, control := range opc.Descendants(s.Frame, "controlPr") {
		s.rewriteAttributes(control, "linkedCell", "listFillRange")
	}
}

func (s Sheet) rewriteAttributes(element *etree.Element, names ...string) {
	for _, name := range names {
		if attribute := element.SelectAttr(name); attribute != nil {
			text, broken := s.References.Formula(attribute.Value, s.Name)
			attribute.Value = text
			if broken {
				s.Losses.Add("A control or text box on the sheet %s points to a row or column that is no longer there, and will show #REF!.",
					s.Name)
			}
		}
	}
}

func (s Sheet) moveLegacyShape(shape string) string {
	row, hasRow := numberIn(shape, legacyRow)
	column, hasColumn := numberIn(shape, legacyColumn)
	stepOf := s.floatingStep
	if at := (formula.Point{Row: row, Column: column}); hasRow && hasColumn {
		to, exists := s.Map.Cell(at)
		if !exists {
			return ""
		}
		shape = changeText(shape, legacyRow, func(string) string { return strconv.Itoa(to.Row) })
		shape = changeText(shape, legacyColumn, func(string) string { return strconv.Itoa(to.Column) })
		stepOf = func(formula.Area) formula.Point { return to.Minus(at) }
	}
	return changeText(shape, legacyAnchor, func(anchor string) string {
		var a formula.Area
		var offsets [4]int
		const format = "%d,%d,%d,%d,%d,%d,%d,%d"
		_, err := fmt.Sscanf(strings.Join(strings.Fields(anchor), ""), format,
			&a.From.Column, &offsets[0], &a.From.Row, &offsets[1], &a.To.Column, &offsets[2], &a.To.Row, &offsets[3])
		if err != nil {
			return anchor
		}
		step := stepOf(a)
		step.Row, step.Column = max(step.Row, -a.From.Row), max(step.Column, -a.From.Column)
		from, to := a.From.Plus(step), a.To.Plus(step)
		return fmt.Sprintf(strings.ReplaceAll(format, ",", ", "), from.Column, offsets[0], from.Row, offsets[1], to.Column,
			offsets[2], to.Row, offsets[3])
	})
}
