package report

import (
	"cmp"
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/layout"
)

const (
	leavesHeader   = "Leaves for"
	goesHeader     = "Goes to"
	loadHeader     = "Load (hours)"
	capacityHeader = "Capacity (hours)"
	useHeader      = "Use"
)

var (
	exceptionsForm = trace.Form{
		Title: "Exceptions", Signature: []string{cellHeader, partHeader, planHeader, leavesHeader, goesHeader},
		Anchor: []string{partHeader, leavesHeader}, Keys: []string{partHeader, leavesHeader},
		Filled: []string{cellHeader, partHeader, leavesHeader, goesHeader},
	}
	loadsForm = trace.Form{
		Title: "Loads", Signature: []string{cellHeader, machineHeader, loadHeader, capacityHeader, useHeader},
		Anchor: []string{machineHeader, loadHeader}, Keys: []string{machineHeader}, Detail: cellHeader,
		Filled: []string{cellHeader, machineHeader, loadHeader},
	}
)

// WriteExceptions lists each operation that is not done in its part's cell, with those of the remainder last.
func WriteExceptions(book *pen.Book, p Plan) {
	widths := pen.MeasureNames(p.Shop, p.Layout)
	list := book.NewList(exceptionsForm,
		pen.Always(cellHeader, widths.Cell), pen.Always(partHeader, widths.Part), pen.Always(planHeader, widths.Plan),
		pen.Always(leavesHeader, widths.Machine), pen.Always(goesHeader, widths.Cell),
		pen.Always(">Demand", 12).If(p.Shop.HasDemand()))
	defer list.Close()
	exceptions := layout.Exceptions(p.Shop, p.Layout)
	rank := func(e layout.Exception) uint { return uint(p.Layout.Parts[e.Part].Cell) } // NoCell is the largest uint
	slices.SortStableFunc(exceptions, func(a, b layout.Exception) int { return cmp.Compare(rank(a), rank(b)) })
	for _, e := range exceptions {
		part := p.Shop.Parts[e.Part]
		list.Row(place(p.Layout, p.Layout.Parts[e.Part].Cell), pen.Name(part.Name), p.planName(e.Part),
			pen.Name(p.Shop.Machines[e.Machine].Name), place(p.Layout, e.To), pen.Number(part.Volume(), pen.WholeFormat))
	}
}

// WriteLoads holds the hours of the real machines in each place against their capacity, where the shop has times.
func WriteLoads(book *pen.Book, p Plan) {
	var loads []layout.Load
	if p.Layout.Formed() && p.Shop.HasTimes() {
		loads = study.LoadsByCell(p.Shop, p.Layout)
	} else if !book.Had(loadsForm) {
		return
	}
	names := study.LoadNames(p.Shop, p.Layout, loads)
	list := book.NewList(loadsForm,
		pen.Always(cellHeader, max(pen.MeasureNames(p.Shop, p.Layout).Cell, 16)),
		pen.Always(machineHeader, pen.WidthFor(names, func(name string) string { return name })),
		pen.Always(">"+loadHeader, 14), pen.Always(">"+capacityHeader, 17), pen.Always(">"+useHeader, 9), pen.Always(" Status", 14))
	defer list.Close()
	for at, load := range loads {
		known := load.Capacity > 0
		list.Row(pen.Name(study.PlaceOf(p.Shop, p.Layout, load)).Filled(pen.Tint(load.Cell)), pen.Name(names[at]),
			pen.Number(load.Hours, pen.AmountFormat), pen.Number(load.Capacity, pen.AmountFormat).If(known),
			pen.Number(load.Hours/load.Capacity, "0%").Alerting(load.Overloaded()).If(known),
			pen.Words("Overloaded", pen.AlertLook).Indented().If(load.Overloaded()))
	}
}
