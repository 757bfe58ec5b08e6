package table

import (
	"regexp"
	"strings"

	"cellwright/internal/phrase"
)

// separators is in the order that settles a tie: a comma is the likeliest to stand inside a value.
const separators = "\t;|,"

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([^\r\n])"?[,;\t]*(\r\n|\r|\n)`)

func readSeparated(b *builder, text string) error {
	s := &scanner{text: text}
	if match := separatorLine.FindStringSubmatch(text); match != nil && len(match[1]) == 1 {
		s.separator, s.at = match[1][0], len(match[0])
	} else {
		s.separator = sniffSeparator(text[:min(len(text), sniffBytes)])
	}
	b.book.Separator = rune(s.separator)
	b.done = func() float64 { return float64(s.at) / float64(len(text)) }
	b.startSheet("", false)
	if s.separator == ' ' && s.at == 0 && !strings.Contains(text, `"`) {
		if columns := alignedColumns(text); columns != nil {
			readAligned(b, text, columns)
			return nil
		}
	}
	for row, column := 1, 0; s.at < len(text) && b.err == nil; {
		field, endsRow, closed := s.field()
		if !closed {
			return phrase.Errorf("A quotation mark opens in %s and is never closed. Close it, or remove it.", b.sheet.Address(row, column))
		}
		b.add(row, column, textCell(field))
		if column++; endsRow {
			row, column = row+1, 0
		}
	}
	return nil
}

// sniffSeparator picks the separator that gives most lines the same number of fields. Spaces are the last resort.
func sniffSeparator(start string) byte {
	best, bestScore := byte(' '), 0.0
	for _, separator := range []byte(separators) {
		s := &scanner{text: start, separator: separator}
		linesByFields := map[int]int{}
		split, agreeing := 0, 0
		for fields := 1; s.at < len(start); fields++ {
			if _, endsRow, _ := s.field(); endsRow {
				if fields > 1 {
					linesByFields[fields]++
					split, agreeing = split+1, max(agreeing, linesByFields[fields])
				}
				fields = 0
			}
		}
		if score := float64(split) + float64(agreeing)/2; score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// scanner reads fields as Excel does: a quotation mark is special only at a field's start, so 3" pipe needs none.
// encoding/csv either refuses that or, made lenient, swallows the rest of a file after a stray mark.
type scanner struct {
	text      string
	at        int
	separator byte
}

func (s *scanner) field() (field string, endsRow, closed bool) {
	for s.at < len(s.text) && s.text[s.at] == ' ' {
		s.at++
	}
	if strings.HasPrefix(s.text[s.at:], `"`) {
		if field, closed = s.quoted(); !closed {
			return "", true, false
		}
	}
	start := s.at
	for s.at < len(s.text) && s.text[s.at] != s.separator && s.text[s.at] != '\n' && s.text[s.at] != '\r' {
		s.at++
	}
	rest := s.text[start:s.at]
	// Text after a closing mark on a later line means that two stray marks have paired up across rows.
	closed = !strings.ContainsAny(field, "\r\n") || strings.TrimSpace(rest) == ""
	endsRow = s.at == len(s.text) || s.text[s.at] != s.separator
	if strings.HasPrefix(s.text[s.at:], "\r\n") {
		s.at++
	}
	s.at = min(s.at+1, len(s.text))
	return withoutTextGuard(field + rest), endsRow, closed
}

func (s *scanner) quoted() (field string, closed bool) {
	start := s.at + 1
	for s.at = start; ; s.at++ {
		mark := strings.IndexByte(s.text[s.at:], '"')
		if mark < 0 {
			s.at = len(s.text)
			return "", false
		}
		if s.at += mark + 1; !strings.HasPrefix(s.text[s.at:], `"`) {
			return strings.ReplaceAll(s.text[start:s.at-1], `""`, `"`), true
		}
	}
}

// withoutTextGuard unwraps ="0123", which exporters write so that Excel keeps the zeros.
func withoutTextGuard(field string) string {
	if len(field) > 2 && strings.HasPrefix(field, `="`) && strings.IndexByte(field[2:], '"') == len(field)-3 {
		return field[2 : len(field)-1]
	}
	return field
}
