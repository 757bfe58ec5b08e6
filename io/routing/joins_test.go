package routing

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestSheetsThatAreJoinedByKeys(t *testing.T) {
	type sheets map[string]string
	for name, test := range map[string]struct {
		sheets sheets
		routes string
	}{
		"item to routing": {sheets{
			"Items": "Item|Routing_No|Demand A|R1|5 B|R2|7 C|R1|9",
			"Lines": "Routing_No|Op|Workcenter R1|20|Mill R1|10|Saw R2|10|Saw R2|20|Drill",
		}, "A: Saw>Mill; B: Saw>Drill; C: Saw>Mill"},
		"operation to machine": {sheets{
			"Routings":   "Part|Seq|Operation A|1|Cut A|2|Face B|1|Cut B|2|Bore C|1|Face C|2|Bore",
			"Operations": "Operation|Machine Cut|Saw Face|Mill Bore|Drill",
		}, threeParts},
		"operation to a choice of machines": {sheets{
			"Routings":   "Part|Seq|Operation A|1|Cut A|2|Face B|1|Face B|2|Bore",
			"Operations": "Operation|Machine Cut|Saw Face|Mill Face|Router Bore|Drill",
		}, "A: Saw>Mill | Saw>Router; B: Mill>Drill | Router>Drill"},
		"item to routing to operation to machine": {sheets{
			"Items":      "Product|route_id A|1 B|2 C|3",
			"Steps":      "route_id|Seq|operation_id 1|1|71 1|2|72 2|1|71 2|2|73 3|1|72 3|2|73",
			"Operations": "id|Text|Workstation 71|Cut|Saw 72|Face|Mill 73|Bore|Drill",
		}, threeParts},
		"a key of two columns": {sheets{
			"Routes":    "Item|RouteID|OprNum A|R1|10 A|R1|20 B|R2|10 B|R2|20 C|R3|10 C|R3|20",
			"Resources": "RouteID|OprNum|Resource R1|10|Saw R1|20|Mill R2|10|Saw R2|20|Drill R3|10|Mill R3|20|Drill",
		}, threeParts},
		"operations that name their owner": {sheets{
			"Operation": "Name|Item|Parent|Priority a2||mA|2 mA|A||1 mB|B||1 b1||mB|1 a1||mA|1 b2||mB|2 c|C||1",
			"Loads":     "Operation|Resource a1|Saw a2|Mill b1|Saw b2|Drill c|Mill",
		}, "A: Saw>Mill; B: Saw>Drill; C: Mill"},
		"orders to their reports": {sheets{
			"Orders":  "Order|Part J1|A J2|B J3|C J4|A",
			"Reports": "Order|Machine J1|Saw J1|Mill J2|Saw J2|Drill J3|Mill J3|Drill J4|Saw J4|Mill",
		}, threeParts},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBook(t)
			for _, sheet := range slices.Sorted(maps.Keys(test.sheets)) {
				b.fill(sheet, "A1", strings.Fields(test.sheets[sheet])...)
			}
			reading := expect(t, b.bytes(), test.routes, "looked up in another table")
			source, err := Parse(t.Context(), b.bytes(), Options{})
			must(t, err)
			again, err := source.Read(t.Context(), reading.Choice)
			if err != nil || routesOf(again.Shop) != test.routes {
				t.Errorf("read again by its own choice: %v", err)
			}
			machine := slices.IndexFunc(reading.Choice.Columns, func(c Column) bool { return c.Role == Machine })
			if rows := source.Preview(reading.Choice, 2); rows[1].Cells[machine] == "" {
				t.Errorf("the preview lacks the machine: %v", rows)
			}
		})
	}
}

func TestADepartmentIsNoKey(t *testing.T) {
	b := sheetOf(t, "Part|Department", "A|North", "B|South", "C|North", "D|South").
		fill("Machines", "A1", "Machine|Department", "Saw|North", "Mill|North", "Drill|South")
	expectRefusal(t, b.bytes(), "does not look like routings")
}
