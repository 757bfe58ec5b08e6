package main

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"cellwright/internal/phrase"
)

// aligned gives a line for each row, with so many spaces between the columns. Package tabwriter would count a Chinese character as one.
func aligned(gap int, rows ...[]string) []string {
	var widths []int
	for _, row := range rows {
		for column, text := range row {
			if column == len(widths) {
				widths = append(widths, 0)
			}
			widths[column] = max(widths[column], widthOf(text))
		}
	}
	lines := make([]string, len(rows))
	for at, row := range rows {
		var line strings.Builder
		for column, text := range row {
			line.WriteString(padded(text, widths[column]+gap))
		}
		lines[at] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

// padded fills a text up to a width.
func padded(text string, wanted int) string {
	return text + strings.Repeat(" ", max(wanted-widthOf(text), 0))
}

// clipped shortens a text to a width.
func clipped(text string, most int) string {
	for length := most; widthOf(text) > most; length-- {
		text = phrase.Clip(text, length)
	}
	return text
}

// widthOf counts the places that a text takes in a terminal.
func widthOf(text string) int {
	places := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			places += 2
		default:
			places++
		}
	}
	return places
}
