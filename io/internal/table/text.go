package table

import (
	"regexp"
	"strings"

	"cellwright/internal/phrase"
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
		return phrase.Errorf("The file is empty. Export it again.")
	case strings.HasPrefix(start, "%PDF") || isBinary(start):
		return phrase.Errorf("This kind of file cannot be read: it is neither a workbook nor text. " +
			"Open it in Excel and save it as .xlsx or CSV.")
	case flatODS.MatchString(start):
		return readXMLText(b, text, readODSContent)
	case spreadsheetXML.MatchString(start):
		return readXMLText(b, text, readSpreadsheetXML)
	case webPage.MatchString(start):
		return readHTML(b, text)
	case strings.HasPrefix(start, "<?xml"):
		return phrase.Errorf("This XML file is not an Excel spreadsheet. Open it in Excel and save it as .xlsx or CSV.")
	default:
		return readSeparated(b, text)
	}
}

func readXMLText(b *builder, text string, format func(*builder, *xmlStream)) error {
	var read uint64
	b.done = func() float64 { return float64(read) / float64(len(text)) }
	return streamXML(b, strings.NewReader(text), &read, func(stream *xmlStream) { format(b, stream) })
}

func isBinary(text string) bool {
	controls := 0
	for _, r := range strings.TrimRightFunc(text, isPadding) {
		if r < '\t' || r > '\r' && r < unitSeparator {
			controls++
		}
	}
	return controls > 2+len(text)/100
}
