package mapping_test

import (
	"fmt"
	"testing"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/mapping/mappingtest"
)

func TestRunsGatherTheRowsOfEachPlan(t *testing.T) {
	m := mappingtest.New(mapping.Operations, "part,plan,step,machine",
		"P,V,S,M A,1,10,Saw ,,20,Mill B,1,10,Saw A,2,10,Jet A,1,30,Oven B,1,20,")
	runs := m.Runs()
	if got := fmt.Sprint(runs); got != "[{1 [0 1 4]} {2 [2]} {1 [3]}]" {
		t.Error(got)
	}
	if got := mapping.SteppingOf(m.First(mapping.Step), runs); got != (mapping.Stepping{StartsAlike: 1, Distinct: 1, Rising: 1, Even: 1}) {
		t.Errorf("%+v", got)
	}
}

func TestMarksIn(t *testing.T) {
	for rows, want := range map[string]mapping.MarkKind{
		"x,,1 n/a,x,0": mapping.Ticks, "2,,1 ,2,1 1,3,2": mapping.StepNumbers, "7,,4 ,2,9": mapping.FiguresWithGaps,
		"7,4, 2,9,3": mapping.Figures, "0,0,0": mapping.NoMarks,
	} {
		m := mappingtest.New(mapping.Matrix, "", "a,b,c "+rows)
		if got := mapping.MarksIn(m.Table, m.Columns); got != want {
			t.Errorf("%s: %v, want %v", rows, got, want)
		}
	}
}
