package routing

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// notationCases have something besides the machines' names in their routes and steps.
var notationCases = []textCase{
	{"times in brackets", "Part;Route\nA;M1(2) - M2(1)\nB;M2(2) - M1(1)", "A: M1>M2; B: M2>M1", "taken as operation times"},
	{"times in brackets between spaces", "Part;Route\nA;Saw (4) Mill (3)\nB;Mill (6) Saw (4)", "A: Saw>Mill; B: Mill>Saw",
		"taken as operation times"},
	{"times in brackets across", "Part,Op 1,Op 2\nA,Saw (5),Mill (3)\nB,Mill (4),Saw (2)", "A: Saw>Mill; B: Mill>Saw",
		"taken as operation times"},
	{"times of eligible machines", "Part;Op;Eligible machines\nA;1;M1(3), M2(5)\nA;2;M1(4)", "A: M1>M1 | M2>M1",
		"taken as operation times"},
	{"like machines in brackets", "Part,Route\nA,Lathe (1) > Mill (2)\nB,Lathe (2) > Mill (2)",
		"A: Lathe (1)>Mill (2); B: Lathe (2)>Mill (2)", "part of the machines' names"},
	{"asset numbers in brackets", "Part,Route\nA,Lathe (1020) > Saw\nB,Lathe (1044) > Mill > Drill",
		"A: Lathe (1020)>Saw; B: Lathe (1044)>Mill>Drill", ""},
	{"figures in a row for each operation", "Part,Step,Machine\nA,1,Press (40)\nA,2,Press (63)", "A: Press (40)>Press (63)", ""},
	{"separators in brackets", "Part,Route\nA,\"Lathe (big, old) > Saw (hall 1 > 2)\"", "A: Lathe (big, old)>Saw (hall 1 > 2)", ""},
	{"a bracket that never closes", "Part;Route\nA;Lathe (big, Saw", "A: Lathe (big>Saw", ""},
	{"numbered lines", "Part,Route\nA,\"1. Saw\n2. Mill\"\nB,\"1. Mill\n2) Saw\"", "A: Saw>Mill; B: Mill>Saw", "step numbers"},
	{"steps in tens", "Part;Route\nA;10 Saw, 20 Mill\nB;10 Mill, 30 Saw", "A: Saw>Mill; B: Mill>Saw", "step numbers"},
	{"codes before names", "Part;Route\nA;100 Saw, 200 Mill\nB;100 Saw, 300 Drill", "A: 100 Saw>200 Mill; B: 100 Saw>300 Drill", ""},
	{"names that begin with a number", "Part;Route\nA;3 axis mill, 5 axis mill\nB;5 axis mill, Saw",
		"A: 3 axis mill>5 axis mill; B: 5 axis mill>Saw", ""},
	{"a list in brackets", "Part,Route\nA,\"[1, 2, 3]\"\nB,\"{3, 1}\"\nC,[2]", "A: 1>2>3; B: 3>1; C: 2", ""},
	{"a list of quoted names", "Part,Route\nA,\"['Saw', 'Lathe 1']\"\nB,['Saw']", "A: Saw>Lathe 1; B: Saw", ""},
	{"a choice in brackets", "Part;Route\nA;Saw, (Mill, Router)\nB;Saw > (Mill or Drill)",
		"A: Saw>Mill | Saw>Router; B: Saw>Mill | Saw>Drill", "each combination"},
	{"a choice in braces between dashes", "Part;Route\nA;M1-{M2,M3}\nB;M2-M1\nC;M1-M3", "A: M1>M2 | M1>M3; B: M2>M1; C: M1>M3",
		"each combination"},
	{"a plan on each line", "Part,Route\nA,\"Saw > Mill\nLaser > Mill\"", "A: Saw>Mill | Laser>Mill", "Several routes stand together in B2"},
	{"a route that runs over two lines", "Part,Route\nA,\"Saw > Mill >\nDrill > Pack\"", "A: Saw>Mill>Drill>Pack", ""},
	{"a closing full stop", "Part;Route\nA;Saw, Mill\nB;Mill, Saw.", "A: Saw>Mill; B: Mill>Saw", "a closing"},
	{"whole numbers with a decimal", "Part,Op 1,Op 2\nA,1,2\nB,2,1.0\nC,1.1,", "A: 1>2; B: 2>1; C: 1.1", "a closing"},
	{"placeholders", "Part,Step,Machine\nA,10,Saw\nA,20,-\nA,30,NULL\nA,40,Mill", "A: Saw>Mill", `Took "NULL" for no machine`},
	{"placeholders across", "Part,Op 1,Op 2,Op 3\nA,Saw,—,Mill\nB,Mill,Saw,n/a", "A: Saw>Mill; B: Mill>Saw", `"n/a"`},
	{"a placeholder for a route", "Part,Route\nA,Saw/Mill\nB,Mill/Saw\nC,N/A", "A: Saw>Mill; B: Mill>Saw", `visit no machine: "C"`},
	{"ditto marks", "Part,Step,Machine\nA,10,Saw\n\"\"\"\",20,Mill\nB,10,〃\n〃,20,Saw", "A: Saw>Mill; B: Mill>Saw", ""},
}

func TestTimesInBracketsBecomeTheOperationsTimes(t *testing.T) {
	s := expect(t, []byte("Part;Route\nA;Saw (2,5), Mill (90 s)\nB;Mill (1 h), Saw (4)"), "A: Saw>Mill; B: Mill>Saw",
		"operation times").Shop
	if a, b := s.Parts[0].Plans[0].Times, s.Parts[1].Plans[0].Times; !slices.Equal(a, []float64{2.5, 1.5}) ||
		!slices.Equal(b, []float64{60, 4}) {
		t.Errorf("times %v and %v", a, b)
	}
}

func TestListedNamesKeepTheirBrackets(t *testing.T) {
	b := sheetOf(t, "Part|Route", "A|Press (40) > Press (63)").fill("Machines", "A1", "Machine|Copies", "Press (40)|1", "Press (63)|2")
	expect(t, b.bytes(), "A: Press (40)>Press (63)", "")
}

func TestNamesThatHardlyRecurAreDoubted(t *testing.T) {
	text := "Part;Route"
	for part := range 8 {
		text += fmt.Sprintf("\nP%d;Saw:%d, Mill:%d", part, part, part)
	}
	if said := strings.Join(mustRead(t, []byte(text)).Warnings, "\n"); !strings.Contains(said, `one part only: "Saw:0"`) {
		t.Error(said)
	}
}
