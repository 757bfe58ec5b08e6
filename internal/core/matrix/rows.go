package matrix

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// row is a part, or several of one family with the same route. Its marks have the hours and the shares of them all.
type row struct {
	study.GridRow
	parts  []int
	volume float64
}

// appendFamily adds the rows of a cell, or of the remainder.
func (s *Scene) appendFamily(rows []row, cell int) []row {
	family := s.Grid.Remainder
	if cell != layout.NoCell {
		family = s.Grid.Blocks[cell]
	}
	first, parts := len(rows), make([]int, family.EndRow-family.FirstRow)
	for at, line := range s.Grid.Rows[family.FirstRow:family.EndRow] {
		if s.options.OnlyExceptional && s.Ledger.Figures.Parts[line.Part].Exceptions == 0 {
			continue
		}
		parts[at] = line.Part
		rows = append(rows, row{GridRow: line, parts: parts[at : at+1 : at+1], volume: s.Shop.Parts[line.Part].Volume()})
	}
	if !s.options.Folded {
		return rows
	}
	folded := s.fold(rows[first:])
	sortByPattern(folded)
	return rows[:first+len(folded)]
}

// fold works in place. Locked parts stay apart from free ones, so that a row's padlock is true of all of it.
func (s *Scene) fold(rows []row) []row {
	folded, known := rows[:0], make(map[string]int, len(rows))
	var key []byte
	for _, r := range rows {
		key = appendRoute(key[:0], s.View, r.Part)
		if s.lockedParts[r.Part] {
			key = append(key, 0)
		}
		if at, found := known[string(key)]; found {
			folded[at].absorb(r)
		} else {
			known[string(key)] = len(folded)
			folded = append(folded, r)
		}
	}
	return folded
}

// appendRoute spells the steps of a part's plan, with no byte 0.
func appendRoute(key []byte, v *document.View, part int) []byte {
	for _, machine := range v.Shop.Parts[part].Plans[v.Grid.Layout.Parts[part].Plan].Steps {
		key = binary.AppendUvarint(key, uint64(machine)+1)
	}
	return key
}

// absorb takes a part whose marks stand in the same columns.
func (r *row) absorb(other row) {
	if len(r.parts) == 1 {
		r.Marks = slices.Clone(r.Marks) // the grid's own must not change
	}
	r.parts, r.volume = append(r.parts, other.Part), r.volume+other.volume
	for at, mark := range other.Marks {
		own := &r.Marks[at]
		own.Hours += mark.Hours
		if other.volume > 0 {
			own.Share += (mark.Share - own.Share) * other.volume / r.volume
		}
	}
}

// pieces counts those of the row that visit a mark's machine.
func (r *row) pieces(mark study.Mark) float64 { return r.volume * mark.Share }

// sortByPattern puts the rows that stay in their cell first, and then those that leave for the same machines together,
// where one drag can take them all.
func sortByPattern(rows []row) {
	type keyed struct {
		key []byte
		at  int
	}
	var keys []byte
	order := make([]keyed, len(rows))
	for at := range rows {
		start := len(keys)
		keys = appendColumns(appendColumns(keys, rows[at].Marks, study.Exceptional), rows[at].Marks, study.Inside)
		order[at] = keyed{keys[start:], at}
	}
	slices.SortFunc(order, func(a, b keyed) int { return cmp.Or(bytes.Compare(a.key, b.key), a.at-b.at) })
	unsorted := slices.Clone(rows)
	for at, from := range order {
		rows[at] = unsorted[from.at]
	}
}

// appendColumns spells the columns of the marks of one kind, so that they sort as words in a dictionary.
func appendColumns(key []byte, marks []study.Mark, kind study.MarkKind) []byte {
	for _, mark := range marks {
		if mark.Kind == kind {
			key = binary.BigEndian.AppendUint32(key, uint32(mark.Column)+1)
		}
	}
	return binary.BigEndian.AppendUint32(key, 0)
}

// worthFolding reports whether a shop has too many parts to name at once, and a good share of them repeat a route.
func worthFolding(v *document.View) bool {
	const fewParts, mostRoutes = 100, 0.8
	routes := map[string]bool{}
	for _, line := range v.Grid.Rows {
		routes[string(appendRoute(nil, v, line.Part))] = true
	}
	parts := len(v.Grid.Rows)
	return parts > fewParts && float64(len(routes)) <= mostRoutes*float64(parts)
}
