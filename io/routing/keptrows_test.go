package routing

import (
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
	"cellwright/io/internal/table/tabletest"
)

func TestRowsThatContinueAPartGoByItsValues(t *testing.T) {
	m := mappingtest.New(mapping.Operations, "part,machine", "Part,Machine,Plant A,Saw,1 ,Mill, B,Saw,2 ,Jet, C,Saw,2 ,Oven,1")
	sheet, err := keptRows(m, Choice{Filters: []Filter{{Letter: "C", Values: []string{"1"}}}})
	if err != nil {
		t.Fatal(err)
	}
	if got := tabletest.Text(sheet.Rows); got != "Part,Machine,Plant A,Saw,1 ,Mill C,Oven,1" {
		t.Error(got)
	}
}
