package merge

import (
	"slices"
	"strings"

	"cellwright/io/workbook/internal/carry"
)

// Excel refuses a file whose main part has the content type of the other ending.
const (
	plainType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
	macroType = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
)

// HasMacros reports whether a workbook needs the ending .xlsm to stay whole.
func HasMacros(data []byte) bool {
	b, err := openBook(data)
	return err == nil && b.hasMacros()
}

func (b *book) hasMacros() bool {
	return b.Target(b.main, "vbaProject") != "" || b.hasMacroSheets()
}

// AllowMacros returns a workbook as the content of an .xlsm file.
func AllowMacros(data []byte) ([]byte, error) {
	b, err := openBook(data)
	if err != nil {
		return nil, err
	}
	b.SetContentType(b.main, macroType)
	return b.Zip()
}

func (b *book) hasMacroSheets() bool {
	// Not translated: these are names in the file format.
	return slices.ContainsFunc(b.tabs(), func(t tab) bool { return strings.HasSuffix(t.link.Kind(), "Macrosheet") })
}

func (b *book) fitEnding(allowMacros bool, losses *carry.Losses) {
	if allowMacros {
		b.SetContentType(b.main, macroType)
		return
	}
	b.SetContentType(b.main, plainType)
	if b.RemoveLinks(b.main, "vbaProject") {
		losses.Add("The macros cannot be kept in an .xlsx file. To keep them, give it a name that ends in .xlsm.")
	}
}
