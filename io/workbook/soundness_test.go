package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// node is any XML element. The checks here use none of the code that writes workbooks.
type node struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []node     `xml:",any"`
	Text       string     `xml:",chardata"`
}

func (n node) get(name string) string {
	for _, attribute := range n.Attributes {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (n node) number(name string) int {
	number, _ := strconv.Atoi(n.get(name))
	return number
}

func (n node) all(tag string) []node {
	var found []node
	for _, child := range n.Children {
		if child.XMLName.Local == tag {
			found = append(found, child)
		}
		found = append(found, child.all(tag)...)
	}
	return found
}

// parts is a workbook's zip file by name.
type parts map[string]string

func unzip(t testing.TB, data []byte) parts {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	p := parts{}
	for _, file := range archive.File {
		reader, err := file.Open()
		must(t, err)
		content, err := io.ReadAll(reader)
		must(t, err)
		if _, twice := p[file.Name]; twice {
			t.Errorf("%s is in the file twice", file.Name)
		}
		p[file.Name] = string(content)
	}
	return p
}

func (p parts) zip(t testing.TB) []byte {
	var data bytes.Buffer
	writer := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		entry, err := writer.Create(name)
		must(t, err)
		_, err = io.WriteString(entry, p[name])
		must(t, err)
	}
	must(t, writer.Close())
	return data.Bytes()
}

// under joins the parts whose names have a prefix.
func (p parts) under(prefix string) string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(p)) {
		if strings.HasPrefix(name, prefix) {
			text.WriteString(p[name])
		}
	}
	return text.String()
}

// inspection looks for what makes Excel offer to repair a file.
type inspection struct {
	testing.TB
	parts parts
	file  *excelize.File
}

func (in inspection) xml(name string) node {
	var root node
	if content, exists := in.parts[name]; exists {
		if err := xml.Unmarshal([]byte(content), &root); err != nil {
			in.Errorf("%s: %v", name, err)
		}
	}
	return root
}

func linksPart(name string) string {
	folder, base := path.Split(name)
	return folder + "_rels/" + base + ".rels"
}

// links gives the parts that a part links to by id, with "" for a link out of the file.
func (in inspection) links(from string) map[string]string {
	targets := map[string]string{}
	for _, link := range in.xml(linksPart(from)).Children {
		target, absolute := strings.CutPrefix(link.get("Target"), "/")
		if !absolute {
			target = path.Join(path.Dir(from), target)
		}
		if link.get("TargetMode") == "External" {
			target = ""
		}
		targets[link.get("Id")] = target
	}
	return targets
}

func expectSound(t testing.TB, data []byte) {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	in := inspection{t, unzip(t, data), file}
	in.checkPackage()
	book := in.xml("xl/workbook.xml")
	sheets, links := book.all("sheet"), in.links("xl/workbook.xml")
	in.checkOrder("the workbook", book,
		"fileVersion workbookPr workbookProtection bookViews sheets definedNames calcPr pivotCaches extLst")
	in.checkUnique("sheet", sheets, "name", "sheetId", "id")
	scoped := map[string]bool{}
	for _, name := range book.all("definedName") {
		key := name.get("name") + name.get("localSheetId")
		isOfSheet := strings.HasPrefix(name.get("name"), "_xlnm.")
		sheet := sheets[name.number("localSheetId")].get("name")
		if scoped[key] || isOfSheet && !strings.HasPrefix(strings.ReplaceAll(name.Text, "'", ""), sheet+"!") {
			t.Errorf("the name %s = %s is doubled, or scoped to %s", key, name.Text, sheet)
		}
		scoped[key] = true
	}
	styles := in.checkStyles()
	for _, sheet := range sheets {
		if part := links[sheet.get("id")]; strings.Contains(part, "worksheets") {
			in.checkSheet(sheet.get("name"), part, styles)
		}
	}
}

func (in inspection) checkPackage() {
	types := in.xml("[Content_Types].xml")
	typed := map[string]bool{}
	for _, override := range types.all("Override") {
		name := override.get("PartName")[1:]
		if _, exists := in.parts[name]; !exists || typed[name] {
			in.Errorf("%s has a content type too many", name)
		}
		typed[name] = true
	}
	reached, waiting := map[string]bool{"[Content_Types].xml": true, "": true}, []string{""}
	for ; len(waiting) > 0; waiting = waiting[1:] {
		from := waiting[0]
		links := in.links(from)
		reached[linksPart(from)] = true
		if strings.HasSuffix(from, ".xml") {
			in.checkLinkIDs(from, in.xml(from), links)
		}
		for _, target := range links {
			if _, exists := in.parts[target]; !exists && target != "" {
				in.Errorf("%s links to the missing %s", from, target)
			} else if !reached[target] {
				reached[target], waiting = true, append(waiting, target)
			}
		}
	}
	for name := range in.parts {
		hasDefault := slices.ContainsFunc(types.all("Default"), func(n node) bool {
			return "."+n.get("Extension") == path.Ext(name)
		})
		needsOwnType := strings.HasPrefix(name, "xl/") && path.Ext(name) == ".xml"
		if !reached[name] || !typed[name] && (needsOwnType || !hasDefault) || strings.Contains(name, "calcChain") {
			in.Errorf("%s is unused or stale, or has no content type", name)
		}
	}
}

func (in inspection) checkLinkIDs(part string, n node, links map[string]string) {
	for _, attribute := range n.Attributes {
		_, known := links[attribute.Value]
		isLink := strings.HasSuffix(attribute.Name.Space, "/relationships")
		if isUndeclared := attribute.Name.Space == "r"; isUndeclared || isLink && !known {
			in.Errorf("%s names the unknown link %s", part, attribute.Value)
		}
	}
	for _, child := range n.Children {
		in.checkLinkIDs(part, child, links)
	}
}

func (in inspection) checkOrder(what string, root node, order string) {
	last := -1
	for _, child := range root.Children {
		place := slices.Index(strings.Fields(order), child.XMLName.Local)
		if place >= 0 && place < last {
			in.Errorf("%s has %s out of order", what, child.XMLName.Local)
		}
		last = max(last, place)
	}
}

func (in inspection) checkUnique(what string, nodes []node, attributes ...string) {
	for _, attribute := range attributes {
		seen := map[string]bool{}
		for _, n := range nodes {
			value := strings.ToLower(n.get(attribute))
			if seen[value] {
				in.Errorf("a second %s has the %s %q", what, attribute, value)
			}
			seen[value] = true
		}
	}
}

// checkStyles returns the number of cell formats.
func (in inspection) checkStyles() int {
	root := in.xml("xl/styles.xml")
	in.checkOrder("the styles", root, "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs")
	formats := root.all("cellXfs")[0].Children
	for _, list := range []string{"font", "fill", "border"} {
		for _, format := range formats {
			if format.number(list+"Id") >= len(root.all(list + "s")[0].Children) {
				in.Errorf("a format names a missing %s", list)
			}
		}
	}
	return len(formats)
}

// corners gives the left, top, right and bottom of a range, from 1.
func corners(t testing.TB, ref string) [4]int {
	t.Helper()
	from, to, isRange := strings.Cut(strings.ReplaceAll(ref, "$", ""), ":")
	if !isRange {
		to = from
	}
	left, top, err := excelize.CellNameToCoordinates(from)
	must(t, err)
	right, bottom, err := excelize.CellNameToCoordinates(to)
	must(t, err)
	return [4]int{left, top, right, bottom}
}

func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row)
	return name
}

func (in inspection) checkSheet(name, part string, styles int) {
	root := in.xml(part)
	in.checkOrder(name, root, `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells
		conditionalFormatting dataValidations hyperlinks pageMargins pageSetup headerFooter drawing legacyDrawing tableParts extLst`)
	for _, list := range []string{"cols", "mergeCells", "dataValidations", "hyperlinks"} {
		if slices.ContainsFunc(root.all(list), func(n node) bool { return len(n.Children) == 0 }) {
			in.Errorf("%s has an empty %s", name, list)
		}
	}
	last := 0
	for _, column := range root.all("col") {
		if column.number("min") <= last || column.number("max") > excelize.MaxColumns {
			in.Errorf("%s describes the column %d wrongly", name, column.number("min"))
		}
		last = column.number("max")
	}
	var previous [4]int
	for _, cell := range root.all("c") {
		at := corners(in, cell.get("r"))
		isStale := len(cell.all("f")) > 0 && len(cell.all("v")) > 0 && strings.Contains(cell.all("f")[0].Text, "!")
		if at[1] < previous[1] || at[1] == previous[1] && at[0] <= previous[0] || cell.number("s") >= styles || isStale {
			in.Errorf("%s!%s is out of order, has no style, or has a stale value", name, cell.get("r"))
		}
		previous = at
	}
	solids := root.all("mergeCell")
	for _, target := range in.links(part) {
		switch related := in.xml(target); related.XMLName.Local {
		case "table":
			solids = append(solids, related)
			in.checkTable(name, related)
		case "comments":
			in.checkUnique("comment", related.all("comment"), "ref")
		case "wsDr":
			in.checkUnique("drawing", related.all("cNvPr"), "id")
		}
	}
	for at, one := range solids {
		for _, other := range solids[:at] {
			a, b := corners(in, one.get("ref")), corners(in, other.get("ref"))
			if a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3] {
				in.Errorf("on %s, %s overlaps %s", name, one.get("ref"), other.get("ref"))
			}
		}
	}
}

func (in inspection) checkTable(sheet string, table node) {
	area, columns := corners(in, table.get("ref")), table.all("tableColumn")
	in.checkUnique("column", columns, "id", "name")
	if len(columns) != area[2]-area[0]+1 || area[3] <= area[1] {
		in.Errorf("the table %s on %s has %d columns", table.get("ref"), sheet, len(columns))
	}
	for offset, column := range columns {
		header, err := in.file.GetCellValue(sheet, cellName(area[0]+offset, area[1]))
		if err != nil || header != column.get("name") {
			in.Errorf("on %s, the table's column %q is headed %q", sheet, column.get("name"), header)
		}
	}
}
