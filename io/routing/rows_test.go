package routing

import (
	"strings"
	"testing"
)

func TestRowsThatCannotBeUsedAreLeftOut(t *testing.T) {
	const head, ab = "Part,Step,Machine\n", "A: Saw>Mill; B: Mill"
	for _, test := range []textCase{
		{"no part above", head + ",1,Bench\nA,1,Saw\nA,2,Mill\nB,1,Mill", ab, "Left out 1 row without a part: row 2."},
		{"no part, where parts are repeated", head + "A,1,Saw\nA,2,Mill\n,1,Bench\nB,1,Mill", ab, "1 row without a part: row 4."},
		{"a further step, where parts are repeated", head + "A,1,Saw\n,2,Mill\nB,1,Mill\nB,1,Mill", ab, "continue the part above"},
		{
			"an order without a material", "Work order,Part,Machine\nW1,A,Saw\n,,Mill\nW2,,Bench\n,,Oven\nW3,B,Mill", ab,
			"Left out 2 rows without a part: rows 4 and 5.",
		},
		{"an order that names its part once", "Work order,Part,Machine\nW1,A,Saw\nW1,,Mill\nW2,B,Mill", ab, "continue the part above"},
		{
			"a blank in a list of single steps", head + "A,1,Saw\nB,1,Saw\n,1,Bench\nC,1,Mill\nD,1,Mill\nE,1,Saw",
			"A: Saw; B: Saw; C: Mill; D: Mill; E: Saw", "1 row without a part",
		},
		{"a failed look-up, and the rows under it", head + "A,1,Saw\n,2,Mill\n#N/A,1,Bench\n,2,Oven\nB,1,Mill", ab, "A4: This is the error"},
		{"placeholders for parts", head + "A,1,Saw\nA,2,Mill\nNULL,1,Bench\n-,1,Bench\nB,1,Mill", ab, "2 rows without a part"},
		{"an unlabelled total", head + "A,1,Saw\n,2,Mill\nB,1,Mill\n,4,3", ab, "total in row 5"},
		{"unlabelled sums under times", "Part,Saw,Mill\nA,2.5,4\nB,,3\n,2.5,7", ab, "total in row 4"},
		{"no machine", head + "A,1,Saw\nA,2,#\nA,3,Mill\nB,1,Mill\nB,2,", ab, "Left out 2 rows without a machine: rows 3 and 6."},
		{"a step that is no number", head + "A,1,Saw\nA,#REF!,Mill\nB,1,Mill\nB,1,Mill\nB,1,Mill\nB,1,Mill", ab, "B3: This is the error"},
		{"a column of broken plans", "Part,Plan,Machine\nA,#REF!,Saw\nA,#REF!,Mill\nB,#REF!,Mill", ab, ""},
		{"copies that differ", "Part,Machine,Copies\nA,Saw,2\nA,Mill,1\nB,Mill,3", ab, "The other is at C4"},

		{"a machine that cannot be read", head + "A,1,Saw\nA,2,Mill\nB,1,Mill\nC,1,Bench\nC,2,#N/A", ab, `cannot be read in full: "C"`},
		{"a part lost among its own steps", head + "A,1,Saw\nA,2,Mill\nB,1,Mill\nC,1,Bench\n#N/A,2,Saw\nC,3,Mill", ab, `in full: "C"`},
		{
			"another order shows the route", "Work order,Part,Machine\nW1,A,Saw\nW1,A,#N/A\nW2,A,Saw\nW2,A,Mill\nW3,B,Mill\nW4,C,Bench\nW4,C,#N/A",
			ab, `1 part whose route cannot be read in full: "C"`,
		},
		{"a route that is a date", "Part,Route\nA,Saw>Mill\nB,Mill\nC,2-Jan", ab, `in full: "C"`},
		{"a step across", "Part,Op 1,Op 2\nA,Saw,Mill\nB,Mill,\nC,Bench,#N/A", ab, `in full: "C"`},
		{"a mark that is none", "Part,Saw,Mill\nA,1,1\nB,,1\nC,1,?\nD,1,1", ab + "; D: Saw>Mill", `C4: "?" is not a mark`},
		{"marks without a machine", "Machine,A,B,C\nSaw,x,,x\nMill,x,x,\n,x,,", ab + "; C: Saw", "1 row without a machine"},
	} {
		t.Run(test.name, func(t *testing.T) {
			for _, machine := range expect(t, []byte(test.text), test.routes, test.warning).Shop.Machines {
				if !strings.Contains(test.routes, machine.Name) {
					t.Errorf("%s stays, though only rows that were left out name it", machine.Name)
				}
			}
		})
	}
}

func TestWordsThatOnlyComeTogetherAreOneMachine(t *testing.T) {
	text := "Part,Step,Machine\nA,1,cutting; bending\nA,2,Saw\nA,3,Mill\nA,4,Drill\nB,1,Oven\nB,2,Lathe\nB,3,Press\nB,4,Saw; Jet"
	expect(t, []byte(text), "A: cutting; bending>Saw>Mill>Drill; B: Oven>Lathe>Press>Saw | Oven>Lathe>Press>Jet", "name of one machine")
}

func TestAFilterGivesNoPartToAnOrderWithoutOne(t *testing.T) {
	data := []byte("Work order,Part,Machine,Plant\nW1,A,Saw,1\nW1,A,Mill,1\nW2,B,Saw,2\nW3,,Bench,1")
	reading, err := readBytes(t, data, Options{}, Choice{Filters: []Filter{{Header: "Plant", Values: []string{"1"}}}})
	if must(t, err); routesOf(reading.Shop) != "A: Saw>Mill" {
		t.Error(routesOf(reading.Shop))
	}
}
