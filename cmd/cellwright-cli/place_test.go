package main

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestPlaceFormsCellsAndChoosesAHall(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	got := callForJSON[floorAnswer](t, "place shop.csv --kinds auto --exclude Pack")
	inNoCell := slices.DeleteFunc(slices.Clone(got.Machines), func(m answerMachine) bool { return m.Cell != "" })
	warnings := strings.Join(got.Warnings, " ")
	if len(got.Machines) != 7 || len(got.Cells) != 2 || len(inNoCell) != 3 || got.Travel <= 0 || got.TravelToday != nil {
		t.Errorf("%+v", got)
	}
	if !strings.Contains(warnings, "3 × 2 m was taken") || !strings.Contains(warnings, "No hall was given") {
		t.Error(warnings)
	}
}

func TestPlaceKeepsToTheHallsFlags(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Demand,Route\nA,10,Saw>Mill>Drill\n")
	got := callForJSON[floorAnswer](t, "place line.csv --no-cells --hall 14x2 --gap 0 --fix saw=0,0 --block 3,0,2,2 --door out=14,1")
	if got.Travel != 10*12.5 || got.Machines[0] != (answerMachine{"Saw", "", answerRect{0, 0, 3, 2}, true}) || got.Machines[1].X < 5 {
		t.Errorf("%+v", got)
	}
}

func TestPlaceWritesDrawings(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill\n")
	for name, mark := range map[string]string{"floor.png": "\x89PNG", "floor.PDF": "%PDF", "floor.dxf": "AC1009"} {
		status, out, messages := call(t.Context(), "place line.csv --out "+name)
		data, _ := os.ReadFile(name)
		if status != exitResult || !bytes.Contains(data, []byte(mark)) || !strings.HasPrefix(out, "The parts travel 3 m.") {
			t.Errorf("%s: status %d, %s%s", name, status, out, messages)
		}
	}
}

func TestPlaceMessages(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill\n")
	for _, test := range []struct {
		flags   string
		status  int
		message string
	}{
		{"--hall 40", exitWrongCall, "--hall takes"},
		{"--hall 0x5", exitWrongCall, "--hall takes"},
		{"--gap -1", exitWrongCall, "0 or more"},
		{"--block 1,2,3", exitWrongCall, "--block takes"},
		{"--door up=1,2", exitWrongCall, "--door takes"},
		{"--fix Saw", exitWrongCall, "--fix takes"},
		{"--shape ring", exitWrongCall, "--shape takes"},
		{"--out floor.svg", exitWrongCall, ".dxf"},
		{"--fix Oven=1,1", exitBadInput, `no machine "Oven"`},
		{"--fix Saw=1,1 --fix Saw=9,9", exitBadInput, "more often"},
		{"--fix Saw=today", exitBadInput, "does not say where"},
		{"--hall 10x10 --fix Saw=9,9", exitBadInput, "Saw is outside the hall"},
		{"--hall 3x3", exitBadInput, "take 24 m², and the hall of 3 × 3 m has 9 m²"},
	} {
		status, _, messages := call(t.Context(), "place line.csv "+test.flags)
		if status != test.status || !strings.Contains(messages, test.message) {
			t.Errorf("%q: status %d, %s", test.flags, status, messages)
		}
	}
}

func TestTheSampleSavesTravelAndItsWorkbookKeepsTheFloor(t *testing.T) {
	t.Chdir(t.TempDir())
	call(t.Context(), "sample machine-shop shop.xlsx")
	first := callForJSON[floorAnswer](t, "place shop.xlsx --out shop.xlsx")
	furnace := answerMachine{"Furnace", "Cell 1", answerRect{38, 1, 5, 3}, true}
	if first.Hall != (answerHall{44, 27}) || !slices.Contains(first.Machines, furnace) || first.Travel > 0.8**first.TravelToday {
		t.Errorf("%+v", first)
	}
	if again := callForJSON[floorAnswer](t, "place shop.xlsx --time-limit 1ns"); !slices.Equal(again.Machines, first.Machines) {
		t.Errorf("%+v", again)
	}
	_, _, messages := call(t.Context(), "solve shop.xlsx --cells 3")
	if !strings.Contains(messages, "no longer have an area to themselves") {
		t.Error(messages)
	}
}
