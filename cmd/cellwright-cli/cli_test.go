package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/version"
)

const table = "Part,Plan,Route\nA,a,Saw>Lathe>Pack\nA,b,Mill>Pack\nB,a,Saw>Lathe>Pack\n" +
	"C,a,\"Mill>Drill, big>Pack\"\nD,a,\"Drill, big>Mill>Saw>Pack\"\n"

func inFolderWithTable(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("plant.csv", []byte(table), 0o600); err != nil {
		t.Fatal(err)
	}
}

// call splits its line at spaces. An underscore stands for a space within an argument.
func call(ctx context.Context, line string) (status int, out, messages string) {
	var stdout, stderr bytes.Buffer
	arguments := strings.Fields(line)
	for i := range arguments {
		arguments[i] = strings.ReplaceAll(arguments[i], "_", " ")
	}
	status = run(ctx, arguments, console{out: &stdout, messages: &stderr})
	return status, stdout.String(), stderr.String()
}

func callForJSON[T answer | floorAnswer | inspection](t *testing.T, line string) T {
	t.Helper()
	var result T
	status, out, messages := call(t.Context(), line+" --json")
	if err := json.Unmarshal([]byte(out), &result); status != exitResult || err != nil || strings.Contains(out, "null") {
		t.Fatalf("%s: status %d, %v\n%s%s", line, status, err, out, messages)
	}
	return result
}

func TestSolveWritesWhatEvaluateRecounts(t *testing.T) {
	inFolderWithTable(t)
	solved := callForJSON[answer](t, "solve --cells 2 plant.csv --exclude pack --out cells.xlsx")
	hasItsFigures := solved.Efficacy == 8.0/9 && solved.Proven && solved.PMP != nil && *solved.Moves == 1
	if !hasItsFigures || !slices.Equal(solved.SharedServices, []string{"Pack"}) {
		t.Errorf("%+v", solved)
	}
	recounted := callForJSON[answer](t, "evaluate cells.xlsx")
	if !reflect.DeepEqual(recounted.Cells, solved.Cells) || recounted.Efficacy != solved.Efficacy || !recounted.Proven {
		t.Errorf("%+v", recounted)
	}
	again := callForJSON[answer](t, "solve cells.xlsx --improve --copies Saw=2")
	if again.Efficacy <= solved.Efficacy || len(again.Cells) != 2 {
		t.Errorf("the workbook's settings were not kept: %+v", again)
	}
}

func TestRulesAndNamesWithCommas(t *testing.T) {
	inFolderWithTable(t)
	got := callForJSON[answer](t, "solve plant.csv --min-size 1 --copies Pack=2,Drill,_big=2 --pin Lathe=2 "+
		"--together Lathe,Drill,_big --apart Saw,Lathe --fix-plan A=b --objective moves")
	second := got.Cells[1].Machines
	usesPlanB := slices.ContainsFunc(got.Cells, func(cell answerCell) bool { return slices.Contains(cell.Parts, answerPart{"A", "b"}) })
	keepsRules := slices.Contains(second, "Lathe") && slices.Contains(second, "Drill, big") && !slices.Contains(second, "Saw")
	if !keepsRules || !usesPlanB || !got.MovesProven {
		t.Errorf("%+v", got)
	}
}

func TestInspect(t *testing.T) {
	inFolderWithTable(t)
	got := callForJSON[inspection](t, "inspect plant.csv")
	if !slices.Equal(got.Parts[0].Plans[1].Machines, []string{"Mill", "Pack"}) || len(got.Machines) != 5 {
		t.Errorf("%+v", got)
	}
	got = callForJSON[inspection](t, "inspect plant.csv --layout operations --header-row 1 --column machine=B --column ignore=Route")
	if len(got.Machines) != 2 {
		t.Errorf("%+v", got)
	}
	if _, out, _ := call(t.Context(), "inspect plant.csv"); !strings.Contains(out, "A, plan a: Saw > Lathe > Pack") {
		t.Error(out)
	}
}

func TestExitStatusAndMessages(t *testing.T) {
	inFolderWithTable(t)
	for _, test := range []struct {
		line    string
		status  int
		message string
	}{
		{"", exitWrongCall, "solve FILE"},
		{"polish plant.csv", exitWrongCall, "no command"},
		{"solve", exitWrongCall, "The call is"},
		{"solve plant.csv --nope", exitWrongCall, "unknown flag"},
		{"solve plant.csv --cells many", exitWrongCall, "--cells takes"},
		{"solve plant.csv --method magic", exitWrongCall, "--method cannot be"},
		{"solve plant.csv --max-size -1", exitWrongCall, "--max-size"},
		{"solve plant.csv --pin Saw", exitWrongCall, "MACHINE=N"},
		{"solve plant.csv --out cells.csv", exitWrongCall, ".xlsx"},
		{"solve nowhere.xlsx", exitBadInput, "nowhere.xlsx: There is no such file"},
		{"solve plant.csv --copies Oven=2", exitBadInput, `no machine "Oven"`},
		{"solve plant.csv --cells 2 --max-size 2", exitBadInput, "5 machines do not fit"},
		{"solve plant.csv --out missing/cells.xlsx", exitBadInput, "does not exist"},
		{"evaluate plant.csv", exitBadInput, "holds no cells"},
		{"solve --help", exitResult, ""},
	} {
		if status, _, messages := call(t.Context(), test.line); status != test.status || !strings.Contains(messages, test.message) {
			t.Errorf("%q: status %d, %s", test.line, status, messages)
		}
	}
}

func TestOutNeverOverwritesTheRoutingTable(t *testing.T) {
	inFolderWithTable(t)
	if err := os.Rename("plant.csv", "plant.xlsx"); err != nil {
		t.Fatal(err)
	}
	status, _, _ := call(t.Context(), "solve plant.xlsx --out ./plant.xlsx")
	if kept, _ := os.ReadFile("plant.xlsx"); status != exitBadInput || string(kept) != table {
		t.Errorf("status %d", status)
	}
}

func TestTheSampleSolvesToThePapersFigure(t *testing.T) {
	t.Chdir(t.TempDir())
	call(t.Context(), "sample paper sample.xlsx")
	_, out, _ := call(t.Context(), "solve sample.xlsx")
	if !strings.HasPrefix(out, "3 cells with a grouping efficacy of 77.19%. Proven best.") {
		t.Error(out)
	}
}

func TestNothingOfFyneIsLinked(t *testing.T) {
	packages, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil || bytes.Contains(packages, []byte("fyne")) {
		t.Errorf("%v\n%s", err, packages)
	}
}

func TestTheVersionIsThatOfThePackages(t *testing.T) {
	metadata, err := os.ReadFile("../../FyneApp.toml")
	if err != nil || !bytes.Contains(metadata, []byte(`Version = "`+version.Number+`"`)) {
		t.Errorf("FyneApp.toml does not have version %s: %v", version.Number, err)
	}
}
