package workbook

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// busyShop has 120 hours of work for two copies of M1 that can do 100 each, and a last part that stays on M2.
func busyShop() Document {
	s := shopgen.FromRoutes("1 2", "1 2", "3 4", "2")
	s.Ordered, s.TimeUnit = true, shop.Hours
	s.Machines[0].Copies, s.Machines[0].Capacity = 2, 100
	for index, times := range [][]float64{{1, 0.1}, {1, 0.1}, {0.1, 0.1}, {0.1}} {
		part := &s.Parts[index]
		part.Demand, part.HasDemand, part.Plans[0].Times = 60, true, times
	}
	d := Document{Shop: s, Layout: layout.Layout{
		Cells:     []layout.Cell{{Name: "Cell 1", Machines: []int{0, 0, 1}}},
		Parts:     []layout.Placement{{}, {}, {Cell: layout.NoCell}, {Cell: layout.NoCell}},
		Remainder: true, WithinCapacity: true,
	}}
	d.Settings.Rules = layout.Rules{Remainder: true, WithinCapacity: true, Linked: true}
	return d
}

func beforeAndAfter(t *testing.T, file *excelize.File, label string) (before, after string) {
	t.Helper()
	_, row := find(t, file, summarySheet, label)
	return valueAt(t, file, summarySheet, cellName(2, row)), valueAt(t, file, summarySheet, cellName(3, row))
}

func TestBeforeIsTodayWithAllOfItsMachines(t *testing.T) {
	d := busyShop()
	file := open(t, encode(t, d, nil))
	for label, want := range map[string]string{"Overload": "0.0 0.0", "Moves between cells": "180 60", "Exceptional elements": "7 3"} {
		if before, after := beforeAndAfter(t, file, label); before+" "+after != want {
			t.Errorf("%s goes from %s to %s, want %s", label, before, after, want)
		}
	}
	d.Shop.Machines[0].Departments, d.Shop.Machines[1].Departments = []string{"North", "South"}, []string{"North"}
	if before, _ := beforeAndAfter(t, open(t, encode(t, d, nil)), "Overload"); before != "0.0" {
		t.Errorf("copies in two departments are overloaded by %s hours", before)
	}
	d.Shop.Machines[0].Capacity = 50
	if before, _ := beforeAndAfter(t, open(t, encode(t, d, nil)), "Overload"); before != "20.0" {
		t.Errorf("120 hours of work exceed 100 by %s", before)
	}
}

func TestAPlanWithoutCellsChangesNoFigure(t *testing.T) {
	d := busyShop()
	d.Layout = study.JobShop(d.Shop).Under(d.Settings.Rules)
	file := open(t, encode(t, d, nil))
	for _, label := range []string{
		"Grouping efficacy", "Exceptional elements", "Voids", "Moves between cells", "Done in cell", "Finished in cell", "Score", "Overload",
	} {
		if before, after := beforeAndAfter(t, file, label); before != after || before == "" {
			t.Errorf("%s goes from %q to %q", label, before, after)
		}
	}
}

func TestTheHeadlineIsTheVerdicts(t *testing.T) {
	timed := busyShop()
	timed.Settings.LeadTime.Period = 100
	flowless := Document{Shop: shopgen.FromRoutes("1", "2")}
	flowless.Layout, flowless.Settings.Rules.Remainder = study.JobShop(flowless.Shop), true
	for want, d := range map[string]Document{"lead time": timed, "Change nothing.": flowless} {
		file := open(t, encode(t, d, nil))
		headline, verdict := valueAt(t, file, summarySheet, "A3"), valueAt(t, file, summarySheet, "B4")
		if !strings.Contains(headline, want) || !strings.HasPrefix("Result: "+verdict, headline) {
			t.Errorf("%q heads %q", headline, verdict)
		}
	}
}

func TestAnotherHeadlineKeepsTheSummarysPlaces(t *testing.T) {
	d := busyShop()
	noted := edited(t, encode(t, d, nil), typed(summarySheet, "L3", "agreed"))
	d.Layout = study.JobShop(d.Shop)
	d.Settings.LeadTime.Period = 100
	file := open(t, encode(t, d, noted))
	note, label := valueAt(t, file, summarySheet, "L3"), valueAt(t, file, summarySheet, "A6")
	if note != "agreed" || label != "Grouping efficacy" {
		t.Errorf("L3 has %q, and A6 %q", note, label)
	}
}

func TestOnlyPartsThatNeedACellAreMarkedAsExceptions(t *testing.T) {
	d := busyShop()
	for linked, want := range map[bool]string{true: "○", false: "▲"} {
		d.Settings.Rules.Linked = linked
		file := open(t, encode(t, d, nil))
		if flowing, staying := valueAt(t, file, matrixSheet, "F6"), valueAt(t, file, matrixSheet, "E7"); flowing != "▲" || staying != want {
			t.Errorf("with linked cells %v, the marks are %q and %q", linked, flowing, staying)
		}
	}
}

func TestALongMachineNameWrapsInAWiderColumn(t *testing.T) {
	d := busyShop()
	d.Shop.Machines[1].Name = strings.Repeat("Turning and milling centre, ", 4) + "and more"
	file := open(t, encode(t, d, nil))
	short, _ := file.GetColWidth(matrixSheet, "D")
	long, _ := file.GetColWidth(matrixSheet, "E")
	id, _ := file.GetCellStyle(matrixSheet, "E3")
	style, err := file.GetStyle(id)
	must(t, err)
	if long < 3*short || !style.Alignment.WrapText {
		t.Errorf("four lines have a width of %g, and one of %g: %+v", long, short, style.Alignment)
	}
}

func TestARenamedMatrixIsKnownByAnEarlierLegend(t *testing.T) {
	const earlier = "●  operation in the part's cell      ·  void      ▲  operation outside the cell"
	d := busyShop()
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		must(t, file.SetCellStr(matrixSheet, "A1", earlier))
		return file.SetSheetName(matrixSheet, "Blocks")
	})
	if index, _ := open(t, encode(t, d, data)).GetSheetIndex(matrixSheet); index >= 0 {
		t.Error("a second matrix was added")
	}
}

func TestALongNameWrapsInAList(t *testing.T) {
	d := busyShop()
	d.Shop.Machines[0].Name = strings.Repeat("Turning and milling centre, ", 4)
	file := open(t, encode(t, d, nil))
	long, _ := file.GetRowHeight("Loads", 2)
	short, _ := file.GetRowHeight("Loads", 3)
	if long < 3*short {
		t.Errorf("three lines have a height of %g, and one of %g", long, short)
	}
}
