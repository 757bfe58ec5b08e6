package joins

import (
	"testing"

	"cellwright/io/internal/regions"
	"cellwright/io/internal/table/tabletest"
)

func TestFindKeepsAPartThatLeadsNowhere(t *testing.T) {
	joined := Find([]regions.Region{
		{Sheet: tabletest.Sheet("Notes", "Read me")},
		{Sheet: tabletest.Sheet("Items", "Item,Routing", "A,R1", "B,R9", "C,r1")},
		{Sheet: tabletest.Sheet("Lines", "Routing no.,Machine", "R1,Saw", "R1,Mill")},
	})
	const want = "Item,Routing,Machine A,R1,Saw A,R1,Mill B,R9 C,r1,Saw C,r1,Mill"
	if len(joined) != 1 || tabletest.Text(joined[0].Rows) != want || len(joined[0].Sources) != 2 {
		t.Errorf("%+v", joined)
	}
}
