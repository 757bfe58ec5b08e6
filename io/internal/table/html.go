package table

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// htmlTable follows the rows and cells of a web page. All of its tables go on one sheet, since a report has one for each page.
type htmlTable struct {
	*builder
	row, column int
	// busyUntil is the last row that a cell from above covers, for each column.
	busyUntil []int
	inCell    bool
	// inCode is set inside a script or a style sheet.
	inCode bool
	span   int
	text   strings.Builder
	open   int
}

// lineBreaks are mere spaces in a web page.
var lineBreaks = strings.NewReplacer("\r", " ", "\n", " ")

func readHTML(b *builder, page string) error {
	source := strings.NewReader(page)
	b.done = func() float64 { return 1 - float64(source.Len())/float64(len(page)) }
	b.startSheet("", false)
	t := &htmlTable{builder: b}
	for tokens := html.NewTokenizer(source); b.err == nil; {
		switch tokens.Next() {
		case html.ErrorToken:
			if !errors.Is(tokens.Err(), io.EOF) || t.open > 0 {
				return errDamaged
			}
			return nil
		case html.TextToken:
			if t.inCell && !t.inCode {
				t.text.WriteString(lineBreaks.Replace(string(tokens.Text())))
			}
		case html.StartTagToken, html.SelfClosingTagToken:
			t.start(tokens.Token())
		case html.EndTagToken:
			t.end(tokens.Token().DataAtom)
		}
	}
	return nil
}

// lineTags each start a line of their own in a cell.
var lineTags = []atom.Atom{atom.Br, atom.P, atom.Div, atom.Li, atom.Ul, atom.Ol, atom.Dt, atom.Dd, atom.Hr}

func (t *htmlTable) end(tag atom.Atom) {
	t.breakLine(tag)
	switch tag {
	case atom.Script, atom.Style:
		t.inCode = false
	case atom.Table:
		t.open--
		t.endCell()
	case atom.Td, atom.Th, atom.Tr:
		t.endCell()
	}
}

func (t *htmlTable) breakLine(tag atom.Atom) {
	if t.inCell && slices.Contains(lineTags, tag) && !strings.HasSuffix(t.text.String(), "\n") {
		t.text.WriteByte('\n')
	}
}

func isHidden(attribute html.Attribute) bool {
	style := strings.ReplaceAll(attribute.Val, " ", "")
	return attribute.Key == "hidden" || attribute.Key == "style" && strings.Contains(style, "display:none")
}

func (t *htmlTable) start(tag html.Token) {
	t.breakLine(tag.DataAtom)
	switch tag.DataAtom {
	case atom.Script, atom.Style:
		t.inCode = tag.Type == html.StartTagToken
	case atom.Table:
		t.open++
	case atom.Tr:
		t.endCell()
		t.row, t.column = t.row+1, 0
		if slices.ContainsFunc(tag.Attr, isHidden) {
			t.hide(t.row, t.row)
		}
	case atom.Td, atom.Th:
		t.endCell()
		t.startCell(tag)
	}
}

func (t *htmlTable) startCell(tag html.Token) {
	t.row, t.inCell, t.span = max(t.row, 1), true, 1
	t.text.Reset()
	for t.column < len(t.busyUntil) && t.busyUntil[t.column] >= t.row {
		t.column++
	}
	rows := 1
	for _, attr := range tag.Attr {
		if count, err := strconv.Atoi(attr.Val); err == nil && attr.Key == "colspan" {
			t.span = min(max(count, 1), MaxColumns)
		} else if err == nil && attr.Key == "rowspan" {
			rows = min(count, MaxRows)
		}
	}
	if end := t.column + t.span; rows > 1 && end <= MaxColumns {
		t.merges = append(t.merges, merge{t.row, t.row + rows - 1, t.column})
		t.busyUntil = append(t.busyUntil, make([]int, max(0, end-len(t.busyUntil)))...)
		for column := t.column; column < end; column++ {
			t.busyUntil[column] = t.row + rows - 1
		}
	}
}

func (t *htmlTable) endCell() {
	if t.inCell {
		t.add(t.row, t.column, textCell(withoutTextGuard(t.text.String())))
		t.inCell, t.column = false, t.column+t.span
	}
}
