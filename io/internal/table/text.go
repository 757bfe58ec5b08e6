package table

import (
	"errors"
	"regexp"
	"strings"
)

// sniffBytes is how much of a text's start decides its format and encoding.
const sniffBytes = 64 << 10

var (
	spreadsheetXML = regexp.MustCompile(`(?s)^\s*<.*<(\w+:)?Workbook[\s>].*<(\w+:)?(Worksheet|Styles|DocumentProperties)[\s>/]`)
	webPage        = regexp.MustCompile(`(?is)^\s*<(.*<)?(html|table)[\s>]`)
	flatODS        = regexp.MustCompile(`(?s)^\s*(<.*)?<office:document\s.*opendocument\.spreadsheet`)
)

func readText(b *builder, data []byte) error {
	if pages := pagesOf(data, b.options.Encoding == ""); pages != nil {
		data = pages
	}
	text, err := decode(b, data)
	if err != nil {
		return err
	}
	start := text[:min(len(text), sniffBytes)]
	switch {
	case strings.TrimFunc(text, isPadding) == "":
		return errors.New("The file is empty. Export it again.")
	case strings.HasPrefix(start, "%PDF") || isBinary(start):
		return errors.New("This kind of file cannot be read: it is neither a workbook nor text. " +
			"Open it in Excel and save it as .xlsx or CSV.")
	case flatODS.MatchString(start):
		return readFlatODS(b, text)
	case spreadsheetXML.MatchString(start):
		return readSpreadsheetXML(b, text)
	case webPage.MatchString(start):
		return readHTML(b, text)
	case strings.HasPrefix(start, "<?xml"):
		return errors.New("This XML file is not an Excel spreadsheet. Open it in Excel and save it as .xlsx or CSV.")
	default:
		return readSeparated(b, text)
	}
}

func isBinary(text string) bool {
	controls := 0
	for _, r := range strings.TrimRightFunc(text, isPadding) {
		if r < '\t' || r > '\r' && r < ' ' {
			controls++
		}
	}
	return controls > 2+len(text)/100
}
