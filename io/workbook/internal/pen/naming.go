package pen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/trace"
)

// Naming fits the sheets' names to an earlier workbook.
type Naming struct {
	// Own gives the name that each of Cellwright's sheets has there, by its title.
	Own map[string]string
	// MayRename reports whether the sheet with a title may give up that name for the one in the language in use.
	MayRename func(title string) bool
	// Taken lists all of its sheets.
	Taken []string
	// Reserved lists the names of the sheets that are not translated, which no translated one may take.
	Reserved []string
}

// nameFor gives way to any other sheet that has the name. isOwn is false for a name that the planner gave, or relies on.
func (b *Book) nameFor(form trace.Form) (name string, isOwn bool) {
	had := b.naming.Own[form.Title]
	if form.Name == "" {
		if had != "" {
			return had, false
		}
		return unusedName(form.Title, b.naming.Taken), false
	}
	wanted := form.Name.String()
	if form.Page > 1 {
		wanted = phrase.Say("%s (page %d)", wanted, form.Page)
	}
	wanted = allowedName(wanted, form.Title)
	if had != "" && strings.TrimRight(had, "+") == wanted {
		return had, true
	}
	if had != "" && !b.naming.MayRename(form.Title) {
		return had, false
	}
	const keptByExcel = "History" // Not translated: Excel refuses it in every language.
	taken := slices.Concat(b.naming.Taken, b.naming.Reserved, []string{keptByExcel})
	for _, sheet := range b.Sheets {
		taken = append(taken, sheet.Name)
	}
	return unusedName(wanted, slices.DeleteFunc(taken, func(other string) bool { return other == had })), true
}

// allowedName is a name without what Excel forbids in that of a sheet.
func allowedName(name, otherwise string) string {
	isForbidden := func(r rune) bool {
		return strings.ContainsRune(`:\/?*[]`, r) || unicode.IsSpace(r) || unicode.IsControl(r)
	}
	name = strings.Join(strings.FieldsFunc(name, isForbidden), " ")
	if name = strings.Trim(shortened(name, excelize.MaxSheetNameLength), "' "); name == "" {
		return otherwise
	}
	return name
}

// shortened counts as Excel does, in UTF-16.
func shortened(name string, most int) string {
	runes := []rune(name)
	for len(utf16.Encode(runes)) > most {
		runes = runes[:len(runes)-1]
	}
	return string(runes)
}

func unusedName(wanted string, taken []string) string {
	name, marks := wanted, ""
	for slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }) {
		marks += "+"
		name = shortened(wanted, max(0, excelize.MaxSheetNameLength-len(marks))) + marks
	}
	return name
}
