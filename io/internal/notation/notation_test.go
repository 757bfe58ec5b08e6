package notation

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cellwright/io/internal/notes"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

func TestAColumnShowsHowItWritesNumbers(t *testing.T) {
	for column, want := range map[string]float64{"1.200 0,5": 1200, "1.200 0.5": 1.2, "1,200 1,000.5": 1200, "1'200": 1200} {
		texts := strings.Fields(column)
		if got, ok := StyleOf(slices.Values(texts), ',').Parse(table.Cell{Text: texts[0]}); !ok || got != want {
			t.Errorf("the first of %s is %v", column, got)
		}
	}
}

func TestScaleIn(t *testing.T) {
	for text, want := range map[string]Scale{
		"Run time":           {},
		"sec/pc":             {Unit: shop.Seconds, Stated: true},
		"Std je 100 Stück":   {Unit: shop.Hours, Stated: true, Pieces: 100},
		"hours per 1,000":    {Unit: shop.Hours, Stated: true, Pieces: 1000},
		"Pieces per minute":  {Stated: true, Rate: true},
		"Minutes per second": {Stated: true},
	} {
		if got := ScaleIn(text); got != want {
			t.Errorf("%q is %+v", text, got)
		}
	}
}

func TestHoursOnClock(t *testing.T) {
	for text, want := range map[string]float64{"1:30": 1.5, "026:15:00": 26.25, "1h 30m": 1.5, "4小时30分钟": 4.5, "90 min": 0, "1h 30x": 0} {
		if got, ok := HoursOnClock(table.Cell{Text: text}); ok != (want > 0) || ok && got != want {
			t.Errorf("%q is %v, %v", text, got, ok)
		}
	}
}

func stepsOf(log *notes.Log, routes ...string) []Step {
	splitter := NewRouteSplitter(slices.Values(routes), nil, log)
	parser := NewStepParser(StepColumn{Texts: splitter.Steps()}, log)
	var steps []Step
	for _, plan := range PlansIn(routes[0]) {
		for _, text := range splitter.Split(plan) {
			steps = append(steps, parser.Parse(text))
		}
	}
	return steps
}

func TestAColumnShowsHowItWritesRoutes(t *testing.T) {
	for want, routes := range map[string][]string{
		"[{[Lathe 1] } {[CNC-4] }]":       {"Lathe 1-CNC-4", "CNC-4-Saw-Lathe 1", "Saw-CNC-4"},
		"[{[Saw Laser] } {[Mill] }]":      {"Saw or Laser > Mill"},
		"[{[Saw] 2.5} {[Mill] 90 s}]":     {"Saw (2.5), Mill (90 s)", "Saw (4)"},
		"[{[Lathe (1)] } {[Lathe (2)] }]": {"Lathe (1) > Lathe (2)"},
	} {
		if got := fmt.Sprint(stepsOf(&notes.Log{}, routes...)); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

func FuzzCell(f *testing.F) {
	for _, seed := range []string{"Saw (2,5) > {A, B}", "1 h 30 min", "min/100", "pcs/h", "2.5 m", "1, 4", "2026-01-02T08:00:00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		cell := table.Cell{Text: text}
		stepsOf(&notes.Log{}, text)
		CutLengthUnit(text)
		DayOf(cell)
		CountsSteps([]table.Cell{cell})
		hours, _ := HoursOnClock(cell)
		if time := ScaleIn(text).PerPiece(2, shop.Minutes); !(time >= 0) || !(hours >= 0) {
			t.Errorf("%q gives the times %v and %v", text, time, hours)
		}
	})
}
