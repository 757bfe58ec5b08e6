package profile

import (
	"fmt"
	"testing"

	"cellwright/io/internal/regions"
	"cellwright/io/internal/table/tabletest"
	"cellwright/io/internal/vocabulary"
)

func TestColumns(t *testing.T) {
	sheet := tabletest.Sheet("", "Row,Part,Machine,Mass", "1,A,Saw,2.5", "2,a,Oven,2.5", "3,B,Saw,", "Total,,,5")
	columns := Of(regions.Grid{Sheet: sheet}).Columns
	row, part, machine, mass := columns[0], columns[1], columns[2], columns[3]
	for claim, holds := range map[string]bool{
		"the first counts the rows":        row.CountsRows() && !mass.CountsRows(),
		"letter case makes no difference":  part.Distinct() == 2,
		"machines vary within a part":      machine.VariesWithin(part) && machine.VariedShare(part) == 1,
		"the mass does not":                !mass.VariesWithin(part) && mass.VariedShare(part) == 0,
		"the mass has fractions and a gap": mass.Looks().Fractions == 1 && mass.Filled() < 1,
		"machines are named like machines": machine.Looks().MachineWords == 1 && part.Looks().MachineWords == 0,
	} {
		if !holds {
			t.Errorf("it is not so that %s", claim)
		}
	}
}

func TestTheSampleReachesTheEndOfALongTable(t *testing.T) {
	lines := []string{"Part"}
	for row := range 5000 {
		lines = append(lines, fmt.Sprint("P", row))
	}
	profiled := Of(regions.Grid{Sheet: tabletest.Sheet("", lines...)})
	if part := profiled.Columns[0]; !profiled.Partial || !part.Holds("P4999") || !part.Unique() || len(part.Values) > 2000 {
		t.Errorf("%d values", len(part.Values))
	}
}

func TestTheComponentsOfASingleProductAreTheParts(t *testing.T) {
	for second, want := range map[string]string{"Pump": "Component", "Valve": "Product"} {
		sheet := tabletest.Sheet("", "Product,Component", "Pump,Axle", second+",Bush")
		plain := Of(regions.Grid{Sheet: sheet}).Where(func(c *Column) bool { return c.Says(vocabulary.Part) })
		if len(plain) != 1 || plain[0].Header != want {
			t.Errorf("beside %s, %d columns are plainly the part, and not %s alone", second, len(plain), want)
		}
	}
}
