package report

import (
	"cmp"
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

// Not translated: they are keys.
const (
	leavesHeader   = "Leaves for"
	goesHeader     = "Goes to"
	loadHeader     = "Load (hours)"
	capacityHeader = "Capacity (hours)"
	useHeader      = "Use"
)

// Not translated: all but the Name are keys.
var (
	exceptionsForm = trace.Form{
		Title: "Exceptions", Name: "Exceptions {a sheet's name}", Signature: []string{cellHeader, partHeader, planHeader, leavesHeader, goesHeader},
		Anchor: []string{partHeader, leavesHeader}, Keys: []string{partHeader, leavesHeader},
		Filled: []string{cellHeader, partHeader, leavesHeader, goesHeader},
	}
	loadsForm = trace.Form{
		Title: "Loads", Name: "Loads {hours of work; a sheet's name}", Signature: []string{cellHeader, machineHeader, loadHeader, capacityHeader, useHeader},
		Anchor: []string{machineHeader, loadHeader}, Keys: []string{machineHeader}, Detail: cellHeader,
		Filled: []string{cellHeader, machineHeader, loadHeader},
	}
)

// WriteExceptions lists each operation that is not done in its part's cell, with those of the remainder last.
func WriteExceptions(book *pen.Book, p Plan) {
	exceptions := layout.Exceptions(p.Shop, p.Layout)
	rank := func(e layout.Exception) uint { return uint(p.Layout.Parts[e.Part].Cell) } // NoCell is the largest uint
	slices.SortStableFunc(exceptions, func(a, b layout.Exception) int { return cmp.Compare(rank(a), rank(b)) })
	writeList(book, exceptionsForm, tables.Exceptions(p.Shop, p.Layout, exceptions))
}

// WriteLoads holds the hours of the real machines in each place against their capacity, where the shop has times.
func WriteLoads(book *pen.Book, p Plan) {
	var loads []layout.Load
	if p.Layout.Formed() && p.Shop.HasTimes() {
		loads = study.LoadsByCell(p.Shop, p.Layout)
	} else if !book.Had(loadsForm) {
		return
	}
	writeList(book, loadsForm, tables.Loads(p.Shop, p.Layout, loads))
}
