package readings

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// machineSources lists where a table's machines may stand.
func machineSources(start Reading) []source {
	m := start.Mapping
	if m.Uses(mapping.Machine) {
		return []source{{columns: m.With(mapping.Machine)}}
	}
	var sources []source
	offer := func(columns []*profile.Column, form mapping.Form) {
		isNew := !slices.ContainsFunc(sources, func(s source) bool { return slices.Equal(s.columns, columns) })
		if len(columns) > 1 && isNew {
			sources = append(sources, source{columns, form})
		}
	}
	if m.Form != mapping.Routes {
		numbered := numberedColumns(m)
		offer(numbered, numberedForm(m, numbered))
	}
	if m.Form == mapping.AnyForm || m.Form == mapping.Routes {
		offer(routeColumns(m), mapping.Routes)
	}
	if m.Form == mapping.AnyForm || m.Form == mapping.Across {
		offer(runningOn(m), mapping.Across)
		for _, block := range blocksOfNames(m) {
			isPartOfOther := func(s source) bool {
				return lists.All(block, func(c *profile.Column) bool { return slices.Contains(s.columns, c) })
			}
			if !slices.ContainsFunc(sources, isPartOfOther) {
				offer(block, mapping.Across)
			}
		}
	}
	several := sources
	for _, c := range start.candidates(mapping.Machine) {
		// "Machine" beside "Machine 2" is one step of several, unless the two have nothing in common.
		isOneOfSeveral := slices.ContainsFunc(several, func(s source) bool {
			return slices.Contains(s.columns, c) && (c.Telling() || c.Numbered != vocabulary.Unknown) && drawOnSameNames(m, s.columns)
		})
		if !isOneOfSeveral {
			sources = append(sources, source{columns: []*profile.Column{c}})
		}
	}
	return sources
}

func drawOnSameNames(m *mapping.Mapping, columns []*profile.Column) bool {
	return !m.Has(vocabulary.Step, vocabulary.Operation, vocabulary.Order) || columns[1].SharedWith(columns[0]) > 0
}

// numberedColumns lists those headed "Op 1", "Op 2" and so on. Where both steps and machines are numbered, it takes the machines.
func numberedColumns(m *mapping.Mapping) []*profile.Column {
	for _, passes := range []func(*profile.Column) bool{
		func(c *profile.Column) bool {
			return c.Numbered == vocabulary.Machine || c.Is(vocabulary.Machine) && hasTwin(m, c)
		},
		func(c *profile.Column) bool {
			return c.Numbered == vocabulary.Operation || c.Numbered == vocabulary.Step && !notation.IsDate(c.In(m.HeaderRow()))
		},
	} {
		if found := lists.Filter(m.Where(m.Free), passes); len(found) > 1 {
			return withUnheaded(m, found)
		}
	}
	return nil
}

// hasTwin reports whether another column has the same header, but for a number, and draws on the same names.
func hasTwin(m *mapping.Mapping, c *profile.Column) bool {
	stem := func(c *profile.Column) string { return strings.TrimRight(vocabulary.Key(c.Header), notation.Digits) }
	return m.Find(func(other *profile.Column) bool {
		isTwin := other != c && (other.Is(vocabulary.Machine) || other.Numbered == vocabulary.Machine) && stem(other) == stem(c)
		return isTwin && other.SharedWith(c) > 0 && !other.Equals(c)
	}) != nil
}

// numberedForm knows that beside step numbers, "Machine 1" and "Machine 2" are the choices for one operation.
func numberedForm(m *mapping.Mapping, columns []*profile.Column) mapping.Form {
	isStep := func(c *profile.Column) bool {
		return m.Free(c) && c.Is(vocabulary.Step, vocabulary.Operation) && !slices.Contains(columns, c)
	}
	if m.Find(isStep) != nil {
		return mapping.AnyForm
	}
	return mapping.Across
}

// withUnheaded adds the columns that follow the last at once, and have no header.
func withUnheaded(m *mapping.Mapping, columns []*profile.Column) []*profile.Column {
	last := columns[len(columns)-1]
	for _, c := range m.Columns[last.Place+1:] {
		if !m.Free(c) || c.Header != "" || c.Index != last.Index+1 || last.Numbered != vocabulary.Unknown && c.SharedWith(last) == 0 {
			break
		}
		columns, last = append(columns, c), c
	}
	return columns
}

// runningOn is a route that goes on under no header, or was split by its own commas.
func runningOn(m *mapping.Mapping) []*profile.Column {
	header := m.HeaderRow().Cells
	if len(header) < 2 || m.Has(vocabulary.Step) {
		return nil
	}
	last := m.At(int(header[len(header)-1].Column))
	if !m.Free(last) || !last.Is(vocabulary.Route, vocabulary.Machines, vocabulary.Operation) {
		return nil
	}
	return withUnheaded(m, []*profile.Column{last})
}

// routeColumns lists plans that stand side by side, as in "Route 1, Route 2" or "Route, Alternative route".
func routeColumns(m *mapping.Mapping) []*profile.Column {
	return m.Where(func(c *profile.Column) bool {
		isHeaded := c.Says(vocabulary.Route, vocabulary.Plan) || c.Numbered == vocabulary.Route || c.Numbered == vocabulary.Plan
		return m.Free(c) && isHeaded && c.Looks().Lists > 0.5
	})
}

// blocksOfNames finds steps across columns whose headers say nothing: neighbours that are numbered in a series,
// such as O1 and O2, or that draw on one set of names and are filled from the left.
func blocksOfNames(m *mapping.Mapping) [][]*profile.Column {
	const longestRoute = 200
	isOpen := func(c *profile.Column) bool { return m.Free(c) && !c.Telling() }
	inSeries := func(block []*profile.Column, c *profile.Column) bool { return profile.InSeries(block[len(block)-1], c) }
	sharesNames := func(block []*profile.Column, c *profile.Column) bool {
		last := block[len(block)-1]
		areAlike := c.Numeric() == last.Numeric() && c.Looks().Dates == 0 && !c.CountsRows() && !last.CountsRows()
		if !areAlike || c.Empty() || len(c.Values) > len(last.Values) || c.Equals(last) {
			return false
		}
		shares := func(earlier *profile.Column) bool { return c.SharedWith(earlier) > 0 }
		return len(block) > 1 && (c.Header == "" || len(c.Values) < len(last.Values)) || slices.ContainsFunc(block, shares)
	}
	var blocks [][]*profile.Column
	for _, continues := range []func([]*profile.Column, *profile.Column) bool{inSeries, sharesNames} {
		var block []*profile.Column
		for _, c := range m.Columns[:min(len(m.Columns), longestRoute)] {
			switch {
			case !isOpen(c):
				blocks, block = append(blocks, block), nil
			case block != nil && continues(block, c):
				block = append(block, c)
			default:
				blocks, block = append(blocks, block), []*profile.Column{c}
			}
		}
		blocks = append(blocks, block)
	}
	// The parts may be numbered like the machines.
	for at, block := range blocks {
		if len(block) > 2 && block[0].Place == 0 && !profile.InSeries(block[0], block[1]) && !m.Has(vocabulary.Part) {
			blocks[at] = block[1:]
		}
	}
	return blocks
}
