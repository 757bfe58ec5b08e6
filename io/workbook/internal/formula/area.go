// Package formula finds and changes the references in Excel's formulas, and leaves every other character as it is.
package formula

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"cellwright/io/internal/table"
)

// The last row and column of a sheet, counted from 0.
const (
	LastRow    = excelize.TotalRows - 1
	LastColumn = excelize.MaxColumns - 1
)

// Point is a cell's place, counted from 0.
type Point struct {
	Row, Column int
}

// String gives an address such as C6.
func (p Point) String() string {
	return table.ColumnName(p.Column) + strconv.Itoa(p.Row+1)
}

// Minus is the step that leads from other to p.
func (p Point) Minus(other Point) Point {
	return Point{p.Row - other.Row, p.Column - other.Column}
}

// Plus is p after a step.
func (p Point) Plus(step Point) Point {
	return Point{p.Row + step.Row, p.Column + step.Column}
}

// OnSheet is the nearest place that a sheet has.
func (p Point) OnSheet() Point {
	return Point{max(0, min(p.Row, LastRow)), max(0, min(p.Column, LastColumn))}
}

// Area is the area of this one cell.
func (p Point) Area() Area {
	return Area{p, p}
}

// Area is a rectangle of cells, with both corners.
type Area struct {
	From, To Point
}

// String gives an address such as A1:D31, or C6 for one cell.
func (a Area) String() string {
	if a.From == a.To {
		return a.From.String()
	}
	return a.From.String() + ":" + a.To.String()
}

// At is an area of the same size that begins at another cell.
func (a Area) At(from Point) Area {
	return Area{from, a.To.Plus(from.Minus(a.From))}
}

// IsTall reports whether the area has several rows.
func (a Area) IsTall() bool {
	return a.To.Row > a.From.Row
}

// Contains reports whether a cell lies in the area.
func (a Area) Contains(p Point) bool {
	return a.Overlaps(p.Area())
}

// Overlaps reports whether two areas share a cell.
func (a Area) Overlaps(other Area) bool {
	rowsMeet := a.From.Row <= other.To.Row && other.From.Row <= a.To.Row
	columnsMeet := a.From.Column <= other.To.Column && other.From.Column <= a.To.Column
	return rowsMeet && columnsMeet
}

// ParseArea reads an address without a sheet.
func ParseArea(text string) (Area, bool) {
	ref, length := scanReference(text)
	return ref.Area, length > 0 && length == len(text)
}

// ParseAreas reads a list of addresses with spaces between them.
func ParseAreas(text string) []Area {
	var areas []Area
	for address := range strings.FieldsSeq(text) {
		if area, ok := ParseArea(address); ok {
			areas = append(areas, area)
		}
	}
	return areas
}
