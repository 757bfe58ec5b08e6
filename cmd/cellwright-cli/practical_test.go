package main

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/solver"
)

// realShop has two trades with a lathe each, a part that fits neither, and one that is only packed.
const realShop = `Part,Demand,Route
Shaft,400,Lathe 1>Grinder>Pack
Axle,300,Lathe 1>Grinder>Pack
Gear,200,Lathe 2>Hobber>Pack
Pinion,100,Lathe 2>Hobber>Pack
Sign,5,Laser>Brake>Pack
Kit,1,Pack
`

func inFolderWith(t *testing.T, name, content string) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestPracticalCellsNameRealMachines(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	const line = "solve shop.csv --practical --kinds auto --exclude Pack"
	got := callForJSON[answer](t, line)
	remainder := answerGroup{[]string{"Laser", "Brake"}, []string{"Laser", "Brake"}, []answerPart{{"Sign", "1"}, {"Kit", "1"}}}
	if len(got.Cells) != 2 || !reflect.DeepEqual(got.Remainder, remainder) || got.Score != 1000.0/1005 || !got.ScoreProven {
		t.Fatalf("%+v", got)
	}
	for _, cell := range got.Cells {
		makesGears := slices.Contains(cell.Machines, "Hobber")
		if !slices.Contains(cell.Machines, "Lathe") || slices.Contains(cell.RealMachines, "Lathe 2") != makesGears {
			t.Errorf("%+v", cell)
		}
	}
	_, out, messages := call(t.Context(), line)
	if !strings.HasPrefix(out, "2 cells finish over 99% of the demand") || !strings.Contains(out, "Remainder machines: Laser, Brake") {
		t.Error(out)
	}
	if !strings.Contains(messages, `Kind "Lathe": Lathe 1 and Lathe 2.`) {
		t.Error(messages)
	}
}

func TestAGivenFlagWinsOverPractical(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	const line = "solve shop.csv --kind Lathe=Lathe_1,Lathe_2 --exclude Pack "
	for flags, cells := range map[string]int{
		"--practical --min-share 0": 3, "--weight parts --practical": 3, "--practical --max-cells 1": 1, "--practical --min-share 1": 0,
	} {
		if got := callForJSON[answer](t, line+flags); len(got.Cells) != cells {
			t.Errorf("%s: %d cells, want %d", flags, len(got.Cells), cells)
		}
	}
	if got := callForJSON[answer](t, line+"--practical --remainder=false"); len(got.Remainder.Machines) > 0 {
		t.Errorf("%+v", got)
	}
}

func TestRulesTakeRealMachinesAndKinds(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	const line = "solve shop.csv --practical --kinds auto --exclude Pack "
	got := callForJSON[answer](t, line+"--pin Lathe_2=1 --pin Grinder=1")
	if !slices.Contains(got.Cells[0].RealMachines, "Lathe 2") || !slices.Contains(got.Cells[1].RealMachines, "Lathe 1") {
		t.Errorf("%+v", got.Cells)
	}
	if got := callForJSON[answer](t, line+"--pin Lathe_1=remainder"); slices.Contains(got.Cells[0].RealMachines, "Lathe 1") {
		t.Errorf("%+v", got.Cells)
	}
	got = callForJSON[answer](t, line+"--apart Lathe_2,Hobber")
	gears := got.Cells[1].RealMachines
	if got.Score != 1000.0/1005 || !slices.Contains(gears, "Lathe 1") || !slices.Contains(gears, "Hobber") {
		t.Errorf("%+v", got)
	}
	for flag, shared := range map[string][]string{"Lathe": {"Lathe", "Pack"}, "lathe_2": {"Lathe 2", "Pack"}} {
		got := callForJSON[answer](t, line+"--exclude "+flag)
		if slices.Sort(got.SharedServices); !slices.Equal(got.SharedServices, shared) {
			t.Errorf("%s: %q", flag, got.SharedServices)
		}
	}
}

func TestPracticalMessages(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	for _, test := range []struct {
		flags   string
		status  int
		message string
	}{
		{"--min-size 3 --cells 2", exitResult, "--kinds auto merges"},
		{"--void-weight 2", exitWrongCall, "from 0 to 1"},
		{"--min-share NaN", exitWrongCall, "from 0 to 1"},
		{"--most-use 0", exitWrongCall, "above 0 and up to 1"},
		{"--practical --most-use 0.8", exitResult, "--most-use does nothing here"},
		{"--weight mass", exitWrongCall, "--weight cannot be"},
		{"--kinds all", exitWrongCall, "auto or none"},
		{"--kind Lathe", exitWrongCall, "KIND=A,B"},
		{"--kind Lathe=Lathe_1,Lathe_7", exitBadInput, `no machine "Lathe 7"`},
		{"--kinds auto --together Lathe_1,Lathe_2", exitBadInput, "several machines of one kind only within capacity"},
		{"--kinds auto --apart Lathe,Lathe_2", exitBadInput, "both the kind Lathe and its machine Lathe 2"},
		{
			"--practical --kinds auto --pin Lathe_2=remainder --together Lathe_2,Hobber", exitBadInput,
			"Lathe 2 is locked in the remainder; Lathe 2 and Hobber stay together",
		},
		{"--kinds auto --copies Lathe=1", exitBadInput, "more than 1 real machine"},
		{"--min-fit 0.5", exitBadInput, "remainder"},
		{"--practical --method pmp", exitBadInput, "paper"},
	} {
		status, _, messages := call(t.Context(), "solve shop.csv "+test.flags)
		if status != test.status || !strings.Contains(messages, test.message) {
			t.Errorf("%q: status %d, %s", test.flags, status, messages)
		}
	}
}

func TestASplitLinePointsToPractical(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill>Drill>Wash\nB,Saw>Mill>Drill>Wash\nC,Saw>Mill>Drill>Wash\nD,Saw>Mill>Drill>Wash\n")
	if _, _, messages := call(t.Context(), "solve line.csv"); !strings.Contains(messages, "add --practical") {
		t.Error(messages)
	}
	_, out, messages := call(t.Context(), "solve line.csv --practical")
	if !strings.HasPrefix(out, "This shop is one line") || messages != "" {
		t.Error(out, messages)
	}
}

func TestProgressShowsTheGap(t *testing.T) {
	got := progressText(solver.Settings{}, solver.Progress{Stage: "Checking…", Score: 0.7, Bound: 0.725})
	if !strings.HasSuffix(got, "At most 2.5 points to gain") {
		t.Error(got)
	}
}
