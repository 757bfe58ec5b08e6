package table

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/mail"
	"regexp"
	"strings"
)

// sniffBytes is how much of a text's start decides its format and encoding.
const sniffBytes = 64 << 10

var (
	spreadsheetXML = regexp.MustCompile(`(?s)^\s*<.*<(\w+:)?Workbook[\s>].*<(\w+:)?(Worksheet|Styles|DocumentProperties)[\s>/]`)
	webPage        = regexp.MustCompile(`(?is)^\s*<(.*<)?(html|table)[\s>]`)
	webArchive     = regexp.MustCompile(`(?i)^\s*MIME-Version:`)
)

func readText(b *builder, data []byte) error {
	if webArchive.Match(data[:min(len(data), 100)]) {
		data = pagesOf(data)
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
		return errors.New("This kind of file cannot be read: it is neither a workbook nor text. Open it in Excel and save it as .xlsx or CSV.")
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

// pagesOf joins the web pages inside a web archive, which is what SAP saves as a spreadsheet.
func pagesOf(archive []byte) []byte {
	message, err := mail.ReadMessage(bytes.NewReader(bytes.TrimSpace(archive)))
	if err != nil {
		return archive
	}
	_, parameters, _ := mime.ParseMediaType(message.Header.Get("Content-Type"))
	var pages bytes.Buffer
	for parts := multipart.NewReader(message.Body, parameters["boundary"]); ; {
		part, err := parts.NextPart()
		if err != nil {
			break
		}
		if strings.HasPrefix(part.Header.Get("Content-Type"), "text/html") {
			_, _ = io.Copy(&pages, part) // a page that is cut off is refused for its open table
		}
	}
	if pages.Len() == 0 {
		return archive
	}
	return pages.Bytes()
}
