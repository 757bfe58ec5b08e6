package notation

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"cellwright/internal/lists"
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

func TestAColumnShowsHowItWritesDates(t *testing.T) {
	for column, want := range map[string]string{
		"03/12/2026 14:05|21/12/2026 14:05":          "2026-12-03 14:05",
		"12/3/2026 2:05 PM|12/21/2026 2:05 PM":       "2026-12-03 14:05",
		"12/3/2026, 12:05:09\u202fa.m.|12/21/2026":   "2026-12-03 00:05",
		"12/3/26 14:05|12/21/26 14:05":               "2026-12-03 14:05",
		"3-12-2026|21-12-2026":                       "2026-12-03 00:00",
		"3.4.2026 8:00|3.5.2026 8:00":                "2026-04-03 08:00",
		"2026/1/5 2:05 PM":                           "2026-01-05 14:05",
		"2026-01-05T08:00:00.250":                    "2026-01-05 08:00",
		"03/04/2026 08:00|03/04/2026 09:00":          "2026-04-03 08:00",
		"03/04/2026|05/04/2026":                      "2026-04-03 00:00 in doubt",
		"03/04/2026|03/05/2026":                      "2026-03-04 00:00 in doubt",
		"26/12/03 8:00|26/12/21 8:00":                "2026-12-03 08:00 in doubt",
		"03/04/2026|21/04/2026|22/04/2026|4/23/2026": "2026-04-03 00:00 in doubt",
		"31/02/2026":                                 "",
		"13/13/2026":                                 "",
		"10/11/12":                                   "",
		"21/12/2026 25:00":                           "",
		"21/12/2026 late":                            "",
		"1/2-2026":                                   "",
	} {
		cells := lists.Map(strings.Split(column, "|"), func(text string) table.Cell { return table.Cell{Text: text} })
		style, got := DateStyleOf(slices.Values(cells)), ""
		if day := style.DayOf(cells[0]); day > 0 {
			got = CalendarDate(day).Format("2006-01-02 15:04")
		}
		if !style.Doubtful.Blank() {
			got += " in doubt"
		}
		if got != want {
			t.Errorf("the first of %s is %q, want %q", column, got, want)
		}
	}
}

func TestDatesThatExcelSwappedAreSwappedBack(t *testing.T) {
	stored := func(month, day int) table.Cell {
		return table.Cell{Text: "2026", Kind: table.Date, Value: excelDay(2026, month, day, 6*time.Hour)}
	}
	text, want := table.Cell{Text: "21/12/2026"}, stored(12, 3).Value
	for _, cells := range [][]table.Cell{{stored(3, 12), stored(4, 12), text}, {stored(12, 3), stored(12, 4), text}} {
		if got := DateStyleOf(slices.Values(cells)).DayOf(cells[0]); got != want {
			t.Errorf("%v is read as %v", CalendarDate(cells[0].Value), CalendarDate(got))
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
	f.Add("1/2/26 2:05 PM")
	f.Fuzz(func(t *testing.T, text string) {
		cell := table.Cell{Text: text}
		stepsOf(&notes.Log{}, text)
		CutLengthUnit(text)
		DateStyleOf(slices.Values([]table.Cell{cell})).DayOf(cell)
		CountsSteps([]table.Cell{cell})
		hours, _ := HoursOnClock(cell)
		if time := ScaleIn(text).PerPiece(2, shop.Minutes); !(time >= 0) || !(hours >= 0) {
			t.Errorf("%q gives the times %v and %v", text, time, hours)
		}
	})
}
