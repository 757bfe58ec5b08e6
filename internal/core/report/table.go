package report

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
)

// column is where a column of a table stands on the page.
type column struct {
	width   float64
	numeric bool
	// least is the width without which a figure or a word would be cut, and full that with the title on one line.
	least, full float64
	// letters is the room that names ask for, and unwrapped the width at which none of them takes two lines.
	letters, unwrapped float64
}

// gutter is the room between columns, and slack covers the rounding in the widths of scaled text.
const gutter, slack = 2.5, 0.3

// writeTable puts explanations below the table.
func writeTable[R any](p *pages, t tables.Table[R]) {
	var titles, notes []string
	var columns []column
	rows := make([][]string, len(t.Rows))
	for _, c := range t.On(tables.Page) {
		texts := lists.Map(t.Rows, c.Words)
		for index, text := range texts {
			rows[index] = append(rows[index], text)
		}
		titles, columns = append(titles, c.Title), append(columns, p.measureColumn(c.Title, texts, c.Figure != nil, c.Letters))
		if c.Meaning != "" {
			notes = append(notes, titled(c.Title, c.Meaning))
		}
	}
	scale := shareWidth(columns)
	writeTitles := func() { p.row(columns, titles, titleStyle.scaled(scale), func() {}) }
	writeTitles()
	for _, row := range rows {
		p.row(columns, row, bodyStyle.scaled(scale), writeTitles)
	}
	p.y += 2
	p.paragraph(strings.Join(notes, " "), noteStyle)
}

// measureColumn lets a title take two lines, and names wrap between their words.
func (p *pages) measureColumn(title string, texts []string, numeric bool, letters float64) column {
	// A name that is shorter than shortName stays on one line. A word that is longer than longestWord may be broken.
	const shortName, longestWord = 20, 30
	widestPiece := func(text string, s style) float64 {
		widest, start := 0.0, 0
		for _, end := range sketch.Breaks(text) {
			widest, start = max(widest, p.width(strings.TrimSpace(text[start:end]), s)), end
		}
		return widest
	}
	unwrapped := 0.0
	widest := lists.Max(lists.Distinct(texts), func(text string) float64 {
		width := p.width(text, bodyStyle)
		unwrapped = max(unwrapped, width)
		if numeric || width <= shortName {
			return width
		}
		return min(max(widestPiece(text, bodyStyle), shortName), longestWord)
	})
	whole := p.width(title, titleStyle)
	folded := whole
	for _, end := range sketch.Breaks(title) {
		folded = min(folded, max(p.width(strings.TrimSpace(title[:end]), titleStyle), p.width(title[end:], titleStyle)))
	}
	return column{
		numeric: numeric, letters: letters,
		least: max(widest, folded) + gutter, full: max(widest, whole) + gutter, unwrapped: unwrapped + gutter,
	}
}

// shareWidth gives each column its least width, in smaller type if it must. Titles get one line if that leaves the names
// enough, and those share the rest, first the ones that wrap. It returns the type's scale.
func shareWidth(columns []column) (scale float64) {
	const spareForNames = 0.4 // millimetres for each letter that they ask for
	least := lists.Sum(columns, func(c column) float64 { return c.least })
	full := lists.Sum(columns, func(c column) float64 { return c.full })
	letters := lists.Sum(columns, func(c column) float64 { return c.letters })
	gutters := gutter * float64(len(columns))
	scale = min(1, (textWidth-gutters)/(least-gutters))
	spare := textWidth
	for at, c := range columns {
		columns[at].width = scale*(c.least-gutter) + gutter
		if full+spareForNames*letters <= textWidth {
			columns[at].width = c.full
		}
		spare -= columns[at].width
	}
	// Those that lack little come first, so that they need not wrap at all.
	lack := func(at int) float64 { return max(columns[at].unwrapped-columns[at].width, 0) }
	order := lists.Indices(len(columns))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(lack(a), lack(b)) })
	for served, at := range order {
		given := min(lack(at), spare/float64(len(order)-served))
		columns[at].width, spare = columns[at].width+given, spare-given
	}
	for at, c := range columns {
		columns[at].width += spare * c.letters / letters
	}
	return scale
}

// row calls headPage where it has to start a page.
func (p *pages) row(columns []column, texts []string, s style, headPage func()) {
	const mostLines = 40
	lines, height := make([][]string, len(columns)), 0.0
	for at, c := range columns {
		lines[at] = p.wrap(texts[at], s, c.width-gutter+slack)
		lines[at] = lines[at][:min(len(lines[at]), mostLines)]
		height = max(height, float64(len(lines[at]))*s.lineHeight()+1)
	}
	if p.y+height > pageBottom {
		p.turn()
		headPage()
	}
	x := margin
	for at, c := range columns {
		for number, line := range lines[at] {
			left := x
			if c.numeric {
				left += c.width - p.width(line, s)
			} else if at > 0 {
				left += gutter
			}
			p.write(line, s, left, p.y+0.6+float64(number)*s.lineHeight())
		}
		x += c.width
	}
	p.y += height
	p.pdf.SetDrawColor(int(sketch.Light.Rule.R), int(sketch.Light.Rule.G), int(sketch.Light.Rule.B))
	p.pdf.Line(margin, p.y, margin+textWidth, p.y)
}
