package regions

import (
	"strings"
	"testing"

	"cellwright/io/internal/notes"
	"cellwright/io/internal/table"
	"cellwright/io/internal/table/tabletest"
)

func TestFind(t *testing.T) {
	always := func(_, _ *table.Sheet) bool { return true }
	for want, lines := range map[string][]string{
		"Part,Machine A,Saw B,Mill":                      {"Part,Machine", "A,Saw", "", "B,Mill"},
		"Part,Op,Machine A,1,Saw | Tools Part,Tool A,T1": {"Part,Op,Machine", "A,1,Saw", "", "Tools", "Part,Tool", "A,T1"},
		"Part,Route A,Saw | list Machine,Copies Saw,2":   {"Part,Route", "A,Saw", "", "Machine,Copies", "Saw,2"},
		"Op,Machine,Part 10,Saw,A 20,Mill 10,Mill,B":     {"Part: A", "Op,Machine", "10,Saw", "20,Mill", "Part: B", "10,Mill"},
		"Part,Saw,Mill A,1,1":                            {"Part,Machines,", ",Saw,Mill", "A,1,1"},
	} {
		page := Find(tabletest.Sheet("", lines...), always)
		var found []string
		for _, region := range page.Tables {
			found = append(found, tabletest.Text(region.Rows))
		}
		for _, list := range page.Lists {
			found = append(found, "list "+tabletest.Text(list.Rows))
		}
		if got := strings.Join(found, " | "); got != want {
			t.Errorf("found %s\nwant  %s", got, want)
		}
	}
}

func TestRowsAreThoseOfTheTableProper(t *testing.T) {
	sheet := tabletest.Sheet("", "Report", "Part,Machine", "A,Saw", "Page 1", "Report", "Part,Machine", "〃,Mill", "Total,2")
	grid, log := Grids(sheet)[0], &notes.Log{}
	var rows []table.Row
	for row := range grid.Rows(Keys{Part: 0, Machine: 1}, log) {
		rows = append(rows, row.Row)
	}
	if got := tabletest.Text(rows); got != "A,Saw A,Mill" || len(log.Warnings()) != 3 {
		t.Errorf("%s, with %q", got, log.Warnings())
	}
}
