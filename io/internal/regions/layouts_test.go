package regions

import (
	"strings"
	"testing"

	"cellwright/io/internal/table/tabletest"
)

func TestGroupedReports(t *testing.T) {
	for text, want := range map[string]string{
		"Part,Qty,Cost|Sawing Total: 5|A,1,2|B,1,3|Milling|A,1,4|Total,,9":    "Part,Qty,Cost,Machine A,1,2,Sawing B,1,3,Sawing A,1,4,Milling",
		"Work center: 10|Part,Op,Qty|A,1,2|Work center:,20|Part,Op,Qty|A,2,2": "Work center: 10 Part,Op,Qty,Machine A,1,2,10 A,2,2,20",
		// Customers, families over a matrix, and families that share no part are no machines.
		"Part,Qty|North|A,1|South|A,2":                       "",
		"Part,Saw,Mill|Milled|A,1,1|Drilled|A,1,0":           "",
		"Part,Qty|Milled parts|A,1|Pressed parts|B,2":        "",
		"Part,Machine|Sawing|A,M1|Milling|A,M2|Drilling|B,3": "",
	} {
		sheet := tabletest.Sheet("", strings.Split(text, "|")...)
		if want == "" {
			want = tabletest.Text(sheet.Rows)
		}
		if got := tabletest.Text(unfoldGroups(Region{Sheet: sheet}).Rows); got != want {
			t.Errorf("found %s\nwant  %s", got, want)
		}
	}
}

func TestASheetForEachPart(t *testing.T) {
	tables := StackPartSheets([]Region{
		{Sheet: tabletest.Sheet("Machines", "Machine,Copies", "Saw,2")},
		{Sheet: tabletest.Sheet("Axle", "Op,Machine", "10,Saw", "20,Lathe")},
		{Sheet: tabletest.Sheet("Sheet3", "Part: Bush", "Op,Machine", "10,Mill")},
	})
	stacked := tables[len(tables)-1]
	if got := tabletest.Text(stacked.Rows); len(tables) != 2 || got != "Op,Machine,Part 10,Saw,Axle 20,Lathe,Axle 10,Mill,Bush" {
		t.Fatalf("%d tables, the last with %s", len(tables), got)
	}
	if got := stacked.Address(stacked.Rows[3].Number, 1); got != "Sheet3!B3" {
		t.Errorf("the mill stands in %s", got)
	}
	month := func(name string) Region { return Region{Sheet: tabletest.Sheet(name, "Style,Op,Machine", "A,10,Saw")} }
	if got := StackPartSheets([]Region{month("May"), month("June")}); len(got) != 2 {
		t.Error("sheets with a column of parts were stacked")
	}
}
