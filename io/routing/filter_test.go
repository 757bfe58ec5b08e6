package routing

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestHiddenRowsAreReadUnlessSkipped(t *testing.T) {
	b := sheetOf(t, "Part|Op|Machine", "A|1|Saw", "|2|Mill", "B|1|Saw", "|2|Drill", "C|1|Oven")
	must(t, errors.Join(b.SetRowVisible("Sheet1", 4, false), b.SetRowVisible("Sheet1", 6, false)))
	if reading := expect(t, b.bytes(), "A: Saw>Mill; B: Saw>Drill; C: Oven", "Excel hides 2"); reading.HiddenRows != 2 {
		t.Errorf("%d hidden rows", reading.HiddenRows)
	}
	reading, err := readBytes(t, b.bytes(), Options{}, Choice{SkipHidden: true})
	must(t, err)
	if routes := routesOf(reading.Shop); routes != "A: Saw>Mill; B: Drill" || reading.HiddenRows != 2 || !reading.Choice.SkipHidden {
		t.Errorf("%s, read as %+v", routes, reading.Choice)
	}
}

func TestFilters(t *testing.T) {
	data := lines("Part,Op,Machine,Status,Plant A,1,Saw,,10 A,2,Mill,,10 A,1,Laser,,20 A,2,Mill,,20 B,1,Saw,old,10 B,2,Drill,,10")
	source, err := Parse(t.Context(), []byte(data), Options{})
	must(t, err)
	if got := fmt.Sprint(source.Filters(Choice{})); got != "[{D Status [ old] false} {E Plant [10 20] false}]" {
		t.Errorf("suggested %s", got)
	}
	plant := func(values ...string) Filter { return Filter{Header: "plant", Values: values} }
	for want, filters := range map[string][]Filter{
		"A: Saw>Mill | Laser>Mill; B: Saw>Drill": {plant("10", "20")},
		"A: Laser>Mill":                          {plant("20")},
		"A: Saw>Mill; B: Drill":                  {plant("10"), {Letter: "D", Values: []string{"OLD"}, Exclude: true}},
		`No row has "30" under "Plant"`:          {plant("30")},
		"No row is left":                         {plant("20"), {Letter: "D", Values: []string{"old"}}},
		`There is no column "Site"`:              {{Header: "Site"}},
	} {
		reading, err := source.Read(t.Context(), Choice{Filters: filters})
		if err == nil {
			reading, err = source.Read(t.Context(), reading.Choice)
		}
		if err == nil && routesOf(reading.Shop) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%v, %+v; want %s", err, reading, want)
		}
	}
}
