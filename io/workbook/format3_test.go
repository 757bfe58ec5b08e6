package workbook

import (
	"errors"
	"flag"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/io/workbook/internal/pen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const ordersSheet, operationsSheet = "Orders", "Operations"

// ordersDocument uses all that format 3 added. It must not change, since testdata/version3.xlsx was written from it.
func ordersDocument(t testing.TB) Document {
	s := shopgen.FromRoutes("1 2 4 5", "1 3 4 | 5", "5 4")
	for index, name := range []string{"Saw", "Lathe 1", "Lathe 2", "Mill", "Drill"} {
		s.Machines[index].Name, s.Machines[index].Capacity, s.Machines[index].CapacityGuessed = name, 40, index < 3
	}
	s.Machines[0].Operations = []shop.Operation{{Name: "Cut", Rows: 9}, {Name: "=1+1; 007", Rows: 2}}
	s.Machines[2].Operations = []shop.Operation{{Name: "Turn", Rows: 4}}
	s.Period = 2159.25
	shaft, hub, pin := &s.Parts[0], &s.Parts[1], &s.Parts[2]
	shaft.Name, shaft.Demand, shaft.HasDemand, shaft.Lot = "Shaft", 70, true, 17.5
	shaft.Plans[0].Times, shaft.Plans[0].Setups = []float64{1, 2.5, 0.1, 1}, []float64{10, 45, 0, 5}
	shaft.Plans[0].Orders = []shop.Order{
		{Count: 2, Pieces: 20, Steps: []int{0, 1, 3}, Setups: []float64{10, 60, 5}, Runs: []float64{20, 1.0 / 3, 1e-20}, LeadTime: 52.5},
		{Count: 1, Pieces: 5, Steps: []int{0, 2, 1, 2}, Runs: []float64{5, 4, 12.5, 3}, LeadTime: 300},
		{Count: 1, Pieces: 25, Steps: []int{3}},
	}
	hub.Name, hub.Plans[0].Orders = "Hub", []shop.Order{{Count: 3, Steps: []int{0, 1, 2}}}
	pin.Name, pin.Demand, pin.HasDemand, pin.Lot, pin.Plans[0].Setups = "Pin", 600, true, 50, []float64{30, 0}
	s, err := s.WithKinds([]shop.Kind{{Name: "Lathes", Machines: []string{"Lathe 1", "Lathe 2"}}})
	must(t, err)
	const saw, lathes, mill, drill = 0, 1, 2, 3
	l := layout.Layout{
		Cells: []layout.Cell{
			{Name: "Turning", Machines: []int{saw, lathes, lathes}, Members: []string{"Lathe 1", "Lathe 2"}},
			{Name: "Finishing", Machines: []int{mill, drill}},
		},
		Parts: []layout.Placement{{}, {}, {Cell: 1}}, Remainder: true, WithinCapacity: true, MostUse: 0.85,
	}
	rules := layout.Rules{Remainder: true, WithinCapacity: true, MostUse: 0.85, Linked: true}
	return Document{
		Shop: s, Layout: l, Settings: solver.Settings{Rules: rules}, Scenarios: []layout.Scenario{{Name: "Kept", Layout: l}},
		Solved: &Solved{
			Score: layout.Score{Operations: 9, Exceptions: 3}, Moves: 75, MinSize: 2, UpperBound: 0.9,
			Merit: layout.Merit{Score: 0.7, Overuse: 1.5}, ScoreBound: 0.7, ScoreProven: true,
		},
	}
}

var writeFixture = flag.String("write-fixture", "", "write the fixture to this file, for a new format version")

func TestVersion3StillOpens(t *testing.T) {
	if *writeFixture != "" {
		must(t, WriteFile(*writeFixture, ordersDocument(t)))
	}
	expectDocument(t, fixture(t, "version3.xlsx"), ordersDocument(t))
}

// noteFields marks each field of a value's type, however deep, with whether it is set anywhere.
func noteFields(value reflect.Value, isSet map[string]bool) {
	switch value.Kind() {
	case reflect.Slice:
		for index := range value.Len() {
			noteFields(value.Index(index), isSet)
		}
	case reflect.Struct:
		for _, field := range reflect.VisibleFields(value.Type()) {
			name, inner := value.Type().Name()+"."+field.Name, value.FieldByIndex(field.Index)
			isSet[name] = isSet[name] || !inner.IsZero()
			noteFields(inner, isSet)
		}
	}
}

func TestEveryFieldOfAShopIsSaved(t *testing.T) {
	guessedKind := ordersDocument(t)
	guessedKind.Solved, guessedKind.Shop.Machines[1].CapacityGuessed = nil, false
	isSet := map[string]bool{}
	for _, d := range []Document{fullDocument(), practicalDocument(t), floorDocument(t), ordersDocument(t), guessedKind} {
		noteFields(reflect.ValueOf(*d.Shop), isSet)
		bare, err := EncodeBare(d)
		must(t, err)
		expectDocument(t, bare, d)
	}
	for name, set := range isSet {
		if !set {
			t.Errorf("No document here sets %s. Save it in the workbook, and add a document that has it.", name)
		}
	}
}

func TestOrdersRunOnOverRowsAndSheets(t *testing.T) {
	defer func(rows int) { pen.RowsPerSheet = rows }(pen.RowsPerSheet)
	pen.RowsPerSheet = 12
	d := ordersDocument(t)
	plan := &d.Shop.Parts[0].Plans[0]
	long := shop.Order{Count: 2, Pieces: 3, Steps: slices.Repeat([]int{0, 1}, 1100), Runs: slices.Repeat([]float64{1e-9 / 3}, 2200)}
	plan.Orders = slices.Repeat(append(plan.Orders, long), 5)
	data := encode(t, d, nil)
	expectDocument(t, data, d)
	expectDocument(t, encode(t, d, withSheet(t, data, "Notes")), d)
	expectDocument(t, encode(t, ordersDocument(t), withSheet(t, data, "Notes")), ordersDocument(t))
	_, warnings, err := Decode(t.Context(), edited(t, data, func(file *excelize.File) error {
		return file.DeleteSheet("Orders (page 2)")
	}), DecodeOptions{})
	if err != nil || !strings.Contains(strings.Join(warnings, "\n"), `"Orders (page 2)" is missing`) {
		t.Errorf("without a page: %q, %v", warnings, err)
	}
}

// reversed turns the rows of a sheet round, as a sort may.
func reversed(file *excelize.File, sheet string) error {
	rows, err := file.GetRows(sheet)
	for row := 2; row < len(rows); row++ {
		err = errors.Join(err, file.DuplicateRowTo(sheet, len(rows), row), file.RemoveRow(sheet, len(rows)+1))
	}
	return err
}

func TestSortingKeepsTheOrdersAndTheProof(t *testing.T) {
	d := ordersDocument(t)
	data := edited(t, encode(t, d, nil), func(file *excelize.File) error {
		return errors.Join(reversed(file, ordersSheet), reversed(file, operationsSheet))
	})
	expectDocument(t, data, d)
	got := decode(t, edited(t, data, func(file *excelize.File) error { return reversed(file, routingsSheet) }))
	if !reflect.DeepEqual(got.Shop.Parts[2].Plans, d.Shop.Parts[0].Plans) {
		t.Errorf("after Routings was sorted, the last part is %+v", got.Shop.Parts[2])
	}
}

// typedUnder types into a row of the column with this header.
func typedUnder(t *testing.T, sheet, header string, row int, value any) func(*excelize.File) error {
	return func(file *excelize.File) error {
		column, _ := find(t, file, sheet, header)
		return file.SetCellValue(sheet, cellName(column, row), value)
	}
}

func TestOrdersFollowEditsInExcel(t *testing.T) {
	data := encode(t, ordersDocument(t), nil)
	for name, c := range map[string]struct {
		change        func(*excelize.File) error
		ways, warning string
	}{
		"a step on another machine": {
			typedUnder(t, routingsSheet, "Machine", 3, "Lathe 2"), "Saw Lathe 2 Drill|Saw Mill Lathe 2 Mill|Drill",
			"Orders!H2 (row 2): Shaft has another machine",
		},
		"a deleted step": {
			func(file *excelize.File) error { return file.RemoveRow(routingsSheet, 5) }, "Saw Lathe 1|Saw Mill Lathe 1 Mill",
			"Orders!G2 (row 2): Shaft no longer has one of these steps",
		},
		"a new step": {
			func(file *excelize.File) error {
				return file.SetSheetRow(routingsSheet, "A12", &[]any{"Shaft", "a", 1.5, "Lathe 2"})
			},
			"Saw Lathe 2 Lathe 1 Drill|Saw Lathe 2 Mill Lathe 1 Mill|Lathe 2 Drill", "Routings!D12 (row 12): no order",
		},
		"a new order": {
			func(file *excelize.File) error {
				return file.SetSheetRow(ordersSheet, "A6", &[]any{"shaft", nil, nil, nil, 4, nil, "4;1"})
			},
			"Saw Lathe 1 Drill|Saw Mill Lathe 1 Mill|Drill|Drill Saw", "",
		},
		"a deleted order": {
			func(file *excelize.File) error { return file.RemoveRow(ordersSheet, 4) }, "Saw Lathe 1 Drill|Saw Mill Lathe 1 Mill", "",
		},
		"a deleted sheet": {func(file *excelize.File) error { return file.DeleteSheet(ordersSheet) }, "", `The sheet "Orders" is missing`},
	} {
		d, warnings, err := Decode(t.Context(), edited(t, data, c.change), DecodeOptions{})
		must(t, err)
		s, err := d.Shop.WithKinds(nil)
		must(t, errors.Join(err, s.Validate()))
		plan := s.Parts[0].Plans[0]
		ways := strings.Join(lists.Map(plan.Orders, func(order shop.Order) string {
			return strings.Join(lists.Map(order.Steps, func(step int) string { return s.Machines[plan.Steps[step]].Name }), " ")
		}), "|")
		isWarned := len(warnings) == min(len(c.warning), 1) && strings.Contains(strings.Join(warnings, ""), c.warning)
		if ways != c.ways || !isWarned {
			t.Errorf("%s: %s, with the warnings %q", name, ways, warnings)
		}
	}
}

func TestFaultyOrdersAreReportedByTheirCell(t *testing.T) {
	data := encode(t, ordersDocument(t), nil)
	for want, change := range map[string]func(*excelize.File) error{
		`Orders!A2 (row 2): the part "Axle" is unknown`:                                        typedUnder(t, ordersSheet, "Part", 2, "Axle"),
		`Orders!D2 (row 2): "0" is not a whole number of 1`:                                    typedUnder(t, ordersSheet, "Alike orders", 2, 0),
		`Orders!E2 (row 2): "-1" is not a number`:                                              typedUnder(t, ordersSheet, "Pieces", 2, -1),
		`Orders!G2 (row 2): "1, 2" is not a list`:                                              typedUnder(t, ordersSheet, "Steps", 2, "1, 2"),
		"Orders!G2 (row 2): the order has no steps":                                            typedUnder(t, ordersSheet, "Steps", 2, ""),
		"Orders!G2 (row 2): Shaft lacks one of these steps":                                    typedUnder(t, ordersSheet, "Steps", 2, "1; 22; 4"),
		"Orders!J2 (row 2): the number of times, 1, is not the number of the order's steps, 3": typedUnder(t, ordersSheet, "Run times (minutes)", 2, 7),
		`Orders!I2 (row 2): "1; NaN; 2" is not a list`:                                         typedUnder(t, ordersSheet, "Set-ups (minutes)", 2, "1; NaN; 2"),
		"Routings!H3 (row 3): the lot of Shaft differs":                                        typedUnder(t, routingsSheet, "Pieces in a lot", 3, 9),
		`Operations!C2 (row 2): "often" is not a whole number`:                                 typedUnder(t, operationsSheet, "Rows in the table", 2, "often"),
		"Orders!H2 (row 2): on the sheet Routings, this order's steps are Lathe 1 > Saw > Drill": func(file *excelize.File) error {
			return errors.Join(file.SetCellInt(routingsSheet, "C2", 2), file.SetCellInt(routingsSheet, "C3", 1))
		},
	} {
		_, _, err := Decode(t.Context(), edited(t, data, change), DecodeOptions{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}

func TestAProofRestsOnOrdersAndSetups(t *testing.T) {
	data := encode(t, ordersDocument(t), nil)
	for _, c := range []struct {
		sheet, header string
		row           int
		value         any
		stays         bool
	}{
		{ordersSheet, "Alike orders", 2, 3, false},
		{ordersSheet, "Pieces", 2, 21, false},
		{ordersSheet, "Lead time (hours)", 2, 9, true},
		{routingsSheet, "Set-up for a lot (minutes)", 2, 11, false},
		{machinesSheet, "Guessed capacity (hours)", 2, "", false},
		{operationsSheet, "Operation", 2, "Sever", true},
	} {
		if d := decode(t, edited(t, data, typedUnder(t, c.sheet, c.header, c.row, c.value))); d.Solved.ScoreProven != c.stays {
			t.Errorf("after an edit under %s: %+v", c.header, *d.Solved)
		}
	}
	d := decode(t, edited(t, data, func(file *excelize.File) error {
		return errors.Join(file.SetCellInt(routingsSheet, "H10", 60), file.SetCellInt(routingsSheet, "H11", 60))
	}))
	if d.Shop.Parts[2].Lot != 60 || d.Solved.ScoreProven {
		t.Errorf("with a lot of %v: %+v", d.Shop.Parts[2].Lot, *d.Solved)
	}
}

func TestATypedCapacityIsNoGuess(t *testing.T) {
	d := decode(t, edited(t, encode(t, ordersDocument(t), nil), typedUnder(t, machinesSheet, "Capacity (hours)", 2, 80)))
	if saw := d.Shop.Machines[0]; saw.Capacity != 80 || saw.CapacityGuessed || !d.Shop.Machines[1].CapacityGuessed {
		t.Errorf("%+v", d.Shop.Machines)
	}
}

func TestANoteFollowsItsOrder(t *testing.T) {
	data := edited(t, encode(t, ordersDocument(t), nil), func(file *excelize.File) error {
		return errors.Join(file.SetCellStr(ordersSheet, "K1", "Note"), file.SetCellStr(ordersSheet, "K4", "Rush job"),
			file.RemoveRow(ordersSheet, 2), reversed(file, ordersSheet), file.SetSheetName(ordersSheet, "Jobs"))
	})
	draft := savedOver(t, data, decode(t, data))
	expectSound(t, draft.Content())
	file := open(t, draft.Content())
	if _, row := find(t, file, "Jobs", "Rush job"); valueAt(t, file, "Jobs", cellName(5, row)) != "25" || len(draft.Losses) > 0 {
		t.Errorf("the note is in row %d, and the losses are %q", row, draft.Losses)
	}
}

// What a planner has added to an earlier format may well bear the names that format 3 has a use for.
func TestAdditionsToFormat2AreNotTakenForOrders(t *testing.T) {
	old := fixture(t, "version2.xlsx")
	notes := map[string]string{}
	for _, key := range []string{"Layout", "Kind", "Merit", "Scenario"} {
		row, values := recordOf(t, old, key)
		values = slices.DeleteFunc(values, func(value string) bool { return value == "" })
		notes["About "+key] = cellName(max(len(values), map[string]int{"Kind": 3}[key])+2, row)
	}
	data := edited(t, withSheet(t, withSheet(t, old, ordersSheet), operationsSheet), func(file *excelize.File) (err error) {
		for note, cell := range notes {
			err = errors.Join(err, file.SetCellStr(settingsSheet, cell, note))
		}
		return errors.Join(err, file.SetSheetRow(ordersSheet, "A1", &[]string{"Part", "Plan", "Steps"}),
			file.SetCellStr(ordersSheet, "A2", "Mine"), file.SetSheetRow(routingsSheet, "F1", &[]string{"Set-up", "Lot size"}),
			file.SetSheetRow(routingsSheet, "F2", &[]string{"Long", "Small"}))
	})
	expectDocument(t, data, practicalDocument(t))
	draft := savedOver(t, data, practicalDocument(t))
	expectDocument(t, draft.Content(), practicalDocument(t))
	file := open(t, draft.Content())
	for note := range notes {
		find(t, file, settingsSheet, note)
	}
	find(t, file, routingsSheet, "Small")
	if len(draft.Losses) > 0 {
		t.Errorf("losses: %q", draft.Losses)
	}
	withOrders := encode(t, ordersDocument(t), draft.Content())
	expectDocument(t, withOrders, ordersDocument(t))
	find(t, open(t, withOrders), ordersSheet, "Mine")
}

func TestTheLoadsSheetShowsSetupsBesideRunTime(t *testing.T) {
	file := open(t, encode(t, ordersDocument(t), nil))
	column, _ := find(t, file, "Loads", "Set-up (hours)")
	_, row := find(t, file, "Loads", "Saw")
	// 4 lots of 10 minutes, and 70 pieces of 1.
	setup, run := valueAt(t, file, "Loads", cellName(column, row)), valueAt(t, file, "Loads", cellName(column+1, row))
	if setup != "0.7" || run != "1.2" {
		t.Errorf("the saw has %s and %s hours", setup, run)
	}
}
