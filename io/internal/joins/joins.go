// Package joins follows keys from sheet to sheet. A file's tables go in. Where one names the parts and another the machines,
// and keys lead from the first to the second, the two come out as one table with the columns of all that lie between.
package joins

import (
	"slices"

	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

const (
	// mostHops allows for item to routing, routing to operation, and operation to machine, and one more.
	mostHops   = 4
	mostTables = 40
)

// Joined is a table of parts with the columns of other tables added on its right.
type Joined struct {
	regions.Region
	// Sources are the tables that went into it.
	Sources []*table.Sheet
}

// Find gives a joined table for each table of parts from which keys lead to machines.
func Find(found []regions.Region) []Joined {
	var tables []*profile.Table
	for _, region := range found[:min(len(found), mostTables)] {
		if t := headed(region.Sheet); t != nil {
			tables = append(tables, t)
		}
	}
	var joined []Joined
	for _, t := range tables {
		if partOf(t) == nil || namesMachines(t) {
			continue
		}
		if path := pathToMachines(t, tables); path != nil {
			if j, ok := join(t, path); ok {
				joined = append(joined, j)
			}
		}
	}
	return joined
}

// headed takes the row with the most known headers for the header.
func headed(sheet *table.Sheet) *profile.Table {
	var best *profile.Table
	most := 0
	for _, grid := range regions.Grids(sheet) {
		if grid.Header == regions.NoHeader {
			continue
		}
		t := profile.Of(grid)
		if telling := 1 + len(t.Where((*profile.Column).Telling)); telling > most && len(t.Sample) > 0 {
			best, most = t, telling
		}
	}
	return best
}

// subject is the column that names what a table lists, or nil.
func subject(t *profile.Table, senses ...vocabulary.Sense) *profile.Column {
	return t.Find(func(c *profile.Column) bool { return c.Match < vocabulary.ByWord && c.Is(senses...) && !c.Empty() })
}

func partOf(t *profile.Table) *profile.Column { return subject(t, vocabulary.Part) }

func namesMachines(t *profile.Table) bool {
	return subject(t, vocabulary.Machine, vocabulary.Machines) != nil
}

// pathToMachines is the shortest chain of links, or nil. A link within a table is taken wherever there is one.
func pathToMachines(start *profile.Table, tables []*profile.Table) []link {
	paths := [][]link{nil}
	if own, found := linkWithin(start); found {
		paths[0] = []link{own}
	}
	reached := map[*profile.Table]bool{start: true}
	for ; len(paths) > 0; paths = paths[1:] {
		path, from := paths[0], start
		if len(path) > 0 {
			from = path[len(path)-1].to
		}
		for _, to := range tables {
			if reached[to] || len(path) == mostHops || partOf(to) != nil && namesMachines(to) {
				continue
			}
			next, found := linkBetween(from, to)
			if !found {
				continue
			}
			longer := append(slices.Clip(path), next)
			if namesMachines(to) {
				return longer
			}
			reached[to], paths = true, append(paths, longer)
		}
	}
	return nil
}
