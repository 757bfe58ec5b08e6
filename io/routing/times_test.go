package routing

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"cellwright/solver/shop"
)

func TestTimesAreThoseOfOnePiece(t *testing.T) {
	for _, test := range []struct{ headers, saw, mill, warning string }{
		{"Run hours per unit", "0.05", "0.5", ""},
		{"Base Qty,Machine time (min)", "100,300", "10,300", `divided by "Base Qty"`},
		{"Time (min),Per", "3,", "60,2", `divided by "Per"`},
		{"Time (min per 100 pcs)", "300", "3000", ""},
		{"Hours/1000", "50", "500", ""},
		{"Minutes per lot,Lot size", "60,20", "150,5", `divided by "Lot size"`},
		{"Pieces per hour", "20", "2", "pieces made in that time"},
		{"sec/pc", "180", "1800", ""},
		{"Run time,UoM", "180,SEC", "0.5,H", ""},
		{"Setup,Unit,Machine time,Unit", "1,H,3,MIN", "1,H,30,MIN", ""},
		{"Unit,Run time", "pcs/h,20", "min/10,300", ""},
		{"Run time,Time unit", "3,min", "30,", "unit is missing or unknown"},
		{"Run time", "3 min", "0 h 30 min", "taken as minutes"},
		{"Run time (min),Unit", "3,EA", "30,EA", ""},
	} {
		t.Run(test.headers, func(t *testing.T) {
			text := fmt.Sprintf("Part,Op,Machine,%s\nA,1,Saw,%s\nA,2,Mill,%s", test.headers, test.saw, test.mill)
			reading := expect(t, []byte(text), "A: Saw>Mill", test.warning)
			again, err := readBytes(t, []byte(text), Options{}, reading.Choice)
			must(t, err)
			for _, s := range []*shop.Shop{reading.Shop, again.Shop} {
				var minutes []float64
				for _, time := range s.Parts[0].Plans[0].Times {
					minutes = append(minutes, math.Round(6e6*s.TimeUnit.InHours(time))/1e5)
				}
				if !slices.Equal(minutes, []float64{3, 30}) {
					t.Errorf("minutes %v, read as %+v", minutes, reading.Choice.Columns)
				}
			}
		})
	}
}

func TestFiguresThatAreNotUsedAreNamed(t *testing.T) {
	for header, warning := range map[string]string{
		"TE":        `like times, but were not used: "TE"`,
		"Order qty": `not taken as demand, since they may belong to a row and not to a part: "Order qty"`,
	} {
		expect(t, []byte("Part,Op,Machine,"+header+"\nA,1,Saw,2.5\nA,2,Mill,4.5"), "A: Saw>Mill", warning)
	}
}

func TestAStoredChoiceWithoutTheBaseQuantityIsWarnedOf(t *testing.T) {
	data := []byte("Part,Machine,Base quantity,Time (min)\nA,Saw,100,250\nA,Mill,100,400")
	reading, err := readBytes(t, data, Options{}, Choice{Columns: []Column{{Letter: "C", Role: Ignored}}})
	must(t, err)
	if !strings.Contains(strings.Join(reading.Warnings, "\n"), `without regard to "Base quantity"`) {
		t.Error(reading.Warnings)
	}
}
