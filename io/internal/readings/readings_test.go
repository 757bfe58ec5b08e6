package readings

import (
	"fmt"
	"strings"
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table/tabletest"
)

func best(t *testing.T, rows string, wishes mapping.Wishes) Outcome {
	t.Helper()
	outcome, err := Best([]regions.Region{{Sheet: tabletest.Sheet("", strings.Fields(rows)...)}}, wishes)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestBest(t *testing.T) {
	for rows, want := range map[string]string{
		"Title Part,Op,Machine A,1,Saw A,2,Mill":       "row 2, operations: part,step,machine",
		"A,10,Saw A,20,Mill B,10,Saw B,20,Drill":       "row -1, operations: part,step,machine",
		"Route,Item Saw>Mill,A Mill>Drill,B":           "row 1, routes: machine,part",
		"Job,O1,O2 J1,Saw,Mill J2,Mill,Saw":            "row 1, across: part,machine,machine",
		"Part,Colour,Saw,Mill A,red,x, B,red,x,x":      "row 1, matrix: part,,marks,marks",
		",Axle,Bush,Pin Saw,1,,1 Mill,,1,1 Drill,1,1,": "row 1, machine-rows: machine,marks,marks,marks",
	} {
		o := best(t, rows, mapping.Wishes{})
		got := fmt.Sprintf("row %d, %s: %s", o.HeaderRow().Number, mapping.FormNames[o.Form], mappingtest.Roles(o.Mapping))
		if got != want || o.Refusal(false) != nil {
			t.Errorf("%s, want %s (%v)", got, want, o.Refusal(false))
		}
	}
}

func TestAWishEndsTheDoubt(t *testing.T) {
	const rows = "Part,a,b A,R1,X1 A,R2,X2 B,R2,X1 B,R3,X3 C,R1,X2 C,R3,X3"
	if o := best(t, rows, mapping.Wishes{}); o.Rival == nil {
		t.Errorf("no rival to %s", mappingtest.Roles(o.Mapping))
	}
	wish := mapping.Wish{ColumnName: mapping.ColumnName{Letter: "B"}, Role: mapping.Machine}
	if o := best(t, rows, mapping.Wishes{Columns: []mapping.Wish{wish}}); o.Rival != nil || len(o.Doubts) > 0 {
		t.Errorf("still in doubt: %q", o.Doubts)
	}
}
