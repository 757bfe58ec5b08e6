package carry

import (
	"slices"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
	"cellwright/io/workbook/internal/trace"
)

// Losses says what cannot be kept, in whole sentences.
type Losses []string

// Add notes a loss.
func (l *Losses) Add(message phrase.Text, values ...any) {
	*l = append(*l, message.With(values...))
}

// AddBrokenFormula notes that the formula at an address has lost a cell.
func (l *Losses) AddBrokenFormula(address string) {
	l.Add("The formula in %s points to a row or column that is no longer there, and will show #REF!.", address)
}

// Sheet is a worksheet of the earlier workbook.
type Sheet struct {
	Package    *opc.Package
	Part, Name string
	// Frame is the root of its part.
	Frame *etree.Element
	// Map is nil for a sheet of the planner's, whose cells stay where they are.
	Map        *trace.Map
	References *References
	Losses     *Losses
}

// Address names a cell of the earlier sheet.
func (s Sheet) Address(p formula.Point) string {
	return s.Name + "!" + p.String()
}

// LoseWithRow notes that something goes with the row or column of its cell. The loss is a sentence that says what.
func (s Sheet) LoseWithRow(loss string, p formula.Point) {
	reason := phrase.Say("Its column is no longer there.")
	if _, hasColumn := s.Map.Column(p.Column); hasColumn {
		reason = phrase.Say("The row of %s is no longer there.", s.Map.Subject(p.Row))
	}
	*s.Losses = append(*s.Losses, loss+" "+reason)
}

// order is the schema's order of a worksheet's elements.
// Not translated: these are names in the file format.
var order = strings.Fields(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
	scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
	hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors
	smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst`)

// ensure finds or adds one of the sheet's elements.
func (s Sheet) ensure(tag string) *etree.Element {
	// Excel wraps controls and embedded objects in AlternateContent.
	later := order[slices.Index(order, tag)+1:]
	child := opc.Ensure(s.Frame, tag, later...)
	for _, wrapper := range s.Frame.SelectElements("AlternateContent") {
		if wrapper.Index() < child.Index() && len(opc.Descendants(wrapper, later...)) > 0 {
			s.Frame.InsertChildAt(wrapper.Index(), child)
		}
	}
	return child
}

// removeWithLists removes an element, and each list that is left empty by that, which Excel would take for damage.
func (s Sheet) removeWithLists(element *etree.Element) {
	parent := element.Parent()
	opc.Remove(element)
	switch {
	case parent == nil || parent == s.Frame:
	case parent.Tag == "sparklines" && len(parent.ChildElements()) == 0:
		s.removeWithLists(parent.Parent())
	case len(parent.ChildElements()) == 0:
		s.removeWithLists(parent)
	case parent.SelectAttr("count") == nil:
	default:
		opc.SetNumber(parent, "count", len(parent.ChildElements()))
	}
}

// rewordAll gives an attribute that holds one of Cellwright's earlier words the fresh one.
func (s Sheet) rewordAll(elements []*etree.Element, attribute string) {
	for _, element := range elements {
		if text, changed := s.Map.Reworded(opc.Attribute(element, attribute)); changed {
			element.CreateAttr(attribute, text)
		}
	}
}

func areaIn(element *etree.Element) (formula.Area, bool) {
	return formula.ParseArea(opc.Attribute(element, "ref"))
}
