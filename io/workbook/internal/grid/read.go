package grid

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// SharedStrings reads the texts that cells refer to by number.
func SharedStrings(data []byte) ([]string, error) {
	r := newReader(data)
	var texts []string
	for start, ok := r.nextStart(); ok; start, ok = r.nextStart() {
		if start.Name.Local == "si" {
			texts = append(texts, r.text())
		}
	}
	return texts, r.err
}

// Rows reads the cells.
func (s *Sheet) Rows(sharedStrings []string) (Rows, error) {
	r := newReader(s.body)
	r.sharedStrings = sharedStrings
	rows, at := Builder{}, formula.Point{Row: -1}
	for start, ok := r.nextStart(); ok; start, ok = r.nextStart() {
		switch start.Name.Local {
		case "row":
			row := readRow(start, at.Row+1)
			at = formula.Point{Row: row.Index, Column: -1}
			if row.Index < 0 || row.Index > formula.LastRow {
				return nil, phrase.Errorf("A sheet has no row %s.", phrase.Number(row.Index+1))
			}
			row.Cells = rows.Row(row.Index).Cells
			rows[row.Index] = &row
		case "c":
			cell := r.cell(start, formula.Point{Row: at.Row, Column: at.Column + 1})
			at.Column = cell.Column
			if at.Row < 0 || at.Column > formula.LastColumn {
				return nil, phrase.Errorf("An entry lies outside the sheet.")
			}
			rows.Put(at, cell)
		}
	}
	return rows.Rows(), r.err
}

type reader struct {
	data          []byte
	decoder       *xml.Decoder
	sharedStrings []string
	// sharedFormulas holds each by its number, as the first of its cells has it.
	sharedFormulas map[string]placedFormula
	err            error
}

type placedFormula struct {
	text string
	at   formula.Point
}

func newReader(data []byte) *reader {
	return &reader{data: data, decoder: xml.NewDecoder(bytes.NewReader(data)), sharedFormulas: map[string]placedFormula{}}
}

// next is nil at the end, and after an error.
func (r *reader) next() xml.Token {
	if r.err != nil {
		return nil
	}
	token, err := r.decoder.RawToken()
	if !errors.Is(err, io.EOF) {
		r.err = err
	}
	return token
}

func (r *reader) nextStart() (xml.StartElement, bool) {
	for token := r.next(); token != nil; token = r.next() {
		if start, isStart := token.(xml.StartElement); isStart {
			return start, true
		}
	}
	return xml.StartElement{}, false
}

// text reads to the end of the element that was begun. It joins the runs of rich text, without reading aids.
func (r *reader) text() string {
	var text strings.Builder
	var open []string
	for token := r.next(); token != nil; token = r.next() {
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, token.Name.Local)
		case xml.EndElement:
			if len(open) == 0 {
				return text.String()
			}
			open = open[:len(open)-1]
		case xml.CharData:
			if len(open) == 0 || open[len(open)-1] == "t" && !slices.Contains(open, "rPh") {
				text.Write(token)
			}
		}
	}
	return text.String()
}

func readRow(start xml.StartElement, index int) Row {
	row, isCustom := Row{Index: index}, false
	for _, a := range start.Attr {
		switch a.Name.Local {
		case "r":
			number, _ := strconv.Atoi(a.Value)
			row.Index = number - 1
		case "ht":
			row.Height, _ = strconv.ParseFloat(a.Value, 64)
		case "customHeight":
			isCustom = opc.IsTrue(a.Value)
		case "hidden":
			row.Hidden = opc.IsTrue(a.Value)
		case "spans": // a hint that would go stale
		default:
			row.Attributes = append(row.Attributes, a)
		}
	}
	if !isCustom {
		row.Height = 0
	}
	return row
}

// cell reads a cell, which is at the given point unless it names another column.
func (r *reader) cell(start xml.StartElement, at formula.Point) Cell {
	var cell Cell
	for _, a := range start.Attr {
		switch a.Name.Local {
		case "r":
			area, _ := formula.ParseArea(a.Value)
			at.Column = area.From.Column
		case "s":
			cell.Style, _ = strconv.Atoi(a.Value)
		case "t":
			cell.valueType = a.Value
		default:
			cell.attributes = append(cell.attributes, a)
		}
	}
	cell.Column = at.Column
	r.content(&cell, at)
	number, err := strconv.Atoi(cell.Text)
	if cell.valueType == "s" && err == nil && number >= 0 && number < len(r.sharedStrings) {
		cell.Text = r.sharedStrings[number]
	}
	return cell
}

func (r *reader) content(cell *Cell, at formula.Point) {
	for {
		begin := r.decoder.InputOffset()
		switch token := r.next().(type) {
		case nil, xml.EndElement:
			return
		case xml.StartElement:
			text := r.text()
			if token.Name.Local == "f" {
				cell.Formula = r.formula(token, text, at)
			} else {
				cell.Text += text
				cell.valueXML += string(r.data[begin:r.decoder.InputOffset()])
			}
		}
	}
}

func (r *reader) formula(start xml.StartElement, text string, at formula.Point) *Formula {
	f := &Formula{Text: text}
	isShared, number := false, ""
	for _, a := range start.Attr {
		switch {
		case a.Name.Local == "t" && a.Value == "shared":
			isShared = true
		case a.Name.Local == "si":
			number = a.Value
		case a.Name.Local == "ref":
			area, _ := formula.ParseArea(a.Value)
			f.Spill = &area
		default:
			f.attributes = append(f.attributes, a)
		}
	}
	if !isShared {
		return f
	}
	f.Spill = nil
	if text != "" {
		r.sharedFormulas[number] = placedFormula{text, at}
	}
	first := r.sharedFormulas[number]
	f.Text = formula.Shift(first.text, at.Minus(first.at))
	return f
}
