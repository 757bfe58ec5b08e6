package table

import (
	"bytes"
	"encoding/base64"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"net/textproto"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

// archiveStart matches the header of a web archive, whose lines come in any order.
var archiveStart = regexp.MustCompile(`(?i)^(?:[\w-]+:.*\n(?:[ \t].*\n)*)*(?:MIME-Version|Content-Type):`)

const byteOrderMark = "\ufeff"

// webArchive gathers the web pages inside what SAP saves as a spreadsheet, and a browser as a single file.
type webArchive struct {
	pages bytes.Buffer
	// recode is set to turn the pages into UTF-8, and recoded once one has stated its encoding.
	recode, recoded bool
}

// pagesOf joins the pages of a web archive. It is nil for any other file.
func pagesOf(data []byte, recode bool) []byte {
	const longestHeader = 4096
	data = bytes.TrimLeft(data, byteOrderMark+" \t\r\n")
	if !archiveStart.Match(data[:min(len(data), longestHeader)]) {
		return nil
	}
	message, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return nil
	}
	archive := webArchive{recode: recode}
	archive.add(textproto.MIMEHeader(message.Header), message.Body, 0)
	switch {
	case archive.pages.Len() == 0:
		return nil
	case archive.recoded:
		return append([]byte(byteOrderMark), bytes.TrimPrefix(archive.pages.Bytes(), []byte(byteOrderMark))...)
	}
	return archive.pages.Bytes()
}

func (a *webArchive) add(header textproto.MIMEHeader, body io.Reader, depth int) {
	const deepest = 4
	kind, parameters, _ := mime.ParseMediaType(header.Get("Content-Type"))
	if strings.HasPrefix(kind, "multipart/") && depth < deepest {
		parts := multipart.NewReader(body, parameters["boundary"])
		for part, err := parts.NextRawPart(); err == nil; part, err = parts.NextRawPart() {
			a.add(part.Header, part, depth+1)
		}
	}
	if kind != "text/html" {
		return
	}
	switch strings.ToLower(header.Get("Content-Transfer-Encoding")) {
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	}
	// Excel calls a page ASCII, and may yet state another encoding inside it.
	charset := parameters["charset"]
	if stated, err := htmlindex.Get(charset); err == nil && a.recode && !strings.EqualFold(charset, "us-ascii") {
		body, a.recoded = stated.NewDecoder().Reader(body), true
	}
	_, _ = io.Copy(&a.pages, body) // a page that is cut off is refused for its open table
}
