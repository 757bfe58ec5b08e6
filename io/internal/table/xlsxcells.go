package table

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

func (x *xlsx) readSharedStrings(stream *xmlStream) {
	for tag := range stream.elements(0) {
		if tag.is("si") {
			if len(x.strings) == MaxCells {
				x.fail(tooManyCells())
			}
			x.strings = append(x.strings, richText(stream))
		}
	}
}

// richText joins the runs of the string element that has just begun, without Japanese reading aids.
func richText(stream *xmlStream) string {
	text := ""
	for tag := range stream.elements(stream.depth) {
		if tag.is("rPh") {
			stream.text()
		} else if tag.is("t") && len(text) < maxTokenBytes {
			text += stream.text()
		}
	}
	return unescape(text)
}

var escapes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

// unescape undoes the _x000D_ form in which a workbook stores characters that XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(run[2:6], 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

func (x *xlsx) readCells(stream *xmlStream) {
	row, column := 0, -1
	for tag := range stream.elements(0) {
		switch {
		case tag.is("row"):
			row, column = row+1, -1
			if number, err := strconv.Atoi(tag.attribute("r")); err == nil && number > 0 {
				row = number
			}
			if hidden := tag.attribute("hidden"); hidden == "1" || hidden == "true" {
				x.hide(row, row)
			}
		case tag.is("c"):
			column++
			if refRow, refColumn, ok := parseReference(tag.attribute("r")); ok {
				row, column = refRow, refColumn
			}
			cell, err := x.readCell(stream, tag)
			if err != nil {
				x.fail(fmt.Errorf("%s: %w", x.sheet.Address(row, column), err))
			}
			x.add(max(row, 1), column, cell)
		case tag.is("mergeCell"):
			from, to, _ := strings.Cut(tag.attribute("ref"), ":")
			firstRow, firstColumn, _ := parseReference(from)
			if lastRow, _, ok := parseReference(to); ok {
				x.merge(firstRow, lastRow, firstColumn)
			}
		}
	}
}

func parseReference(reference string) (row, column int, ok bool) {
	split := strings.IndexAny(reference, "0123456789")
	if split < 0 {
		return 0, 0, false
	}
	column, ok = ColumnIndex(reference[:split])
	row, err := strconv.Atoi(reference[split:])
	return row, column, ok && err == nil && row > 0
}

func (x *xlsx) readCell(stream *xmlStream, tag element) (Cell, error) {
	kind := tag.attribute("t")
	style, _ := strconv.Atoi(cmp.Or(tag.attribute("s"), "0"))
	var value, formula string
	var hasValue, hasFormula bool
	for child := range stream.elements(stream.depth) {
		switch {
		case child.is("v"):
			value, hasValue = stream.text(), true
		case child.is("is"):
			value, hasValue, kind = richText(stream), true, "inlineStr"
		case child.is("f"):
			formula, hasFormula = stream.text(), true
		}
	}
	if hasFormula && value == "" && (!hasValue || kind != "str") {
		return Cell{Text: "=" + formula, Kind: Uncomputed}, nil
	}
	if value == "" {
		return Cell{}, nil
	}
	switch kind {
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(value))
		if err != nil || index < 0 || index >= len(x.strings) {
			return Cell{}, errDamaged
		}
		return Cell{Text: x.strings[index]}, nil
	case "inlineStr":
		return Cell{Text: value}, nil
	case "str":
		return Cell{Text: unescape(value)}, nil
	case "e":
		return Cell{Text: value, Kind: Error}, nil
	case "b":
		return boolCell(value != "0"), nil
	case "d":
		return Cell{Text: value, Kind: Date}, nil
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	if err != nil {
		return Cell{Text: value}, nil //nolint:nilerr // some exporters write text without marking it so
	}
	format := x.format(style)
	cell := format.cell(number, x.date1904)
	if cell.Kind == Number && format.pattern == nil && len(value) > 15 && strings.Trim(value, "0123456789") == "" {
		cell.Text = value // a part number with more digits than a float64 holds
	}
	return cell, nil
}

func boolCell(value bool) Cell {
	return Cell{Text: strings.ToUpper(strconv.FormatBool(value))}
}
