package main

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"
)

var hintedFlags = regexp.MustCompile(`, add (--.*)\.$`)

// inspectAsHinted inspects a table, and then again with the flags that its warnings name.
func inspectAsHinted(t *testing.T, table string) inspection {
	t.Helper()
	inFolderWith(t, "table.csv", table)
	line := "inspect table.csv"
	for _, warning := range callForJSON[inspection](t, line).Warnings {
		if match := hintedFlags.FindStringSubmatch(warning); match != nil {
			line += " " + match[1]
		}
	}
	return callForJSON[inspection](t, line)
}

func TestHintsTakeWhatALogOffers(t *testing.T) {
	got := inspectAsHinted(t, "Job,Part,Machine,Kind,Qty,Span\nJ1,A,S,Saw,4,0:30\nJ1,A,L1,Lathe,4,1:00\nJ2,A,S,Saw,6,0:10\n"+
		"J2,A,L2,Lathe,6,0:20")
	part := got.Parts[0]
	if said := fmt.Sprint(*part.Demand, part.Plans[0].Times, got.Machines[1].Members); said != "10 [4 6 2] [L1 L2]" {
		t.Error(said)
	}
}

const twoMachineColumns = "Part,Resource,Asset\nA,R1,X1\nA,R2,X2\nB,R2,X1\nB,R3,X3\nC,R1,X2\nC,R3,X3"

func TestTheQuestionComesFirstAndItsFlagEndsIt(t *testing.T) {
	inFolderWith(t, "table.csv", twoMachineColumns)
	const question = "Which column names the machine?"
	for _, command := range []string{"inspect", "inspect --suggested", "solve", "solve --suggested", "place"} {
		_, out, messages := call(t.Context(), command+" table.csv --json")
		var said struct{ Warnings []string }
		if err := json.Unmarshal([]byte(out), &said); err != nil || len(said.Warnings) == 0 {
			t.Fatalf("%s: %v\n%s", command, err, messages)
		}
		if !strings.HasPrefix(messages, question) || strings.Count(messages, question) != 1 || !strings.HasPrefix(said.Warnings[0], question) {
			t.Errorf("%s says %q, and warns of %q", command, messages, said.Warnings)
		}
		if strings.Contains(messages+out, "two ways") {
			t.Errorf("%s repeats its question: %s", command, messages)
		}
	}
	unsure := callForJSON[inspection](t, "inspect table.csv --suggested")
	flag := regexp.MustCompile(`(--\S+ \S+) +Asset`).FindStringSubmatch(unsure.Warnings[0])
	if fmt.Sprint(unsure.InDoubt) != "[machine]" || flag == nil {
		t.Fatalf("%v are in doubt: %s", unsure.InDoubt, unsure.Warnings[0])
	}
	got := callForJSON[inspection](t, "inspect table.csv "+flag[1])
	if route := strings.Join(got.Parts[0].Plans[0].Machines, ">"); route != "X1>X2" || len(got.Warnings)+len(got.InDoubt) > 0 {
		t.Errorf("%s, with %q and %v", route, got.Warnings, got.InDoubt)
	}
}

func TestARefusalNamesTheLikelyColumnsAndTheirFlags(t *testing.T) {
	inFolderWith(t, "table.csv", "Here There\nAxle Saw\nAxle Mill\nGear Saw\nGear Jet\n")
	status, _, messages := call(t.Context(), "inspect table.csv")
	if status != exitBadInput || !strings.Contains(messages, "--column part=A") || !strings.Contains(messages, "--column machine=B") {
		t.Errorf("status %d: %s", status, messages)
	}
}

func TestOnlyAndWithout(t *testing.T) {
	inFolderWith(t, "table.csv", "Part,Route,Plant,Status\nA,Saw>Mill,1,\nB,Saw>Jet,2,\nC,Mill>Jet,3,\nD,Jet>Saw,1,old")
	got := callForJSON[inspection](t, "inspect table.csv --only Plant=1 --only plant=3 --without D=old")
	if len(got.Parts) != 2 || got.Parts[1].Part != "C" {
		t.Errorf("%+v", got.Parts)
	}
	if status, _, messages := call(t.Context(), "inspect table.csv --only Plant"); status != 2 ||
		!strings.Contains(messages, "COLUMN=VALUE") {
		t.Errorf("status %d: %s", status, messages)
	}
}
