package study

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// addColumns returns the columns of each machine type.
func (g *Grid) addColumns() [][]int {
	s, l := g.Shop, g.Layout
	columns := make([][]int, len(s.Machines))
	add := func(station layout.Station) {
		column := GridColumn{station.Machine, station.Cell}
		own := columns[station.Machine]
		if at := slices.IndexFunc(own, func(other int) bool { return g.Columns[other] == column }); at >= 0 {
			g.names[own[at]] = append(g.names[own[at]], station.Name)
			return
		}
		columns[station.Machine] = append(own, len(g.Columns))
		g.Columns, g.names = append(g.Columns, column), append(g.names, []string{station.Name})
	}
	stations := layout.Stations(s, l)
	addBlock := func(belongs func(station layout.Station) bool) Block {
		first := len(g.Columns)
		for _, station := range stations {
			if !s.Machines[station.Machine].Shared && belongs(station) {
				add(station)
			}
		}
		return Block{FirstColumn: first, EndColumn: len(g.Columns)}
	}
	for cell := range l.Cells {
		g.Blocks[cell] = addBlock(func(station layout.Station) bool { return station.Cell == cell })
	}
	inRemainder := func(station layout.Station) bool {
		return l.Remainder && station.Cell == layout.NoCell && !station.Spare
	}
	g.Remainder = addBlock(inRemainder)
	homes := l.Homes(len(s.Machines))
	addBlock(func(station layout.Station) bool {
		// Once each cell has a copy, as in the unsorted matrix, a further one has nowhere to go.
		mayGo := len(homes[station.Machine]) < len(l.Cells) || l.Remainder || l.WithinCapacity
		return station.Cell == layout.NoCell && !inRemainder(station) && mayGo
	})
	for _, station := range stations {
		if s.Machines[station.Machine].Shared {
			station.Cell = layout.NoCell
			add(station)
		}
	}
	return columns
}

// Names lists the real machines of a column, with a name for each copy.
func (g *Grid) Names(column int) []string {
	return g.names[column]
}

// Label heads a column: "Lathe 4", "Lathe 4, 9" or "Drill ×2". In a matrix of a single block, a kind goes by its own name.
func (g *Grid) Label(column int) string {
	l, machine := g.Layout, g.Shop.Machines[g.Columns[column].Machine]
	isOneBlock := len(l.Cells) == 1 && !l.Remainder && !l.WithinCapacity
	if isOneBlock || machine.Shared {
		return machine.Name
	}
	return JoinNames(g.names[column])
}

// BandKind tells what stands under a band.
type BandKind uint8

// The kinds of band, in their order. SpareBand has all other copies in no cell.
const (
	CellBand BandKind = iota
	RemainderBand
	SpareBand
	SharedBand
)

// Band is a heading over some columns.
type Band struct {
	Title string
	// Cell is layout.NoCell for the machines outside the cells.
	Cell       int
	First, End int
	Kind       BandKind
}

// Bands heads each cell, the remainder if the layout has one, and the other unplaced machines and the shared services
// if there are any. The remainder's band may have no columns.
func (g *Grid) Bands() []Band {
	var bands []Band
	for cell, block := range g.Blocks {
		bands = append(bands, Band{g.Layout.Cells[cell].Name, cell, block.FirstColumn, block.EndColumn, CellBand})
	}
	end, services := g.Remainder.EndColumn, len(g.Columns)-len(SharedServices(g.Shop))
	if g.Layout.Remainder {
		bands = append(bands, Band{phrase.Say("Remainder"), layout.NoCell, g.Remainder.FirstColumn, end, RemainderBand})
	}
	if services > end {
		bands = append(bands, Band{g.unplacedTitle(g.Columns[end:services]).String(), layout.NoCell, end, services, SpareBand})
	}
	if services < len(g.Columns) {
		bands = append(bands, Band{phrase.Say("Shared"), layout.NoCell, services, len(g.Columns), SharedBand})
	}
	return bands
}

func (g *Grid) unplacedTitle(columns []GridColumn) phrase.Text {
	switch {
	case !g.Layout.Remainder:
		return "No cell"
	case slices.ContainsFunc(columns, func(column GridColumn) bool { return !HoursKnown(g.Shop, column.Machine) }):
		return "Not yet in a cell"
	}
	return "Spare"
}
