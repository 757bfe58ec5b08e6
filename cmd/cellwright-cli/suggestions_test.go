package main

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"
)

func inFolderWithLog(t *testing.T) {
	log, err := os.ReadFile("../../docs/examples/work-log.csv")
	if err != nil {
		t.Fatal(err)
	}
	inFolderWith(t, "log.csv", string(log))
}

func topicsOf(taken []answerSuggestion) []string {
	var names []string
	for _, suggestion := range taken {
		names = append(names, suggestion.Topic)
	}
	return slices.Compact(names)
}

func TestSuggestedTellsWhatItTakes(t *testing.T) {
	inFolderWithLog(t)
	got := callForJSON[answer](t, "solve log.csv --suggested")
	if !slices.Equal(topicsOf(got.Suggestions), []string{"column", "shared_service", "kind", "capacity"}) || got.Overload == nil {
		t.Errorf("%+v", got)
	}
	_, _, messages := call(t.Context(), "inspect log.csv --suggested")
	for _, suggestion := range got.Suggestions {
		if !strings.Contains(messages, suggestion.Title) || !strings.Contains(messages, suggestion.Reason) {
			t.Errorf("%+v is missing from %s", suggestion, messages)
		}
	}
	if strings.Contains(messages, "was not taken") || strings.Contains(messages, "--column") {
		t.Error(messages)
	}
}

func TestOtherFlagsWinOverSuggested(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	const line = "solve shop.csv --suggested "
	if got := callForJSON[answer](t, line); len(got.Cells) != 2 || len(got.Kinds) != 1 || len(got.SharedServices) != 1 {
		t.Fatalf("%+v", got)
	}
	for flags, holds := range map[string]func(answer) bool{
		"--kinds none":                func(a answer) bool { return len(a.Kinds) == 0 },
		"--kind Turn=Lathe_1,Grinder": func(a answer) bool { return len(a.Kinds) == 1 && a.Kinds[0].Kind == "Turn" },
		"--pin Pack=1":                func(a answer) bool { return slices.Contains(a.Cells[0].Machines, "Pack") },
		"--exclude Lathe":             func(a answer) bool { return slices.Contains(a.SharedServices, "Lathe") },
		"--max-cells 1":               func(a answer) bool { return len(a.Cells) == 1 },
		"--practical=false":           func(a answer) bool { return len(a.Remainder.Machines) == 0 },
		"--method pmp":                func(a answer) bool { return a.PMP != nil },
	} {
		if got := callForJSON[answer](t, line+flags); !holds(got) {
			t.Errorf("%s: %+v", flags, got)
		}
	}
}

func TestSuggestedLeavesAColumnThatAFlagNames(t *testing.T) {
	inFolderWith(t, "log.csv", "Job,Part,Machine,Qty\nJ1,A,Saw,4\nJ1,A,Mill,4\nJ2,A,Saw,6\nJ2,A,Mill,6")
	if got := callForJSON[inspection](t, "inspect log.csv --suggested"); got.Parts[0].Demand == nil {
		t.Errorf("%+v", got)
	}
	if got := callForJSON[inspection](t, "inspect log.csv --suggested --column ignore=D"); got.Parts[0].Demand != nil {
		t.Errorf("%+v", got)
	}
}

func TestOutGoesByTheEnding(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	expectCall(t, "solve shop.csv --suggested --out cells.xlsx --out report.pdf", exitResult, "Wrote cells.xlsx", "Wrote report.pdf")
	expectCall(t, "evaluate cells.xlsx --out missing/report.pdf --out matrix.PNG", exitBadInput, "does not exist", "Wrote matrix.PNG")
	for name, mark := range map[string]string{"cells.xlsx": "PK", "report.pdf": "%PDF", "matrix.PNG": "\x89PNG"} {
		if data, err := os.ReadFile(name); !bytes.HasPrefix(data, []byte(mark)) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestOnlyKnownHoursMakeAMachineSpare(t *testing.T) {
	const routes = "A,Saw,1,10,%s\nA,Mill,1,10,%s\n"
	for capacity, title := range map[string]string{"": "Not yet in a cell: Saw", "100": "Spare machines: Saw"} {
		inFolderWith(t, "shop.csv", "Part,Machine,Hours,Demand,Capacity\n"+strings.ReplaceAll(routes, "%s", capacity))
		const line = "solve shop.csv --copies Saw=2 --cells 1"
		if _, out, messages := call(t.Context(), line); !strings.Contains(out, title) {
			t.Error(out, messages)
		}
		if got := callForJSON[answer](t, line); !slices.Equal(got.SpareMachines, []string{"Saw"}) {
			t.Errorf("%+v", got)
		}
	}
}
