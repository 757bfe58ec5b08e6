package routing

import (
	"fmt"
	"strings"
	"testing"
)

// lines writes a table from rows between spaces.
func lines(rows string) string { return strings.ReplaceAll(rows, " ", "\n") }

const threeParts = "A: Saw>Mill; B: Saw>Drill; C: Mill>Drill"

// evidenceCases have headers that mislead or say nothing, so that the values must decide. Some copy the shape of public files.
var evidenceCases = []textCase{
	{
		"a route's name beside the operations",
		lines("Routing,Item,Operation,Seq R-1,A,Saw,1 R-1,A,Mill,2 R-2,B,Saw,1 R-2,B,Drill,2 R-3,C,Mill,1 R-3,C,Drill,2"),
		threeParts, `"Operation" was taken`,
	},
	{
		"a machine that is the same throughout",
		lines("Part,Seq,Station,Operation A,1,H2,Saw A,2,H2,Mill B,1,H2,Saw B,2,H2,Drill C,1,H2,Mill C,2,H2,Drill"),
		threeParts, `not "Station". The latter has one value throughout`,
	},
	{
		"a machine that is nearly empty",
		lines("Part,Seq,Equipment,Operation A,1,,Saw A,2,,Mill B,1,,Saw B,2,J7,Drill C,1,,Mill C,2,,Drill"),
		threeParts, `not "Equipment"`,
	},
	{
		"people under Resource",
		"Part,Resource,Asset\nA,Operator 1,Saw\nA,Operator 2,Mill\nB,Operator 2,Saw\nB,Operator 1,Drill\nC,Operator 1,Mill\n" +
			"C,Operator 3,Drill",
		threeParts, "The latter names people",
	},
	{
		"machines beside their kinds", "Part,Op,Machine,Machine type\nA,1,Saw,Sawing\nA,2,L1,Lathe\nB,1,Saw,Sawing\nB,2,L2,Lathe",
		"A: Saw>L1; B: Saw>L2", "",
	},
	{"a routing's id as the part", lines("RoutingID,Op,Machine A,0,Saw A,1,Mill B,0,Saw B,1,Drill C,0,Mill C,1,Drill"), threeParts,
		`"RoutingID" was taken`},
	{
		"a routing's name that repeats the part",
		"产品编号;工艺路线名称;包含工序列表\nK-10-焊;K-10-路线-焊;锯,铣\nK-11-焊;K-11-路线-焊;锯,钻\nK-12-焊;K-12-路线-焊;铣,钻",
		"K-10-焊: 锯>铣; K-11-焊: 锯>钻; K-12-焊: 铣>钻", "",
	},
	{
		"field names of a database",
		lines("pono,gitemno,depth,machineno S1,A,2,Mill S1,A,1,Saw S2,B,1,Saw S2,B,2,Drill S3,C,1,Mill S3,C,2,Drill"),
		threeParts, `"depth" was taken`,
	},
	{"times behind the steps", "Job,Phases\nA,Saw[8] -> Mill[20]\nB,Saw[17] -> Drill[8]\nC,Mill[9] -> Drill[30]", threeParts,
		"operation times"},
	{"steps under O1 and O2", lines("order,O1,O2,O3 J1,1,2,3 J2,2,3,1 J3,3,1,2"), "J1: 1>2>3; J2: 2>3>1; J3: 3>1>2", `"order" was taken`},
	{"steps out of order", "Part,Op 2,Op 10,Op 1\nA,Mill,Pack,Saw\nB,Drill,,Saw", "A: Saw>Mill>Pack; B: Saw>Drill", ""},
	{"a part with a closing full stop", lines("Part,Machine A.,Saw A,Mill"), "A.: Saw>Mill", "a closing"},
	{"two forms of a dash", lines("Part,Machine A,Saw–1 A,Mill B,Saw-1"), "A: Saw–1>Mill; B: Saw–1", "form of a dash"},
	{"steps with an exponent", lines("Part,Op,Machine A,1.0E+02,Mill A,2.0E+01,Saw"), "A: Saw>Mill", ""},
	{"machines on the right of a matrix", lines("A,B,C,Machine 1,1,,Saw 1,,1,Mill ,1,1,Drill"), threeParts, ""},
	{"a blank row under the first header", "Part,Op 1,Op 2\n\nA,Saw,Mill\nB,Saw,Drill\nC,Mill,Drill\nA,Saw,Jet\n\nPart,Size\nA,4\nB,5",
		"A: Saw>Mill | Saw>Jet; B: Saw>Drill; C: Mill>Drill", "8 to 10"},
	{"names under O1 and O2", lines(",O1,O2 A,Saw,Mill B,Saw,Drill C,Mill,Drill"), threeParts, "Column A for the part"},

	{
		"a second table under a title",
		"Part,Op,Machine\nA,1,Saw\nA,2,Mill\n\nTools\nPart,Tool,Life\nA,T1,40\nB,T2,50",
		"A: Saw>Mill", "another table were not read: 5 to 8",
	},
	{"a second table without a gap", lines("Part,Op,Machine A,1,Saw A,2,Mill Part,Price,Stock A,4,40 B,5,50"), "A: Saw>Mill", "4 to 6"},
	{
		"a second table in an unknown language",
		"Part,Op,Machine\nA,1,Saw\nA,2,Mill\nB,1,Saw\nB,2,Drill\n\nNimi,Hinta,Paino\nX,4,40\nY,5,50",
		"A: Saw>Mill; B: Saw>Drill", "7 to 9",
	},
	{"routings under another table", "Part,Time,Price\nA,4,1\nB,5,1\n\nPart,Op,Machine\nA,1,Saw\nA,2,Mill", "A: Saw>Mill", "1 to 3"},
	{"blank rows between parts", "Part,Route\nA,Saw>Mill\n\nB,Saw>Drill\n\nC,Mill>Drill\n\nD,Saw", threeParts + "; D: Saw", ""},
	{"a header that grows", "Part,Op 1,Op 2\nA,Saw,Mill\n\nPart,Op 1,Op 2,Op 3\nB,Saw,Drill,Mill", "A: Saw>Mill; B: Saw>Drill>Mill",
		"repeated header"},

	{"placeholders in a matrix", lines("Part,Saw,Mill,Drill A,x,x,n/a B,x,NULL,x C,#N/A,x,x"), threeParts, "#N/A"},
	{
		"a matrix behind descriptions",
		lines("Nr,Part,Colour,Mass,Bought,Saw,Mill,Drill 1,A,red,2.5,no,1,2, 2,B,red,4,yes,1,,2 3,C,blue,7,no,,1,2"),
		threeParts, `"Mass" and "Bought"`,
	},
	{"ticks between figures", lines("Part,Masse,Saw,Mill,Drill,Preis A,25,x,x,,7 B,40,x,,x,9 C,7,,x,x,12"), threeParts,
		`"Masse" and "Preis"`},
	{
		"times behind many descriptions",
		lines("key,a,b,c,d,e,f,g,h,wa,wb,wx,wd,we r1,s,t,u,v,w,z,k,l,2.5,,4,, r2,s,t,u,v,w,z,k,l,,3,,7,1.5 r3,s,t,u,v,w,z,k,l,6,,,,2"),
		"r1: wa>wx; r2: wb>wd>we; r3: wa>we", `Took "wa" to "we" for machines`,
	},

	{
		"machines of one step in rows",
		lines("Part,Op,Machine A,1,M1 A,1,M4 A,2,M2 B,1,M3 B,2,M2 B,2,M5"),
		"A: M1>M2 | M4>M2; B: M3>M2 | M3>M5", "taken for a choice of machines",
	},
	{
		"different operations under one number",
		lines("Part,Seq,Operation,Machine A,1,Cut,M1 A,1,Clean,M4 A,2,Turn,M2 B,1,Turn,M2 B,2,Cut,M1 B,2,Clean,M4"),
		"A: M1>M4>M2; B: M2>M1>M4", "equal step numbers",
	},
	{
		"machines of one process in rows",
		lines("Part,Process,Machine A,Cut,S A,Turn,L1 A,Turn,K2 B,Turn,L1 B,Turn,K2 B,Bore,D C,Cut,S C,Turn,L1 C,Turn,K2"),
		"A: S>L1 | S>K2; B: L1>D | K2>D; C: S>L1 | S>K2", `the same "Process" were taken for a choice`,
	},
	{
		"rows that may be a choice",
		lines("Part,Zone,Machine A,x1,S A,x2,W A,x2,P B,x2,W B,x2,P B,x3,D C,x1,S C,x2,W C,x2,P"),
		"A: S>W>P; B: W>P>D; C: S>W>P", `the same "Zone" were read as steps in a row`,
	},
	{"a table of measures", lines("Part,L1,Bore,Mass A,4.5,7,2 B,3,9,2.5 C,8,3,4"), "A: L1>Bore>Mass; B: L1>Bore>Mass; C: L1>Bore>Mass",
		"only times or measures"},
}

// noRoutings holds tables that are refused, with words of the refusal.
var noRoutings = map[string]string{
	lines("From/To,Saw,Mill,Drill Saw,,40,5 Mill,,,30 Drill,2,,"):                       "from-to chart",
	lines("Machine,Saw,Mill,Drill Saw,-,1,1 Mill,0,-,1 Drill,0,0,-"):                    "from-to chart",
	lines(",1,2,3 1,0,40,5 2,7,0,30 3,0,12,0"):                                          "from-to chart",
	lines("From,To,Trips Saw,Mill,40 Saw,Drill,5 Mill,Drill,30 Drill,Saw,2 Mill,Saw,1"): "from-to chart",
	lines("Part,Op1,Op2 A,2.5,4 B,1.25,3.5"):                                            "look like times",
	lines("Part,Description,Price A,Axle,4 B,Bush,5 C,Cover,7 D,Disc,9"):                "does not look like routings",
	lines("Name,Town,Phone Aho,Oulu,4711 Berg,Bonn,815 Cruz,Lima,42 Diaz,Lima,77"):      "does not look like routings",
	lines("Machine,Copies Saw,2 Mill,1 Drill,1"):                                        "does not look like routings",
	lines("Part,Department A,North B,South C,North D,South"):                            "does not look like routings",
	lines("Op,Machine 10,Saw 20,Mill"):                                                  "does not look like routings",
}

func TestTablesThatAreNoRoutings(t *testing.T) {
	for text, words := range noRoutings {
		expectRefusal(t, []byte(text), words)
	}
	chart := []byte(lines(",Saw,Mill,Drill Saw,,40,5 Mill,,,30 Drill,2,,"))
	if _, err := readBytes(t, chart, Options{}, Choice{Form: Matrix}); err != nil {
		t.Errorf("the planner's layout is refused: %v", err)
	}
}

func TestRoutingsGoBeforeASheetOfTimesOrTraffic(t *testing.T) {
	b := newBook(t).
		fill("Flows", "A1", "Machine|Saw|Mill|Drill", "Saw||4|5", "Mill|||3", "Drill|2||").
		fill("Processing time", "A1", "Job|O1|O2|O3", "J1|29|78|9", "J2|43|9|78", "J3|9|29|43").
		fill("Data", "A1", "Job|O1|O2|O3", "J1|1|2|3", "J2|2|3|1", "J3|3|1|2")
	expect(t, b.bytes(), "J1: 1>2>3; J2: 2>3>1; J3: 3>1>2", `"Job" was taken`)
}

func TestCloseReadingsAreBothShown(t *testing.T) {
	data := []byte(lines("Part,Resource,Asset A,R1,X1 A,R2,X2 B,R2,X1 B,R3,X3 C,R1,X2 C,R3,X3"))
	reading := expect(t, data, "A: R1>R2; B: R2>R3; C: R1>R3", "can be read in two ways")
	if len(reading.Close) != 2 {
		t.Fatalf("close readings %v", reading.Close)
	}
	for at, want := range []string{`"Resource" as the machine; A: R1 > R2`, `"Asset" as the machine; A: X1 > X2`} {
		candidate := reading.Close[at]
		again, err := readBytes(t, data, Options{}, candidate.Choice)
		must(t, err)
		if got := candidate.Description + "; " + candidate.Sample; got != want || sampleRoute(again.Shop) != candidate.Sample {
			t.Errorf("candidate %q, want %q", got, want)
		}
		if len(again.Close)+len(again.Warnings) > 0 {
			t.Errorf("still in doubt: %v", again.Warnings)
		}
	}
}

func TestALongTableThatIsSortedByMachine(t *testing.T) {
	var text strings.Builder
	text.WriteString("Work center,Customer,Part,Op")
	for machine := range 8 {
		for part := range 1200 {
			if step := (machine + part) % 8; step < 3 {
				fmt.Fprintf(&text, "\nW%d,C%d,P%d,%d", machine, part%40, part, 10+10*step)
			}
		}
	}
	if reading := mustRead(t, []byte(text.String())); len(reading.Shop.Parts) != 1200 || len(reading.Warnings) > 0 {
		t.Errorf("%d parts, with %q", len(reading.Shop.Parts), reading.Warnings)
	}
}
