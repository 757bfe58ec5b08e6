package merge

import (
	"bytes"
	"slices"
	"strings"

	"cellwright/io/workbook/internal/opc"
)

// namingInText begins what names a sheet in a text, where a new name cannot be put in.
var namingInText = []string{"INDIRECT(", "HYPERLINK(", "<dataRef"}

// NeedsSheetNames reports whether something in a workbook might break if one of its sheets were renamed:
// a macro, a formula that makes a reference from a text, or a picture or shape that links to a sheet.
func NeedsSheetNames(data []byte) bool {
	b, err := openBook(data)
	if err != nil || b.hasMacros() {
		return true
	}
	leadsToSheet := func(link opc.Link) bool { return link.Kind() == "hyperlink" && strings.Contains(link.Target, "#") }
	return slices.ContainsFunc(b.Reached(), func(part string) bool {
		isXML := strings.HasSuffix(part, ".xml") && b.Has(part)
		return isXML && (hasAny(b.Bytes(part), namingInText) || slices.ContainsFunc(b.Links(part), leadsToSheet))
	})
}

func hasAny(data []byte, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return bytes.Contains(data, []byte(word)) })
}

// renameTabs gives Cellwright's sheets their fresh names, once all references have those.
func (b *book) renameTabs(sheets []Sheet) (renamed bool) {
	tabs := b.root.SelectElement("sheets").ChildElements()
	for _, sheet := range sheets {
		if place := b.place(sheet.EarlierName); place >= 0 && sheet.Name != sheet.EarlierName {
			tabs[place].CreateAttr("name", sheet.Name)
			renamed = true
		}
	}
	return renamed
}
