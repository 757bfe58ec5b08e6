package mapping

import (
	"strings"

	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// MarkKind is what the cells of a matrix hold, from the surest sign of one to the weakest.
type MarkKind int

// The kinds of mark.
const (
	Ticks MarkKind = iota
	StepNumbers
	// FiguresWithGaps leave out a column now and then, while Figures fill each row from the left, as steps across columns do.
	FiguresWithGaps
	Figures
	NoMarks
)

// MarksIn looks at some columns of a table's sample. A few stray cells do not count.
func MarksIn(t *profile.Table, columns []*profile.Column) MarkKind {
	const mostRows = 100
	var filled, ticks, rows, counting int
	gaps := false
	var marks []table.Cell
	for _, row := range t.Sample[:min(len(t.Sample), mostRows)] {
		marks = marks[:0]
		for at, c := range columns {
			if cell := c.In(row); !notation.IsNo(cell) {
				gaps, marks = gaps || at > len(marks), append(marks, cell)
				if notation.IsBinaryMark(cell) {
					ticks++
				}
			}
		}
		filled, rows = filled+len(marks), rows+1
		if notation.CountsSteps(marks) {
			counting++
		}
	}
	switch {
	case filled == 0:
		return NoMarks
	case 5*ticks > 4*filled:
		return Ticks
	case gaps && 10*counting >= 9*rows:
		return StepNumbers
	case gaps:
		return FiguresWithGaps
	}
	return Figures
}

// CornerSense is what the corner of a matrix says of its rows: vocabulary.Part, vocabulary.Machine or nothing.
// Of "Machine/Part" the first counts.
func CornerSense(label *profile.Column) vocabulary.Sense {
	corner, _, _ := strings.Cut(strings.ReplaceAll(label.Header, `\`, "/"), "/")
	meaning := vocabulary.Interpret(strings.TrimSuffix(shop.NameKey(corner), "s"))
	switch {
	case meaning.Is(vocabulary.Machine) && !meaning.Loose: // "Line" may number the rows
		return vocabulary.Machine
	case meaning.Is(vocabulary.Part), label.Is(vocabulary.Part, vocabulary.Bill):
		return vocabulary.Part
	}
	return vocabulary.Unknown
}

// AreMostColumns reports whether marks make up half of the table or more, but for a column or two that name its rows.
func (m *Mapping) AreMostColumns(marks []*profile.Column) bool {
	return 2*len(marks) >= len(m.Columns)-2
}
