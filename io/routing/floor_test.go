package routing

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"cellwright/solver/shop"
)

func floorOf(s *shop.Shop) string {
	var facts []string
	for _, machine := range s.Machines {
		fact := fmt.Sprintf("%s %gx%g", machine.Name, machine.Width, machine.Depth)
		for _, place := range machine.Places {
			fact += fmt.Sprintf(" at %g,%g", place.X, place.Y)
		}
		facts = append(facts, fact)
	}
	for _, part := range s.Parts {
		facts = append(facts, fmt.Sprintf("%s by %g", part.Name, part.Load))
	}
	return strings.Join(facts, "; ")
}

func TestFootprintsPlacesAndLoads(t *testing.T) {
	routes := func() book { return sheetOf(t, "Part|Route", "A|Saw>Mill", "B|Mill") }
	const nothing = "Saw 0x0; Mill 0x0; A by 0; B by 0"
	for _, test := range []struct {
		name string
		data []byte
		want string
	}{
		{
			"beside each operation",
			[]byte("Part,Step,Machine,Width,Depth,X,Y,Load\nA,1,Saw,3,2,0,0,50\nA,2,Mill,2,2,4.5,1,50\nB,1,Mill,2,2,4.5,1,8"),
			"Saw 3x2 at 0,0; Mill 2x2 at 4.5,1; A by 50; B by 8",
		},
		{
			"in lists, with units and a place for each copy",
			routes().fill("Machines", "A1", "Machine|Copies|Length (mm)|Width (mm)|X pos|Y pos", "Saw|1|2000|3 m||",
				"Mill|2|1500|500|1; 6|2; 2").
				fill("Parts", "A1", "Part|Pieces per load", "A|20", "Z|5").bytes(),
			"Saw 3x2; Mill 0.5x1.5 at 1,2 at 6,2; A by 20; B by 0",
		},
		{
			"a plant's list adds no machine",
			routes().fill("Hall", "A1", "Machine|Width|Depth", "Oven|5|5", "Saw|3|2").bytes(),
			"Saw 3x2; Mill 0x0; A by 0; B by 0",
		},
		{
			"beside a matrix with a row for each machine",
			[]byte("Machine,Width,Depth,A,B\nSaw,3,2,1,\nMill,2.5,4,1,1\nDrill,2,2,,1"),
			"Saw 3x2; Mill 2.5x4; Drill 2x2; A by 0; B by 0",
		},
		{"the part's measures", []byte("Part,Step,Machine,Width,Depth\nA,1,Saw,30,20\nA,2,Mill,30,20\nB,1,Mill,8,5"), nothing},
		{"a machine's working range", routes().fill("M", "A1", "Machine|Copies|Travel X|Travel Y", "Mill|1|800|500").bytes(), nothing},
		{"hours of load", []byte("Part,Step,Machine,Load\nA,1,Saw,3\nA,2,Mill,4\nB,1,Mill,8"), nothing},
		{"parts called X and Y", []byte("Machine,X,Y\nSaw,1,\nMill,1,1"), "Saw 0x0; Mill 0x0; X by 0; Y by 0"},
		{"a machine called Load", []byte("Part,Load,Saw\nA,1,1\nB,1,\nC,1,1"), "Load 0x0; Saw 0x0; A by 0; B by 0; C by 0"},
	} {
		t.Run(test.name, func(t *testing.T) {
			reading := mustRead(t, test.data)
			again, err := readBytes(t, test.data, Options{}, reading.Choice)
			must(t, errors.Join(err, reading.Shop.Validate()))
			if got := floorOf(reading.Shop); got != test.want || floorOf(again.Shop) != got {
				t.Errorf("read  %s\nagain %s\nwant  %s", got, floorOf(again.Shop), test.want)
			}
		})
	}
}

func TestCostsToMove(t *testing.T) {
	beside := func(header, saw, mill, millAgain string) []byte {
		return fmt.Appendf(nil, "Part,Step,Machine,%s\nA,1,Saw,%s\nA,2,Mill,%s\nB,1,Mill,%s", header, saw, mill, millAgain)
	}
	expect := func(name string, data []byte, saw, mill float64) {
		t.Helper()
		machines := mustRead(t, data).Shop.Machines
		if len(machines) != 2 || machines[0].MoveCost != saw || machines[1].MoveCost != mill {
			t.Errorf("%s: %+v", name, machines)
		}
	}
	for _, header := range []string{
		"Move cost", "move-cost", "MoveCost", "Cost to move", "Machine relocation cost (EUR)", "Cost of moving the machine",
		"Move cost per machine", "Umzugskosten in €", "Umstellkosten Maschine", "Coût de déplacement (€)", "Costo de traslado",
		"Custo de realocação (R$)", "Стоимость перемещения (руб.)", "设备搬迁费用(元)", "移設費用", "이설 비용",
	} {
		expect(header, beside(header, "800", "2500", "2500"), 800, 2500)
	}
	for _, header := range []string{
		"Cost", "Machine cost", "Cost per hour", "Operation cost", "Set-up cost", "Transport cost", "Move time", "Move cost per piece",
		"Move cost (€/h)", "Part move cost", "Kosten", "Fertigungskosten", "加工费用",
	} {
		expect(header, beside(header, "800", "2500", "2500"), 0, 0)
	}
	expect("the cost of moving a lot on", beside("Move cost", "3", "4", "5"), 0, 0)
	expect("dollars", beside("Move cost", "$800", `"$2,500.50"`, `"$2,500.50"`), 800, 2500.5)
	expect("euros", beside("Move cost", "800 EUR", `"2.500,50 €"`, `"2.500,50 €"`), 800, 2500.5)
	expect("a failed look-up", beside("Move cost", "800", "#N/A", "2500"), 800, 2500)
	expect("no amounts", beside("Move cost", "-$800", "2k", "2k"), 0, 0)
	routes := sheetOf(t, "Part|Route", "A|Saw>Mill", "B|Mill")
	expect("a plant's list", routes.fill("Costs", "A1", "Machine|Cost to move", "Oven|9000", "Mill|2500").bytes(), 0, 2500)
}
