package merge

import (
	"maps"
	"math"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/carry"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/styles"
	"cellwright/solver/shop"
)

// cellMerger makes the cells of one of Cellwright's sheets.
type cellMerger struct {
	carry.Sheet
	earlier, fresh grid.Rows
	out            grid.Builder

	// sources gives the earlier place of each formula, by its new one.
	sources map[formula.Point]formula.Point
	// readBack marks the formulas that stand for Cellwright's values. They keep theirs, or the workbook could not be read.
	readBack map[formula.Point]bool
	// filledDown has the planner's columns with one formula for every row of the list, each by its first cell.
	filledDown    map[int]formula.Point
	plannersCells int
}

func (c *cellMerger) place(styles *styles.Merger) {
	for _, row := range c.fresh {
		placed := c.out.Row(c.Map.Fresh(formula.Point{Row: row.Index}).Row)
		placed.Height, placed.Hidden = row.Height, row.Hidden
	}
	for at, cell := range c.fresh.All() {
		imported := *cell
		imported.Style = styles.Import(cell.Style)
		c.out.Put(c.Map.Fresh(at), imported)
	}
	if c.Map.Unrecognised {
		return
	}
	for _, row := range c.earlier {
		if to, exists := c.Map.Row(row.Index); exists {
			placed := c.out.Row(to)
			placed.Height, placed.Attributes = max(placed.Height, row.Height), row.Attributes
			placed.Hidden = placed.Hidden || row.Hidden
		}
	}
	c.findFilledDown()
	for at, cell := range c.earlier.All() {
		if c.Map.Owns(at) {
			c.placeOwn(at, *cell, styles)
		} else {
			c.placePlanners(at, *cell)
		}
	}
	c.fillDown()
}

// placeOwn keeps the planner's formats, and a formula or rich text that comes to what Cellwright writes.
func (c *cellMerger) placeOwn(at formula.Point, was grid.Cell, styles *styles.Merger) {
	to, exists := c.Map.Cell(at)
	if !exists {
		if c.Map.LooksTyped(at, was, grid.Cell{}) {
			c.LoseWithRow(c.lossOf(was, at), at)
		}
		return
	}
	is := c.out.At(to)
	style := styles.Blend(was.Style, is.Style, was.Filled() && is.Filled())
	_, wasNumber := was.Number()
	// A list's column keeps the planner's wording, unless Cellwright's has the unit.
	keepsHeader := c.Map.KeepsHeader(at) && was.Formula == nil && !strings.Contains(is.Text, "(")
	switch {
	case keepsHeader && !is.Filled():
		is, style = was, was.Style
	case keepsHeader, was.Formula == nil && was.Text == is.Text && !wasNumber:
		is = was
	case was.Formula != nil && isSame(was, is):
		is, c.sources[to], c.readBack[to] = was, at, true
		c.plannersCells++
	case was.Formula != nil:
		c.Losses.Add("The formula in %s cannot be kept, since Cellwright has another value for that place.", c.Address(at))
	case c.Map.LooksTyped(at, was, is):
		*c.Losses = append(*c.Losses, c.lossOf(was, at)+" "+phrase.Say("Cellwright fills that place itself."))
	}
	is.Style = style
	if is.Filled() || style != 0 {
		c.out.Put(to, is)
	}
}

func isSame(one, other grid.Cell) bool {
	const rounding = 1e-14
	a, isNumber := one.Number()
	if b, both := other.Number(); isNumber && both {
		return math.Abs(a-b) <= rounding*math.Abs(b)
	}
	return shop.NameKey(one.Text) == shop.NameKey(other.Text)
}

func (c *cellMerger) placePlanners(at formula.Point, cell grid.Cell) {
	to, exists := c.Map.Cell(at)
	if !cell.Filled() {
		if exists && c.out.At(to).Style == 0 && !c.out.At(to).Filled() {
			c.out.Put(to, cell)
		}
		return
	}
	c.plannersCells++
	if !exists {
		if _, isFilledDown := c.filledDown[at.Column]; !isFilledDown {
			c.LoseWithRow(c.lossOf(cell, at), at)
		}
		return
	}
	// Where Cellwright now needs the place, the planner's cell goes to the next that is free.
	for (c.out.At(to).Filled() || c.Map.IsReserved(to, at)) && to.Column < formula.LastColumn {
		to.Column++
	}
	if cell.Formula != nil {
		c.sources[to] = at
	}
	c.out.Put(to, cell)
}

func (c *cellMerger) lossOf(cell grid.Cell, at formula.Point) string {
	if cell.Formula != nil {
		return phrase.Say("The formula =%s in %s cannot be kept.", phrase.Clip(cell.Formula.Text, 60), c.Address(at))
	}
	return phrase.Say("The entry %q in %s cannot be kept.", phrase.Clip(cell.Text, 60), c.Address(at))
}

func (c *cellMerger) findFilledDown() {
	c.filledDown = map[int]formula.Point{}
	rows := c.Map.ListRows()
	if len(rows) < 2 {
		return
	}
	for _, first := range c.earlier.Row(rows[0]).Cells {
		at := formula.Point{Row: rows[0], Column: first.Column}
		if first.Formula == nil || c.Map.Owns(at) || c.Map.IsAside(at) || c.walksOtherSheet(first.Formula.Text) {
			continue
		}
		if spill := first.Formula.Spill; spill != nil && spill.From != spill.To {
			continue
		}
		differs := func(row int) bool {
			f := c.earlier.Row(row).At(at.Column).Formula
			return f == nil || f.Text != formula.Shift(first.Formula.Text, formula.Point{Row: row - at.Row})
		}
		if !slices.ContainsFunc(rows, differs) {
			c.filledDown[at.Column] = at
		}
	}
}

// walksOtherSheet reports whether each row's formula has its own row elsewhere, which it must keep when it moves.
func (c *cellMerger) walksOtherSheet(text string) bool {
	return slices.ContainsFunc(formula.References(text), func(ref formula.Ref) bool {
		return ref.Sheet != "" && !strings.EqualFold(ref.Sheet, c.Name) && (!ref.FromFixed.Row || !ref.ToFixed.Row)
	})
}

// fillDown gives a column that was filled down its formula in every row, in new ones too.
func (c *cellMerger) fillDown() {
	for _, column := range slices.Sorted(maps.Keys(c.filledDown)) {
		from := c.filledDown[column]
		model := c.earlier.At(from)
		to := formula.Point{}
		to.Column, _ = c.Map.Column(column)
		for _, to.Row = range c.Map.FreshListRows() {
			cell, f := c.out.At(to), *model.Formula
			if cell.Formula == nil {
				cell = model
			}
			cell.Formula = &f
			c.out.Put(to, cell)
			c.sources[to] = from
		}
	}
}

func (c *cellMerger) rewriteFormulas() {
	for at, cell := range c.out.Rows().All() {
		from, isMoved := c.sources[at]
		if !isMoved || cell.Formula == nil {
			continue
		}
		if model, isFilledDown := c.filledDown[from.Column]; !isFilledDown || model != from {
			rewrite(c.Sheet, cell.Formula, from)
			continue
		}
		var broken bool
		cell.Formula.Text, broken = c.References.Rule(cell.Formula.Text, c.Name, from, at)
		if broken {
			c.Losses.AddBrokenFormula(c.Address(from))
		}
	}
}
