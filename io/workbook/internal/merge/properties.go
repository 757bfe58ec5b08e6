package merge

import "cellwright/io/workbook/internal/opc"

// libraryDate is the date that excelize gives a new workbook, and that earlier releases left in theirs.
const libraryDate = "2006-09-16T00:00:00Z"

// dropLibraryDefaults takes that date away, and with it the flag that has Excel strip the authors of comments.
// In a workbook without that date, the flag is the planner's own choice.
func (b *book) dropLibraryDefaults() {
	part := b.Target("", "core-properties")
	if !b.Has(part) {
		return
	}
	for _, date := range opc.Descendants(b.XML(part), "created", "modified") {
		if date.Text() != libraryDate {
			continue
		}
		opc.Remove(date)
		for _, settings := range b.root.SelectElements("workbookPr") {
			settings.RemoveAttr("filterPrivacy")
		}
	}
}
