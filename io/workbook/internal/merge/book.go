package merge

import (
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
)

// book is a workbook's package with its list of sheets.
type book struct {
	*opc.Package
	// main is the name of the workbook's own part, and root its root.
	main    string
	root    *etree.Element
	strings []string
}

// tab is an entry in the list of sheets.
type tab struct {
	name string
	link opc.Link
}

func openBook(data []byte) (*book, error) {
	p, err := opc.Open(data)
	if err != nil {
		return nil, err
	}
	b := &book{Package: p, main: p.Target("", "officeDocument")}
	b.root = p.XML(b.main)
	if b.root.SelectElement("sheets") == nil {
		p.Fail(b.main, phrase.Errorf("The workbook lists no sheets."))
	}
	return b, p.Err()
}

// SheetNames lists the sheets of a workbook, chart sheets too.
func SheetNames(data []byte) ([]string, error) {
	b, err := openBook(data)
	if err != nil {
		return nil, err
	}
	return lists.Map(b.tabs(), func(t tab) string { return t.name }), nil
}

func (b *book) tabs() []tab {
	return lists.Map(b.root.SelectElement("sheets").ChildElements(), func(element *etree.Element) tab {
		return tab{opc.Attribute(element, "name"), b.Link(b.main, opc.Attribute(element, "id"))}
	})
}

// place is a sheet's position among the tabs, or -1.
func (b *book) place(name string) int {
	return slices.IndexFunc(b.tabs(), func(t tab) bool { return strings.EqualFold(t.name, name) })
}

func (b *book) styles() *etree.Element {
	return b.XML(b.Target(b.main, "styles"))
}

func (b *book) readStrings() {
	if part := b.Target(b.main, "sharedStrings"); part != "" {
		texts, err := grid.SharedStrings(b.Bytes(part))
		b.strings = texts
		b.Fail(part, err)
	}
}

// open reads a sheet's frame. After a failure it gives an empty sheet.
func (b *book) open(part string) *grid.Sheet {
	sheet, err := grid.Open(b.Bytes(part))
	if err != nil {
		b.Fail(part, err)
		sheet, _ = grid.Open([]byte("<worksheet><sheetData/></worksheet>"))
	}
	return sheet
}

func (b *book) rows(part string, sheet *grid.Sheet) grid.Rows {
	rows, err := sheet.Rows(b.strings)
	b.Fail(part, err)
	return rows
}

func (b *book) store(part string, sheet *grid.Sheet) {
	data, err := sheet.Bytes()
	b.Fail(part, err)
	b.Put(part, data)
}

// The schema's elements after definedNames.
// Not translated: these are names in the file format.
var afterNames = strings.Fields(`calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing
	fileRecoveryPr webPublishObjects extLst`)

func (b *book) definedNames() []*etree.Element {
	return opc.Descendants(b.root, "definedName")
}

// rescopeNames gives a print area, print titles or a filter back to its sheet. Saves in format 1 could put it on another.
func (b *book) rescopeNames() {
	type scoped struct {
		name  string
		place int
	}
	seen := map[scoped]bool{}
	for _, defined := range slices.Backward(b.definedNames()) {
		name, refs := opc.Attribute(defined, "name"), formula.References(defined.Text())
		isOfSheet := slices.Contains([]string{"_xlnm.Print_Area", "_xlnm.Print_Titles", "_xlnm._FilterDatabase"}, name)
		if !isOfSheet || len(refs) == 0 || b.place(refs[0].Sheet) < 0 {
			continue
		}
		key := scoped{name, b.place(refs[0].Sheet)}
		opc.SetNumber(defined, "localSheetId", key.place)
		if seen[key] {
			opc.Remove(defined)
		}
		seen[key] = true
	}
}

// recalculateOnLoad also drops the calculation chain, which names cells that have moved. Excel makes it anew.
func (b *book) recalculateOnLoad() {
	b.RemoveLinks(b.main, "calcChain")
	opc.Ensure(b.root, "calcPr", afterNames[1:]...).CreateAttr("fullCalcOnLoad", "1")
}

// insertTab lists a part as a sheet. Names and views go by a sheet's position, so those after it are renumbered.
func (b *book) insertTab(place int, name, part string, like opc.Link) {
	list := b.root.SelectElement("sheets")
	tabs := list.ChildElements()
	element := opc.Append(list, "sheet", "name", name, "sheetId", strconv.Itoa(opc.Highest(tabs, "sheetId")+1))
	opc.SetLinkID(element, like.Namespace(), b.AddLink(b.main, like.Type, part))
	if place < len(tabs) {
		list.InsertChildAt(tabs[place].Index(), element)
	}
	for _, user := range opc.Descendants(b.root, "definedName", "workbookView") {
		for _, attribute := range []string{"localSheetId", "activeTab"} {
			if user.SelectAttr(attribute) != nil && opc.Number(user, attribute) >= place {
				opc.SetNumber(user, attribute, opc.Number(user, attribute)+1)
			}
		}
	}
	for _, view := range opc.Descendants(b.root, "workbookView") {
		if view.SelectAttr("activeTab") == nil && place == 0 {
			opc.SetNumber(view, "activeTab", 1)
		}
	}
}

// importSheet adds a sheet of the fresh workbook with its print titles, and returns its part.
func (b *book) importSheet(fresh *book, name string, place int) string {
	from := fresh.place(name)
	link := fresh.tabs()[from].link
	part := b.Import(fresh.Package, link.Target)
	b.insertTab(place, name, part, link)
	for _, defined := range fresh.definedNames() {
		if opc.Attribute(defined, "localSheetId") == strconv.Itoa(from) {
			names := opc.Ensure(b.root, "definedNames", afterNames...)
			added := opc.Append(names, "definedName", "name", opc.Attribute(defined, "name"))
			opc.SetNumber(added, "localSheetId", place)
			added.SetText(defined.Text())
		}
	}
	return part
}

// isStrict reports whether the workbook was saved as "Strict Open XML", whose parts have other namespaces than fresh ones.
func (b *book) isStrict() bool {
	return strings.Contains(b.root.NamespaceURI(), "purl.oclc.org")
}
