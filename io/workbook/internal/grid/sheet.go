package grid

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// Sheet is a worksheet's part. Its cells are kept apart from the rest, since a tree of them would be huge.
type Sheet struct {
	// Frame is the root, with an empty sheetData.
	Frame *etree.Element

	tree *etree.Document
	body []byte
}

var (
	bodyStart  = regexp.MustCompile(`<((?:\w+:)?sheetData)\b[^>]*?(/?)>`)
	formulaTag = regexp.MustCompile(`<(?:\w+:)?f[\s>/]`)
)

// split parts a sheet into what stands before, in and after its sheetData element.
func split(data []byte) (before, body, after []byte, err error) {
	start := bodyStart.FindSubmatchIndex(data)
	if start == nil {
		return nil, nil, nil, phrase.Errorf("The sheet's content is missing.")
	}
	if isEmptyTag := start[5] > start[4]; isEmptyTag {
		return data[:start[0]], nil, data[start[1]:], nil
	}
	endTag := fmt.Appendf(nil, "</%s>", data[start[2]:start[3]])
	end := bytes.LastIndex(data, endTag)
	if end < start[1] {
		return nil, nil, nil, phrase.Errorf("The sheet's end is missing.")
	}
	return data[:start[0]], data[start[1]:end], data[end+len(endTag):], nil
}

// Open reads all of a sheet but its cells.
func Open(data []byte) (*Sheet, error) {
	before, body, after, err := split(data)
	if err != nil {
		return nil, err
	}
	tree, err := opc.ParseXML(slices.Concat(before, []byte("<sheetData/>"), after))
	if err != nil {
		return nil, err
	}
	return &Sheet{Frame: tree.Root(), tree: tree, body: body}, nil
}

// HasFormulas tells without reading the cells.
func (s *Sheet) HasFormulas() bool {
	return formulaTag.Match(s.body)
}

// Bytes returns the part, with the frame and the cells as they are now.
func (s *Sheet) Bytes() ([]byte, error) {
	frame, err := s.tree.WriteToBytes()
	if err != nil {
		return nil, err
	}
	before, _, after, err := split(frame)
	start := "<sheetData>"
	if s.Frame.Space != "" {
		// The cells are written without the prefix that the rest of this sheet has.
		start = `<sheetData xmlns="` + escape(s.Frame.NamespaceURI()) + `">`
	}
	return slices.Concat(before, []byte(start), s.body, []byte("</sheetData>"), after), err
}

// SetRows replaces the cells.
func (s *Sheet) SetRows(rows Rows) {
	var body bytes.Buffer
	var last formula.Point
	for _, row := range rows {
		body.WriteString(`<row r="` + strconv.Itoa(row.Index+1) + `"`)
		if row.Height > 0 {
			body.WriteString(` ht="` + strconv.FormatFloat(row.Height, 'f', -1, 64) + `" customHeight="1"`)
		}
		if row.Hidden {
			body.WriteString(` hidden="1"`)
		}
		writeAttributes(&body, row.Attributes)
		body.WriteByte('>')
		for _, cell := range row.Cells {
			writeCell(&body, row.Index, cell)
			last = formula.Point{Row: row.Index, Column: max(last.Column, cell.Column)}
		}
		body.WriteString("</row>")
	}
	s.body = body.Bytes()
	if dimension := s.Frame.SelectElement("dimension"); dimension != nil {
		dimension.CreateAttr("ref", formula.Area{To: last}.String())
	}
}

func writeCell(body *bytes.Buffer, row int, cell Cell) {
	body.WriteString(`<c r="` + formula.Point{Row: row, Column: cell.Column}.String() + `"`)
	if cell.Style != 0 {
		body.WriteString(` s="` + strconv.Itoa(cell.Style) + `"`)
	}
	if cell.valueType != "" {
		body.WriteString(` t="` + escape(cell.valueType) + `"`)
	}
	writeAttributes(body, cell.attributes)
	body.WriteByte('>')
	if f := cell.Formula; f != nil {
		body.WriteString("<f")
		writeAttributes(body, f.attributes)
		if f.Spill != nil {
			body.WriteString(` ref="` + f.Spill.String() + `"`)
		}
		body.WriteString(">" + escape(f.Text) + "</f>")
	}
	body.WriteString(cell.valueXML + "</c>")
}

func writeAttributes(body *bytes.Buffer, attributes []xml.Attr) {
	for _, a := range attributes {
		body.WriteString(" " + strings.TrimPrefix(a.Name.Space+":"+a.Name.Local, ":") + `="` + escape(a.Value) + `"`)
	}
}

var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\r", "&#xD;").Replace
