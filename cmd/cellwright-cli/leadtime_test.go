package main

import (
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// Each family has 800 hours of work for the two saws, and for its own other machine.
const timedTable = "Part,Step,Machine,Copies,Minutes per piece,Demand,Lot size\n" +
	"A,1,Saw,2,60,800,1\nA,2,Mill,1,60,800,1\nB,1,Saw,2,60,800,1\nB,2,Drill,1,60,800,1\n"

func inFolderWithTimes(t *testing.T) {
	inFolderWithTable(t)
	if err := os.WriteFile("timed.csv", []byte(timedTable), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestLeadTimeIsSavedAndSimulatedAgain(t *testing.T) {
	inFolderWithTimes(t)
	const assumed = " --lead-time --period 1000 --variation 1 --hand-over 0"
	solved := callForJSON[answer](t, "solve timed.csv --practical --out cells.xlsx"+assumed).LeadTime
	// In the plan, each part has two M/M/1 queues at 80%. Today the saws are one M/M/2 queue.
	if math.Abs(*solved.Plan.Hours/10-1) > 0.02 || math.Abs(*solved.Change/(1/0.36-5)+1) > 0.05 || len(solved.Today.Families) != 2 {
		t.Errorf("%v hours, a change of %v, and %+v", *solved.Plan.Hours, *solved.Change, solved.Today.Families)
	}
	if want := (answerAssumptions{Period: 1000, Overlap: true, Variation: 1}); solved.Assumptions != want {
		t.Errorf("%+v", solved.Assumptions)
	}
	if again := callForJSON[answer](t, "evaluate cells.xlsx").LeadTime; !reflect.DeepEqual(again, solved) {
		t.Errorf("evaluate gives %+v", again)
	}
	short := callForJSON[answer](t, "evaluate cells.xlsx --period 800").LeadTime
	if short.Today.Hours != nil || short.Change != nil || !slices.Equal(short.Today.Overloaded, []string{"Saw", "Mill", "Drill"}) {
		t.Errorf("%+v", short)
	}
	if off := callForJSON[answer](t, "evaluate cells.xlsx --lead-time=false"); off.LeadTime != nil {
		t.Error("the flag does not turn it off")
	}
}

func TestLeadTimeFormsCellsWithinThePeriod(t *testing.T) {
	inFolderWithTimes(t)
	callForJSON[answer](t, "solve timed.csv --practical --lead-time --period 900 --out cells.xlsx")
	var in inputFlags
	table, err := in.read(t.Context(), "cells.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	rules, saw := table.Plan.Settings.Rules, table.Plan.Shop.Machines[0]
	if rules.MostUse != 0.85 || saw.Capacity != 900 || !saw.CapacityGuessed {
		t.Errorf("%+v, %+v", rules, saw)
	}
}

func TestWhatKeepsALeadTimeFromBeingSimulated(t *testing.T) {
	inFolderWithTimes(t)
	for line, want := range map[string]struct {
		status  int
		message string
	}{
		"solve plant.csv --lead-time":                {exitBadInput, "no times"},
		"solve timed.csv --lead-time":                {exitBadInput, "--period"},
		"solve timed.csv --suggested":                {exitResult, "--period"},
		"solve timed.csv --hand-over 4":              {exitResult, "Add --lead-time"},
		"solve timed.csv --lead-time --period 0":     {exitWrongCall, "above 0"},
		"solve timed.csv --lead-time --variation 50": {exitWrongCall, "from 0 to 3"},
		"evaluate cells.xlsx --hand-over NaN":        {exitWrongCall, "0 hours or more"},
	} {
		if status, _, messages := call(t.Context(), line); status != want.status || !strings.Contains(messages, want.message) {
			t.Errorf("%s: status %d\n%s", line, status, messages)
		}
	}
	if got := callForJSON[answer](t, "solve timed.csv --suggested --period 1000"); got.LeadTime == nil {
		t.Errorf("--suggested gives none: %q", got.Warnings)
	}
}

func TestLeadTimeLeadsTheVerdictOnlyWhereItIsAskedFor(t *testing.T) {
	inFolderWithTimes(t)
	const line = "solve timed.csv --practical --period 1000 --variation 1 --hand-over 0"
	_, report, _ := call(t.Context(), line+" --lead-time --out cells.xlsx --out cells.pdf")
	verdict, _, _ := strings.Cut(report, "\n")
	if !strings.HasPrefix(verdict, "This plan makes lead time 2") || !strings.HasSuffix(verdict, "--objective lead-time.") {
		t.Error(verdict)
	}
	if got := callForJSON[answer](t, line).Verdict; strings.Contains(got, "lead time") {
		t.Error(got)
	}
	file, err := excelize.OpenFile("cells.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	headline, _, _ := strings.Cut(verdict, ". ")
	for sheet, cell := range map[string]string{"Summary": "B4", "Lead time": "B2"} {
		if got, err := file.GetCellValue(sheet, cell); err != nil || !strings.HasPrefix(got, headline) {
			t.Errorf("%s has %q, %v", sheet, got, err)
		}
	}
}
