package build

import (
	"fmt"
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
	"cellwright/io/internal/notes"
)

// The headers say nothing: building goes by the roles alone.
func TestEveryFormGivesTheSameShop(t *testing.T) {
	for _, m := range []*mapping.Mapping{
		mappingtest.New(mapping.Operations, "part,step,machine", "a,b,c A,2,Mill A,1,Saw B,1,Mill"),
		mappingtest.New(mapping.Routes, "machine,part", "a,b Saw>Mill,A Mill,B"),
		mappingtest.New(mapping.Across, "part,machine,machine", "a,b,c A,Saw,Mill B,Mill,"),
		mappingtest.New(mapping.Matrix, "part,marks,marks", "a,Mill,Saw A,2,1 B,1,"),
		mappingtest.New(mapping.MachineRows, "machine,marks,marks", "a,A,B Saw,1, Mill,2,1"),
	} {
		list := mappingtest.New(mapping.AnyForm, "machine,copies", "a,b mill,3")
		built, err := Shop(t.Context(), Input{Routings: m, Lists: []*mapping.Mapping{list}}, &notes.Log{})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, part := range built.Parts {
			got += part.Name + ":"
			for _, machine := range part.Plans[0].Steps {
				got += fmt.Sprintf("%s×%d ", built.Machines[machine].Name, built.Machines[machine].Copies)
			}
		}
		if got != "A:Saw×1 Mill×3 B:Mill×3 " || !built.Ordered {
			t.Errorf("%s: %s", mapping.FormNames[m.Form], got)
		}
	}
}
