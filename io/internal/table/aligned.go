package table

import (
	"slices"
	"strings"
)

// span is a column of aligned text: the characters from first up to end.
type span struct{ first, end int }

func (s span) of(line []rune) string {
	return strings.TrimSpace(string(line[min(s.first, len(line)):min(s.end, len(line))]))
}

func isPadded(line string) bool {
	return strings.Contains(strings.TrimRight(line, " \r\n"), "  ")
}

// alignedColumns finds the columns of a printed list, in which names may have spaces and cells may be blank. It is nil for other text.
func alignedColumns(text string) []span {
	const widestLine = 1000
	var header []rune
	// filled counts the lines with a character at each place, and indented marks where some line has one after two spaces.
	var filled [widestLine + 1]int
	var indented [widestLine]bool
	lines, padded := 0, 0
	for line := range strings.Lines(text) {
		if len(line) > widestLine {
			return nil
		}
		if strings.TrimSpace(line) != "" {
			lines++
		}
		if !isPadded(line) {
			continue // a title or a rule
		}
		runes := []rune(line)
		if padded++; header == nil {
			header = runes
		}
		for at, r := range runes {
			if !isPadding(r) {
				filled[at]++
				indented[at] = indented[at] || at >= 2 && runes[at-1] == ' ' && runes[at-2] == ' '
			}
		}
	}
	var columns []span
	for at := 0; at < widestLine; at++ {
		run := span{at, at}
		for filled[run.end] > 0 {
			run.end++
		}
		// What always follows a single space, and only on some lines, is the second word of a name.
		if last := len(columns) - 1; run.end > at && last >= 0 && filled[at] < padded && !slices.Contains(indented[at:run.end], true) {
			columns[last].end = run.end
		} else if run.end > at {
			columns = append(columns, run)
		}
		at = run.end
	}
	if 2*padded <= lines || len(columns) < 2 || slices.ContainsFunc(columns, func(s span) bool { return isPadded(s.of(header)) }) {
		return nil
	}
	return columns
}

// readAligned keeps a line that runs across the columns, such as a title, in one cell.
func readAligned(b *builder, text string, columns []span) {
	row := 0
	for line := range strings.Lines(text) {
		if row++; b.err != nil {
			return
		}
		runes, cells := []rune(strings.TrimRight(line, " \r\n")), []string{line}
		cutsWord := func(s span) bool { return s.first > 0 && span{s.first - 1, s.first}.of(runes) != "" }
		if !slices.ContainsFunc(columns, cutsWord) {
			cells = cells[:0]
			for at, s := range columns {
				if s.end = len(runes); at+1 < len(columns) {
					s.end = columns[at+1].first
				}
				cells = append(cells, s.of(runes))
			}
		}
		for column, cell := range cells {
			b.add(row, column, textCell(cell))
		}
	}
}
