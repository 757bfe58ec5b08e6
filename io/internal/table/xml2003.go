package table

import (
	"strconv"
	"strings"
)

// styleFormats holds number formats by the name of their style.
type styleFormats map[string]numberFormat

// readSpreadsheetXML reads the "XML Spreadsheet 2003" format.
//
// Not translated: these are names in the file format.
func readSpreadsheetXML(b *builder, stream *xmlStream) {
	formats := styleFormats{}
	style := ""
	for tag := range stream.elements(0) {
		switch {
		case tag.is("Style"):
			style = tag.attribute("ID")
		case tag.is("NumberFormat"):
			formats[style] = numberFormat{pattern: formatOf(0, tag.attribute("Format")).pattern}
		case tag.is("Worksheet"):
			b.startSheet(tag.attribute("Name"), false)
			readXMLRows(b, stream, formats)
		}
	}
}

// Not translated: these are names in the file format.
func readXMLRows(b *builder, stream *xmlStream, formats styleFormats) {
	row, nextColumn := 0, 1
	count := func(tag element, name string, otherwise int) int {
		if value, err := strconv.ParseUint(tag.attribute(name), 10, 24); err == nil {
			return int(value)
		}
		return otherwise
	}
	for tag := range stream.elements(stream.depth) {
		switch {
		case tag.is("Row"):
			row, nextColumn = count(tag, "Index", row+1), 1
			if tag.attribute("Hidden") == "1" {
				b.hide(row, row)
			}
		case tag.is("Cell"):
			row = max(row, 1)
			column := count(tag, "Index", nextColumn) - 1
			nextColumn = column + 2 + count(tag, "MergeAcross", 0)
			b.merge(row, row+count(tag, "MergeDown", 0), column)
			b.add(row, column, readXMLCell(stream, tag, formats[tag.attribute("StyleID")]))
		}
	}
}

// Not translated: these are names in the file format.
func readXMLCell(stream *xmlStream, tag element, format numberFormat) Cell {
	var cell Cell
	if formula := tag.attribute("Formula"); formula != "" {
		cell = Cell{Text: formula, Kind: Uncomputed}
	}
	for child := range stream.elements(stream.depth) {
		isData, kind := child.is("Data"), child.attribute("Type")
		text := stream.text()
		if !isData {
			continue
		}
		cell = Cell{Text: text}
		switch kind {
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
