package table

import (
	"encoding/xml"
	"errors"
	"strconv"
	"strings"
)

// styleFormats holds number formats by the name of their style.
type styleFormats map[string]numberFormat

// readSpreadsheetXML reads the "XML Spreadsheet 2003" format.
func readSpreadsheetXML(b *builder, text string) error {
	var read uint64
	b.done = func() float64 { return float64(read) / float64(len(text)) }
	stream := newXMLStream(b.ctx, strings.NewReader(text), &read)
	formats := styleFormats{}
	style := ""
	for element := range stream.elements(0) {
		switch element.Name.Local {
		case "Style":
			style = attribute(element, "ID")
		case "NumberFormat":
			formats[style] = numberFormat{pattern: formatOf(0, attribute(element, "Format")).pattern}
		case "Worksheet":
			b.startSheet(attribute(element, "Name"), false)
			if err := errors.Join(readXMLRows(b, stream, formats), b.endSheet()); err != nil {
				return err
			}
		}
	}
	return stream.finish()
}

func readXMLRows(b *builder, stream *xmlStream, formats styleFormats) error {
	row, nextColumn := 0, 1
	count := func(element xml.StartElement, name string, otherwise int) int {
		if value, err := strconv.ParseUint(attribute(element, name), 10, 24); err == nil {
			return int(value)
		}
		return otherwise
	}
	for element := range stream.elements(stream.depth) {
		switch element.Name.Local {
		case "Row":
			row, nextColumn = count(element, "Index", row+1), 1
		case "Cell":
			row = max(row, 1)
			column := count(element, "Index", nextColumn) - 1
			nextColumn = column + 2 + count(element, "MergeAcross", 0)
			if down := count(element, "MergeDown", 0); down > 0 {
				b.merges = append(b.merges, merge{row, row + down, column})
			}
			if err := b.add(row, column, readXMLCell(stream, element, formats[attribute(element, "StyleID")])); err != nil {
				return err
			}
		}
	}
	return nil
}

func readXMLCell(stream *xmlStream, element xml.StartElement, format numberFormat) Cell {
	var cell Cell
	if formula := attribute(element, "Formula"); formula != "" {
		cell = Cell{Text: formula, Kind: Uncomputed}
	}
	for child := range stream.elements(stream.depth) {
		text := stream.text()
		if child.Name.Local != "Data" {
			continue
		}
		cell = Cell{Text: text}
		switch attribute(child, "Type") {
		case "Number":
			if value, err := strconv.ParseFloat(strings.TrimSpace(text), 64); err == nil {
				cell = format.cell(value, false)
			}
		case "DateTime":
			cell.Kind = Date
		case "Error":
			cell.Kind = Error
		}
	}
	return cell
}
