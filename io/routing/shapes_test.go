package routing

import "testing"

// shapeCases are sheets that hold something other than one table under one header row, and tables with several routings for a part.
var shapeCases = []textCase{
	{"parts over plans", "Part,1,,2\nPlan,a,b,a\nM1,1,,1\nM2,,1,1", "1: M1 | M2; 2: M1>M2", "row 2 for their plans"},
	{"parts over numbered plans", ",P1,,P2\n,1,2,1\nM1,1,,1\nM2,,1,1", "P1: M1 | M2; P2: M1>M2", "row 2 for their plans"},
	{"parts repeated over plans", ",P1,P1,P2\nMachine,R1,R2,R1\nM1,1,,1\nM2,,1,1", "P1: M1 | M2; P2: M1>M2", "row 2 for their plans"},
	{"numbered plans in rows", "Part,Plan,M1,M2,M3\nA,1,1,,2\n,2,2,1,3\nB,1,,1,2", "A: M1>M3 | M2>M1>M3; B: M2>M3", "step numbers"},
	{"three plans of part 1", "Machine,1,1,1,2\nPlan,a,b,c,a\nM1,1,,,1\nM2,,1,,1\nM3,1,1,1,", "1: M1>M3 | M2>M3 | M3; 2: M1>M2",
		"their plans"},
	{"groups over parts", ",Shafts,,Gears\nMachine,A,B,C\nSaw,1,,1\nMill,,1,1", "A: Saw; B: Mill; C: Saw>Mill", ""},
	{"a banner over machines", "Part,Plan,Machines,,\n,,1,2,3\nA,a,1,,1\nA,b,,1,1", "A: 1>3 | 2>3", "one header"},
	{"a banner over parts", "Machines,Parts,\n,A,B\nSaw,1,\nMill,1,1", "A: Saw>Mill; B: Mill", "one header"},
	{"a banner over each step", "Part,Op 1,,Op 2,\n,Machine,Time,Machine,Time\nA,Saw,3,Mill,4\nB,Mill,2,Drill,5",
		"A: Saw>Mill; B: Mill>Drill", "one header"},

	{"blocks", "Part: A\nOp,Machine\n10,Saw\n20,Mill\n\nPart: B\nOp,Machine\n10,Mill\n20,Drill", "A: Saw>Mill; B: Mill>Drill",
		`such as "Part: A"`},
	{"blocks with tall headings and rules",
		"Report\nPart No.,A\nWeight,12\nOp,Machine\n---,---\n10,Saw\n20,Mill\nReport\nPart No.,B\nWeight,3\nOp,Machine\n---,---\n10,Mill",
		"A: Saw>Mill; B: Mill", "page title or footer in row 5, 8 and 12"},
	{"blocks under one header", "Machine,Op\nItem: A\nSaw,10\nMachine,Op\nMill,20\nItem: B\nItem: C\nMill,10", "A: Saw>Mill; C: Mill",
		`visit no machine: "B"`},
	{"blocks for plans", "Material: A,Alternative: 1\nOp,Machine\n10,Saw\n20,Mill\nAlternative: 2\nOp,Machine\n10,Laser\n20,Mill",
		"A: Saw>Mill | Laser>Mill", "heading"},
	{"a block that goes on, and one that starts anew",
		"Part: A\nOp,Machine\n10,Saw\n20,Mill\nPart: A\nOp,Machine\n30,Drill\n40,Pack\nPart: A\nOp,Machine\n10,Laser\n20,Pack",
		"A: Saw>Mill>Drill>Pack | Laser>Pack", "listed twice"},
	{"a filter in the title", "Material: all\nProduct: all\nRhan,Op,Machine\nA,10,Saw\nA,20,Mill", "A: Saw>Mill", "do not say"},

	{"machines beside the routes", "Part,Route,,Machine,Copies\nA,Saw>Mill,,Saw,2\n,,,Mill,1", "A: Saw>Mill", "starts at D1"},
	{"machines under the routes", "Part,Route\nA,Saw>Mill\n\nMachine,Copies\nSaw,2\nMill,1", "A: Saw>Mill", "starts at A4"},
	{"demand above the routes", "Part,Demand\nA,5\n\nPart,Step,Machine\nA,1,Saw\nA,2,Mill", "A: Saw>Mill", "starts at A1"},
	{"a blank column inside the table", "Part,Step,,Machine,Copies\nA,1,,Saw,2\nA,2,,Mill,1", "A: Saw>Mill", ""},

	{"revisions", "Part,Rev,Op,Machine\nA,A,10,Saw\nA,A,20,Mill\nA,B,10,Laser\nA,B,20,Mill", "A: Saw>Mill | Laser>Mill",
		`each value of "Rev"`},
	{"groups and their counters", "Material,Group,Group Counter,Operation,Work center\nA,51,1,10,Saw\nA,51,1,20,Mill\n" +
		"A,52,1,10,Laser\nA,52,1,20,Mill\nA,52,2,10,Jet",
		"A: Saw>Mill | Laser>Mill | Jet", `each value of "Group"`},
	{"a group of machines", "Part,Op,Group,Machine\nA,10,Cutting,Saw\nA,20,Milling,Mill\nA,30,Milling,Drill", "A: Saw>Mill>Drill", ""},
	{"machines by priority", "Part,Op,Machine,Priority\nA,10,Saw,1\nA,20,Mill,1\nA,20,Router,2", "A: Saw>Mill | Saw>Router",
		"each combination"},
	{"a part's priority", "Part,Op,Machine,Priority\nA,10,Saw,1\nA,10,Mill,1\nB,10,Saw,2", "A: Saw>Mill; B: Saw", "equal step numbers"},
	{"alternatives for single steps", "Part,Operation,Alternative,Machine\nA,10,1,Saw\nA,20,1,Mill\nA,20,2,Router\nA,30,1,Drill",
		"A: Saw>Mill>Drill | Saw>Router>Drill", "only some steps"},
	{"a plan that skips the first step", "Part,Operation,Plan,Machine\nA,10,1,Saw\nA,20,1,Mill\nA,30,1,Drill\nA,20,2,Router\n" +
		"A,30,2,Drill", "A: Saw>Mill>Drill | Router>Drill", ""},

	{"a printed list", "Routings of hall 2\n\nPart no.    Op  Work center\n---------------------------\n" +
		"Gear ring   10  Drill press\n           120  Lathe 1\nB           10  Lathe 1",
		"Gear ring: Drill press>Lathe 1; B: Lathe 1", "continue the part above"},
	{"a printed matrix", "Part  M1 M2 M3\nA     1     1\nB        1  1", "A: M1>M3; B: M2>M3", ""},
	{"names with spaces between spaces", "Part Op Machine\nA 10 Drill press\nA 20 Saw", "A: Drill>Saw", "more words than the header"},
}

func TestListsBesideTheRoutingsAreRead(t *testing.T) {
	b := sheetOf(t, "Part|Route||Machine|Copies||Item|Demand", "A|Saw>Mill||Mill|3||B|7", "B|Mill||Saw|2||A|5")
	s := expect(t, b.bytes(), "A: Saw>Mill; B: Mill", "starts at G1").Shop
	if s.Machines[0].Copies != 2 || s.Machines[1].Copies != 3 || s.Parts[0].Demand != 5 {
		t.Errorf("%+v", s)
	}
	expect(t, sheetOf(t, "Part|Route||Machine|Copies", "A|Saw>Mill||Mill|three").bytes(), "A: Saw>Mill", `Sheet1!E2 ("three")`)
}

func TestAHeadingGivesTheDemand(t *testing.T) {
	s := expect(t, []byte("Part: A,Demand: 40\nOp,Machine\n10,Saw\n20,Mill\nPart: B\nDemand,2\nOp,Machine\n10,Mill"),
		"A: Saw>Mill; B: Mill", "heading").Shop
	if s.Parts[0].Demand != 40 || s.Parts[1].Demand != 2 {
		t.Errorf("%+v", s.Parts)
	}
}

func TestAMergedHeaderOfTwoRows(t *testing.T) {
	b := sheetOf(t, "Part|Machines||", "|Saw|Mill|Drill", "A|1||1", "B||1|1")
	must(t, b.MergeCell("Sheet1", "A1", "A2"))
	must(t, b.MergeCell("Sheet1", "B1", "D1"))
	expect(t, b.bytes(), "A: Saw>Drill; B: Mill>Drill", "one header")
}
