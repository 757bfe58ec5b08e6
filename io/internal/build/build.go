// Package build reads a table by its mapping. One mapping goes in, with the lists of machines or parts that stand beside it,
// and a shop and its warnings come out. It guesses at no column: package readings has done that.
package build

import (
	"context"
	"iter"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/solver/shop"
)

// Input is what a shop is built from.
type Input struct {
	Routings *mapping.Mapping
	// Lists each name machines or parts, with facts about them.
	Lists  []*mapping.Mapping
	Timing mapping.Timing
	// Span says when each report of a log started and ended. It may be nil.
	Span *mapping.Span
	// Separator is that of a text file, which hints at its decimal mark.
	Separator rune
}

// Shop builds the shop, and logs whatever it assumes or skips. Rows and parts that cannot be read are left out,
// and only where nothing is left does an error name their cells.
func Shop(ctx context.Context, in Input, log *notes.Log) (*shop.Shop, error) {
	if err := checkColumns(in.Routings); err != nil {
		return nil, err
	}
	drafted := draft.New(log)
	if m := in.Routings; m.Uses(mapping.Time) || m.Uses(mapping.Setup) {
		drafted.TimeUnit = in.Timing.Unit
	}
	log.Add(in.Timing.Reasons...)
	t := routings{
		cells: newCells(in.Routings, in.Separator, log), shop: drafted, rows: rowsOf(ctx, in.Routings, log),
		listed: listedMachines(in.Lists), timing: in.Timing,
	}
	switch in.Routings.Form {
	case mapping.Routes:
		readRoutes(t)
	case mapping.Across:
		readAcross(t)
	case mapping.Matrix, mapping.MachineRows:
		readMatrix(t)
	default:
		readOperations(t, newReports(t, in.Span))
	}
	for _, list := range in.Lists {
		readList(newCells(list, in.Separator, log), drafted)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	built, err := drafted.Finish()
	if err != nil {
		return nil, err
	}
	review(built, in.Routings, log)
	return built, ctx.Err()
}

// routings is what the reader of each form gets: the main table, and the shop to fill.
type routings struct {
	*cells
	rows iter.Seq[regions.DataRow]
	// listed names the machines of a machines sheet, which always stay whole.
	listed []string
	shop   *draft.Shop
	timing mapping.Timing
}

// rowsOf ends early when the context is done.
func rowsOf(ctx context.Context, m *mapping.Mapping, log *notes.Log) iter.Seq[regions.DataRow] {
	const pollRows = 4096
	return func(yield func(regions.DataRow) bool) {
		count := 0
		for row := range m.Rows(m.Keys(), log) {
			if count%pollRows == 0 && ctx.Err() != nil || !yield(row) {
				return
			}
			count++
		}
	}
}

// textsIn yields every filled cell of some columns.
func textsIn(m *mapping.Mapping, columns []*profile.Column) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, row := range m.Body() {
			for _, c := range columns {
				if cell := c.In(row); !cell.Blank() && !yield(cell.Text) {
					return
				}
			}
		}
	}
}

func checkColumns(m *mapping.Mapping) error {
	part := m.First(mapping.Part)
	if part != nil && !m.Chosen(part) && strings.EqualFold(part.Header, "parts") && part.Share(notation.IsList) > 0.3 {
		return m.Errorf("The table lists several parts in one cell, under %s. Give each part a row of its own.", part.Label())
	}
	namesOneMachine := m.Form == mapping.Operations || m.Form == mapping.MachineRows
	for _, c := range m.Columns {
		role := m.Role(c)
		isJoinedPlan := role == mapping.Plan && m.Form == mapping.Operations
		switch {
		case role.NeedsOwnRow() && !namesOneMachine:
			return phrase.Errorf("%s cannot be taken for %q, since a row of this table has several machines. "+
				`Move it to a sheet with a row for each machine, beside a column "Machine".`, c.Label(), role.Label())
		case role == mapping.Setup && m.Form != mapping.Operations:
			return phrase.Errorf("%s cannot be taken for %q, since this table does not have a row for each operation.", c.Label(), role.Label())
		case !role.IsShared() && !isJoinedPlan && m.First(role) != c:
			return phrase.Errorf("Both %s and %s are taken for %q. Choose one of them.", m.First(role).Label(), c.Label(), role.Label())
		}
	}
	return nil
}
