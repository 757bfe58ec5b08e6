// Package matrix paints the block-diagonal matrix: whole, for export, or in a Viewer that zooms, selects and drags.
package matrix

import (
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// Options say what a scene shows of a view. The zero value shows all of it, in plain colours.
type Options struct {
	Heat Heat
	// Folded gives the parts of a family that take the same route one row.
	Folded bool
	// OnlyExceptional leaves out the parts that stay in their cell.
	OnlyExceptional bool
	// Alone shows only the family of Cell, with its machines and those that it visits. layout.NoCell is the remainder.
	Alone bool
	Cell  int
}

// Usual are the options that a view is first shown with.
func Usual(v *document.View) Options { return Options{Heat: DemandHeat, Folded: worthFolding(v)} }

// Scene is a view, made ready to paint. It is never changed.
type Scene struct {
	*document.View
	options Options
	// hottest is the value that gets the full colour.
	hottest float64
	hasRare bool
	// The items of down index rows, and those of across the grid's columns.
	rows         []row
	down, across axis
	blocks       []block
	lockedParts  []bool
	faulty       []bool
	// overview takes a folded scene's place where its rows are too low for their counts. It has a slot for each part,
	// or else a route of one part would look as large as one of hundreds. It has no overview of its own.
	overview *Scene
}

// block is where the rows and the columns of a cell, or of the remainder, meet.
type block struct {
	cell          int
	rows, columns span
}

// NewScene prepares a view.
func NewScene(view *document.View, options Options) *Scene {
	options.Alone = options.Alone && view.Formed && hasFamily(view.Layout, options.Cell)
	options.OnlyExceptional = options.OnlyExceptional && view.Formed
	s := &Scene{View: view, options: options, lockedParts: advice.LockedParts(view.Shop, view.Settings.Rules)}
	bands := view.Grid.Bands()
	s.arrangeRows(bands)
	s.arrangeColumns(bands)
	s.findBlocks()
	s.faulty = make([]bool, len(view.Grid.Blocks))
	for _, fault := range view.Faults {
		if fault.Cell != layout.NoCell {
			s.faulty[fault.Cell] = true
		}
	}
	s.findExtremes()
	if options.Folded {
		s.overview = s.withSlotForEachPart()
	}
	return s
}

func (s *Scene) findBlocks() {
	s.blocks = lists.Map(s.down.bands, func(rows band) block {
		columns := s.across.bands[slices.IndexFunc(s.across.bands, rows.sameAs)]
		return block{rows.cell, rows.span, columns.span}
	})
}

func (s *Scene) withSlotForEachPart() *Scene {
	spread := *s
	spread.options.Folded, spread.down = false, newAxis(len(s.rows))
	for _, b := range s.down.bands {
		var items []int
		for _, index := range s.down.itemsBetween(b.first, b.end-1) {
			for range s.rows[index].parts {
				items = append(items, index)
			}
		}
		spread.down.add(b, items)
	}
	spread.findBlocks()
	spread.findExtremes()
	return &spread
}

// shownIn is the scene or its overview, whichever suits a viewport.
func (s *Scene) shownIn(n names, v viewport, width, height float64) *Scene {
	if s.overview != nil && !newFrame(s, n, v, width, height).partsNamed {
		return s.overview
	}
	return s
}

// Options are those in effect: a scene drops what its view has no place for.
func (s *Scene) Options() Options { return s.options }

// Shows reports whether a selection's parts and machines all have a place in the scene.
func (s *Scene) Shows(selection document.Selection) bool {
	hiddenPart := func(part int) bool { return s.rowOf(part) < 0 }
	hiddenMachine := func(machine study.GridColumn) bool { return s.columnOf(machine) < 0 }
	return !slices.ContainsFunc(selection.Parts, hiddenPart) && !slices.ContainsFunc(selection.Machines, hiddenMachine)
}

// rowOf is a part's slot, or -1.
func (s *Scene) rowOf(part int) int {
	if at := slices.IndexFunc(s.rows, func(r row) bool { return slices.Contains(r.parts, part) }); at >= 0 {
		return s.down.slots[at]
	}
	return -1
}

// columnOf is a machine's slot, or -1.
func (s *Scene) columnOf(machine study.GridColumn) int {
	if at := slices.Index(s.Grid.Columns, machine); at >= 0 {
		return s.across.slots[at]
	}
	return -1
}

func hasFamily(l layout.Layout, cell int) bool {
	if cell == layout.NoCell {
		return l.Remainder
	}
	return cell < len(l.Cells)
}

func (s *Scene) arrangeRows(bands []study.Band) {
	s.rows, s.down = make([]row, 0, len(s.Grid.Rows)), newAxis(len(s.Grid.Rows))
	for _, heading := range bands {
		b := bandOf(heading)
		if !b.hasFamily() || s.options.Alone && b.cell != s.options.Cell {
			continue
		}
		first := len(s.rows)
		s.rows = s.appendFamily(s.rows, b.cell)
		s.down.add(b, span{first, len(s.rows)}.all())
	}
}

// arrangeColumns puts the machines of a cell that is shown alone first.
func (s *Scene) arrangeColumns(bands []study.Band) {
	s.across = newAxis(len(s.Grid.Columns))
	if !s.options.Alone {
		for _, heading := range bands {
			s.across.add(bandOf(heading), span{heading.First, heading.End}.all())
		}
		return
	}
	visited := make([]bool, len(s.Grid.Columns))
	for _, r := range s.rows {
		for _, mark := range r.Marks {
			visited[mark.Column] = true
		}
	}
	own := slices.IndexFunc(bands, func(heading study.Band) bool { return s.down.bands[0].sameAs(bandOf(heading)) })
	s.across.add(bandOf(bands[own]), span{bands[own].First, bands[own].End}.all())
	for index, heading := range bands {
		columns := slices.DeleteFunc(span{heading.First, heading.End}.all(), func(column int) bool { return !visited[column] })
		if index != own && (len(columns) > 0 || heading.Kind == study.RemainderBand) {
			s.across.add(bandOf(heading), columns)
		}
	}
}

// blockOf finds a cell's block, unless another cell is shown alone.
func (s *Scene) blockOf(cell int) (block, bool) {
	if at := slices.IndexFunc(s.blocks, func(b block) bool { return b.cell == cell }); at >= 0 {
		return s.blocks[at], true
	}
	return block{}, false
}

// colourOf is a cell's colour. The unsorted matrix is grey, since it has no cells yet.
func (s *Scene) colourOf(cell int) int {
	if !s.Formed {
		return layout.NoCell
	}
	return cell
}

// tone is how an operation is drawn.
type tone uint8

const (
	inCell tone = iota
	// inRemainder counts as an exception, but is no work that leaves a cell, and would drown those that do.
	inRemainder
	exception
	service
)

func (s *Scene) toneOf(r *row, mark study.Mark) tone {
	switch {
	case mark.Kind == study.Inside:
		return inCell
	case mark.Kind == study.Service:
		return service
	case r.Cell == layout.NoCell && s.Grid.Columns[mark.Column].Cell == layout.NoCell:
		return inRemainder
	}
	return exception
}
